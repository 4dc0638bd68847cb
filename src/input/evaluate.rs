//! Runs a program exactly.

use super::estimate::{Growth, Size, inner_limit, outer_limit};
use super::program::{Binary, Literal, Op, Outline, Program, Unary, operand};
use super::reading::{Note, Query, ReadError, Reading, bad};
use super::{gaussian, operators};
use crate::arith::{digit_count, exact_sqrt, has_more_digits, product};
use crate::control::Control;
use crate::euclid::fraction;
use crate::limits::{DIGITS, INNER_DIGITS};
use crate::squares::{Gaussian, Representation};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Pow, Signed, Zero};

/// A value, and the factors that it was written as a product of.
struct Value {
    z: Gaussian,
    factors: Vec<BigUint>,
}

impl Value {
    fn real(n: impl Into<BigInt>) -> Self {
        Self { z: Gaussian::new(n, 0), factors: Vec::new() }
    }

    fn is_real(&self) -> bool {
        self.z.im.is_zero()
    }

    fn integer(self, column: u32) -> Result<BigInt, ReadError> {
        if self.is_real() { Ok(self.z.re) } else { bad(column, gaussian::NOT_REAL) }
    }

    /// The factors worth remembering; trial division finds the short ones anyway.
    fn take_factors(&mut self) -> Vec<BigUint> {
        if !self.factors.is_empty() {
            return std::mem::take(&mut self.factors);
        }
        let size = if self.is_real() { self.z.re.magnitude().clone() } else { self.z.norm() };
        Vec::from_iter((size.bits() > 10).then_some(size))
    }
}

pub fn evaluate(program: &Program, control: &Control) -> Result<Reading, ReadError> {
    let mut stack = Vec::<Value>::new();
    let mut quotients = Vec::new();
    let mut growth = Growth::new(program.outline);
    let mut notes = Vec::new();
    let mut representations = Vec::new();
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
            if let Some(query) = outermost(op, &stack, column)? {
                return Ok(query.into());
            }
            notes.extend((op == Op::Unary(Unary::ExactRoot)).then_some(Note::ExactRoot));
            representations.extend(typed_squares(op, &stack));
        }
        let value = step(op, &mut stack, program, column, control)?;
        let parts = [&value.z.re, &value.z.im];
        if parts.iter().any(|part| has_more_digits(part.magnitude(), INNER_DIGITS)) {
            return inner_limit(column);
        }
        // Counting primes, or a power modulo a word, can be slow and yet give a short value.
        let may_be_slow = matches!(op, Op::PowerMod | Op::Unary(Unary::NthPrime | Unary::Least));
        if !is_last && (may_be_slow || parts.iter().any(|part| part.bits() > 4096)) {
            control.check()?;
        }
        stack.push(value);
    }
    let query = match stack.pop() {
        None => list(quotients, program.outline)?,
        Some(value) => number(value)?,
    };
    Ok(Reading { query, notes, representations })
}

fn step(
    op: Op,
    stack: &mut Vec<Value>,
    program: &Program,
    column: u32,
    control: &Control,
) -> Result<Value, ReadError> {
    Ok(match op {
        Op::Small(value) => Value::real(value),
        Op::Literal(index) => Value::real(literal(&program.literals[index as usize])),
        Op::Imaginary => Value { z: Gaussian::new(0, 1), factors: Vec::new() },
        Op::Unary(Unary::Negate) => {
            let Value { z, factors } = operand(stack);
            Value { z: Gaussian::new(-z.re, -z.im), factors }
        }
        Op::Unary(op) => {
            let n = operand(stack).integer(column)?;
            Size::check(Size::unary(op, Size::of(&n)), column)?;
            Value::real(operators::unary(op, n, column, control)?)
        }
        Op::Binary(op) => {
            let b = operand(stack);
            binary(op, operand(stack), b, column)?
        }
        Op::PowerMod => {
            let modulus = operand(stack).integer(column)?;
            let exponent = operand(stack).integer(column)?;
            let base = operand(stack).integer(column)?;
            Value::real(operators::power_mod([base, exponent, modulus], column, control)?)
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

fn binary(op: Binary, mut a: Value, mut b: Value, column: u32) -> Result<Value, ReadError> {
    let mut factors = Vec::new();
    if matches!(op, Binary::Multiply | Binary::Power) {
        factors = a.take_factors();
    }
    if op == Binary::Multiply {
        factors.extend(b.take_factors());
    }
    let z = if a.is_real() && b.is_real() {
        Size::check(Size::binary(op, Size::of(&a.z.re), Size::of(&b.z.re)), column)?;
        Gaussian::new(operators::binary(op, a.z.re, b.z.re, column)?, 0)
    } else {
        gaussian::binary(op, a.z, b.z, column)?
    };
    // 0 and 1 have lost their factors, which would otherwise pile up without bound.
    if z.re.bits() <= 1 && z.im.bits() <= 1 {
        factors.clear();
    }
    Ok(Value { z, factors })
}

/// An outermost division or square root that is not exact is a query of its own kind.
fn outermost(op: Op, stack: &[Value], column: u32) -> Result<Option<Query>, ReadError> {
    if !stack.iter().all(Value::is_real) {
        return Ok(None);
    }
    match (op, &Vec::from_iter(stack.iter().map(|value| &value.z.re))[..]) {
        (Op::Binary(Binary::Divide), [n, a]) if !a.is_zero() && !n.is_multiple_of(a) => {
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

/// An outermost sum of two squares, however each was written.
fn typed_squares(op: Op, stack: &[Value]) -> Option<Representation> {
    let (Op::Binary(Binary::Add), [a, b]) = (op, stack) else { return None };
    let root = |value: &Value| {
        let square = value.z.re.to_biguint().filter(|_| value.is_real())?;
        exact_sqrt(&square)
    };
    let y = root(b)?;
    let x = root(a)?;
    Some(if x <= y { Representation::new(x, y) } else { Representation::new(y, x) })
}

fn number(Value { z, factors: hints }: Value) -> Result<Query, ReadError> {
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
        (Some(n), Some(a)) => Ok(Query::Pair { n, a }),
        _ => bad(column, "division is not exact, and a pair n/a must be positive"),
    }
}

fn literal(literal: &Literal) -> BigUint {
    let digits = from_digits(literal.digits.as_bytes(), literal.radix);
    if literal.zeros == 0 { digits } else { digits * Pow::pow(BigUint::from(10u32), literal.zeros) }
}

/// By halves when long, since `num-bigint` takes time in the square of the length.
fn from_digits(digits: &[u8], radix: u32) -> BigUint {
    if radix != 10 || digits.len() < 20_000 {
        return BigUint::parse_bytes(digits, radix).unwrap_or_default();
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    (product(&from_digits(high, 10), &Pow::pow(BigUint::from(5u32), low.len())) << low.len())
        + from_digits(low, 10)
}
