//! The fewest squares, by Rabin and Shallit's reduction: subtract a square, and another if need
//! be, until what is left is a prime, or nearly one, that Brillhart's method can split.

use super::{Obstruction, TwoSquares};
use crate::library::arith::{exact_sqrt, low_word};
use crate::library::control::{Control, lock, on_threads};
use crate::library::error::Error;
use crate::library::primes::{Factorization, Factorizer, Goal, Rest, RestSieve};
use num_bigint::BigUint;
use num_traits::Zero;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// From this length of n on, sieving the candidates saves more than it costs.
const SIEVE_BITS: u64 = 600;
/// The same for a second thread.
const THREAD_BITS: u64 = 1500;

/// n as a sum of positive squares.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fewest {
    /// The numbers whose squares add up to n, rising. There are none for 0 and at most four.
    pub squares: Vec<BigUint>,
    /// False if these are three, and the work was stopped before two could be ruled out.
    pub minimal: bool,
}

/// One way to write n with as few positive squares as possible, the same on every run.
///
/// Three or four squares need no factoring, but to rule out two may. Give `control` a time limit:
/// if it runs out during that search, the result is three squares that are not [`minimal`](Fewest::minimal).
///
/// ```
/// use brillhart::{BigUint, Control, fewest_squares};
///
/// let found = fewest_squares(&7u32.into(), &Control::new())?;
/// assert_eq!(found.squares, [1u32, 1, 1, 2].map(BigUint::from));
/// # Ok::<(), brillhart::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Stopped`] if `control` stops the work before any answer is found.
pub fn fewest_squares(n: &BigUint, control: &Control) -> Result<Fewest, Error> {
    let known = || Factorizer::new(Goal::Squares, control).without_search().run(n, &[]);
    fewest_given(
        n,
        known,
        |known| Factorizer::new(Goal::Squares, control).resume(known, &[]),
        control,
    )
}

/// The same, where `known` gives the factors that come cheaply and `search` looks for the rest.
pub fn fewest_given(
    n: &BigUint,
    known: impl FnOnce() -> Factorization,
    search: impl FnOnce(Factorization) -> Factorization,
    control: &Control,
) -> Result<Fewest, Error> {
    let minimal = |squares: Vec<BigUint>| Ok(Fewest { squares, minimal: true });
    if let Some(root) = exact_sqrt(n) {
        return minimal(Vec::from_iter(Some(root).filter(|root| !root.is_zero())));
    }
    if Obstruction::at_sight(n).is_some() {
        return minimal(three_or_four(n, control)?);
    }
    let known = known();
    // The three squares come first, so that there is an answer if the search is stopped.
    let undecided = !known.is_complete() && Obstruction::among(&known).is_none();
    let fallback = undecided.then(|| three_or_four(n, control)).transpose()?;
    if let Some(pair) = fallback.clone().filter(|squares| squares.len() == 2) {
        return minimal(pair);
    }
    let factors = if undecided { search(known) } else { known };
    match (two(&factors, control), fallback) {
        (Ok(Some(pair)), _) => minimal(pair.into()),
        (Ok(None), Some(squares)) => minimal(squares),
        (Ok(None), None) => minimal(three_or_four(n, control)?),
        (Err(_), Some(squares)) => Ok(Fewest { squares, minimal: false }),
        (Err(error), None) => Err(error),
    }
}

fn two(factors: &Factorization, control: &Control) -> Result<Option<[BigUint; 2]>, Error> {
    let squares = TwoSquares::from_factorization(factors, control)?;
    Ok(squares.representations().next().map(|found| [found.x, found.y]))
}

/// For an n that is no square. By Legendre, only 4ᵏ(8m + 7) needs four.
fn three_or_four(n: &BigUint, control: &Control) -> Result<Vec<BigUint>, Error> {
    let fours = n.trailing_zeros().unwrap_or(0) / 2;
    let mut m = n >> (2 * fours);
    let mut squares = Vec::new();
    if low_word(&m) % 8 == 7 {
        m -= 1u32;
        squares.push(BigUint::ONE << fours);
    }
    // Starting from √m leaves a rest of half the length, whose primality is far cheaper to test.
    let (x, pair) =
        if m.bits() < SIEVE_BITS { one_by_one(&m, control)? } else { sieved(&m, control)? };
    squares.extend(pair.into_iter().chain([x]).map(|root| root << fours));

    // A rest that is itself a square, as in 10¹⁰⁰ + 1, happens to give two.
    squares.retain(|root| !root.is_zero());
    squares.sort_unstable();
    Ok(squares)
}

