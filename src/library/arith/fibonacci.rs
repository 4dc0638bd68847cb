//! Fibonacci numbers, by doubling the index.

use super::product::product;
use num_bigint::BigUint;

/// Fₙ and Fₙ₊₁, by F₂ₖ = Fₖ(2Fₖ₊₁ − Fₖ) and F₂ₖ₊₁ = Fₖ² + Fₖ₊₁².
pub fn fibonacci(n: u64) -> (BigUint, BigUint) {
    if n == 0 {
        return (BigUint::ZERO, BigUint::ONE);
    }
    let (f, next) = fibonacci(n / 2);
    let even = product(&(&next * 2u32 - &f), &f);
    let odd = product(&f, &f) + product(&next, &next);
    if n.is_multiple_of(2) { (even, odd) } else { (odd.clone(), even + odd) }
}
