//! Factors among the Gaussian integers: of n from its primes, and of any other from its norm's.

use super::{Gaussian, TwoSquares};
use crate::library::arith::remove_factor;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::primes::{Factor, Factorization, Factorizer, Goal};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

/// The four units of the Gaussian integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unit {
    /// 1.
    One,
    /// i.
    I,
    /// −1.
    MinusOne,
    /// −i.
    MinusI,
}

/// An integer, or a Gaussian integer, as a unit times powers of Gaussian primes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GaussianFactorization {
    /// The unit.
    pub unit: Unit,
    /// Each prime with its exponent, by rising rational prime: 1 + i for 2, p itself for
    /// p ≡ 3 mod 4, and u + vi then u − vi, with u > v > 0, for p ≡ 1 mod 4.
    pub factors: Vec<(Gaussian, u64)>,
}

impl GaussianFactorization {
    /// Splits the primes of a complete factorization of n > 0.
    ///
    /// # Errors
    ///
    /// [`Error::Domain`] if n is 0, [`Error::Incomplete`] if more factors are needed, and
    /// [`Error::Stopped`] if `control` stops the work.
    pub fn new(factorization: &Factorization, control: &Control) -> Result<Self, Error> {
        if !factorization.is_complete() {
            return Err(Error::Incomplete);
        }
        Self::of_known_primes(factorization, control)
    }

    /// The same for the part of n that has been factored.
    pub(crate) fn of_known_primes(
        factorization: &Factorization,
        control: &Control,
    ) -> Result<Self, Error> {
        Self::with(factorization, |factor| Gaussian::above(factor, control))
    }

    fn with(
        factorization: &Factorization,
        mut above: impl FnMut(&Factor) -> Result<Gaussian, Error>,
    ) -> Result<Self, Error> {
        let twos =
            factorization.n().trailing_zeros().ok_or(Error::Domain("0 has no factorization"))?;
        let mut factors = Vec::new();
        for factor in factorization.factors().iter().filter(|factor| factor.primality.passed()) {
            match factor.mod_four() {
                2 => factors.push((Gaussian::new(1, 1), 2 * factor.exponent)),
                3 => factors.push((Gaussian::new(factor.value.clone(), 0), factor.exponent)),
                _ => {
                    let prime = above(factor)?;
                    factors.extend([
                        (prime.clone(), factor.exponent),
                        (prime.conjugate(), factor.exponent),
                    ]);
                }
            }
        }
        // 2 = −i(1 + i)².
        Ok(Self {
            unit: [Unit::One, Unit::MinusI, Unit::MinusOne, Unit::I][(twos % 4) as usize],
            factors,
        })
    }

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
    ///
    /// # Errors
    ///
    /// [`Error::Domain`] for 0, and [`Error::Stopped`] if `control` stops the work.
    pub fn of(number: &Gaussian, control: &Control) -> Result<Self, Error> {
        let norm =
            Factorizer::new(Goal::PrimesAndRoots, control).run(&number.norm(), &[number.content()]);
        Self::from_norm(number, &norm, control).map_err(Error::after_own_search)
    }

    /// The same, from a complete factorization of its norm.
    ///
    /// # Errors
    ///
    /// Those of [`new`](Self::new), and [`Error::Domain`] if the factors are not those of the norm.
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
        // Each prime times its conjugate is positive, so the direction of `turned` is the unit.
        let unit = match (turned.im.is_zero(), (turned.re + turned.im).is_positive()) {
            (true, true) => Unit::One,
            (true, false) => Unit::MinusOne,
            (false, true) => Unit::I,
            (false, false) => Unit::MinusI,
        };
        Ok(Self { unit, factors })
    }

    /// The factorization of −n.
    #[must_use]
    pub fn negated(self) -> Self {
        Self {
            unit: [Unit::MinusOne, Unit::MinusI, Unit::One, Unit::I][self.unit as usize],
            ..self
        }
    }
}

impl TwoSquares {
    /// The Gaussian factors of a sum of two squares, from the primes that are already split.
    pub(crate) fn gaussian_factors(
        &self,
        factorization: &Factorization,
    ) -> Option<GaussianFactorization> {
        let mut splits = self.splits.iter();
        GaussianFactorization::with(factorization, |_| {
            splits.next().map(|split| split.prime.clone()).ok_or(Error::Incomplete)
        })
        .ok()
    }
}
