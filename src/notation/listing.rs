//! A list of answers about one n, with what is known of its length and completeness.

use super::Formula;
use crate::primes::Factorization;
use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

/// An answer up to this size is printed whole even when time has run out.
const SHORT_BYTES: u64 = 4 << 20;

/// What is known about the representations or roots of n.
pub struct Listing<'a, T> {
    pub n: &'a BigInt,
    /// How many there are in all, if that is known.
    pub count: Option<BigUint>,
    /// Missing if only the count was asked for.
    pub entries: Option<Box<dyn Iterator<Item = T> + 'a>>,
    /// Why there are none.
    pub reason: Option<Formula>,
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
