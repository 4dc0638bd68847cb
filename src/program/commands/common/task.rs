//! Defines what a command gives to the command line: its help, and a task to do for each input.

use super::inputs::Inputs;
use super::messages::{Failure, Unanswered};
use super::settings::Settings;
use super::shortcut::Shortcut;
use super::work::Work;
use crate::program::input::{Reading, Takes};
use crate::program::notation::Columns;

pub struct Help {
    pub name: &'static str,
    /// The first page of the help has this line for the command.
    pub summary: &'static str,
    /// The command's own page begins with this line.
    pub about: &'static str,
    /// The command's own page ends with these.
    pub examples: Option<&'static str>,
}

/// The arguments of a command that answers each of its inputs. Their struct has no doc comment,
/// since clap would print that in place of [`Help::about`].
pub trait BatchCommand: clap::Args {
    const HELP: Help;

    /// Checks the flags, before any input is read.
    fn batch(self, settings: &Settings) -> Result<Batch, Failure>;
}

pub struct Batch {
    pub task: Box<dyn Task>,
    pub inputs: Inputs,
}

impl Batch {
    pub fn new(task: impl Task + 'static, inputs: Inputs) -> Self {
        Self { task: Box::new(task), inputs }
    }
}

/// A task answers one input at a time, on any thread.
pub trait Task: Send + Sync {
    /// Returns the header of the CSV.
    fn columns(&self) -> Columns;

    /// Prints the answer. If the error is a stop, the caller prints that the answer is incomplete.
    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered>;

    /// Says how an input that could be read in several ways is meant.
    fn takes(&self) -> Takes {
        Takes::Numbers
    }

    fn cost(&self) -> Cost {
        Cost::Low
    }

    fn factoring(&self) -> FactorsNeeded {
        FactorsNeeded::Some
    }

    fn shortcut(&self) -> Option<Shortcut<'_>> {
        None
    }

    /// Says whether each answer is a document, which needs no remarks and has a preamble in LaTeX.
    fn writes_documents(&self) -> bool {
        false
    }
}

/// The cost of answering an n below 2⁶⁴ decides how many inputs a thread is given at once.
#[derive(Clone, Copy)]
pub enum Cost {
    /// The answer takes little longer than factoring n.
    Low,
    /// The answer has many lines, or needs several runs of Euclid's algorithm.
    Medium,
    /// The answer may be as long as √n.
    High,
}

/// The factors that a task needs decide whether a range of inputs is sieved for them.
#[derive(Clone, Copy)]
pub enum FactorsNeeded {
    None,
    /// The first few factors often settle the answer.
    Some,
    All,
}
