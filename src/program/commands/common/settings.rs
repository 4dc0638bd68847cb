//! Holds the flags that every command takes, and reads the numbers in other flags.

use super::messages::{Failure, tell};
use crate::library::control::Control;
use crate::program::input::{Brackets, Query, Separated, Takes, read_one, separate};
use crate::program::notation::Format;
use crate::program::question::WorkOptions;
use clap::Args;
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub struct Settings {
    pub format: Format,
    pub effort: WorkOptions,
    /// If this is true, an input is passed over unless its n is prime.
    pub only_primes: bool,
    /// The file that takes the place of standard output.
    pub output: Option<PathBuf>,
    /// Ctrl-C sets this flag.
    pub interrupted: Arc<AtomicBool>,
}

/// The flag of the commands that write a document. The command line moves it into [`Settings`].
#[derive(Args)]
pub struct OutputFlag {
    /// Write to this file, whole or not at all; its ending can choose the format
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Settings {
    /// Returns a control whose time limit starts now.
    pub fn control(&self) -> Control {
        self.effort.control(self.interrupted.clone())
    }

    /// Reads the value of a flag or argument that is not itself an input.
    pub fn number(&self, name: &str, text: &str) -> Result<BigInt, Failure> {
        if is_list(text) {
            return Err(Failure::bad("expected one integer, not a list").of(name));
        }
        let reading = read_one(text, Takes::Numbers, &self.control())
            .map_err(|error| Failure::from(error).of(name))?;
        reading.notes.iter().for_each(|note| tell(&format!("{name}: note: {note}")));
        match reading.query {
            Query::Number { n, .. } => Ok(n),
            _ => Err(Failure::bad(format!("{name}: expected an integer"))),
        }
    }

    pub fn positive_number(&self, name: &str, text: &str) -> Result<BigUint, Failure> {
        let value = Some(self.number(name, text)?).filter(Signed::is_positive);
        value
            .map(|value| value.into_parts().1)
            .ok_or_else(|| Failure::bad(format!("{name}: must be at least 1")))
    }
}

pub fn is_list(text: &str) -> bool {
    matches!(separate(text, Brackets::List, None), Separated::Several(_))
}
