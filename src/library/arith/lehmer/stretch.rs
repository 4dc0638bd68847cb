//! A stretch of the Euclidean algorithm as one matrix.

use crate::library::arith::product::matrix_product;
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

/// Two consecutive remainders.
pub type Pair = (BigUint, BigUint);

/// The product of [[q, 1], [1, 0]] over the quotients. It takes the last pair back to the first.
pub struct Stretch {
    pub rows: [[BigUint; 2]; 2],
    /// Whether the number of quotients is odd, so that the determinant is −1.
    pub odd: bool,
}

impl Stretch {
    pub fn none() -> Self {
        Self { rows: [[BigUint::ONE, BigUint::ZERO], [BigUint::ZERO, BigUint::ONE]], odd: false }
    }

    pub fn is_empty(&self) -> bool {
        self.rows[0][1].is_zero()
    }

    pub fn push(&mut self, quotient: &BigUint) {
        for [first, second] in &mut self.rows {
            *second += crate::library::arith::product::product(quotient, first);
            std::mem::swap(first, second);
        }
        self.odd = !self.odd;
    }

    pub fn append(&mut self, later: Self) {
        if self.is_empty() {
            *self = later;
            return;
        }
        let [[a, b], [c, d]] = &later.rows;
        let rows = matrix_product(self.borrowed(), [[a, c], [b, d]], false);
        self.rows = rows.map(|row| row.map(|entry| entry.into_parts().1));
        self.odd ^= later.odd;
    }

    /// The pair that these steps take to (x, y).
    pub fn undo(&self, (x, y): &Pair) -> Pair {
        let [[a], [b]] = matrix_product(self.borrowed(), [[x, y]], false);
        (a.into_parts().1, b.into_parts().1)
    }

    /// What these steps make of any a and b, which may be negative.
    pub fn apply(&self, (a, b): &Pair) -> [BigInt; 2] {
        let [[m00, m01], [m10, m11]] = &self.rows;
        let [[x], [y]] = matrix_product([[m11, m01], [m10, m00]], [[a, b]], true);
        if self.odd { [-x, y] } else { [x, -y] }
    }

    fn borrowed(&self) -> [[&BigUint; 2]; 2] {
        self.rows.each_ref().map(|row| row.each_ref())
    }
}
