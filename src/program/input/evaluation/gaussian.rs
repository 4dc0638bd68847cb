//! The operations in which one side is not real.

use super::estimate::Size;
use crate::library::arith::log2;
use crate::library::squares::Gaussian;
use crate::program::input::program::Binary;
use crate::program::input::reading::{ReadError, bad};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};
use std::f64::consts::LOG10_2;

pub const NOT_REAL: &str =
    "a Gaussian integer can only be added, subtracted, multiplied, divided or raised to a power";

pub fn binary(op: Binary, a: Gaussian, b: Gaussian, column: u32) -> Result<Gaussian, ReadError> {
    match op {
        Binary::Add => Ok(Gaussian::new(a.re + b.re, a.im + b.im)),
        Binary::Subtract => Ok(Gaussian::new(a.re - b.re, a.im - b.im)),
        Binary::Multiply => Ok(a.times(&b)),
        Binary::Divide => divide(&a, &b, column),
        Binary::Power if b.im.is_zero() => power(&a, &b.re, column),
        _ => bad(column, NOT_REAL),
    }
}

fn divide(a: &Gaussian, b: &Gaussian, column: u32) -> Result<Gaussian, ReadError> {
    let divisor = BigInt::from(b.norm());
    if divisor.is_zero() {
        return bad(column, "division by zero");
    }
    let Gaussian { re, im } = a.times(&b.conjugate());
    if !re.is_multiple_of(&divisor) || !im.is_multiple_of(&divisor) {
        return bad(column, "division is not exact");
    }
    Ok(Gaussian::new(re / &divisor, im / divisor))
}

fn power(base: &Gaussian, exponent: &BigInt, column: u32) -> Result<Gaussian, ReadError> {
    if exponent.is_negative() {
        return bad(column, "negative exponent");
    }
    let norm = base.norm();
    // The powers of ±i repeat after four.
    let exponent = if norm == BigUint::ONE { exponent % 4 } else { exponent.clone() };
    let exponent = exponent.to_u64().unwrap_or(u64::MAX);
    // The longer part of z is at least |z|/√2.
    Size::check(Size::at_least((log2(&norm) * exponent as f64 - 1.0) * LOG10_2 / 2.0), column)?;
    Ok(base.pow(exponent))
}
