//! One long residue spread across the lanes, eight limbs to a vector.

use super::{MASK, Simd, WIDTH, limbs_for};
use crate::arith::limbs::{join, less, split_vec};
use crate::arith::{Ring, word};
use num_bigint::BigUint;

/// Each step adds less than 2⁵⁴ to a lane, so this many cannot overflow it.
const MAX_LIMBS: usize = 1000;

pub struct Long<S> {
    simd: S,
    modulus: BigUint,
    /// Padded with zeros to whole vectors, as every element is.
    limbs: Vec<u64>,
    /// R = 2^(52·steps).
    steps: usize,
    /// −1/n mod 2⁵².
    inverse: u64,
}

impl<S: Simd> Long<S> {
    /// `None` if the modulus is too long for this kernel.
    pub fn new(simd: S, modulus: &BigUint) -> Option<Self> {
        let steps = Some(limbs_for(modulus)).filter(|&steps| steps <= MAX_LIMBS)?;
        let limbs = split_vec(modulus, WIDTH, steps.next_multiple_of(8));
        let inverse = word::inverse(limbs[0]).wrapping_neg() & MASK;
        Some(Self { simd, modulus: modulus.clone(), limbs, steps, inverse })
    }

    /// a·b/R. A `sum` whose length is known at compile time stays in registers.
    #[inline(always)]
    fn multiply(&self, a: &[u64], b: &[u64], sum: &mut [S::Vector]) -> Vec<u64> {
        let (simd, len) = (self.simd, sum.len());
        let (a, n) = (&a.as_chunks::<8>().0[..len], &self.limbs.as_chunks::<8>().0[..len]);
        let zero = simd.splat(0);
        for k in 0..len {
            sum[k] = simd.mul_low(zero, simd.load(&a[k]), simd.splat(b[0]));
        }
        // The carry out of the lowest lane stays in a scalar, since that lane is dropped.
        let mut carry = 0;
        for step in 0..self.steps {
            let (this, next) = (simd.splat(b[step]), simd.splat(*b.get(step + 1).unwrap_or(&0)));
            let lowest = simd.store(sum[0])[0] + carry;
            let m = lowest.wrapping_mul(self.inverse) & MASK;
            carry = (lowest >> WIDTH) + u64::from(lowest & MASK != 0);
            let m = simd.splat(m);
            let mut low = simd.mul_low(sum[0], simd.load(&n[0]), m);
            for k in 0..len {
                let above = if k + 1 < len {
                    simd.mul_low(sum[k + 1], simd.load(&n[k + 1]), m)
                } else {
                    zero
                };
                // Summed apart from `sum`, to keep the chain between steps short.
                let a = simd.load(&a[k]);
                let fresh = simd.mul_low(simd.mul_high(zero, a, this), a, next);
                let fresh = simd.mul_high(fresh, simd.load(&n[k]), m);
                sum[k] = simd.add(simd.shift_down(low, above), fresh);
                low = above;
            }
        }
        let mut out = vec![[0; 8]; len];
        for k in 0..len {
            out[k] = simd.store(sum[k]);
        }
        self.reduce(out.into_flattened(), carry)
    }

    /// Propagates the carries of a value below 2n, and brings it below n.
    #[inline(always)]
    fn reduce(&self, mut value: Vec<u64>, mut carry: u64) -> Vec<u64> {
        for limb in &mut value {
            let sum = *limb + carry;
            (*limb, carry) = (sum & MASK, sum >> WIDTH);
        }
        if !less(&value, &self.limbs) {
            subtract(&mut value, &self.limbs);
        }
        value
    }
}

/// a −= b; the limbs of `a` may exceed 52 bits, and a ≥ b.
#[inline(always)]
fn subtract(a: &mut [u64], b: &[u64]) {
    let mut carry = 0;
    for (a, &b) in a.iter_mut().zip(b) {
        let difference = *a as i64 - b as i64 + carry;
        (*a, carry) = (difference as u64 & MASK, difference >> WIDTH);
    }
}

fn limbwise_sum(a: &[u64], b: &[u64]) -> Vec<u64> {
    a.iter().zip(b).map(|(a, b)| a + b).collect()
}

impl<S: Simd> Ring for Long<S> {
    type Element = Vec<u64>;

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    fn pack(&self, values: &[BigUint]) -> Vec<u64> {
        let scaled = (&values[0] << (WIDTH as usize * self.steps)) % &self.modulus;
        split_vec(&scaled, WIDTH, self.limbs.len())
    }

    fn lane(&self, a: &Vec<u64>, _: usize) -> BigUint {
        join(&self.mul(a, &split_vec(&BigUint::ONE, WIDTH, a.len())), WIDTH)
    }

    fn add(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        self.reduce(limbwise_sum(a, b), 0)
    }

    fn sub(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut difference = if less(a, b) { limbwise_sum(a, &self.limbs) } else { a.clone() };
        subtract(&mut difference, b);
        difference
    }

    fn mul(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        self.simd.enter(
            #[inline(always)]
            || {
                let zero = self.simd.splat(0);
                match self.limbs.len() / 8 {
                    2 => self.multiply(a, b, &mut [zero; 2]),
                    3 => self.multiply(a, b, &mut [zero; 3]),
                    4 => self.multiply(a, b, &mut [zero; 4]),
                    5 => self.multiply(a, b, &mut [zero; 5]),
                    6 => self.multiply(a, b, &mut [zero; 6]),
                    7 => self.multiply(a, b, &mut [zero; 7]),
                    8 => self.multiply(a, b, &mut [zero; 8]),
                    9 => self.multiply(a, b, &mut [zero; 9]),
                    10 => self.multiply(a, b, &mut [zero; 10]),
                    len => self.multiply(a, b, &mut vec![zero; len]),
                }
            },
        )
    }
}
