//! Montgomery arithmetic for moduli of a few limbs, unrolled and without allocation.

use super::limbs::{add_assign, join, split, sub_assign};
use super::{Ring, word};
use num_bigint::BigUint;
use std::hint::select_unpredictable;

pub struct Fixed<const N: usize> {
    modulus: BigUint,
    limbs: [u64; N],
    /// −1/n mod 2⁶⁴.
    inverse: u64,
}

impl<const N: usize> Fixed<N> {
    pub fn new(modulus: &BigUint) -> Self {
        let mut limbs = [0; N];
        split(modulus, 64, &mut limbs);
        Self { modulus: modulus.clone(), limbs, inverse: word::inverse(limbs[0]).wrapping_neg() }
    }

    /// Brings a value below 2n, whose top bit is `carry`, below n.
    #[inline(always)]
    fn reduce(&self, value: [u64; N], carry: bool) -> [u64; N] {
        let mut less_n = value;
        let keep = sub_assign(&mut less_n, &self.limbs) & !carry;
        std::array::from_fn(|k| select_unpredictable(keep, value[k], less_n[k]))
    }
}

/// a·b + c + d, which cannot overflow two words, as (low, high).
#[inline(always)]
fn mul_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let wide = u128::from(a) * u128::from(b) + u128::from(c) + u128::from(d);
    (wide as u64, (wide >> 64) as u64)
}

impl<const N: usize> Ring for Fixed<N> {
    type Element = [u64; N];

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    fn equal(&self, a: &[u64; N], b: &[u64; N]) -> bool {
        a == b
    }

    #[inline(never)]
    fn pack(&self, values: &[BigUint]) -> [u64; N] {
        let mut out = [0; N];
        split(&((&values[0] << (64 * N)) % &self.modulus), 64, &mut out);
        out
    }

    #[inline(never)]
    fn lane(&self, a: &[u64; N], _: usize) -> BigUint {
        join(&self.mul(a, &std::array::from_fn(|k| u64::from(k == 0))), 64)
    }

    #[inline(always)]
    fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let mut sum = *a;
        let carry = add_assign(&mut sum, b);
        self.reduce(sum, carry)
    }

    #[inline(always)]
    fn sub(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let mut difference = *a;
        let borrow = sub_assign(&mut difference, b);
        add_assign(&mut difference, &self.limbs.map(|limb| select_unpredictable(borrow, limb, 0)));
        difference
    }

    #[inline]
    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let (mut t, mut top) = ([0; N], false);
        for &b in b {
            let (low, mut product_carry) = mul_add(a[0], b, t[0], 0);
            let m = low.wrapping_mul(self.inverse);
            let (_, mut reduction_carry) = mul_add(m, self.limbs[0], low, 0);
            for k in 1..N {
                let low;
                (low, product_carry) = mul_add(a[k], b, t[k], product_carry);
                (t[k - 1], reduction_carry) = mul_add(m, self.limbs[k], low, reduction_carry);
            }
            let high = u128::from(product_carry) + u128::from(reduction_carry) + u128::from(top);
            (t[N - 1], top) = (high as u64, high >> 64 != 0);
        }
        self.reduce(t, top)
    }
}
