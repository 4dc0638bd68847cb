//! The fast Fourier transform, for products of real polynomials modulo Xᴰ + c.
//!
//! Such a polynomial is known from its remainder modulo X^(D/2) − i√c, which has half as many
//! coefficients. Each pass splits every Xᵐ − z into two to five factors of the same shape,
//! until all are linear. Products need the values in no special order, so none is restored.

use super::complex::{Complex, Points};
use super::unit::Floats;
use crate::library::control::lock;
use std::f64::consts::TAU;
use std::sync::{Arc, Mutex};

/// w to w⁴, where w is the root of z that splits one Xᵐ − z.
type Twiddles = [[f64; 2]; 4];

struct Pass {
    radix: usize,
    /// For each factor so far, forwards and backwards.
    twiddles: [Vec<Twiddles>; 2],
}

pub struct Fourier {
    /// D/8: the [`Points`] in a polynomial.
    pub length: usize,
    pub c: u8,
    passes: Vec<Pass>,
    /// The last pass is across the lanes, for four factors at a time.
    last: [Vec<[Points; 3]>; 2],
}

impl Fourier {
    /// The least length from `least` on that has a quick transform.
    pub fn length_from(least: usize) -> usize {
        let with = |odd: usize| odd * least.div_ceil(odd).next_power_of_two().max(4);
        with(1).min(with(3)).min(with(5)).min(with(9))
    }

    /// The transform of such a length. It is built once, and kept.
    pub fn shared(length: usize, c: u8) -> Arc<Self> {
        static BUILT: Mutex<Vec<Arc<Fourier>>> = Mutex::new(Vec::new());
        let mut built = lock(&BUILT);
        if let Some(known) = built.iter().find(|known| known.length == length && known.c == c) {
            return known.clone();
        }
        let fresh = Arc::new(Self::new(length, c));
        built.push(fresh.clone());
        fresh
    }

    fn new(length: usize, c: u8) -> Self {
        // Angles are counted in parts of a turn so small that each is a whole number.
        let turn = 16 * length;
        let mut angles = vec![turn / 4];
        let mut split = |radix: usize| {
            let size = f64::from(c).powf(0.5 / (angles.len() * radix) as f64);
            let mut twiddles = [Vec::new(), Vec::new()];
            for angle in std::mem::take(&mut angles) {
                let (sine, cosine) = (TAU * (angle / radix) as f64 / turn as f64).sin_cos();
                twiddles[0].push(powers([cosine * size, sine * size]));
                twiddles[1].push(powers([cosine / size, -sine / size]));
                angles.extend((0..radix).map(|k| (angle + k * turn) / radix));
            }
            Pass { radix, twiddles }
        };
        let (mut passes, mut rest) = (Vec::new(), length);
        while rest > 1 {
            let radix = match (rest % 5, rest % 3, rest.ilog2() % 2) {
                (0, _, _) => 5,
                (_, 0, _) => 3,
                (_, _, 1) => 2,
                _ => 4,
            };
            passes.push(split(radix));
            rest /= radix;
        }
        let side_by_side = |four: &[Twiddles; 4]| {
            [0, 1, 2].map(|k| Points { re: four.map(|w| w[k][0]), im: four.map(|w| w[k][1]) })
        };
        let last =
            split(4).twiddles.map(|all| all.as_chunks().0.iter().map(side_by_side).collect());
        Self { length, c, passes, last }
    }

    /// From coefficients to values. Coefficient k + D/2, times √c, is the imaginary part of k.
    #[inline(never)]
    pub fn forward<F: Floats>(&self, unit: F, points: &mut [Points]) {
        unit.enter(
            #[inline(always)]
            || {
                for pass in &self.passes {
                    pass.run::<F, false>(unit, points);
                }
                self.across_lanes::<F, false>(unit, points);
            },
        );
    }

    /// From values to D/2 times the coefficients.
    #[inline(never)]
    pub fn backward<F: Floats>(&self, unit: F, points: &mut [Points]) {
        unit.enter(
            #[inline(always)]
            || {
                self.across_lanes::<F, true>(unit, points);
                for pass in self.passes.iter().rev() {
                    pass.run::<F, true>(unit, points);
                }
            },
        );
    }

    #[inline(always)]
    fn across_lanes<F: Floats, const BACK: bool>(&self, unit: F, points: &mut [Points]) {
        for (four, w) in points.as_chunks_mut::<4>().0.iter_mut().zip(&self.last[usize::from(BACK)])
        {
            let w = load(unit, w.each_ref());
            let x = load(unit, four.each_ref());
            let y = if BACK {
                Complex::transpose(split_four::<F, BACK>(x, w))
            } else {
                split_four::<F, BACK>(Complex::transpose(x), w)
            };
            store(y, four.each_mut());
        }
    }
}

