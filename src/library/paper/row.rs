//! The rows of the extended Euclidean algorithm, as points of a lattice.

use super::{Palindrome, Run};
use crate::library::arith::product;
use num_bigint::{BigInt, BigUint};
use std::mem::replace;

/// A row of the extended Euclidean algorithm on n and a, as the point (r, y).
///
/// The first two rows are (n, 0) and (a, 1), and each division does to y what it does to r. So
/// every row has r ≡ a·y (mod n), and the points with that property form a lattice. When
/// a² ≡ −1 (mod n) it is a tilted square grid, and the two middle rows are sides of one square.
///
/// ```
/// use brillhart::{Control, Run};
///
/// let run = Run::new(&829u32.into(), &246u32.into(), &Control::new())?;
/// let rows: Vec<_> = run.rows().collect();
/// assert_eq!(format!("({}, {})", rows[4].r, rows[4].y), "(27, -10)");
/// assert_eq!(run.row(5).as_ref(), Some(&rows[4]));
///
/// // Neighbours span a cell of area n.
/// assert_eq!(rows[4].cross(&rows[5]), 829.into());
///
/// // (246, 1)·(64, 7) = 19·829, and in grid steps (8, 3)·(2, 1) = 19.
/// assert_eq!(rows[1].dot(&rows[3]), (19 * 829).into());
/// let palindrome = run.palindrome()?;
/// assert_eq!(palindrome.grid_steps(2), Some((8.into(), 3.into())));
/// assert_eq!(palindrome.grid_steps(4), Some((2.into(), 1.into())));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Row {
    /// The remainder.
    pub r: BigUint,
    /// The number with r ≡ a·y (mod n) that the algorithm gives. Its signs alternate.
    pub y: BigInt,
}

impl Row {
    /// The dot product r·R + y·Y with the row (R, Y).
    pub fn dot(&self, other: &Self) -> BigInt {
        let ys = product(self.y.magnitude(), other.y.magnitude());
        BigInt::from(product(&self.r, &other.r))
            + BigInt::from_biguint(self.y.sign() * other.y.sign(), ys)
    }

    /// r·Y − y·R for the row (R, Y). Its size is the area of the parallelogram that the two span.
    pub fn cross(&self, other: &Self) -> BigInt {
        times(&self.r, &other.y) - times(&other.r, &self.y)
    }
}

fn times(size: &BigUint, signed: &BigInt) -> BigInt {
    BigInt::from_biguint(signed.sign(), product(size, signed.magnitude()))
}

/// (−1)ᵏ·value.
fn alternating(k: usize, value: BigUint) -> BigInt {
    if k.is_multiple_of(2) { value.into() } else { -BigInt::from(value) }
}

impl Run {
    /// Row k, counted from 1 as the remainders are, if there is one.
    pub fn row(&self, k: usize) -> Option<Row> {
        Some(Row { r: self.remainder(k)?, y: self.y(k)? })
    }

    /// Every row from (n, 0) on, computed as they are asked for.
    pub fn rows(&self) -> impl Iterator<Item = Row> + '_ {
        self.rows_from(1)
    }

    /// The rows from the kth on. Each after the second costs one step of the algorithm.
    pub(crate) fn rows_from(&self, k: usize) -> impl Iterator<Item = Row> + '_ {
        let first_two = [self.y(k), self.y(k.saturating_add(1))];
        let start = first_two.clone().map(Option::unwrap_or_default);
        let quotients = self.quotients().iter().skip(k.saturating_sub(1));
        let later = quotients.scan(start, |[before, last], quotient| {
            let next = &*before - times(quotient, last);
            *before = replace(last, next.clone());
            Some(next)
        });
        let ys = first_two.into_iter().flatten().chain(later);
        self.remainders_from(k).zip(ys).map(|(r, y)| Row { r, y })
    }

    /// Read upwards, the sizes of y are the remainders of the reversed run, which are quick to find.
    fn y(&self, k: usize) -> Option<BigInt> {
        let last = self.quotients().len() + 2;
        let size = match k {
            _ if k == 0 || k > last => return None,
            1 => BigUint::ZERO,
            _ if *self.gcd() == BigUint::ONE => self.reversed().remainder(last + 1 - k)?,
            _ => self.continuant(1, k - 2)?,
        };
        Some(alternating(k, size))
    }
}

impl Palindrome {
    /// Row k in steps of the square grid: the (u, v) for which it is u times row s + 1 plus v times
    /// row s + 2. Those two, the middle rows, are (1, 0) and (0, 1). See [`Row`] for an example.
    pub fn grid_steps(&self, k: usize) -> Option<(BigInt, BigInt)> {
        let s = self.s();
        if !(1..=2 * s + 2).contains(&k) {
            return None;
        }
        let to_the_middle = self.run().matrix(k.min(self.mirror(k)), s);
        let (u, v) = (to_the_middle.whole, to_the_middle.no_last);
        // A row of the second half is the quarter turn of its mirror, one way or the other.
        Some(match k <= s + 1 {
            true => (u.into(), v.into()),
            false => (-alternating(k + s, v), alternating(k + s, u)),
        })
    }
}
