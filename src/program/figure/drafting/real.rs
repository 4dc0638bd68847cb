//! Numbers of any size, to the precision that a drawing needs.

use crate::library::arith::log2;
use crate::library::forms::Point;
use crate::library::paper::Row;
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;
use std::ops::{Add, Div, Mul, Neg};

/// A sign and a logarithm, since a number of 100,000 digits is far beyond a float.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Real {
    is_negative: bool,
    /// To base 2, and −∞ for 0.
    pub log: f64,
}

impl Real {
    pub const ZERO: Self = Self::power_of_two(f64::NEG_INFINITY);

    pub const fn power_of_two(log: f64) -> Self {
        Self { is_negative: false, log }
    }

    /// The square root of its size.
    pub fn root(self) -> Self {
        Self::power_of_two(self.log / 2.0)
    }

    /// Its value divided by 2 to the power `shift`.
    pub fn over(self, shift: f64) -> f64 {
        let size = if self.log.is_finite() { (self.log - shift).exp2() } else { 0.0 };
        if self.is_negative { -size } else { size }
    }
}

impl From<f64> for Real {
    fn from(value: f64) -> Self {
        Self { is_negative: value < 0.0, log: value.abs().log2() }
    }
}

impl From<&BigUint> for Real {
    fn from(value: &BigUint) -> Self {
        Self::power_of_two(log2(value))
    }
}

impl From<&BigInt> for Real {
    fn from(value: &BigInt) -> Self {
        Self { is_negative: value.is_negative(), log: log2(value.magnitude()) }
    }
}

impl Neg for Real {
    type Output = Self;

    fn neg(self) -> Self {
        Self { is_negative: !self.is_negative, ..self }
    }
}

impl Add for Real {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let shift = self.log.max(other.log);
        Self::from(self.over(shift) + other.over(shift)) * Self::power_of_two(shift)
    }
}

impl Mul for Real {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self { is_negative: self.is_negative != other.is_negative, log: self.log + other.log }
    }
}

impl Div for Real {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        Self { is_negative: self.is_negative != other.is_negative, log: self.log - other.log }
    }
}

/// A point of the mathematical plane, whose y runs up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair(pub Real, pub Real);

impl Pair {
    pub const ORIGIN: Self = Self(Real::ZERO, Real::ZERO);

    /// The corners of the rectangle round the origin that has this one.
    pub fn with_all_signs(self) -> [Self; 4] {
        [self, Self(-self.0, self.1), -self, Self(self.0, -self.1)]
    }
}

impl From<&Point> for Pair {
    fn from(point: &Point) -> Self {
        Self((&point.x).into(), (&point.y).into())
    }
}

impl From<&Row> for Pair {
    fn from(row: &Row) -> Self {
        Self((&row.r).into(), (&row.y).into())
    }
}

impl Neg for Pair {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0, -self.1)
    }
}

impl Add for Pair {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl<Factor: Into<Real>> Mul<Factor> for Pair {
    type Output = Self;

    fn mul(self, factor: Factor) -> Self {
        let factor = factor.into();
        Self(self.0 * factor, self.1 * factor)
    }
}
