//! Evaluates the programs of a statement, once all have been sized up, and makes a query of them.

use super::estimate;
use super::evaluate::evaluate;
use super::program::{Monomial, Program, WholeInput};
use super::reading::{Note, Query, ReadError, Reading, bad};
use crate::control::Control;
use crate::squares::euler_split;
use num_bigint::{BigInt, BigUint};

/// Each one costs a gcd with the first, and a copy.
const TYPED_REPRESENTATIONS: usize = 64;
/// Any number of sides may be typed, so the later ones add no hints beyond this many.
const CHAIN_HINTS: usize = 1024;

pub fn of(
    statement: &WholeInput,
    mut notes: Vec<Note>,
    control: &Control,
) -> Result<Reading, ReadError> {
    let mut reading = match statement {
        WholeInput::Sides(sides) => equal_sides(sides, control)?,
        WholeInput::Range { first, last } => {
            estimate::check(first)?;
            estimate::check(last)?;
            let column = last.column();
            let first = integer(first, control)?.0;
            let last = integer(last, control)?.0;
            if last < first {
                return bad(column, "the range is reversed; write the smaller end first");
            }
            Query::Range { first, last }.into()
        }
        WholeInput::Equation { terms, n } => {
            estimate::check(n)?;
            let form = form(terms, control)?;
            let (n, hints) = integer(n, control)?;
            Query::Equation { form, n, hints }.into()
        }
    };
    notes.append(&mut reading.notes);
    Ok(Reading { notes, ..reading })
}

pub fn form(terms: &[Monomial], control: &Control) -> Result<[BigInt; 3], ReadError> {
    terms.iter().try_for_each(|term| estimate::check(&term.coefficient))?;
    let mut form = [BigInt::ZERO; 3];
    for term in terms {
        let coefficient = integer(&term.coefficient, control)?.0;
        if coefficient.bits() > 4096 {
            control.check()?;
        }
        form[term.power_of_y] += coefficient;
    }
    Ok(form)
}

/// The value, and the factors that were typed.
fn integer(program: &Program, control: &Control) -> Result<(BigInt, Vec<BigUint>), ReadError> {
    match evaluate(program, control)?.query {
        Query::Number { n, hints } => Ok((n, hints)),
        _ => bad(program.column(), "expected an integer"),
    }
}

/// Every side adds its factors and its squares to what is known of n.
fn equal_sides(sides: &[Program], control: &Control) -> Result<Reading, ReadError> {
    sides.iter().try_for_each(estimate::check)?;
    let mut reading = evaluate(&sides[0], control)?;
    for side in &sides[1..] {
        let other = evaluate(side, control)?;
        let (hints, more) = match (&mut reading.query, other.query) {
            (Query::Number { n, hints }, Query::Number { n: same, hints: more }) if *n == same => {
                if n.bits() > 4096 {
                    control.check()?;
                }
                (hints, more)
            }
            (Query::Gaussian { z, hints }, Query::Gaussian { z: same, hints: more })
                if *z == same =>
            {
                (hints, more)
            }
            _ => return bad(side.column(), "the two sides of '=' are not the same integer"),
        };
        if hints.len() < CHAIN_HINTS {
            hints.extend(more);
        }
        let known = &mut reading.representations;
        for typed in other.representations {
            if known.len() < TYPED_REPRESENTATIONS && !known.contains(&typed) {
                hints.extend(known.first().and_then(|first| Some(euler_split(first, &typed)?.0)));
                known.push(typed);
            }
        }
    }
    Ok(reading)
}
