//! The square roots of any number modulo any n. Modulo each prime power they are the x ≡ ±r
//! modulo some divisor of it, so they repeat with a period that divides n.

use super::choices::{Choices, LocalChoice};
use super::crt;
use super::sorted::{fits, sorted};
use crate::arith::{jacobi, low_word, remove_factor};
use crate::control::Control;
use crate::error::Error;
use crate::limits::SORTED_BYTES;
use crate::primes::{Factorization, Factorizer, Goal, sqrt_mod_prime};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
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
    pub fn from_factorization(
        of: &BigInt,
        factorization: &Factorization,
        control: &Control,
    ) -> Result<Self, Error> {
        let n = factorization.n().clone();
        if n.is_zero() {
            return Err(Error::Domain("0 is no modulus"));
        }
        let mut locals = Vec::new();
        for factor in factorization.factors() {
            let divisor = &factor.value;
            if divisor.bit(0) && jacobi(&residue(of, divisor), divisor) == -1 {
                return Ok(Self { n, found: Err(divisor.clone()) });
            }
            if factor.primality.passed() {
                match modulo_prime_power(of, divisor, factor.exponent, control)? {
                    Some(local) => locals.push(local),
                    None => return Ok(Self { n, found: Err(Pow::pow(divisor, factor.exponent)) }),
                }
            }
        }
        if !factorization.is_complete() {
            return Err(Error::Incomplete);
        }
        Ok(Self { n, found: Ok(Choices::new(&locals, control)?) })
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
        (crt::lift(root, &unit, p, left, control)?, Pow::pow(p, left))
    } else if low_word(&unit) % 8 == 1 {
        // Adding half the modulus to an odd number leaves its square as it was.
        let period = BigUint::ONE << (left - 1).max(1);
        (crt::root_modulo_power_of_two(&unit, left, control)? % &period, period)
    } else {
        return Ok(None);
    };
    let scale: BigUint = Pow::pow(p, shared / 2);
    Ok(Some(LocalChoice::either_sign(root * &scale, period * scale)))
}
