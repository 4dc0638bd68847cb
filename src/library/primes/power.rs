//! Perfect powers, which neither elliptic curves nor the sieve can be relied on to split.

use super::table::primes_up_to;
use super::trial;
use super::word::is_prime;
use crate::library::arith::{rem_word, remove_factor, word::Modulus};
use crate::library::control::{Control, Stopped};
use num_bigint::BigUint;
use num_integer::Integer;

/// (root, k) with rootᵏ = n and k prime, for an n with no prime factor below 2¹⁰.
pub fn perfect_power(n: &BigUint, control: &Control) -> Result<Option<(BigUint, u64)>, Stopped> {
    for &k in primes_up_to(n.bits() / 10) {
        control.check()?;
        if let Some(root) = exact_root(n, k) {
            return Ok(Some((root, k)));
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

/// The kth roots of two positive numbers, for the largest k for which both have one.
pub fn common_root(mut pair: [BigUint; 2]) -> ([BigUint; 2], u64) {
    // k divides the exponent of each small prime. If there is none, the roots are above 2¹⁰.
    let mut multiple = 0;
    let mut largest = u64::MAX;
    for n in pair.iter().filter(|n| n.bits() > 1) {
        match trial::residues(n, 1 << 10).find(|&(_, residue)| residue == 0) {
            Some((p, _)) => multiple = remove_factor(&mut n.clone(), &p.into()).gcd(&multiple),
            None => largest = largest.min(n.bits() / 10),
        }
        largest = largest.min(n.bits());
    }
    let mut exponent = 1;
    if largest == u64::MAX {
        return (pair, exponent);
    }
    let bound = if multiple == 0 { largest } else { largest.min(multiple) };
    for &k in primes_up_to(bound).iter().rev().filter(|&&k| multiple.is_multiple_of(k)) {
        while let [Some(a), Some(b)] = pair.each_ref().map(|n| exact_root(n, k)) {
            pair = [a, b];
            exponent *= k;
        }
    }
    (pair, exponent)
}

fn exact_root(n: &BigUint, k: u64) -> Option<BigUint> {
    let root = is_power_residue(n, k).then(|| n.nth_root(k as u32))?;
    (root.pow(k as u32) == *n).then_some(root)
}
