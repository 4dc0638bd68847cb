//! The polynomials Q(x) = (y² − kn)/4A, where y = 2Ax + B.
//!
//! A is a product of s primes q of the base, and B² ≡ kn modulo each. So B is a sum of s terms
//! ±γ·A/q, and one A gives a family of 2ˢ⁻¹ polynomials for the price of one. This is what
//! "self-initialising" means (Contini, *Factoring integers with the self-initializing quadratic
//! sieve*, 1997).

use super::base::Base;
use crate::library::arith::word::inverse_mod;
use crate::library::random::Random;
use std::collections::HashSet;
use std::ops::{Add, Mul, Range};

/// One prime of A.
#[derive(Clone, Copy)]
pub struct Term {
    /// The place of q in the base.
    pub place: usize,
    pub q: u32,
    /// γ·A/q is a square root of kn modulo q.
    pub gamma: u32,
}

/// The polynomials that share one A. They are numbered in the order of the Gray code, so that each
/// differs from the one before in the sign of a single term.
#[derive(Clone)]
pub struct Family {
    pub terms: Vec<Term>,
}

/// The change of sign that leads from one polynomial to the next.
#[derive(Clone, Copy)]
pub struct SignChange {
    pub term: usize,
    pub to_minus: bool,
}

impl SignChange {
    pub fn after(polynomial: u32) -> Self {
        let term = (polynomial + 1).trailing_zeros() as usize;
        Self { term, to_minus: is_minus(polynomial + 1, term) }
    }
}

fn is_minus(polynomial: u32, term: usize) -> bool {
    (polynomial ^ polynomial >> 1) >> term & 1 == 1
}

impl Family {
    fn new(base: &Base, places: &[usize]) -> Self {
        let term = |&place: &usize| {
            let q = u64::from(base.primes[place]);
            let others = places.iter().filter(|&&other| other != place);
            let cofactor = others.fold(1, |all, &other| all * u64::from(base.primes[other]) % q);
            let inverse = u64::from(inverse_mod(cofactor as u32, q as u32));
            Term { place, q: q as u32, gamma: (u64::from(base.roots[place]) * inverse % q) as u32 }
        };
        Self { terms: places.iter().map(term).collect() }
    }

    /// How many polynomials there are. Changing the last sign too would only mirror them.
    pub fn size(&self) -> u32 {
        1 << (self.terms.len() - 1)
    }

    /// B must be odd, so A is added to it when the sum of the terms is even.
    pub fn adds_a(&self) -> bool {
        self.terms.iter().map(|term| term.gamma).sum::<u32>().is_multiple_of(2)
    }

    /// Gives A and B in the kind of number that `number` makes: exact, rounded, or the last bits only.
    pub fn coefficients<T>(&self, polynomial: u32, number: impl Fn(i32) -> T) -> [T; 2]
    where
        T: Clone + Add<Output = T> + Mul<Output = T>,
    {
        let (mut a, mut b) = (number(1), number(self.adds_a().into()));
        for (index, term) in self.terms.iter().enumerate() {
            let sign = if is_minus(polynomial, index) { -1 } else { 1 };
            b = b * number(term.q as i32) + a.clone() * number(sign * term.gamma as i32);
            a = a * number(term.q as i32);
        }
        [a, b]
    }
}

/// The primes of A have at most about this many bits. Smaller ones make a family larger, but each
/// of them divides only half as many values as it otherwise would.
const TERM_BITS: f64 = 11.0;

/// Picks families, never the same twice, whose A is close to the ideal.
pub struct Chooser<'a> {
    base: &'a Base,
    count: usize,
    pool: Range<usize>,
    used: HashSet<Vec<usize>>,
    random: Random,
}

impl<'a> Chooser<'a> {
    pub fn new(base: &'a Base) -> Self {
        let (primes, log_a) = (&base.primes[..base.short_count], base.ideal_log_a());
        let largest_log = f64::from(primes[primes.len() / 2]).log2().min(TERM_BITS);
        let count = ((log_a / largest_log).ceil() as usize).max(3);
        let centre = primes.partition_point(|&p| f64::from(p).log2() < log_a / count as f64);
        let pool = (centre * 2 / 3).max(3)..(centre * 4 / 3 + 16).min(primes.len());
        Self { base, count, pool, used: HashSet::new(), random: Random(0) }
    }

    /// Gives `None` when no new family can be found.
    pub fn next(&mut self) -> Option<Family> {
        let primes = &self.base.primes[..self.base.short_count];
        for _ in 0..10_000 {
            let mut chosen: Vec<usize> = (1..self.count)
                .map(|_| self.pool.start + self.random.below(self.pool.len()))
                .collect();
            let so_far: f64 = chosen.iter().map(|&k| f64::from(primes[k]).log2()).sum();
            let missing = (self.base.ideal_log_a() - so_far).exp2();
            let last = primes.partition_point(|&p| f64::from(p) < missing);
            let close = primes.get(last).is_some_and(|&p| f64::from(p) < 1.3 * missing);
            chosen.push(last);
            chosen.sort_unstable();
            chosen.dedup();
            let usable = close
                && chosen.len() == self.count
                && chosen.iter().all(|&k| self.base.roots[k] != 0);
            if usable && self.used.insert(chosen.clone()) {
                return Some(Family::new(self.base, &chosen));
            }
        }
        None
    }
}
