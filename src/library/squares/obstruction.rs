//! Why a number is not a sum of two squares, or has no square root of −1.

use crate::library::arith::low_word;
use crate::library::primes::{Factor, Factorization};
use num_bigint::BigUint;

/// Why there is no representation, or no root.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstruction {
    /// n is 0, which is no modulus. This rules out roots only.
    Zero,
    /// 4 divides n. This rules out roots only.
    Four,
    /// What is left of n without its factors 2 is ≡ 3 mod 4.
    OddPart,
    /// This (probable) prime is ≡ 3 mod 4. It divides n, and to an odd power if representations
    /// were asked for.
    Prime(BigUint),
    /// The same holds of this divisor of n, which is coprime to the rest and not known to be prime.
    Divisor(BigUint),
}

impl Obstruction {
    /// What rules out a representation without any factoring.
    pub(crate) fn at_sight(n: &BigUint) -> Option<Self> {
        n.bit(n.trailing_zeros()? + 1).then_some(Self::OddPart)
    }

    /// What rules out a root without any factoring.
    pub(crate) fn to_roots_at_sight(n: &BigUint) -> Option<Self> {
        match n.trailing_zeros() {
            None => Some(Self::Zero),
            Some(2..) => Some(Self::Four),
            Some(_) => Self::at_sight(n),
        }
    }

    /// What rules out a representation, as far as these factors show.
    pub(crate) fn among(factors: &Factorization) -> Option<Self> {
        Self::name(factors, |factor| factor.exponent % 2 == 1)
    }

    /// What rules out a root, as far as these factors show.
    pub(crate) fn to_roots_among(factors: &Factorization) -> Option<Self> {
        if low_word(factors.n()).is_multiple_of(4) {
            Self::to_roots_at_sight(factors.n())
        } else {
            Self::name(factors, |_| true)
        }
    }

    /// A prime is the clearest reason, and n's own residue the next.
    fn name(factors: &Factorization, counts: impl Fn(&Factor) -> bool) -> Option<Self> {
        let culprits =
            || factors.factors().iter().filter(|factor| factor.mod_four() == 3 && counts(factor));
        let prime = culprits().find(|factor| factor.primality.passed());
        prime
            .map(|factor| Self::Prime(factor.value.clone()))
            .or_else(|| Self::at_sight(factors.n()))
            .or_else(|| culprits().next().map(|factor| Self::Divisor(factor.value.clone())))
    }
}
