//! Long products by the fast Fourier transform, on 16-bit digits in floating point.
//!
//! Rounding errors are too small to matter for all but contrived inputs, but nothing here proves
//! that. So each product is checked modulo 2⁶⁴ − 1 and for its rounding, and is otherwise left
//! to `num-bigint`.

use super::limbs::join;
use crate::control::lock;
use num_bigint::BigUint;
use rustfft::num_complex::Complex64;
use rustfft::{Fft, FftPlanner};
use std::sync::{Arc, Mutex};

/// Where the transform overtakes `num-bigint`, from timing both on balanced products.
const LEAST_BITS: u64 = 64 * 150;
/// Adding this to a float below 2⁵¹ rounds it to an integer, which is then in its low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// a·b, and far faster than `*` when both have many thousands of digits.
pub fn product(a: &BigUint, b: &BigUint) -> BigUint {
    if a.bits().min(b.bits()) < LEAST_BITS {
        a * b
    } else {
        by_transform(a, b).unwrap_or_else(|| a * b)
    }
}

/// Weights turn a cyclic convolution of length N into a product modulo Xᴺ − i, whose real and
/// imaginary parts hold 2N digits between them.
struct Plan {
    transform: Arc<dyn Fft<f64>>,
    weights: Vec<Complex64>,
}

fn plan(length: usize) -> Arc<Plan> {
    static PLANS: Mutex<Vec<Arc<Plan>>> = Mutex::new(Vec::new());
    let mut plans = lock(&PLANS);
    plans.iter().find(|plan| plan.weights.len() == length).cloned().unwrap_or_else(|| {
        let weights = (0..length)
            .map(|k| Complex64::cis(std::f64::consts::FRAC_PI_2 * k as f64 / length as f64));
        let plan = Arc::new(Plan {
            transform: FftPlanner::new().plan_fft_forward(length),
            weights: weights.collect(),
        });
        plans.push(plan.clone());
        plan
    })
}

impl Plan {
    fn spectrum(&self, n: &BigUint, scratch: &mut [Complex64]) -> Vec<Complex64> {
        let length = self.weights.len();
        let (mut values, mut carry) = (vec![Complex64::ZERO; length], 0);
        for (place, limb) in n.iter_u64_digits().chain([0]).enumerate() {
            // Digits between −2¹⁵ and 2¹⁵ cancel in the sums, and so keep them small.
            let digits = [0, 16, 32, 48].map(|shift| {
                let digit = i32::from((limb >> shift) as u16) + carry;
                carry = (digit + (1 << 15)) >> 16;
                f64::from(digit - (carry << 16))
            });
            let (start, turned) =
                if 4 * place < length { (4 * place, false) } else { (4 * place - length, true) };
            for ((value, weight), digit) in
                values[start..start + 4].iter_mut().zip(&self.weights[start..start + 4]).zip(digits)
            {
                *value +=
                    if turned { Complex64::new(-weight.im, weight.re) } else { *weight } * digit;
            }
        }
        self.transform.process_with_scratch(&mut values, scratch);
        values
    }
}

pub(super) fn by_transform(a: &BigUint, b: &BigUint) -> Option<BigUint> {
    let needed = 2 * (a.iter_u64_digits().len() + b.iter_u64_digits().len() + 1).max(8);
    let power = needed.next_power_of_two();
    let length = if needed <= power / 4 * 3 { power / 4 * 3 } else { power };
    let plan = plan(length);
    let mut scratch = vec![Complex64::ZERO; plan.transform.get_inplace_scratch_len()];
    let mut values = plan.spectrum(a, &mut scratch);
    // Conjugating before and after makes the forward transform its own inverse.
    if std::ptr::eq(a, b) {
        values.iter_mut().for_each(|value| *value = (*value * *value).conj());
    } else {
        values
            .iter_mut()
            .zip(plan.spectrum(b, &mut scratch))
            .for_each(|(value, other)| *value = (*value * other).conj());
    }
    plan.transform.process_with_scratch(&mut values, &mut scratch);
    let scale = 1.0 / length as f64;
    values
        .iter_mut()
        .zip(&plan.weights)
        .for_each(|(value, weight)| *value = (*value * weight).conj() * scale);

    let (mut limbs, mut carry, mut doubtful) = (Vec::with_capacity(length / 2), 0i128, false);
    for imaginary in [false, true] {
        for four in values.as_chunks::<4>().0 {
            for (place, value) in four.iter().enumerate() {
                let value = if imaginary { value.im } else { value.re };
                let rounded = value + ROUNDER;
                doubtful |= (rounded - ROUNDER - value).abs() > 0.25;
                carry +=
                    i128::from(rounded.to_bits() as i64 - ROUNDER.to_bits() as i64) << (16 * place);
            }
            limbs.push(carry as u64);
            carry >>= 64;
        }
    }
    let residue = |limbs: &mut dyn Iterator<Item = u64>| {
        limbs.map(u128::from).sum::<u128>() % u128::from(u64::MAX)
    };
    let expected = residue(&mut a.iter_u64_digits()) * residue(&mut b.iter_u64_digits())
        % u128::from(u64::MAX);
    (!doubtful && carry == 0 && residue(&mut limbs.iter().copied()) == expected)
        .then(|| join(&limbs, 64))
}
