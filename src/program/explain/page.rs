//! An explanation while it is being written: its steps so far, and the values that its text names.

use super::by_hand::can_check_by_hand;
use super::passages::passages;
use super::script::{Fault, Scope};
use super::step::{Explanation, Link, Step};
use super::topic::Topic;
use crate::library::control::Control;
use crate::library::forms::BinaryForm;
use crate::program::notation::{Formula, Style, formula};
use crate::program::question::{Finding, Subject};
use std::ops::RangeInclusive;
use std::time::Duration;

/// How long an input that a text names may take to answer.
const INPUT_ALLOWANCE: Duration = Duration::from_millis(300);
const MOST_STEPS: usize = 300;
/// A step has at most one link for each digit key.
const MOST_LINKS: usize = 9;

/// For a short n, finds whatever the explorer has not found yet.
pub(super) fn complete(subject: &mut Subject) {
    if subject.survey.is_some() || !can_check_by_hand(subject.n.magnitude()) {
        return;
    }
    let control = Control::new().with_timeout(INPUT_ALLOWANCE);
    if subject.needs_factors() {
        let factors = subject.find_factors(&control, &|_| {});
        let consequences = subject.settle(&factors, &control);
        subject.learn(Finding::Factors(factors));
        subject.learn(consequences);
    }
    if subject.lacks_fewest() {
        subject.learn(subject.find_fewest(&control));
    }
}

pub struct Page {
    pub scope: Scope,
    /// What the next passage is about.
    pub subject: Subject,
    /// The input that gave the subject, if that is not the user's input.
    pub on: Option<String>,
    /// The form whose curve a lattice may show.
    pub form: Option<BinaryForm>,
    /// How many steps stay before the statement of the result.
    pub opening_steps: usize,
    /// The topic that is being explained. A lesson has none.
    pub(super) own_topic: Option<&'static str>,
    pub(super) title: Formula,
    pub(super) steps: Vec<Step>,
    /// The step that is being written, and the rows to which its table is cut.
    pub(super) open: Option<Step>,
    pub(super) rows: Option<RangeInclusive<usize>>,
}

impl Page {
    pub(super) fn new(subject: Subject) -> Self {
        Self {
            scope: Scope::default(),
            subject,
            on: None,
            form: None,
            opening_steps: 0,
            own_topic: None,
            title: Formula::default(),
            steps: Vec::new(),
            open: None,
            rows: None,
        }
    }

    /// From here on, the steps and their links are about this input.
    pub fn turn_to(&mut self, input: &str) -> Result<(), Fault> {
        let control = Control::new().with_timeout(INPUT_ALLOWANCE);
        let reading =
            crate::program::input::read(input, &control).map_err(|error| error.to_string())?;
        self.subject = Subject::of(reading, &control).map_err(|error| error.to_string())?;
        self.subject.answer(&control);
        complete(&mut self.subject);
        self.on = Some(input.into());
        Ok(())
    }

    /// Puts the statement of the topic's result, if it has one, before all that was said about numbers.
    pub(super) fn lead_with_statement(&mut self, topic: &str) -> Result<(), Fault> {
        let passage = format!("{topic}.statement");
        let Some(first) = self.steps.get(self.opening_steps) else { return Ok(()) };
        if passages()?.passage(&passage).is_err() {
            return Ok(());
        }
        (self.title, self.on) = (first.title.clone(), first.on.clone());
        let count = self.steps.len();
        self.add_passage(&passage)?;
        self.steps[self.opening_steps..].rotate_left(count - self.opening_steps);
        Ok(())
    }

    pub(super) fn step(&mut self) -> Result<&mut Step, Fault> {
        self.open.as_mut().ok_or_else(|| "this must be in a step; begin one with `-- name`".into())
    }

    pub(super) fn close_step(&mut self) -> Result<(), Fault> {
        let Some(mut step) = self.open.take() else { return Ok(()) };
        if step.words.width(Style::Unicode) == 0 {
            return Err(format!("the step `{}` has no words", step.id));
        }
        if let (Some(table), Some(rows)) = (&mut step.table, self.rows.take()) {
            table.rows.truncate(*rows.end());
            table.rows.drain(..rows.start().saturating_sub(1).min(table.rows.len()));
        }
        #[cfg(test)]
        let step = Step { scope: self.scope.clone(), ..step };
        self.add_step(Step { title: self.title.clone(), on: self.on.clone(), ..step })
    }

    pub(super) fn add_step(&mut self, mut step: Step) -> Result<(), Fault> {
        if self.steps.len() == MOST_STEPS {
            return Err(format!("there are more than {MOST_STEPS} steps"));
        }
        let name = step.id.clone();
        for copy in 2.. {
            if self.steps.iter().all(|earlier| earlier.id != step.id) {
                break;
            }
            step.id = format!("{name}-{copy}");
        }
        self.steps.push(step);
        Ok(())
    }

    /// Links the open step to a topic, by its own label unless another is given.
    pub(super) fn link(
        &mut self,
        name: &str,
        label: Option<Formula>,
        place: impl FnOnce(Topic) -> Topic,
    ) -> Result<(), Fault> {
        let (topic, own_label) =
            Topic::named(name).ok_or_else(|| format!("there is no topic `{name}`"))?;
        let topic = place(topic);
        let is_to_itself = self.own_topic == Some(topic.name) && topic == Topic::new(topic.name);
        let topic = topic.on(self.on.clone());
        let links = &mut self.step()?.links;
        if !is_to_itself && links.iter().all(|link| link.topic != topic) {
            links.push(Link { label: label.unwrap_or(formula!("{}", own_label)), topic });
        }
        if links.len() > MOST_LINKS {
            return Err(format!("a step has at most {MOST_LINKS} links"));
        }
        Ok(())
    }

    pub(super) fn finish(mut self) -> Result<Explanation, Fault> {
        self.close_step()?;
        let first = self.steps.first().ok_or("there is no step; begin one with `-- name`")?;
        let title = if self.own_topic.is_some() { first.title.clone() } else { self.title };
        Ok(Explanation { title, steps: self.steps })
    }
}
