//! The Euclidean algorithm on long numbers, in less than quadratic time and with every quotient.

mod batch;
mod halving;
mod stretch;

pub use stretch::Pair;

use super::{low_word, word};
use crate::library::control::{Control, Stopped};
use halving::Reducer;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};
use stretch::Stretch;

/// Runs the algorithm on (a, b) until the second is at most `bound`, passing on each quotient.
pub fn reduce(
    mut pair: Pair,
    bound: &BigUint,
    control: &Control,
    mut emit: impl FnMut(BigUint),
) -> Result<Pair, Stopped> {
    while pair.1 > *bound {
        if let (Some(mut x), Some(mut y)) = (pair.0.to_u64(), pair.1.to_u64()) {
            let bound = low_word(bound);
            while y > bound {
                emit((x / y).into());
                (x, y) = (y, x % y);
            }
            return Ok((x.into(), y.into()));
        }
        take_steps(&mut pair, bound.bits(), None, &mut Reducer { control, emit: &mut emit })?;
    }
    Ok(pair)
}

/// Takes one step, or several that leave both remainders at least 2^`floor`.
fn take_steps(
    pair: &mut Pair,
    floor: u64,
    mut record: Option<&mut Stretch>,
    reducer: &mut Reducer,
) -> Result<(), Stopped> {
    let window = pair.0.bits() / 3 * 2;
    if pair.0 < pair.1 || !reducer.advance(pair, floor, window, record.as_deref_mut())? {
        let (quotient, remainder) = pair.0.div_rem(&pair.1);
        if let Some(record) = record {
            record.push(&quotient);
        }
        (reducer.emit)(quotient);
        pair.0 = std::mem::replace(&mut pair.1, remainder);
    }
    Ok(())
}

/// The greatest common divisor.
pub fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    if b.is_zero() {
        return a.clone();
    }
    let last = reduce((b.clone(), a % b), &BigUint::ZERO, &Control::new(), |_| {});
    last.expect("nothing can stop the default control").0
}

/// The gcd of a and n > 0, and an x below n with a·x ≡ gcd mod n.
pub fn gcd_with_cofactor(
    a: &BigUint,
    n: &BigUint,
    control: &Control,
) -> Result<(BigUint, BigUint), Stopped> {
    let mut pair = (n.clone(), a % n);
    if let Some(n) = n.to_u64() {
        let (common, cofactor) = word::gcd_with_cofactor(low_word(&pair.1), n);
        return Ok((common.into(), cofactor.into()));
    }
    let mut stretches = Vec::new();
    while !pair.1.is_zero() {
        let mut steps = Stretch::none();
        take_steps(&mut pair, 0, Some(&mut steps), &mut Reducer { control, emit: &mut |_| {} })?;
        stretches.push(steps);
    }
    // The cofactor is the top right entry of their product. From the right, the sizes stay balanced.
    let mut column = (BigUint::ZERO, BigUint::ONE);
    let mut odd = false;
    for steps in stretches.iter().rev() {
        control.check()?;
        column = steps.undo(&column);
        odd ^= steps.odd;
    }
    let cofactor = if odd || column.0.is_zero() { column.0 } else { n - column.0 };
    Ok((pair.0, cofactor))
}

/// 1/a mod n, if there is one.
pub fn inverse_mod(a: &BigUint, n: &BigUint) -> Option<BigUint> {
    let (common, cofactor) = gcd_with_cofactor(a, n, &Control::new()).ok()?;
    (common == BigUint::ONE).then_some(cofactor)
}
