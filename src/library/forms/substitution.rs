//! Points of the integer lattice, and linear changes of variable.

use crate::library::arith::product;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

/// A pair of integers. They sort by x, then y.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point {
    /// The first.
    pub x: BigInt,
    /// The second.
    pub y: BigInt,
}

impl Point {
    /// The point (x, y).
    pub fn new(x: impl Into<BigInt>, y: impl Into<BigInt>) -> Self {
        Self { x: x.into(), y: y.into() }
    }

    /// Whether gcd(x, y) = 1.
    pub fn is_primitive(&self) -> bool {
        crate::library::arith::gcd(self.x.magnitude(), self.y.magnitude())
            == num_bigint::BigUint::ONE
    }

    /// Of ±(x, y), the one whose first non-zero part is positive.
    pub(super) fn facing_right(self) -> Self {
        if self.x.is_negative() || (self.x.is_zero() && self.y.is_negative()) {
            Self { x: -self.x, y: -self.y }
        } else {
            self
        }
    }
}

/// The matrix [[p, q], [r, s]], which takes (x, y) to (px + qy, rx + sy).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Substitution {
    /// [[p, q], [r, s]].
    pub rows: [[BigInt; 2]; 2],
}

impl Substitution {
    pub(super) const IDENTITY: Self =
        Self { rows: [[BigInt::ONE, BigInt::ZERO], [BigInt::ZERO, BigInt::ONE]] };

    /// Where it takes a point.
    pub fn apply(&self, point: &Point) -> Point {
        let [x, y] = self.rows.each_ref().map(|[p, q]| times(p, &point.x) + times(q, &point.y));
        Point { x, y }
    }

    /// [[s, −q], [−r, p]], which undoes a substitution of determinant 1.
    #[must_use]
    pub fn inverse(&self) -> Self {
        let [[p, q], [r, s]] = &self.rows;
        Self { rows: [[s.clone(), -q], [-r, p.clone()]] }
    }

    pub(super) fn from_columns(first: Point, second: Point) -> Self {
        Self { rows: [[first.x, second.x], [first.y, second.y]] }
    }

    pub(super) fn columns(&self) -> [Point; 2] {
        [0, 1].map(|k| Point { x: self.rows[0][k].clone(), y: self.rows[1][k].clone() })
    }

    /// The matrix product: making this change of variable in a form, and then `next`.
    pub(super) fn then(&self, next: &Self) -> Self {
        let [first, second] = next.columns().map(|column| self.apply(&column));
        Self::from_columns(first, second)
    }

    /// The substitution made `exponent` times over.
    pub(super) fn power(&self, exponent: u64) -> Self {
        let Some(top) = exponent.checked_ilog2() else { return Self::IDENTITY };
        (0..top).rev().fold(self.clone(), |power, bit| {
            let square = power.then(&power);
            if exponent >> bit & 1 == 1 { square.then(self) } else { square }
        })
    }

    pub(super) fn trace(&self) -> BigInt {
        &self.rows[0][0] + &self.rows[1][1]
    }
}

/// a·b, quickly at any size.
pub(super) fn times(a: &BigInt, b: &BigInt) -> BigInt {
    BigInt::from_biguint(a.sign() * b.sign(), product(a.magnitude(), b.magnitude()))
}
