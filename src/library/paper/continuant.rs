//! Continuants, and the 2×2 matrices that hold four of them at once.

use crate::library::arith::{abs_diff, lehmer::Pair, product};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::mem::swap;

/// The continuant of a sequence: the numerator of its continued fraction. The empty one is 1.
///
/// ```
/// assert_eq!(brillhart::continuant(&[2u32, 1, 1, 2].map(Into::into)), 13u32.into());
/// ```
pub fn continuant(quotients: &[BigUint]) -> BigUint {
    let (left, right) = quotients.split_at(quotients.len() / 2);
    let (left, right) = (Matrix::of(left), Matrix::of(right));
    product(&left.whole, &right.whole) + product(&left.no_last, &right.no_first)
}

/// The numerator and denominator of a continued fraction. The empty one is 1/0.
///
/// ```
/// assert_eq!(brillhart::fraction(&[2u32, 1, 1, 2].map(Into::into)), (13u32.into(), 5u32.into()));
/// ```
pub fn fraction(quotients: &[BigUint]) -> (BigUint, BigUint) {
    let matrix = Matrix::of(quotients);
    (matrix.whole, matrix.no_first)
}

/// The product of [[q, 1], [1, 0]] over a sequence. Its entries are the continuants of the
/// sequence with neither, either or both of its ends removed; its determinant is ±1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    pub whole: BigUint,
    pub no_last: BigUint,
    pub no_first: BigUint,
    pub no_ends: BigUint,
}

impl Matrix {
    pub const EMPTY: Self = Self {
        whole: BigUint::ONE,
        no_last: BigUint::ZERO,
        no_first: BigUint::ZERO,
        no_ends: BigUint::ONE,
    };

    pub fn of(quotients: &[BigUint]) -> Self {
        if quotients.len() > 256 {
            let (left, right) = quotients.split_at(quotients.len() / 2);
            return Self::of(left).then(&Self::of(right));
        }
        let (mut matrix, mut rest) = (None::<Self>, quotients);
        while !rest.is_empty() {
            let next = Self::take_word(&mut rest);
            matrix = Some(match matrix {
                Some(matrix) => matrix.then(&next),
                None => next,
            });
        }
        matrix.unwrap_or(Self::EMPTY)
    }

    /// The matrix of as many leading quotients as keep it within words, and of at least one.
    fn take_word(quotients: &mut &[BigUint]) -> Self {
        let (mut entries, mut taken) = ([1u64, 0, 0, 1], 0);
        for quotient in *quotients {
            let ([a, b, c, d], Some(q)) = (entries, quotient.to_u64()) else { break };
            let step = |x: u64, y: u64| q.checked_mul(x)?.checked_add(y);
            let Some((whole, no_first)) = step(a, b).zip(step(c, d)) else { break };
            (entries, taken) = ([whole, a, no_first, c], taken + 1);
        }
        let [whole, no_last, no_first, no_ends] = entries.map(BigUint::from);
        let mut matrix = Self { whole, no_last, no_first, no_ends };
        if taken == 0 {
            matrix.push(&quotients[0]);
        }
        *quotients = &quotients[taken.max(1)..];
        matrix
    }

    pub fn push(&mut self, quotient: &BigUint) {
        self.no_last += quotient * &self.whole;
        self.no_ends += quotient * &self.no_first;
        swap(&mut self.whole, &mut self.no_last);
        swap(&mut self.no_first, &mut self.no_ends);
    }

    /// The matrix of this sequence followed by `next`'s.
    pub fn then(&self, next: &Self) -> Self {
        let (whole, no_first) = self.undo(&next.whole, &next.no_first);
        let (no_last, no_ends) = self.undo(&next.no_last, &next.no_ends);
        Self { whole, no_last, no_first, no_ends }
    }

    /// From two consecutive remainders after these quotients, the two before them.
    pub fn undo(&self, a: &BigUint, b: &BigUint) -> Pair {
        (
            product(&self.whole, a) + product(&self.no_last, b),
            product(&self.no_first, a) + product(&self.no_ends, b),
        )
    }

    /// From two consecutive remainders before these quotients, the two after them.
    pub fn apply(&self, a: &BigUint, b: &BigUint) -> Pair {
        (
            abs_diff(product(&self.no_ends, a), product(&self.no_last, b)),
            abs_diff(product(&self.no_first, a), product(&self.whole, b)),
        )
    }

    /// The matrix of this sequence without its beginning, `prefix`.
    pub fn after(&self, prefix: &Self) -> Self {
        let (whole, no_first) = prefix.apply(&self.whole, &self.no_first);
        let (no_last, no_ends) = prefix.apply(&self.no_last, &self.no_ends);
        Self { whole, no_last, no_first, no_ends }
    }

    /// The matrix of the sequence read backwards.
    pub fn reversed(mut self) -> Self {
        swap(&mut self.no_last, &mut self.no_first);
        self
    }
}
