//! [`Ifma`] on the real instructions.
#![allow(unsafe_code)]

use super::unit::{Ifma, WIDTH};
use crate::library::arith::lanes::Simd;
use std::arch::x86_64::*;

/// Proof that this CPU has AVX-512 F and IFMA: only [`Avx512::detect`] makes one.
#[derive(Clone, Copy)]
pub struct Avx512(());

impl Avx512 {
    pub fn detect() -> Option<Self> {
        (is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512ifma"))
            .then_some(Self(()))
    }
}

macro_rules! instructions {
    ($(fn $name:ident($($argument:ident: $type:ty),*) = $call:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: $type),*) -> __m512i {
            // SAFETY: `self` proves that the CPU has the instruction, which touches no memory.
            unsafe { $call }
        }
    )*};
}

impl Simd for Avx512 {
    type Vector = __m512i;
    type Words = [u64; 8];
    const WIDTH: u32 = WIDTH;

    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx512f,avx512ifma")]
        fn enabled<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: `self` proves that the CPU has both features.
        unsafe { enabled(work) }
    }

    #[inline(always)]
    fn load(self, lanes: &[u64; 8]) -> __m512i {
        // SAFETY: both types are 64 bytes, and every bit pattern is valid for each.
        unsafe { std::mem::transmute(*lanes) }
    }

    #[inline(always)]
    fn store(self, v: __m512i) -> [u64; 8] {
        // SAFETY: both types are 64 bytes, and every bit pattern is valid for each.
        unsafe { std::mem::transmute(v) }
    }

    instructions! {
        fn splat(value: u64) = _mm512_set1_epi64(value as i64);
        fn add(a: __m512i, b: __m512i) = _mm512_add_epi64(a, b);
        fn sub(a: __m512i, b: __m512i) = _mm512_sub_epi64(a, b);
        fn and(a: __m512i, b: __m512i) = _mm512_and_si512(a, b);
        fn carry(v: __m512i) = _mm512_srai_epi64::<52>(v);
        fn mul_low(sum: __m512i, a: __m512i, b: __m512i) = _mm512_madd52lo_epu64(sum, a, b);
        fn mul_high(sum: __m512i, a: __m512i, b: __m512i) = _mm512_madd52hi_epu64(sum, a, b);
    }
}

impl Ifma for Avx512 {
    #[inline(always)]
    fn is_zero(self, v: __m512i) -> bool {
        // SAFETY: `self` proves that the CPU has the instruction, which touches no memory.
        unsafe { _mm512_test_epi64_mask(v, v) == 0 }
    }

    instructions! {
        fn or(a: __m512i, b: __m512i) = _mm512_or_si512(a, b);
        fn shift_up(low: __m512i, high: __m512i) = _mm512_alignr_epi64::<7>(high, low);
        fn shift_down(low: __m512i, high: __m512i) = _mm512_alignr_epi64::<1>(high, low);
    }
}
