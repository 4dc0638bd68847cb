//! [`Ifma`] in plain integers, so that every CPU can test the vector kernels' logic.

use super::unit::{Ifma, MASK, WIDTH};
use crate::library::arith::lanes::Simd;
use std::array::from_fn;

#[derive(Clone, Copy)]
pub struct Model;

type Octet = [u64; 8];

fn product(a: u64, b: u64) -> u128 {
    u128::from(a & MASK) * u128::from(b & MASK)
}

impl Simd for Model {
    type Vector = Octet;
    type Words = Octet;
    const WIDTH: u32 = WIDTH;

    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }
    fn load(self, lanes: &Octet) -> Octet {
        *lanes
    }
    fn store(self, v: Octet) -> Octet {
        v
    }
    fn splat(self, value: u64) -> Octet {
        [value; 8]
    }
    fn add(self, a: Octet, b: Octet) -> Octet {
        from_fn(|k| a[k].wrapping_add(b[k]))
    }
    fn sub(self, a: Octet, b: Octet) -> Octet {
        from_fn(|k| a[k].wrapping_sub(b[k]))
    }
    fn and(self, a: Octet, b: Octet) -> Octet {
        from_fn(|k| a[k] & b[k])
    }
    fn carry(self, v: Octet) -> Octet {
        v.map(|lane| (lane as i64 >> WIDTH) as u64)
    }
    fn mul_low(self, sum: Octet, a: Octet, b: Octet) -> Octet {
        self.add(sum, from_fn(|k| product(a[k], b[k]) as u64 & MASK))
    }
    fn mul_high(self, sum: Octet, a: Octet, b: Octet) -> Octet {
        self.add(sum, from_fn(|k| (product(a[k], b[k]) >> WIDTH) as u64))
    }
}

impl Ifma for Model {
    fn or(self, a: Octet, b: Octet) -> Octet {
        from_fn(|k| a[k] | b[k])
    }
    fn is_zero(self, v: Octet) -> bool {
        v == [0; 8]
    }
    fn shift_up(self, low: Octet, high: Octet) -> Octet {
        from_fn(|k| if k == 0 { low[7] } else { high[k - 1] })
    }
    fn shift_down(self, low: Octet, high: Octet) -> Octet {
        from_fn(|k| if k < 7 { low[k + 1] } else { high[0] })
    }
}
