//! Sieves one polynomial, and factors the values that look smooth.

use super::base::Base;
use super::polynomial::Polynomial;
use super::relations::Relation;
use crate::arith::{log2, word};

/// Primes below this are not sieved: they cost the most and say the least.
const LEAST_SIEVED: u16 = 48;
/// A value may keep one prime up to this many times the largest of the base.
const LARGE_PRIME_RATIO: u64 = 100;
/// Bits of allowance for the unsieved primes, and for values below the maximum.
const SLACK_BITS: f64 = 12.0;
/// A power of two above the longest interval, so that masking replaces bounds checks.
const SLOTS: usize = 1 << 16;

pub struct SieveArray<'a> {
    base: &'a Base,
    scores: Box<[u8; SLOTS]>,
    logs: Vec<u8>,
    /// Runs of primes that are each sure to hit the interval the same number of times.
    runs: Vec<(std::ops::Range<usize>, usize)>,
    /// p divides a 16-bit d exactly when d·inverse mod 2¹⁶ is at most the limit.
    inverses: Vec<u16>,
    limits: Vec<u16>,
    large_bound: u64,
    /// Scores start here, so that a candidate is one whose top bit is set.
    initial: u8,
}

impl<'a> SieveArray<'a> {
    pub fn new(base: &'a Base) -> Self {
        let primes = &base.primes;
        let largest = u64::from(primes[primes.len() - 1]);
        let large_bound = largest * LARGE_PRIME_RATIO.min(largest / 16);
        let value_bits = (log2(&base.kn) - 3.0) / 2.0 + (base.length as f64 / 2.0).log2();
        let threshold =
            value_bits - (large_bound as f64).log2() - SLACK_BITS * (value_bits / 110.0).sqrt();
        let mut next = primes.partition_point(|&p| p < LEAST_SIEVED);
        let hits = |p: &u16| base.length / usize::from(*p);
        let runs = primes[next..].chunk_by(|p, q| hits(p) == hits(q)).map(|run| {
            next += run.len();
            (next - run.len()..next, hits(&run[0]))
        });
        Self {
            base,
            scores: Box::new([0; SLOTS]),
            logs: primes.iter().map(|&p| f64::from(p).log2().round() as u8).collect(),
            runs: runs.collect(),
            inverses: primes.iter().map(|&p| word::inverse(p.into()) as u16).collect(),
            limits: primes.iter().map(|&p| u16::MAX / p).collect(),
            large_bound,
            initial: 128 - threshold as u8,
        }
    }

    pub fn scan(&mut self, polynomial: &Polynomial, found: &mut Vec<Relation>) {
        self.sieve(polynomial);
        let Some(c) = polynomial.c() else { return };
        for (block, scores) in
            self.scores[..self.base.length].as_chunks::<64>().0.iter().enumerate()
        {
            if scores.iter().fold(0, |all, score| all | score) >= 128 {
                let candidates = (0..64).filter(|&k| scores[k] >= 128);
                found.extend(candidates.filter_map(|k| self.factor(polynomial, c, 64 * block + k)));
            }
        }
    }

    fn sieve(&mut self, polynomial: &Polynomial) {
        let (length, scores) = (self.base.length, &mut *self.scores);
        scores[..length].fill(self.initial);
        for (run, hits) in &self.runs {
            let [first, second] = polynomial.starts.each_ref().map(|starts| &starts[run.clone()]);
            let primes = self.base.primes[run.clone()].iter().zip(&self.logs[run.clone()]);
            for ((&p, &log), (&first, &second)) in primes.zip(first.iter().zip(second)) {
                let mut add =
                    |slot: usize| scores[slot % SLOTS] = scores[slot % SLOTS].wrapping_add(log);
                let (p, mut first, mut second) =
                    (usize::from(p), usize::from(first), usize::from(second));
                for _ in 0..*hits {
                    add(first);
                    add(second);
                    (first, second) = (first + p, second + p);
                }
                // One more hit may fall inside. A miss lands past the end, which beats a branch.
                add(first.min(length + first % 64));
                add(second.min(length + second % 64));
            }
        }
    }

    fn factor(&self, polynomial: &Polynomial, c: i128, position: usize) -> Option<Relation> {
        let x = position as i128 - self.base.length as i128 / 2;
        let value =
            (polynomial.a * x + polynomial.b).checked_mul(x)?.checked_add(c).filter(|&v| v != 0)?;
        let twos = value.trailing_zeros();
        let mut rest = value.unsigned_abs() >> twos;
        let mut primes: Vec<u16> = Vec::with_capacity(32);
        let mut divide = |k: usize| {
            let p = u128::from(self.base.primes[k]);
            while rest.is_multiple_of(p) {
                rest /= p;
                primes.push(k as u16);
            }
        };
        self.each_divisor(polynomial, position as u16, &mut divide);
        polynomial.a_primes.iter().copied().for_each(divide);
        let large = u64::try_from(rest).ok().filter(|&rest| rest < self.large_bound)?;
        primes.extend(polynomial.a_primes.iter().map(|&k| k as u16));
        let root = (2 * polynomial.a * x + polynomial.b).unsigned_abs();
        Some(Relation { root, negative: value < 0, twos: twos + 2, primes, large })
    }

    /// Calls `found` with the index of each prime that has a root at `position`.
    fn each_divisor(&self, polynomial: &Polynomial, position: u16, found: &mut impl FnMut(usize)) {
        const BLOCK: usize = 32;
        let on_root = |start: u16, inverse: u16, limit: u16| {
            (position >= start) & (position.wrapping_sub(start).wrapping_mul(inverse) <= limit)
        };
        let [first, second] = &polynomial.starts;
        let columns = [first, second, &self.inverses, &self.limits];
        let [first_blocks, second_blocks, inverses, limits] =
            columns.map(|column| column.as_chunks::<BLOCK>().0);
        let blocks = first_blocks.iter().zip(second_blocks).zip(inverses.iter().zip(limits));
        for (block, ((first, second), (inverses, limits))) in blocks.enumerate() {
            let mut hits = [0u8; BLOCK];
            for k in 0..BLOCK {
                hits[k] = u8::from(
                    on_root(first[k], inverses[k], limits[k])
                        | on_root(second[k], inverses[k], limits[k]),
                );
            }
            for (eighth, &bytes) in hits.as_chunks::<8>().0.iter().enumerate() {
                let mut bits = u64::from_le_bytes(bytes);
                while bits != 0 {
                    found(block * BLOCK + 8 * eighth + bits.trailing_zeros() as usize / 8);
                    bits &= bits - 1;
                }
            }
        }
        for k in first_blocks.len() * BLOCK..first.len() {
            if [first[k], second[k]]
                .iter()
                .any(|&start| on_root(start, self.inverses[k], self.limits[k]))
            {
                found(k);
            }
        }
    }
}
