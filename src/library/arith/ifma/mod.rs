//! Montgomery arithmetic in radix 2⁵² for AVX-512 IFMA.
//!
//! The kernel is written against [`Ifma`], so the tests run it on any CPU through a software
//! model of the instructions, and on the real ones where the CPU has them.

#[cfg(target_arch = "x86_64")]
mod avx512;
mod long;
#[cfg(test)]
mod model;
mod unit;

#[cfg(target_arch = "x86_64")]
pub use avx512::Avx512;
pub use long::{LimbBlock, Long};
#[cfg(test)]
pub use model::Model;
pub use unit::Ifma;
