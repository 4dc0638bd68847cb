//! The sequences that an expression may name.

use crate::primes::primes_in;
use num_bigint::BigUint;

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

pub fn primorial(n: u64) -> BigUint {
    product(&primes_in(0..n + 1))
}

/// Fₙ and Fₙ₊₁, by F₂ₖ = Fₖ(2Fₖ₊₁ − Fₖ) and F₂ₖ₊₁ = Fₖ² + Fₖ₊₁².
pub fn fibonacci(n: u64) -> (BigUint, BigUint) {
    if n == 0 {
        return (BigUint::ZERO, BigUint::ONE);
    }
    let (f, next) = fibonacci(n / 2);
    let (even, odd) = ((&next * 2u32 - &f) * &f, &f * &f + &next * &next);
    if n.is_multiple_of(2) { (even, odd) } else { (odd.clone(), even + odd) }
}

pub fn lucas(n: u64) -> BigUint {
    let (f, next) = fibonacci(n);
    next * 2u32 - f
}
