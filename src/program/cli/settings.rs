//! The shared flags, read and checked.

use super::args::{OutputFormat, SharedArgs};
use super::interrupt;
use super::messages::{Failure, tell};
use crate::library::control::Control;
use crate::program::input::{Brackets, Query, Separated, Takes, read_one, separate};
use crate::program::notation::Format;
use crate::program::session::WorkOptions;
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub struct Settings {
    pub format: Format,
    pub effort: WorkOptions,
    /// Whether an input is passed over unless its n is prime.
    pub only_primes: bool,
    /// Set by Ctrl-C.
    pub interrupted: Arc<AtomicBool>,
}

impl Settings {
    pub fn new(shared: &SharedArgs) -> Result<Self, Failure> {
        let format = match shared.format {
            None | Some(OutputFormat::Text) => Format::Plain,
            Some(OutputFormat::Json) => Format::Json,
            Some(OutputFormat::Csv) => Format::Csv,
            Some(OutputFormat::Latex) => Format::Latex,
        };
        let effort = WorkOptions {
            threads: shared.threads.map(|threads| threads.get().into()),
            timeout: shared.timeout,
            hints: Vec::new(),
        };
        let mut settings = Self { format, effort, only_primes: false, interrupted: Arc::default() };
        for text in &shared.known_factor {
            settings.effort.hints.push(settings.positive_number("--known-factor", text)?);
        }
        Ok(settings)
    }

    /// The first Ctrl-C then stops the work and prints what was found. A second ends the program.
    pub fn interruptible(self) -> Result<Self, Failure> {
        interrupt::watch(self.interrupted.clone())
            .map_err(|error| Failure::io("cannot watch for Ctrl-C", &error))?;
        Ok(self)
    }

    /// A control whose time limit starts now.
    pub fn control(&self) -> Control {
        self.effort.control(self.interrupted.clone())
    }

    /// The value of a flag or argument that is not itself an input.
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
