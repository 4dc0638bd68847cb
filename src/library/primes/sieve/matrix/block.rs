//! Matrices of bits with 64 columns, a word to a row.

use std::array::from_fn;

/// A matrix with 64 rows as well.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Square(pub [u64; 64]);

impl Square {
    pub const ZERO: Self = Self([0; 64]);

    pub fn identity() -> Self {
        Self(from_fn(|row| 1 << row))
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self(from_fn(|row| self.0[row] ^ other.0[row]))
    }

    pub fn times(&self, other: &Self) -> Self {
        let other = Multiplier::new(other);
        Self(self.0.map(|row| other.apply(row)))
    }

    /// This matrix with zeros outside the given columns.
    pub fn only(&self, columns: u64) -> Self {
        Self(self.0.map(|row| row & columns))
    }

    /// The transpose of `left`, times `right`.
    pub fn inner_product(left: &[u64], right: &[u64]) -> Self {
        // First sum the rows of `right` that go with each value of each byte of `left`.
        let mut sums = [[0; 256]; 8];
        for (left, right) in left.iter().zip(right) {
            for (sums, byte) in sums.iter_mut().zip(left.to_le_bytes()) {
                sums[usize::from(byte)] ^= right;
            }
        }
        Self(from_fn(|row| {
            let with_bit = (0..256).filter(|byte| byte >> (row % 8) & 1 == 1);
            with_bit.fold(0, |sum, byte| sum ^ sums[row / 8][byte])
        }))
    }
}

/// A square matrix, with the sums of its rows tabled so that a product takes a byte at a time.
pub struct Multiplier([[u64; 256]; 8]);

impl Multiplier {
    pub fn new(square: &Square) -> Self {
        let mut sums = [[0; 256]; 8];
        for (sums, rows) in sums.iter_mut().zip(square.0.chunks(8)) {
            for (bit, row) in rows.iter().enumerate() {
                for byte in 0..1 << bit {
                    sums[byte + (1 << bit)] = sums[byte] ^ row;
                }
            }
        }
        Self(sums)
    }

    /// `row` times the matrix.
    pub fn apply(&self, row: u64) -> u64 {
        let parts = self.0.iter().zip(row.to_le_bytes());
        parts.fold(0, |sum, (sums, byte)| sum ^ sums[usize::from(byte)])
    }
}
