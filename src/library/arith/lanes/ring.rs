//! Montgomery arithmetic in every lane at once: four or eight elliptic curves for the price of one.

use super::simd::Simd;
use crate::library::arith::limbs::{join, split};
use crate::library::arith::{Ring, word};
use num_bigint::BigUint;

pub struct Lanes<S, const N: usize> {
    simd: S,
    modulus: BigUint,
    limbs: [u64; N],
    /// The limbs of n, and −1/n modulo a limb, as factors.
    factors: [u64; N],
    inverse: u64,
    /// For each folded row k, the factors of 1/Bᶠ⁻ᵏ mod n, where F rows are folded.
    folds: [[u64; N]; N],
}

impl<S: Simd, const N: usize> Lanes<S, N> {
    /// Each of Montgomery's steps waits for the one before. Where that is slow, the first rows'
    /// low limbs are folded back with a table instead. Two steps then leave the result below 2n.
    const FOLDED_ROWS: usize = if S::LONG_LATENCY { N - 2 } else { 0 };

    /// N limbs must hold 2n.
    pub fn new(simd: S, modulus: &BigUint) -> Self {
        let factor = |limb: u64| simd.store(simd.factor(simd.splat(limb))).as_ref()[0];
        let mut limbs = [0; N];
        split(modulus, S::WIDTH, &mut limbs);
        let inverse = word::inverse(limbs[0]).wrapping_neg() & S::MASK;
        let mut folds = [[0; N]; N];
        let step = (modulus * inverse + 1u32) >> S::WIDTH;
        let mut power = BigUint::ONE;
        for fold in folds[..Self::FOLDED_ROWS].iter_mut().rev() {
            power = power * &step % modulus;
            split(&power, S::WIDTH, fold);
            *fold = fold.map(factor);
        }
        let factors = limbs.map(factor);
        Self { simd, modulus: modulus.clone(), limbs, factors, inverse: factor(inverse), folds }
    }

    /// Takes signed limbs of a value in [−n, n), adds n where it is negative, and normalises.
    #[inline(always)]
    fn settle(&self, value: [S::Vector; N]) -> [S::Words; N] {
        let simd = self.simd;
        // The last carry is −1, all ones, exactly in the negative lanes.
        let mut negative = simd.splat(0);
        for limb in value {
            negative = simd.carry(simd.add(limb, negative));
        }
        let (mut out, mut carry) = ([S::Words::default(); N], simd.splat(0));
        for k in 0..N {
            let correction = simd.and(simd.splat(self.limbs[k]), negative);
            let sum = simd.add(simd.add(value[k], correction), carry);
            out[k] = simd.store(simd.and(sum, simd.splat(S::MASK)));
            carry = simd.carry(sum);
        }
        out
    }

    /// The same for a value in [0, 2n).
    #[inline(always)]
    fn reduce(&self, mut value: [S::Vector; N]) -> [S::Words; N] {
        for (limb, &n) in value.iter_mut().zip(&self.limbs) {
            *limb = self.simd.sub(*limb, self.simd.splat(n));
        }
        self.settle(value)
    }

    /// The limbs of a + b or of a − b, without carries.
    #[inline(always)]
    fn limbwise<const ADD: bool>(&self, a: &[S::Words; N], b: &[S::Words; N]) -> [S::Vector; N] {
        let simd = self.simd;
        let mut out = [simd.splat(0); N];
        for k in 0..N {
            let (a, b) = (simd.load(&a[k]), simd.load(&b[k]));
            out[k] = if ADD { simd.add(a, b) } else { simd.sub(a, b) };
        }
        out
    }

    #[inline(always)]
    fn multiply(&self, a: &[S::Words; N], b: &[S::Words; N]) -> [S::Words; N] {
        let (simd, zero) = (self.simd, self.simd.splat(0));
        let mut sum = [zero; N];
        let mut factors = [zero; N];
        for k in 0..N {
            factors[k] = simd.factor(simd.load(&a[k]));
        }
        let (folded, stepped) = b.split_at(Self::FOLDED_ROWS);
        let mut lows = [zero; N];
        for (b, low) in folded.iter().zip(&mut lows) {
            let b = simd.factor(simd.load(b));
            let lowest = simd.mul_low(sum[0], factors[0], b);
            *low = simd.factor(lowest);
            for k in 0..N {
                let limb =
                    if k + 1 < N { simd.mul_low(sum[k + 1], factors[k + 1], b) } else { zero };
                sum[k] = simd.mul_high(limb, factors[k], b);
            }
            sum[0] = simd.add(sum[0], simd.carry(lowest));
        }
        let mut top = zero;
        for (fold, low) in self.folds[..Self::FOLDED_ROWS].iter().zip(lows) {
            let mut high = zero;
            for k in 0..N {
                let factor = simd.splat(fold[k]);
                sum[k] = simd.add(sum[k], simd.mul_low(high, factor, low));
                high = simd.mul_high(zero, factor, low);
            }
            top = simd.add(top, high);
        }
        for b in stepped {
            let b = simd.factor(simd.load(b));
            for k in 0..N {
                sum[k] = simd.mul_low(sum[k], factors[k], b);
            }
            let m = simd.factor(simd.mul_low(zero, simd.factor(sum[0]), simd.splat(self.inverse)));
            let carry = simd.carry(simd.mul_low(sum[0], simd.splat(self.factors[0]), m));
            for k in 0..N {
                let mut limb = if k + 1 < N { sum[k + 1] } else { top };
                limb = simd.mul_high(limb, factors[k], b);
                if k + 1 < N {
                    limb = simd.mul_low(limb, simd.splat(self.factors[k + 1]), m);
                }
                sum[k] = simd.mul_high(limb, simd.splat(self.factors[k]), m);
            }
            sum[0] = simd.add(sum[0], carry);
            top = zero;
        }
        self.reduce(sum)
    }
}

impl<S: Simd, const N: usize> Ring for Lanes<S, N> {
    type Element = [S::Words; N];
    const LANES: usize = size_of::<S::Words>() / 8;

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    fn equal(&self, a: &Self::Element, b: &Self::Element) -> bool {
        a == b
    }

    #[inline(never)]
    fn pack(&self, values: &[BigUint]) -> Self::Element {
        let mut element = [S::Words::default(); N];
        for (lane, value) in values.iter().cycle().take(Self::LANES).enumerate() {
            let mut limbs = [0; N];
            split(&((value << (S::WIDTH as usize * N)) % &self.modulus), S::WIDTH, &mut limbs);
            for (words, limb) in element.iter_mut().zip(limbs) {
                words.as_mut()[lane] = limb;
            }
        }
        element
    }

    #[inline(never)]
    fn lane(&self, a: &Self::Element, lane: usize) -> BigUint {
        let mut unit = [S::Words::default(); N];
        unit[0].as_mut().fill(1);
        join(&self.mul(a, &unit).map(|limb| limb.as_ref()[lane]), S::WIDTH)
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
