//! Divides the primes of the base out of y² − kn, with no long arithmetic.
//!
//! The sieve already knows which primes divide, and wants the quotient only if it fits a word.
//! Floats give the size of that quotient, and arithmetic modulo 2¹²⁸ gives its bits.

use super::base::Base;
use super::polynomial::Family;
use crate::library::arith::{low_double_word, word};
use num_traits::ToPrimitive;
use std::num::Wrapping;

/// A number that is known by its leading bits and by its last 128.
#[derive(Clone, Copy)]
pub struct Ends {
    rounded: f64,
    low: Wrapping<i128>,
}

impl Ends {
    pub fn of_kn(base: &Base) -> Self {
        let rounded = base.kn.to_f64().unwrap_or(f64::INFINITY);
        Self { rounded, low: Wrapping(low_double_word(&base.kn) as i128) }
    }

    fn small(value: i32) -> Self {
        Self { rounded: value.into(), low: Wrapping(value.into()) }
    }
}

impl std::ops::Add for Ends {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { rounded: self.rounded + other.rounded, low: self.low + other.low }
    }
}

impl std::ops::Sub for Ends {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { rounded: self.rounded - other.rounded, low: self.low - other.low }
    }
}

impl std::ops::Mul for Ends {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self { rounded: self.rounded * other.rounded, low: self.low * other.low }
    }
}

pub struct Polynomial {
    a: Ends,
    b: Ends,
    kn: Ends,
}

impl Polynomial {
    pub fn new(family: &Family, polynomial: u32, kn: Ends) -> Self {
        let [a, b] = family.coefficients(polynomial, Ends::small);
        Self { a, b, kn }
    }

    #[inline(always)]
    pub fn at(&self, x: i32) -> Value {
        let y = self.a * Ends::small(2 * x) + self.b;
        Value { y, value: y * y - self.kn, a: self.a }
    }
}

/// y² − kn for one y.
pub struct Value {
    y: Ends,
    value: Ends,
    a: Ends,
}

impl Value {
    pub fn is_negative(&self) -> bool {
        self.value.rounded < 0.0
    }

    /// The exponent of 2, or 64 if it is greater.
    #[inline(always)]
    pub fn twos(&self) -> u32 {
        (self.value.low.0 as u64).trailing_zeros()
    }

    /// The last bits of |y|. Two families can meet the same y, and this tells when they have.
    pub fn fingerprint(&self) -> u64 {
        (if self.y.rounded < 0.0 { -self.y.low } else { self.y.low }).0 as u64
    }

    /// log₂ of what is left without A and the twos, to within a tenth.
    #[inline(always)]
    pub fn odd_bits(&self) -> f64 {
        // The bits of a positive float, read as an integer, grow by 2⁵² each time that it doubles.
        let [value, a] = [self.value.rounded.abs(), self.a.rounded].map(|x| x.to_bits() as i64);
        (value - a) as f64 / (1u64 << 52) as f64 - f64::from(self.twos())
    }

    /// What is left without the sign, A, the twos, and each of `primes` once, if that fits a word.
    pub fn quotient(&self, primes: impl Iterator<Item = u32>) -> Option<u64> {
        let divisor = primes.fold(self.a, |all, p| all * Ends::small(p as i32));
        let size = if self.is_negative() { -self.value.low } else { self.value.low };
        let odd_part = (size.0 >> self.twos()) as u64;
        let quotient = odd_part.wrapping_mul(word::inverse(divisor.low.0 as u64));
        let rounded = self.value.rounded.abs() / divisor.rounded / (1u128 << self.twos()) as f64;
        // The two agree only if the division was exact and the quotient fits.
        (quotient % 2 == 1 && (quotient as f64 / rounded - 1.0).abs() < 1e-6).then_some(quotient)
    }
}
