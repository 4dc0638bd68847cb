//! The sequences that an expression may name.

use crate::library::arith::fibonacci;
use crate::library::control::{Control, Stopped};
use crate::library::primes::primes_in;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

/// By halves, so that the long multiplications are balanced.
fn product(factors: &[u64]) -> BigUint {
    if factors.len() <= 16 {
        return factors.iter().fold(BigUint::ONE, |product, &factor| product * factor);
    }
    let (left, right) = factors.split_at(factors.len() / 2);
    product(left) * product(right)
}

pub fn factorial(n: u64) -> BigUint {
    product(&Vec::from_iter(2..=n))
}

pub fn double_factorial(n: u64) -> BigUint {
    product(&Vec::from_iter((1..=n).rev().step_by(2)))
}

/// n(n − 1)⋯(n − k + 1)/k!, for k ≤ n.
pub fn binomial(n: &BigUint, k: u64) -> BigUint {
    let Some(n) = n.to_u64() else { return falling(n, k) / factorial(k) };
    // Each prime of k! is cancelled before multiplying, so nothing is longer than the result.
    let mut terms = Vec::from_iter((0..k).map(|below| n - below));
    for p in primes_in(0..k + 1) {
        let mut power = p;
        while power <= k {
            let multiples = terms.iter_mut().skip((n % power) as usize).step_by(power as usize);
            multiples.take((k / power) as usize).for_each(|term| *term /= p);
            power *= p;
        }
    }
    product(&terms)
}

fn falling(n: &BigUint, k: u64) -> BigUint {
    match k {
        0 => BigUint::ONE,
        1 => n.clone(),
        _ => falling(n, k / 2) * falling(&(n - k / 2), k - k / 2),
    }
}

/// The k-th prime, from k = 1.
pub fn nth_prime(k: u64, control: &Control) -> Result<u64, Stopped> {
    const BLOCK: u64 = 1 << 18;
    let mut left = k as usize;
    let mut start = 0;
    loop {
        let primes = primes_in(start..start + BLOCK);
        if let Some(&prime) = primes.get(left - 1) {
            return Ok(prime);
        }
        left -= primes.len();
        start += BLOCK;
        control.check()?;
    }
}

/// A long power is taken a bit at a time, so that it can be stopped.
pub fn power_mod(
    base: &BigUint,
    exponent: &BigUint,
    modulus: &BigUint,
    control: &Control,
) -> Result<BigUint, Stopped> {
    if modulus.bits() <= 4096 && exponent.bits() <= 4096 {
        return Ok(base.modpow(exponent, modulus));
    }
    let mut power = BigUint::ONE % modulus;
    for bit in (0..exponent.bits()).rev() {
        control.check()?;
        power = &power * &power % modulus;
        if exponent.bit(bit) {
            power = power * base % modulus;
        }
    }
    Ok(power)
}

pub fn primorial(n: u64) -> BigUint {
    product(&primes_in(0..n + 1))
}

pub fn lucas(n: u64) -> BigUint {
    let (f, next) = fibonacci(n);
    next * 2u32 - f
}
