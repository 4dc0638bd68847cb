//! Compares the vector kernels with `num-bigint` on one value. A CPU or hypervisor that advertises
//! the instructions and gets them wrong then costs speed, not correctness.

use super::Ring;
#[cfg(target_arch = "x86_64")]
use super::float::{Floats, Folded};
use super::ifma::{Ifma, LimbBlock, Long};
use super::lanes::{Lanes, Simd};
use num_bigint::BigUint;

pub fn ifma_is_right(unit: impl Ifma) -> bool {
    let long = Long::<_, [LimbBlock; 3]>::new(unit, &BigUint::from(3u32).pow(600));
    long.is_some_and(|ring| agrees(&ring)) && lanes_are_right(unit)
}

#[cfg(target_arch = "x86_64")]
pub fn fma_is_right(unit: impl Floats + Simd) -> bool {
    let folded = Folded::<_, 48>::new(unit, &BigUint::from(3u32).pow(330));
    folded.is_some_and(|ring| agrees(&ring)) && lanes_are_right(unit)
}

fn lanes_are_right(unit: impl Simd) -> bool {
    agrees(&Lanes::<_, 3>::new(unit, &BigUint::from(3u32).pow(90)))
}

fn agrees(ring: &impl Ring) -> bool {
    let n = ring.modulus();
    let (a, b) = (n - 2u32, n / 7u32);
    let (x, y) = (ring.element(a.clone()), ring.element(b.clone()));
    let product = ring.mul(&ring.add(&x, &y), &ring.sub(&y, &x));
    ring.value(&product) == (&a + &b) * (&b + n - &a) % n
}
