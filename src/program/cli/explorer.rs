//! Defines the flags of the explorer, and opens it.

use super::teaching::asked::{Place, topic_named};
use crate::program::commands::common::messages::{Failure, Status};
use crate::program::commands::common::settings::Settings;
use crate::program::explain::Topic;
use crate::program::session::Cursor;
use crate::program::tui::{self, Link, PictureChoice, Protocol, Start, ViewId};
use clap::{Args, ValueEnum};
use std::num::NonZeroUsize;

#[derive(Args)]
pub struct ExplorerArgs {
    #[command(flatten)]
    pub terminal: TerminalArgs,
    /// Open the explorer on this view, named as in its menu
    #[arg(long, value_name = "NAME", value_parser = view)]
    view: Option<ViewId>,
    /// Open it at this cell; I,J,- is its minus half
    #[arg(long, value_name = "I,J", value_parser = cursor)]
    at: Option<Cursor>,
    /// Open it on this explanation; why --list names them
    #[arg(long, value_name = "TOPIC", value_parser = topic)]
    why: Option<Topic>,
    /// Open the explanation at this step
    #[arg(long, value_name = "N", requires = "why")]
    step: Option<NonZeroUsize>,
}

#[derive(Args)]
pub struct TerminalArgs {
    /// Leave the mouse to the terminal, to select text
    #[arg(long)]
    no_mouse: bool,
    /// A light or dark background [default: detect]
    #[arg(long, hide_possible_values = true)]
    theme: Option<ThemeName>,
    /// Draw figures by: auto, text, sixel or kitty
    #[arg(long, value_name = "HOW", hide_possible_values = true)]
    pictures: Option<PicturesName>,
    /// Neither read nor save past inputs and lessons
    #[arg(long)]
    no_history: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ThemeName {
    Light,
    Dark,
}

#[derive(Clone, Copy, ValueEnum)]
enum PicturesName {
    Auto,
    Text,
    Sixel,
    Kitty,
}

fn view(name: &str) -> Result<ViewId, String> {
    tui::view_named(name).map_err(in_lines)
}

fn topic(text: &str) -> Result<Topic, String> {
    let (name, places) = text.split_once(':').unwrap_or((text, ""));
    let topic = topic_named(name).map_err(|failure| in_lines(failure.message))?;
    let places: Result<Vec<u32>, _> = places.split_terminator(',').map(str::parse).collect();
    let places = places.map_err(|_| "expected numbers after the colon, as in remainder:3")?;
    Ok(topic.at(&Vec::from_iter(places.into_iter().map(|place| place as usize))))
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

impl ExplorerArgs {
    /// Opens the explorer on the input, at the place that the flags name.
    pub fn explore(
        self,
        input: Option<String>,
        ascii: bool,
        settings: Settings,
    ) -> Result<Status, Failure> {
        let step = self.step.map_or(0, |step| step.get() - 1);
        let link = Link { view: self.view, cursor: self.at, topic: self.why, step };
        self.terminal.open(Start::Input(input, link), ascii, settings)
    }
}

impl TerminalArgs {
    /// Adds the flags that came after a command to those that came before it.
    pub fn and(self, later: Self) -> Self {
        Self {
            no_mouse: self.no_mouse || later.no_mouse,
            theme: later.theme.or(self.theme),
            pictures: later.pictures.or(self.pictures),
            no_history: self.no_history || later.no_history,
        }
    }

    pub fn open(self, start: Start, ascii: bool, settings: Settings) -> Result<Status, Failure> {
        let options = tui::Options {
            start,
            ascii,
            mouse: !self.no_mouse,
            background: self.theme.map(|theme| match theme {
                ThemeName::Light => tui::Background::Light,
                ThemeName::Dark => tui::Background::Dark,
            }),
            pictures: match self.pictures {
                None | Some(PicturesName::Auto) => PictureChoice::Ask,
                Some(PicturesName::Text) => PictureChoice::Text,
                Some(PicturesName::Sixel) => PictureChoice::Force(Protocol::Sixel),
                Some(PicturesName::Kitty) => PictureChoice::Force(Protocol::Kitty),
            },
            keeps_state: !self.no_history,
            work: settings.effort,
        };
        match tui::run(options) {
            Ok(()) => Ok(Status::Answered),
            Err(error) => Err(Failure::io("the explorer ended", &error)),
        }
    }
}
