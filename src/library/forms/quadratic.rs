//! The three coefficients of a form, and the algebra on them.

use super::substitution::{Point, Substitution, times};
use crate::library::arith::gcd;
use num_bigint::{BigInt, BigUint};

/// ax² + bxy + cy².
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Quadratic {
    pub a: BigInt,
    pub b: BigInt,
    pub c: BigInt,
}

impl Quadratic {
    pub fn discriminant(&self) -> BigInt {
        times(&self.b, &self.b) - times(&self.a, &self.c) * 4
    }

    pub fn value(&self, Point { x, y }: &Point) -> BigInt {
        times(&(times(&self.a, x) + times(&self.b, y)), x) + times(&self.c, &times(y, y))
    }

    /// The greatest common divisor of the coefficients.
    pub fn content(&self) -> BigUint {
        gcd(&gcd(self.a.magnitude(), self.b.magnitude()), self.c.magnitude())
    }

    /// Each coefficient over a common divisor of them.
    pub fn divided(&self, divisor: &BigInt) -> Self {
        Self { a: &self.a / divisor, b: &self.b / divisor, c: &self.c / divisor }
    }

    /// The form whose value at a point is this one's at the point's image.
    pub fn after(&self, substitution: &Substitution) -> Self {
        let gradient =
            Substitution { rows: [[&self.a * 2, self.b.clone()], [self.b.clone(), &self.c * 2]] };
        let dot = |u: &Point, v: &Point| times(&u.x, &v.x) + times(&u.y, &v.y);
        let [first, second] = substitution.columns();
        let at_first = gradient.apply(&first);
        Self {
            a: dot(&at_first, &first) >> 1,
            b: dot(&at_first, &second),
            c: dot(&gradient.apply(&second), &second) >> 1,
        }
    }

    /// The substitution that leaves the form as it is, for a solution of t² − D·u² = 4.
    pub fn automorph(&self, t: &BigInt, u: &BigInt) -> Substitution {
        let bu = times(&self.b, u);
        let rows = [[(t - &bu) >> 1, -times(&self.c, u)], [times(&self.a, u), (t + bu) >> 1]];
        Substitution { rows }
    }

    /// Puts (−y, x + shift·y) for (x, y), which gives the neighbouring form (c, 2c·shift − b, …).
    pub fn turn(&mut self, shift: &BigInt) {
        let moved = &self.c * shift;
        let halfway = &moved - &self.b;
        self.a += &halfway * shift;
        self.b = halfway + moved;
        std::mem::swap(&mut self.a, &mut self.c);
    }
}
