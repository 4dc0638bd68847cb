//! Residues as signed digits in a base B = 2ʷ, each at most a little over B/2 in size.
//!
//! Signed digits cancel in long sums, and one carry between neighbours is enough to restore them,
//! so no carry ever runs along the number. The price is that a residue has many spellings.

use super::unit::{Floats, ROUNDER};
use crate::library::arith::limbs::{join, split_vec};
use crate::library::arith::word::double_inverse;
use crate::library::arith::{low_double_word, low_word};
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::Zero;

/// Writes `value`, which must fit, in base 2^`width`.
pub fn write_digits(value: &BigInt, width: u32, out: &mut [f64]) {
    let sign = if value.sign() == Sign::Minus { -1 } else { 1 };
    let mut carry = 0;
    let limbs = split_vec(value.magnitude(), width, out.len());
    for (digit, limb) in out.iter_mut().zip(limbs) {
        let sum = limb as i64 + carry;
        carry = (sum + (1 << (width - 1))) >> width;
        *digit = (sign * (sum - (carry << width))) as f64;
    }
}

/// The inverse of [`write_digits`].
pub fn read_digits(digits: &[f64], width: u32) -> BigInt {
    let mut carry = 0;
    let mut limbs = Vec::with_capacity(digits.len());
    for &digit in digits {
        let sum = digit as i64 + carry;
        limbs.push(sum as u64 & ((1 << width) - 1));
        carry = sum >> width;
    }
    BigInt::from(join(&limbs, width)) + (BigInt::from(carry) << (width as usize * digits.len()))
}

/// The number nearest 0 that is congruent to `value` modulo n.
pub fn centred(value: &BigUint, n: &BigUint) -> BigInt {
    let rest = value % n;
    let complement = n - &rest;
    if rest <= complement { rest.into() } else { -BigInt::from(complement) }
}

/// Moves each digit's excess to the next, a vector at a time from the lowest.
#[derive(Clone, Copy)]
pub struct Carrier<F: Floats> {
    unit: F,
    base: F::Vector,
    pub reciprocal: F::Vector,
    /// What the last vector passed on. Lane 3 is still to be added.
    pub pending: F::Vector,
}

impl<F: Floats> Carrier<F> {
    #[inline(always)]
    pub fn new(unit: F, width: u32) -> Self {
        let base = unit.splat((1i64 << width) as f64);
        let reciprocal = unit.splat(f64::from_bits(u64::from(1023 - width) << 52));
        Self { unit, base, reciprocal, pending: unit.splat(0.0) }
    }

    #[inline(always)]
    pub fn carry(&mut self, digits: F::Vector) -> F::Vector {
        let unit = self.unit;
        let excess = unit.round_product(digits, self.reciprocal);
        let kept = unit.sub_product(digits, excess, self.base);
        let incoming = unit.shift_up(self.pending, excess);
        self.pending = excess;
        unit.add(kept, incoming)
    }
}

/// Sums and comparisons of residues that have `count` digits.
pub struct Digits<F> {
    pub unit: F,
    pub modulus: BigUint,
    pub width: u32,
    pub count: usize,
    /// A multiple of n. A sum is brought within half of it.
    multiple: Vec<f64>,
    /// 1/[`lead`](Self::lead) of `multiple`.
    reciprocal: f64,
    /// n/B^(`count` − 2).
    modulus_lead: f64,
    /// 1/n mod 2¹²⁸.
    inverse: u128,
}

impl<F: Floats> Digits<F> {
    /// `multiple` sets the number of digits: enough for four times its size.
    pub fn new(unit: F, modulus: &BigUint, width: u32, multiple: BigUint) -> Self {
        let count = (multiple.bits() + 2).div_ceil(width.into()) as usize;
        let lead = |value: &BigUint| {
            let shift = f64::from(width) * (count - 2) as f64;
            let dropped = value.bits().saturating_sub(64);
            low_word(&(value >> dropped)) as f64 * (dropped as f64 - shift).exp2()
        };
        let (reciprocal, modulus_lead) = (1.0 / lead(&multiple), lead(modulus));
        let mut digits = vec![0.0; count.next_multiple_of(4)];
        write_digits(&multiple.into(), width, &mut digits);
        let inverse = double_inverse(low_double_word(modulus));
        let modulus = modulus.clone();
        Self { unit, modulus, width, count, multiple: digits, reciprocal, modulus_lead, inverse }
    }

    /// The two leading digits as one number.
    #[inline(always)]
    fn lead(&self, a: &[f64]) -> f64 {
        a[self.count - 1] * (1i64 << self.width) as f64 + a[self.count - 2]
    }

    /// a + sign·b.
    #[inline(never)]
    pub fn combine(&self, a: &[f64], sign: f64, b: &[f64], out: &mut [f64]) {
        let unit = self.unit;
        unit.enter(
            #[inline(always)]
            || {
                let times = (self.lead(a) + sign * self.lead(b)) * self.reciprocal;
                let times = unit.splat(times + ROUNDER - ROUNDER);
                let mut carrier = Carrier::new(unit, self.width);
                let terms = a.as_chunks().0.iter().zip(b.as_chunks().0);
                let places = out.as_chunks_mut().0.iter_mut().zip(self.multiple.as_chunks().0);
                for ((a, b), (out, multiple)) in terms.zip(places) {
                    let sum = unit.add_product(unit.load(a), unit.splat(sign), unit.load(b));
                    let sum = unit.sub_product(sum, times, unit.load(multiple));
                    *out = unit.store(carrier.carry(sum));
                }
            },
        );
    }

    /// Whether a ≡ b mod n, where |a − b| < 2¹²⁷·n.
    pub fn equal(&self, a: &[f64], b: &[f64]) -> bool {
        // If a − b = q·n, the low digits give q, and then the leading digits must agree.
        let mut low = 0u128;
        for (a, b) in a.iter().zip(b).take(128usize.div_ceil(self.width as usize)).rev() {
            low = (low << self.width).wrapping_add((a - b) as i64 as u128);
        }
        let expected = low.wrapping_mul(self.inverse) as i128 as f64 * self.modulus_lead;
        let tolerance = (1i64 << self.width) as f64 * 64.0;
        if (self.lead(a) - self.lead(b) - expected).abs() > tolerance {
            return false;
        }
        let difference = read_digits(a, self.width) - read_digits(b, self.width);
        (difference.magnitude() % &self.modulus).is_zero()
    }

    /// `value` modulo n, from 0 to n − 1.
    pub fn least_residue(&self, value: BigInt) -> BigUint {
        value.mod_floor(&self.modulus.clone().into()).into_parts().1
    }
}
