//! The command `figure` draws a figure as SVG or TikZ.

use super::asked::{Place, answered, read_subject, stopped};
use crate::library::control::Control;
use crate::program::cli::args::OutputFormat;
use crate::program::cli::command::{Command, Context};
use crate::program::cli::interrupt;
use crate::program::cli::stdout::print;
use crate::program::commands::common::messages::{Failure, Status, tell};
use crate::program::commands::common::task::Help;
use crate::program::figure::{Picture, Room, Tiling};
use crate::program::printing::figures;
use crate::program::question::Subject;
use clap::{Args, ValueEnum};

#[derive(Args)]
pub struct Arguments {
    /// Which figure
    kind: Kind,
    /// Whatever the explorer takes
    input: String,
    /// Mark the identity of this cell, or with I,J,- its minus half. For a tiling, one number
    /// picks the division to start from
    #[arg(long, value_name = "I,J", value_parser = Place::parse)]
    at: Option<Place>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Kind {
    Lattice,
    Tiling,
    Circle,
    Triangle,
    NumberLine,
}

impl Command for Arguments {
    const HELP: Help = Help {
        name: "figure",
        summary: "A figure, as SVG or TikZ",
        about: "A figure as SVG; with --format latex, as TikZ",
        examples: Some(
            "Examples:
  brillhart figure lattice 829
  brillhart figure triangle 829 --at 2,1 --format latex
  brillhart figure number-line 1..40",
        ),
    };

    fn run(self, Context { cli, settings, .. }: Context) -> Result<Status, Failure> {
        let (Self { kind, input, at }, format) = (self, cli.shared.format);
        if !matches!(format, None | Some(OutputFormat::Latex)) {
            return Err(Failure::bad(
                "a figure is SVG with no --format, or TikZ with --format latex",
            ));
        }
        if at.is_some() && matches!(kind, Kind::Circle | Kind::NumberLine) {
            return Err(Failure::bad("--at is for the lattice, the triangle and the tiling"));
        }
        interrupt::watch(&settings)?;
        let control = settings.control();
        let subject = match kind {
            Kind::NumberLine => read_subject(&input, &settings, &control)?,
            _ => answered(&input, &settings, &control)?,
        };
        let mut figure = picture(kind, &subject, at, &control)?.figure(Room::print(1.0));
        let length = figures::range_length(&subject).filter(|_| kind == Kind::NumberLine);
        if length.is_some_and(|length| length > figures::MOST_OF_A_RANGE.into()) {
            figure.add_note("The rest of the range is left out.");
        }
        let text = if format.is_some() { figure.tikz() } else { figure.svg() };
        let status = print(|out| out.write_all(text.as_bytes()))?;
        if kind == Kind::Circle && !subject.is_settled() && subject.obstruction.is_none() {
            tell("stopped before n was factored, so the figure may lack points");
            return Ok(Status::Incomplete);
        }
        Ok(status)
    }
}

fn picture(
    kind: Kind,
    subject: &Subject,
    at: Option<Place>,
    control: &Control,
) -> Result<Picture, Failure> {
    let explored = || {
        subject.explored.as_ref().ok_or_else(|| match subject.is_settled() {
            false if subject.obstruction.is_none() => stopped(),
            _ => Failure::bad("this input gives no run of Euclid to draw; give a pair, as 21/8"),
        })
    };
    let cell = || at.map(|at| at.cell_of(subject)).transpose();
    match kind {
        Kind::Lattice => {
            let explored = explored()?;
            let triangle = explored.triangle.as_ref().ok_or_else(|| needs_a_pair("lattice"))?;
            let identity =
                cell()?.and_then(|(i, j, sign)| Some(triangle.cell(i, j)?.identity(sign)));
            Ok(figures::lattice(subject, explored, identity))
        }
        Kind::Triangle => {
            figures::triangle(explored()?, cell()?).ok_or_else(|| needs_a_pair("triangle"))
        }
        Kind::Tiling => {
            let run = explored()?.run.clone();
            let last = run.quotients().len();
            if last == 0 {
                return Err(Failure::bad("there is no division to draw"));
            }
            let division =
                at.map_or(Ok(1), |at| at.number_in(1, last, "the number of a division"))?;
            Ok(Tiling { run, division }.into())
        }
        Kind::Circle => {
            figures::circle(subject).ok_or_else(|| Failure::bad("a negative n has no circle"))
        }
        Kind::NumberLine => figures::number_line(subject, control).map_err(|_| stopped()),
    }
}

fn needs_a_pair(figure: &str) -> Failure {
    Failure::bad(format!("the {figure} needs a pair n/a with n > a and no common factor"))
}
