//! The algebraic factors of Fibonacci and Lucas numbers.

use super::powers::{MOST_BITS, divisors};
use crate::library::arith::fibonacci;
use num_bigint::BigUint;

/// log₂ of the golden ratio: the bits that each step adds.
pub const BITS_PER_STEP: f64 = 0.694_241_913_630_617_3;

/// Fₖ and Lₖ.
pub fn fibonacci_and_lucas(k: u64) -> [BigUint; 2] {
    let (f, next) = fibonacci(k);
    let lucas = next * 2u32 - &f;
    [f, lucas]
}

/// Hints for Fₖ and for Lₖ: both sequences at each divisor of k, and for odd j the factors in
/// L₅ⱼ = Lⱼ·(5Fⱼ² − 5Fⱼ + 1)·(5Fⱼ² + 5Fⱼ + 1).
pub fn fibonacci_hints(k: u64) -> Vec<BigUint> {
    let mut hints = Vec::new();
    if !(64.0..MOST_BITS as f64).contains(&(k as f64 * BITS_PER_STEP)) {
        return hints;
    }
    for d in divisors(k).filter(|&d| d < k) {
        let [f, lucas] = fibonacci_and_lucas(d);
        if d % 2 == 1 && k.is_multiple_of(5 * d) {
            hints.push((&f * &f + &f) * 5u32 + 1u32);
        }
        hints.extend([f, lucas]);
    }
    hints
}
