//! Finds the vector kernels that this processor runs correctly, and that `BRILLHART_KERNEL` allows.

use super::self_check::is_right;
use super::{Avx2, Avx512};
use crate::library::arith::kernel_name;
use std::sync::OnceLock;

#[derive(Clone, Copy)]
pub struct VectorKernels {
    pub avx512: Option<Avx512>,
    pub avx2: Option<Avx2>,
}

/// The kernels are checked once, when the first sieve starts.
pub fn vector_kernels() -> VectorKernels {
    static KERNELS: OnceLock<VectorKernels> = OnceLock::new();
    *KERNELS.get_or_init(|| {
        // The sieve uses no wider instructions than the arithmetic, which reads `BRILLHART_KERNEL`.
        let allowed = kernel_name();
        VectorKernels {
            avx512: Avx512::detect().filter(|&kernel| allowed == "avx512-ifma" && is_right(kernel)),
            avx2: Avx2::detect().filter(|&kernel| allowed != "portable" && is_right(kernel)),
        }
    })
}
