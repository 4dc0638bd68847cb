//! [`Simd`] and [`Floats`] on AVX2 and FMA.
//!
//! There is no wide integer product here, but two fused multiply-adds give one exactly: the first
//! rounds a·b to its high limb, and the second gives what the rounding lost (Emmart, Zheng and
//! Weems, ARITH 2018). Limbs are short enough for the usual rounding to nearest.
#![allow(unsafe_code)]

use super::float::Floats;
use super::lanes::Simd;
use std::arch::x86_64::*;

const WIDTH: u32 = 49;
/// A factor is its limb times this.
const SCALE: f64 = 1.0 / (1u64 << 38) as f64;
/// From here to twice this, the last place of a float is one unit of a factor.
const FACTORS: f64 = (1u64 << 52) as f64 * SCALE;
/// Near these, it is one unit of a product's low limb and of its high limb.
const LOW: f64 = 1.5 * FACTORS * SCALE;
const HIGH: f64 = LOW * (1u64 << WIDTH) as f64;
// The width and the scale make the two offsets cancel in a limb that gets one half of each kind.
const _: () = assert!((-LOW).to_bits().wrapping_add(HIGH.to_bits()) == 0);

/// Proof that this CPU has AVX2 and FMA: only [`Avx2::detect`] makes one.
#[derive(Clone, Copy)]
pub struct Avx2(());

impl Avx2 {
    pub fn detect() -> Option<Self> {
        (is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma")).then_some(Self(()))
    }
}

macro_rules! instructions {
    ($(fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty = $call:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: $type),*) -> $result {
            // SAFETY: `self` proves that the CPU has the instructions, which touch no memory.
            // A transmute is between types of 32 bytes for which every bit pattern is valid.
            unsafe { $call }
        }
    )*};
}

impl Simd for Avx2 {
    type Vector = __m256i;
    type Words = [u64; 4];
    const WIDTH: u32 = WIDTH;
    const LONG_LATENCY: bool = true;

    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        Floats::enter(self, work)
    }

    instructions! {
        fn load(lanes: &[u64; 4]) -> __m256i = std::mem::transmute(*lanes);
        fn store(v: __m256i) -> [u64; 4] = std::mem::transmute(v);
        fn splat(value: u64) -> __m256i = _mm256_set1_epi64x(value as i64);
        fn add(a: __m256i, b: __m256i) -> __m256i = _mm256_add_epi64(a, b);
        fn sub(a: __m256i, b: __m256i) -> __m256i = _mm256_sub_epi64(a, b);
        fn and(a: __m256i, b: __m256i) -> __m256i = _mm256_and_si256(a, b);
        fn carry(v: __m256i) -> __m256i = {
            // AVX2 cannot shift signed 64-bit lanes, so an offset makes them positive first.
            let positive = _mm256_add_epi64(v, _mm256_set1_epi64x(1 << 62));
            _mm256_sub_epi64(_mm256_srli_epi64::<49>(positive), _mm256_set1_epi64x(1 << 13))
        };
        fn factor(v: __m256i) -> __m256i = {
            let limb = _mm256_and_si256(v, _mm256_set1_epi64x(Self::MASK as i64));
            let offset = _mm256_set1_pd(FACTORS);
            let shifted = _mm256_or_pd(_mm256_castsi256_pd(limb), offset);
            _mm256_castpd_si256(_mm256_sub_pd(shifted, offset))
        };
        fn mul_low(sum: __m256i, a: __m256i, b: __m256i) -> __m256i = {
            let (a, b) = (_mm256_castsi256_pd(a), _mm256_castsi256_pd(b));
            // `mul_high` forms the same product, and the compiler computes it only once.
            let high = _mm256_fmadd_pd(a, b, _mm256_set1_pd(HIGH));
            let low = _mm256_fnmadd_pd(a, b, _mm256_sub_pd(high, _mm256_set1_pd(HIGH + LOW)));
            let sum = _mm256_add_epi64(sum, _mm256_castpd_si256(low));
            _mm256_sub_epi64(sum, _mm256_set1_epi64x((-LOW).to_bits() as i64))
        };
        fn mul_high(sum: __m256i, a: __m256i, b: __m256i) -> __m256i = {
            let (a, b) = (_mm256_castsi256_pd(a), _mm256_castsi256_pd(b));
            let high = _mm256_fmadd_pd(a, b, _mm256_set1_pd(HIGH));
            let sum = _mm256_add_epi64(sum, _mm256_castpd_si256(high));
            _mm256_sub_epi64(sum, _mm256_set1_epi64x(HIGH.to_bits() as i64))
        };
    }
}

impl Floats for Avx2 {
    type Vector = __m256d;
    const FUSED: bool = true;

    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,fma")]
        fn enabled<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: `self` proves that the CPU has both features.
        unsafe { enabled(work) }
    }

    instructions! {
        fn load(lanes: &[f64; 4]) -> __m256d = std::mem::transmute(*lanes);
        fn store(v: __m256d) -> [f64; 4] = std::mem::transmute(v);
        fn splat(value: f64) -> __m256d = _mm256_set1_pd(value);
        fn add(a: __m256d, b: __m256d) -> __m256d = _mm256_add_pd(a, b);
        fn sub(a: __m256d, b: __m256d) -> __m256d = _mm256_sub_pd(a, b);
        fn mul(a: __m256d, b: __m256d) -> __m256d = _mm256_mul_pd(a, b);
        fn max(a: __m256d, b: __m256d) -> __m256d = _mm256_max_pd(a, b);
        fn add_product(sum: __m256d, a: __m256d, b: __m256d) -> __m256d =
            _mm256_fmadd_pd(a, b, sum);
        fn sub_product(sum: __m256d, a: __m256d, b: __m256d) -> __m256d =
            _mm256_fnmadd_pd(a, b, sum);
        fn shift_up(low: __m256d, high: __m256d) -> __m256d =
            _mm256_shuffle_pd::<0b0101>(_mm256_permute2f128_pd::<0x21>(low, high), high);
        fn transpose(rows: [__m256d; 4]) -> [__m256d; 4] = {
            let [a, b, c, d] = rows;
            let (even_ab, odd_ab) = (_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b));
            let (even_cd, odd_cd) = (_mm256_unpacklo_pd(c, d), _mm256_unpackhi_pd(c, d));
            [
                _mm256_permute2f128_pd::<0x20>(even_ab, even_cd),
                _mm256_permute2f128_pd::<0x20>(odd_ab, odd_cd),
                _mm256_permute2f128_pd::<0x31>(even_ab, even_cd),
                _mm256_permute2f128_pd::<0x31>(odd_ab, odd_cd),
            ]
        };
    }
}
