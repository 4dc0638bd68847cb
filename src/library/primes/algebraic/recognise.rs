//! Finds a shape such as aᵏ ± bᵏ from the value alone, in less time
//! than a short run of Pollard's rho takes.

use super::fermat::close_factor;
use super::fibonacci::{BITS_PER_STEP, fibonacci_and_lucas, fibonacci_hints};
use super::powers::{MOST_BITS, power_hints, sum_hints};
use crate::library::arith::word::double_inverse;
use crate::library::arith::{exact_sqrt, log2, low_double_word};
use num_bigint::{BigInt, BigUint};

/// n is recognised as a term divided by a number of up to this many bits.
const COFACTOR_BITS: f64 = 96.0;
/// The largest b for which that is tried with bᵏ ± 1.
const LARGEST_BASE: u32 = 100;

/// Hints for any n above 2⁶⁴.
pub fn value_hints(n: &BigUint) -> Vec<BigUint> {
    let odd = n >> n.trailing_zeros().unwrap_or(0);
    let steps = n.bits().pow(2).min(1 << 24);
    let mut hints = Vec::from_iter(close_factor(&odd, steps));
    if n.bits() > MOST_BITS {
        return hints;
    }
    let target = Target { inverse: double_inverse(low_double_word(&odd)), size: log2(&odd) };
    match target.as_divisor_of_power() {
        Some((base, k, plus)) => hints.extend(power_hints(&base.into(), &BigUint::ONE, k, plus)),
        None => hints.extend(polynomial_hints(n)),
    }
    hints.extend(target.fibonacci_hints());
    hints
}

/// For n = bᵏ ± 1 with any b, and for n = x² ± x + 1, which divides x³ ∓ 1.
fn polynomial_hints(n: &BigUint) -> Vec<BigUint> {
    let mut hints = Vec::new();
    let root = exact_sqrt(&(n * 4u32 - 3u32)).map(BigInt::from);
    for sign in [1, -1].map(BigInt::from) {
        hints.extend(sum_hints(&(BigInt::from(n.clone()) - &sign), &sign));
        if let Some(root) = &root {
            let x: BigInt = (root + &sign) / 2;
            hints.extend(sum_hints(&x.pow(3), &sign));
        }
    }
    hints
}

/// An odd n, as much of it as is needed to see that it divides a number of about its size.
struct Target {
    /// 1/n mod 2¹²⁸.
    inverse: u128,
    /// log₂ n.
    size: f64,
}

impl Target {
    /// If n divides the term, the low words give the quotient, and then the sizes must agree.
    fn seems_to_divide(&self, low_words: u128, size: f64) -> bool {
        let quotient = low_words.wrapping_mul(self.inverse);
        quotient >> 100 == 0 && ((quotient as f64).log2() + self.size - size).abs() < 1e-9
    }

    /// b and k such that n divides bᵏ ± 1, and whether the sign is +.
    fn as_divisor_of_power(&self) -> Option<(u32, u64, bool)> {
        for base in 2..=LARGEST_BASE {
            let step = f64::from(base).log2();
            let first = (self.size / step) as u32;
            let mut power = u128::from(base).wrapping_pow(first);
            for k in first..=first + (COFACTOR_BITS / step) as u32 {
                for (term, plus) in [(power.wrapping_add(1), true), (power.wrapping_sub(1), false)]
                {
                    if self.seems_to_divide(term, f64::from(k) * step) {
                        return Some((base, k.into(), plus));
                    }
                }
                power = power.wrapping_mul(base.into());
            }
        }
        None
    }

    /// For a divisor of Fₖ or Lₖ, or of a neighbour. Fₖ ± 1 is an F times an L, both near k/2;
    /// Lₖ ± 1, ± 2 and ± 3 are often such products, or divide F₃ₖ or L₃ₖ.
    fn fibonacci_hints(&self) -> Vec<BigUint> {
        let first = (self.size / BITS_PER_STEP) as u64;
        let [mut f, mut lucas] = fibonacci_and_lucas(first).map(|term| low_double_word(&term));
        let [mut next_f, mut next_lucas] =
            fibonacci_and_lucas(first + 1).map(|term| low_double_word(&term));
        for k in first..first + (COFACTOR_BITS / BITS_PER_STEP) as u64 {
            let size = k as f64 * BITS_PER_STEP;
            let divides = |offset: i128| {
                self.seems_to_divide(f.wrapping_add_signed(offset), size - 5f64.sqrt().log2())
                    || self.seems_to_divide(lucas.wrapping_add_signed(offset), size)
            };
            if divides(0) {
                return fibonacci_hints(k);
            }
            if (-3..=3).any(divides) {
                let halves = k / 2 - 2..=k / 2 + 2;
                let mut hints = Vec::from_iter(halves.clone().flat_map(fibonacci_and_lucas));
                hints.extend(halves.chain([3 * k, 3 * k / 2]).flat_map(fibonacci_hints));
                return hints;
            }
            (f, next_f) = (next_f, f.wrapping_add(next_f));
            (lucas, next_lucas) = (next_lucas, lucas.wrapping_add(next_lucas));
        }
        Vec::new()
    }
}
