//! Runs a program exactly.

use super::estimate::{Growth, Size, inner_limit, outer_limit};
use super::program::{Binary, Literal, Op, Program, Shape, Unary, operand};
use super::{Query, ReadError, bad, functions};
use crate::arith::{gcd, has_more_digits, product};
use crate::control::Control;
use crate::euclid::continuant;
use crate::limits::{DIGITS, INNER_DIGITS};
use crate::primes::{next_prime, previous_prime};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Pow, Signed, ToPrimitive, Zero};

/// A value, and the factors that it was written as a product of.
struct Value {
    n: BigInt,
    factors: Vec<BigUint>,
}

impl Value {
    /// The factors worth remembering; trial division finds the short ones anyway.
    fn take_factors(&mut self) -> Vec<BigUint> {
        if self.factors.is_empty() && self.n.bits() > 10 {
            vec![self.n.magnitude().clone()]
        } else {
            std::mem::take(&mut self.factors)
        }
    }
}

pub fn evaluate(program: &Program, control: &Control) -> Result<Query, ReadError> {
    let (mut stack, mut quotients, mut growth) =
        (Vec::<Value>::new(), Vec::new(), Growth::new(program.shape));
    for (index, &(op, column)) in program.steps.iter().enumerate() {
        let mut factors = Vec::new();
        let n = match op {
            Op::Small(value) => value.into(),
            Op::Literal(index) => literal(&program.literals[index as usize]).into(),
            Op::Unary(op) => {
                let value = operand(&mut stack);
                Size::check(Size::unary(op, Size::of(&value.n)), column)?;
                let is_last = index + 1 == program.steps.len();
                if is_last
                    && op == Unary::NextPrime
                    && value.n.is_positive()
                    && has_more_digits(&(value.n.magnitude() + 1u32), DIGITS)
                {
                    return outer_limit(1);
                }
                factors = if op == Unary::Negate { value.factors } else { factors };
                unary(op, value.n, column, control)?
            }
            Op::Binary(op) => {
                let (mut b, mut a) = (operand(&mut stack), operand(&mut stack));
                Size::check(Size::binary(op, Size::of(&a.n), Size::of(&b.n)), column)?;
                if op == Binary::Divide
                    && index + 1 == program.steps.len()
                    && !b.n.is_zero()
                    && !a.n.is_multiple_of(&b.n)
                {
                    return pair(a.n, b.n, column);
                }
                if matches!(op, Binary::Multiply | Binary::Power)
                    && !b.n.is_zero()
                    && !a.n.is_zero()
                {
                    factors = a.take_factors();
                    factors.extend(if op == Binary::Multiply {
                        b.take_factors()
                    } else {
                        Vec::new()
                    });
                }
                binary(op, a.n, b.n, column)?
            }
            Op::Quotient => {
                let quotient = operand(&mut stack).n;
                if !quotient.is_positive() {
                    return bad(column, "quotients must be positive");
                }
                growth.add(Some(Size::of(&quotient)), column)?;
                quotients.push(quotient.into_parts().1);
                continue;
            }
        };
        if has_more_digits(n.magnitude(), INNER_DIGITS) {
            return inner_limit(column);
        }
        if n.bits() > 4096 && index + 1 < program.steps.len() {
            control.check()?;
        }
        stack.push(Value { n, factors });
    }
    match stack.pop() {
        Some(Value { n, .. }) if has_more_digits(n.magnitude(), DIGITS) => outer_limit(1),
        Some(Value { n, factors }) => Ok(Query::Number { n, hints: factors }),
        None => list(quotients, program.shape),
    }
}

fn list(mut quotients: Vec<BigUint>, shape: Shape) -> Result<Query, ReadError> {
    if shape == Shape::HalfList {
        quotients.extend(quotients.clone().into_iter().rev());
    }
    // A quotient of b bits multiplies n by at most 2ᵇ, so a short list needs no exact check.
    let long = quotients.iter().map(BigUint::bits).sum::<u64>() > 3 * DIGITS;
    if long && has_more_digits(&continuant(&quotients), DIGITS) {
        outer_limit(1)
    } else {
        Ok(Query::Quotients(quotients))
    }
}

fn pair(n: BigInt, a: BigInt, column: u32) -> Result<Query, ReadError> {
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

fn unary(op: Unary, n: BigInt, column: u32, control: &Control) -> Result<BigInt, ReadError> {
    let index = || n.to_u64().map_or_else(|| inner_limit(column), Ok);
    let value = match op {
        Unary::Negate => return Ok(-n),
        Unary::NextPrime => next_prime(&n.to_biguint().unwrap_or_default(), control)?,
        Unary::PreviousPrime => match previous_prime(&n.to_biguint().unwrap_or_default(), control)?
        {
            Some(prime) => prime,
            None => return bad(column, "there is no prime below 2"),
        },
        _ if n.is_negative() => return bad(column, "expected a number that is not negative"),
        Unary::SquareRoot => n.magnitude().sqrt(),
        Unary::Factorial => functions::factorial(index()?),
        Unary::Primorial => functions::primorial(index()?),
        Unary::Fibonacci => functions::fibonacci(index()?).0,
        Unary::Lucas => functions::lucas(index()?),
        Unary::Fermat => (BigUint::ONE << (1u64 << index()?)) + 1u32,
    };
    Ok(value.into())
}

fn binary(op: Binary, a: BigInt, b: BigInt, column: u32) -> Result<BigInt, ReadError> {
    Ok(match op {
        Binary::Add => a + b,
        Binary::Subtract => a - b,
        Binary::Multiply => a * b,
        Binary::Divide | Binary::Modulo if b.is_zero() => return bad(column, "division by zero"),
        Binary::Divide => match a.div_rem(&b) {
            (quotient, rest) if rest.is_zero() => quotient,
            _ => return bad(column, "division is not exact"),
        },
        Binary::Modulo => a.mod_floor(&b.abs()),
        Binary::Power if b.is_negative() => return bad(column, "negative exponent"),
        // A huge exponent has passed the size check only if the base is 0 or ±1.
        Binary::Power => a.pow(b.to_u32().unwrap_or(2 + u32::from(b.is_odd()))),
        Binary::Gcd => gcd(a.magnitude(), b.magnitude()).into(),
    })
}
