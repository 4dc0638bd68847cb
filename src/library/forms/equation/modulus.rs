//! Looks for a modulus that rules an equation out, since that is the easiest reason to check.

use super::Centred;
use crate::library::arith::{jacobi, rem_word};
use crate::library::control::Control;
use crate::library::primes::{Factorizer, Goal};
use crate::library::squares::residue;
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

/// The powers of primes that are tried, rising. Each divides `COMMON_MULTIPLE`.
const MODULI: [u64; 20] = [2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 19, 23, 25, 27, 29, 31, 32, 49, 64];
const COMMON_MULTIPLE: u64 = 64 * 27 * 25 * 49 * 11 * 13 * 17 * 19 * 23 * 29 * 31;
/// Testing the factors of a longer discriminant could take longer than solving the equation.
const DISCRIMINANT_BITS: u64 = 1024;

/// The least of the small moduli for which no pair of residues solves the equation.
pub fn small_modulus(coefficients: &[BigInt; 6]) -> Option<BigUint> {
    small_moduli(coefficients).next()
}

/// All such, rising.
pub fn small_moduli(coefficients: &[BigInt; 6]) -> impl Iterator<Item = BigUint> + use<> {
    let residues = coefficients.each_ref().map(|coefficient| {
        let rest = rem_word(coefficient.magnitude(), COMMON_MULTIPLE);
        if coefficient.is_negative() { COMMON_MULTIPLE - rest } else { rest }
    });
    MODULI
        .into_iter()
        .filter(move |&m| !is_solvable(residues.map(|rest| rest % m), m))
        .map(Into::into)
}

fn is_solvable([a, b, c, d, e, f]: [u64; 6], m: u64) -> bool {
    let add = |first: u64, second: u64| first + second - if first + second < m { 0 } else { m };
    (0..m).any(|x| {
        // Along y the second difference is 2C, so two sums give each value with no division.
        let (mut value, mut difference) = (((a * x + d) * x + f) % m, (b * x + c + e) % m);
        (0..m).any(|_| {
            (value, difference) = (add(value, difference), add(difference, add(c, c)));
            value == 0
        })
    })
}

impl Centred {
    /// An odd divisor of the discriminant that rules the equation out. Modulo such a divisor, A and
    /// C times any value of the form are squares.
    pub(super) fn modulus_in_discriminant(&self, control: &Control) -> Option<BigUint> {
        let size = self.form.discriminant().magnitude();
        if size.bits() > DISCRIMINANT_BITS {
            return None;
        }
        let [a, _, c] = self.form.coefficients();
        let rules_out = |divisor: &BigUint| {
            let symbol = |value| jacobi(&residue(value, divisor), divisor);
            divisor.bit(0) && [a, c].into_iter().any(|end| symbol(end) * symbol(&self.n) == -1)
        };
        let factors = Factorizer::new(Goal::Primes, control).without_search().run(size, &[]);
        factors.factors.into_iter().map(|factor| factor.value).find(rules_out)
    }
}
