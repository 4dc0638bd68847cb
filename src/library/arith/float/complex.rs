//! Four complex numbers at a time, and the short Fourier transforms that long ones are made of.

use super::unit::Floats;

const COS_72: f64 = 0.309_016_994_374_947_45;
const COS_144: f64 = -0.809_016_994_374_947_5;
const SIN_72: f64 = 0.951_056_516_295_153_5;
const SIN_144: f64 = 0.587_785_252_292_473_1;

/// Four complex numbers in memory: one cache line.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub struct Points {
    pub re: [f64; 4],
    pub im: [f64; 4],
}

/// Four complex numbers in registers.
#[derive(Clone, Copy)]
pub struct Complex<F: Floats> {
    unit: F,
    re: F::Vector,
    im: F::Vector,
}

impl<F: Floats> Complex<F> {
    #[inline(always)]
    pub fn load(unit: F, points: &Points) -> Self {
        Self { unit, re: unit.load(&points.re), im: unit.load(&points.im) }
    }

    #[inline(always)]
    pub fn splat(unit: F, [re, im]: [f64; 2]) -> Self {
        Self { unit, re: unit.splat(re), im: unit.splat(im) }
    }

    #[inline(always)]
    pub fn store(self) -> Points {
        Points { re: self.unit.store(self.re), im: self.unit.store(self.im) }
    }

    #[inline(always)]
    pub fn times(self, other: Self) -> Self {
        let Self { unit, re, im } = self;
        Self {
            unit,
            re: unit.sub_product(unit.mul(re, other.re), im, other.im),
            im: unit.add_product(unit.mul(re, other.im), im, other.re),
        }
    }

    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        let Self { unit, re, im } = self;
        Self { unit, re: unit.add(re, other.re), im: unit.add(im, other.im) }
    }

    /// self + other and self − other.
    #[inline(always)]
    pub fn butterfly(self, other: Self) -> [Self; 2] {
        let Self { unit, re, im } = self;
        [self.plus(other), Self { unit, re: unit.sub(re, other.re), im: unit.sub(im, other.im) }]
    }

    #[inline(always)]
    fn plus_scaled(self, other: Self, scale: f64) -> Self {
        let Self { unit, re, im } = self;
        let scale = unit.splat(scale);
        Self {
            unit,
            re: unit.add_product(re, other.re, scale),
            im: unit.add_product(im, other.im, scale),
        }
    }

    /// self + i·scale·other and self − i·scale·other.
    #[inline(always)]
    fn either_side(self, other: Self, scale: f64) -> [Self; 2] {
        let Self { unit, re, im } = self;
        let scale = unit.splat(scale);
        let left = Self {
            unit,
            re: unit.sub_product(re, other.im, scale),
            im: unit.add_product(im, other.re, scale),
        };
        let right = Self {
            unit,
            re: unit.add_product(re, other.im, scale),
            im: unit.sub_product(im, other.re, scale),
        };
        [left, right]
    }

    /// The values of a + bX + cX² at the cube roots of 1, anticlockwise from 1.
    #[inline(always)]
    pub fn transform_three([a, b, c]: [Self; 3]) -> [Self; 3] {
        let [sum, difference] = b.butterfly(c);
        let [second, third] = a.plus_scaled(sum, -0.5).either_side(difference, 0.75f64.sqrt());
        [a.plus(sum), second, third]
    }

    /// The values of a + bX + cX² + dX³ at 1, i, −1 and −i.
    #[inline(always)]
    pub fn transform_four([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let unit = a.unit;
        let [even_sum, even] = a.butterfly(c);
        let [odd_sum, odd] = b.butterfly(d);
        let [first, third] = even_sum.butterfly(odd_sum);
        let second = Self { unit, re: unit.sub(even.re, odd.im), im: unit.add(even.im, odd.re) };
        let fourth = Self { unit, re: unit.add(even.re, odd.im), im: unit.sub(even.im, odd.re) };
        [first, second, third, fourth]
    }

    /// The values of a + bX + cX² + dX³ + eX⁴ at the fifth roots of 1, anticlockwise from 1.
    #[inline(always)]
    pub fn transform_five([a, b, c, d, e]: [Self; 5]) -> [Self; 5] {
        let [outer_sum, outer] = b.butterfly(e);
        let [inner_sum, inner] = c.butterfly(d);
        let near = a.plus_scaled(outer_sum, COS_72).plus_scaled(inner_sum, COS_144);
        let far = a.plus_scaled(outer_sum, COS_144).plus_scaled(inner_sum, COS_72);
        // sin 72° is taken out of both, and put back with the factor i.
        let near_turn = outer.plus_scaled(inner, SIN_144 / SIN_72);
        let far_turn = inner.plus_scaled(outer, -SIN_144 / SIN_72);
        let [second, fifth] = near.either_side(near_turn, SIN_72);
        let [fourth, third] = far.either_side(far_turn, SIN_72);
        [a.plus(outer_sum).plus(inner_sum), second, third, fourth, fifth]
    }

    #[inline(always)]
    pub fn transpose([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let unit = a.unit;
        let re = unit.transpose([a.re, b.re, c.re, d.re]);
        let im = unit.transpose([a.im, b.im, c.im, d.im]);
        [
            Self { unit, re: re[0], im: im[0] },
            Self { unit, re: re[1], im: im[1] },
            Self { unit, re: re[2], im: im[2] },
            Self { unit, re: re[3], im: im[3] },
        ]
    }
}

/// Adds a·b to each of `sums`.
#[inline(never)]
pub fn sum_of_products<F: Floats>(unit: F, sums: &mut [Points], a: &[Points], b: &[Points]) {
    unit.enter(
        #[inline(always)]
        || {
            for ((sum, a), b) in sums.iter_mut().zip(a).zip(b) {
                let product = Complex::load(unit, a).times(Complex::load(unit, b));
                *sum = Complex::load(unit, sum).plus(product).store();
            }
        },
    );
}
