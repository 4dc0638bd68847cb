//! The square roots of any number modulo any n. Modulo each prime power they are the x ≡ ±r
//! modulo some divisor of it, so they repeat with a period that divides n.

use super::choices::{Choices, LocalChoice};
use super::prime_power::{modulo_prime_power, residue};
use super::sorted::{fits, sorted};
use crate::library::arith::jacobi;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::limits::SORTED_BYTES;
use crate::library::primes::{Factorization, Factorizer, Goal};
use num_bigint::{BigInt, BigUint};
use num_traits::{Pow, Zero};

/// Every x with 0 ≤ x < n and x² ≡ A mod n. A may be 0, negative, or share factors with n.
///
/// ```
/// use brillhart::{BigUint, Control, SquareRoots};
///
/// let control = Control::new();
/// let roots = SquareRoots::new(&4.into(), &32u32.into(), &control)?;
/// assert_eq!(roots.sorted(&control)?, [2u32, 6, 10, 14, 18, 22, 26, 30].map(BigUint::from));
///
/// let zeros = SquareRoots::new(&0.into(), &BigUint::from(10u32).pow(100), &control)?;
/// assert_eq!(zeros.count(), BigUint::from(10u32).pow(50));
/// # Ok::<(), brillhart::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SquareRoots {
    n: BigUint,
    /// The roots within one period, or a divisor of n modulo which there is none.
    found: Result<Choices, BigUint>,
}

impl SquareRoots {
    /// Factors n > 0 as far as is needed.
    ///
    /// # Errors
    ///
    /// [`Error::Domain`] if n is 0, and [`Error::Stopped`] if `control` stops the work.
    pub fn new(of: &BigInt, n: &BigUint, control: &Control) -> Result<Self, Error> {
        let factorizer = || Factorizer::new(Goal::Primes, control);
        let easy = factorizer().without_search().run(n, &[]);
        match Self::from_factorization(of, &easy, control) {
            Err(Error::Incomplete) => {
                let factors = factorizer().resume(easy, &[of.magnitude().clone()]);
                Self::from_factorization(of, &factors, control).map_err(Error::after_own_search)
            }
            settled => settled,
        }
    }

    /// An unfinished factorization is enough if it shows that there is no root.
    ///
    /// # Errors
    ///
    /// Those of [`new`](Self::new), and [`Error::Incomplete`] if more factors are needed.
    pub fn from_factorization(
        of: &BigInt,
        factorization: &Factorization,
        control: &Control,
    ) -> Result<Self, Error> {
        let n = factorization.n().clone();
        if n.is_zero() {
            return Err(Error::Domain("0 is no modulus"));
        }
        let local = |p: &BigUint, exponent| modulo_prime_power(of, p, exponent, control);
        Ok(Self { n, found: by_prime_powers(of, factorization, local, control)? })
    }

    /// If there is no root, a divisor of n modulo which A is no square.
    pub fn obstruction(&self) -> Option<&BigUint> {
        self.found.as_ref().err()
    }

    /// How many roots there are. Nothing is listed.
    pub fn count(&self) -> BigUint {
        match &self.found {
            Ok(choices) => &self.n / &choices.modulus * choices.count(),
            Err(_) => BigUint::ZERO,
        }
    }

    /// Every root, one at a time, in an order that depends only on A and n.
    pub fn iter(&self) -> impl Iterator<Item = BigUint> + '_ {
        self.found.iter().flat_map(|choices| {
            self.periods().flat_map(|start| choices.iter().map(move |root| root + &start))
        })
    }

    /// Every root, rising, one at a time. Only those of one period are held, so this gives the
    /// least roots of many lists that are too long to be [`sorted`](Self::sorted).
    ///
    /// # Errors
    ///
    /// [`Error::TooMany`] if even one period is too long to hold, and [`Error::Stopped`] if
    /// `control` stops the work.
    pub fn rising(
        &self,
        control: &Control,
    ) -> Result<impl Iterator<Item = BigUint> + use<'_>, Error> {
        let within = match &self.found {
            Ok(choices) => sorted(choices.iter(), &choices.count(), &choices.modulus, control)?,
            Err(_) => Vec::new(),
        };
        let count = within.len();
        let places =
            self.periods().flat_map(move |start| (0..count).map(move |k| (start.clone(), k)));
        Ok(places.map(move |(start, k)| start + &within[k]))
    }

    /// Every root, rising.
    ///
    /// # Errors
    ///
    /// [`Error::TooMany`] if the list is too long to hold, and [`Error::Stopped`] if `control`
    /// stops the work.
    pub fn sorted(&self, control: &Control) -> Result<Vec<BigUint>, Error> {
        if !fits(&self.count(), &self.n, SORTED_BYTES) {
            return Err(Error::TooMany);
        }
        sorted(self.rising(control)?, &self.count(), &self.n, control)
    }

    /// Where each period starts.
    fn periods(&self) -> impl Iterator<Item = BigUint> + '_ {
        self.found.iter().flat_map(|choices| {
            std::iter::successors(Some(BigUint::ZERO), |start| Some(start + &choices.modulus))
                .take_while(|start| *start < self.n)
        })
    }
}

/// Joins the roots that `local` finds modulo each prime power, for a congruence that needs `square`
/// to be a square. The inner error is a divisor modulo which there is no root.
pub fn by_prime_powers(
    square: &BigInt,
    factorization: &Factorization,
    local: impl Fn(&BigUint, u64) -> Result<Option<LocalChoice>, Error>,
    control: &Control,
) -> Result<Result<Choices, BigUint>, Error> {
    let mut locals = Vec::new();
    for factor in factorization.factors() {
        let divisor = &factor.value;
        if divisor.bit(0) && jacobi(&residue(square, divisor), divisor) == -1 {
            return Ok(Err(divisor.clone()));
        }
        if factor.primality.passed() {
            match local(divisor, factor.exponent)? {
                Some(roots) => locals.extend((roots.modulus != BigUint::ONE).then_some(roots)),
                None => return Ok(Err(Pow::pow(divisor, factor.exponent))),
            }
        }
    }
    if !factorization.is_complete() {
        return Err(Error::Incomplete);
    }
    Ok(Ok(Choices::new(&locals, control)?))
}
