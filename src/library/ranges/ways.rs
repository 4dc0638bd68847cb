//! The number of representations of each n in a range, with no factorization kept.

use super::sieve::{Sieve, Tally, must_be_prime};
use crate::library::primes::factor_word;
use crate::library::squares::Counting;
use std::ops::{ControlFlow, RangeInclusive};

/// In how many ways an n below 2⁶⁴ is a sum of two squares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ways {
    n: u64,
    /// The product of e + 1 over the primes ≡ 1 mod 4, or 0 if there is no representation.
    choices: u32,
    /// The same for primitive ones.
    primitive_choices: u32,
}

/// The [`Ways`] of each n in a range, rising, in constant memory.
///
/// ```
/// use brillhart::{Counting, ways_in};
///
/// let sums = ways_in(1000..=1020).filter(|ways| ways.count(Counting::Unordered) > 0);
/// assert!(sums.map(|ways| ways.n()).eq([1000, 1009, 1010, 1013, 1017, 1018]));
/// ```
pub fn ways_in(range: RangeInclusive<u64>) -> impl Iterator<Item = Ways> + Send {
    Sieve::<WaysTally>::new(range)
}

impl Ways {
    /// The number.
    pub fn n(self) -> u64 {
        self.n
    }

    /// How many representations it has.
    #[inline]
    pub fn count(self, counting: Counting) -> u64 {
        if self.n == 0 {
            return counting.of_zero().into();
        }
        let is_square = self.choices % 2 == 1 && self.n.trailing_zeros().is_multiple_of(2);
        counting.of_choices(self.choices.into(), is_square)
    }

    /// How many of them are primitive.
    #[inline]
    pub fn primitive_count(self, counting: Counting) -> u64 {
        counting.of_choices(self.primitive_choices.into(), self.n == 1)
    }
}

#[derive(Clone, Copy)]
pub(super) struct WaysTally {
    /// The product of the odd primes so far.
    found: u64,
    choices: u32,
    /// How many different primes ≡ 1 mod 4 there are.
    split: u8,
    /// How many primes ≡ 3 mod 4 have an odd exponent.
    unpaired: u8,
    has_three_mod_four: bool,
}

impl Tally for WaysTally {
    type Output = Ways;
    const EMPTY: Self =
        Self { found: 1, choices: 1, split: 0, unpaired: 0, has_three_mod_four: false };

    #[inline]
    fn hit(&mut self, p: u64, k: u8) {
        self.found *= p;
        if p % 4 == 3 {
            self.unpaired = if k % 2 == 1 { self.unpaired + 1 } else { self.unpaired - 1 };
            self.has_three_mod_four = true;
        } else if k == 1 {
            self.choices *= 2;
            self.split += 1;
        } else {
            self.choices += self.choices / u32::from(k);
        }
    }

    #[inline]
    fn finish(&self, n: u64, bound: u64) -> Ways {
        let none = Ways { n, choices: 0, primitive_choices: 0 };
        let odd = n.checked_shr(n.trailing_zeros()).unwrap_or(0);
        if odd % 4 != 1 || self.unpaired > 0 {
            return none;
        }
        let mut tally = *self;
        let rest = odd / self.found;
        if rest > 1 && must_be_prime(rest, bound) {
            tally.hit(rest, 1);
        } else if rest > 1 {
            tally.hit_every_prime_of(rest);
        }
        if tally.unpaired > 0 {
            return none;
        }
        let has_primitive = !tally.has_three_mod_four && !n.is_multiple_of(4);
        Ways {
            n,
            choices: tally.choices,
            primitive_choices: u32::from(has_primitive) << tally.split,
        }
    }
}

impl WaysTally {
    /// Stops early only once a prime ≡ 3 mod 4 is unpaired.
    #[inline(never)]
    fn hit_every_prime_of(&mut self, rest: u64) {
        factor_word(rest, |p, exponent| {
            (1..=exponent as u8).for_each(|k| self.hit(p, k));
            if self.unpaired > 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
    }
}
