//! One long residue spread across the lanes, eight limbs to a vector.

use super::unit::{Ifma, MASK, WIDTH};
use crate::library::arith::limbs::{carry_through, join, split_vec};
use crate::library::arith::{Ring, word};
use num_bigint::BigUint;

/// Each step adds less than 2⁵⁴ to a lane, so this many cannot overflow it.
const MAX_LIMBS: usize = 1000;

/// A load that straddles two cache lines takes twice as long.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(align(64))]
pub struct LimbBlock([u64; 8]);

/// Where an element lives. An array needs no allocation, and lets a product stay in registers.
pub trait Blocks:
    AsRef<[LimbBlock]> + AsMut<[LimbBlock]> + Clone + PartialEq + Send + Sync
{
    /// At least `length` blocks.
    fn zeros(length: usize) -> Self;
}

impl<const N: usize> Blocks for [LimbBlock; N] {
    #[inline(always)]
    fn zeros(_: usize) -> Self {
        [LimbBlock::default(); N]
    }
}

impl Blocks for Vec<LimbBlock> {
    #[inline(always)]
    fn zeros(length: usize) -> Self {
        vec![LimbBlock::default(); length]
    }
}

pub struct Long<S, B> {
    simd: S,
    modulus: BigUint,
    blocks: B,
    /// R = 2^(52·steps).
    steps: usize,
    /// −1/n mod 2⁵².
    inverse: u64,
}

fn to_blocks<B: Blocks>(limbs: &[u64]) -> B {
    let mut blocks = B::zeros(limbs.len().div_ceil(8));
    blocks
        .as_mut()
        .iter_mut()
        .flat_map(|block| &mut block.0)
        .zip(limbs)
        .for_each(|(slot, limb)| *slot = *limb);
    blocks
}

fn to_limbs(blocks: &impl Blocks) -> Vec<u64> {
    blocks.as_ref().iter().flat_map(|block| block.0).collect()
}

impl<S: Ifma, B: Blocks> Long<S, B> {
    /// `None` if the modulus is too long for this kernel, or for `B`.
    pub fn new(simd: S, modulus: &BigUint) -> Option<Self> {
        let steps = Some(S::limbs_for(modulus)).filter(|&steps| steps <= MAX_LIMBS)?;
        let blocks: B = to_blocks(&split_vec(modulus, WIDTH, steps));
        let inverse = word::inverse(blocks.as_ref()[0].0[0]).wrapping_neg() & MASK;
        (8 * blocks.as_ref().len() >= steps).then(|| Self {
            simd,
            modulus: modulus.clone(),
            blocks,
            steps,
            inverse,
        })
    }

    /// a·b/R, below 2n and with its carries still in the lanes.
    #[inline(always)]
    fn multiply(&self, a: &B, b: &B) -> B {
        let (simd, n) = (self.simd, self.blocks.as_ref());
        let (length, mut result) = (n.len(), B::zeros(n.len()));
        let (a, b, sum) =
            (&a.as_ref()[..length], &b.as_ref()[..length], &mut result.as_mut()[..length]);
        let (zero, [n_low, n_next, ..]) = (simd.splat(0), n[0].0);
        let mut next = simd.splat(b[0].0[0]);
        for k in 0..length {
            sum[k].0 = simd.store(simd.mul_low(zero, simd.load(&a[k].0), next));
        }
        // The lowest lane is kept in a scalar, so that the next m need not wait for the vectors.
        let mut lowest = sum[0].0[0];
        for step in 1..=self.steps {
            let this = next;
            next = simd.splat(b.get(step / 8).map_or(0, |block| block.0[step % 8]));
            let m = lowest.wrapping_mul(self.inverse) & MASK;
            let cleared =
                ((u128::from(m) * u128::from(n_low) + u128::from(lowest)) >> WIDTH) as u64;
            lowest = cleared + (m.wrapping_mul(n_next) & MASK);
            let m = simd.splat(m);
            let mut low = simd.load(&sum[0].0);
            lowest += simd.store(low)[1];
            low = simd.mul_low(low, simd.load(&n[0].0), m);
            for k in 0..length {
                let above = if k + 1 < length {
                    simd.mul_low(simd.load(&sum[k + 1].0), simd.load(&n[k + 1].0), m)
                } else {
                    zero
                };
                // Summed apart from `sum`, to keep the chain between steps short.
                let a = simd.load(&a[k].0);
                let fresh = simd.mul_low(simd.mul_high(zero, a, this), a, next);
                if k == 0 {
                    lowest += simd.store(fresh)[0];
                }
                let fresh = simd.mul_high(fresh, simd.load(&n[k].0), m);
                sum[k].0 = simd.store(simd.add(simd.shift_down(low, above), fresh));
                low = above;
            }
        }
        sum[0].0 = simd
            .store(simd.shift_up(simd.splat(lowest), simd.shift_down(simd.load(&sum[0].0), zero)));
        result
    }

