//! Chooses the kernel for a modulus, at run time.

use super::Ring;
use super::fixed::Fixed;
use super::float::{NATIVE, Wrapped};
use super::portable::Portable;
#[cfg(target_arch = "x86_64")]
use super::{
    float::Folded,
    ifma::{LimbBlock, Long},
    lanes::{Lanes, Simd},
    processor::vector_units,
};
use num_bigint::BigUint;

/// Where transforms overtake `Portable`, from timing both on one squaring.
const PORTABLE_BITS: u64 = 6_000;
/// The same for `Folded`.
#[cfg(target_arch = "x86_64")]
const FOLDED_BITS: u64 = 2_500;
/// Where transforms on a Zen 3 take under half the time of `Long` on a Zen 4.
#[cfg(target_arch = "x86_64")]
const IFMA_BITS: u64 = 9_000;

/// Work that can run in any ring. A closure cannot be generic, so this stands in for one.
pub trait RingTask {
    type Output;
    fn run<R: Ring>(self, ring: &R) -> Self::Output;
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
        _ => with_long_ring(n, task),
    }
}

fn with_long_ring<T: RingTask>(n: &BigUint, task: T) -> T::Output {
    #[cfg(target_arch = "x86_64")]
    {
        macro_rules! first_that_fits {
            ($unit:ident: $($ring:ty),*) => {$(
                if let Some(ring) = <$ring>::new($unit, n) {
                    return task.run(&ring);
                }
            )*};
        }
        if let Some(unit) = vector_units().ifma.filter(|_| n.bits() <= IFMA_BITS) {
            first_that_fits!(
                unit: Long<_, [LimbBlock; 2]>,
                Long<_, [LimbBlock; 3]>,
                Long<_, [LimbBlock; 4]>,
                Long<_, [LimbBlock; 6]>,
                Long<_, [LimbBlock; 8]>,
                Long<_, Vec<LimbBlock>>
            );
        }
        if let Some(unit) = vector_units().avx2 {
            if n.bits() <= FOLDED_BITS {
                first_that_fits!(unit: Folded<_, 48>, Folded<_, 80>);
            }
            return task.run(&Wrapped::new(unit, n));
        }
    }
    if n.bits() <= PORTABLE_BITS {
        task.run(&Portable::new(n))
    } else {
        task.run(&Wrapped::new(NATIVE, n))
    }
}

/// Like [`with_ring`], for a task that can use several independent residues at once.
pub fn with_lanes<T: RingTask>(n: &BigUint, task: T) -> T::Output {
    #[cfg(target_arch = "x86_64")]
    match (vector_units().ifma, vector_units().avx2) {
        (Some(unit), _) => return in_lanes(unit, n, task),
        (None, Some(unit)) => return in_lanes(unit, n, task),
        (None, None) => {}
    }
    with_ring(n, task)
}

#[cfg(target_arch = "x86_64")]
fn in_lanes<S: Simd, T: RingTask>(unit: S, n: &BigUint, task: T) -> T::Output {
    match S::limbs_for(n) {
        ..=3 => task.run(&Lanes::<_, 3>::new(unit, n)),
        4 | 5 => task.run(&Lanes::<_, 5>::new(unit, n)),
        6 | 7 => task.run(&Lanes::<_, 7>::new(unit, n)),
        8..=10 => task.run(&Lanes::<_, 10>::new(unit, n)),
        _ => with_ring(n, task),
    }
}
