//! Finds the vector units that this processor has, and that `BRILLHART_KERNEL` allows.

#[cfg(target_arch = "x86_64")]
use super::{avx2::Avx2, ifma::Avx512, self_check};

/// The name of the kernel that long moduli use.
pub fn kernel_name() -> &'static str {
    #[cfg(target_arch = "x86_64")]
    match vector_units() {
        VectorUnits { ifma: Some(_), .. } => return "avx512-ifma",
        VectorUnits { avx2: Some(_), .. } => return "avx2",
        _ => {}
    }
    "portable"
}

#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy)]
pub struct VectorUnits {
    pub ifma: Option<Avx512>,
    pub avx2: Option<Avx2>,
}

#[cfg(target_arch = "x86_64")]
pub fn vector_units() -> VectorUnits {
    static UNITS: std::sync::OnceLock<VectorUnits> = std::sync::OnceLock::new();
    *UNITS.get_or_init(|| {
        let wanted = std::env::var_os("BRILLHART_KERNEL").unwrap_or_default();
        let allow_avx2 = wanted != "portable";
        let allow_ifma = allow_avx2 && wanted != "avx2";
        VectorUnits {
            ifma: Avx512::detect().filter(|&unit| allow_ifma && self_check::ifma_is_right(unit)),
            avx2: Avx2::detect().filter(|&unit| allow_avx2 && self_check::fma_is_right(unit)),
        }
    })
}
