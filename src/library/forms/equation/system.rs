//! Equations that must hold together, and points that must be left out.
//!
//! The solutions of a linear equation lie on a line, and along a line any other equation is a quadratic
//! in one unknown. Congruences are joined by the Chinese remainder theorem.

use super::order::by_size;
use super::solver::check_families;
use super::{Demand, Equation, EquationSolutions, Family, Rule, Unknowns};
use crate::library::arith::lehmer::gcd_with_cofactor;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::Point;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Zero;
use std::collections::{BTreeMap, HashMap};

const NO_LINE: Error = Error::Domain("two equations are solved together only if one is linear");
const TOO_MANY_ZEROS: Error = Error::Domain(
    "a denominator is 0 at infinitely many points of the curve; cancel the common factor first",
);

/// All the equations are in the same unknowns, and either all are congruences or none is.
pub struct System {
    /// There is at least one.
    pub equations: Vec<Equation>,
    /// A solution must solve none of these.
    pub forbidden: Vec<Equation>,
}

impl System {
    /// Only a single equation's answer has obstructions. Any other system may simply have no solution.
    pub fn solve(
        &self,
        demand: Option<&Demand>,
        control: &Control,
    ) -> Result<EquationSolutions, Error> {
        let mut equations = Vec::from_iter(&self.equations);
        equations.sort_by_key(|equation| !equation.is_linear());
        let is_alone = equations.len() == 1 && self.forbidden.is_empty();
        let mut found = equations[0].solve_for(demand.filter(|_| is_alone), control)?;
        for next in &equations[1..] {
            found = found.shared_with(next, control)?;
        }
        for forbidden in &self.forbidden {
            self.leave_out(forbidden, &mut found, control)?;
        }
        Ok(found)
    }

    fn leave_out(
        &self,
        forbidden: &Equation,
        found: &mut EquationSolutions,
        control: &Control,
    ) -> Result<(), Error> {
        if found.rule()?.is_finite() {
            found.rule.points.retain(|point| !forbidden.holds_at(point));
            return Ok(());
        }
        let mut zeros = forbidden.solve(control)?.rule()?.clone();
        for equation in &self.equations {
            zeros = zeros.shared_with(equation, control)?.ok_or(TOO_MANY_ZEROS)?;
        }
        if !zeros.is_finite() {
            return Err(TOO_MANY_ZEROS);
        }
        found.rule.left_out.extend(zeros.points);
        found.rule.left_out.sort_unstable();
        found.rule.left_out.dedup();
        Ok(())
    }
}

impl Equation {
    fn is_linear(&self) -> bool {
        self.terms[..3].iter().all(Zero::is_zero)
    }

    /// For each constant, the coefficients of t², t and 1 that the left side has along a line.
    pub(crate) fn along(&self, line: &Family) -> Vec<[BigInt; 3]> {
        let [before, start, after] = [-1, 0, 1].map(|t| self.terms_at(&line.at(&t.into())));
        let square: BigInt = (&after + &before) / 2 - &start;
        let linear: BigInt = (after - before) / 2;
        let polynomial = |constant| [square.clone(), linear.clone(), &start + constant];
        self.constants.iter().map(polynomial).collect()
    }
}

impl EquationSolutions {
    fn shared_with(self, other: &Equation, control: &Control) -> Result<Self, Error> {
        let mut has_probable_prime = self.has_probable_prime;
        let (rule, unknowns) = match (&self.unknowns, &other.unknowns) {
            (Unknowns::Residue(first), Unknowns::Residue(second)) => {
                let theirs = other.solve(control)?;
                has_probable_prime |= theirs.has_probable_prime;
                let families = shared_residues(self.rule()?, theirs.rule()?, control)?;
                (Rule { families, ..Rule::default() }, Unknowns::Residue(first.lcm(second)))
            }
            _ if self.rule.every_pair => {
                return Ok(Self { obstructions: Vec::new(), ..other.solve(control)? });
            }
            _ => (self.rule()?.shared_with(other, control)?.ok_or(NO_LINE)?, self.unknowns),
        };
        Ok(Self { has_probable_prime, ..Self::of_rule(rule, unknowns) })
    }
}

impl Rule {
    /// The part that also solves `other`, or `None` unless the rule has only points and lines.
    fn shared_with(&self, other: &Equation, control: &Control) -> Result<Option<Self>, Error> {
        let is_line = |family: &Family| family.x[2].is_zero() && family.y[2].is_zero();
        if self.every_pair || self.orbits.is_some() || !self.families.iter().all(is_line) {
            return Ok(None);
        }
        let mut shared = Self::default();
        shared.points.extend(self.points.iter().filter(|point| other.holds_at(point)).cloned());
        for line in &self.families {
            for polynomial in other.along(line) {
                let places = Equation::in_one_unknown(polynomial).solve(control)?.rule;
                if !places.is_finite() {
                    shared.families.push(line.clone());
                }
                let places = places.points.iter().map(|place| &place.x);
                let places = places.filter(|t| !(line.skips_zero && t.is_zero()));
                shared.points.extend(places.map(|t| line.at(t)));
            }
        }
        shared.points.sort_unstable_by(by_size);
        Ok(Some(shared))
    }
}

/// The roots of a congruence, under the period with which they repeat.
fn by_period(rule: &Rule) -> BTreeMap<&BigInt, Vec<&BigInt>> {
    let mut roots: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for Family { x: [root, period, _], .. } in &rule.families {
        roots.entry(period).or_default().push(root);
    }
    roots
}

/// Two roots have numbers in common just when they agree modulo the gcd of their periods.
fn shared_residues(ours: &Rule, theirs: &Rule, control: &Control) -> Result<Vec<Family>, Error> {
    let mut families = Vec::new();
    for (period, roots) in by_period(ours) {
        for (other_period, other_roots) in by_period(theirs) {
            let (common, inverse) = gcd_with_cofactor(
                period.mod_floor(other_period).magnitude(),
                other_period.magnitude(),
                control,
            )?;
            let (common, inverse) = (BigInt::from(common), BigInt::from(inverse));
            let turns = other_period / &common;
            let joint_period = period * &turns;
            let mut partners: HashMap<BigInt, Vec<&BigInt>> = HashMap::new();
            for root in other_roots {
                partners.entry(root % &common).or_default().push(root);
            }
            for &root in &roots {
                control.check()?;
                let partners = partners.get(&(root % &common)).map_or(&[][..], Vec::as_slice);
                let count = BigUint::from(families.len() + partners.len());
                check_families(&count, joint_period.bits())?;
                for &partner in partners {
                    let steps = ((partner - root) / &common * &inverse).mod_floor(&turns);
                    let start = Point::new(root + steps * period, 0);
                    families.push(Family::line(start, Point::new(joint_period.clone(), 0)));
                }
            }
        }
    }
    families.sort_unstable_by(|first, second| first.x.cmp(&second.x));
    Ok(families)
}
