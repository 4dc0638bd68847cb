//! Chooses the kernel for a modulus, at run time.

use super::Ring;
use super::fixed::Fixed;
#[cfg(target_arch = "x86_64")]
use super::ifma::{self, Avx512, Block};
use super::large::Large;
use super::portable::Portable;
use num_bigint::BigUint;

/// Where `Large` overtakes `Portable`, from timing both on one squaring.
const LARGE_LIMBS: u64 = 280;

/// Work that can run in any ring. A closure cannot be generic, so this stands in for one.
pub trait RingTask {
    type Output;
    fn run<R: Ring>(self, ring: &R) -> Self::Output;
}

/// The name of the kernel that long moduli use.
pub fn kernel_name() -> &'static str {
    #[cfg(target_arch = "x86_64")]
    if vector_unit().is_some() {
        return "avx512-ifma";
    }
    "portable"
}

#[cfg(target_arch = "x86_64")]
fn vector_unit() -> Option<Avx512> {
    static UNIT: std::sync::OnceLock<Option<Avx512>> = std::sync::OnceLock::new();
    *UNIT.get_or_init(|| {
        let declined = std::env::var_os("BRILLHART_KERNEL").is_some_and(|name| name == "portable");
        Avx512::detect().filter(|&simd| !declined && ifma::passes_self_check(simd))
    })
}

/// Runs `task` modulo an odd n > 1, on the kernel that is fastest for one residue.
pub fn with_ring<T: RingTask>(n: &BigUint, task: T) -> T::Output {
    match n.bits().div_ceil(64) {
        ..=2 => task.run(&Fixed::<2>::new(n)),
        3 => task.run(&Fixed::<3>::new(n)),
        4 => task.run(&Fixed::<4>::new(n)),
        5 => task.run(&Fixed::<5>::new(n)),
        6 => task.run(&Fixed::<6>::new(n)),
        7 | 8 => task.run(&Fixed::<8>::new(n)),
        limbs => {
            #[cfg(target_arch = "x86_64")]
            if let Some(simd) = vector_unit() {
                macro_rules! first_that_fits {
                    ($($blocks:ty),*) => {$(
                        if let Some(ring) = ifma::Long::<_, $blocks>::new(simd, n) {
                            return task.run(&ring);
                        }
                    )*};
                }
                first_that_fits!(
                    [Block; 2],
                    [Block; 3],
                    [Block; 4],
                    [Block; 6],
                    [Block; 8],
                    Vec<Block>
                );
            }
            if limbs < LARGE_LIMBS { task.run(&Portable::new(n)) } else { task.run(&Large::new(n)) }
        }
    }
}

/// Like [`with_ring`], for a task that can use several independent residues at once.
pub fn with_lanes<T: RingTask>(n: &BigUint, task: T) -> T::Output {
    #[cfg(target_arch = "x86_64")]
    if let Some(simd) = vector_unit() {
        match ifma::limbs_for(n) {
            ..=3 => return task.run(&ifma::Lanes::<_, 3>::new(simd, n)),
            4 | 5 => return task.run(&ifma::Lanes::<_, 5>::new(simd, n)),
            6 | 7 => return task.run(&ifma::Lanes::<_, 7>::new(simd, n)),
            8..=10 => return task.run(&ifma::Lanes::<_, 10>::new(simd, n)),
            _ => {}
        }
    }
    with_ring(n, task)
}
