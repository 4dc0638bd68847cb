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
const NO_ZEROS: Error = Error::Domain(
    "the solutions are infinitely many, and those at which a denominator is 0 or a '!=' fails cannot be told from the rest",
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
        if !self.forbidden.is_empty() {
            found.rule()?;
            self.leave_out_forbidden(&mut found.rule, control)?;
        }
        Ok(found)
    }

    fn leave_out_forbidden(&self, rule: &mut Rule, control: &Control) -> Result<(), Error> {
        // Along a family, a quadratic has at most degree four, so five zeros make it 0 everywhere.
        let is_forbidden = |family: &Family| {
            let covers =
                |forbidden: &Equation| (0..5).all(|t| forbidden.holds_at(&family.at(&t.into())));
            self.forbidden.iter().any(covers)
        };
        rule.families.retain(|family| !is_forbidden(family));
        if rule.is_finite() {
            rule.points
                .retain(|point| !self.forbidden.iter().any(|forbidden| forbidden.holds_at(point)));
            return Ok(());
        }
        let mut left_out = Vec::new();
        for forbidden in &self.forbidden {
            let zeros = match rule.shared_with(forbidden, control)? {
                Some(zeros) => zeros,
                None => self.zeros_on_the_curve(forbidden, control)?,
            };
            left_out.extend(zeros.points);
        }
        left_out.sort_unstable();
        left_out.dedup();
        rule.left_out = left_out;
        Ok(())
    }

    /// The solutions that also solve `forbidden`, found from the side of that equation.
    fn zeros_on_the_curve(&self, forbidden: &Equation, control: &Control) -> Result<Rule, Error> {
        let line =
            self.equations.iter().find_map(|equation| equation.line_through_crossings(forbidden));
        let mut zeros = line.as_ref().unwrap_or(forbidden).solve(control)?.rule()?.clone();
        for equation in &self.equations {
            zeros = zeros.shared_with(equation, control)?.ok_or(NO_ZEROS)?;
        }
        if zeros.is_finite() { Ok(zeros) } else { Err(NO_ZEROS) }
    }
}

impl Equation {
    fn is_linear(&self) -> bool {
        self.terms[..3].iter().all(Zero::is_zero)
    }

    /// If the terms of degree two are in proportion, a multiple of one equation less a multiple of the
    /// other is linear, and meets this curve just where the other curve does.
    fn line_through_crossings(&self, other: &Self) -> Option<Self> {
        let ([ours], [theirs]) = (&self.constants[..], &other.constants[..]) else { return None };
        let place = self.terms[..3].iter().position(|term| !term.is_zero())?;
        let combined = |ours: &BigInt, theirs: &BigInt| {
            theirs * &self.terms[place] - ours * &other.terms[place]
        };
        let terms = std::array::from_fn(|k| combined(&self.terms[k], &other.terms[k]));
        Some(Self { terms, constants: vec![combined(ours, theirs)], ..other.clone() })
            .filter(Self::is_linear)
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
