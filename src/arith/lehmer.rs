//! The Euclidean algorithm by Lehmer's method: the leading words predict a batch of quotients,
//! and one pass over the long numbers applies them all.

use super::limbs::join;
use crate::control::{Control, Stopped};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// Two consecutive remainders.
pub type Pair = (BigUint, BigUint);

/// Runs the algorithm on (a, b) until the second is at most `bound`, passing on each quotient.
pub fn reduce(
    (mut a, mut b): Pair,
    bound: &BigUint,
    control: &Control,
    mut emit: impl FnMut(BigUint),
) -> Result<Pair, Stopped> {
    while b > *bound {
        if let (Some(mut x), Some(mut y), Some(bound)) = (a.to_u64(), b.to_u64(), bound.to_u64()) {
            while y > bound {
                emit((x / y).into());
                (x, y) = (y, x % y);
            }
            return Ok((x.into(), y.into()));
        }
        control.check()?;
        // A batch shortens the numbers by less than a word, so it cannot pass the bound.
        let floor = bound.bits().div_ceil(64) as usize + 2;
        if a >= b && b.iter_u64_digits().len() > floor {
            (a, b) = run_batches(&a, &b, floor, control, &mut emit)?;
        }
        if b > *bound {
            let (quotient, remainder) = a.div_rem(&b);
            emit(quotient);
            (a, b) = (b, remainder);
        }
    }
    Ok((a, b))
}

/// The greatest common divisor.
pub fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    if b.is_zero() {
        return a.clone();
    }
    let last = reduce((b.clone(), a % b), &BigUint::ZERO, &Control::new(), |_| {});
    last.expect("nothing can stop the default control").0
}

/// Applies batches to a ≥ b until a has `floor` limbs, or the next quotient is too large to predict.
fn run_batches(
    a: &BigUint,
    b: &BigUint,
    floor: usize,
    control: &Control,
    emit: &mut impl FnMut(BigUint),
) -> Result<Pair, Stopped> {
    let (mut a, mut b) = (a.to_u64_digits(), b.to_u64_digits());
    b.resize(a.len(), 0);
    while a.len() > floor {
        control.check()?;
        let top = a.len() - 1;
        let shift = 66 - a[top].leading_zeros();
        let leading =
            |x: &[u64]| ((u128::from(x[top]) << 64 | u128::from(x[top - 1])) >> shift) as i64;
        let Some([p, q, r, s]) = predict(leading(&a), leading(&b), emit) else { break };
        let (mut a_carry, mut b_carry) = (0i128, 0i128);
        for (a, b) in a.iter_mut().zip(&mut b) {
            let (x, y) = (i128::from(*a), i128::from(*b));
            a_carry += i128::from(p) * x + i128::from(q) * y;
            b_carry += i128::from(r) * x + i128::from(s) * y;
            (*a, *b) = (a_carry as u64, b_carry as u64);
            (a_carry, b_carry) = (a_carry >> 64, b_carry >> 64);
        }
        while a.last() == Some(&0) {
            a.pop();
            b.pop();
        }
    }
    Ok((join(&a, 64), join(&b, 64)))
}

/// Emits the quotients shared by every pair with these leading bits, and returns their matrix.
fn predict(mut x: i64, mut y: i64, emit: &mut impl FnMut(BigUint)) -> Option<[i64; 4]> {
    let [mut p, mut q, mut r, mut s] = [1, 0, 0, 1];
    while y + r > 0 && y + s > 0 {
        let quotient = (x + p) / (y + r);
        if quotient < 1 || quotient != (x + q) / (y + s) {
            break;
        }
        emit((quotient as u64).into());
        [p, q, r, s] = [r, s, p - quotient * r, q - quotient * s];
        (x, y) = (y, x - quotient * y);
    }
    (q != 0).then_some([p, q, r, s])
}
