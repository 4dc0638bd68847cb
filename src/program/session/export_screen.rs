//! What the copy menu offers of the screen itself: its figure, and the command that opens it.

use super::cursor::Cursor;
use super::export::Export;
use super::state::Session;
use crate::library::paper::{Run, Sign};
use crate::program::explain::Topic;
use crate::program::figure::{FileKind, Picture, Width};
use crate::program::notation::{Formula, Style, formula, phrases};
use crate::program::question::{Question, Subject};
use num_bigint::BigUint;

/// What is on the screen that the session does not know of.
pub struct OnScreen {
    pub picture: Option<Picture>,
    /// The open view, as `--view` names it.
    pub view: Option<String>,
    /// The open explanation, and its step counted from 0.
    pub explanation: Option<(Topic, usize)>,
}

impl OnScreen {
    /// The figure as SVG and as TikZ, or nothing if there is no figure.
    pub fn figures(&self) -> Vec<Export> {
        let Some(picture) = &self.picture else { return Vec::new() };
        let export = |name, ending, kind| {
            let picture = picture.clone();
            Export::document(name, ending, move || {
                let file = picture.for_file(kind, Width::OfASlide).file(kind, Width::OfASlide);
                String::from_utf8_lossy(&file).into_owned()
            })
        };
        vec![
            export("this figure as SVG", "svg", FileKind::Svg),
            export("this figure as TikZ", "tex", FileKind::Tikz),
        ]
    }

    /// The command that opens this screen.
    pub fn command(&self, session: &Session) -> Option<Export> {
        let subject = session.subject()?.clone();
        // An explanation may have turned to an example, which is then the input.
        let example = self.explanation.as_ref().and_then(|(topic, _)| topic.on.clone());
        let flags = self.flags(session, example.is_none());
        Some(Export::document("command for this screen", "txt", move || {
            let input = example.clone().unwrap_or_else(|| input(&subject));
            format!("brillhart {}{flags}\n", quoted(&input))
        }))
    }

    fn flags(&self, session: &Session, is_on_own_input: bool) -> String {
        let mut flags = String::new();
        if let Some(name) = self.view.as_ref().filter(|_| is_on_own_input) {
            flags += &format!(" --view {name}");
        }
        let Cursor { i, j, sign } = session.cursor();
        let own_cell = (is_on_own_input && !session.is_on_answer()).then_some((i, j, sign));
        let explained_cell = self.explanation.as_ref().and_then(|(topic, _)| topic.cell());
        if let Some((i, j, sign)) = explained_cell.or(own_cell) {
            flags += &format!(" --at {i},{j}{}", if sign == Sign::Minus { ",-" } else { "" });
        }
        if let Some((topic, step)) = &self.explanation {
            flags += &format!(" --why {}", quoted(&topic.spelled()));
            if *step > 0 {
                flags += &format!(" --step {}", step + 1);
            }
        }
        flags
    }
}

/// What was typed, unless the screen has since moved on to another run.
fn input(subject: &Subject) -> String {
    let typed = subject.text.as_deref().map(str::trim);
    let typed = typed.filter(|text| !text.contains(char::is_control)).map(String::from);
    let written = match (&subject.question, &subject.explored) {
        (Question::Pair, Some(explored)) => pair(&explored.run),
        (Question::Number | Question::Gaussian { .. }, Some(explored))
            if !is_first(subject, typed.is_some()) =>
        {
            // Two squares open on their lesser root, and any other root needs its pair.
            let is_lesser = explored.run.a() * 2u32 <= *explored.run.n();
            let way = subject.representation().filter(|_| is_lesser);
            let run =
                way.map_or_else(|| pair(&explored.run), |way| phrases::representation(way, None));
            return run.text(Style::Plain).replace(' ', "");
        }
        (Question::Number | Question::Pair | Question::Gaussian { .. }, _) => {
            formula!("{}", &subject.n)
        }
        (Question::Range { last, .. }, _) => formula!("{}..{}", &subject.n, last),
        (Question::SquareRoot(_), _) => formula!("sqrt({})", &subject.n),
        (Question::Equation(equation), _) => equation.written(),
    };
    typed.unwrap_or_else(|| written.text(Style::Plain))
}

/// Whether the run is the one that the input opens on. That input is the typed text if `is_typed`,
/// and otherwise n in digits.
fn is_first(subject: &Subject, is_typed: bool) -> bool {
    let Some(explored) = &subject.explored else { return true };
    let is_lesser =
        explored.run.a() * 2u32 <= *explored.run.n() || *explored.run.a() == BigUint::ONE;
    match &subject.question {
        Question::Gaussian { .. } => is_lesser && subject.typed_point().is_some(),
        _ if subject.representations().len() == 1 && subject.survey.is_some() => is_lesser,
        _ => {
            let roots = subject.survey.as_ref().and_then(|survey| survey.sorted_roots.as_ref());
            let least = roots.and_then(|roots| roots.first());
            match subject.typed_squares.as_ref().filter(|_| is_typed) {
                Some(squares) => is_lesser && subject.representation() == Some(squares),
                None => explored.scale == BigUint::ONE && least == Some(explored.run.a()),
            }
        }
    }
}

/// A last quotient 1 is a choice that the fraction does not record.
fn pair(run: &Run) -> Formula {
    match run.quotients().last() == Some(&BigUint::ONE) && run.palindrome().is_err() {
        true => formula!("[{}]", Formula::join(run.quotients(), ",")),
        false => formula!("{}/{}", run.n(), run.a()),
    }
}

fn quoted(argument: &str) -> String {
    let is_plain =
        |character: char| character.is_ascii_alphanumeric() || "/.+-:,".contains(character);
    match argument.chars().all(is_plain) {
        true => argument.into(),
        false if cfg!(windows) => format!("\"{}\"", argument.replace('"', "")),
        false => format!("'{}'", argument.replace('\'', "'\\''")),
    }
}
