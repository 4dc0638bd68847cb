//! The operations that make a residue or keep one, as in PARI/GP. Any other takes its least value.

use super::operand::{Modulus, Operand};
use super::operators;
use crate::library::arith::gcd;
use crate::library::control::Control;
use crate::program::input::program::Binary;
use crate::program::input::reading::{ReadError, bad};
use num_bigint::BigInt;
use num_traits::Zero;

/// The modulus of `a op b`, if that is a residue.
pub fn modulus_of(op: Binary, a: &Operand, b: &Operand) -> Option<Modulus> {
    match (op, a.modulus(), b.modulus()) {
        (Binary::Power, base, _) => base.cloned(),
        (Binary::Add | Binary::Subtract | Binary::Multiply | Binary::Divide, a, b) => {
            match (a, b) {
                // Two residues say something together only modulo what their moduli share.
                (Some(a), Some(b)) => Some(Modulus { n: gcd(&a.n, &b.n), hints: a.hints.clone() }),
                _ => a.or(b).cloned(),
            }
        }
        _ => None,
    }
}

/// `Mod(a, n)`.
pub fn new(a: Operand, mut n: Operand, column: u32) -> Result<Operand, ReadError> {
    let hints = n.take_hints();
    let n = n.integer(column)?.into_parts().1;
    if n.is_zero() {
        return bad(column, "division by zero");
    }
    Ok(Operand::residue(&a.integer(column)?, Modulus { n, hints }))
}

pub fn binary(
    op: Binary,
    [a, b]: [BigInt; 2],
    modulus: Modulus,
    column: u32,
    control: &Control,
) -> Result<Operand, ReadError> {
    let power = |base, exponent| {
        operators::power_mod([base, exponent, modulus.n.clone().into()], column, control)
    };
    let value = match op {
        Binary::Power => power(a, b)?,
        Binary::Divide => match power(b, BigInt::from(-1)) {
            Ok(inverse) => a * inverse,
            Err(ReadError::Stopped) => return Err(ReadError::Stopped),
            Err(_) => return bad(column, "the divisor has no inverse modulo n"),
        },
        _ => operators::binary(op, a, b, column)?,
    };
    Ok(Operand::residue(&value, modulus))
}
