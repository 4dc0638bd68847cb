//! [`Ifma`] in plain integers, so that every CPU can test the vector kernels' logic.

use super::unit::{Ifma, MASK, WIDTH};
use crate::arith::lanes::Simd;
use std::array::from_fn;

#[derive(Clone, Copy)]
pub struct Model;

type Vector = [u64; 8];

fn product(a: u64, b: u64) -> u128 {
    u128::from(a & MASK) * u128::from(b & MASK)
}

impl Simd for Model {
    type Vector = Vector;
    type Words = Vector;
    const WIDTH: u32 = WIDTH;

    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }
    fn load(self, lanes: &Vector) -> Vector {
        *lanes
    }
    fn store(self, v: Vector) -> Vector {
        v
    }
    fn splat(self, value: u64) -> Vector {
        [value; 8]
    }
    fn add(self, a: Vector, b: Vector) -> Vector {
        from_fn(|k| a[k].wrapping_add(b[k]))
    }
    fn sub(self, a: Vector, b: Vector) -> Vector {
        from_fn(|k| a[k].wrapping_sub(b[k]))
    }
    fn and(self, a: Vector, b: Vector) -> Vector {
        from_fn(|k| a[k] & b[k])
    }
    fn carry(self, v: Vector) -> Vector {
        v.map(|lane| (lane as i64 >> WIDTH) as u64)
    }
    fn mul_low(self, sum: Vector, a: Vector, b: Vector) -> Vector {
        self.add(sum, from_fn(|k| product(a[k], b[k]) as u64 & MASK))
    }
    fn mul_high(self, sum: Vector, a: Vector, b: Vector) -> Vector {
        self.add(sum, from_fn(|k| (product(a[k], b[k]) >> WIDTH) as u64))
    }
}

impl Ifma for Model {
    fn or(self, a: Vector, b: Vector) -> Vector {
        from_fn(|k| a[k] | b[k])
    }
    fn is_zero(self, v: Vector) -> bool {
        v == [0; 8]
    }
    fn shift_up(self, low: Vector, high: Vector) -> Vector {
        from_fn(|k| if k == 0 { low[7] } else { high[k - 1] })
    }
    fn shift_down(self, low: Vector, high: Vector) -> Vector {
        from_fn(|k| if k < 7 { low[k + 1] } else { high[0] })
    }
}
