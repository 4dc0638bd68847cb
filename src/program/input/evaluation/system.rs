//! Sorts the relations of an input into equations, bounds and things that must not be 0, and refuses
//! the systems that are not solved.

use super::equation::{Difference, Sides};
use super::estimate::outer_limit;
use super::polynomial::{Polynomial, too_high};
use crate::library::arith::has_more_digits;
use crate::library::control::Control;
use crate::library::limits::DIGITS;
use crate::program::input::equation::{Conditions, TypedEquation};
use crate::program::input::program::{Comparison, Relation, Relations};
use crate::program::input::reading::{Note, ReadError, bad};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

const NO_BOUND: &str = "a bound compares one unknown with a number, as in x > 0 or 0 <= y < 50";
const MOST_RELATIONS: usize = 1000;

pub fn of(
    Relations { letters, all }: &Relations,
    notes: &mut Vec<Note>,
    control: &Control,
) -> Result<TypedEquation, ReadError> {
    if all.len() > MOST_RELATIONS {
        return bad(1, format!("over the limit of {MOST_RELATIONS} relations in one system"));
    }
    let mut sorter = Sorter { letters, conditions: Conditions::default(), notes, control };
    for relation in all {
        sorter.add(relation, all.len() == 1)?;
    }
    let mut conditions = sorter.conditions;
    if let Some(refusal) = refusal(&conditions) {
        return bad(1, refusal);
    }
    let hints =
        conditions.others.iter_mut().flat_map(|part| std::mem::take(&mut part.hints)).collect();
    let first = conditions.others.remove(0);
    Ok(TypedEquation { hints, conditions, ..first })
}

/// Why a system is not solved, if it is not. All its equations are in `others` so far.
fn refusal(Conditions { others: equations, nonzero, .. }: &Conditions) -> Option<String> {
    let congruences = equations.iter().filter(|part| part.modulus.is_some()).count();
    let kind = match equations.len() {
        0 => return Some("this has no equation with an unknown in it".into()),
        _ if congruences > 0 && !nonzero.is_empty() => "a congruence and a '!='",
        count if count == 1 || count == congruences => return None,
        _ if congruences > 0 => "an equation and a congruence",
        2 if equations.iter().any(TypedEquation::is_linear) => return None,
        2 => "two quadratic equations",
        _ => "more than two equations",
    };
    Some(format!(
        "a system of {kind} is not solved; 'and' joins congruences in one unknown, or two equations of which one is linear"
    ))
}

struct Sorter<'a> {
    letters: &'a [char],
    conditions: Conditions,
    notes: &'a mut Vec<Note>,
    control: &'a Control,
}

