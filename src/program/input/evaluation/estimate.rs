//! The size of each value, in floating point, so that a limit is met before the work and not after.
//! An estimate errs on the small side; the evaluator checks the exact size.

use crate::library::arith::log2;
use crate::library::limits::{DIGITS, INNER_DIGITS};
use crate::program::input::program::{Binary, Literal, Op, Outline, Program, Unary, operand};
use crate::program::input::reading::{ReadError, bad};
use num_bigint::BigInt;
use num_traits::Signed;
use std::f64::consts::{LOG10_2, LOG10_E, TAU};

const LOG10_GOLDEN_RATIO: f64 = 0.208_987_640_249_978_73;
/// Floats hold every integer below this, with room to spare.
const EXACT: f64 = 1e15;
/// Far more than rounding errors can add to a logarithm.
const MARGIN: f64 = 0.01;

/// A value by its logarithm. `value` has its sign, and may be infinite.
#[derive(Clone, Copy)]
pub struct Size {
    value: f64,
    log: f64,
    exact: bool,
}

impl Size {
    fn exactly(value: f64) -> Self {
        Self { value, log: value.abs().log10(), exact: value.abs() < EXACT }
    }

    /// `None` for a small value, since later steps would need it exactly and a logarithm is too rough.
    fn roughly(log: f64, negative: bool) -> Option<Self> {
        (log > 14.0).then(|| Self {
            exact: false,
            value: if negative { -(10f64.powf(log)) } else { 10f64.powf(log) },
            log,
        })
    }

    /// A bound that is too rough to build on, but may be enough to refuse.
    pub fn at_least(log: f64) -> Option<Self> {
        Self::roughly(log, false).filter(|size| size.log > INNER_DIGITS as f64 + MARGIN)
    }

    /// Of C(n, k) for 0 < k ≤ n/2, by the entropy bound.
    pub fn binomial(n: Self, k: Self) -> Option<Self> {
        let share = 10f64.powf(k.log - n.log);
        if k.value < 1.0 || n.value < 0.0 || share > 0.500_001 {
            return None;
        }
        // (n − k)·log(n/(n − k)) is at least k·(1 − k/n)·log e, and is known exactly for a small n.
        let rest = if n.exact {
            (k.value - n.value) * (-share).ln_1p() * LOG10_E
        } else {
            k.value * (1.0 - share) * LOG10_E
        };
        Self::at_least(k.value * (n.log - k.log) + rest - (k.log + 1.0) / 2.0)
    }

    pub fn of(n: &BigInt) -> Self {
        match num_traits::ToPrimitive::to_i64(n) {
            Some(small) => Self::exactly(small as f64),
            None => {
                let log = log2(n.magnitude()) * LOG10_2;
                Self {
                    exact: false,
                    value: 10f64.powf(log).copysign(if n.is_negative() { -1.0 } else { 1.0 }),
                    log,
                }
            }
        }
    }

    fn of_literal(literal: &Literal) -> Self {
        let head = &literal.digits
            [..literal.digits.len().min(60 / literal.radix.next_power_of_two().ilog2() as usize)];
        let leading = u64::from_str_radix(head, literal.radix).unwrap_or(0) as f64;
        let (dropped, radix) =
            ((literal.digits.len() - head.len()) as f64, f64::from(literal.radix));
        let log = leading.log10() + dropped * radix.log10() + literal.zeros as f64;
        let whole = u64::from_str_radix(&literal.digits, literal.radix).ok().filter(|_| log < 16.0);
        let rough = Self { value: 10f64.powf(log), log, exact: false };
        whole.map_or(rough, |whole| Self::exactly((whole * 10u64.pow(literal.zeros as u32)) as f64))
    }

    /// Refuses a value inside an expression that is surely too long.
    pub fn check(size: Option<Self>, column: u32) -> Result<Option<Self>, ReadError> {
        if size.is_some_and(|size| size.log > INNER_DIGITS as f64 + MARGIN) {
            inner_limit(column)
        } else {
            Ok(size)
        }
    }

    pub fn unary(op: Unary, size: Self) -> Option<Self> {
        let (x, positive) = (size.value, |log: f64| Self::roughly(log, false));
        match op {
            Unary::Negate => Some(Self { value: -x, ..size }),
            Unary::Abs => Some(Self { value: x.abs(), ..size }),
            Unary::Integer => Some(size),
            _ if x < 0.0 => None,
            Unary::Factorial if x <= 17.0 => {
                Some(Self::exactly((1..=x as u64).product::<u64>() as f64))
            }
            Unary::Factorial => positive(x * (size.log - LOG10_E) + (TAU * x).log10() / 2.0),
            // The primes up to x multiply to about eˣ.
            Unary::Primorial => Self::at_least(0.98 * x * LOG10_E),
            // x!! is at least the square root of x!.
            Unary::DoubleFactorial => Self::at_least(x * (size.log - LOG10_E) / 2.0),
            Unary::NthPrime | Unary::Least => None,
            Unary::NextPrime | Unary::PreviousPrime => positive(size.log),
            Unary::Fibonacci => positive(x * LOG10_GOLDEN_RATIO - 5f64.log10() / 2.0),
            Unary::Lucas => positive(x * LOG10_GOLDEN_RATIO),
            Unary::Fermat => positive(x.exp2() * LOG10_2),
            Unary::FloorRoot | Unary::ExactRoot => positive(size.log / 2.0),
        }
    }

