//! A factorization, finished or not.

use super::Primality;
use super::schedule::SearchState;
use num_bigint::BigUint;

/// One factor of a [`Factorization`], with its exponent.
#[derive(Clone, Debug)]
pub struct Factor {
    pub(crate) value: BigUint,
    pub(crate) exponent: u64,
    pub(crate) primality: Primality,
    /// A square root of −1 modulo this prime, if the primality test came across one.
    pub(crate) root: Option<BigUint>,
    pub(super) search: SearchState,
    /// Whether it has been examined for a shape such as aᵏ ± bᵏ.
    pub(super) examined: bool,
}

impl Factor {
    pub(crate) fn new(value: BigUint, exponent: u64, primality: Primality) -> Self {
        Self {
            value,
            exponent,
            primality,
            root: None,
            search: SearchState::default(),
            examined: false,
        }
    }

    /// The factor itself, which is above 1.
    pub fn value(&self) -> &BigUint {
        &self.value
    }

    /// The exact power to which it divides n.
    pub fn exponent(&self) -> u64 {
        self.exponent
    }

    /// Whether it is prime. In a complete factorization every factor has passed the test.
    pub fn primality(&self) -> Primality {
        self.primality
    }

    /// The factor modulo 4, which decides its part in sums of two squares.
    pub(crate) fn mod_four(&self) -> u64 {
        crate::library::arith::low_word(&self.value) % 4
    }
}

/// n as a product of powers of pairwise coprime factors, rising. 0 and 1 have no factors.
#[derive(Clone, Debug)]
pub struct Factorization {
    pub(crate) n: BigUint,
    pub(crate) factors: Vec<Factor>,
}

impl Factorization {
    /// The number that was factored.
    pub fn n(&self) -> &BigUint {
        &self.n
    }

    /// The factors, rising.
    pub fn factors(&self) -> &[Factor] {
        &self.factors
    }

    /// Whether every factor is a prime or a probable prime.
    pub fn is_complete(&self) -> bool {
        self.factors.iter().all(|factor| factor.primality.passed())
    }

    /// Of a sum of two squares above 0, the greatest divisor that has a square root of −1.
    pub(crate) fn part_with_roots(&self) -> Self {
        let (mut n, mut factors) = (self.n.clone(), Vec::new());
        for factor in &self.factors {
            let kept = [0, factor.exponent, factor.exponent % 2, 0][factor.mod_four() as usize];
            if kept < factor.exponent {
                n /= num_traits::Pow::pow(&factor.value, factor.exponent - kept);
            }
            factors.extend((kept > 0).then(|| Factor { exponent: kept, ..factor.clone() }));
        }
        Self { n, factors }
    }

    /// Whether some factor is only a probable prime.
    pub fn has_probable_prime(&self) -> bool {
        self.factors.iter().any(|factor| factor.primality == Primality::Probable)
    }
}
