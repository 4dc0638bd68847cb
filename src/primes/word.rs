//! Primality and factoring below 2⁶⁴, in machine words.

use super::selfridge::selfridge_q;
use super::table::primes_up_to;
use crate::arith::word::{Modulus, inverse, inverse_mod};
use num_integer::Integer;
use std::ops::ControlFlow;
use std::sync::OnceLock;

const TRIAL_BOUND: u64 = 1 << 11;

/// An odd prime p divides n exactly when n·`inverse` mod 2⁶⁴ is at most `limit`; that is then n/p.
struct Divisor {
    p: u64,
    inverse: u64,
    limit: u64,
}

fn divisors() -> &'static [Divisor] {
    static TABLE: OnceLock<Vec<Divisor>> = OnceLock::new();
    TABLE.get_or_init(|| {
        let odd_primes = primes_up_to(TRIAL_BOUND)[1..].iter();
        odd_primes.map(|&p| Divisor { p, inverse: inverse(p), limit: u64::MAX / p }).collect()
    })
}

pub fn is_prime(n: u64) -> bool {
    if n < 3 || n.is_multiple_of(2) {
        return n == 2;
    }
    // The first 17 odd primes end at 61.
    match divisors()[..17].iter().find(|d| n.wrapping_mul(d.inverse) <= d.limit) {
        Some(divisor) => n == divisor.p,
        None => n < 67 * 67 || passes_bpsw(n),
    }
}

/// The same test as `bpsw`, for an odd n with no small factor.
fn passes_bpsw(n: u64) -> bool {
    let ring = Modulus::new(n);
    let two = ring.add(ring.one, ring.one);
    let twos = (n - 1).trailing_zeros();
    let first = ring.pow(two, n >> twos);
    let mut powers =
        std::iter::successors(Some(first), |&x| Some(ring.mul(x, x))).take(twos as usize);
    if (first != ring.one && !powers.any(|x| x == n - ring.one)) || n.isqrt().pow(2) == n {
        return false;
    }
    let Some(q) = selfridge_q(|d| n % d) else { return false };
    // 1/|Q| = (1 + k·n)/|Q| for the k that makes the division exact.
    let size = q.unsigned_abs();
    let k = size - u64::from(inverse_mod((n % size) as u32, size as u32));
    let inverse =
        ring.element(((1 + u128::from(k % size) * u128::from(n)) / u128::from(size)) as u64);
    let p = ring.sub(if q < 0 { ring.sub(0, inverse) } else { inverse }, two);
    let twos = n.trailing_ones();
    let [v, next] = ring.lucas(p, (n >> twos) + 1);
    let doublings = std::iter::successors(Some(v), |&v| Some(ring.sub(ring.mul(v, v), two)));
    (v, next) == (two, p)
        || (ring.add(v, two), ring.add(next, p)) == (0, 0)
        || doublings.take(twos as usize - 1).any(|v| v == 0)
}

/// Passes each prime of n ≥ 1 and its exponent to `found`. If that breaks, returns the part of
/// n that is still unfactored; otherwise 1.
pub fn factor(mut n: u64, mut found: impl FnMut(u64, u64) -> ControlFlow<()>) -> u64 {
    let twos = n.trailing_zeros();
    n >>= twos;
    if twos > 0 && found(2, twos.into()).is_break() {
        return n;
    }
    for divisor in divisors() {
        let mut exponent = 0;
        while n.wrapping_mul(divisor.inverse) <= divisor.limit {
            n = n.wrapping_mul(divisor.inverse);
            exponent += 1;
        }
        if exponent > 0 && (found(divisor.p, exponent).is_break() || n == 1) {
            return n;
        }
    }
    while n > 1 {
        let (p, mut exponent) = (prime_factor(n), 0);
        while n.is_multiple_of(p) {
            n /= p;
            exponent += 1;
        }
        if found(p, exponent).is_break() {
            break;
        }
    }
    n
}

/// Some prime factor of an n with none below the trial bound.
fn prime_factor(mut n: u64) -> u64 {
    while n >= TRIAL_BOUND * TRIAL_BOUND && !passes_bpsw(n) {
        let root = n.isqrt();
        let divisor = if root * root == n { root } else { rho(n) };
        n = divisor.min(n / divisor);
    }
    n
}

/// A proper divisor of a composite n by Brent's rho. One walk leaves the multiplier idle while
/// it waits for each square, so three run side by side.
fn rho(n: u64) -> u64 {
    const WALKS: usize = 3;
    const BATCH: usize = 64;
    let ring = Modulus::new(n);
    let mut constants: [u64; WALKS] = [1, 2, 3];
    loop {
        let step = |x: [u64; WALKS]| -> [u64; WALKS] {
            std::array::from_fn(|k| ring.add(ring.mul(x[k], x[k]), constants[k]))
        };
        let (mut hare, mut length) = ([2; WALKS], BATCH);
        let (tortoise, mut replay) = 'search: loop {
            let tortoise = hare;
            for _ in 0..length / BATCH {
                let (start, mut products) = (hare, [ring.one; WALKS]);
                for _ in 0..BATCH / 2 {
                    // Comparing at every other step finds the same cycles a little later.
                    hare = step(step(hare));
                    for k in 0..WALKS {
                        products[k] = ring.mul(products[k], hare[k].abs_diff(tortoise[k]));
                    }
                }
                match products.into_iter().fold(ring.one, |a, b| ring.mul(a, b)).gcd(&n) {
                    1 => {}
                    divisor if divisor < n => return divisor,
                    _ => break 'search (tortoise, start),
                }
            }
            length *= 2;
        };
        // Every prime turned up in the same batch: go through it again one step at a time.
        for _ in 0..BATCH {
            replay = step(replay);
            let mut divisors = (0..WALKS).map(|k| replay[k].abs_diff(tortoise[k]).gcd(&n));
            if let Some(divisor) = divisors.find(|&divisor| 1 < divisor && divisor < n) {
                return divisor;
            }
        }
        constants = constants.map(|c| c + WALKS as u64);
    }
}
