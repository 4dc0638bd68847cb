//! What the integer kernels ask of a vector unit.

use num_bigint::BigUint;

/// Operations on 64-bit lanes. Holding a value proves that the CPU can run them.
pub trait Simd: Copy + Send + Sync {
    type Vector: Copy;
    /// A vector in memory.
    type Words: Copy + Default + PartialEq + Send + Sync + AsRef<[u64]> + AsMut<[u64]>;
    /// Bits in a limb.
    const WIDTH: u32;
    const MASK: u64 = (1 << Self::WIDTH) - 1;
    /// Whether a product takes a chain of several instructions.
    const LONG_LATENCY: bool = false;

    /// Compiles `work`, which must be inlined, with the instructions enabled.
    fn enter<T>(self, work: impl FnOnce() -> T) -> T;
    fn load(self, lanes: &Self::Words) -> Self::Vector;
    fn store(self, v: Self::Vector) -> Self::Words;
    fn splat(self, value: u64) -> Self::Vector;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Each lane, as a signed number below 2⁶² in size, shifted right by a limb.
    fn carry(self, v: Self::Vector) -> Self::Vector;
    /// `sum` plus the low limb of the product of two [factors](Simd::factor). It may be negative.
    fn mul_low(self, sum: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// `sum` plus the high limb of that product.
    fn mul_high(self, sum: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;

    /// The low limb of each lane, encoded as the multiplier takes it.
    #[inline(always)]
    fn factor(self, v: Self::Vector) -> Self::Vector {
        v
    }

    /// Limbs that hold any value below 2n.
    fn limbs_for(n: &BigUint) -> usize {
        (n.bits() + 1).div_ceil(Self::WIDTH.into()) as usize
    }
}