    pub fn binary(op: Binary, a: Self, b: Self) -> Option<Self> {
        let exact =
            |value: f64| Some(Self::exactly(value)).filter(|size| a.exact && b.exact && size.exact);
        let signs_differ = (a.value < 0.0) != (b.value < 0.0);
        match op {
            Binary::Subtract => Self::binary(Binary::Add, a, Self { value: -b.value, ..b }),
            Binary::Add => exact(a.value + b.value).or_else(|| {
                let (large, small) = if a.log >= b.log { (a, b) } else { (b, a) };
                let share = 10f64.powf(small.log - large.log);
                let factor = if signs_differ { 1.0 - share } else { 1.0 + share };
                // After a cancellation, rounding errors could be all that is left.
                Self::roughly(large.log + factor.log10(), large.value < 0.0)
                    .filter(|_| factor > 0.5)
            }),
            Binary::Multiply => {
                exact(a.value * b.value).or_else(|| Self::roughly(a.log + b.log, signs_differ))
            }
            Binary::Divide | Binary::Modulo | Binary::Mod if b.value == 0.0 => None,
            Binary::Divide => exact(a.value / b.value)
                .filter(|_| a.value % b.value == 0.0)
                .or_else(|| Self::roughly(a.log - b.log, signs_differ)),
            Binary::Power if b.value < 0.0 || a.value.abs() < 2.0 => None,
            Binary::Power => {
                let small = (a.value as i64)
                    .checked_pow(b.value as u32)
                    .and_then(|power| exact(power as f64));
                small.or_else(|| {
                    Self::roughly(a.log * b.value, a.value < 0.0 && b.value % 2.0 == 1.0)
                })
            }
            Binary::Modulo | Binary::Mod => exact(a.value.rem_euclid(b.value)),
            Binary::FloorDivide | Binary::EuclidDivide if b.value == 0.0 => None,
            Binary::FloorDivide | Binary::EuclidDivide => {
                Self::roughly(a.log - b.log, signs_differ)
            }
            Binary::Binomial => Self::binomial(a, b),
            // Whatever is built on a residue is reduced again, so its size must not be passed on.
            Binary::Gcd | Binary::Lcm | Binary::Residue => None,
        }
    }
}

pub fn inner_limit<T>(column: u32) -> Result<T, ReadError> {
    bad(
        column,
        "over the size limit of 200,000 digits for a value inside an expression (100,000 for n)",
    )
}

pub fn outer_limit<T>(column: u32) -> Result<T, ReadError> {
    bad(column, "over the size limit of 100,000 digits for n")
}

/// The growth of n as quotients are added: each multiplies it by q + 1/(the last such factor).
pub struct Growth {
    log: f64,
    reciprocal: f64,
    copies: f64,
}

impl Growth {
    pub fn new(outline: Outline) -> Self {
        Self {
            log: 0.0,
            reciprocal: 0.0,
            copies: if outline == Outline::HalfList { 2.0 } else { 1.0 },
        }
    }

    pub fn add(&mut self, quotient: Option<Size>, column: u32) -> Result<(), ReadError> {
        // A first quotient of 0 swaps n and a, and makes neither longer.
        if quotient.is_some_and(|size| size.value == 0.0) {
            return Ok(());
        }
        let quotient = quotient.filter(|size| size.value >= 1.0).unwrap_or(Size::exactly(1.0));
        let factor = quotient.value + self.reciprocal;
        self.log += if quotient.exact { factor.log10() } else { quotient.log };
        self.reciprocal = factor.recip();
        if self.log * self.copies > DIGITS as f64 + MARGIN { outer_limit(column) } else { Ok(()) }
    }
}

/// Refuses a program that is sure to pass a limit.
pub fn check(program: &Program) -> Result<(), ReadError> {
    let (mut stack, mut growth) = (Vec::new(), Growth::new(program.outline));
    for &(op, column) in &program.steps {
        let size = match op {
            Op::Small(value) => Some(Size::exactly(value.into())),
            Op::Literal(index) => Some(Size::of_literal(&program.literals[index as usize])),
            Op::Unary(op) => {
                operand::<Option<Size>>(&mut stack).and_then(|size| Size::unary(op, size))
            }
            Op::Binary(op) => operand(&mut stack)
                .zip(operand(&mut stack))
                .and_then(|(b, a)| Size::binary(op, a, b)),
            Op::Imaginary | Op::Unknown(_) | Op::BothSigns => None,
            Op::PowerMod => {
                stack.truncate(stack.len() - 3);
                None
            }
            Op::Digits(_) => continue,
            Op::Quotient => {
                growth.add(operand(&mut stack), column)?;
                continue;
            }
        };
        stack.push(Size::check(size, column)?);
    }
    if stack.pop().flatten().is_some_and(|n| n.log > DIGITS as f64 + MARGIN) {
        outer_limit(1)
    } else {
        Ok(())
    }
}
