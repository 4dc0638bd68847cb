//! Runs a program exactly.

use super::estimate::{Growth, Size, inner_limit, outer_limit};
use super::operand::{Modulus, Operand, Written};
use super::{gaussian, operators, residues};
use crate::library::arith::{digit_count, exact_sqrt, from_decimal, has_more_digits};
use crate::library::control::Control;
use crate::library::limits::{DIGITS, INNER_DIGITS};
use crate::library::paper::fraction;
use crate::library::primes::primality;
use crate::library::squares::{Gaussian, Representation};
use crate::program::input::program::{Binary, Literal, Op, Outline, Program, Unary, operand};
use crate::program::input::reading::{Note, Query, ReadError, Reading, Takes, bad};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Pow, Signed, ToPrimitive, Zero};

pub fn evaluate(program: &Program, takes: Takes, control: &Control) -> Result<Reading, ReadError> {
    let mut stack = Vec::<Operand>::new();
    let mut quotients = Vec::new();
    let mut growth = Growth::new(program.outline);
    let mut notes = Vec::new();
    let mut representations = Vec::new();
    let mut least_with_ways = None;
    for (index, &(op, column)) in program.steps.iter().enumerate() {
        if op == Op::Quotient {
            let quotient = operand(&mut stack).integer(column)?;
            let may_be_zero = quotients.is_empty()
                && program.outline == Outline::List
                && index + 1 < program.steps.len();
            if quotient.is_negative() || (quotient.is_zero() && !may_be_zero) {
                return bad(column, "quotients must be positive");
            }
            growth.add(Some(Size::of(&quotient)), column)?;
            quotients.push(quotient.into_parts().1);
            continue;
        }
        let is_last = index + 1 == program.steps.len();
        if is_last {
            if let Some(query) = outermost(op, &stack, takes, column)? {
                return Ok(query.into());
            }
            notes.extend((op == Op::Unary(Unary::ExactRoot)).then_some(Note::ExactRoot));
            if op == Op::Unary(Unary::Least) {
                least_with_ways = stack.last().and_then(|ways| ways.z.re.to_usize());
            }
            if stack.iter().all(|value| value.modulus().is_none()) {
                let is_division = op == Op::Binary(Binary::Divide) && takes.pairs();
                notes.extend(is_division.then_some(Note::ExactDivision));
                representations.extend(typed_squares(op, &stack));
            }
        }
        let searched_from = stack.last().filter(|_| op == Op::Unary(Unary::NextPrime));
        let searched_from = searched_from.and_then(|start| start.z.re.to_biguint());
        let value = step(op, &mut stack, program, column, control)?;
        if let Some(start) = searched_from
            && notes.is_empty()
            && start > BigUint::ONE
            && primality(&start, control).passed()
        {
            notes.push(Note::AfterPrime(start.to_u64()));
        }
        let parts = [&value.z.re, &value.z.im];
        if parts.iter().any(|part| has_more_digits(part.magnitude(), INNER_DIGITS)) {
            return inner_limit(column);
        }
        // Some functions can be slow and yet give a short value.
        let may_be_slow = matches!(op, Op::PowerMod | Op::Unary(Unary::NthPrime | Unary::Least))
            || (op == Op::Binary(Binary::Power) && value.modulus().is_some());
        if !is_last && (may_be_slow || parts.iter().any(|part| part.bits() > 4096)) {
            control.check()?;
        }
        stack.push(value);
    }
    let query = match stack.pop() {
        None => list(quotients, program.outline)?,
        Some(value) => match value.modulus() {
            Some(modulus) if takes == Takes::Congruences => congruence(&value.z.re, modulus)?,
            _ => number(value)?,
        },
    };
    Ok(Reading { query, notes, representations, least_with_ways })
}

