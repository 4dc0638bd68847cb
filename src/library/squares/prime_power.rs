//! Square roots modulo the power of a prime: a root modulo the prime, lifted by Newton's method.

use super::choices::LocalChoice;
use crate::library::arith::{low_word, remove_factor};
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::paper::inverse;
use crate::library::primes::sqrt_mod_prime;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Pow, Zero};

/// `value` modulo `modulus`, from 0 up.
pub fn residue(value: &BigInt, modulus: &BigUint) -> BigUint {
    let rest = value.magnitude() % modulus;
    if value.sign() == num_bigint::Sign::Minus && !rest.is_zero() { modulus - rest } else { rest }
}

/// The square roots of `of` modulo pᵉ, as residues modulo their period, if there are any.
pub fn modulo_prime_power(
    of: &BigInt,
    p: &BigUint,
    exponent: u64,
    control: &Control,
) -> Result<Option<LocalChoice>, Error> {
    let mut unit = residue(of, &Pow::pow(p, exponent));
    if unit.is_zero() {
        let period = Pow::pow(p, exponent.div_ceil(2));
        return Ok(Some(LocalChoice::either_sign(BigUint::ZERO, period)));
    }
    let shared = remove_factor(&mut unit, p);
    if shared.is_odd() {
        return Ok(None);
    }
    // A root is p^(shared/2) times a root of the unit modulo the powers of p that are left.
    let left = exponent - shared;
    let (root, period) = if p.bit(0) {
        let Some(root) = sqrt_mod_prime(&unit, p, control)? else { return Ok(None) };
        (lift(root, &unit, p, left, control)?, Pow::pow(p, left))
    } else if low_word(&unit) % 8 == 1 {
        // Adding half the modulus to an odd number leaves its square as it was.
        let period = BigUint::ONE << (left - 1).max(1);
        (root_modulo_power_of_two(&unit, left, control)? % &period, period)
    } else {
        return Ok(None);
    };
    let scale: BigUint = Pow::pow(p, shared / 2);
    Ok(Some(LocalChoice::either_sign(root * &scale, period * scale)))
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

/// A root of a `square` that is 1 mod 8. It finds t = 1/√square, which needs no division: the step
/// t → t(3 − square·t²)/2 takes k correct bits to 2k − 2.
fn root_modulo_power_of_two(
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
