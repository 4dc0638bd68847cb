//! Any quadratic equation in two unknowns. A change of variables gives it one of a few shapes, and
//! each shape is solved by a form, by divisors, by square roots modulo n, or by Euclid.

mod centred;
mod modulus;
mod order;
mod parabola;
mod product;
mod region;
mod rings;
mod rule;
mod sample;
mod sequence;
mod shape;
mod solutions;
mod solve;
mod solver;
mod system;
#[cfg(test)]
mod system_tests;
#[cfg(test)]
mod tests;

pub use modulus::{small_moduli, small_modulus};
pub use order::SolutionList;
pub use region::{Interval, Region};
pub use rule::{Family, Orbits, Rule};
pub use sample::{Demand, Tally};
pub use shape::{Centred, Linear, Parabola, Product, Reduction, Shape};
pub use solutions::{EquationObstruction, EquationSolutions};
pub use system::System;

use super::Point;
use super::substitution::times;
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

/// Ax² + Bxy + Cy² + Dx + Ey + F = 0, to be solved in integers. Any coefficient may be 0.
///
/// ```
/// use brillhart::{Control, Equation, Point, Region};
///
/// // x² + x = 2y²: which triangular numbers are squares?
/// let control = Control::new();
/// let solutions = Equation::new([1, 0, -2, 1, 0, 0]).solve(&control)?;
/// let first = solutions.list(&Region::all().positive(), &control)?.take(3);
/// assert!(first.eq([Point::new(1, 1), Point::new(8, 6), Point::new(49, 35)]));
///
/// // There are infinitely many, and 18 of them have no unknown above 700 in size.
/// assert_eq!(solutions.count(&Region::all(), &control)?, None);
/// assert_eq!(solutions.count(&Region::all().within(700u32), &control)?, Some(18u32.into()));
/// # Ok::<(), brillhart::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Equation {
    /// A, B, C, D and E.
    terms: [BigInt; 5],
    /// F, and any others that may stand for it. No two have a solution in common.
    constants: Vec<BigInt>,
    unknowns: Unknowns,
    hints: Vec<BigUint>,
}

/// What a solution consists of.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Unknowns {
    Two,
    One,
    /// One, which is a residue modulo this.
    Residue(BigUint),
}

impl Equation {
    /// The equation with the coefficients A, B, C, D, E and F.
    pub fn new(coefficients: [impl Into<BigInt>; 6]) -> Self {
        let [terms @ .., constant] = coefficients.map(Into::into);
        Self { terms, constants: vec![constant], unknowns: Unknowns::Two, hints: Vec::new() }
    }

    /// ax² + bx + c = 0. Each solution is given as the point (x, 0).
    pub fn in_one_unknown(coefficients: [impl Into<BigInt>; 3]) -> Self {
        let [a, b, c] = coefficients.map(Into::into);
        let equation = Self::new([a, BigInt::ZERO, BigInt::ZERO, b, BigInt::ZERO, c]);
        Self { unknowns: Unknowns::One, ..equation }
    }

    /// ax² + bx + c ≡ 0 mod n. The solutions are the points (x, 0) with 0 ≤ x < n.
    ///
    /// ```
    /// use brillhart::{Control, Equation, Region};
    ///
    /// let control = Control::new();
    /// let solutions = Equation::congruence([1, 1, 1], 91u32).solve(&control)?;
    /// let residues = solutions.list(&Region::all(), &control)?.map(|point| point.x);
    /// assert!(residues.eq([9, 16, 74, 81].map(Into::into)));
    /// # Ok::<(), brillhart::Error>(())
    /// ```
    pub fn congruence(coefficients: [impl Into<BigInt>; 3], n: impl Into<BigUint>) -> Self {
        Self { unknowns: Unknowns::Residue(n.into()), ..Self::in_one_unknown(coefficients) }
    }

    /// Also takes the solutions that have `constant` in the place of F, as in x² − 5y² = ±4.
    #[must_use]
    pub fn or_constant(mut self, constant: impl Into<BigInt>) -> Self {
        let constant = constant.into();
        if !self.constants.iter().any(|known| self.vanishes(&(known - &constant))) {
            self.constants.push(constant);
        }
        self
    }

    /// Numbers that may share a factor with whatever has to be factored, as for
    /// [`factor_with_hints`](crate::factor_with_hints).
    #[must_use]
    pub fn with_hints(mut self, hints: impl IntoIterator<Item = BigUint>) -> Self {
        self.hints.extend(hints);
        self
    }

    /// Whether the point is a solution. A congruence holds at any x with the right residue.
    pub fn holds_at(&self, point: &Point) -> bool {
        let value = self.terms_at(point);
        self.constants.iter().any(|constant| self.vanishes(&(&value + constant)))
    }

    /// The value of the left side without its constant.
    fn terms_at(&self, Point { x, y }: &Point) -> BigInt {
        let [a, b, c, d, e] = &self.terms;
        times(&(times(a, x) + times(b, y) + d), x) + times(&(times(c, y) + e), y)
    }

    fn vanishes(&self, value: &BigInt) -> bool {
        match &self.unknowns {
            Unknowns::Residue(n) if !n.is_zero() => (value.magnitude() % n).is_zero(),
            _ => value.is_zero(),
        }
    }
}
