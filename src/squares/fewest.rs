//! The fewest squares, by Rabin and Shallit's reduction: subtract a square, and another if need
//! be, until what is left is a prime, or nearly one, that Brillhart's method can split.

use super::{Obstruction, TwoSquares};
use crate::arith::{exact_sqrt, low_word};
use crate::control::Control;
use crate::error::Error;
use crate::primes::{Factorization, Factorizer, Goal};
use num_bigint::BigUint;
use num_traits::Zero;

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
    let mut x = m.sqrt();
    let pair = loop {
        let rest = &m - &x * &x;
        if Obstruction::at_sight(&rest).is_none() {
            match two(
                &Factorizer::new(Goal::Squares, control).without_search().run(&rest, &[]),
                control,
            ) {
                Ok(Some(pair)) => break pair,
                Ok(None) | Err(Error::Incomplete) => {}
                Err(error) => return Err(error),
            }
        }
        if m.bits() > 64 {
            control.check()?;
        }
        x -= 1u32;
    };
    squares.extend(pair.into_iter().chain([x]).map(|root| root << fours));

    // A rest that is itself a square, as in 10¹⁰⁰ + 1, happens to give two.
    squares.retain(|root| !root.is_zero());
    squares.sort_unstable();
    Ok(squares)
}
