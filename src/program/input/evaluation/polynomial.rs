//! A polynomial in x and y over a whole denominator, with its size checked before each product.

use super::estimate::inner_limit;
use crate::library::arith::gcd;
use crate::library::limits::INNER_DIGITS;
use crate::program::input::reading::{ReadError, bad};
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, ToPrimitive, Zero};
use std::collections::BTreeMap;

/// A term may have this degree on the way, since it may cancel, as in (x + 1)³ − x³.
const INNER_DEGREE: u32 = 6;
/// A digit is less than 10/3 bits.
const INNER_BITS: u64 = INNER_DIGITS * 10 / 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial {
    /// By the powers of x and y. None is 0.
    terms: BTreeMap<[u32; 2], BigInt>,
    /// It is positive.
    pub denominator: BigInt,
}

pub fn too_high<T>(degree: impl std::fmt::Display, column: u32) -> Result<T, ReadError> {
    bad(column, format!("this has degree {degree}, and only degrees 1 and 2 are solved"))
}

impl Polynomial {
    pub fn term(coefficient: BigInt, powers: [u32; 2]) -> Self {
        let mut polynomial = Self { terms: BTreeMap::new(), denominator: BigInt::ONE };
        polynomial.add_term(powers, coefficient);
        polynomial
    }

    pub fn constant(value: BigInt) -> Self {
        Self::term(value, [0, 0])
    }

    fn add_term(&mut self, powers: [u32; 2], coefficient: BigInt) {
        let sum = match self.terms.remove(&powers) {
            Some(earlier) => earlier + coefficient,
            None => coefficient,
        };
        if !sum.is_zero() {
            self.terms.insert(powers, sum);
        }
    }

    pub fn degree(&self) -> u32 {
        self.terms.keys().map(|[x, y]| x + y).max().unwrap_or(0)
    }

    /// The length of its longest number.
    pub fn bits(&self) -> u64 {
        self.terms.values().chain([&self.denominator]).map(BigInt::bits).max().unwrap_or(0)
    }

    /// The numerators of x², xy, y², x, y and 1.
    pub fn into_coefficients(mut self) -> [BigInt; 6] {
        [[2, 0], [1, 1], [0, 2], [1, 0], [0, 1], [0, 0]]
            .map(|powers| self.terms.remove(&powers).unwrap_or_default())
    }

    pub fn negated(mut self) -> Self {
        self.terms.values_mut().for_each(|term| *term = -std::mem::take(term));
        self
    }

    pub fn plus(mut self, mut other: Self, column: u32) -> Result<Self, ReadError> {
        if self.denominator != other.denominator {
            let common = gcd(self.denominator.magnitude(), other.denominator.magnitude());
            let common = BigInt::from(common);
            let scales = [&other.denominator / &common, &self.denominator / common];
            for (polynomial, scale) in [&mut self, &mut other].into_iter().zip(scales) {
                check_size(polynomial.bits() + scale.bits(), column)?;
                polynomial.terms.values_mut().for_each(|term| *term *= &scale);
                polynomial.denominator *= scale;
            }
        }
        other.terms.into_iter().for_each(|(powers, term)| self.add_term(powers, term));
        Ok(self)
    }

    pub fn times(&self, other: &Self, column: u32) -> Result<Self, ReadError> {
        let degree = self.degree() + other.degree();
        if degree > INNER_DEGREE {
            return too_high(degree, column);
        }
        check_size(self.bits() + other.bits(), column)?;
        let denominator = &self.denominator * &other.denominator;
        let mut product = Self { terms: BTreeMap::new(), denominator };
        for ([x, y], own) in &self.terms {
            for ([u, v], its) in &other.terms {
                product.add_term([x + u, y + v], own * its);
            }
        }
        Ok(product)
    }

    /// Writes it as a numerator over its denominator, times factors that have unknowns: x and y as
    /// often as they divide it, and what is left. The zero polynomial has the numerator 0.
    pub fn into_factors(self) -> (BigInt, Vec<Self>) {
        let Some((_, leading)) = self.terms.last_key_value() else {
            return (BigInt::ZERO, Vec::new());
        };
        let content =
            self.terms.values().fold(BigUint::ZERO, |all, term| gcd(term.magnitude(), &all));
        let content = BigInt::from(content) * leading.signum();
        let [xs, ys] = [0, 1].map(|k| self.terms.keys().map(|powers| powers[k]).min().unwrap_or(0));
        let mut factors = vec![Self::term(BigInt::ONE, [1, 0]); xs as usize];
        factors.extend(vec![Self::term(BigInt::ONE, [0, 1]); ys as usize]);
        let terms = self.terms.iter().map(|([x, y], term)| ([x - xs, y - ys], term / &content));
        let rest = Self { terms: terms.collect(), denominator: BigInt::ONE };
        factors.extend(Some(rest).filter(|rest| rest.degree() > 0));
        (content, factors)
    }

    pub fn over(self, divisor: &BigInt, column: u32) -> Result<Self, ReadError> {
        if divisor.is_zero() {
            return bad(column, "division by zero");
        }
        let reciprocal = Self { denominator: divisor.abs(), ..Self::constant(divisor.signum()) };
        self.times(&reciprocal, column)
    }

    /// The exponent is not negative.
    pub fn power(self, exponent: &BigInt, column: u32) -> Result<Self, ReadError> {
        let degree = exponent * self.degree().max(1);
        let Some(count) = exponent.to_u32().filter(|_| degree <= INNER_DEGREE.into()) else {
            return degree
                .to_u32()
                .map_or(too_high("over 10^9", column), |it| too_high(it, column));
        };
        check_size(self.bits() * u64::from(count), column)?;
        if count == 0 {
            return Ok(Self::constant(BigInt::one()));
        }
        (1..count).try_fold(self.clone(), |all, _| all.times(&self, column))
    }
}

fn check_size(bits: u64, column: u32) -> Result<(), ReadError> {
    if bits > INNER_BITS { inner_limit(column) } else { Ok(()) }
}
