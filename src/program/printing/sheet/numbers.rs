//! The numbers of the problems: drawn by a seed, never twice, and about equally hard.
//!
//! Only whole numbers and a seeded generator decide anything, so every machine draws the same.

use super::kind::Kind;
use crate::library::control::{Control, Stopped};
use crate::library::primes::{WordPrimes, is_prime_word, sqrt_minus_one_word};
use crate::library::random::Random;
use crate::library::squares::TwoSquares;
use num_traits::ToPrimitive;
use std::collections::{HashMap, HashSet};

/// Twice such a number still fits a word.
pub const MOST_DIGITS: u32 = 18;

/// Deals the numbers of a range in a random order, and keeps those that suit a kind of problem.
pub struct Supply {
    kind: Kind,
    digits: u32,
    random: Random,
    /// The range is shuffled as it is dealt: these places are left, and these have changed.
    left: u64,
    moved: HashMap<u64, u64>,
    given: HashSet<u64>,
    /// Those that suit, but were not wanted on the sheet at hand.
    put_off: Vec<u64>,
}

impl Supply {
    pub fn new(kind: Kind, digits: u32, seed: u64) -> Self {
        Self {
            kind,
            digits,
            random: Random(Random(seed).word() ^ kind as u64),
            left: 9 * 10u64.pow(digits - 1),
            moved: HashMap::new(),
            given: HashSet::new(),
            put_off: Vec::new(),
        }
    }

    pub fn next_but(&mut self, taken: &[u64], control: &Control) -> Result<Option<u64>, Stopped> {
        if let Some(place) = self.put_off.iter().position(|n| !taken.contains(n)) {
            return Ok(Some(self.put_off.remove(place)));
        }
        while let Some(dealt) = self.deal() {
            control.check()?;
            match suitable(self.kind, dealt, self.digits).filter(|&n| self.given.insert(n)) {
                Some(n) if taken.contains(&n) => self.put_off.push(n),
                Some(n) => return Ok(Some(n)),
                None => {}
            }
        }
        Ok(None)
    }

    /// One step of Fisher and Yates's shuffle.
    fn deal(&mut self) -> Option<u64> {
        let place = self.random.word().checked_rem(self.left)?;
        self.left -= 1;
        let last = self.moved.remove(&self.left).unwrap_or(self.left);
        let dealt = match place == self.left {
            true => last,
            false => self.moved.insert(place, last).unwrap_or(place),
        };
        Some(10u64.pow(self.digits - 1) + dealt)
    }
}

/// The number itself if it suits, or for Pell's equation one near it.
fn suitable(kind: Kind, n: u64, digits: u32) -> Option<u64> {
    // Euclid takes about one division for each digit to get from n down to √n.
    let usual = u64::from(digits);
    let takes = |divisions: u64, least: u64| (least..=least + 1).contains(&divisions);
    let suits = match kind {
        Kind::Pell => return with_period_four(n).filter(|near| near.ilog10() + 1 == digits),
        _ if kind != Kind::Count && n % 4 != 1 => false,
        Kind::TwoSquares => takes(divisions_to_squares(n)?, usual.max(3) - 1),
        Kind::Identity => takes(divisions_to_squares(n)?, usual.max(4) - 1),
        // The exponent has one of two lengths in binary, and each digit is a squaring.
        Kind::Root => n.ilog2() + 1 >= (10u64.pow(digits) - 1).ilog2() && is_prime_word(n),
        Kind::Count => has_telling_primes(n),
        Kind::Factor => takes(divisions_to_factor(n, digits)?, usual.max(3) - 1),
    };
    suits.then_some(n)
}

/// How many divisions Euclid makes on n and a, until `is_done` with the next divisor.
fn divisions(mut n: u64, mut a: u64, is_done: impl Fn(u64) -> bool) -> u64 {
    let mut count = 0;
    while !is_done(a) {
        (n, a, count) = (a, n % a, count + 1);
    }
    count
}

/// For a prime 4k + 1.
fn divisions_to_squares(p: u64) -> Option<u64> {
    let root = sqrt_minus_one_word(Some(p).filter(|&p| is_prime_word(p))?)?;
    Some(1 + divisions(p, root.min(p - root), |r| r <= p.isqrt()))
}

/// For a product of two primes 4k + 1, which are not too unlike in length.
fn divisions_to_factor(n: u64, digits: u32) -> Option<u64> {
    let [(p, 1), (_, 1)] = WordPrimes::of(n)[..] else { return None };
    if p % 4 != 1 || p < 10u64.pow((digits - 1) / 3) {
        return None;
    }
    let squares = TwoSquares::new(&n.into(), &Control::new()).ok()?;
    let mut ways: Vec<_> = squares.representations().collect();
    ways.sort();
    let [one, other] = &ways[..] else { return None };
    let difference = (&one.y * &other.x - &one.x * &other.y).to_u64()?;
    Some(divisions(n, difference, |r| r == 0))
}

/// Three primes with a power among them, and at least two ways. Most such numbers have just two,
/// so where there are enough only a third of those are kept, or the answer could be guessed.
fn has_telling_primes(n: u64) -> bool {
    let primes = WordPrimes::of(n);
    let choices: u32 = primes.iter().filter(|(p, _)| p % 4 == 1).map(|(_, e)| e + 1).product();
    primes.len() == 3
        && primes.iter().any(|(_, exponent)| *exponent > 1)
        && primes.iter().all(|(p, exponent)| p % 4 != 3 || exponent % 2 == 0)
        && (choices > 4 || choices > 2 && (n < 1000 || Random(n).word().is_multiple_of(3)))
}

/// A number with the same whole root w as n, whose root has the period u, v, u, 2w. Such numbers
/// are too rare to be met by chance, so u and v are read off n, and the number is solved for.
fn with_period_four(n: u64) -> Option<u64> {
    let whole = n.isqrt();
    let rest = n - whole * whole;
    let (u, v) = (1 + rest % 3, 1 + rest / 3 % 12);
    let (above, below) = (2 * whole * (u * v + 1) + v, u * (u * v + 2));
    (above % below == 0 && u.max(v) <= whole).then(|| whole * whole + above / below)
}
