//! What was asked, as one enum whose cases hold their own answers.
//!
//! Whatever states an answer matches on [`Question`] with no wildcard arm, so that a new kind of
//! question does not compile until each of them answers it.

mod answering;
mod equation;
mod explored;
mod kind;
mod solving;
mod subject;
mod work_options;

pub use answering::Finding;
pub use equation::{Equation, Solutions};
pub use explored::Explored;
pub use kind::NumberKind;
pub use solving::{Solved, solve};
pub use subject::{Factoring, FewestSquares, Subject};
pub use work_options::WorkOptions;

use crate::library::error::Error;
use crate::library::forms::Pell;
use crate::library::squares::{Gaussian, GaussianFactorization};
use num_bigint::BigInt;
use std::sync::Arc;

/// Every question is about some n. Its ways and its run can be explored whatever was asked, so the
/// [`Subject`] holds them. Any other answer is `None` here until it has been worked out.
#[derive(Clone)]
pub enum Question {
    /// Which two squares make n? The answer is the subject's survey.
    Number,
    /// What does Euclid's algorithm do with n and a? The answer is the subject's run.
    Pair,
    /// Which of the numbers from n to `last` are sums of two squares?
    Range { last: BigInt, sums: Option<Sums> },
    /// Where does z lie on the circle of its norm n, and which Gaussian primes make it?
    Gaussian { z: Gaussian, primes: Option<GaussianFactorization> },
    /// Which whole numbers fit?
    Equation(Equation),
    /// What is the continued fraction of √n?
    SquareRoot(Option<Expansion>),
}

impl Question {
    /// What stands over the screen and over a worksheet.
    pub fn title(&self) -> &'static str {
        match self {
            Self::Number | Self::Pair => "Sums of two squares",
            Self::Range { .. } => "Sums of two squares in a range",
            Self::Gaussian { .. } => "A Gaussian integer",
            Self::Equation(_) => "An equation in whole numbers",
            Self::SquareRoot(_) => "The continued fraction of a square root",
        }
    }

    /// Whether its answer waits for the factors of n.
    pub fn rests_on_factors(&self) -> bool {
        match self {
            Self::Number | Self::Gaussian { .. } | Self::Equation(_) => true,
            Self::Pair | Self::Range { .. } | Self::SquareRoot(_) => false,
        }
    }
}

/// The sums of two squares in a range.
#[derive(Clone)]
pub enum Sums {
    Listed(Arc<[u64]>),
    /// The range is too long, or its numbers are.
    TooFar,
}

/// The period of √n. A square has none.
pub type Expansion = Result<Option<Arc<Pell>>, Error>;
