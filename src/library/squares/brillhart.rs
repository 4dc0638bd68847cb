//! Brillhart's method, and Cornacchia's extension of it: stop the run at the first remainder
//! that is not above √n.

use crate::library::arith::lehmer::{Pair, reduce};
use crate::library::arith::word::jacobi;
use crate::library::control::{Control, Stopped};
use crate::library::error::Error;
use crate::library::primes::{sqrt_minus_one_word, sqrt_mod_small_prime};
use num_bigint::BigUint;
use num_traits::Zero;

/// x ≤ y with x² + y² = n, from a square root a of −1 modulo n > 0.
///
/// ```
/// use brillhart::{Control, brillhart};
///
/// let found = brillhart(&829u32.into(), &246u32.into(), &Control::new())?;
/// assert_eq!(found, (10u32.into(), 27u32.into()));
/// # Ok::<(), brillhart::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] if a is no such root, and [`Error::Stopped`] if `control` stops the work.
pub fn brillhart(n: &BigUint, a: &BigUint, control: &Control) -> Result<(BigUint, BigUint), Error> {
    if n.is_zero() || !((a * a + 1u32) % n).is_zero() {
        return Err(Error::Domain("a is not a square root of -1 modulo n"));
    }
    Ok(from_root(n, &(a % n), control)?)
}

/// The same, for a root below n that has been checked.
pub(super) fn from_root(n: &BigUint, a: &BigUint, control: &Control) -> Result<Pair, Stopped> {
    if n.bits() <= 2 {
        // For 1 and 2 the next remainder is the Convention's, not the division's.
        return Ok((n - 1u32, BigUint::ONE));
    }
    let (before, y) = half_run(n, a, control)?;
    Ok((before % &y, y))
}

/// The last remainder above √n and the first that is not.
pub(super) fn half_run(n: &BigUint, a: &BigUint, control: &Control) -> Result<Pair, Stopped> {
    // A power of two just above √n gets within a step or two without taking a root.
    let rough = BigUint::ONE << n.bits().div_ceil(2);
    let (mut before, mut last) = reduce((n.clone(), a.clone()), &rough, control, |_| {})?;
    while &last * &last > *n {
        (before, last) = (last.clone(), before % last);
    }
    Ok((before, last))
}

/// The same in machine words.
fn half_run_word(n: u64, a: u64) -> (u64, u64) {
    let (mut before, mut last) = (n, a);
    while last.checked_mul(last).is_none_or(|square| square > n) {
        (before, last) = (last, before % last);
    }
    (before, last)
}

/// The parts of a Gaussian prime whose norm is the prime p ≡ 1 mod 4.
pub(super) fn prime_above(p: u64) -> (i64, i64) {
    let root = sqrt_minus_one_word(p).expect("a prime that is 1 mod 4 has a root of −1");
    let (before, last) = half_run_word(p, root);
    (last as i64, (before % last) as i64)
}

/// The x, y > 0 with x² + D·y² = p, for a prime p < 2³² and 1 < D < p. There is at most one pair.
pub fn prime_as_diagonal_form(p: u64, d: u64) -> Option<(u64, u64)> {
    if jacobi(p - d, p) != 1 {
        return None;
    }
    let (_, x) = half_run_word(p, sqrt_mod_small_prime(p - d, p));
    let rest = p - x * x;
    let y = (rest / d).isqrt();
    (d * y * y == rest).then_some((x, y))
}
