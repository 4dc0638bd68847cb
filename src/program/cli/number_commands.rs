//! The commands whose answer is one line about one number.

use super::answer::{Answer, TypedNumber};
use super::messages::Unanswered;
use crate::library::arith::gcd;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::limits::FEWEST_ALLOWANCE;
use crate::library::paper::inverse;
use crate::library::primes::{Factorizer, Goal, Primality, primality};
use crate::library::squares::{Gaussian, GaussianFactorization, fewest_given, least};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Signed;

impl Answer<'_> {
    pub fn prime(&mut self, typed: &TypedNumber) -> Result<(), Unanswered> {
        let n = typed.n.magnitude();
        let is_proper = |common: BigUint| common != BigUint::ONE && common != *n;
        let verdict = if typed.n <= BigInt::ONE {
            None
        } else if typed.hints.iter().any(|hint| is_proper(gcd(n, hint))) {
            Some(Primality::Composite)
        } else {
            Some(primality(n, self.control))
        };
        if verdict == Some(Primality::Unknown) {
            return Err(Error::Stopped.into());
        }
        self.printer.prime(&typed.n, verdict);
        Ok(())
    }

    pub fn least(&mut self, ways: &BigInt, positive: bool) -> Result<(), Unanswered> {
        let ways =
            ways.to_biguint().ok_or(Unanswered::Usage("a number of ways is never negative"))?;
        self.printer.least(&ways, least(&ways, positive)?.n());
        Ok(())
    }

    pub fn inverse(&mut self, a: &BigInt, n: &BigUint) -> Result<(), Unanswered> {
        let residue = a.mod_floor(&n.clone().into());
        self.printer.inverse(a, n, &inverse(residue.magnitude(), n, self.control)?);
        Ok(())
    }

    pub fn gaussian(&mut self, typed: &TypedNumber) -> Result<(), Unanswered> {
        let found = self.factor(typed, Goal::PrimesAndRoots);
        // The primes that were found come with their roots, so splitting them is quick.
        let split = GaussianFactorization::of_known_primes(&found, &Control::new())?;
        let split = if typed.n.is_negative() { split.negated() } else { split };
        self.printer.gaussian_factors(&typed.n, &found, &split);
        Ok(())
    }

    pub fn gaussian_not_real(
        &mut self,
        z: &Gaussian,
        mut hints: Vec<BigUint>,
    ) -> Result<(), Unanswered> {
        hints.push(z.content());
        let norm = self.with_known_factors(z.norm().into(), hints);
        let found = self.factor(&norm, Goal::PrimesAndRoots);
        let split = found
            .is_complete()
            .then(|| GaussianFactorization::from_norm(z, &found, &Control::new()));
        self.printer.factors_of_gaussian(z, &found, split.transpose()?.as_ref());
        Ok(())
    }

    pub fn fewest(&mut self, typed: &TypedNumber) -> Result<(), Unanswered> {
        let n = typed.n.magnitude();
        let control = self.control;
        let known = || match self.sieved {
            Some(sieved) => sieved.to_factorization(),
            None => Factorizer::new(Goal::Squares, control).without_search().run(n, &typed.hints),
        };
        let search = |known| {
            let bounded = if control.has_timeout() {
                control.clone()
            } else {
                control.clone().with_timeout(FEWEST_ALLOWANCE)
            };
            Factorizer::new(Goal::Squares, &bounded).resume(known, &[])
        };
        let found = (!typed.n.is_negative())
            .then(|| fewest_given(n, known, search, control))
            .transpose()?;
        self.printer.fewest(&typed.n, found.as_ref());
        Ok(())
    }
}
