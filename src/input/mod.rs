//! Text to a query. The input pane, arguments and batch lines all come through [`read`].
//!
//! The text is cleaned, compiled to postfix steps, sized up in floating point so that anything
//! beyond a limit is refused before the work starts, and only then evaluated.

mod clean;
mod estimate;
mod evaluate;
mod functions;
mod literal;
mod parser;
mod program;
#[cfg(test)]
mod tests;

use crate::control::{Control, Stopped};
use crate::limits::LINE_BYTES;
use num_bigint::{BigInt, BigUint};
use std::fmt;

pub const LINE_LIMIT: &str = "over the size limit of 2 MB for one input";

/// What a user asked about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Query {
    /// `hints` are the factors that were typed.
    Number {
        n: BigInt,
        hints: Vec<BigUint>,
    },
    Pair {
        n: BigUint,
        a: BigUint,
    },
    Quotients(Vec<BigUint>),
}

/// A reading that the user might not have meant, and must be told of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Note {
    JoinedGroups,
    JoinedLines,
    RepeatedFactorial,
    MaybeRounded,
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::JoinedGroups => "digit groups were joined into one number",
            Self::JoinedLines => "lines were joined into one number",
            Self::RepeatedFactorial => "n!! was read as (n!)!, not as a double factorial",
            Self::MaybeRounded => {
                "the E notation was read exactly, but a spreadsheet may have rounded it"
            }
        })
    }
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub query: Query,
    pub notes: Vec<Note>,
}

/// Messages are printable ASCII, whatever the input held.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ReadError {
    #[error("column {column}: {message}")]
    Bad { column: u32, message: String },
    #[error("stopped before the expression was evaluated")]
    Stopped,
}

impl From<Stopped> for ReadError {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}

fn bad<T>(column: u32, message: impl Into<String>) -> Result<T, ReadError> {
    Err(ReadError::Bad { column, message: message.into() })
}

/// Reads one input.
pub fn read(text: &str, control: &Control) -> Result<Reading, ReadError> {
    if let Ok(small) = text.parse::<u64>() {
        return Ok(Reading {
            query: Query::Number { n: small.into(), hints: Vec::new() },
            notes: Vec::new(),
        });
    }
    let program = compile(text)?;
    estimate::check(&program)?;
    Ok(Reading { query: evaluate::evaluate(&program, control)?, notes: program.notes })
}

/// Whether the text is written as an input, whatever its value.
pub fn is_well_formed(text: &str) -> bool {
    compile(text).is_ok()
}

/// A cell, written `2,1`, `2 1` or `(2, 1)`.
pub fn cell(text: &str) -> Option<(usize, usize)> {
    let mut numbers =
        text.split([',', ' ', '(', ')']).filter(|part| !part.is_empty()).map(str::parse);
    let cell = (numbers.next()?.ok()?, numbers.next()?.ok()?);
    numbers.next().is_none().then_some(cell)
}

fn compile(text: &str) -> Result<program::Program, ReadError> {
    if text.len() > LINE_BYTES {
        return bad(1, LINE_LIMIT);
    }
    parser::parse(clean::Cursor::new(text))
}
