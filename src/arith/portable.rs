//! Montgomery arithmetic for moduli of any length, by product scanning: each column of the
//! product is summed in three registers, so no carry travels through memory.

use super::limbs::{add_assign, join, less, split_vec, sub_assign};
use super::{Ring, word};
use num_bigint::BigUint;

pub struct Portable {
    modulus: BigUint,
    limbs: Vec<u64>,
    /// −1/n mod 2⁶⁴.
    inverse: u64,
}

/// A 192-bit sum of products.
#[derive(Clone, Copy, Default)]
struct Column {
    low: u128,
    high: u64,
}

impl Column {
    #[inline(always)]
    fn add(&mut self, value: u128) {
        let carry;
        (self.low, carry) = self.low.overflowing_add(value);
        self.high += u64::from(carry);
    }

    #[inline(always)]
    fn add_product(&mut self, a: u64, b: u64) {
        self.add(u128::from(a) * u128::from(b));
    }

    #[inline(always)]
    fn merge(&mut self, other: Self) {
        self.add(other.low);
        self.high += other.high;
    }

    /// Adds a[0]·b[last] + a[1]·b[last − 1] + …, for equally long slices.
    #[inline(always)]
    fn convolve(&mut self, a: &[u64], b: &[u64]) {
        let ((a_blocks, a_rest), (b_rest, b_blocks)) = (a.as_chunks::<4>(), b.as_rchunks::<4>());
        for (a, b) in a_blocks.iter().zip(b_blocks.iter().rev()) {
            for k in 0..4 {
                self.add_product(a[k], b[3 - k]);
            }
        }
        for (&a, &b) in a_rest.iter().zip(b_rest.iter().rev()) {
            self.add_product(a, b);
        }
    }

    /// Removes the low word; what is left carries into the next column.
    #[inline(always)]
    fn shift(&mut self) -> u64 {
        let word = self.low as u64;
        *self = Self { low: self.low >> 64 | u128::from(self.high) << 64, high: 0 };
        word
    }
}

impl Portable {
    pub fn new(modulus: &BigUint) -> Self {
        let limbs = modulus.to_u64_digits();
        Self { modulus: modulus.clone(), inverse: word::inverse(limbs[0]).wrapping_neg(), limbs }
    }

    /// Divides by R the product whose column over limbs `first..=last` is `column(first, last)`.
    #[inline(always)]
    fn reduce(&self, column: impl Fn(usize, usize) -> Column) -> Vec<u64> {
        let (n, len) = (&self.limbs[..], self.limbs.len());
        // Holds the multiple of n that clears the low half, then the result in its place.
        let mut out = vec![0; len];
        let mut sum = Column::default();
        for k in 0..len {
            sum.merge(column(0, k));
            sum.convolve(&out[..k], &n[1..=k]);
            out[k] = (sum.low as u64).wrapping_mul(self.inverse);
            sum.add_product(out[k], n[0]);
            sum.shift();
        }
        for k in 1..len {
            sum.merge(column(k, len - 1));
            sum.convolve(&out[k..], &n[k..]);
            out[k - 1] = sum.shift();
        }
        out[len - 1] = sum.shift();
        if sum.low != 0 || !less(&out, n) {
            sub_assign(&mut out, n);
        }
        out
    }
}

impl Ring for Portable {
    type Element = Vec<u64>;

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    fn pack(&self, values: &[BigUint]) -> Vec<u64> {
        let len = self.limbs.len();
        split_vec(&((&values[0] << (64 * len)) % &self.modulus), 64, len)
    }

    fn lane(&self, a: &Vec<u64>, _: usize) -> BigUint {
        join(&self.mul(a, &split_vec(&BigUint::ONE, 64, a.len())), 64)
    }

    fn add(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut sum = a.clone();
        if add_assign(&mut sum, b) || !less(&sum, &self.limbs) {
            sub_assign(&mut sum, &self.limbs);
        }
        sum
    }

    fn sub(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut difference = a.clone();
        if sub_assign(&mut difference, b) {
            add_assign(&mut difference, &self.limbs);
        }
        difference
    }

    fn mul(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        self.reduce(
            #[inline(always)]
            |first, last| {
                let mut column = Column::default();
                column.convolve(&a[first..=last], &b[first..=last]);
                column
            },
        )
    }

    fn square(&self, a: &Vec<u64>) -> Vec<u64> {
        self.reduce(
            #[inline(always)]
            |first, last| {
                let span = &a[first..=last];
                let half = span.len() / 2;
                let mut column = Column::default();
                column.convolve(&span[..half], &span[span.len() - half..]);
                column.merge(column);
                if span.len() % 2 == 1 {
                    column.add_product(span[half], span[half]);
                }
                column
            },
        )
    }
}
