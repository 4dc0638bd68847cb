//! Defines how the command line sees a command, whatever the type of its arguments.

use super::args::Cli;
use super::batch;
use crate::program::commands::common::messages::{Failure, Status};
use crate::program::commands::common::settings::Settings;
use crate::program::commands::common::task::{BatchCommand, Help};
use clap::{ArgMatches, Args};

/// The arguments of a command. Their struct has no doc comment, since clap would print that in
/// place of [`Help::about`].
pub trait Command: Args {
    const HELP: Help;

    fn run(self, context: Context) -> Result<Status, Failure>;
}

impl<T: BatchCommand> Command for T {
    const HELP: Help = <T as BatchCommand>::HELP;

    fn run(self, Context { settings, .. }: Context) -> Result<Status, Failure> {
        batch::run(self.batch(&settings)?, settings)
    }
}

/// A command is run with this, besides its own arguments.
pub struct Context {
    pub cli: Cli,
    pub settings: Settings,
    pub commands: &'static [Entry],
}

/// The first page of the help lists the commands under these headings.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Heading {
    Ask,
    SeeWhy,
    Teach,
    SetUp,
}

/// An entry is one row of the table of commands.
pub struct Entry {
    pub help: Help,
    pub heading: Heading,
    /// The commands under a heading are listed in the order of this number.
    pub place: usize,
    pub add_arguments: fn(clap::Command) -> clap::Command,
    pub run: fn(&mut ArgMatches, Context) -> Result<Status, Failure>,
}

impl Entry {
    pub const fn of<C: Command>(heading: Heading, place: usize) -> Self {
        Self {
            help: C::HELP,
            heading,
            place,
            add_arguments: C::augment_args,
            run: |matches, context| {
                let arguments = C::from_arg_matches_mut(matches);
                arguments.map_err(|error| Failure::bad(error.to_string()))?.run(context)
            },
        }
    }
}
