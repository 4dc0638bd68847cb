//! Sends each shape of equation to its method, and gathers what they find.

use super::modulus::small_modulus;
use super::order::by_size;
use super::solver::{Solver, Verdict};
use super::{
    Demand, Equation, EquationObstruction, EquationSolutions, Family, Reduction, Rule, Shape,
    Unknowns,
};
use crate::library::arith::{gcd, remove_factor};
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::Point;
use num_bigint::BigUint;
use num_traits::{Pow, Signed, Zero};

impl Equation {
    /// Finds every solution, or the reason that there is none.
    ///
    /// # Errors
    ///
    /// - [`Error::Stopped`] if `control` stops the work. No part of an answer is given.
    /// - [`Error::PeriodTooLong`] if a hyperbola's form has a period of over a million terms.
    /// - [`Error::TooMany`] if over 2²⁰ roots or divisors would have to be tried, and no formula
    ///   counts the solutions.
    /// - [`Error::OverLimit`] if the rule would need over 65,536 families or orbits, or a step that
    ///   is over the 100,000th power of the form's [automorph](crate::BinaryForm::automorph).
    /// - [`Error::Domain`] for a congruence modulo 0.
    pub fn solve(&self, control: &Control) -> Result<EquationSolutions, Error> {
        self.solve_for(None, control)
    }

    /// Solves as far as the demand needs. If work was spared, the answer has a tally.
    pub(crate) fn solve_for(
        &self,
        demand: Option<&Demand>,
        control: &Control,
    ) -> Result<EquationSolutions, Error> {
        let found = EquationSolutions::of_rule(Rule::default(), self.unknowns.clone());
        let demand = demand.filter(|_| self.constants.len() == 1);
        let mut solver = Solver { found, demand, hints: &self.hints, control };
        for reduction in self.reductions(control)? {
            let obstruction = solver.solve(&reduction)?;
            solver.found.obstructions.extend(obstruction);
        }
        let mut found = solver.found;
        if found.obstructions.len() < self.constants.len() {
            found.obstructions.clear();
        }
        found.rule.points.sort_unstable_by(by_size);
        if let Some(orbits) = &mut found.rule.orbits {
            orbits.starts.sort_unstable_by(by_size);
        }
        Ok(found)
    }
}

impl Solver<'_> {
    fn solve(&mut self, reduction: &Reduction) -> Verdict {
        use EquationObstruction::{Modulus, NoRealSolution};
        let Reduction { divisor, coefficients, shape } = reduction;
        // A modulus is looked for first, since it may spare the factoring.
        let modulus = || small_modulus(coefficients).map(|modulus| Ok(Some(Modulus(modulus))));
        let obstruction = match shape {
            Shape::Indivisible => return Ok(Some(Modulus(divisor.clone()))),
            Shape::Constant if coefficients[5].is_zero() => self.add_everything(),
            Shape::Constant => Some(NoRealSolution),
            Shape::Lines { u, polynomial } => self.lines(u, polynomial)?,
            Shape::Congruence { polynomial, modulus } => self.congruence(polynomial, modulus)?,
            Shape::Parabola(parabola) => modulus().unwrap_or_else(|| self.parabola(parabola))?,
            Shape::Product(product) => modulus().unwrap_or_else(|| self.product(product))?,
            Shape::Centred(centred) => {
                if centred.form.is_definite()
                    && (&centred.n * coefficients[0].signum()).is_negative()
                {
                    return Ok(Some(NoRealSolution));
                }
                match modulus() {
                    Some(verdict) => verdict?,
                    None if self.search_small_box(coefficients, centred)? => None,
                    None => self.centred(centred)?,
                }
            }
        };
        Ok(match obstruction {
            Some(Modulus(modulus)) => Some(Modulus(before_dividing(modulus, divisor))),
            other => other,
        })
    }

    /// Adds the solutions of 0 = 0, which every value fits.
    fn add_everything(&mut self) -> Option<EquationObstruction> {
        if self.found.unknowns == Unknowns::Two {
            self.found.rule.every_pair = true;
        } else {
            self.found.rule.families.push(Family::line(Point::new(0, 0), Point::new(1, 0)));
        }
        None
    }
}

/// Given a modulus that rules out the equation divided by `divisor`, finds one that rules out the
/// equation itself.
fn before_dividing(modulus: BigUint, divisor: &BigUint) -> BigUint {
    let (mut larger, mut rest) = (modulus.clone(), divisor.clone());
    loop {
        let common = gcd(&rest, &modulus);
        if common == BigUint::ONE {
            return larger;
        }
        larger *= Pow::pow(&common, remove_factor(&mut rest, &common));
    }
}
