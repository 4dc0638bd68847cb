//! The least n with a given number of representations.
//!
//! The count depends only on the product of e + 1 over the powers pᵉ of the primes ≡ 1 mod 4. So
//! the least n splits that product into falling *parts* e + 1, one each for 5, 13, 17, ….

use crate::library::arith::{has_more_digits, rem_word, remove_factor};
use crate::library::error::Error;
use crate::library::limits::DIGITS;
use crate::library::primes::{Factor, Factorization, Primality, primes_in};
use num_bigint::BigUint;
use num_traits::{Pow, ToPrimitive, Zero};
use std::collections::BTreeMap;
use std::f64::consts::{LN_2, LN_10};

const TOO_LONG: Error = Error::Domain("the least such number has more than 100,000 digits");
/// 5 to any greater power has too many digits.
const GREATEST_PART: u64 = DIGITS * 3 / 2;
/// Within the limit on digits, n has fewer than 2²⁰⁰⁰⁰ ways.
const GREATEST_BITS: u64 = DIGITS / 4;
/// Logarithms that are closer than this are not trusted to tell two numbers apart.
const DOUBT: f64 = 1e-6;

/// The least n ≥ 0 with exactly `ways` representations, factored. With `positive`, only those with
/// x ≥ 1 count.
///
/// ```
/// use brillhart::{BigUint, least};
///
/// assert_eq!(*least(&4u32.into(), false)?.n(), BigUint::from(1105u32));
/// assert_eq!(*least(&2u32.into(), true)?.n(), BigUint::from(50u32));
/// assert!(least(&1_000_249u32.into(), false).is_err());
/// # Ok::<(), brillhart::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] if the answer would have more than 100,000 digits. It is not computed first.
pub fn least(ways: &BigUint, positive: bool) -> Result<Factorization, Error> {
    if ways.bits() > GREATEST_BITS {
        return Err(TOO_LONG);
    }
    if *ways == u8::from(!positive).into() {
        return Ok(Factorization { n: BigUint::ZERO, factors: Vec::new() });
    }
    if ways.is_zero() {
        return Ok(multiplied([(3, 1)]));
    }
    // The product of e + 1 over the primes ≡ 1 mod 4 is twice the number of ways. It is one off if n
    // is a square or twice a square, because 0² + y² and x² + x² are their own conjugates.
    let even = ways * 2u32;
    let mut products = vec![(&even - 1u32, positive), (even.clone(), false)];
    products.extend(positive.then(|| (even + 1u32, false)));
    let mut best = Vec::new();
    for (product, doubled) in products {
        if let Some(primes) = small_primes_of(product) {
            Partitioner::new(primes, doubled, &mut best).place_next();
        }
    }
    let short = best.into_iter().filter(|partition| partition.log < DIGITS as f64 * LN_10 + DOUBT);
    let found = short.map(Partition::multiplied).min_by(|a, b| a.n.cmp(&b.n));
    found.filter(|found| !has_more_digits(&found.n, DIGITS)).ok_or(TOO_LONG)
}

/// Each prime with its exponent, unless one is too great to be a part.
fn small_primes_of(mut product: BigUint) -> Option<BTreeMap<u64, usize>> {
    let bound = product.sqrt().to_u64().unwrap_or(u64::MAX).min(GREATEST_PART);
    let mut primes = BTreeMap::new();
    for p in primes_in(2..bound + 1) {
        if rem_word(&product, p) == 0 {
            primes.insert(p, remove_factor(&mut product, &p.into()) as usize);
        }
    }
    let last = product.to_u64().filter(|&last| last <= GREATEST_PART)?;
    primes.extend((last > 1).then_some((last, 1)));
    Some(primes)
}

/// At least the first `count` primes ≡ 1 mod 4, for any count within the limit.
fn first_primes(count: usize) -> Vec<u64> {
    primes_in(5..32 * count as u64 + 6).into_iter().filter(|p| p % 4 == 1).collect()
}

fn multiplied(powers: impl IntoIterator<Item = (u64, u64)>) -> Factorization {
    let factor = |(p, exponent): (u64, u64)| Factor::new(p.into(), exponent, Primality::Prime);
    let factors: Vec<_> = powers.into_iter().map(factor).collect();
    let n = factors.iter().map(|factor| Pow::pow(&factor.value, factor.exponent)).product();
    Factorization { n, factors }
}

