//! The commands that explain and teach, and the flags that open the explorer.

mod asked;
mod figure;
mod learn;
mod sheet;
mod why;

use super::args::{Cli, OutputFormat};
use super::messages::{Failure, Status};
use super::settings::Settings;
use crate::program::explain::Topic;
use crate::program::session::Cursor;
use crate::program::tui::{self, Link, Start, ViewId};
use asked::Place;
use clap::{Args, Subcommand, ValueEnum};
use std::path::PathBuf;

#[derive(Args)]
pub struct ExplorerArgs {
    #[command(flatten)]
    terminal: TerminalArgs,
    /// Open the explorer on this view, named as in its menu
    #[arg(long, value_name = "NAME", value_parser = view)]
    view: Option<ViewId>,
    /// Open it at this cell; I,J,- is its minus half
    #[arg(long, value_name = "I,J", value_parser = cursor)]
    at: Option<Cursor>,
    /// Open it on this explanation; why --list names them
    #[arg(long, value_name = "TOPIC", value_parser = topic)]
    why: Option<Topic>,
}

#[derive(Args)]
pub struct TerminalArgs {
    /// Leave the mouse to the terminal, to select text
    #[arg(long)]
    no_mouse: bool,
    /// A light or dark background [default: detect]
    #[arg(long, hide_possible_values = true)]
    theme: Option<ThemeName>,
    /// Neither read nor save past inputs and lessons
    #[arg(long)]
    no_history: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ThemeName {
    Light,
    Dark,
}

#[derive(Subcommand)]
#[command(defer = true)]
pub enum TeachingCommand {
    /// Take the short course, or a lesson from a file, in the explorer
    #[command(after_help = "Examples:
  brillhart learn
  brillhart learn 3
  brillhart learn --check week-4.txt")]
    Learn {
        /// The number or the name of a lesson, or a lesson file [default: where you left off]
        lesson: Option<PathBuf>,
        /// Play the lesson file without a terminal, and name any fault by its line
        #[arg(long, requires = "lesson")]
        check: bool,
        #[command(flatten)]
        terminal: TerminalArgs,
    },
    /// The reason for the answer, step by step; in LaTeX, a handout
    #[command(after_help = "Examples:
  brillhart why 829
  brillhart why 829 --at 2,1
  brillhart why 325 --topic ways
  brillhart why 829 --format latex

To open the explorer there: brillhart INPUT [--view NAME] [--at I,J] [--why TOPIC]")]
    Why {
        #[command(flatten)]
        args: why::WhyArgs,
    },
    /// A figure as SVG; with --format latex, as TikZ
    #[command(after_help = "Examples:
  brillhart figure lattice 829
  brillhart figure triangle 829 --at 2,1 --format latex
  brillhart figure number-line 1..40")]
    Figure {
        #[command(flatten)]
        args: figure::FigureArgs,
    },
    /// Problem sheets, each with its own numbers, in LaTeX unless --format says otherwise
    #[command(after_help = "Examples:
  brillhart sheet --copies 30 --seed 7
  brillhart sheet --kinds two-squares,two-squares,pell --digits 5 --format text

With the answers: brillhart sheet --copies 30 --key key.tex > sheets.tex")]
    Sheet {
        #[command(flatten)]
        args: sheet::SheetArgs,
    },
}

fn view(name: &str) -> Result<ViewId, String> {
    tui::view_named(name).map_err(in_lines)
}

fn topic(name: &str) -> Result<Topic, String> {
    why::topic_named(name).map_err(|failure| in_lines(failure.message))
}

fn cursor(text: &str) -> Result<Cursor, &'static str> {
    match Place::parse(text) {
        Ok(Place::Cell(i, j, sign)) if j <= i => Ok(Cursor { i, j, sign }),
        _ => Err("expected a cell I,J with J <= I, such as 2,1, or 2,1,- for its minus half"),
    }
}

/// A long line of a usage error would be cut, so its list of names is given a few to a line.
fn in_lines(message: String) -> String {
    let parts: Vec<&str> = message.split_inclusive(", ").collect();
    Vec::from_iter(parts.chunks(5).map(<[&str]>::concat)).join("\n  ")
}

pub fn run(command: TeachingCommand, mut cli: Cli, settings: Settings) -> Result<Status, Failure> {
    let format = cli.shared.format;
    match command {
        TeachingCommand::Why { args } => why::run(args, cli.shared.ascii, settings),
        TeachingCommand::Figure { args } => figure::run(args, format, settings),
        TeachingCommand::Sheet { args } => sheet::run(args, format, settings),
        TeachingCommand::Learn { lesson: Some(path), check: true, .. } => {
            learn::check(&path, matches!(format, Some(OutputFormat::Json)), &settings.control())
        }
        TeachingCommand::Learn { lesson, terminal: after, .. } => {
            let start = lesson.map_or(Ok(Start::Course), |name| learn::start(&name))?;
            if !tui::has_terminal() {
                return Err(Failure::bad("the course needs a terminal"));
            }
            // These flags may come before the command or after it.
            let before = &mut cli.explorer.terminal;
            before.no_mouse |= after.no_mouse;
            before.no_history |= after.no_history;
            before.theme = after.theme.or(before.theme);
            open(start, cli, settings)
        }
    }
}

pub fn explore(mut cli: Cli, settings: Settings) -> Result<Status, Failure> {
    let ExplorerArgs { view, at, why, .. } = &mut cli.explorer;
    let link = Link { view: *view, cursor: *at, topic: why.take() };
    open(Start::Input(cli.input.take(), link), cli, settings)
}

fn open(start: Start, cli: Cli, settings: Settings) -> Result<Status, Failure> {
    let terminal = cli.explorer.terminal;
    let options = tui::Options {
        start,
        ascii: cli.shared.ascii,
        mouse: !terminal.no_mouse,
        background: terminal.theme.map(|theme| match theme {
            ThemeName::Light => tui::Background::Light,
            ThemeName::Dark => tui::Background::Dark,
        }),
        keeps_state: !terminal.no_history,
        work: settings.effort,
    };
    match tui::run(options) {
        Ok(()) => Ok(Status::Answered),
        Err(error) => Err(Failure::io("the explorer ended", &error)),
    }
}