fn step(
    op: Op,
    stack: &mut Vec<Operand>,
    program: &Program,
    column: u32,
    control: &Control,
) -> Result<Operand, ReadError> {
    Ok(match op {
        Op::Small(value) => Operand::real(value),
        Op::Literal(index) => Operand::real(literal(&program.literals[index as usize])),
        Op::Imaginary => Operand { z: Gaussian::new(0, 1), written: Written::Plain },
        Op::Unknown(_) | Op::BothSigns => return bad(column, "expected a number"),
        Op::Unary(Unary::Negate) => operand(stack).negated(),
        Op::Unary(Unary::Integer) => match operand(stack) {
            value if value.is_real() && value.modulus().is_none() => value,
            value => Operand::real(value.integer(column)?),
        },
        Op::Unary(Unary::ExactRoot) if stack.last().and_then(Operand::modulus).is_some() => {
            return bad(column, "a residue may have several square roots; ask for them alone");
        }
        Op::Unary(op) => {
            let n = operand(stack).integer(column)?;
            Size::check(Size::unary(op, Size::of(&n)), column)?;
            let written = match (op, n.to_u64()) {
                (Unary::Fibonacci | Unary::Lucas, Some(index)) => Written::Sequence(index),
                _ => Written::Plain,
            };
            Operand { written, ..Operand::real(operators::unary(op, n, column, control)?) }
        }
        Op::Binary(op) => {
            let b = operand(stack);
            let a = operand(stack);
            match residues::modulus_of(op, &a, &b) {
                _ if op == Binary::Residue => residues::new(a, b, column)?,
                Some(modulus) => {
                    let values = [a.integer(column)?, b.integer(column)?];
                    residues::binary(op, values, modulus, column, control)?
                }
                None => binary(op, a, b, column)?,
            }
        }
        Op::PowerMod => {
            let modulus = operand(stack).integer(column)?;
            let exponent = operand(stack).integer(column)?;
            let base = operand(stack).integer(column)?;
            Operand::real(operators::power_mod([base, exponent, modulus], column, control)?)
        }
        Op::Digits(stated) => {
            let value = operand(stack);
            let count = digit_count(value.z.re.magnitude());
            if count != u64::from(stated) {
                let digits = if count == 1 { "digit" } else { "digits" };
                return bad(column, format!("it has {count} {digits}, not the {stated} stated"));
            }
            value
        }
        Op::Quotient => operand(stack),
    })
}

fn binary(op: Binary, mut a: Operand, mut b: Operand, column: u32) -> Result<Operand, ReadError> {
    let are_real = a.is_real() && b.is_real();
    let written = match op {
        Binary::Multiply => {
            let mut hints = a.take_factors();
            hints.extend(b.take_factors());
            Written::Product(hints)
        }
        Binary::Power => Written::Product(a.take_factors()),
        // A product's hints are dropped: kept through divisions, they could pile up without bound.
        Binary::Divide | Binary::FloorDivide | Binary::EuclidDivide
            if matches!(a.written, Written::Sum(_) | Written::Sequence(_)) =>
        {
            let written = std::mem::take(&mut a.written);
            Written::Quotient(Box::new(Operand { z: a.z.clone(), written }))
        }
        Binary::Add if are_real => Written::Sum(b.z.re.clone()),
        Binary::Subtract if are_real => Written::Sum(-&b.z.re),
        _ => Written::Plain,
    };
    let z = if are_real {
        Size::check(Size::binary(op, Size::of(&a.z.re), Size::of(&b.z.re)), column)?;
        Gaussian::new(operators::binary(op, a.z.re, b.z.re, column)?, 0)
    } else {
        gaussian::binary(op, a.z, b.z, column)?
    };
    // A result such as 0 or 1 is no multiple of the typed factors in any useful way, so they are dropped.
    let is_trivial = z.re.bits() <= 1 && z.im.bits() <= 1;
    Ok(Operand { z, written: if is_trivial { Written::Plain } else { written } })
}

