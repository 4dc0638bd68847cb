//! The factors of each n in a range.

use super::Ways;
use super::sieve::{Sieve, Tally, must_be_prime};
use super::ways::WaysTally;
use crate::library::control::Control;
use crate::library::primes::{Factor, Factorization, Primality, factor, factor_word};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::ops::{ControlFlow, RangeInclusive};

/// The product of the first 16 primes is above 2⁶⁴.
const MOST_PRIMES: usize = 15;

/// The primes of an n below 2⁶⁴, held without allocation. 0 and 1 have none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WordFactors {
    n: u64,
    count: u8,
    exponents: [u8; MOST_PRIMES],
    primes: [u64; MOST_PRIMES],
}

/// The primes of each n in a range, rising, in constant memory. Where the range is too short or
/// too high to sieve up to √n, what the sieve leaves is factored on its own.
///
/// ```
/// let last = brillhart::factors_in(2990..=3000).last().expect("the range is not empty");
/// assert!(last.powers().eq([(2, 3), (3, 1), (5, 3)]));
/// ```
pub fn factors_in(range: RangeInclusive<u64>) -> impl Iterator<Item = WordFactors> + Send {
    Sieve::<OddPrimes>::new(range)
}

/// The same for numbers of any size, which above 2⁶⁴ are factored one at a time. It ends early if
/// `control` stops the work, and the last factorization may then be unfinished.
///
/// ```
/// use brillhart::{BigUint, Control, factor_range};
///
/// let top = BigUint::from(u64::MAX);
/// let all: Vec<_> = factor_range(top.clone()..=top + 2u32, &Control::new()).collect();
/// assert!(all.iter().map(|found| found.factors().len()).eq([7, 1, 2]));
/// ```
pub fn factor_range(
    range: RangeInclusive<BigUint>,
    control: &Control,
) -> impl Iterator<Item = Factorization> + Send + use<> {
    let (first, last) = range.into_inner();
    let words = first.to_u64().map(|first| factors_in(first..=last.to_u64().unwrap_or(u64::MAX)));
    let first_long = first.max(BigUint::ONE << 64u8);
    let longs =
        std::iter::successors(Some(first_long), |n| Some(n + 1u32)).take_while(move |n| *n <= last);
    let (for_factoring, for_stopping) = (control.clone(), control.clone());
    let mut all = words
        .into_iter()
        .flatten()
        .map(|word| word.to_factorization())
        .chain(longs.map(move |n| factor(&n, &for_factoring)));
    std::iter::from_fn(move || for_stopping.check().ok().and_then(|()| all.next()))
}

impl WordFactors {
    /// The number that was factored.
    pub fn n(&self) -> u64 {
        self.n
    }

    /// Each prime with its exponent, rising.
    pub fn powers(&self) -> impl Iterator<Item = (u64, u64)> + '_ {
        let primes = self.primes[..usize::from(self.count)].iter();
        primes.zip(&self.exponents).map(|(&p, &exponent)| (p, exponent.into()))
    }

    /// Whether n is prime.
    pub fn is_prime(&self) -> bool {
        self.count == 1 && self.exponents[0] == 1
    }

    /// Its numbers of representations.
    pub fn ways(&self) -> Ways {
        let mut tally = WaysTally::EMPTY;
        for (p, exponent) in self.powers().filter(|&(p, _)| p > 2) {
            (1..=exponent as u8).for_each(|k| tally.hit(p, k));
        }
        tally.finish(self.n, 0)
    }

    /// The same factors, for the functions that take a [`Factorization`].
    pub fn to_factorization(&self) -> Factorization {
        let factors =
            self.powers().map(|(p, exponent)| Factor::new(p.into(), exponent, Primality::Prime));
        Factorization { n: self.n.into(), factors: factors.collect() }
    }

    fn push(&mut self, p: u64, exponent: u8) {
        self.primes[usize::from(self.count)] = p;
        self.exponents[usize::from(self.count)] = exponent;
        self.count += 1;
    }

    /// For a prime that may be less than some already here.
    fn insert(&mut self, p: u64, exponent: u8) {
        let end = usize::from(self.count);
        let place = self.primes[..end].partition_point(|&known| known < p);
        self.push(p, exponent);
        self.primes[place..=end].rotate_right(1);
        self.exponents[place..=end].rotate_right(1);
    }
}

/// The sieve's primes are short, which keeps its tallies small.
#[derive(Clone, Copy)]
struct OddPrimes {
    product: u64,
    count: u8,
    exponents: [u8; MOST_PRIMES],
    primes: [u32; MOST_PRIMES],
}

impl Tally for OddPrimes {
    type Output = WordFactors;
    const EMPTY: Self =
        Self { product: 1, count: 0, exponents: [0; MOST_PRIMES], primes: [0; MOST_PRIMES] };

    #[inline]
    fn hit(&mut self, p: u64, k: u8) {
        self.product *= p;
        self.count += u8::from(k == 1);
        self.primes[usize::from(self.count) - 1] = p as u32;
        self.exponents[usize::from(self.count) - 1] = k;
    }

    fn finish(&self, n: u64, bound: u64) -> WordFactors {
        let mut factors =
            WordFactors { n, count: 0, exponents: [0; MOST_PRIMES], primes: [0; MOST_PRIMES] };
        if n == 0 {
            return factors;
        }
        let twos = n.trailing_zeros();
        if twos > 0 {
            factors.push(2, twos as u8);
        }
        for place in 0..usize::from(self.count) {
            factors.push(self.primes[place].into(), self.exponents[place]);
        }
        let rest = (n >> twos) / self.product;
        if rest > 1 && must_be_prime(rest, bound) {
            factors.push(rest, 1);
        } else if rest > 1 {
            factor_word(rest, |p, exponent| {
                factors.insert(p, exponent as u8);
                ControlFlow::Continue(())
            });
        }
        factors
    }
}
