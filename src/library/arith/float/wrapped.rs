//! Moduli of a thousand digits and more: Montgomery's method on products that wrap around
//! (after McLaughlin, Math. Comp. 73, 2004), so that no transform is longer than n.
//!
//! With R = Bᴰ + 1, the m that makes ab − mn a multiple of R is found modulo R. The quotient is
//! small, so it can be found modulo R + 1, where dividing by R only changes the sign.
//!
//! Digits are so short that even the largest coefficient keeps three bits of fraction. A product
//! in which one is still not near an integer is done again with `num-bigint`.

use super::complex::{Complex, Points, sum_of_products};
use super::digits::{Carrier, Digits, centred, read_digits, write_digits};
use super::fourier::Fourier;
use super::unit::Floats;
use crate::library::arith::{Ring, inverse_mod};
use num_bigint::{BigInt, BigUint};
use std::cell::Cell;
use std::sync::Arc;

/// log₂ of the bound D·B² on a coefficient.
const COEFFICIENT_BITS: u32 = 50;

pub struct Wrapped<F> {
    digits: Digits<F>,
    radix: BigUint,
    /// Transforms for products modulo R, and modulo R + 1.
    first: Arc<Fourier>,
    second: Arc<Fourier>,
    /// 1/n mod R, and its values in the first transform.
    inverse: BigInt,
    inverse_values: Vec<Points>,
    /// The values of −n in the second.
    modulus_values: Vec<Points>,
}

impl<F: Floats> Wrapped<F> {
    pub fn new(unit: F, modulus: &BigUint) -> Self {
        let bits = modulus.bits() as usize + 4;
        let mut length = Fourier::length_from(bits / (8 * 24));
        loop {
            let width = bits.div_ceil(8 * length) as u32;
            if 2 * width + (8 * length).next_power_of_two().ilog2() <= COEFFICIENT_BITS
                && let Some(ring) = Self::with_shape(unit, modulus, length, width.max(12))
            {
                return ring;
            }
            length = Fourier::length_from(length + 1);
        }
    }

    /// With 8·`length` digits that hold 16n. `None` if n shares a factor with R.
    pub fn with_shape(unit: F, modulus: &BigUint, length: usize, width: u32) -> Option<Self> {
        let radix = (BigUint::ONE << (8 * length * width as usize)) + 1u32;
        let inverse = centred(&inverse_mod(modulus, &radix)?, &radix);
        let (first, second) = (Fourier::shared(length, 1), Fourier::shared(length, 2));
        let values = |fourier: &Fourier, value: &BigInt| {
            // Digits are taken from a number one longer, whose top digit then wraps around.
            let mut digits = vec![0.0; 8 * length + 1];
            write_digits(value, width, &mut digits);
            digits[0] -= f64::from(fourier.c) * digits[8 * length];
            let mut points = vec![Points::default(); length];
            evaluate(unit, fourier, &digits, &mut points);
            points
        };
        let inverse_values = values(&first, &inverse);
        let modulus_values = values(&second, &-BigInt::from(modulus.clone()));
        let digits = Digits::new(unit, modulus, width, modulus.clone());
        Some(Self { digits, radix, first, second, inverse, inverse_values, modulus_values })
    }

    fn zeros(&self) -> Vec<f64> {
        vec![0.0; 8 * self.first.length]
    }

    fn write(&self, value: &BigUint) -> Vec<f64> {
        let mut element = self.zeros();
        write_digits(&centred(value, self.modulus()), self.digits.width, &mut element);
        element
    }

    /// value/R mod n, in integers.
    fn divide_exactly(&self, value: BigInt) -> BigUint {
        let radix = BigInt::from(self.radix.clone());
        let m = &value * &self.inverse % &radix;
        self.digits.least_residue((value - m * BigInt::from(self.modulus().clone())) / radix)
    }

    /// Lends `work` room for the values of two elements.
    fn with_scratch<T>(&self, work: impl FnOnce(&mut [Points], &mut [Points]) -> T) -> T {
        thread_local!(static SCRATCH: Cell<Vec<Points>> = const { Cell::new(Vec::new()) });
        let mut scratch = SCRATCH.take();
        scratch.resize(4 * self.first.length, Points::default());
        let (one, other) = scratch.split_at_mut(2 * self.first.length);
        let result = work(one, other);
        SCRATCH.set(scratch);
        result
    }

    /// The values of a in the first transform, and then in the second.
    fn evaluate_in_both(&self, a: &[f64], values: &mut [Points]) {
        let (first, second) = values.split_at_mut(self.first.length);
        evaluate(self.digits.unit, &self.first, a, first);
        evaluate(self.digits.unit, &self.second, a, second);
    }

    /// a·b/R, from the values of a·b in both transforms.
    fn reduce(&self, [a, b]: [&[f64]; 2], values: &mut [Points]) -> Vec<f64> {
        let Digits { unit, width, .. } = self.digits;
        let (first, second) = values.split_at_mut(self.first.length);
        let mut out = self.zeros();
        let mut sure = self.interpolate(&self.first, first, 1.0, &mut out);
        evaluate(unit, &self.first, &out, first);
        multiply_values(unit, first, &self.inverse_values);
        sure &= self.interpolate(&self.first, first, 1.0, &mut out);

        evaluate(unit, &self.second, &out, first);
        sum_of_products(unit, second, first, &self.modulus_values);
        sure &= self.interpolate(&self.second, second, -1.0, &mut out);
        if sure {
            return out;
        }
        self.write(&self.divide_exactly(read_digits(a, width) * read_digits(b, width)))
    }