/// An outermost division or square root may be a query of its own kind.
fn outermost(
    op: Op,
    stack: &[Operand],
    takes: Takes,
    column: u32,
) -> Result<Option<Query>, ReadError> {
    if let (Op::Unary(Unary::ExactRoot), [square]) = (op, stack)
        && let Some(modulus) = square.modulus()
    {
        return congruence(&square.z.re, modulus).map(Some);
    }
    if !stack.iter().all(|value| value.is_real() && value.modulus().is_none()) {
        return Ok(None);
    }
    match (op, &Vec::from_iter(stack.iter().map(|value| &value.z.re))[..]) {
        (Op::Binary(Binary::Divide), [n, a]) if is_pair(n, a, takes) => {
            pair(n, a, column).map(Some)
        }
        (Op::Unary(Unary::ExactRoot), [n]) if n.is_positive() => match exact_sqrt(n.magnitude()) {
            Some(_) => Ok(None),
            None if has_more_digits(n.magnitude(), DIGITS) => outer_limit(1),
            None => Ok(Some(Query::SquareRoot(n.magnitude().clone()))),
        },
        (Op::Unary(Unary::NextPrime), [n])
            if n.is_positive() && has_more_digits(&(n.magnitude() + 1u32), DIGITS) =>
        {
            outer_limit(1)
        }
        _ => Ok(None),
    }
}

fn is_pair(n: &BigInt, a: &BigInt, takes: Takes) -> bool {
    let is_always_pair = takes == Takes::Pairs || (takes.pairs() && a.is_one() && n.is_positive());
    // The empty list of quotients is written 1/0.
    if a.is_zero() { takes.pairs() && n.is_one() } else { is_always_pair || !n.is_multiple_of(a) }
}

fn congruence(of: &BigInt, Modulus { n, hints }: &Modulus) -> Result<Query, ReadError> {
    if has_more_digits(n, DIGITS) {
        return outer_limit(1);
    }
    Ok(Query::Congruence { of: of.clone(), n: n.clone(), hints: hints.clone() })
}

/// Finds the two squares, however each was written, if the outermost step adds two squares.
fn typed_squares(op: Op, stack: &[Operand]) -> Option<Representation> {
    let (Op::Binary(Binary::Add), [a, b]) = (op, stack) else { return None };
    let root = |value: &Operand| {
        let square = value.z.re.to_biguint().filter(|_| value.is_real())?;
        exact_sqrt(&square)
    };
    let y = root(b)?;
    let x = root(a)?;
    Some(if x <= y { Representation::new(x, y) } else { Representation::new(y, x) })
}

fn number(mut value: Operand) -> Result<Query, ReadError> {
    let hints = value.take_hints();
    let z = value.z;
    if !z.im.is_zero() {
        if has_more_digits(&z.norm(), DIGITS) {
            return bad(1, "over the size limit of 100,000 digits for the norm");
        }
        return Ok(Query::Gaussian { z, hints });
    }
    if has_more_digits(z.re.magnitude(), DIGITS) {
        return outer_limit(1);
    }
    Ok(Query::Number { n: z.re, hints })
}

fn list(mut quotients: Vec<BigUint>, outline: Outline) -> Result<Query, ReadError> {
    if outline == Outline::HalfList {
        quotients.extend(quotients.clone().into_iter().rev());
    }
    if quotients.first().is_some_and(Zero::is_zero) {
        let (a, n) = fraction(&quotients[1..]);
        return pair(&n.into(), &a.into(), 1);
    }
    // A quotient of b bits multiplies n by at most 2ᵇ, so a short list needs no exact check.
    let long = quotients.iter().map(BigUint::bits).sum::<u64>() > 3 * DIGITS;
    if long && has_more_digits(&fraction(&quotients).0, DIGITS) {
        outer_limit(1)
    } else {
        Ok(Query::Quotients(quotients))
    }
}

fn pair(n: &BigInt, a: &BigInt, column: u32) -> Result<Query, ReadError> {
    match (n.to_biguint(), a.to_biguint()) {
        (Some(n), Some(a)) if has_more_digits(&n, DIGITS) || has_more_digits(&a, DIGITS) => {
            outer_limit(1)
        }
        (Some(n), Some(a)) if !n.is_zero() => Ok(Query::Pair { n, a }),
        _ if n.is_multiple_of(a) => bad(column, "a pair n/a must be positive"),
        _ => bad(column, "division is not exact, and a pair n/a must be positive"),
    }
}

fn literal(literal: &Literal) -> BigUint {
    let digits = match literal.radix {
        10 => from_decimal(literal.digits.as_bytes()),
        radix => BigUint::parse_bytes(literal.digits.as_bytes(), radix).unwrap_or_default(),
    };
    if literal.zeros == 0 { digits } else { digits * Pow::pow(BigUint::from(10u32), literal.zeros) }
}
