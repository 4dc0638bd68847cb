//! [`Kernel`] on AVX-512, which has an instruction for each step.
#![allow(unsafe_code)]

use super::{Kernel, lanes};
use std::arch::x86_64::*;
use std::mem::transmute;

/// Proof that this CPU has AVX-512 F and BW, and POPCNT: only [`Avx512::detect`] makes one.
#[derive(Clone, Copy)]
pub struct Avx512(());

impl Avx512 {
    pub fn detect() -> Option<Self> {
        let found = is_x86_feature_detected!("avx512f")
            && is_x86_feature_detected!("avx512bw")
            && is_x86_feature_detected!("popcnt");
        found.then_some(Self(()))
    }
}

impl Kernel for Avx512 {
    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx512f,avx512bw,popcnt")]
        fn enabled<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: `self` proves that the CPU has these features.
        unsafe { enabled(work) }
    }

    #[inline(always)]
    fn top_bits(self, bytes: &[u8; 64]) -> u64 {
        // SAFETY: `self` proves that the CPU has the instruction, and any 64 bytes are a vector.
        unsafe { _mm512_movepi8_mask(transmute::<[u8; 64], __m512i>(*bytes)) }
    }

    #[inline(always)]
    fn equals_either(self, values: &[u16; 32], [first, second]: [&[u16; 32]; 2]) -> u32 {
        // SAFETY: `self` proves that the CPU has the instructions, and any 64 bytes are a vector.
        unsafe {
            let [values, first, second] =
                transmute::<[[u16; 32]; 3], [__m512i; 3]>([*values, *first, *second]);
            _mm512_cmpeq_epi16_mask(values, first) | _mm512_cmpeq_epi16_mask(values, second)
        }
    }

    #[inline(always)]
    fn keep_below(self, values: &[u32; 16], limit: u32, place: u32, kept: &mut [u32; 16]) -> usize {
        let tags = lanes(|k| (place << 16) + ((k as u32) << 16));
        // SAFETY: `self` proves that the CPU has the instructions. Each transmute is between types
        // of one size for which every bit pattern is valid.
        unsafe {
            let [values, tags] = transmute::<[[u32; 16]; 2], [__m512i; 2]>([*values, tags]);
            let below = _mm512_cmplt_epu32_mask(values, _mm512_set1_epi32(limit as i32));
            let tagged = _mm512_add_epi32(values, tags);
            // Packing in a register and then storing is many times quicker on a Zen 4 than the
            // instruction that does both.
            let packed = _mm512_mask_compress_epi32(tagged, below, tagged);
            *kept = transmute::<__m512i, [u32; 16]>(packed);
            below.count_ones() as usize
        }
    }
}
