//! Montgomery arithmetic in radix 2⁵² for AVX-512 IFMA.
//!
//! The kernels are written against [`Simd`], so the tests run them on any CPU through a
//! software model of the instructions, and on the real ones where the CPU has them.

#[cfg(target_arch = "x86_64")]
mod avx512;
mod lanes;
mod long;
#[cfg(test)]
mod model;

#[cfg(target_arch = "x86_64")]
pub use avx512::Avx512;
pub use lanes::Lanes;
pub use long::{Block, Long};
#[cfg(test)]
pub use model::Model;

use super::Ring;
use num_bigint::BigUint;

const WIDTH: u32 = 52;
const MASK: u64 = (1 << WIDTH) - 1;

/// Limbs that hold any value below 2n.
pub fn limbs_for(n: &BigUint) -> usize {
    (n.bits() + 1).div_ceil(WIDTH.into()) as usize
}

/// Operations on eight 64-bit lanes. Holding a value proves that the CPU can run them.
pub trait Simd: Copy + Send + Sync {
    type Vector: Copy;

    /// Compiles `work`, which must be inlined, with the instructions enabled.
    fn enter<T>(self, work: impl FnOnce() -> T) -> T;
    fn load(self, lanes: &[u64; 8]) -> Self::Vector;
    fn store(self, v: Self::Vector) -> [u64; 8];
    fn splat(self, value: u64) -> Self::Vector;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn is_zero(self, v: Self::Vector) -> bool;
    /// Lane 7 of `low`, then lanes 0 to 6 of `high`.
    fn shift_up(self, low: Self::Vector, high: Self::Vector) -> Self::Vector;
    /// Each lane, as a signed number, shifted right by 52.
    fn carry(self, v: Self::Vector) -> Self::Vector;
    /// `sum` plus the low 52 bits of the product of the low 52 bits of `a` and `b`.
    fn mul_low(self, sum: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// `sum` plus the high 52 bits of that product.
    fn mul_high(self, sum: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Lanes 1 to 7 of `low`, then lane 0 of `high`.
    fn shift_down(self, low: Self::Vector, high: Self::Vector) -> Self::Vector;
}

/// Compares both kernels with `num-bigint` on one value. A CPU or hypervisor that advertises
/// the instructions and gets them wrong then costs speed, not correctness.
pub fn passes_self_check(simd: impl Simd) -> bool {
    fn agrees(ring: &impl Ring) -> bool {
        let n = ring.modulus();
        let (a, b) = (n - 2u32, n / 7u32);
        let (x, y) = (ring.element(a.clone()), ring.element(b.clone()));
        let product = ring.mul(&ring.add(&x, &y), &ring.sub(&y, &x));
        ring.value(&product) == (&a + &b) * (&b + n - &a) % n
    }
    let three = BigUint::from(3u32);
    Long::<_, [Block; 3]>::new(simd, &three.pow(600)).is_some_and(|ring| agrees(&ring))
        && agrees(&Lanes::<_, 3>::new(simd, &three.pow(95)))
}
