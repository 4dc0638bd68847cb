//! What the reader gives: a query with its notes, or an error.

use super::TypedEquation;
use crate::library::control::Stopped;
use crate::library::squares::{Gaussian, Representation};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use std::fmt;

pub const LINE_LIMIT: &str = "over the size limit of 2 MB for one input";

/// What a user asked about. `hints` are the factors of n that were typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Query {
    Number {
        n: BigInt,
        hints: Vec<BigUint>,
    },
    Pair {
        n: BigUint,
        a: BigUint,
    },
    /// All the quotients are positive. A list that starts with 0 is read as its pair.
    Quotients(Vec<BigUint>),
    /// Both ends are included, and `first` ≤ `last`.
    Range {
        first: BigInt,
        last: BigInt,
    },
    /// The pairs n/`first` to n/`last`, with `first` ≤ `last`.
    Pairs {
        n: BigUint,
        first: BigUint,
        last: BigUint,
    },
    /// x² ≡ `of` (mod n).
    Congruence {
        of: BigInt,
        n: BigUint,
        hints: Vec<BigUint>,
    },
    /// Any other equation or congruence.
    Equation(Box<TypedEquation>),
    /// The Gaussian integer z is not real. The hints are factors of its norm.
    Gaussian {
        z: Gaussian,
        hints: Vec<BigUint>,
    },
    /// The square root of a number that is no square.
    SquareRoot(BigUint),
}

impl Query {
    /// Whether the two differ at most in the factors that were typed.
    pub(super) fn asks_the_same_as(&self, other: &Self) -> bool {
        let without_hints = |query: &Self| {
            let mut query = query.clone();
            if let Self::Number { hints, .. }
            | Self::Congruence { hints, .. }
            | Self::Gaussian { hints, .. } = &mut query
            {
                hints.clear();
            }
            if let Self::Equation(equation) = &mut query {
                equation.hints.clear();
            }
            if let Self::Congruence { of, n, .. } = &mut query {
                *of = of.mod_floor(&n.clone().into());
            }
            query
        };
        without_hints(self) == without_hints(other)
    }
}

/// What the command takes. It decides the texts that have two meanings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    /// An exact division is a number, and `A mod n` is a remainder.
    Numbers,
    /// Also `n/1` is a pair, and `n/a..b` a range of pairs.
    NumbersAndPairs,
    /// Every division is a pair.
    Pairs,
    /// `A mod n` asks for the square roots of A.
    Congruences,
    /// Every letter that can be an unknown is one, as in `n = 829` and `i^2+j^2 = 25`.
    Equations,
}

impl Takes {
    pub fn pairs(self) -> bool {
        matches!(self, Self::NumbersAndPairs | Self::Pairs)
    }
}

/// A reading that the user might not have meant, and must be told of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Note {
    JoinedGroups,
    JoinedLines,
    RepeatedFactorial,
    MaybeRounded,
    ExactRoot,
    ExactDivision,
    EqualsZero,
    /// An equation was multiplied through by its denominators.
    Cleared,
    /// An equation was multiplied through by a denominator with an unknown in it.
    ClearedUnknown,
    /// In an equation, something like `2e+1` was read as a number.
    PowerOfTen {
        factor: u32,
        exponent: i32,
    },
    /// A range of pairs starts with a division that is exact.
    RangeOfPairs,
    /// `nextprime` was given a prime, which is here if it is short.
    AfterPrime(Option<u64>),
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::JoinedGroups => "digit groups were joined into one number",
            Self::JoinedLines => "lines were joined into one number",
            Self::RepeatedFactorial => "n!! was read as (n!)!, not as a double factorial",
            Self::MaybeRounded => {
                "the E notation was read exactly, but the spreadsheet or export has probably rounded it"
            }
            Self::ExactRoot => "the square root is an integer, and was read as that integer",
            Self::ExactDivision => "the division is exact, so it was read as a number, not a pair",
            Self::EqualsZero => "there is no '=', so this was read as = 0",
            Self::Cleared => "both sides were multiplied, to clear the fractions",
            Self::ClearedUnknown => {
                "denominators were cleared, and points where one is 0 are left out"
            }
            Self::PowerOfTen { factor, exponent } => {
                let (sign, size) = (if *exponent < 0 { '-' } else { '+' }, exponent.unsigned_abs());
                return write!(
                    f,
                    "{factor}e{sign}{size} was read as the number {factor}*10^{exponent}; if e is an unknown, write {factor}*e {sign} {size}"
                );
            }
            Self::RangeOfPairs => "this was read as a range of pairs; int(n/a)..b is one of numbers",
            Self::AfterPrime(Some(p)) => {
                return write!(f, "nextprime gave the prime after {p}; PARI/GP gives {p} itself");
            }
            Self::AfterPrime(None) => {
                "nextprime was given a prime and gave the one after; PARI/GP gives the prime itself"
            }
        })
    }
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub query: Query,
    pub notes: Vec<Note>,
    /// The different ways in which n was typed as a sum of two squares, each with x ≤ y.
    pub representations: Vec<Representation>,
    /// This is K if the whole input is a call of `least(K)`, however that was written.
    pub least_with_ways: Option<usize>,
}

impl From<Query> for Reading {
    fn from(query: Query) -> Self {
        Self { query, notes: Vec::new(), representations: Vec::new(), least_with_ways: None }
    }
}

/// Why a text could not be read. The message is safe to print, whatever the input held.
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

pub fn bad<T>(column: u32, message: impl Into<String>) -> Result<T, ReadError> {
    Err(ReadError::Bad { column, message: message.into() })
}

/// Whether a terminal shows this character as itself, and does nothing else.
pub fn is_printable(c: char) -> bool {
    matches!(c, ' '..='~') || (!c.is_ascii() && c.escape_debug().len() == 1)
}

/// The start of a user's text, with control and invisible characters written as escapes.
pub fn printable(text: &str, most: usize) -> String {
    let mut shown = String::new();
    for c in text.chars().take(most) {
        match c {
            _ if is_printable(c) => shown.push(c),
            _ if c.is_whitespace() && !c.is_control() => shown.push(' '),
            _ => shown.extend(c.escape_default()),
        }
    }
    shown + if text.chars().nth(most).is_some() { "..." } else { "" }
}
