//! The square roots of −1 modulo n: one choice of sign for each odd prime power in n.

use super::choices::{Choices, LocalChoice};
use super::sorted::sorted;
use super::{Obstruction, prime_power};
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::primes::{Factor, Factorization, Factorizer, Goal, sqrt_minus_one};
use num_bigint::BigUint;
use num_traits::Pow;

/// The lesser square root of −1 modulo a prime ≡ 1 mod 4.
pub(super) fn root_modulo(p: &Factor, control: &Control) -> Result<BigUint, Error> {
    let root = match &p.root {
        Some(root) => root.clone(),
        None => sqrt_minus_one(&p.value, control)?
            .ok_or(Error::Domain("a probable prime turned out to be composite"))?,
    };
    Ok((&p.value - &root).min(root))
}

/// Every a with 0 ≤ a < n and a² ≡ −1 mod n, or the reason that there is none.
///
/// ```
/// use brillhart::{BigUint, Control, Roots};
///
/// let control = Control::new();
/// let roots = Roots::new(&65u32.into(), &control)?.sorted(&control)?;
/// assert_eq!(roots, [8u32, 18, 47, 57].map(BigUint::from));
/// # Ok::<(), brillhart::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Roots {
    n: BigUint,
    found: Result<Choices, Obstruction>,
}

impl Roots {
    /// Factors n as far as is needed.
    ///
    /// # Errors
    ///
    /// [`Error::Stopped`] if `control` stops the work.
    pub fn new(n: &BigUint, control: &Control) -> Result<Self, Error> {
        if let Some(obstruction) = Obstruction::to_roots_at_sight(n) {
            return Ok(Self::none(n, obstruction));
        }
        let factors = Factorizer::new(Goal::Roots, control).run(n, &[]);
        Self::from_factorization(&factors, control).map_err(Error::after_own_search)
    }

    /// An unfinished factorization is enough if it shows that there is no root.
    ///
    /// # Errors
    ///
    /// [`Error::Incomplete`] if more factors are needed, and [`Error::Stopped`] if `control` stops
    /// the work.
    pub fn from_factorization(
        factorization: &Factorization,
        control: &Control,
    ) -> Result<Self, Error> {
        let n = factorization.n();
        if let Some(obstruction) = Obstruction::to_roots_among(factorization) {
            return Ok(Self::none(n, obstruction));
        }
        if !factorization.is_complete() {
            return Err(Error::Incomplete);
        }
        let mut locals = Vec::new();
        for factor in factorization.factors() {
            let p = &factor.value;
            let power: BigUint = Pow::pow(p, factor.exponent);
            let root = if p.bit(0) { root_modulo(factor, control)? } else { BigUint::ONE };
            let lifted = prime_power::lift(root, &(&power - 1u32), p, factor.exponent, control)?;
            locals.push(LocalChoice::either_sign(lifted, power));
        }
        Ok(Self { n: n.clone(), found: Ok(Choices::new(&locals, control)?) })
    }

    fn none(n: &BigUint, obstruction: Obstruction) -> Self {
        Self { n: n.clone(), found: Err(obstruction) }
    }

    /// The reason that there is no root, if there is none.
    pub fn obstruction(&self) -> Option<&Obstruction> {
        self.found.as_ref().err()
    }

    /// How many roots there are. Nothing is listed.
    pub fn count(&self) -> BigUint {
        self.found.as_ref().map_or(BigUint::ZERO, Choices::count)
    }

    /// Every root, one at a time, in an order that depends only on n.
    pub fn iter(&self) -> impl Iterator<Item = BigUint> + '_ {
        self.found.iter().flat_map(Choices::iter)
    }

    /// Every root, rising.
    ///
    /// # Errors
    ///
    /// [`Error::TooMany`] if the list is too long to hold, and [`Error::Stopped`] if `control`
    /// stops the work.
    pub fn sorted(&self, control: &Control) -> Result<Vec<BigUint>, Error> {
        sorted(self.iter(), &self.count(), &self.n, control)
    }

    /// The root `steps` places along the order of [`iter`](Self::iter), which wraps round both ways.
    pub(crate) fn nth(&self, steps: i64) -> Option<BigUint> {
        Some(self.found.as_ref().ok()?.nth(steps))
    }
}
