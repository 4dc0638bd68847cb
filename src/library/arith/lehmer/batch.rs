//! Lehmer's method: the leading words predict a batch of quotients, and one pass over the long
//! numbers applies them all.

use super::stretch::{Pair, Stretch};
use crate::library::arith::limbs::join;
use num_bigint::BigUint;

/// Applies batches to a ≥ b while the remainders and their difference stay at least 2^`floor`, and
/// the next quotient is small enough to predict. Adds them to `record`, and says if there were any.
pub fn run_batches(
    pair: &mut Pair,
    floor: u64,
    record: Option<&mut Stretch>,
    emit: &mut dyn FnMut(BigUint),
) -> bool {
    let (mut a, mut b) = (pair.0.to_u64_digits(), pair.1.to_u64_digits());
    b.resize(a.len(), 0);
    let mut rows = record.is_some().then(|| [vec![[1, 0]], vec![[0, 1]]]);
    let mut total = 0;
    while a.len() >= 2 {
        let top = a.len() - 1;
        let shift = a[top].leading_zeros();
        let leading = |x: &[u64]| {
            let third = top.checked_sub(2).map_or(0, |place| u128::from(x[place]) << shift >> 64);
            ((u128::from(x[top]) << 64 | u128::from(x[top - 1])) << shift | third) >> 2
        };
        let bits = 64 * a.len() as u64 - u64::from(shift);
        let least = 1 << (floor + 126).saturating_sub(bits).min(126);
        let (steps, [p, q, r, s]) = predict(leading(&a), leading(&b), least, emit);
        if steps == 0 {
            break;
        }
        total += steps;
        // The signs alternate: after an odd number of steps the pair is (q·b − p·a, r·a − s·b).
        if steps % 2 == 1 {
            std::mem::swap(&mut a, &mut b);
        }
        combine(&mut a, &mut b, if steps % 2 == 1 { [q, p, s, r] } else { [p, q, r, s] });
        while a.last() == Some(&0) {
            a.pop();
            b.pop();
        }
        for row in rows.iter_mut().flatten() {
            extend_row(row, [p, q, r, s]);
        }
    }
    if total == 0 {
        return false;
    }
    *pair = (join(&a, 64), join(&b, 64));
    if let (Some(record), Some(rows)) = (record, rows) {
        let entry = |row: &[[u64; 2]], k: usize| {
            join(&Vec::from_iter(row.iter().map(|limbs| limbs[k])), 64)
        };
        let rows = rows.map(|row| [entry(&row, 0), entry(&row, 1)]);
        record.append(Stretch { rows, odd: total % 2 == 1 });
    }
    true
}

/// (u, v), with their limbs side by side, becomes (s·u + r·v, q·u + p·v).
#[inline(never)]
fn extend_row(row: &mut Vec<[u64; 2]>, [p, q, r, s]: [u64; 4]) {
    let wide = |x: u64, y: u64| u128::from(x) * u128::from(y);
    let mut carries = [0, 0];
    for [u, v] in row.iter_mut() {
        let first = wide(s, *u) + wide(r, *v) + u128::from(carries[0]);
        let second = wide(q, *u) + wide(p, *v) + u128::from(carries[1]);
        (*u, *v) = (first as u64, second as u64);
        carries = [(first >> 64) as u64, (second >> 64) as u64];
    }
    if carries != [0, 0] {
        row.push(carries);
    }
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

/// Emits the quotients shared by every pair with these 126 leading bits, by Jebelean's test,
/// while the remainders and their difference stay `least` or more.
/// Returns how many there were, and their cofactors without signs, which are below 2⁶³.
fn predict(
    mut x: u128,
    mut y: u128,
    least: u128,
    emit: &mut dyn FnMut(BigUint),
) -> (u32, [u64; 4]) {
    let (mut steps, [mut p, mut q, mut r, mut s]) = (0, [1, 0, 0, 1]);
    while y != 0 {
        // Dividing the high words is far quicker, and nearly always enough.
        let guess = u128::from((x >> 63) as u64 / ((y >> 63) as u64 + 1));
        let quotient = if x - guess * y < y { guess } else { x / y };
        let (rest, next_s) = (x - quotient * y, u128::from(q) + quotient * u128::from(s));
        if rest < next_s + least || y - rest < next_s + u128::from(s) + least {
            break;
        }
        emit((quotient as u64).into());
        [p, q, r, s] = [r, s, p + quotient as u64 * r, next_s as u64];
        (x, y, steps) = (y, rest, steps + 1);
    }
    (steps, [p, q, r, s])
}
