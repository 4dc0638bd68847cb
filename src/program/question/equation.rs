//! An equation, a congruence or a system, and its solutions.

use super::solving::{Solved, solve};
use crate::library::control::{Control, Stopped};
use crate::library::error::Error;
use crate::library::forms::equation::{Demand, Reduction, Shape, small_modulus};
use crate::library::forms::{
    BinaryForm, EquationObstruction, EquationSolutions, FormRoot, Point, Region, Rule,
};
use crate::library::primes::Factorization;
use crate::program::input::TypedEquation;
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, Zero};
use std::sync::Arc;

/// Of infinitely many solutions, these many are listed: the first count always, and the second
/// while they are short.
const FIRST_LISTED: [usize; 2] = [10, 60];
const SHORT_BITS: u64 = 64;
/// A list of very long solutions ends sooner, since each frame has to shorten all that it shows.
const LIST_BITS: u64 = 1 << 22;
/// Of a finite list that the rule does not hold whole, these many are listed.
const MOST_LISTED: usize = 100;

#[derive(Clone)]
pub struct Equation {
    typed: Arc<TypedEquation>,
    form: BinaryForm,
    is_plain: bool,
    answer: Option<Arc<Result<Answer, Error>>>,
}

struct Answer {
    solved: Solved,
    /// The first solutions and the least positive one, unless the rule lists just those to show.
    first: Option<Vec<Point>>,
    /// The count is missing if there are infinitely many.
    count: Option<BigUint>,
    root: Option<FormRoot>,
}

