//! The forms that might show a solution. One with gcd(x, y) = g makes the form equivalent to
//! (m, b, …), where m = n/g² and b is a square root of the discriminant modulo 4m.

use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::squares::{Choices, LocalChoice, modulo_prime_power};
use num_bigint::{BigInt, BigUint};
use num_traits::Pow;

/// A prime and its exponent.
pub type PrimePower<'a> = (&'a BigUint, u64);

/// Every g and b for one n that has no prime in common with the discriminant's conductor.
pub struct RootForms<'a> {
    /// The part of g that is forced, by the primes at which the discriminant has no two roots.
    forced: BigUint,
    /// The roots modulo 2n/forced².
    roots: Choices,
    /// The primes that have two roots, in the order of the roots' flips.
    split: Vec<PrimePower<'a>>,
}

pub struct RootForm {
    pub g: BigUint,
    /// |n|/g².
    pub m: BigUint,
    /// Below 2m.
    pub b: BigUint,
    /// Whether −b is another candidate. It is not listed.
    pub has_opposite: bool,
}

impl<'a> RootForms<'a> {
    /// The inner error is a prime that rules out every solution. The primes are rising.
    pub fn new(
        discriminant: &BigInt,
        primes: &[PrimePower<'a>],
        control: &Control,
    ) -> Result<Result<Self, &'a BigUint>, Error> {
        let mut forced = BigUint::ONE;
        let mut locals = Vec::new();
        let mut split = Vec::new();
        let parity = LocalChoice::either_sign(discriminant.bit(0).into(), 2u32.into());
        for &(p, exponent) in primes {
            // The modulus 4m has two more factors 2 than m.
            let extra = if p.bit(0) { 0 } else { 2 };
            let roots = |exponent| modulo_prime_power(discriminant, p, exponent + extra, control);
            match roots(exponent)? {
                Some(local) if local.second.is_some() => {
                    locals.push(local);
                    split.push((p, exponent));
                }
                _ => {
                    forced *= Pow::pow(p, exponent / 2);
                    if exponent % 2 == 1 {
                        let Some(local) = roots(1)? else { return Ok(Err(p)) };
                        locals.push(local);
                    }
                }
            }
        }
        if locals.iter().all(|local| local.modulus.bit(0)) {
            locals.push(parity);
        }
        Ok(Ok(Self { forced, roots: Choices::new(&locals, control)?, split }))
    }

    /// A number as long as n, at most.
    pub fn modulus(&self) -> &BigUint {
        &self.roots.modulus
    }

    /// How many there are, opposites included.
    pub fn count(&self) -> BigUint {
        self.split.iter().map(|(_, exponent)| exponent + 1).product()
    }

    /// One of each pair of opposites, given that there are `count` in all.
    ///
    /// A prime power pᵉ offers e + 1 choices: for choice j, g has the lesser of j and e − j factors
    /// p, and which is the lesser picks the root. The second half of the choices opposes the first.
    pub fn iter(&self, count: u64) -> impl Iterator<Item = RootForm> + '_ {
        (0..count.div_ceil(2)).map(move |index| {
            let mut free = BigUint::ONE;
            let mut b = self.roots.first.clone();
            let mut rest = index;
            for (&(p, exponent), flip) in self.split.iter().zip(&self.roots.flips) {
                let choice = rest % (exponent + 1);
                rest /= exponent + 1;
                free *= Pow::pow(p, choice.min(exponent - choice));
                if 2 * choice > exponent {
                    b += flip;
                }
            }
            let twice_m = &self.roots.modulus / (&free * &free);
            RootForm {
                g: free * &self.forced,
                b: b % &twice_m,
                m: twice_m >> 1u8,
                has_opposite: 2 * index + 1 != count,
            }
        })
    }
}
