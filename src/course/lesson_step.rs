//! One step of a lesson, with its numbers filled in.

use super::card::{Assignment, Setup};
use super::goal::{Aim, cell, view_key};
use crate::explain::script::{Directive, Fault, Output};
use crate::notation::{Formula, Style};
use num_bigint::BigInt;

#[derive(Clone, Debug)]
pub enum Expected {
    Numbers(Vec<BigInt>),
    YesOrNo(bool),
}

#[derive(Clone, Debug, Default)]
pub struct LessonStep {
    pub id: &'static str,
    pub text: Formula,
    pub setup: Setup,
    pub hides_panes: bool,
    pub expected: Option<Expected>,
    pub goals: Vec<Aim>,
    /// Keys that reach the goals.
    #[cfg(test)]
    pub keys: Vec<String>,
    /// The worked answer, or what there is to see once the goals are reached.
    pub outcome: Formula,
    /// Whether the text accepts what was typed, though it is not what is expected.
    pub accepts: bool,
    /// The first hint that fits what was typed.
    pub hint: Option<Formula>,
}

impl LessonStep {
    /// The step keeps `input` open, unless it opens another.
    pub fn of(id: &'static str, input: &str, outputs: Vec<Output>) -> Result<Self, Fault> {
        let mut step = Self { id, ..Self::default() };
        step.setup.input = input.into();
        let mut paragraphs = Vec::new();
        for output in outputs {
            match output {
                Output::Words(words) => paragraphs.push(words),
                Output::Directive(directive) => step.obey(directive)?,
                Output::Equation(_) | Output::Term(_) => {
                    return Err("a step has neither indented lines nor marked words".into());
                }
            }
        }
        step.text = Formula::join(paragraphs, " ");
        Ok(step)
    }

    pub fn task(&self) -> Assignment {
        match (&self.expected, &self.goals[..]) {
            (Some(_), _) => Assignment::Answer,
            (None, []) => Assignment::Read,
            (None, _) => Assignment::Reach,
        }
    }

    fn obey(&mut self, directive: Directive) -> Result<(), Fault> {
        match (directive.word, &directive.values[..]) {
            ("open", []) => self.setup.input = directive.text.text(Style::Plain),
            ("view", []) => self.setup.view = Some(view_key(&directive)?),
            ("cell", values) => self.setup.cell = Some(cell(values)?),
            ("hide", []) => self.hides_panes = true,
            ("answer", [_, ..]) => {
                let numbers = directive.values.iter().map(|value| value.number().cloned());
                self.expected = Some(Expected::Numbers(numbers.collect::<Result<_, _>>()?));
                self.outcome = directive.text;
            }
            ("yes-if", [test]) => {
                self.expected = Some(Expected::YesOrNo(test.is_true()?));
                self.outcome = directive.text;
            }
            ("accept", [test]) => self.accepts |= test.is_true()?,
            ("mistake", [test]) if !test.is_true()? => {}
            ("mistake", [_]) | ("hint", []) => drop(self.hint.get_or_insert(directive.text)),
            ("reach", _) => self.goals.push(Aim::of(&directive)?),
            ("then", []) => self.outcome = directive.text,
            ("keys", []) => {
                #[cfg(test)]
                self.keys.extend(directive.text.text(Style::Plain).split(' ').map(String::from));
            }
            (word, _) => return Err(format!("there is no directive `@{word}` with these values")),
        }
        Ok(())
    }
}
