//! Eight short residues side by side, one to a lane: eight elliptic curves for the price of one.

use super::{MASK, Simd, WIDTH};
use crate::arith::limbs::{join, split};
use crate::arith::{Ring, word};
use num_bigint::BigUint;

pub struct Lanes<S, const N: usize> {
    simd: S,
    modulus: BigUint,
    limbs: [u64; N],
    /// −1/n mod 2⁵².
    inverse: u64,
}

impl<S: Simd, const N: usize> Lanes<S, N> {
    /// N limbs must hold 2n.
    pub fn new(simd: S, modulus: &BigUint) -> Self {
        let mut limbs = [0; N];
        split(modulus, WIDTH, &mut limbs);
        let inverse = word::inverse(limbs[0]).wrapping_neg() & MASK;
        Self { simd, modulus: modulus.clone(), limbs, inverse }
    }

    /// Takes signed limbs of a value in [−n, n), adds n where it is negative, and normalises.
    #[inline(always)]
    fn settle(&self, value: [S::Vector; N]) -> [[u64; 8]; N] {
        let simd = self.simd;
        // The last carry is −1, all ones, exactly in the negative lanes.
        let mut negative = simd.splat(0);
        for limb in value {
            negative = simd.carry(simd.add(limb, negative));
        }
        let (mut out, mut carry) = ([[0; 8]; N], simd.splat(0));
        for k in 0..N {
            let correction = simd.and(simd.splat(self.limbs[k]), negative);
            let sum = simd.add(simd.add(value[k], correction), carry);
            out[k] = simd.store(simd.and(sum, simd.splat(MASK)));
            carry = simd.carry(sum);
        }
        out
    }

    /// The same for a value in [0, 2n).
    #[inline(always)]
    fn reduce(&self, mut value: [S::Vector; N]) -> [[u64; 8]; N] {
        for (limb, &n) in value.iter_mut().zip(&self.limbs) {
            *limb = self.simd.sub(*limb, self.simd.splat(n));
        }
        self.settle(value)
    }

    /// The limbs of a + b or of a − b, without carries.
    #[inline(always)]
    fn limbwise<const ADD: bool>(&self, a: &[[u64; 8]; N], b: &[[u64; 8]; N]) -> [S::Vector; N] {
        let simd = self.simd;
        let mut out = [simd.splat(0); N];
        for k in 0..N {
            let (a, b) = (simd.load(&a[k]), simd.load(&b[k]));
            out[k] = if ADD { simd.add(a, b) } else { simd.sub(a, b) };
        }
        out
    }

    #[inline(always)]
    fn multiply(&self, a: &[[u64; 8]; N], b: &[[u64; 8]; N]) -> [[u64; 8]; N] {
        let (simd, zero) = (self.simd, self.simd.splat(0));
        let mut sum = [zero; N];
        for b in b {
            let b = simd.load(b);
            for k in 0..N {
                sum[k] = simd.mul_low(sum[k], simd.load(&a[k]), b);
            }
            let m = simd.mul_low(zero, sum[0], simd.splat(self.inverse));
            let carry = simd.carry(simd.mul_low(sum[0], simd.splat(self.limbs[0]), m));
            for k in 0..N {
                let mut limb = if k + 1 < N { sum[k + 1] } else { zero };
                limb = simd.mul_high(limb, simd.load(&a[k]), b);
                if k + 1 < N {
                    limb = simd.mul_low(limb, simd.splat(self.limbs[k + 1]), m);
                }
                sum[k] = simd.mul_high(limb, simd.splat(self.limbs[k]), m);
            }
            sum[0] = simd.add(sum[0], carry);
        }
        self.reduce(sum)
    }
}

impl<S: Simd, const N: usize> Ring for Lanes<S, N> {
    type Element = [[u64; 8]; N];
    const LANES: usize = 8;

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    fn pack(&self, values: &[BigUint]) -> Self::Element {
        let mut lanes = [[0; N]; 8];
        for (limbs, value) in lanes.iter_mut().zip(values.iter().cycle()) {
            split(&((value << (WIDTH as usize * N)) % &self.modulus), WIDTH, limbs);
        }
        std::array::from_fn(|k| lanes.map(|limbs| limbs[k]))
    }

    fn lane(&self, a: &Self::Element, lane: usize) -> BigUint {
        let plain = self.mul(a, &std::array::from_fn(|k| [u64::from(k == 0); 8]));
        join(&plain.map(|limb| limb[lane]), WIDTH)
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.simd.enter(
            #[inline(always)]
            || self.reduce(self.limbwise::<true>(a, b)),
        )
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.simd.enter(
            #[inline(always)]
            || self.settle(self.limbwise::<false>(a, b)),
        )
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.simd.enter(
            #[inline(always)]
            || self.multiply(a, b),
        )
    }
}
