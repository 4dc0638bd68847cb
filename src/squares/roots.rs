//! The square roots of −1 modulo n: one choice of sign for each odd prime power in n.

use super::sorted::sorted;
use super::{Obstruction, crt};
use crate::control::Control;
use crate::error::Error;
use crate::primes::{Factor, Factorization, Factorizer, Goal, sqrt_minus_one};
use num_bigint::BigUint;
use num_traits::{Pow, ToPrimitive};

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
#[derive(Clone, Debug)]
pub struct Roots {
    n: BigUint,
    /// One root; changing its sign modulo some of the prime powers gives the others.
    first: Result<BigUint, Obstruction>,
    odd_primes: usize,
    /// What to add to change the sign modulo each of the first 64 prime powers.
    flips: Vec<BigUint>,
}

impl Roots {
    /// Factors n as far as is needed.
    pub fn new(n: &BigUint, control: &Control) -> Result<Self, Error> {
        if let Some(obstruction) = Obstruction::to_roots_at_sight(n) {
            return Ok(Self::none(n, obstruction));
        }
        let factors = Factorizer::new(Goal::Roots, control).run(n, &[]);
        Self::from_factorization(&factors, control).map_err(Error::after_own_search)
    }

    /// An unfinished factorization is enough if it shows that there is no root.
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
        let (mut root, mut modulus, mut prime_powers) =
            (BigUint::from(!n.bit(0)), BigUint::ONE + u8::from(!n.bit(0)), Vec::new());
        for factor in factorization.factors().iter().filter(|factor| factor.value.bit(0)) {
            let power: BigUint = Pow::pow(&factor.value, factor.exponent);
            let lifted = crt::lift(
                root_modulo(factor, control)?,
                &(&power - 1u32),
                &factor.value,
                factor.exponent,
                control,
            )?;
            root = crt::join((&root, &modulus), (&lifted, &power), control)?;
            modulus *= &power;
            prime_powers.push(power);
            if modulus.bits() > 4096 && modulus != *n {
                control.check()?;
            }
        }
        let flip = |power: &BigUint| {
            crt::join(
                (&BigUint::ZERO, &(n / power)),
                (&((power - &root % power) * 2u32 % power), power),
                control,
            )
        };
        let flips = prime_powers.iter().take(64).map(flip).collect::<Result<_, _>>()?;
        Ok(Self { n: n.clone(), first: Ok(root), odd_primes: prime_powers.len(), flips })
    }

    fn none(n: &BigUint, obstruction: Obstruction) -> Self {
        Self { n: n.clone(), first: Err(obstruction), odd_primes: 0, flips: Vec::new() }
    }

    /// The reason that there is no root, if there is none.
    pub fn obstruction(&self) -> Option<&Obstruction> {
        self.first.as_ref().err()
    }

    /// How many roots there are. Nothing is listed.
    pub fn count(&self) -> BigUint {
        BigUint::from(self.first.is_ok()) << self.odd_primes
    }

    /// Every root, one at a time, in an order that depends only on n.
    pub fn iter(&self) -> impl Iterator<Item = BigUint> + '_ {
        let mut root = self.first.clone().unwrap_or_default();
        (0..self.count().to_u64().unwrap_or(u64::MAX)).map(move |index| {
            if index > 0 {
                // A Gray code: each root differs from the last in one sign.
                let place = index.trailing_zeros();
                let flip = &self.flips[place as usize];
                root += if (index ^ index >> 1) >> place & 1 == 1 {
                    flip.clone()
                } else {
                    &self.n - flip
                };
                if root >= self.n {
                    root -= &self.n;
                }
            }
            root.clone()
        })
    }

    /// Every root, rising.
    pub fn sorted(&self, control: &Control) -> Result<Vec<BigUint>, Error> {
        sorted(self.iter(), &self.count(), &self.n, control)
    }

    /// The root `steps` places along the order of [`iter`](Self::iter), which wraps round both ways.
    pub(crate) fn nth(&self, steps: i64) -> Option<BigUint> {
        let first = self.first.as_ref().ok()?;
        let index = steps as u64 & u64::MAX.checked_shr(64 - self.flips.len() as u32).unwrap_or(0);
        let flips = self
            .flips
            .iter()
            .enumerate()
            .filter(|(place, _)| (index ^ index >> 1) >> place & 1 == 1);
        Some(flips.fold(first.clone(), |root, (_, flip)| root + flip) % &self.n)
    }
}