/// One candidate for n.
struct Partition {
    log: f64,
    doubled: bool,
    parts: Vec<u64>,
}

impl Partition {
    fn multiplied(self) -> Factorization {
        let exponents = self.parts.iter().map(|part| part - 1);
        let odd = first_primes(self.parts.len()).into_iter().zip(exponents);
        multiplied(self.doubled.then_some((2, 1)).into_iter().chain(odd))
    }
}

/// Tries every falling list of parts that might be the best.
///
/// A composite part d on p, with least prime q, could hand q to an unused prime P. That is an
/// improvement unless p^(d/q) < P. So nearly all parts are prime, and the lists are few.
struct Partitioner<'a> {
    /// The primes of the product that are in no part yet, and how often.
    left: BTreeMap<u64, usize>,
    parts: Vec<u64>,
    doubled: bool,
    /// The logarithms of the products of the first primes ≡ 1 mod 4, as far as any list can reach.
    sums: Vec<f64>,
    /// The candidates whose logarithms are least, or too close to tell.
    best: &'a mut Vec<Partition>,
}

impl<'a> Partitioner<'a> {
    fn new(left: BTreeMap<u64, usize>, doubled: bool, best: &'a mut Vec<Partition>) -> Self {
        let reach = left.values().sum();
        let mut sums = vec![0.0];
        for (place, p) in first_primes(reach).into_iter().take(reach).enumerate() {
            sums.push(sums[place] + (p as f64).ln());
        }
        Self { left, parts: Vec::new(), doubled, sums, best }
    }

    fn log_at(&self, place: usize) -> f64 {
        self.sums[place + 1] - self.sums[place]
    }

    fn place_next(&mut self) {
        let Some((&greatest, _)) = self.left.iter().rev().find(|(_, count)| **count > 0) else {
            return self.finish();
        };
        let unused = self.log_at(self.sums.len() - 2);
        let ratio = (unused / self.log_at(self.parts.len()) + DOUBT) as u64;
        let ceiling = self.parts.last().map_or(u64::MAX, |&last| last).min(ratio * ratio);
        // No composite part fits below 4, so every part that is left must be prime.
        if ceiling < 4 {
            return self.finish();
        }
        for part in std::iter::once(greatest).chain(greatest + 1..=ceiling) {
            let primes = if part == greatest { vec![part] } else { primes_of(part) };
            let used = |p: &u64| primes.iter().filter(|q| *q == p).count();
            let is_left = |p: &u64| self.left.get(p).is_some_and(|&count| count >= used(p));
            if part / primes[0] <= ratio && primes.iter().all(is_left) {
                self.left.iter_mut().for_each(|(p, count)| *count -= used(p));
                self.parts.push(part);
                self.place_next();
                self.parts.pop();
                self.left.iter_mut().for_each(|(p, count)| *count += used(p));
            }
        }
    }

    /// Makes each prime that is left a part of its own.
    fn finish(&mut self) {
        let placed = self.parts.iter().map(|&part| (part, 1));
        let runs = placed.chain(self.left.iter().rev().map(|(&part, &count)| (part, count)));
        let mut log = if self.doubled { LN_2 } else { 0.0 };
        let mut place = 0;
        for (part, count) in runs.clone() {
            log += (part - 1) as f64 * (self.sums[place + count] - self.sums[place]);
            place += count;
        }
        self.best.retain(|partition| partition.log < log + DOUBT);
        if self.best.iter().all(|partition| log < partition.log + DOUBT) {
            let parts = runs.flat_map(|(part, count)| std::iter::repeat_n(part, count)).collect();
            self.best.push(Partition { log, doubled: self.doubled, parts });
        }
    }
}

/// The primes of a small number, rising, each as often as it divides it.
fn primes_of(part: u64) -> Vec<u64> {
    let mut rest = part;
    let mut primes = Vec::new();
    for p in 2..=part {
        while rest.is_multiple_of(p) {
            primes.push(p);
            rest /= p;
        }
    }
    primes
}
