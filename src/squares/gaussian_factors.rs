//! The factors of any Gaussian integer, from those of its norm.

use super::{Gaussian, GaussianFactorization, Unit};
use crate::arith::{gcd, remove_factor};
use crate::control::Control;
use crate::error::Error;
use crate::primes::{Factorization, Factorizer, Goal};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};

impl Gaussian {
    /// re² + im².
    pub fn norm(&self) -> BigUint {
        self.re.magnitude().pow(2) + self.im.magnitude().pow(2)
    }

    /// gcd(re, im). Its square divides the norm, so it is a hint for factoring that.
    pub(crate) fn content(&self) -> BigUint {
        gcd(self.re.magnitude(), self.im.magnitude())
    }
}

impl GaussianFactorization {
    /// Factors a Gaussian integer other than 0.
    ///
    /// ```
    /// use brillhart::{Control, Gaussian, GaussianFactorization, Unit};
    ///
    /// // 7 + 9i = (1 + i)(2 − i)(3 + 2i)
    /// let found = GaussianFactorization::of(&Gaussian::new(7, 9), &Control::new())?;
    /// assert_eq!(found.unit, Unit::One);
    /// assert_eq!(found.factors, [(1, 1), (2, -1), (3, 2)].map(|(re, im)| (Gaussian::new(re, im), 1)));
    /// # Ok::<(), brillhart::Error>(())
    /// ```
    pub fn of(number: &Gaussian, control: &Control) -> Result<Self, Error> {
        let norm =
            Factorizer::new(Goal::PrimesAndRoots, control).run(&number.norm(), &[number.content()]);
        Self::from_norm(number, &norm, control).map_err(Error::after_own_search)
    }

    /// The same, from a complete factorization of its norm.
    pub fn from_norm(
        number: &Gaussian,
        norm: &Factorization,
        control: &Control,
    ) -> Result<Self, Error> {
        if *norm.n() != number.norm() {
            return Err(Error::Domain("the factors are not those of the norm"));
        }
        if norm.n().is_zero() {
            return Err(Error::Domain("0 has no factorization"));
        }
        if !norm.is_complete() {
            return Err(Error::Incomplete);
        }
        let mut content = number.content();
        let scale = BigInt::from(content.clone());
        let primitive = Gaussian::new(&number.re / &scale, &number.im / &scale);
        let mut factors = Vec::new();
        for factor in norm.factors() {
            match factor.mod_four() {
                2 => factors.push((Gaussian::new(1, 1), factor.exponent)),
                3 => factors.push((Gaussian::new(factor.value.clone(), 0), factor.exponent / 2)),
                _ => {
                    // The content has both primes above p equally often, and the rest at most one.
                    let prime = Gaussian::above(factor, control)?;
                    let conjugate = prime.conjugate();
                    let fewer = remove_factor(&mut content, &factor.value);
                    let more = factor.exponent - fewer;
                    let divides =
                        (primitive.times(&conjugate).im.magnitude() % &factor.value).is_zero();
                    let exponents = if divides { [more, fewer] } else { [fewer, more] };
                    factors.extend([prime, conjugate].into_iter().zip(exponents));
                }
            }
        }
        factors.retain(|&(_, exponent)| exponent > 0);
        let start = number.clone();
        let turned = factors.iter().fold(start, |product, (prime, exponent)| {
            product.times(&prime.conjugate().pow(*exponent))
        });
        // That is the unit times the norm.
        let unit = match (turned.im.is_zero(), (turned.re + turned.im).is_positive()) {
            (true, true) => Unit::One,
            (true, false) => Unit::MinusOne,
            (false, true) => Unit::I,
            (false, false) => Unit::MinusI,
        };
        Ok(Self { unit, factors })
    }
}