pub enum Solutions<'a> {
    /// They wait for the factors of n.
    Unknown,
    Refused(&'a Error),
    /// With the reason for each right side, unless it is the conditions that leave none.
    None(&'a [EquationObstruction]),
    Found(&'a Rule),
}

fn is_positive(point: &Point) -> bool {
    point.x.is_positive() && point.y.is_positive()
}

/// The first solutions in a region, and the least positive one.
fn first_of(
    all: &EquationSolutions,
    region: Region,
    is_finite: bool,
    control: &Control,
) -> Result<Vec<Point>, Error> {
    let mut first: Vec<Point> = Vec::new();
    for point in
        all.list(&region, control)?.take(if is_finite { MOST_LISTED } else { FIRST_LISTED[1] })
    {
        let bits = point.x.bits().max(point.y.bits());
        if bits > SHORT_BITS {
            let most = if is_finite { MOST_LISTED } else { FIRST_LISTED[0] };
            if first.len() >= most || (first.len() >= 2 && first.len() as u64 * bits > LIST_BITS) {
                break;
            }
            control.check()?;
        }
        first.push(point);
    }
    if !first.iter().any(is_positive) {
        let least = all.list(&region.positive(), control)?.next();
        first.extend(least.filter(|point| !first.contains(point)));
    }
    Ok(first)
}

impl Equation {
    pub(super) fn new(typed: TypedEquation) -> Self {
        let is_plain = typed.right.len() == 1 && typed.plain_form().is_some();
        Self { form: typed.quadratic_part(), typed: typed.into(), is_plain, answer: None }
    }

    pub(super) fn unsolved(&self) -> Self {
        Self { answer: None, ..self.clone() }
    }

    /// The subject's n: the number whose factors the solutions wait for, or 1 if there is none.
    pub(super) fn number_to_factor(&self, control: &Control) -> Result<BigInt, Stopped> {
        if self.is_plain {
            return Ok(self.typed.right[0].clone());
        }
        if !self.has_curve() || self.typed.parts().count() > 1 {
            return Ok(BigInt::ONE);
        }
        let reductions = self.typed.equation().reductions(control)?;
        let number = |Reduction { coefficients, shape, .. }| match shape {
            _ if small_modulus(&coefficients).is_some() => None,
            Shape::Centred(centred) => Some(centred.n),
            Shape::Product(product) => Some(product.n),
            Shape::Parabola(parabola) => Some(parabola.step.abs()),
            Shape::Constant
            | Shape::Indivisible
            | Shape::Lines { .. }
            | Shape::Congruence { .. } => None,
        };
        Ok(reductions.into_iter().filter_map(number).find(|n| !n.is_zero()).unwrap_or(BigInt::ONE))
    }

    /// `factors` are those of the subject's n, without its sign.
    pub(super) fn solved(&self, factors: &Factorization, control: &Control) -> Result<Self, Error> {
        match self.answer(factors, control) {
            Err(error @ (Error::Stopped | Error::Incomplete)) => Err(error),
            answer => Ok(Self { answer: Some(answer.into()), ..self.clone() }),
        }
    }

    fn answer(&self, factors: &Factorization, control: &Control) -> Result<Answer, Error> {
        let mut typed = TypedEquation::clone(&self.typed);
        typed.hints.extend(factors.factors().iter().map(|factor| factor.value.clone()));
        let region = typed.narrowed(Region::all());
        let demand = Demand {
            region: region.clone(),
            most: Some(MOST_LISTED),
            needs_rule: true,
            needs_finiteness: true,
        };
        let solved = solve(&typed, Some(&demand), control)?;
        let all = &solved.solutions;
        let count = match &all.tally {
            Some(tally) => tally.count.clone(),
            None => all.count(&region, control)?,
        };
        let is_listed =
            all.rule()?.is_finite() && all.tally.is_none() && !typed.conditions.has_bounds();
        let first =
            (!is_listed).then(|| first_of(all, region, count.is_some(), control)).transpose()?;
        let has_root = self.is_plain && !typed.right[0].is_negative();
        let root = has_root.then(|| self.form.root(factors, control).ok()).flatten();
        Ok(Answer { solved, first, count, root })
    }

    fn found(&self) -> Option<&Answer> {
        self.answer.as_deref()?.as_ref().ok()
    }

    pub fn typed(&self) -> &TypedEquation {
        &self.typed
    }

    /// Only an equation in two unknowns has a curve.
    pub fn has_curve(&self) -> bool {
        self.typed.letters.len() == 2
    }

    /// A single unknown is given twice.
    pub fn letters(&self) -> [char; 2] {
        [self.typed.letters[0], self.typed.letters[usize::from(self.has_curve())]]
    }

    /// The terms of degree two.
    pub fn form(&self) -> &BinaryForm {
        &self.form
    }

    /// Whether it is that form = n, with no square discriminant. Only then is the subject's n its
    /// right side.
    pub fn is_plain(&self) -> bool {
        self.is_plain
    }

    pub fn solved_in_full(&self) -> Option<&Solved> {
        Some(&self.found()?.solved)
    }

    pub fn solutions(&self) -> Solutions<'_> {
        match self.answer.as_deref() {
            None => Solutions::Unknown,
            Some(Err(error)) => Solutions::Refused(error),
            Some(Ok(Answer { solved, count, .. })) => match solved.solutions.rule() {
                Ok(rule) if *count != Some(BigUint::ZERO) => Solutions::Found(rule),
                _ => Solutions::None(&solved.reasons),
            },
        }
    }

    pub(super) fn refusal(&self) -> Option<&Error> {
        self.answer.as_deref()?.as_ref().err()
    }

    /// Whether it is known to have infinitely many solutions.
    pub fn is_endless(&self) -> bool {
        self.found().is_some_and(|answer| answer.count.is_none())
    }

    /// The number of solutions, if it is known and finite. Not all of them need be among the points.
    pub fn count(&self) -> Option<&BigUint> {
        self.found()?.count.as_ref()
    }

    /// The solutions to show, in order: all, or the first few and the least positive one.
    pub fn points(&self) -> &[Point] {
        match (self.found().and_then(|answer| answer.first.as_ref()), self.solutions()) {
            (Some(first), _) => first,
            (None, Solutions::Found(rule)) => &rule.points,
            (None, _) => &[],
        }
    }

    /// The length of the longest number among the solutions to show and the step between them.
    pub fn longest_bits(&self) -> u64 {
        let step = match self.solutions() {
            Solutions::Found(rule) => rule.orbits.as_ref().map(|orbits| &orbits.matrix.rows[1][0]),
            _ => None,
        };
        let last = self.points().last().into_iter().flat_map(|point| [&point.x, &point.y]);
        last.chain(step).chain(&self.typed.terms).map(BigInt::bits).max().unwrap_or(0)
    }

    /// The place of the least positive solution, or else of the least.
    pub fn first_shown(&self) -> usize {
        let is_wanted = |point: &Point| {
            if self.has_curve() { is_positive(point) } else { point.x.is_positive() }
        };
        self.points().iter().position(is_wanted).unwrap_or(0)
    }

    /// The a that belongs to a plain form, or why none does. Only a positive n can have one.
    pub fn root(&self) -> Option<&FormRoot> {
        self.found()?.root.as_ref()
    }

    /// Whether it is x² − N·y² = ±1, which √N answers and the run on n does not.
    pub fn is_pell(&self) -> bool {
        let [a, b, c] = self.form.coefficients();
        let is_unit = self.typed.right[0].magnitude().is_one();
        self.is_plain && a.is_one() && b.is_zero() && c.is_negative() && is_unit
    }
}
