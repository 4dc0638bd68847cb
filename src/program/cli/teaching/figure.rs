//! The command `figure` draws a figure as SVG, TikZ or PNG.

use super::asked::{Place, answered, read_subject, stopped};
use crate::library::control::Control;
use crate::program::cli::args::OutputFormat;
use crate::program::cli::command::{Command, Context};
use crate::program::cli::interrupt;
use crate::program::cli::stdout::deliver_bytes;
use crate::program::commands::common::messages::{Failure, Status, tell};
use crate::program::commands::common::settings::OutputFlag;
use crate::program::commands::common::task::Help;
use crate::program::figure::{FileKind, Picture, Tiling, Width};
use crate::program::printing::figures;
use crate::program::question::{Question, Subject};
use clap::{Args, ValueEnum};
use std::io::{self, IsTerminal};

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
    /// The width, as 8cm, 300pt or 1200px; labels keep their size [default: that of a slide]
    #[arg(long, value_name = "W", value_parser = Width::parse)]
    width: Option<Width>,
    #[command(flatten)]
    _output: OutputFlag,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Kind {
    Lattice,
    Tiling,
    Circle,
    Curve,
    Triangle,
    NumberLine,
}

impl Command for Arguments {
    const HELP: Help = Help {
        name: "figure",
        summary: "A figure, as SVG, TikZ or PNG",
        about: "A figure as SVG; with --format latex as TikZ, and with --format png as a bitmap",
        examples: Some(
            "Examples:
  brillhart figure lattice 829
  brillhart figure triangle 829 --at 2,1 --format latex
  brillhart figure number-line 1..40
  brillhart figure curve 'x^2-2y^2=7' --width 8cm

To a file: brillhart figure lattice 829 --output lattice.png",
        ),
    };

    fn run(self, Context { cli, settings, .. }: Context) -> Result<Status, Failure> {
        let Self { kind, input, at, width, .. } = self;
        let kind = if kind == Kind::Curve { Kind::Circle } else { kind };
        let file_kind = match cli.shared.format {
            None | Some(OutputFormat::Svg) => FileKind::Svg,
            Some(OutputFormat::Latex) => FileKind::Tikz,
            Some(OutputFormat::Png) => FileKind::Png,
            Some(_) => return Err(Failure::bad("a figure's --format is svg, latex or png")),
        };
        if file_kind == FileKind::Png && settings.output.is_none() && io::stdout().is_terminal() {
            return Err(Failure::bad("a PNG cannot be read at a terminal; add --output FILE"));
        }
        let width = width.unwrap_or_default();
        width.check(file_kind).map_err(|advice| Failure::bad(advice).of("--width"))?;
        if at.is_some() && matches!(kind, Kind::Circle | Kind::NumberLine) {
            return Err(Failure::bad("--at is for the lattice, the triangle and the tiling"));
        }
        interrupt::watch(&settings)?;
        let control = settings.control();
        let subject = match kind {
            Kind::NumberLine => read_subject(&input, &settings, &control)?,
            _ => answered(&input, &settings, &control)?,
        };
        // The curve that belongs to √n is that of Pell's equation.
        let subject = match subject.question {
            Question::SquareRoot(_) if kind == Kind::Circle => {
                answered(&format!("x^2 - ({})*y^2 = 1", subject.n), &settings, &control)?
            }
            _ => subject,
        };
        let mut figure = picture(kind, &subject, at, &control)?.for_file(file_kind, width);
        let length = figures::range_length(&subject).filter(|_| kind == Kind::NumberLine);
        if length.is_some_and(|length| length > figures::MOST_OF_A_RANGE.into()) {
            figure.add_note("The rest of the range is left out.");
        }
        let status = deliver_bytes(&settings, &figure.file(file_kind, width))?;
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
        Kind::Circle | Kind::Curve => {
            let lack = match subject.equation() {
                Some(_) => "only an equation in two unknowns has a curve",
                None => "a negative n has no circle",
            };
            figures::circle(subject).ok_or_else(|| Failure::bad(lack))
        }
        Kind::NumberLine => figures::number_line(subject, control).map_err(|_| stopped()),
    }
}

fn needs_a_pair(figure: &str) -> Failure {
    Failure::bad(format!("the {figure} needs a pair n/a with n > a and no common factor"))
}