impl Pass {
    #[inline(always)]
    fn run<F: Floats, const BACK: bool>(&self, unit: F, points: &mut [Points]) {
        let twiddles = &self.twiddles[usize::from(BACK)];
        let part = points.len() / twiddles.len() / self.radix;
        let mut rest = points;
        for &[w, w2, w3, w4] in twiddles {
            let w = [Complex::splat(unit, w), Complex::splat(unit, w2), Complex::splat(unit, w3)];
            let mut next = || rest.split_off_mut(..part).expect("the parts fill the polynomial");
            match self.radix {
                2 => {
                    for (a, b) in next().iter_mut().zip(next()) {
                        store(split_two::<F, BACK>(load(unit, [a, b]), w[0]), [a, b]);
                    }
                }
                3 => {
                    for ((a, b), c) in next().iter_mut().zip(next()).zip(next()) {
                        store(split_three::<F, BACK>(load(unit, [a, b, c]), w), [a, b, c]);
                    }
                }
                5 => {
                    let w = [w[0], w[1], w[2], Complex::splat(unit, w4)];
                    let parts = next().iter_mut().zip(next()).zip(next()).zip(next()).zip(next());
                    for ((((a, b), c), d), e) in parts {
                        let split = split_five::<F, BACK>(load(unit, [a, b, c, d, e]), w);
                        store(split, [a, b, c, d, e]);
                    }
                }
                _ => {
                    for (((a, b), c), d) in next().iter_mut().zip(next()).zip(next()).zip(next()) {
                        store(split_four::<F, BACK>(load(unit, [a, b, c, d]), w), [a, b, c, d]);
                    }
                }
            }
        }
    }
}

fn powers([re, im]: [f64; 2]) -> Twiddles {
    let times = |[x, y]: [f64; 2]| [x * re - y * im, x * im + y * re];
    let square = times([re, im]);
    let cube = times(square);
    [[re, im], square, cube, times(cube)]
}

#[inline(always)]
fn load<F: Floats, const N: usize>(unit: F, points: [&Points; N]) -> [Complex<F>; N] {
    let mut values = [Complex::load(unit, points[0]); N];
    for k in 1..N {
        values[k] = Complex::load(unit, points[k]);
    }
    values
}

#[inline(always)]
fn store<F: Floats, const N: usize>(values: [Complex<F>; N], points: [&mut Points; N]) {
    for k in 0..N {
        *points[k] = values[k].store();
    }
}

#[inline(always)]
fn split_two<F: Floats, const BACK: bool>(
    [a, b]: [Complex<F>; 2],
    w: Complex<F>,
) -> [Complex<F>; 2] {
    if BACK {
        let [a, b] = a.butterfly(b);
        [a, b.times(w)]
    } else {
        a.butterfly(b.times(w))
    }
}

#[inline(always)]
fn split_three<F: Floats, const BACK: bool>(
    [a, b, c]: [Complex<F>; 3],
    w: [Complex<F>; 3],
) -> [Complex<F>; 3] {
    if BACK {
        let [a, c, b] = Complex::transform_three([a, b, c]);
        [a, b.times(w[0]), c.times(w[1])]
    } else {
        Complex::transform_three([a, b.times(w[0]), c.times(w[1])])
    }
}

#[inline(always)]
fn split_four<F: Floats, const BACK: bool>(
    [a, b, c, d]: [Complex<F>; 4],
    w: [Complex<F>; 3],
) -> [Complex<F>; 4] {
    if BACK {
        let [a, d, c, b] = Complex::transform_four([a, b, c, d]);
        [a, b.times(w[0]), c.times(w[1]), d.times(w[2])]
    } else {
        Complex::transform_four([a, b.times(w[0]), c.times(w[1]), d.times(w[2])])
    }
}

#[inline(always)]
fn split_five<F: Floats, const BACK: bool>(
    [a, b, c, d, e]: [Complex<F>; 5],
    w: [Complex<F>; 4],
) -> [Complex<F>; 5] {
    if BACK {
        let [a, e, d, c, b] = Complex::transform_five([a, b, c, d, e]);
        [a, b.times(w[0]), c.times(w[1]), d.times(w[2]), e.times(w[3])]
    } else {
        Complex::transform_five([a, b.times(w[0]), c.times(w[1]), d.times(w[2]), e.times(w[3])])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::library::arith::float::Plain;

    /// A wrong transform would only send each product to the slow, exact path, so no ring shows it.
    #[test]
    fn every_length_squares_a_polynomial_and_wraps_it_around() {
        let unit = Plain::<false>;
        for length in (1..=400).filter(|&length| Fourier::length_from(length) == length) {
            for c in [1, 2] {
                // With Xʰ = i√c, (Xʰ⁻¹ + X)² = i√c·Xʰ⁻² + 2i√c + X².
                let mut points = vec![Points::default(); length];
                points[0].re[1] = 1.0;
                points[length - 1].re[3] = 1.0;
                let mut expected = vec![Points::default(); length];
                expected[length - 1].im[2] = f64::from(c).sqrt();
                expected[0].im[0] = 2.0 * f64::from(c).sqrt();
                expected[0].re[2] = 1.0;

                let fourier = Fourier::new(length, c);
                fourier.forward(unit, &mut points);
                for point in &mut points {
                    let value = Complex::load(unit, point);
                    *point = value.times(value).store();
                }
                fourier.backward(unit, &mut points);

                let parts = |points: Vec<Points>| {
                    points.into_iter().flat_map(|point| [point.re, point.im]).flatten()
                };
                for (found, wanted) in parts(points).zip(parts(expected)) {
                    assert!((found / (4 * length) as f64 - wanted).abs() < 1e-9, "length {length}");
                }
            }
        }
    }
}