    /// Moves each lane's carry one place up. That is nearly always enough.
    #[inline(always)]
    fn normalise<const SIGNED: bool>(&self, value: &mut B) {
        let simd = self.simd;
        let (mut below, mut overflow) = (simd.splat(0), simd.splat(0));
        for block in value.as_mut() {
            let lanes = simd.load(&block.0);
            let carry = if SIGNED {
                simd.carry(lanes)
            } else {
                simd.and(simd.carry(lanes), simd.splat(u64::MAX >> WIDTH))
            };
            let lanes = simd.add(simd.and(lanes, simd.splat(MASK)), simd.shift_up(below, carry));
            (block.0, below, overflow) = (simd.store(lanes), carry, simd.or(overflow, lanes));
        }
        if !simd.is_zero(simd.carry(overflow)) {
            *value = ripple(value.clone());
        }
    }

    #[inline(always)]
    fn is_less(&self, a: &B, b: &B) -> bool {
        let limb = |value: &B, k: usize| value.as_ref()[k / 8].0[k % 8];
        (0..self.steps)
            .rev()
            .map(|k| (limb(a, k), limb(b, k)))
            .find(|(a, b)| a != b)
            .is_some_and(|(a, b)| a < b)
    }

    /// value += plus − minus, for a result that is not negative.
    #[inline(always)]
    fn adjust(&self, value: &mut B, plus: Option<&B>, minus: Option<&B>) {
        let simd = self.simd;
        for (k, block) in value.as_mut().iter_mut().enumerate() {
            let mut lanes = simd.load(&block.0);
            if let Some(plus) = plus {
                lanes = simd.add(lanes, simd.load(&plus.as_ref()[k].0));
            }
            if let Some(minus) = minus {
                lanes = simd.sub(lanes, simd.load(&minus.as_ref()[k].0));
            }
            block.0 = simd.store(lanes);
        }
        self.normalise::<true>(value);
    }

    /// Brings a value below 2n below n.
    #[inline(always)]
    fn reduce(&self, mut value: B) -> B {
        if !self.is_less(&value, &self.blocks) {
            self.adjust(&mut value, None, Some(&self.blocks));
        }
        value
    }
}

/// For a carry that runs on through limbs of all ones, or a borrow through zeros.
#[cold]
fn ripple<B: Blocks>(value: B) -> B {
    let mut limbs = to_limbs(&value);
    carry_through(&mut limbs, WIDTH);
    to_blocks(&limbs)
}

impl<S: Ifma, B: Blocks> Ring for Long<S, B> {
    type Element = B;

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    fn equal(&self, a: &B, b: &B) -> bool {
        a == b
    }

    #[inline(never)]
    fn pack(&self, values: &[BigUint]) -> B {
        let scaled = (&values[0] << (WIDTH as usize * self.steps)) % &self.modulus;
        to_blocks(&split_vec(&scaled, WIDTH, self.steps))
    }

    #[inline(never)]
    fn lane(&self, a: &B, _: usize) -> BigUint {
        join(
            &to_limbs(&self.mul(a, &to_blocks(&split_vec(&BigUint::ONE, WIDTH, self.steps)))),
            WIDTH,
        )
    }

    fn add(&self, a: &B, b: &B) -> B {
        self.simd.enter(
            #[inline(always)]
            || {
                let mut sum = a.clone();
                self.adjust(&mut sum, Some(b), None);
                self.reduce(sum)
            },
        )
    }

    fn sub(&self, a: &B, b: &B) -> B {
        self.simd.enter(
            #[inline(always)]
            || {
                let mut difference = a.clone();
                self.adjust(&mut difference, self.is_less(a, b).then_some(&self.blocks), Some(b));
                difference
            },
        )
    }

    fn mul(&self, a: &B, b: &B) -> B {
        self.simd.enter(
            #[inline(always)]
            || {
                let mut product = self.multiply(a, b);
                self.normalise::<false>(&mut product);
                self.reduce(product)
            },
        )
    }
}
