//! A polynomial over a product of polynomials. The factors below the line are kept apart, so that a
//! sum is put over the least common denominator and its degree stays low.

use super::polynomial::{Polynomial, too_high};
use crate::program::input::reading::ReadError;
use num_bigint::BigInt;
use num_traits::Signed;

/// A denominator may have this many factors with unknowns.
const MOST_FACTORS: usize = 6;

#[derive(Clone)]
pub struct Fraction {
    pub top: Polynomial,
    /// Each of these has an unknown, and a positive first term.
    pub bottom: Vec<Polynomial>,
}

impl From<Polynomial> for Fraction {
    fn from(top: Polynomial) -> Self {
        Self { top, bottom: Vec::new() }
    }
}

/// The factors that are left when one is taken away for each of `others` that equals it.
fn without(factors: &[Polynomial], others: &[Polynomial]) -> Vec<Polynomial> {
    let mut left = factors.to_vec();
    for other in others {
        if let Some(place) = left.iter().position(|factor| factor == other) {
            left.remove(place);
        }
    }
    left
}

fn product(
    first: Polynomial,
    factors: &[Polynomial],
    column: u32,
) -> Result<Polynomial, ReadError> {
    factors.iter().try_fold(first, |all, factor| all.times(factor, column))
}

impl Fraction {
    fn new(top: Polynomial, bottom: Vec<Polynomial>, column: u32) -> Result<Self, ReadError> {
        if bottom.len() > MOST_FACTORS {
            return too_high(bottom.iter().map(Polynomial::degree).sum::<u32>(), column);
        }
        Ok(Self { top, bottom })
    }

    pub fn negated(self) -> Self {
        Self { top: self.top.negated(), ..self }
    }

    pub fn plus(self, other: Self, column: u32) -> Result<Self, ReadError> {
        if self.bottom == other.bottom {
            return Ok(Self { top: self.top.plus(other.top, column)?, ..self });
        }
        let lacking = without(&other.bottom, &self.bottom);
        let ours = product(self.top, &lacking, column)?;
        let theirs = product(other.top, &without(&self.bottom, &other.bottom), column)?;
        Self::new(ours.plus(theirs, column)?, [self.bottom, lacking].concat(), column)
    }

    pub fn times(self, other: Self, column: u32) -> Result<Self, ReadError> {
        let top = self.top.times(&other.top, column)?;
        if self.bottom.is_empty() && other.bottom.is_empty() {
            return Ok(top.into());
        }
        let bottom = [self.bottom, other.bottom].concat();
        let denominator = top.denominator.clone();
        let (number, factors) = top.into_factors();
        let number = Polynomial::constant(number).over(&denominator, column)?;
        let top = product(number, &without(&factors, &bottom), column)?;
        Self::new(top, without(&bottom, &factors), column)
    }

    /// Turns the fraction upside down.
    pub fn reciprocal(self, column: u32) -> Result<Self, ReadError> {
        let denominator = Polynomial::constant(self.top.denominator.clone());
        let (number, factors) = self.top.into_factors();
        let top = product(denominator.over(&number, column)?, &self.bottom, column)?;
        Self::new(top, factors, column)
    }

    /// The sign of the exponent is ignored.
    pub fn power(self, exponent: &BigInt, column: u32) -> Result<Self, ReadError> {
        let exponent = exponent.abs();
        let top = self.top.power(&exponent, column)?;
        // The power of the top has checked that the exponent is small.
        let copies = usize::try_from(exponent).unwrap_or(0);
        Self::new(top, vec![self.bottom; copies].concat(), column)
    }
}
