//! Perfect powers, which neither elliptic curves nor the sieve can be relied on to split.

use super::table::primes_up_to;
use super::word::is_prime;
use crate::arith::{rem_word, word::Modulus};
use crate::control::{Control, Stopped};
use num_bigint::BigUint;

/// (root, k) with rootᵏ = n and k prime, for an n with no prime factor below 2¹⁰.
pub fn perfect_power(n: &BigUint, control: &Control) -> Result<Option<(BigUint, u64)>, Stopped> {
    for &k in primes_up_to(n.bits() / 10) {
        control.check()?;
        if is_power_residue(n, k) {
            let root = n.nth_root(k as u32);
            if root.pow(k as u32) == *n {
                return Ok(Some((root, k)));
            }
        }
    }
    Ok(None)
}

/// Modulo a prime q ≡ 1 mod k only one unit in k is a kth power, so a few q rule most n out.
fn is_power_residue(n: &BigUint, k: u64) -> bool {
    let primes = (1..).map(|m| 2 * k * m + 1).filter(|&q| is_prime(q));
    primes.take(2 + 16 / k.ilog2() as usize).all(|q| {
        let (ring, residue) = (Modulus::new(q), rem_word(n, q));
        residue == 0 || ring.pow(ring.element(residue), (q - 1) / k) == ring.one
    })
}
