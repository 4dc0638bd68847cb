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
        // A batch shortens a by less than a word, so it cannot take a step too many.
        let floor = bound.bits().div_ceil(64) as usize + 1;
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
        let (top, shift) = (a.len() - 1, a[a.len() - 1].leading_zeros());
        let leading = |x: &[u64]| {
            let third = top.checked_sub(2).map_or(0, |place| u128::from(x[place]) << shift >> 64);
            ((u128::from(x[top]) << 64 | u128::from(x[top - 1])) << shift | third) >> 2
        };
        let (steps, [p, q, r, s]) = predict(leading(&a), leading(&b), emit);
        if steps == 0 {
            break;
        }
        // The signs alternate: after an odd number of steps the pair is (q·b − p·a, r·a − s·b).
        if steps % 2 == 1 {
            std::mem::swap(&mut a, &mut b);
        }
        combine(&mut a, &mut b, if steps % 2 == 1 { [q, p, s, r] } else { [p, q, r, s] });
        while a.last() == Some(&0) {
            a.pop();
            b.pop();
        }
    }
    Ok((join(&a, 64), join(&b, 64)))
}

/// (a, b) becomes (p·a − q·b, s·b − r·a), which are not negative. Since −b = !b + 1 in the limbs'
/// arithmetic, each takes only additions, and the 1 becomes the first carry.
#[inline(never)]
fn combine(a: &mut [u64], b: &mut [u64], [p, q, r, s]: [u64; 4]) {
    let wide = |x: u64, y: u64| u128::from(x) * u128::from(y);
    let (mut a_carry, mut b_carry) = (q, r);
    for (a, b) in a.iter_mut().zip(b) {
        let first = wide(p, *a) + wide(q, !*b) + u128::from(a_carry);
        let second = wide(s, *b) + wide(r, !*a) + u128::from(b_carry);
        (*a, *b, a_carry, b_carry) =
            (first as u64, second as u64, (first >> 64) as u64, (second >> 64) as u64);
    }
}

/// Emits the quotients shared by every pair with these 126 leading bits, by Jebelean's test.
/// Returns how many there were, and their cofactors without signs, which are below 2⁶³.
fn predict(mut x: u128, mut y: u128, emit: &mut impl FnMut(BigUint)) -> (u32, [u64; 4]) {
    let (mut steps, [mut p, mut q, mut r, mut s]) = (0, [1, 0, 0, 1]);
    while y != 0 {
        // Dividing the high words is far quicker, and nearly always enough.
        let guess = u128::from((x >> 63) as u64 / ((y >> 63) as u64 + 1));
        let quotient = if x - guess * y < y { guess } else { x / y };
        let (rest, next_s) = (x - quotient * y, u128::from(q) + quotient * u128::from(s));
        if rest < next_s || y - rest < next_s + u128::from(s) {
            break;
        }
        emit((quotient as u64).into());
        [p, q, r, s] = [r, s, p + quotient as u64 * r, next_s as u64];
        (x, y, steps) = (y, rest, steps + 1);
    }
    (steps, [p, q, r, s])
}
