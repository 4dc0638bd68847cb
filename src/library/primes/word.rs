//! Primality and factoring below 2⁶⁴, in machine words.

use super::least_factors::{TABLE_END, least_factor_index};
use super::selfridge::selfridge_q;
use super::table::primes_up_to;
use super::word_rho::rho;
use crate::library::arith::word::{Modulus, inverse, inverse_mod};
use std::ops::{ControlFlow, Deref};
use std::sync::OnceLock;

const TRIAL_BOUND: u64 = 1 << 11;

/// An odd prime p divides n exactly when n·`inverse` mod 2⁶⁴ is at most `limit`; that is then n/p.
struct Divisor {
    p: u64,
    inverse: u64,
    limit: u64,
}

impl Divisor {
    #[inline]
    fn divides(&self, n: u64) -> bool {
        n.wrapping_mul(self.inverse) <= self.limit
    }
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
    match divisors()[..17].iter().find(|divisor| divisor.divides(n)) {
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
    let divisors = divisors();
    // For longer numbers the table would be read at random, and cost more than it saves.
    let is_small = n < TABLE_END;
    let mut next = 0;
    while n > 1 {
        let index = if is_small { least_factor_index(n) } else { first_divisor(n, divisors, next) };
        let Some(index) = index else { break };
        let divisor = &divisors[index];
        let mut exponent = 0;
        while divisor.divides(n) {
            n = n.wrapping_mul(divisor.inverse);
            exponent += 1;
        }
        if found(divisor.p, exponent).is_break() {
            return n;
        }
        next = index + 1;
    }
    if 1 < n && n < TRIAL_BOUND * TRIAL_BOUND {
        let _ = found(n, 1);
        return 1;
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

/// The place of the first of `divisors` from `start` on that divides n, unless n shows to be prime.
fn first_divisor(n: u64, divisors: &[Divisor], start: usize) -> Option<usize> {
    for (block, sixteen) in divisors[start..].chunks(16).enumerate() {
        if sixteen[0].p.pow(2) > n {
            break;
        }
        if let Some(place) = sixteen.iter().position(|divisor| divisor.divides(n)) {
            return Some(start + 16 * block + place);
        }
    }
    None
}

/// The primes of a word and their exponents, rising, without allocation. 0 and 1 have none.
#[derive(Clone, Copy, Default)]
pub struct WordPrimes {
    /// The first 16 primes multiply to more than 2⁶⁴.
    powers: [(u64, u32); 15],
    count: usize,
}

impl WordPrimes {
    #[inline]
    pub fn of(n: u64) -> Self {
        let mut all = Self::default();
        factor(n.max(1), |p, exponent| {
            all.powers[all.count] = (p, exponent as u32);
            all.count += 1;
            ControlFlow::Continue(())
        });
        if n >= TRIAL_BOUND * TRIAL_BOUND {
            all.powers[..all.count].sort_unstable();
        }
        all
    }
}

impl Deref for WordPrimes {
    type Target = [(u64, u32)];

    fn deref(&self) -> &Self::Target {
        &self.powers[..self.count]
    }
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