/// The greatest x for which m − x² splits without a search, and the two roots that it splits into.
type SquareAndPair = (BigUint, [BigUint; 2]);

fn two_without_search(
    factors: &Factorization,
    control: &Control,
) -> Result<Option<[BigUint; 2]>, Error> {
    match two(factors, control) {
        Err(Error::Incomplete) => Ok(None),
        outcome => outcome,
    }
}

fn one_by_one(m: &BigUint, control: &Control) -> Result<SquareAndPair, Error> {
    let factorizer = Factorizer::new(Goal::Squares, control).without_search();
    let mut x = m.sqrt();
    loop {
        let rest = m - &x * &x;
        if Obstruction::at_sight(&rest).is_none()
            && let Some(pair) = two_without_search(&factorizer.run(&rest, &[]), control)?
        {
            return Ok((x, pair));
        }
        if m.bits() > 64 {
            control.check()?;
        }
        x -= 1u32;
    }
}

fn sieved(m: &BigUint, control: &Control) -> Result<SquareAndPair, Error> {
    let mut sieve = RestSieve::new(m);
    loop {
        let threads = if m.bits() < THREAD_BITS { 1 } else { control.threads() };
        let rests = sieve.next_window(control)?;
        let alone = control.clone().with_threads(1);
        // The earliest outcome counts, so the number of threads does not change the answer.
        let started = AtomicUsize::new(0);
        let outcomes = Mutex::new(Vec::new());
        on_threads(threads, || {
            while lock(&outcomes).is_empty() {
                let index = started.fetch_add(1, Relaxed);
                let Some(rest) = rests.get(index) else { return };
                if let Some(outcome) = try_rest(rest, &alone).transpose() {
                    lock(&outcomes).push((index, outcome));
                }
            }
        });
        if let Some((index, pair)) = lock(&outcomes).drain(..).min_by_key(|&(index, _)| index) {
            return Ok((rests[index].x.clone(), pair?));
        }
    }
}

fn try_rest(rest: &Rest, control: &Control) -> Result<Option<[BigUint; 2]>, Error> {
    if Obstruction::at_sight(&rest.value).is_some() {
        return Ok(None);
    }
    let factorizer = Factorizer::new(Goal::Squares, control).without_search();
    let factors = if rest.value.bits() <= 64 {
        factorizer.run(&rest.value, &[])
    } else {
        let Some(divided) = rest.divided() else { return Ok(None) };
        factorizer.resume(divided, &[])
    };
    let pair = two_without_search(&factors, control)?;
    if pair.is_none() {
        control.check()?;
    }
    Ok(pair)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::library::random::Random;
    use crate::library::testing::{big, random_bits};

    #[test]
    fn the_sieve_finds_what_testing_one_by_one_finds() {
        let mut random = Random(6);
        let square = big(10).pow(200);
        // These rests are short, or smooth, or powers of a prime that only a deep sieve meets.
        let rests = [big(1), big(5).pow(40) * 9u32, big(1033).pow(7), big(1033 * 1049).pow(4)];
        let mut numbers = Vec::from_iter(rests.map(|rest| &square + rest));
        numbers.extend((0..40).map(|step| random_bits(&mut random, 200 + 10 * step)));
        numbers.push(random_bits(&mut random, THREAD_BITS) * 8u32 + 3u32);
        let control = Control::new().with_threads(2);
        for m in numbers.iter().filter(|m| !matches!(low_word(m) % 8, 0 | 4 | 7)) {
            assert_eq!(sieved(m, &control).unwrap(), one_by_one(m, &control).unwrap(), "{m}");
        }
    }
}
