//! The numbers in the proof of one identity.

use super::{Cell, Sign};
use num_bigint::BigUint;

/// By Theorem 1, r = y·whole + x·short and its mirror is ±(y·short − x·whole).
pub struct Tail {
    /// The index k ≤ s + 1 of r.
    pub index: usize,
    /// c(k, s).
    pub whole: BigUint,
    /// c(k, s − 1).
    pub short: BigUint,
    /// Whether the mirror's sign is −, as it is when k + s is odd.
    pub flipped: bool,
}

/// An identity has two remainders and their mirrors. With tails (A, B) and (C, D) its left side is
/// (x² + y²)(AC + BD); or, if its second term lies past the middle, ±(x² + y²)(AD − BC).
pub struct Proof {
    pub x: BigUint,
    pub y: BigUint,
    pub outer: Tail,
    pub inner: Tail,
    pub crosses: bool,
}

impl Proof {
    /// For a cell of a palindrome. Other runs have no Theorem 1.
    pub fn of(cell: Cell, sign: Sign) -> Self {
        let s = cell.triangle().last_row();
        let tail = |index: usize| {
            let matrix = cell.triangle().run().matrix(index, s);
            Tail {
                index,
                whole: matrix.whole,
                short: matrix.no_last,
                flipped: (index + s) % 2 == 1,
            }
        };
        let [k, l, mirror_l, _] = cell.indices(sign);
        let Tail { short: x, whole: y, .. } = tail(1);
        Self { x, y, outer: tail(k), inner: tail(l.min(mirror_l)), crosses: l > mirror_l }
    }
}
