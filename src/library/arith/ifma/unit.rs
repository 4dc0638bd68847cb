//! What the long kernel asks of AVX-512 IFMA.

use crate::library::arith::lanes::Simd;

pub const WIDTH: u32 = 52;
pub const MASK: u64 = (1 << WIDTH) - 1;

/// Eight lanes that multiply integers as they are, and give a low limb that is never negative.
pub trait Ifma: Simd<Words = [u64; 8]> {
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn is_zero(self, v: Self::Vector) -> bool;
    /// Lane 7 of `low`, then lanes 0 to 6 of `high`.
    fn shift_up(self, low: Self::Vector, high: Self::Vector) -> Self::Vector;
    /// Lanes 1 to 7 of `low`, then lane 0 of `high`.
    fn shift_down(self, low: Self::Vector, high: Self::Vector) -> Self::Vector;
}
