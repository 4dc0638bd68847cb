//! What the copy menu offers of the screen itself: its figure, and the command that opens it.

use super::export::Export;
use super::state::Session;
use crate::library::paper::{Run, Sign};
use crate::program::figure::{Picture, Room};
use crate::program::notation::{Format, Formula, Style, formula, phrases};
use crate::program::question::{Question, Subject};
use num_bigint::BigUint;

/// What only the panels know.
pub struct OnScreen {
    pub picture: Option<Picture>,
    /// The open view, as `--view` names it.
    pub view: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OfScreen {
    Svg,
    Tikz,
    Command,
}

impl OfScreen {
    pub const ALL: [Self; 3] = [Self::Svg, Self::Tikz, Self::Command];

    pub fn name(self) -> &'static str {
        match self {
            Self::Svg => "this figure, as SVG",
            Self::Tikz => "this figure, as TikZ",
            Self::Command => "the command that opens this screen",
        }
    }

    pub fn file_name(self) -> &'static str {
        match self {
            Self::Svg => "figure.svg",
            Self::Tikz => "figure.tex",
            Self::Command => "command.txt",
        }
    }

    pub fn is_available(self, screen: &OnScreen, session: &Session) -> bool {
        session.subject().is_some() && (self == Self::Command || screen.picture.is_some())
    }

    pub fn export(self, screen: &OnScreen, session: &Session) -> Result<Export, &'static str> {
        let subject = session.subject().ok_or("There is no n yet.")?.clone();
        if self == Self::Command {
            let flags = flags(session, screen.view.as_deref());
            return Ok(Export::new(self.name(), Format::Plain, move |printer| {
                printer.raw(&format!("brillhart {}{flags}\n", quoted(&input(&subject))))
            }));
        }
        let picture =
            screen.picture.clone().ok_or("There is no figure here. v lists the views.")?;
        Ok(Export::new(self.name(), Format::Plain, move |printer| {
            let figure = picture.figure(Room::print(1.0));
            printer.raw(&if self == Self::Svg { figure.svg() } else { figure.tikz() })
        }))
    }
}

fn flags(session: &Session, view: Option<&str>) -> String {
    let mut flags = view.map(|name| format!(" --view {name}")).unwrap_or_default();
    if session.has_moved_cursor() && session.triangle().is_some() {
        let cursor = session.cursor();
        let half = if cursor.sign == Sign::Minus { ",-" } else { "" };
        flags += &format!(" --at {},{}{half}", cursor.i, cursor.j);
    }
    flags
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
        |character: char| character.is_ascii_alphanumeric() || "/.+-".contains(character);
    match argument.chars().all(is_plain) {
        true => argument.into(),
        false if cfg!(windows) => format!("\"{}\"", argument.replace('"', "")),
        false => format!("'{}'", argument.replace('\'', "'\\''")),
    }
}
