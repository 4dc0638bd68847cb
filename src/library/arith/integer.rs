//! Small operations on big integers that `num-bigint` lacks, or does slowly.

use super::word;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};
use std::f64::consts::LOG10_2;

/// n mod 2⁶⁴.
pub fn low_word(n: &BigUint) -> u64 {
    n.iter_u64_digits().next().unwrap_or(0)
}

/// n mod 2¹²⁸.
pub fn low_double_word(n: &BigUint) -> u128 {
    u128::from(n.iter_u64_digits().nth(1).unwrap_or(0)) << 64 | u128::from(low_word(n))
}

/// n mod `divisor`, without allocation.
pub fn rem_word(n: &BigUint, divisor: u64) -> u64 {
    n.iter_u64_digits().rev().fold(0, |rest, limb| {
        ((u128::from(rest) << 64 | u128::from(limb)) % u128::from(divisor)) as u64
    })
}

pub fn abs_diff(a: BigUint, b: BigUint) -> BigUint {
    if a >= b { a - b } else { b - a }
}

/// log₂ n, also where n is too large for a float; −∞ for 0.
pub fn log2(n: &BigUint) -> f64 {
    let dropped = n.bits().saturating_sub(64);
    (low_word(&(n >> dropped)) as f64).log2() + dropped as f64
}

/// √n, if n is a square.
pub fn exact_sqrt(n: &BigUint) -> Option<BigUint> {
    const PRIMES: [u64; 12] = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
    let residue = rem_word(n, PRIMES.iter().product());
    if PRIMES.iter().any(|&p| word::jacobi(residue, p) == -1) {
        return None;
    }
    Some(n.sqrt()).filter(|root| root * root == *n)
}

/// The Jacobi symbol (a/n) for odd n.
pub fn jacobi(a: &BigUint, n: &BigUint) -> i32 {
    let (mut a, mut n, mut sign) = (a % n, n.clone(), 1);
    while let Some(twos) = a.trailing_zeros() {
        a >>= twos;
        let (a_low, n_low) = (low_word(&a), low_word(&n));
        if (twos % 2 == 1 && matches!(n_low % 8, 3 | 5)) != (a_low % 4 == 3 && n_low % 4 == 3) {
            sign = -sign;
        }
        if let Some(small) = a.to_u64() {
            return sign * word::jacobi(rem_word(&n, small), small);
        }
        (a, n) = (n % &a, a);
    }
    if n == BigUint::ONE { sign } else { 0 }
}

/// Divides n > 0 by `factor` > 1 as often as it goes, and says how often that was.
pub fn remove_factor(n: &mut BigUint, factor: &BigUint) -> u64 {
    let (quotient, remainder) = n.div_rem(factor);
    if !remainder.is_zero() {
        return 0;
    }
    *n = quotient;
    // Going through the square keeps the number of divisions logarithmic.
    let pairs =
        if n.bits() + 1 >= 2 * factor.bits() { remove_factor(n, &(factor * factor)) } else { 0 };
    let (quotient, remainder) = n.div_rem(factor);
    if remainder.is_zero() {
        *n = quotient;
    }
    1 + 2 * pairs + u64::from(remainder.is_zero())
}

/// The number of decimal digits of n.
pub fn digit_count(n: &BigUint) -> u64 {
    match n.to_u64() {
        Some(small) => small.checked_ilog10().map_or(1, |log| u64::from(log) + 1),
        None => leading_digits(n, 1).1,
    }
}

/// Whether n has more than `limit` decimal digits.
pub fn has_more_digits(n: &BigUint, limit: u64) -> bool {
    n.bits() as f64 * LOG10_2 >= limit as f64 && digit_count(n) > limit
}

/// The last `count` decimal digits of n, zeros included.
pub fn trailing_digits(n: &BigUint, count: usize) -> String {
    let digits = match count {
        0..=16 => rem_in_blocks(n, 10u64.pow(count as u32)).to_string(),
        _ => (n % BigUint::from(10u32).pow(count as u32)).to_string(),
    };
    format!("{digits:0>count$}")
}

/// n mod `divisor`, which is below 2⁵⁶. One screen may show the last digits of dozens of very long
/// numbers, so this divides once for each block of words, where long division would for each word.
fn rem_in_blocks(n: &BigUint, divisor: u64) -> u64 {
    const BLOCK: usize = 64;
    let reduce = |value: u128| (value % u128::from(divisor)) as u64;
    let times = |first: u64, second: u64| u128::from(first) * u128::from(second);
    // The word in place k counts 2⁶⁴ᵏ times, and `weights[k]` is the remainder of that power.
    let mut weights = [1; BLOCK + 1];
    for k in 1..=BLOCK {
        weights[k] = reduce(u128::from(weights[k - 1]) << 64);
    }
    n.to_u64_digits().chunks(BLOCK).rev().fold(0, |higher, block| {
        let terms = block.iter().zip(&weights).map(|(&word, &weight)| times(word, weight));
        reduce(times(higher, weights[BLOCK]) + terms.sum::<u128>())
    })
}

/// The first `wanted` (or a few more) decimal digits of n, and how many it has in all.
/// This takes microseconds at any size, unless n is very close to a round number.
pub fn leading_digits(n: &BigUint, wanted: u64) -> (String, u64) {
    let dropped = ((n.bits() as f64 * LOG10_2) as u64).saturating_sub(wanted + 2);
    let head = if dropped == 0 { n.clone() } else { divide_by_power_of_ten(n, dropped, wanted) };
    let head = head.to_string();
    let count = head.len() as u64 + dropped;
    (head, count)
}

/// ⌊n/10ᵏ⌋, where that has about `digits` digits. It divides by a lower and an upper bound for 5ᵏ,
/// and works out the exact power only if the two quotients differ.
fn divide_by_power_of_ten(n: &BigUint, k: u64, digits: u64) -> BigUint {
    let precision = 4 * digits + 96;
    let (mut low, mut high, mut shift) = (BigUint::ONE, BigUint::ONE, 0);
    for bit in (0..=k.ilog2()).rev() {
        let multiplier = if k >> bit & 1 == 1 { 5u32 } else { 1 };
        (low, high) = (&low * &low * multiplier, &high * &high * multiplier);
        let excess = low.bits().saturating_sub(precision);
        (low, high) = (low >> excess, (high >> excess) + u32::from(excess > 0));
        shift = 2 * shift + excess;
    }
    let top = n >> (k + shift);
    let least = &top / high;
    if least == top / low { least } else { (n >> k) / BigUint::from(5u32).pow(k as u32) }
}
