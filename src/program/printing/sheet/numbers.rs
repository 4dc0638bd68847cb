//! Which numbers suit each kind of problem, so that all copies are about equally hard.

use super::kind::Kind;
use crate::library::control::Control;
use crate::library::primes::{WordPrimes, is_prime_word, sqrt_minus_one_word};
use crate::library::squares::TwoSquares;
use num_traits::ToPrimitive;

/// Twice such a number still fits a word.
pub const MOST_DIGITS: u32 = 18;

/// The answers to `count` are 0, 1, 2, 3 or more, and each of these five has its deck of numbers.
const DECKS_OF_COUNTS: usize = 5;

pub fn deck_count(kind: Kind) -> usize {
    if kind == Kind::Count { DECKS_OF_COUNTS } else { 1 }
}

/// The number itself if it suits, or for Pell's equation one near it, and the deck that it belongs to.
pub fn suitable(kind: Kind, n: u64, digits: u32) -> Option<(u64, usize)> {
    // Euclid takes about one division for each digit to get from n down to √n.
    let usual = u64::from(digits);
    let takes = |divisions: u64, least: u64| (least..=least + 1).contains(&divisions);
    let suits = match kind {
        Kind::Pell => {
            return Some((with_period_four(n).filter(|near| near.ilog10() + 1 == digits)?, 0));
        }
        Kind::Count => return Some((n, ways_from_three_primes(n)?.min(DECKS_OF_COUNTS - 1))),
        _ if n % 4 != 1 => false,
        Kind::TwoSquares => takes(divisions_to_squares(n)?, usual.max(3) - 1),
        Kind::Identity => takes(divisions_to_squares(n)?, usual.max(4) - 1),
        // The exponent has one of two lengths in binary, and each digit is a squaring.
        Kind::Root => n.ilog2() + 1 >= (10u64.pow(digits) - 1).ilog2() && is_prime_word(n),
        Kind::Factor => takes(divisions_to_factor(n, digits)?, usual.max(3) - 1),
    };
    suits.then_some((n, 0))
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

/// The number of ways, if n has three primes. A number 4k + 3 is left out, as its answer 0 needs no primes.
fn ways_from_three_primes(n: u64) -> Option<usize> {
    let primes = WordPrimes::of(Some(n).filter(|n| n % 4 != 3)?);
    let choices: u32 = primes.iter().filter(|(p, _)| p % 4 == 1).map(|(_, e)| e + 1).product();
    let has_way = primes.iter().all(|(p, exponent)| p % 4 != 3 || exponent % 2 == 0);
    (primes.len() == 3).then_some(if has_way { choices.div_ceil(2) as usize } else { 0 })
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
