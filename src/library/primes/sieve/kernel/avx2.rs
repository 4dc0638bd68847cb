//! [`Kernel`] on AVX2, which takes each array in two halves.
#![allow(unsafe_code)]

use super::{Aligned, Kernel, lanes};
use std::arch::x86_64::*;
use std::mem::transmute;

/// For each set of eight lanes, the shuffle that brings those lanes to the front.
static PACKINGS: Aligned<[[u32; 8]; 256]> = {
    let mut packings = [[0; 8]; 256];
    let mut set = 0;
    while set < 256 {
        let (mut left, mut place) = (set, 0);
        while left != 0 {
            packings[set][place] = left.trailing_zeros();
            (left, place) = (left & (left - 1), place + 1);
        }
        set += 1;
    }
    Aligned(packings)
};

/// Proof that this CPU has AVX2 and POPCNT: only [`Avx2::detect`] makes one.
#[derive(Clone, Copy)]
pub struct Avx2(());

impl Avx2 {
    pub fn detect() -> Option<Self> {
        (is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt")).then_some(Self(()))
    }
}

impl Kernel for Avx2 {
    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,popcnt")]
        fn enabled<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: `self` proves that the CPU has both features.
        unsafe { enabled(work) }
    }

    #[inline(always)]
    fn top_bits(self, bytes: &[u8; 64]) -> u64 {
        // SAFETY: `self` proves that the CPU has the instruction, and any 64 bytes are two vectors.
        unsafe {
            let [low, high] = transmute::<[u8; 64], [__m256i; 2]>(*bytes);
            u64::from(_mm256_movemask_epi8(high) as u32) << 32
                | u64::from(_mm256_movemask_epi8(low) as u32)
        }
    }

    #[inline(always)]
    fn equals_either(self, values: &[u16; 32], [first, second]: [&[u16; 32]; 2]) -> u32 {
        // SAFETY: `self` proves that the CPU has the instructions, and any 64 bytes are two vectors.
        unsafe {
            let [mut equal, first, second] =
                transmute::<[[u16; 32]; 3], [[__m256i; 2]; 3]>([*values, *first, *second]);
            for half in 0..2 {
                equal[half] = _mm256_or_si256(
                    _mm256_cmpeq_epi16(equal[half], first[half]),
                    _mm256_cmpeq_epi16(equal[half], second[half]),
                );
            }
            // Narrowing to bytes exchanges the two middle quarters, so they are put back.
            let bytes = _mm256_packs_epi16(equal[0], equal[1]);
            _mm256_movemask_epi8(_mm256_permute4x64_epi64::<0b11_01_10_00>(bytes)) as u32
        }
    }

    #[inline(always)]
    fn keep_below(self, values: &[u32; 16], limit: u32, place: u32, kept: &mut [u32; 16]) -> usize {
        let tags = lanes(|k| (place << 16) + ((k as u32) << 16));
        // SAFETY: `self` proves that the CPU has the instructions. Each transmute is between types
        // of one size for which every bit pattern is valid.
        unsafe {
            let [values, tags] = transmute::<[[u32; 16]; 2], [[__m256i; 2]; 2]>([*values, tags]);
            let mut count = 0;
            for half in 0..2 {
                let below = _mm256_cmpgt_epi32(_mm256_set1_epi32(limit as i32), values[half]);
                let set = _mm256_movemask_ps(_mm256_castsi256_ps(below)) as usize;
                let packed = _mm256_permutevar8x32_epi32(
                    _mm256_add_epi32(values[half], tags[half]),
                    transmute::<[u32; 8], __m256i>(PACKINGS.0[set]),
                );
                kept[count..count + 8].copy_from_slice(&transmute::<__m256i, [u32; 8]>(packed));
                count += set.count_ones() as usize;
            }
            count
        }
    }
}
