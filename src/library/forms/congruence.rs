//! The roots of ax² + bx + c modulo n. Completing the square turns them into square roots of the
//! discriminant, and like those they repeat with a period that divides n.

use super::quadratic::Quadratic;
use crate::library::arith::lehmer::gcd_with_cofactor;
use crate::library::arith::remove_factor;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::primes::{Factorization, Factorizer, Goal};
use crate::library::squares::{Choices, LocalChoice, by_prime_powers, modulo_prime_power, residue};
use num_bigint::{BigInt, BigUint};
use num_traits::{Pow, Zero};

/// The answer to one congruence.
pub struct Residues {
    /// The roots within one period, or a divisor of n modulo which there is none.
    pub found: Result<Choices, BigUint>,
    pub has_probable_prime: bool,
}

impl Quadratic {
    /// Solves ax² + bx + c ≡ 0 modulo n > 0, and factors n only as far as that needs.
    pub fn roots_modulo(
        &self,
        n: &BigUint,
        hints: &[BigUint],
        control: &Control,
    ) -> Result<Residues, Error> {
        if (self.a.magnitude() % n).is_zero() {
            return Ok(Residues {
                found: self.linear_root(n, control)?,
                has_probable_prime: false,
            });
        }
        let factorizer = || Factorizer::new(Goal::Primes, control);
        let easy = factorizer().without_search().run(n, hints);
        match self.roots_from(&easy, control) {
            Err(Error::Incomplete) => {
                let hints = [self.discriminant().into_parts().1, self.a.magnitude().clone()];
                let factors = factorizer().resume(easy, &hints);
                self.roots_from(&factors, control).map_err(Error::after_own_search)
            }
            settled => settled,
        }
    }

    /// bx + c ≡ 0 needs only the Euclidean algorithm.
    fn linear_root(
        &self,
        n: &BigUint,
        control: &Control,
    ) -> Result<Result<Choices, BigUint>, Error> {
        let (common, cofactor) = gcd_with_cofactor(&residue(&self.b, n), n, control)?;
        let wanted = residue(&-&self.c, n);
        if !(&wanted % &common).is_zero() {
            return Ok(Err(common));
        }
        let modulus = n / &common;
        let first = wanted / common * cofactor % &modulus;
        Ok(Ok(Choices::new(&[LocalChoice { modulus, first, second: None }], control)?))
    }

    fn roots_from(&self, factors: &Factorization, control: &Control) -> Result<Residues, Error> {
        let local = |p: &BigUint, exponent| self.roots_modulo_power(p, exponent, control);
        let found = by_prime_powers(&self.discriminant(), factors, local, control)?;
        Ok(Residues { found, has_probable_prime: factors.has_probable_prime() })
    }

    /// The roots modulo pᵉ, as residues modulo their period, if there are any. The period is 1 if
    /// every number is a root.
    pub fn roots_modulo_power(
        &self,
        p: &BigUint,
        exponent: u64,
        control: &Control,
    ) -> Result<Option<LocalChoice>, Error> {
        let mut content = self.content();
        let shared = if content.is_zero() { exponent } else { remove_factor(&mut content, p) };
        if shared >= exponent {
            return Ok(Some(LocalChoice::either_sign(BigUint::ZERO, BigUint::ONE)));
        }
        let rest = self.divided(&Pow::pow(p, shared).into());
        let is_unit = |value: &BigUint| !(value % p).is_zero();
        if is_unit(rest.a.magnitude()) {
            return rest.by_completing_the_square(p, exponent - shared, control);
        }
        if !is_unit(rest.b.magnitude()) {
            return Ok(None);
        }
        // The one root is c/w, for the root w of w² + bw + ac that p does not divide.
        let monic = Self { a: BigInt::ONE, b: rest.b, c: rest.a * &rest.c };
        let roots = monic.by_completing_the_square(p, exponent - shared, control)?;
        let Some(LocalChoice { modulus, first, second }) = roots else { return Ok(None) };
        let unit = second.filter(is_unit).unwrap_or(first);
        let (_, reciprocal) = gcd_with_cofactor(&unit, &modulus, control)?;
        let first = residue(&rest.c, &modulus) * reciprocal % &modulus;
        Ok(Some(LocalChoice { modulus, first, second: None }))
    }

    /// For an a that p does not divide: (2ax + b)² ≡ b² − 4ac modulo 4pᵉ.
    fn by_completing_the_square(
        &self,
        p: &BigUint,
        exponent: u64,
        control: &Control,
    ) -> Result<Option<LocalChoice>, Error> {
        let is_two = !p.bit(0);
        let exponent = exponent + 2 * u64::from(is_two);
        let Some(local) = modulo_prime_power(&self.discriminant(), p, exponent, control)? else {
            return Ok(None);
        };
        let modulus = local.modulus >> u8::from(is_two);
        let (_, reciprocal) = gcd_with_cofactor(&residue(&self.a, &modulus), &modulus, control)?;
        let solve = |root: BigUint| {
            let mut twice = BigInt::from(root) - &self.b;
            if twice.bit(0) {
                twice += BigInt::from(modulus.clone());
            }
            residue(&(twice >> 1), &modulus) * &reciprocal % &modulus
        };
        let (first, second) = (solve(local.first), local.second.map(solve));
        Ok(Some(LocalChoice { modulus, first, second }))
    }
}
