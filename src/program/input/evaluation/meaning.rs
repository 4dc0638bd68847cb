//! Evaluates the programs of a statement, once all have been sized up, and makes a query of them.

use super::estimate;
use super::evaluate::evaluate;
use crate::library::control::Control;
use crate::library::squares::euler_split;
use crate::program::input::program::{Binary, Op, Program, Relations, Unary, WholeInput};
use crate::program::input::reading::{Note, Query, ReadError, Reading, Takes, bad};
use crate::program::input::syntax::statement::Statement;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

const REVERSED: &str = "the range is reversed; write the smaller end first";

/// At most this many typed sums of two squares are kept, since each costs a long gcd with the first.
const TYPED_REPRESENTATIONS: usize = 64;
/// Any number of sides may be typed, so the later ones add no hints beyond this many.
const CHAIN_HINTS: usize = 1024;

pub fn of(statement: Statement, takes: Takes, control: &Control) -> Result<Reading, ReadError> {
    let mut reading = match &statement.whole {
        WholeInput::Sides(sides) => match &sides[..] {
            [only] => single(only, takes, control)?,
            _ => equal_sides(sides, control)?,
        },
        WholeInput::Range { first, last } => {
            estimate::check(first)?;
            estimate::check(last)?;
            range(first, last, takes, control)?
        }
        WholeInput::Equation(relations) => equation(relations, takes, control)?,
    };
    reading.notes.splice(..0, statement.notes);
    Ok(reading)
}

fn single(program: &Program, takes: Takes, control: &Control) -> Result<Reading, ReadError> {
    estimate::check(program)?;
    let operands =
        program.operands_of(Binary::Mod).or_else(|| program.operands_of(Binary::Residue));
    match operands {
        Some((mut root, n)) if root.outermost() == Some(Op::Unary(Unary::ExactRoot)) => {
            root.steps.pop();
            congruence(&root, &n, control)
        }
        Some((of, n)) if takes == Takes::Congruences => congruence(&of, &n, control),
        _ => evaluate(program, takes, control),
    }
}

fn congruence(of: &Program, n: &Program, control: &Control) -> Result<Reading, ReadError> {
    let mut notes = Vec::new();
    let of = integer(of, &mut notes, control)?.0;
    let (modulus, hints) = integer(n, &mut notes, control)?;
    if !modulus.is_positive() {
        return bad(n.column(), "the modulus must be positive");
    }
    Ok(Reading { notes, ..Query::Congruence { of, n: modulus.into_parts().1, hints }.into() })
}

fn equation(relations: &Relations, takes: Takes, control: &Control) -> Result<Reading, ReadError> {
    let mut notes = Vec::new();
    let equation = super::system::of(relations, &mut notes, control)?;
    let query = match equation.modulus.clone() {
        Some(n) if takes != Takes::Equations && equation.asks_for_square_roots() => {
            Query::Congruence { of: equation.right[0].clone(), n, hints: equation.hints }
        }
        _ => Query::Equation(equation.into()),
    };
    Ok(Reading { notes, ..query.into() })
}

fn range(
    first: &Program,
    last: &Program,
    takes: Takes,
    control: &Control,
) -> Result<Reading, ReadError> {
    let mut notes = Vec::new();
    if let Some((n, a)) = first.operands_of(Binary::Divide) {
        let n = integer(&n, &mut notes, control)?.0;
        let a = integer(&a, &mut notes, control)?.0;
        let is_exact = a.is_zero() || n.is_multiple_of(&a);
        if takes.pairs() || !is_exact {
            if is_exact && takes != Takes::Pairs && !a.is_one() {
                notes.push(Note::RangeOfPairs);
            }
            if !n.is_positive() || !a.is_positive() {
                return bad(first.column(), "a pair n/a must be positive");
            }
            let b = last_denominator(&n, last, &mut notes, control)?;
            if b < a {
                return bad(last.column(), REVERSED);
            }
            let [n, first, last] = [n, a, b].map(|value| value.into_parts().1);
            return Ok(Reading { notes, ..Query::Pairs { n, first, last }.into() });
        }
        notes.clear();
    }
    let column = last.column();
    let first = integer(first, &mut notes, control)?.0;
    let last = integer(last, &mut notes, control)?.0;
    if last < first {
        return bad(column, REVERSED);
    }
    Ok(Reading { notes, ..Query::Range { first, last }.into() })
}

/// The b at the end of `n/a..b`, which may also be written `n/a..n/b`.
fn last_denominator(
    n: &BigInt,
    last: &Program,
    notes: &mut Vec<Note>,
    control: &Control,
) -> Result<BigInt, ReadError> {
    let end = match last.operands_of(Binary::Divide) {
        Some((same, b)) if integer(&same, notes, control)?.0 == *n => integer(&b, notes, control),
        _ => integer(last, notes, control),
    };
    Ok(end?.0)
}

/// Gives the value of the program and the factors that were typed, and adds its notes to `notes`.
fn integer(
    program: &Program,
    notes: &mut Vec<Note>,
    control: &Control,
) -> Result<(BigInt, Vec<BigUint>), ReadError> {
    let reading = evaluate(program, Takes::Numbers, control)?;
    notes.extend(reading.notes.into_iter().filter(|note| *note != Note::ExactRoot));
    match reading.query {
        Query::Number { n, hints } => Ok((n, hints)),
        _ => bad(program.column(), "expected an integer"),
    }
}

/// Every side adds its factors and its squares to what is known of n.
fn equal_sides(sides: &[Program], control: &Control) -> Result<Reading, ReadError> {
    sides.iter().try_for_each(estimate::check)?;
    let mut reading = evaluate(&sides[0], Takes::Numbers, control)?;
    // A call of `least` on one side is not the whole input.
    reading.least_with_ways = None;
    for side in &sides[1..] {
        let other = evaluate(side, Takes::Numbers, control)?;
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