    /// From values to digits, times `sign`. Says whether every coefficient was near an integer.
    fn interpolate(
        &self,
        fourier: &Fourier,
        points: &mut [Points],
        sign: f64,
        out: &mut [f64],
    ) -> bool {
        let Digits { unit, width, .. } = self.digits;
        fourier.backward(unit, points);
        // Two carries leave up to 4·D in a digit, which must be small beside B.
        if 256 * fourier.length <= 1 << width {
            round_and_carry::<F, 2>(unit, fourier.c, width, points, sign, out)
        } else {
            round_and_carry::<F, 3>(unit, fourier.c, width, points, sign, out)
        }
    }
}

#[inline(never)]
fn evaluate<F: Floats>(unit: F, fourier: &Fourier, digits: &[f64], points: &mut [Points]) {
    let (low, high) = digits.as_chunks().0.split_at(fourier.length);
    unit.enter(
        #[inline(always)]
        || {
            let weight = unit.splat(f64::from(fourier.c).sqrt());
            for (point, (low, high)) in points.iter_mut().zip(low.iter().zip(high)) {
                *point = Points { re: *low, im: unit.store(unit.mul(unit.load(high), weight)) };
            }
        },
    );
    fourier.forward(unit, points);
}

#[inline(never)]
fn square_values<F: Floats>(unit: F, points: &mut [Points]) {
    unit.enter(
        #[inline(always)]
        || {
            for point in points {
                let value = Complex::load(unit, point);
                *point = value.times(value).store();
            }
        },
    );
}

#[inline(never)]
fn multiply_values<F: Floats>(unit: F, points: &mut [Points], others: &[Points]) {
    unit.enter(
        #[inline(always)]
        || {
            for (point, other) in points.iter_mut().zip(others) {
                *point = Complex::load(unit, point).times(Complex::load(unit, other)).store();
            }
        },
    );
}

#[inline(never)]
fn round_and_carry<F: Floats, const CARRIES: usize>(
    unit: F,
    c: u8,
    width: u32,
    points: &[Points],
    sign: f64,
    out: &mut [f64],
) -> bool {
    unit.enter(
        #[inline(always)]
        || {
            let scale = sign / (4 * points.len()) as f64;
            let scales = [unit.splat(scale), unit.splat(scale / f64::from(c).sqrt())];
            let mut carriers = [Carrier::new(unit, width); CARRIES];
            // What leaves the top comes in at the bottom, times −c.
            let mut top = unit.round_product(unit.load(&points[points.len() - 1].im), scales[1]);
            for carrier in &mut carriers {
                top = carrier.carry(top);
                carrier.pending = unit.mul(carrier.pending, unit.splat(-f64::from(c)));
            }
            let mut worst = unit.splat(0.0);
            for (half, out) in out.as_chunks_mut().0.chunks_mut(points.len()).enumerate() {
                for (point, out) in points.iter().zip(out) {
                    let value = unit.load(if half == 0 { &point.re } else { &point.im });
                    let mut digits = unit.round_product(value, scales[half]);
                    let error = unit.sub_product(digits, value, scales[half]);
                    worst = unit.max(worst, unit.mul(error, error));
                    for carrier in &mut carriers {
                        digits = carrier.carry(digits);
                    }
                    *out = unit.store(digits);
                }
            }
            unit.store(worst).iter().all(|&square| square < 0.25 * 0.25)
        },
    )
}

impl<F: Floats> Ring for Wrapped<F> {
    type Element = Vec<f64>;

    fn modulus(&self) -> &BigUint {
        &self.digits.modulus
    }

    fn equal(&self, a: &Vec<f64>, b: &Vec<f64>) -> bool {
        self.digits.equal(a, b)
    }

    fn pack(&self, values: &[BigUint]) -> Vec<f64> {
        self.write(&(&values[0] * &self.radix))
    }

    fn lane(&self, a: &Vec<f64>, _: usize) -> BigUint {
        let mut unit = self.zeros();
        unit[0] = 1.0;
        self.digits.least_residue(read_digits(&self.mul(a, &unit), self.digits.width))
    }

    fn add(&self, a: &Vec<f64>, b: &Vec<f64>) -> Vec<f64> {
        let mut sum = self.zeros();
        self.digits.combine(a, 1.0, b, &mut sum);
        sum
    }

    fn sub(&self, a: &Vec<f64>, b: &Vec<f64>) -> Vec<f64> {
        let mut difference = self.zeros();
        self.digits.combine(a, -1.0, b, &mut difference);
        difference
    }

    fn mul(&self, a: &Vec<f64>, b: &Vec<f64>) -> Vec<f64> {
        self.with_scratch(|of_a, of_b| {
            self.evaluate_in_both(a, of_a);
            self.evaluate_in_both(b, of_b);
            multiply_values(self.digits.unit, of_b, of_a);
            self.reduce([a, b], of_b)
        })
    }

    fn square(&self, a: &Vec<f64>) -> Vec<f64> {
        self.with_scratch(|of_a, _| {
            self.evaluate_in_both(a, of_a);
            square_values(self.digits.unit, of_a);
            self.reduce([a, a], of_a)
        })
    }

    fn square_and_mul(&self, a: &Vec<f64>, b: &Vec<f64>) -> [Vec<f64>; 2] {
        self.with_scratch(|of_a, of_b| {
            self.evaluate_in_both(a, of_a);
            self.evaluate_in_both(b, of_b);
            multiply_values(self.digits.unit, of_b, of_a);
            square_values(self.digits.unit, of_a);
            [self.reduce([a, a], of_a), self.reduce([a, b], of_b)]
        })
    }
}
