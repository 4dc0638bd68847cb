//! The few steps of the sieve that a compiler cannot turn into vector instructions by itself.
//!
//! Everything else is plain loops over short arrays. Inside [`Kernel::enter`] the compiler may use
//! the kernel's instructions for those too, provided that they are inlined there.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod portable;
#[cfg(target_arch = "x86_64")]
mod processor;
#[cfg(target_arch = "x86_64")]
mod self_check;

pub use portable::Portable;
#[cfg(target_arch = "x86_64")]
pub use {avx2::Avx2, avx512::Avx512, processor::vector_kernels};

pub trait Kernel: Copy + Sync {
    /// Runs `work` with this kernel's instructions enabled.
    fn enter<T>(self, work: impl FnOnce() -> T) -> T;

    /// Bit k is the top bit of byte k.
    fn top_bits(self, bytes: &[u8; 64]) -> u64;

    /// Bit k says whether lane k of `values` equals lane k of either of `others`.
    fn equals_either(self, values: &[u16; 32], others: [&[u16; 32]; 2]) -> u32;

    /// Writes value + 2¹⁶·(place + k) to the front of `kept` for each lane k whose value is below
    /// `limit`, and says how many there were. The rest of `kept` may be overwritten. All values are
    /// below 2³¹.
    fn keep_below(self, values: &[u32; 16], limit: u32, place: u32, kept: &mut [u32; 16]) -> usize;
}

/// An array that starts on a cache line, so that no vector load has to read two lines.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Aligned<T>(pub T);

/// Does what `std::array::from_fn` does, but is always inlined.
#[inline(always)]
pub fn lanes<T: Copy + Default, const N: usize>(lane: impl Fn(usize) -> T) -> [T; N] {
    let mut all = [T::default(); N];
    for (k, value) in all.iter_mut().enumerate() {
        *value = lane(k);
    }
    all
}
