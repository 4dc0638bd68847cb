//! Sieves the polynomials of a family, and factors the values that look smooth.
//!
//! A position must pass three tests, each dearer than the last: its score from the sieve, that
//! score with the unsieved primes against the true size of the value, and the division itself.

use super::base::Base;
use super::buckets::{BATCH, Buckets};
use super::cofactor::LargePrimes;
use super::kernel::{Aligned, Kernel};
use super::polynomial::{Family, SignChange};
use super::relations::{Found, Relation};
use super::short_primes::{Scores, ShortPrimes};
use super::value::{Ends, Polynomial, Value};
use crate::library::control::{Control, Stopped};

/// Bits of allowance in the second test, for repeated primes and for the rounding of scores.
const SLACK_BITS: f64 = 3.0;

pub struct Scanner<'a, K> {
    kernel: K,
    base: &'a Base,
    kn: Ends,
    short_primes: ShortPrimes<'a>,
    buckets: Buckets<'a>,
    large_primes: LargePrimes,
    scores: Box<Aligned<Scores>>,
    /// Scores start here, so that a position passes the first test when its top bit is set.
    initial: u8,
    /// The second test lets this many bits of a value go unexplained.
    unexplained_bits: f64,
    /// The positions that passed the first test.
    candidates: Vec<u16>,
    /// The primes of the value that is being divided.
    places: Vec<u32>,
}

impl<'a, K: Kernel> Scanner<'a, K> {
    pub fn new(kernel: K, base: &'a Base) -> Self {
        let large_primes = LargePrimes::new(base);
        let cofactor_bits = large_primes.useful_bits();
        let threshold = base.value_bits() - cofactor_bits - base.parameters.allowance_bits;
        Self {
            kernel,
            base,
            kn: Ends::of_kn(base),
            short_primes: ShortPrimes::new(base),
            buckets: Buckets::new(base),
            large_primes,
            scores: Box::new(Aligned([0; size_of::<Scores>()])),
            initial: 128 - threshold.round().clamp(1.0, 128.0) as u8,
            unexplained_bits: cofactor_bits + SLACK_BITS,
            candidates: Vec::new(),
            places: Vec::new(),
        }
    }

    /// Passes the relations of each polynomial to `deliver`, for as long as it asks for more.
    pub fn scan(
        &mut self,
        family: &Family,
        control: &Control,
        deliver: &mut dyn FnMut(&mut Vec<Found>) -> bool,
    ) -> Result<(), Stopped> {
        let (kernel, mut found) = (self.kernel, Vec::new());
        kernel.enter(
            #[inline(always)]
            || {
                self.short_primes.start(family);
                self.buckets.start(family, control)
            },
        )?;
        for polynomial in 0..family.size() {
            if polynomial.is_multiple_of(BATCH) {
                control.check()?;
                let batch = polynomial..family.size().min(polynomial + BATCH);
                kernel.enter(
                    #[inline(always)]
                    || self.buckets.fill(kernel, batch),
                );
            }
            self.scores.0[..self.base.parameters.length].fill(self.initial);
            self.short_primes.sieve(&mut self.scores.0);
            self.buckets.sieve(polynomial, &mut self.scores.0);
            kernel.enter(
                #[inline(always)]
                || {
                    self.find_candidates();
                    self.test_candidates(family, polynomial, &mut found);
                    self.short_primes.advance(SignChange::after(polynomial));
                },
            );
            if !found.is_empty() && !deliver(&mut found) {
                break;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn find_candidates(&mut self) {
        self.candidates.clear();
        let blocks = self.scores.0[..self.base.parameters.length].as_chunks().0;
        for (index, block) in blocks.iter().enumerate() {
            let mut passed = self.kernel.top_bits(block);
            while passed != 0 {
                self.candidates.push(64 * index as u16 + passed.trailing_zeros() as u16);
                passed &= passed - 1;
            }
        }
    }

    #[inline(always)]
    fn test_candidates(&mut self, family: &Family, polynomial: u32, found: &mut Vec<Found>) {
        let values = Polynomial::new(family, polynomial, self.kn);
        for index in 0..self.candidates.len() {
            let position = self.candidates[index];
            let x = i32::from(position) - self.base.parameters.length as i32 / 2;
            let sieved = self.scores.0[usize::from(position)] - self.initial;
            let score = u16::from(sieved) + self.short_primes.unsieved_score(position);
            if values.at(x).odd_bits() - f64::from(score) > self.unexplained_bits {
                continue;
            }
            self.places.clear();
            self.short_primes.divisors(self.kernel, position, &mut self.places);
            self.buckets.divisors(polynomial, position, &mut self.places);
            let value = values.at(x);
            if let Some(large) = self.divide(family, &value) {
                let (negative, twos) = (value.is_negative(), value.twos() as u8);
                found.push(Found {
                    relation: Relation { polynomial, x, negative, twos, large },
                    places: self.places.clone(),
                    fingerprint: value.fingerprint(),
                });
            }
        }
    }

    /// The large primes of `value`, if it is of use. Adds its repeated primes to `places`.
    fn divide(&mut self, family: &Family, value: &Value) -> Option<[u32; 2]> {
        let primes = &self.base.primes;
        let mut rest = value.quotient(self.places.iter().map(|&place| primes[place as usize]))?;
        let mut divide_out = |place: u32, places: &mut Vec<u32>| {
            let p = u64::from(primes[place as usize]);
            while rest.is_multiple_of(p) {
                rest /= p;
                places.push(place);
            }
        };
        for index in 0..self.places.len() {
            divide_out(self.places[index], &mut self.places);
        }
        for term in &family.terms {
            divide_out(term.place as u32, &mut self.places);
        }
        self.large_primes.split(rest)
    }
}
