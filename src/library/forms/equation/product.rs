//! A square discriminant: two linear factors multiply to n, so each is a divisor of n.

use super::solutions::Unlisted;
use super::solver::{Solver, Verdict};
use super::{EquationObstruction, Linear, Product};
use crate::library::arith::exact_sqrt;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::Point;
use crate::library::limits::{SORTED_BYTES, SORTED_ENTRIES};
use crate::library::primes::{Factorization, factor_with_hints};
use crate::library::squares::fits;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, Zero};
use std::collections::HashMap;

impl Solver<'_> {
    pub fn product(&mut self, product: &Product) -> Verdict {
        let has_solution = if product.n.is_zero() {
            self.crossing_lines(product)?
        } else {
            self.divisors(product)?
        };
        Ok((!has_solution).then(|| EquationObstruction::Product(product.n.clone())))
    }

    /// A product is 0 where either factor is.
    fn crossing_lines(&mut self, product: &Product) -> Result<bool, Error> {
        let mut lines = Vec::new();
        for Linear { a, b, c } in &product.factors {
            // A common factor of a and b does not divide c, and so keeps the sum from being 0.
            let u = Linear::primitive(a, b);
            if u.a == *a && u.b == *b {
                lines.push(self.line(&u, &-c)?);
            }
        }
        let crossing = product.point(&product.determinant(), &BigInt::ZERO, &BigInt::ZERO);
        if let (Some(Point { x, y }), [_, second]) = (crossing, &mut lines[..]) {
            (second.x[0], second.y[0], second.skips_zero) = (x, y, true);
        }
        let has_solution = !lines.is_empty();
        self.found.rule.families.extend(lines);
        Ok(has_solution)
    }

    fn divisors(&mut self, product: &Product) -> Result<bool, Error> {
        let constants = product.factors.iter().map(|factor| factor.c.magnitude().clone());
        let hints: Vec<_> = self.hints.iter().cloned().chain(constants).collect();
        let factors = factor_with_hints(product.n.magnitude(), &hints, self.control);
        if !factors.is_complete() {
            return Err(Error::Stopped);
        }
        self.found.has_probable_prime |= factors.has_probable_prime();
        let count: BigUint = factors.factors().iter().map(|factor| factor.exponent + 1).product();
        if !fits(&(count * 2u32), factors.n(), SORTED_BYTES) {
            let unlisted = product.counted(&factors, self.control)?;
            let has_solution = !unlisted.all.is_zero();
            self.found.unlisted.extend(has_solution.then_some(unlisted));
            return Ok(has_solution);
        }
        let divisors = all_divisors(&factors, self.control)?;
        let (determinant, sign) = (product.determinant(), product.n.signum());
        let before = self.found.rule.points.len();
        for (index, (u, v)) in divisors.iter().zip(divisors.iter().rev()).enumerate() {
            if index % 64 == 63 {
                self.control.check()?;
            }
            let v = v * &sign;
            self.found.rule.points.extend(product.point(&determinant, u, &v));
            self.found.rule.points.extend(product.point(&determinant, &-u, &-v));
        }
        Ok(self.found.rule.points.len() > before)
    }
}

impl Product {
    fn determinant(&self) -> BigInt {
        self.factors[0].determinant(&self.factors[1])
    }

    /// The point where the factors are u and v, if it is whole.
    fn point(&self, determinant: &BigInt, u: &BigInt, v: &BigInt) -> Option<Point> {
        let Point { x, y } = self.factors[0].cramer(&self.factors[1], u, v);
        let exactly = |value: BigInt| {
            let (quotient, rest) = value.div_rem(determinant);
            rest.is_zero().then_some(quotient)
        };
        Some(Point { x: exactly(x)?, y: exactly(y)? })
    }

    /// Whether a pair of divisors gives a whole point depends only on their residues modulo the
    /// determinant. So it is enough to tally the pairs by residue, one prime at a time.
    fn counted(&self, factors: &Factorization, control: &Control) -> Result<Unlisted, Error> {
        let determinant = self.determinant();
        let mut tally = HashMap::from([((BigInt::ONE, self.n.signum()), BigUint::ONE)]);
        let mut work = 0;
        for factor in factors.factors() {
            control.check()?;
            let length = factor.exponent as usize + 1;
            work += tally.len() * length * (1 + determinant.bits() as usize / 64);
            if work > SORTED_ENTRIES {
                return Err(Error::TooMany);
            }
            let p = BigInt::from(factor.value.clone()) % &determinant;
            let next_power = |power: &BigInt| Some(power * &p % &determinant);
            let powers: Vec<_> =
                std::iter::successors(Some(BigInt::ONE), next_power).take(length).collect();
            for ((u, v), count) in std::mem::take(&mut tally) {
                for (left, right) in powers.iter().zip(powers.iter().rev()) {
                    let residues = (&u * left % &determinant, &v * right % &determinant);
                    *tally.entry(residues).or_default() += &count;
                }
            }
        }
        let [above, below] = [1, -1].map(|sign| {
            let is_whole = |(u, v): &(BigInt, BigInt)| {
                self.point(&determinant, &(u * sign), &(v * sign)).is_some()
            };
            tally.iter().filter(|(pair, _)| is_whole(pair)).map(|(_, count)| count).sum::<BigUint>()
        });
        let all = &above + below;
        let positive = if self.only_positive_divisors_are_positive() {
            Some(above)
        } else {
            self.quadrant_of(&all)
        };
        Ok(Unlisted { limit: Error::TooMany, all, positive })
    }

    /// Whether it is (ax − c)(by − d) = n with c, d ≥ 0 and n ≥ cd, as 1/x + 1/y = 1/m is. One branch
    /// of that curve is all positive, and the other has no positive point.
    fn only_positive_divisors_are_positive(&self) -> bool {
        let [first, second] = &self.factors;
        first.b.is_zero()
            && second.a.is_zero()
            && !first.c.is_positive()
            && !second.c.is_positive()
            && self.n >= &first.c * &second.c
    }

    /// How many of `all` are positive, if it is (ax − by)(ax + by) = n.
    fn quadrant_of(&self, all: &BigUint) -> Option<BigUint> {
        let [first, second] = &self.factors;
        let is_mirrored = first.a == second.a && first.b == -&second.b;
        (is_mirrored && first.c.is_zero() && second.c.is_zero())
            .then(|| one_quadrant(all, &self.n, [&first.a * &second.a, &first.b * &second.b]))
    }
}

/// How many of `all` the solutions of Ax² + Cy² = n ≠ 0 are positive. Off the axes, each quadrant
/// has the same number.
pub fn one_quadrant(all: &BigUint, n: &BigInt, ends: [BigInt; 2]) -> BigUint {
    let meets_axis = |end: &&BigInt| {
        let (square, rest) = n.div_rem(end);
        rest.is_zero() && square.is_positive() && exact_sqrt(square.magnitude()).is_some()
    };
    (all - 2 * ends.iter().filter(meets_axis).count()) >> 2u8
}

/// The positive divisors, in an order whose reverse gives their cofactors.
fn all_divisors(factors: &Factorization, control: &Control) -> Result<Vec<BigInt>, Error> {
    let mut divisors = vec![BigInt::ONE];
    for factor in factors.factors() {
        let p = BigInt::from(factor.value.clone());
        for index in 0..divisors.len() * factor.exponent as usize {
            if index % 256 == 255 {
                control.check()?;
            }
            divisors.push(&divisors[index] * &p);
        }
    }
    Ok(divisors)
}
