//! The equations whose solutions are polynomials in t: lines, parabolas and congruences.

use super::solutions::Unlisted;
use super::solver::{Solver, Verdict, check_families};
use super::{EquationObstruction, Family, Linear, Parabola, Unknowns};
use crate::library::arith::exact_sqrt;
use crate::library::error::Error;
use crate::library::forms::Point;
use crate::library::forms::quadratic::Quadratic;
use crate::library::squares::Choices;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, Zero};

impl Solver<'_> {
    /// au² + bu + c = 0, where a and b have no common factor.
    pub fn lines(&mut self, u: &Linear, polynomial: &[BigInt; 3]) -> Verdict {
        let roots = match whole_roots(&quadratic(polynomial)) {
            Ok(roots) => roots,
            Err(obstruction) => return Ok(Some(obstruction)),
        };
        for root in roots {
            if self.found.unknowns == Unknowns::Two {
                let line = self.line(u, &root)?;
                self.found.rule.families.push(line);
            } else {
                self.found.rule.points.push(Point::new(root, 0));
            }
        }
        Ok(None)
    }

    /// The points where a primitive u has this value, with t = 0 at the nearest to (0, 0).
    pub fn line(&self, u: &Linear, value: &BigInt) -> Result<Family, Error> {
        let v = u.complement(self.control)?;
        let Point { x, y } = u.cramer(&v, &(value * u.determinant(&v)), &BigInt::ZERO);
        let direction = Point { x: u.b.clone(), y: -&u.a }.facing_right();
        let length = &u.a * &u.a + &u.b * &u.b;
        let along: BigInt = (&x * &direction.x + &y * &direction.y) * 2 + &length;
        let steps = along.div_floor(&(length * 2));
        let start = Point { x: x - &steps * &direction.x, y: y - steps * &direction.y };
        Ok(Family::line(start, direction))
    }

    pub fn congruence(&mut self, polynomial: &[BigInt; 3], n: &BigUint) -> Verdict {
        if n.is_zero() {
            return Err(Error::Domain("0 is no modulus"));
        }
        let roots = match self.roots(polynomial, n)? {
            Ok(roots) => roots,
            Err(modulus) => return Ok(Some(EquationObstruction::Modulus(modulus))),
        };
        if let Err(limit) = check_families(&roots.count(), n.bits()) {
            let all = n / &roots.modulus * roots.count();
            let zero_is_a_root = (polynomial[2].magnitude() % n).is_zero();
            let positive = Some(&all - u32::from(zero_is_a_root));
            self.found.unlisted.push(Unlisted { limit, all, positive });
            return Ok(None);
        }
        let direction = Point::new(roots.modulus.clone(), 0);
        let line = |root| Family::line(Point::new(root, 0), direction.clone());
        self.found.rule.families.extend(rising(&roots).into_iter().map(line));
        Ok(None)
    }

    /// Each root of the polynomial modulo the step gives a family u = root + period·t.
    pub fn parabola(&mut self, Parabola { u, v, polynomial, step }: &Parabola) -> Verdict {
        let roots = match self.roots(polynomial, step.magnitude())? {
            Ok(roots) => roots,
            Err(modulus) => return Ok(Some(EquationObstruction::Modulus(modulus))),
        };
        let [a, b, c] = polynomial;
        let mut period = BigInt::from(roots.modulus.clone());
        // A v such as t(t + 1)/2 is whole with halves in it. Even and odd t, taken apart, have none.
        let has_halves = !(a * &period * &period % step).is_zero();
        let size = [a, b, c, step, step, &u.a, &u.b].map(BigInt::bits).iter().sum();
        check_families(&(roots.count() << u8::from(has_halves)), size)?;
        let mut starts = rising(&roots);
        if has_halves {
            starts.extend(starts.clone().into_iter().map(|root| root + &period));
            period *= 2;
        }
        let sign = u.determinant(v);
        let point =
            |at_u: BigInt, value: BigInt| u.cramer(v, &(at_u * &sign), &(-value / step * &sign));
        let square = point(BigInt::ZERO, a * &period * &period);
        for root in starts {
            self.control.check()?;
            let linear = point(period.clone(), (a * &root * 2 + b) * &period);
            let constant = point(root.clone(), (a * &root + b) * root + c);
            self.found.rule.families.push(Family {
                x: [constant.x, linear.x, square.x.clone()],
                y: [constant.y, linear.y, square.y.clone()],
                skips_zero: false,
            });
        }
        Ok(None)
    }

    fn roots(
        &mut self,
        polynomial: &[BigInt; 3],
        n: &BigUint,
    ) -> Result<Result<Choices, BigUint>, Error> {
        let residues = quadratic(polynomial).roots_modulo(n, self.hints, self.control)?;
        self.found.has_probable_prime |= residues.has_probable_prime;
        Ok(residues.found)
    }
}

fn quadratic(polynomial: &[BigInt; 3]) -> Quadratic {
    let [a, b, c] = polynomial.clone();
    Quadratic { a, b, c }
}

fn rising(roots: &Choices) -> Vec<BigInt> {
    let mut roots: Vec<_> = roots.iter().map(BigInt::from).collect();
    roots.sort_unstable();
    roots
}

/// The integer roots, rising, of a polynomial whose a and b have no common factor.
pub(super) fn whole_roots(polynomial: &Quadratic) -> Result<Vec<BigInt>, EquationObstruction> {
    let Quadratic { a, b, c } = polynomial;
    if a.is_zero() {
        return Ok(vec![-c / b]);
    }
    let discriminant = polynomial.discriminant();
    if discriminant.is_negative() {
        return Err(EquationObstruction::NoRealSolution);
    }
    let Some(root) = exact_sqrt(discriminant.magnitude()).map(BigInt::from) else {
        return Err(EquationObstruction::Irrational(discriminant.into_parts().1));
    };
    let quotients = [-b - &root, root - b].map(|numerator| numerator.div_rem(&(a * 2)));
    let mut roots: Vec<_> =
        quotients.into_iter().filter(|(_, rest)| rest.is_zero()).map(|(root, _)| root).collect();
    roots.sort_unstable();
    roots.dedup();
    if roots.is_empty() { Err(EquationObstruction::Fractions) } else { Ok(roots) }
}
