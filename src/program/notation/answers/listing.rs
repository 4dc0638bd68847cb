//! A list of answers about one n, with what is known of its length and completeness.

use crate::library::primes::Factorization;
use crate::program::notation::Formula;
use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

/// An answer up to this size is printed whole even when time has run out.
const SHORT_BYTES: u64 = 4 << 20;

/// What a count is the number of. One equation has several counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counted {
    /// Solutions of x² + y² = n with 0 ≤ x ≤ y.
    Unordered,
    /// Solutions in which neither square is 0.
    Positive,
    /// Solutions with every sign and order.
    Signed,
    /// Solutions of x² + D·y² = n with x, y ≥ 0.
    NotNegative,
    /// Pairs ±(x, y) of solutions, of a definite form.
    OppositePairs,
    /// Classes of solutions, of an indefinite form.
    Classes,
    /// Square roots modulo n.
    Roots,
}

impl Counted {
    /// Its name in JSON.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Unordered => "unordered",
            Self::Positive => "positive",
            Self::Signed | Self::Roots => "signed",
            Self::NotNegative | Self::OppositePairs => "up_to_sign",
            Self::Classes => "classes",
        }
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::Unordered => "the count is of solutions with 0 <= x <= y",
            Self::Positive => {
                "the count is of solutions with x, y >= 1, and with x <= y if no form is given"
            }
            Self::Signed => "the count is of all solutions, with every sign and order",
            Self::NotNegative => "the count is of solutions with x, y >= 0",
            Self::OppositePairs => "the count takes (x, y) and (-x, -y) as one solution",
            Self::Classes => "the count is of classes, each of which has infinitely many solutions",
            Self::Roots => "the count is of roots from 0 to n - 1, so a and n - a both count",
        }
    }
}

/// What is known about the representations or roots of n.
pub struct Listing<'a, T> {
    pub n: &'a BigInt,
    /// How many there are in all, if that is known.
    pub count: Option<BigUint>,
    /// Missing if only the count was asked for.
    pub entries: Option<Box<dyn Iterator<Item = T> + 'a>>,
    /// Why there are none.
    pub reason: Option<Formula>,
    /// Present if only the count was asked for.
    pub counted: Option<Counted>,
    pub sorted: bool,
    /// Whether entries were left out on request.
    pub truncated: bool,
    pub stopped: bool,
    pub factors: Option<&'a Factorization>,
}

impl<'a, T: 'a> Listing<'a, T> {
    pub fn whole(n: &'a BigInt, entries: impl Iterator<Item = T> + 'a, count: BigUint) -> Self {
        Self {
            n,
            count: Some(count),
            entries: Some(Box::new(entries)),
            reason: None,
            counted: None,
            sorted: true,
            truncated: false,
            stopped: false,
            factors: None,
        }
    }

    pub fn none(n: &'a BigInt, reason: Formula) -> Self {
        Self { reason: Some(reason), ..Self::whole(n, std::iter::empty(), BigUint::ZERO) }
    }

    pub fn stopped(n: &'a BigInt, found: Vec<T>) -> Self {
        Self { count: None, stopped: true, ..Self::whole(n, found.into_iter(), BigUint::ZERO) }
    }

    /// Some of a list whose length is not known.
    pub fn sample(n: &'a BigInt, found: Vec<T>) -> Self {
        Self { sorted: false, truncated: true, stopped: false, ..Self::stopped(n, found) }
    }

    pub(super) fn is_long(&self) -> bool {
        let count = self.count.as_ref().map_or(Some(0), ToPrimitive::to_u64).unwrap_or(u64::MAX);
        count > 1 && count.saturating_mul(40 + self.n.bits() / 3) > SHORT_BYTES
    }
}
