//! A segmented sieve. It tells a tally for each number which prime powers divide it.

use crate::library::primes::primes_in;
use std::ops::RangeInclusive;
use std::sync::OnceLock;

/// Numbers in one segment, whose tallies should stay in the second-level cache.
const SEGMENT: u64 = 1 << 15;
/// The sieve uses the primes below 2 to this power, of which there are about a million.
const PRIME_BITS: usize = 24;
/// A prime costs a division in each segment, and factoring one number costs hundreds.
const REACH_PER_NUMBER: u64 = 512;

/// What is gathered about one number.
pub trait Tally: Copy {
    type Output;
    const EMPTY: Self;

    /// pᵏ divides the number. The odd primes come rising, and each with k = 1, 2, ….
    fn hit(&mut self, p: u64, k: u8);

    /// The result for n, whose odd primes up to `bound` have all been told.
    fn finish(&self, n: u64, bound: u64) -> Self::Output;
}

pub struct Sieve<T> {
    /// The numbers that are not yet handed out.
    range: RangeInclusive<u64>,
    tallies: Vec<T>,
    /// How many of the tallies are used up.
    place: usize,
    bound: u64,
}

impl<T: Tally> Sieve<T> {
    pub fn new(range: RangeInclusive<u64>) -> Self {
        Self { range, tallies: Vec::new(), place: 0, bound: 0 }
    }

    fn fill(&mut self, start: u64) {
        let length = (self.range.end() - start).min(SEGMENT - 1) + 1;
        let last = start + (length - 1);
        self.bound = last.isqrt().min(length * REACH_PER_NUMBER).min((1 << PRIME_BITS) - 1);
        self.place = 0;
        self.tallies.clear();
        self.tallies.resize(length as usize, T::EMPTY);
        let bound = self.bound;
        for primes in
            (1..PRIME_BITS).take_while(|bits| 1 << bits <= bound).map(odd_primes_from_power)
        {
            for &p in &primes[..primes.partition_point(|&p| u64::from(p) <= bound)] {
                strike(&mut self.tallies, start, p.into());
            }
        }
    }
}

impl<T: Tally> Iterator for Sieve<T> {
    type Item = T::Output;

    #[inline]
    fn next(&mut self) -> Option<T::Output> {
        let n = self.range.next()?;
        if self.place == self.tallies.len() {
            self.fill(n);
        }
        self.place += 1;
        Some(self.tallies[self.place - 1].finish(n, self.bound))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.range.size_hint()
    }
}

/// Tells every multiple of each power of p, except 0.
#[inline]
fn strike<T: Tally>(tallies: &mut [T], start: u64, p: u64) {
    let length = tallies.len() as u64;
    let mut power = p;
    for k in 1.. {
        let mut place = if start == 0 { power } else { power - 1 - (start - 1) % power };
        if place >= length {
            return;
        }
        while place < length {
            tallies[place as usize].hit(p, k);
            place = place.saturating_add(power);
        }
        let Some(next) = power.checked_mul(p) else { return };
        power = next;
    }
}

/// The odd primes between 2ᵏ and 2ᵏ⁺¹. Each list is made when it is first needed.
fn odd_primes_from_power(k: usize) -> &'static [u32] {
    static LISTS: [OnceLock<Vec<u32>>; PRIME_BITS] = [const { OnceLock::new() }; PRIME_BITS];
    LISTS[k].get_or_init(|| primes_in((1 << k) + 1..2 << k).into_iter().map(|p| p as u32).collect())
}

/// Whether a number above 1 with no prime up to `bound` must be prime.
pub fn must_be_prime(rest: u64, bound: u64) -> bool {
    rest < (bound + 1) * (bound + 1)
}
