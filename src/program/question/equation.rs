//! An equation in two unknowns, and its solutions.

use super::solving::{Solved, solve};
use crate::library::control::{Control, Stopped};
use crate::library::error::Error;
use crate::library::forms::equation::{Reduction, Shape, small_modulus};
use crate::library::forms::{BinaryForm, EquationObstruction, FormRoot, Point, Region, Rule};
use crate::library::primes::Factorization;
use crate::program::input::TypedEquation;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use std::sync::Arc;

/// Of infinitely many solutions, these many are listed: the first count always, and the second
/// while they are short.
const FIRST_LISTED: [usize; 2] = [10, 60];
const SHORT_BITS: u64 = 64;

#[derive(Clone)]
pub struct Equation {
    typed: Arc<TypedEquation>,
    form: BinaryForm,
    is_plain: bool,
    answer: Option<Arc<Result<Answer, Error>>>,
}

struct Answer {
    solved: Solved,
    /// If there is no end to the solutions, the first of them, and the least positive one.
    first: Vec<Point>,
    root: Option<FormRoot>,
}

pub enum Solutions<'a> {
    /// They wait for the factors of n.
    Unknown,
    Refused(&'a Error),
    /// With the reason for each right side.
    None(&'a [EquationObstruction]),
    Found(&'a Rule),
}

fn is_positive(point: &Point) -> bool {
    point.x.is_positive() && point.y.is_positive()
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
        let solved = solve(&typed, control)?;
        let mut first: Vec<Point> = Vec::new();
        if !solved.solutions.rule()?.is_finite() {
            for point in solved.solutions.list(&Region::all(), control)?.take(FIRST_LISTED[1]) {
                if point.x.bits().max(point.y.bits()) > SHORT_BITS {
                    if first.len() >= FIRST_LISTED[0] {
                        break;
                    }
                    control.check()?;
                }
                first.push(point);
            }
            if !first.iter().any(is_positive) {
                first.extend(solved.solutions.list(&Region::all().positive(), control)?.next());
            }
        }
        let has_root = self.is_plain && !typed.right[0].is_negative();
        let root = has_root.then(|| self.form.root(factors, control).ok()).flatten();
        Ok(Answer { solved, first, root })
    }

    fn found(&self) -> Option<&Answer> {
        self.answer.as_deref()?.as_ref().ok()
    }

    pub fn typed(&self) -> &TypedEquation {
        &self.typed
    }

    pub fn letters(&self) -> [char; 2] {
        [self.typed.letters[0], self.typed.letters[1]]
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
            Some(Ok(Answer { solved, .. })) => match solved.solutions.rule() {
                Ok(rule) if solved.reasons.is_empty() => Solutions::Found(rule),
                _ => Solutions::None(&solved.reasons),
            },
        }
    }

    pub(super) fn refusal(&self) -> Option<&Error> {
        self.answer.as_deref()?.as_ref().err()
    }

    /// Whether it is known to have infinitely many solutions.
    pub fn is_endless(&self) -> bool {
        matches!(self.solutions(), Solutions::Found(rule) if !rule.is_finite())
    }

    /// The solutions to show, in order: all, or the first few and the least positive one.
    pub fn points(&self) -> &[Point] {
        match self.solutions() {
            Solutions::Found(rule) if rule.is_finite() => &rule.points,
            _ => self.found().map_or(&[], |answer| &answer.first),
        }
    }

    /// The place of the least positive solution, or else of the least.
    pub fn first_shown(&self) -> usize {
        self.points().iter().position(is_positive).unwrap_or(0)
    }

    /// The right side that a solution gives. With a ± there are two.
    pub fn value_at(&self, point: &Point) -> BigInt {
        let [.., d, e] = &self.typed.terms;
        self.form.value(point) + d * &point.x + e * &point.y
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
