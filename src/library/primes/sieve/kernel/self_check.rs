//! Compares a vector kernel with the portable one on a few seeded arrays. A CPU or hypervisor that
//! advertises the instructions and gets them wrong then costs speed, and the sieve still works.

use super::{Kernel, Portable, lanes};
use crate::library::random::Random;

/// A lane that is stuck at one answer escapes each round about half of the time.
const ROUNDS: u64 = 16;

pub fn is_right(kernel: impl Kernel) -> bool {
    (0..ROUNDS).all(|seed| answers(kernel, seed) == answers(Portable, seed))
}

/// What each step of a kernel gives for the arrays of one seed.
#[derive(PartialEq)]
struct Answers {
    top_bits: u64,
    equal_lanes: u32,
    count_kept: usize,
    kept: [u32; 16],
}

fn answers(kernel: impl Kernel, seed: u64) -> Answers {
    let mut random = Random(seed);
    let bytes = std::array::from_fn(|_| random.word() as u8);
    // These have only four different values, so that many lanes are equal.
    let [values, first, second]: [[u16; 32]; 3] =
        std::array::from_fn(|_| std::array::from_fn(|_| random.word() as u16 & 0x8001));
    let positions = std::array::from_fn(|_| random.below(1 << 16) as u32);
    let (limit, place) = (positions[random.below(16)], random.below(1 << 15) as u32);
    kernel.enter(|| {
        let mut kept = [0; 16];
        let count_kept = kernel.keep_below(&positions, limit, place, &mut kept);
        Answers {
            top_bits: kernel.top_bits(&bytes),
            equal_lanes: kernel.equals_either(&values, [&first, &second]),
            count_kept,
            // A kernel may leave anything after the values that it keeps.
            kept: lanes(|k| if k < count_kept { kept[k] } else { 0 }),
        }
    })
}

#[cfg(test)]
mod tests {
    use super::super::{Avx2, Avx512};
    use super::*;

    /// The portable kernel, with one fault.
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Faulty {
        MissesTopBit(u32),
        MissesEqualLane(u32),
        IgnoresSecondArray,
        KeepsTheLimit,
        GivesWrongPlaces,
        CountsTooMany,
    }

    impl Kernel for Faulty {
        fn enter<T>(self, work: impl FnOnce() -> T) -> T {
            work()
        }

        fn top_bits(self, bytes: &[u8; 64]) -> u64 {
            match self {
                Self::MissesTopBit(lane) => Portable.top_bits(bytes) & !(1 << lane),
                _ => Portable.top_bits(bytes),
            }
        }

        fn equals_either(self, values: &[u16; 32], others: [&[u16; 32]; 2]) -> u32 {
            match self {
                Self::MissesEqualLane(lane) => {
                    Portable.equals_either(values, others) & !(1 << lane)
                }
                Self::IgnoresSecondArray => Portable.equals_either(values, [others[0]; 2]),
                _ => Portable.equals_either(values, others),
            }
        }

        fn keep_below(
            self,
            values: &[u32; 16],
            limit: u32,
            place: u32,
            kept: &mut [u32; 16],
        ) -> usize {
            match self {
                Self::KeepsTheLimit => Portable.keep_below(values, limit + 1, place, kept),
                Self::GivesWrongPlaces => Portable.keep_below(values, limit, place + 1, kept),
                Self::CountsTooMany => Portable.keep_below(values, limit, place, kept) + 16,
                _ => Portable.keep_below(values, limit, place, kept),
            }
        }
    }

    #[test]
    fn a_kernel_with_one_fault_is_refused() {
        use Faulty::*;
        let faults =
            [IgnoresSecondArray, KeepsTheLimit, GivesWrongPlaces, CountsTooMany].into_iter();
        for kernel in faults.chain((0..64).map(MissesTopBit)).chain((0..32).map(MissesEqualLane)) {
            assert!(!is_right(kernel), "{kernel:?}");
        }
    }

    #[test]
    fn the_kernels_of_this_processor_are_accepted() {
        assert!(is_right(Portable));
        assert!(Avx2::detect().is_none_or(is_right));
        assert!(Avx512::detect().is_none_or(is_right));
    }
}
