//! The cores that a given gap K = a − a′ allows, after Barry Smith, *End-symmetric continued
//! fractions and quadratic congruences*, Acta Arithmetica 167 (2015).
//!
//! Write a core as x, b₁, …, bₖ, x + d, and let p, q, r and s be the continuants of the b: whole,
//! without the last, without the first and without both. Then R − Q = d·p + q − r. Suppose that this
//! is K > 0. Since r ≤ p, it follows that q ≤ K. And p·s − q·r = (−1)ᵏ shows that p divides
//! q·(K − q) − (−1)ᵏ. That leaves finitely many p and q unless the number is 0, which happens only
//! for K = 2, q = 1 and even k. The fraction p/q gives back the b.

use super::continuant::{Matrix, fraction};
use super::run::split_last;
use crate::library::error::Error;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

/// The search takes about K² divisions.
const GREATEST_GAP: u32 = 10_000;

/// A core of two or more entries, apart from the size of its first entry.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Shape {
    /// The first entry less the last.
    pub difference: BigInt,
    /// The entries between those two.
    pub between: Vec<BigUint>,
}

impl Shape {
    /// Whether a run with a core of this shape has an even number of quotients.
    pub fn is_even(&self) -> bool {
        self.between.len().is_even()
    }

    /// The least pair n/a with this shape. Its quotients are just the core, and begin with 1.
    pub fn least_pair(&self) -> (BigUint, BigUint) {
        let last = self.difference.magnitude() + 1u32;
        fraction(&[&[BigUint::ONE], &self.between[..], &[last]].concat())
    }
}

/// Every [`Shape`] with R − Q = K.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shapes {
    /// The even shapes come first, and within each kind those with the least pairs.
    pub listed: Vec<Shape>,
    /// Only for K = 2 there are endlessly many more: the difference −1 round 1, m, for each m ≥ 1.
    pub has_endless_family: bool,
}

/// Finds the shapes with R − Q = `gap`. Those with R − Q = −`gap` are their reverses.
///
/// ```
/// let shapes = brillhart::shapes(4)?.listed;
/// assert_eq!(shapes.iter().filter(|shape| shape.is_even()).count(), 3);
/// assert_eq!(shapes.len(), 8);
/// # Ok::<(), brillhart::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] if `gap` is above 10,000.
pub fn shapes(gap: u32) -> Result<Shapes, Error> {
    if gap > GREATEST_GAP {
        return Err(Error::Domain("the size of K is at most 10,000"));
    }
    let with_nothing_between = Shape { difference: -BigInt::from(gap), between: Vec::new() };
    let mut listed = Vec::from_iter((gap > 0).then_some(with_nothing_between));
    for q in 1..=gap {
        for is_even in [true, false] {
            let multiple = (q * (gap - q)).abs_diff(u32::from(is_even)) + u32::from(!is_even);
            let candidates = divisors(multiple).filter(|&p| p >= q);
            listed.extend(candidates.filter_map(|p| shape_of(p, q, is_even, gap)));
        }
    }
    listed.sort_by_cached_key(|shape| (!shape.is_even(), shape.least_pair()));
    Ok(Shapes { listed, has_endless_family: gap == 2 })
}

/// The divisors of `number`, and none for 0.
fn divisors(number: u32) -> impl Iterator<Item = u32> {
    let small = (1..=number.isqrt()).filter(move |&divisor| number.is_multiple_of(divisor));
    small.flat_map(move |divisor| {
        let partner = number / divisor;
        std::iter::once(divisor).chain((partner != divisor).then_some(partner))
    })
}

/// The shape whose inner entries, read backwards, are the quotients of p/q.
fn shape_of(p: u32, q: u32, is_even: bool, gap: u32) -> Option<Shape> {
    let (mut larger, mut smaller, mut between) = (p, q, Vec::new());
    while smaller > 0 {
        between.push(BigUint::from(larger / smaller));
        (larger, smaller) = (smaller, larger % smaller);
    }
    if between.len().is_even() != is_even {
        split_last(&mut between);
    }
    between.reverse();
    let rise = (Matrix::of(&between).no_first + (gap - q)) / p;
    // The fraction 1/1 has no expansion of even length.
    (between.len().is_even() == is_even).then(|| Shape { difference: -BigInt::from(rise), between })
}
