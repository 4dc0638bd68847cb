//! Where a point lies along its ellipse or hyperbola, in floating point.
//!
//! The position of (x, y) is that of α = 2ax + by + y√D: its angle if D < 0, and otherwise ln|α| less
//! the mean of that and its conjugate's. So positions add when values are multiplied, and a change of
//! variables with a positive determinant moves them all by the same amount.

use super::quadratic::Quadratic;
use super::substitution::{Point, times};
use crate::library::arith::log2;
use num_bigint::BigInt;
use num_traits::Signed;
use std::f64::consts::LN_2;

impl Quadratic {
    /// The position of a point other than (0, 0). That of (1, 0) is 0, and ±(x, y) have the same.
    pub fn position(&self, discriminant: &BigInt, point: &Point) -> f64 {
        let whole = times(&self.a, &point.x) * 2 + times(&self.b, &point.y);
        let (of_whole, of_root) = (ln(&whole), ln(&point.y) + ln(discriminant) / 2.0);
        let size = if discriminant.is_negative() {
            (of_root - of_whole).exp().atan()
        } else {
            // Of α and its conjugate, one is a difference that may cancel. Their product does not.
            ln_of_sum(of_whole, of_root) - LN_2 - (ln(&self.a) + ln(&self.value(point))) / 2.0
        };
        if whole.is_negative() == point.y.is_negative() { size } else { -size }
    }

    /// For an indefinite form, the position at which its hyperbolas come nearest to (0, 0).
    pub fn vertex(&self, discriminant: &BigInt) -> f64 {
        let axis = self.position(discriminant, &Point::new(0, 1));
        let side = |sign: f64| ln_of_sum(ln(&self.a), ln(&self.c) + sign * 2.0 * axis);
        (side(1.0) - side(-1.0)) / 4.0
    }
}

/// ln|n|.
fn ln(n: &BigInt) -> f64 {
    log2(n.magnitude()) * LN_2
}

/// ln(u + v), from ln u and ln v.
fn ln_of_sum(first: f64, second: f64) -> f64 {
    first.max(second) + (-(first - second).abs()).exp().ln_1p()
}
