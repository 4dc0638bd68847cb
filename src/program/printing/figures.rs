//! The picture of each kind that goes with a subject.

use crate::library::control::{Control, Stopped};
use crate::library::paper::{Identity, Sign};
use crate::library::primes::{Primality, factor};
use crate::library::squares::TwoSquares;
use crate::program::figure::{Entry, Lattice, Layer, Multipliers, NumberLine, Picture};
use crate::program::question::{Explored, Question, Subject};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};
use std::time::Duration;

/// The numbers that the line shows round one n, and at most of a range.
const NEIGHBOURS: usize = 28;
pub const MOST_OF_A_RANGE: usize = 100;
/// How long one number of the line is searched for factors before it is shown as unknown.
const ALLOWANCE: Duration = Duration::from_millis(100);

/// The two rows of an identity, or else Euclid's walk in to the shortest point.
pub fn lattice(subject: &Subject, explored: &Explored, identity: Option<Identity>) -> Picture {
    let is_square = explored.palindrome.is_ok();
    let middle = Lattice::middle(&explored.run);
    let mut lattice = Lattice::new(&explored.run).with(Layer::Grid);
    if let Some(form) = subject.form() {
        lattice = lattice.form(form);
    }
    if let Some(Identity { indices: [first, l, _, opposite], .. }) = identity {
        let k = if is_square { first } else { opposite };
        lattice = lattice.arrow(k);
        return if k == l { lattice } else { lattice.arrow(l) }.into();
    }
    if is_square {
        lattice = lattice.with(Layer::Circle);
    }
    // Of its two neighbours, the shorter spans a cell with the middle row that can be drawn true.
    let size = |k| explored.run.row(k).map(|row| row.dot(&row));
    let partner =
        if middle > 1 && size(middle - 1) < size(middle + 1) { middle - 1 } else { middle + 1 };
    let walk = middle.saturating_sub(2).max(1)..=middle;
    lattice.walk(walk).arrow(middle).arrow(partner).with(Layer::Cell).into()
}

pub fn triangle(explored: &Explored, selected: Option<(usize, usize, Sign)>) -> Option<Picture> {
    Some(Multipliers { triangle: explored.triangle.clone()?, selected }.into())
}

/// For an equation, its own curve.
pub fn circle(subject: &Subject) -> Option<Picture> {
    if let Some(equation) = subject.equation() {
        return equation.has_curve().then(|| equation.curve(equation.first_shown()).into());
    }
    (!subject.n.is_negative()).then(|| subject.circle())
}

/// How many numbers the subject's range has, if it is one.
pub fn range_length(subject: &Subject) -> Option<BigInt> {
    let Question::Range { last, .. } = &subject.question else { return None };
    Some(last - &subject.n + 1)
}

pub fn number_line(subject: &Subject, control: &Control) -> Result<Picture, Stopped> {
    let n = &subject.n;
    let (first, count, selected) = match range_length(subject) {
        Some(length) => {
            (n.clone(), length.to_usize().unwrap_or(usize::MAX).min(MOST_OF_A_RANGE), None)
        }
        None => {
            let row = n - n.mod_floor(&4.into());
            let first = (&row - NEIGHBOURS / 8 * 4).max(row.min(BigInt::ZERO));
            let place = (n - &first).to_usize();
            (first, NEIGHBOURS, place)
        }
    };
    let entries = (0..count).map(|index| entry(&(&first + index), control));
    let entries = entries.collect::<Result<_, _>>()?;
    Ok(NumberLine { first, entries, selected }.into())
}

fn entry(n: &BigInt, control: &Control) -> Result<Entry, Stopped> {
    control.check()?;
    if n.is_negative() {
        return Ok(Entry { ways: Some(BigUint::ZERO), primality: None });
    }
    let limited = control.clone().with_timeout(ALLOWANCE);
    let limited = if n.bits() <= 64 { control } else { &limited };
    let factors = factor(n.magnitude(), limited);
    let ways = TwoSquares::from_factorization(&factors, limited).ok().map(|found| found.count());
    let primality = match factors.factors() {
        [only] if only.exponent() == 1 => only.primality(),
        _ => Primality::Composite,
    };
    control.check()?;
    Ok(Entry { ways, primality: Some(primality) })
}
