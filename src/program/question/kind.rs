//! What kind of number n is, as far as is known.

use crate::library::primes::{Factorization, Primality};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NumberKind {
    Negative,
    Zero,
    Unit,
    Prime,
    ProbablePrime,
    Composite,
    Untested,
    NotFactored,
}

impl NumberKind {
    pub fn of(n: &BigInt, factors: Option<&Factorization>) -> Self {
        match factors.map(Factorization::factors) {
            _ if n.is_negative() => Self::Negative,
            None => Self::NotFactored,
            Some([]) if n.is_zero() => Self::Zero,
            Some([]) => Self::Unit,
            Some([only]) if only.exponent == 1 => match only.primality {
                Primality::Prime => Self::Prime,
                Primality::Probable => Self::ProbablePrime,
                Primality::Composite => Self::Composite,
                Primality::Unknown => Self::Untested,
            },
            Some(_) => Self::Composite,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Negative => "negative",
            Self::Zero => "zero",
            Self::Unit => "unit",
            Self::Prime => "prime",
            Self::ProbablePrime => "probable prime",
            Self::Composite => "composite",
            Self::Untested => "not yet tested",
            Self::NotFactored => "not factored",
        }
    }
}
