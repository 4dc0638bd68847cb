//! Square roots modulo prime powers, and the Chinese remainder theorem that joins them.

use crate::arith::low_word;
use crate::control::Control;
use crate::error::Error;
use crate::euclid::inverse;
use crate::primes::sqrt_mod_prime;
use num_bigint::BigUint;
use num_traits::{Pow, Zero};

/// The number below `modulus`·`other_modulus` with both residues. The moduli are coprime.
pub fn join(
    (residue, modulus): (&BigUint, &BigUint),
    (other, other_modulus): (&BigUint, &BigUint),
    control: &Control,
) -> Result<BigUint, Error> {
    if *modulus == BigUint::ONE {
        return Ok(other.clone());
    }
    let gap = other + other_modulus - residue % other_modulus;
    Ok(gap * inverse(modulus, other_modulus, control)? % other_modulus * modulus + residue)
}

/// From a square root of the unit `square` modulo an odd prime p, the root above it modulo pᵉ.
pub fn lift(
    mut root: BigUint,
    square: &BigUint,
    p: &BigUint,
    exponent: u64,
    control: &Control,
) -> Result<BigUint, Error> {
    if exponent == 1 {
        return Ok(root);
    }
    // Newton's method for the root and for 1/(2·root) together, doubling the exponent each time.
    let mut reciprocal = inverse(&(&root * 2u32), p, control)?;
    for shift in (0..=(exponent - 1).ilog2()).rev() {
        control.check()?;
        let modulus: BigUint = Pow::pow(p, ((exponent - 1) >> shift) + 1);
        let error = (&root * &root + &modulus - square % &modulus) % &modulus;
        root = (root + &modulus - error * &reciprocal % &modulus) % &modulus;
        reciprocal =
            (&modulus + 2u32 - &root * &reciprocal * 2u32 % &modulus) * reciprocal % &modulus;
    }
    Ok(root)
}

/// The square roots of −d modulo the powers of a prime, for a d that p² does not divide unless
/// only the first power is asked for.
pub struct LocalRoots {
    pub p: BigUint,
    /// The highest exponent that has a root, and one root there.
    top: u64,
    root: BigUint,
}

impl LocalRoots {
    pub fn new(d: &BigUint, p: &BigUint, exponent: u64, control: &Control) -> Result<Self, Error> {
        let modulus: BigUint = Pow::pow(p, exponent);
        let square = &modulus - d % &modulus;
        let (top, root) = if (d % p).is_zero() {
            (1, BigUint::ZERO)
        } else if p.bit(0) {
            match sqrt_mod_prime(&square, p, control)? {
                Some(root) => (exponent, lift(root, &square, p, exponent, control)?),
                None => (0, BigUint::ZERO),
            }
        } else {
            // Odd squares are 1 mod 8.
            match low_word(d) % 8 {
                7 => (exponent, root_modulo_power_of_two(&square, exponent, control)?),
                3 => (2, BigUint::ONE),
                _ => (1, BigUint::ONE),
            }
        };
        Ok(Self { p: p.clone(), top, root })
    }

    /// How many roots there are modulo pᵉ.
    pub fn count(&self, exponent: u64) -> u64 {
        match exponent {
            _ if exponent > self.top => 0,
            0 => 1,
            _ if self.root.is_zero() => 1,
            _ if self.p.bit(0) => 2,
            _ => 1 << (exponent.min(3) - 1),
        }
    }

    /// pᵉ and the roots modulo it: ±r, and for p = 2 also 2ᵉ⁻¹ ± r.
    pub fn modulo(&self, exponent: u64) -> (BigUint, Vec<BigUint>) {
        let modulus: BigUint = Pow::pow(&self.p, exponent);
        let root = &self.root % &modulus;
        let other = (&root + (&modulus >> 1u8)) % &modulus;
        let roots = [root.clone(), &modulus - root, other.clone(), &modulus - other];
        (modulus, roots.into_iter().take(self.count(exponent) as usize).collect())
    }
}

/// t → t(3 − square·t²)/2 takes k correct bits of 1/√square to 2k − 2.
pub fn root_modulo_power_of_two(
    square: &BigUint,
    exponent: u64,
    control: &Control,
) -> Result<BigUint, Error> {
    let mask = (BigUint::ONE << (exponent + 1)) - 1u32;
    let (mut reciprocal, mut correct) = (BigUint::ONE, 3);
    while correct < exponent {
        control.check()?;
        let scaled = (((&reciprocal * &reciprocal) & &mask) * square) & &mask;
        reciprocal = (reciprocal * ((&mask + 4u32 - scaled) >> 1u8)) & &mask;
        correct = 2 * correct - 2;
    }
    Ok((reciprocal * square) & (mask >> 1u8))
}
