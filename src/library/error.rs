//! Why a library function has no answer.

use crate::library::control::Stopped;
use num_bigint::BigUint;

/// Why a function has no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The work was cancelled, or ran out of time.
    #[error("stopped before the work was finished")]
    Stopped,
    /// An argument is outside the function's domain. The text says which, and is for people.
    #[error("{0}")]
    Domain(&'static str),
    /// Two numbers that must be coprime are not.
    #[error("the numbers are not coprime: both are divisible by {common}")]
    #[non_exhaustive]
    NotCoprime {
        /// Their greatest common divisor.
        common: BigUint,
    },
    /// The answer needs more of the factorization than was given.
    #[error("the factorization is not complete")]
    Incomplete,
    /// The list is too long to be held and sorted.
    #[error("a sorted list is limited to 2^20 entries and 2 GiB")]
    TooMany,
    /// The continued fraction of a square root goes on too long before it repeats.
    #[error(
        "the period of the square root is too long: the limit is 1,000,000 terms, and fewer for very long numbers"
    )]
    PeriodTooLong,
    /// The answer is beyond some other limit. The text says which, and is for people.
    #[error("{0}")]
    OverLimit(&'static str),
}

impl Error {
    /// For a function that did the factoring itself, which is unfinished only if it was stopped.
    pub(crate) fn after_own_search(self) -> Self {
        if self == Self::Incomplete { Self::Stopped } else { self }
    }
}

impl From<Stopped> for Error {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}
