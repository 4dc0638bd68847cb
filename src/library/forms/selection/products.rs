//! Every way to write n as a value of some form, as products of the ways to write its primes.

use super::composition::{Composer, Value};
use crate::library::error::Error;
use crate::library::forms::candidates::PrimePower;
use crate::library::squares::{modulo_prime_power, residue};
use num_bigint::{BigInt, BigUint};
use num_traits::{Pow, Zero};
use std::collections::HashMap;
use std::ops::Range;

/// A power of a number that is a value in two opposite ways. It offers `exponent` + 1 choices:
/// choice j takes the first way j times, and the opposite way for the rest.
pub struct Split {
    base: BigUint,
    pub way: Value,
    pub exponent: u64,
}

pub struct Products<'a> {
    composer: Composer<'a>,
    /// The sign of n, and the primes that leave no choice.
    fixed: Value,
    pub splits: Vec<Split>,
    /// The last product made of each stretch of the splits, and its choices.
    recent: HashMap<Range<usize>, (Vec<u64>, Value)>,
}

impl<'a> Products<'a> {
    /// For primes that do not divide the conductor. With `primitive`, only the products at points
    /// with gcd(x, y) = 1. `None` if there is no product.
    pub fn new(
        primes: &[PrimePower],
        negative: bool,
        primitive: bool,
        composer: Composer<'a>,
    ) -> Result<Option<Self>, Error> {
        let mut fixed = composer.unit(negative)?;
        let mut splits = Vec::new();
        for &(p, exponent) in primes {
            let way = prime_as_value(p, composer)?;
            let is_ramified = (composer.discriminant.value.magnitude() % p).is_zero();
            match way {
                Some(way) if !is_ramified => splits.push(if primitive {
                    // Mixing the two ways would put p in both x and y.
                    let way = composer.power(&way, exponent)?;
                    Split { base: Pow::pow(p, exponent), way, exponent: 1 }
                } else {
                    Split { base: p.clone(), way, exponent }
                }),
                _ if primitive && exponent > 1 => return Ok(None),
                _ if exponent % 2 == 0 => fixed = fixed.scaled(Pow::pow(p, exponent / 2)),
                Some(way) => {
                    fixed = composer.product(&fixed, &way)?.scaled(Pow::pow(p, exponent / 2));
                }
                None => return Ok(None),
            }
        }
        Ok(Some(Self { composer, fixed, splits, recent: HashMap::new() }))
    }

    /// How many there are, or `u64::MAX` for more.
    pub fn count(&self) -> u64 {
        self.splits.iter().fold(1, |count, split| count.saturating_mul(split.exponent + 1))
    }

    /// The choices of the product at this index, where the last choice changes fastest.
    pub fn choices_at(&self, mut index: u64) -> Vec<u64> {
        let mut choices = vec![0; self.splits.len()];
        for (choice, split) in choices.iter_mut().zip(&self.splits).rev() {
            *choice = index % (split.exponent + 1);
            index /= split.exponent + 1;
        }
        choices
    }

    pub fn value(&mut self, choices: &[u64]) -> Result<Value, Error> {
        if choices.is_empty() {
            return Ok(self.fixed.clone());
        }
        let chosen = self.stretch(choices, 0..choices.len())?;
        self.composer.product(&self.fixed, &chosen)
    }

    /// A balanced tree keeps the long products few, and neighbouring choices share most of it.
    fn stretch(&mut self, choices: &[u64], range: Range<usize>) -> Result<Value, Error> {
        let own = &choices[range.clone()];
        if let Some((_, value)) = self.recent.get(&range).filter(|(recent, _)| recent == own) {
            return Ok(value.clone());
        }
        let composer = self.composer;
        let value = if let [choice] = *own {
            let Split { base, way, exponent } = &self.splits[range.start];
            let others = exponent - choice;
            let power = composer.power(way, choice.abs_diff(others))?;
            let power = if choice < others { composer.opposite(power)? } else { power };
            power.scaled(Pow::pow(base, choice.min(others)))
        } else {
            let middle = range.start + range.len() / 2;
            let left = self.stretch(choices, range.start..middle)?;
            composer.product(&left, &self.stretch(choices, middle..range.end)?)?
        };
        self.recent.insert(range, (own.to_vec(), value.clone()));
        Ok(value)
    }
}

/// `None` if the discriminant is no square modulo 4p.
fn prime_as_value(p: &BigUint, composer: Composer) -> Result<Option<Value>, Error> {
    let discriminant = &composer.discriminant.value;
    let root = if p.bit(0) {
        let roots = modulo_prime_power(discriminant, p, 1, composer.control)?;
        let has_parity = |root: &BigUint| root.bit(0) == discriminant.bit(0);
        roots.map(|roots| if has_parity(&roots.first) { roots.first } else { roots.first + p })
    } else {
        let square = residue(discriminant, &8u32.into());
        (0..3u32).map(BigUint::from).find(|root| root * root == square)
    };
    root.map(|root| composer.value_of(&BigInt::from(p.clone()), root)).transpose()
}
