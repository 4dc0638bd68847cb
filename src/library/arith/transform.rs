//! Sums of long products by the fast Fourier transform, on 16-bit digits in floating point.
//!
//! Rounding errors are too small to matter for all but contrived inputs, but nothing here proves
//! that. So each result is checked modulo 2⁶⁴ − 1 and for its rounding.

use super::float::{Floats, Fourier, NATIVE, Points, ROUNDER, sum_of_products};
use super::limbs::{join, sub_assign};
use num_bigint::{BigInt, BigUint, Sign};
use std::sync::Arc;

const MODULUS: u128 = u64::MAX as u128;

/// Runs an expression with `$unit` as the fastest [`Floats`] of this processor.
macro_rules! with_floats {
    ($unit:ident => $work:expr) => {{
        #[cfg(target_arch = "x86_64")]
        let vectors = super::processor::vector_units().avx2;
        #[cfg(not(target_arch = "x86_64"))]
        let vectors = Some(NATIVE);
        if let Some($unit) = vectors {
            $work
        } else {
            let $unit = NATIVE;
            $work
        }
    }};
}

/// A number's transform, which can serve in several products.
pub struct Spectrum {
    points: Vec<Points>,
    /// The number modulo 2⁶⁴ − 1.
    residue: u128,
}

impl Spectrum {
    pub fn negate(&mut self) {
        for point in &mut self.points {
            *point = Points { re: point.re.map(|x| -x), im: point.im.map(|x| -x) };
        }
        self.residue = MODULUS - self.residue;
    }
}

pub struct Transform(Arc<Fourier>);

impl Transform {
    /// For results below 2^`bits`.
    pub fn for_bits(bits: u64) -> Self {
        Self(Fourier::shared(Fourier::length_from((bits as usize + 64).div_ceil(128)), 1))
    }

    pub fn spectrum(&self, n: &BigUint) -> Spectrum {
        const HALVES: u64 = 0x8000_8000_8000_8000;
        let length = self.0.length;
        let mut points = vec![Points::default(); length];
        let mut carry = false;
        for (place, limb) in n.iter_u64_digits().chain([0]).take(2 * length).enumerate() {
            // Digits between −2¹⁵ and 2¹⁵ cancel in the sums, and so keep them small.
            let biased;
            (biased, carry) = limb.overflowing_add(HALVES + u64::from(carry));
            let digits =
                [0, 16, 32, 48].map(|shift| f64::from(((biased ^ HALVES) >> shift) as i16));
            if place < length {
                points[place].re = digits;
            } else {
                points[place - length].im = digits;
            }
        }
        with_floats!(unit => self.0.forward(unit, &mut points));
        Spectrum { points, residue: residue(n.iter_u64_digits()) }
    }

    /// The sum of the products of the pairs, unless it fails a check.
    pub fn sum(&self, pairs: &[[&Spectrum; 2]]) -> Option<BigInt> {
        let mut points = vec![Points::default(); self.0.length];
        let mut expected = 0;
        for [a, b] in pairs {
            with_floats!(unit => sum_of_products(unit, &mut points, &a.points, &b.points));
            expected += a.residue * b.residue % MODULUS;
        }
        let (limbs, negative) = with_floats!(unit => {
            self.0.backward(unit, &mut points);
            to_limbs(unit, &points)
        })?;
        let magnitude = residue(limbs.iter().copied());
        let sign = if negative { Sign::Minus } else { Sign::Plus };
        let found = if negative { MODULUS - magnitude } else { magnitude };
        (found % MODULUS == expected % MODULUS)
            .then(|| BigInt::from_biguint(sign, join(&limbs, 64)))
    }
}

fn residue(limbs: impl Iterator<Item = u64>) -> u128 {
    limbs.map(u128::from).sum::<u128>() % MODULUS
}

/// The magnitude, and whether the number is negative. `None` if the rounding was in doubt.
fn to_limbs<F: Floats>(unit: F, points: &[Points]) -> Option<(Vec<u64>, bool)> {
    let mut limbs = vec![0; 2 * points.len()];
    let mut carry = 0i128;
    let worst = unit.enter(
        #[inline(always)]
        || {
            let scale = unit.splat(0.25 / points.len() as f64);
            let rounder = unit.splat(ROUNDER);
            let mut worst = unit.splat(0.0);
            for (half, limbs) in limbs.chunks_mut(points.len()).enumerate() {
                for (point, limb) in points.iter().zip(limbs) {
                    let value = unit.load(if half == 0 { &point.re } else { &point.im });
                    let rounded = unit.add_product(rounder, value, scale);
                    let error = unit.sub_product(unit.sub(rounded, rounder), value, scale);
                    worst = unit.max(worst, unit.mul(error, error));
                    for (place, digit) in unit.store(rounded).into_iter().enumerate() {
                        let digit = digit.to_bits().wrapping_sub(ROUNDER.to_bits()) as i64;
                        carry += i128::from(digit) << (16 * place);
                    }
                    *limb = carry as u64;
                    carry >>= 64;
                }
            }
            unit.store(worst)
        },
    );
    let negative = carry == -1;
    if negative {
        let complement = std::mem::replace(&mut limbs, vec![0; 2 * points.len()]);
        sub_assign(&mut limbs, &complement);
    }
    let sure = worst.iter().all(|&square| square < 0.25 * 0.25);
    (sure && (negative || carry == 0)).then_some((limbs, negative))
}
