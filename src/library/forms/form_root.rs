//! The a that belongs to a form f: one with f(a, 1) a multiple of n, and coprime to n.

use super::BinaryForm;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::primes::Factorization;
use crate::library::squares::{Choices, LocalChoice};
use num_bigint::BigUint;
use num_traits::{Pow, Zero};

/// How many roots are compared to find a small one.
const COMPARED: usize = 256;

/// Whether some a coprime to n makes f(a, 1) a multiple of n.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FormRoot {
    /// This a < n does.
    Found(BigUint),
    /// f(a, 1) is never a multiple of this power of a prime, which divides n.
    NoneModulo(BigUint),
    /// It takes an a that is a multiple of this prime of n, so that n/a is not in lowest terms.
    SharesPrime(BigUint),
}

impl BinaryForm {
    /// The a whose run on n/a shows this form's [`Pattern`](crate::Pattern), or the reason that
    /// n > 0 has none. It is the least if n is a product of up to eight different primes.
    ///
    /// ```
    /// use brillhart::{BinaryForm, Control, FormRoot, factor};
    ///
    /// let (form, control) = (BinaryForm::new(1, 1, 1), Control::new());
    /// let root = |n: u32| form.root(&factor(&n.into(), &control), &control);
    /// assert_eq!(root(829)?, FormRoot::Found(125u32.into()));
    /// assert_eq!(root(35)?, FormRoot::NoneModulo(5u32.into()));
    /// # Ok::<(), brillhart::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Domain`] if n is 0, [`Error::Incomplete`] if more factors are needed, and
    /// [`Error::Stopped`] if `control` stops the work.
    pub fn root(
        &self,
        factorization: &Factorization,
        control: &Control,
    ) -> Result<FormRoot, Error> {
        if factorization.n().is_zero() {
            return Err(Error::Domain("0 is no modulus"));
        }
        let mut locals = Vec::new();
        for factor in factorization.factors().iter().filter(|factor| factor.primality.passed()) {
            let p = &factor.value;
            let modulus: BigUint = Pow::pow(p, factor.exponent);
            let Some(roots) = self.quadratic().roots_modulo_power(p, factor.exponent, control)?
            else {
                return Ok(FormRoot::NoneModulo(modulus));
            };
            // With a period of 1 every number is a root, and 1 is the least that p does not divide.
            let first = if roots.modulus == BigUint::ONE { BigUint::ONE } else { roots.first };
            let roots = std::iter::once(first).chain(roots.second);
            let mut units = roots.filter(|root| !(root % p).is_zero());
            let Some(first) = units.next() else { return Ok(FormRoot::SharesPrime(p.clone())) };
            locals.push(LocalChoice { modulus, first, second: units.next() });
        }
        if !factorization.is_complete() {
            return Err(Error::Incomplete);
        }
        let least = Choices::new(&locals, control)?.iter().take(COMPARED).min();
        Ok(FormRoot::Found(least.unwrap_or_default()))
    }
}