impl Sorter<'_> {
    fn add(&mut self, relation: &Relation, is_alone: bool) -> Result<(), ReadError> {
        let column = relation.left.column();
        let sides = Sides::of(relation, self.notes, self.control)?;
        let difference = sides.difference(self.letters, 1, self.control)?;
        if relation.comparison != Comparison::Equal {
            if sides.modulus.is_some()
                || sides.both_signs().is_some()
                || !difference.divisors.is_empty()
            {
                return bad(column, NO_BOUND);
            }
            return self.add_inequality(
                coefficients(difference.value.top)?,
                relation.comparison,
                column,
            );
        }
        let mut steps = relation.left.steps.iter().chain(&relation.right.steps);
        if is_alone || steps.any(|(op, _)| op.is_open()) {
            return self.add_equation(sides, difference);
        }
        // In `… = 49 = 7^2` two numbers are said to be equal.
        match difference.value.top.into_coefficients()[5].is_zero() {
            true => Ok(()),
            false => bad(relation.right.column(), "the two sides of '=' are not the same integer"),
        }
    }

    fn add_equation(&mut self, sides: Sides, mut difference: Difference) -> Result<(), ReadError> {
        if sides.modulus.is_some() && self.letters.len() > 1 {
            return bad(1, "a congruence is solved in one unknown, and none in two unknowns");
        }
        let divisors = std::mem::take(&mut difference.divisors);
        let had_fractions = !difference.value.top.denominator.is_one() || !divisors.is_empty();
        let [terms @ .., constant] = gathered_on_the_left(difference)?;
        if had_fractions && sides.modulus.is_some() {
            return bad(
                1,
                "a congruence cannot be divided; write 2^-1 for the inverse of 2, or multiply out, the modulus too",
            );
        }
        let note = if divisors.is_empty() { Note::Cleared } else { Note::ClearedUnknown };
        if had_fractions && !self.notes.contains(&note) {
            self.notes.push(note);
        }
        let mut right = vec![-constant];
        if let Some(column) = sides.both_signs() {
            let other = sides.difference(self.letters, -1, self.control)?;
            let has_same_divisors = other.divisors == divisors;
            let [same @ .., constant] = gathered_on_the_left(other)?;
            if same != terms || !has_same_divisors {
                return bad(column, "+- stands for both signs, and only the constant may have it");
            }
            right.push(-constant);
            right.sort_unstable_by(|first, second| second.cmp(first));
            right.dedup();
        }
        for divisor in divisors {
            self.forbid(coefficients(divisor)?);
        }
        let Sides { hints, modulus, .. } = sides;
        let (letters, conditions) = (self.letters.to_vec(), Conditions::default());
        self.conditions.others.push(TypedEquation {
            letters,
            terms,
            right,
            modulus,
            hints,
            conditions,
        });
        Ok(())
    }

    fn forbid(&mut self, polynomial: [BigInt; 6]) {
        if !self.conditions.nonzero.contains(&polynomial) {
            self.conditions.nonzero.push(polynomial);
        }
    }

    /// Adds the comparison of a polynomial with 0.
    fn add_inequality(
        &mut self,
        polynomial: [BigInt; 6],
        comparison: Comparison,
        column: u32,
    ) -> Result<(), ReadError> {
        let [quadratic @ .., d, e, f] = &polynomial;
        // Each comparison is brought to the form factor·unknown ≥ least.
        let (sign, least) = match comparison {
            Comparison::Equal | Comparison::Unequal => {
                self.forbid(polynomial);
                return Ok(());
            }
            Comparison::AtLeast => (1, -f),
            Comparison::Greater => (1, 1 - f),
            Comparison::AtMost => (-1, f.clone()),
            Comparison::Less => (-1, f + 1),
        };
        if !quadratic.iter().all(Zero::is_zero) || d.is_zero() == e.is_zero() {
            return bad(column, NO_BOUND);
        }
        let factor: BigInt = (d + e) * sign;
        let bounds = &mut self.conditions.bounds[usize::from(d.is_zero())];
        *bounds = match factor.is_positive() {
            true => bounds.clone().from(least.div_ceil(&factor)),
            false => bounds.clone().until(least.div_floor(&factor) + 1),
        };
        Ok(())
    }
}

/// The coefficients A to F, without the denominator.
fn coefficients(polynomial: Polynomial) -> Result<[BigInt; 6], ReadError> {
    if polynomial.degree() > 2 {
        return too_high(polynomial.degree(), 1);
    }
    let coefficients = polynomial.into_coefficients();
    if coefficients.iter().any(|value| has_more_digits(value.magnitude(), DIGITS)) {
        return outer_limit(1);
    }
    Ok(coefficients)
}

/// The side with the unknowns keeps its signs. If both sides have unknowns, or a denominator with one
/// was cleared, the first term is made positive.
fn gathered_on_the_left(difference: Difference) -> Result<[BigInt; 6], ReadError> {
    let Difference { value, has_unknowns: [on_the_left, on_the_right], .. } = difference;
    let coefficients = coefficients(value.top)?;
    let is_turned = match (on_the_left && on_the_right) || !value.bottom.is_empty() {
        true => coefficients.iter().find(|it| !it.is_zero()).is_some_and(Signed::is_negative),
        false => on_the_right,
    };
    Ok(if is_turned { coefficients.map(|value| -value) } else { coefficients })
}
