//! Every kernel against `num-bigint`, at the limb boundaries and on carry-heavy values.

use super::moduli;
use crate::library::arith::fixed::Fixed;
use crate::library::arith::ifma::{Ifma, LimbBlock, Long, Model};
use crate::library::arith::lanes::{Lanes, Simd};
use crate::library::arith::portable::Portable;
use crate::library::arith::{Ring, self_check, word};
use crate::library::random::Random;
use crate::library::testing::{big, random_bits};
use num_bigint::BigUint;
use std::io::Write;

/// `radix_bits` is log₂ R, so that some values are all ones *after* conversion.
pub fn check<R: Ring>(ring: &R, radix_bits: u64) {
    let n = ring.modulus();
    let unscale = ((n + 1u32) >> 1u8).modpow(&big(radix_bits), n);
    let ones = (BigUint::ONE << (n.bits() - 1)) - 1u32;
    let random = random_bits(&mut Random(7), n.bits()) % n;
    let values = [big(0), big(1), n - 1u32, (n - 1u32) * &unscale % n, ones * &unscale % n, random];
    let rotated = |by: usize| -> Vec<BigUint> {
        values.iter().cycle().skip(by).take(R::LANES).cloned().collect()
    };
    for (i, j) in (0..values.len()).flat_map(|i| (0..=i).map(move |j| (i, j))) {
        let (left, right) = (rotated(i), rotated(j));
        let expect = |f: &dyn Fn(&BigUint, &BigUint) -> BigUint| {
            ring.pack(&left.iter().zip(&right).map(|(a, b)| f(a, b)).collect::<Vec<_>>())
        };
        let (x, y) = (ring.pack(&left), ring.pack(&right));
        assert!(ring.equal(&ring.mul(&x, &y), &expect(&|a, b| a * b)), "product {i},{j} mod {n}");
        assert!(ring.equal(&ring.square(&x), &expect(&|a, _| a * a)), "square {i} mod {n}");
        let [square, product] = ring.square_and_mul(&x, &y);
        assert!(ring.equal(&square, &expect(&|a, _| a * a)), "shared square {i} mod {n}");
        assert!(ring.equal(&product, &expect(&|a, b| a * b)), "shared product {i},{j} mod {n}");
        assert!(ring.equal(&ring.add(&x, &y), &expect(&|a, b| a + b)), "sum {i},{j} mod {n}");
        assert!(
            ring.equal(&ring.sub(&x, &y), &expect(&|a, b| a + n - b)),
            "difference {i},{j} mod {n}"
        );
        assert_eq!(ring.equal(&x, &y), left == right, "comparison {i},{j} mod {n}");
        assert_eq!(ring.lane(&x, R::LANES - 1), left[R::LANES - 1]);
    }
}

fn check_fixed<const N: usize>() {
    let full = 64 * N as u64;
    for n in [2, full - 64, full - 63, full - 1, full].into_iter().flat_map(moduli) {
        check(&Fixed::<N>::new(&n), full);
    }
}

fn check_lanes<S: Simd, const N: usize>(simd: S) {
    let full = u64::from(S::WIDTH) * N as u64;
    let shorter = full - u64::from(S::WIDTH);
    for n in [2, shorter - 1, shorter, shorter + 1, full - 2, full - 1].into_iter().flat_map(moduli)
    {
        check(&Lanes::<_, N>::new(simd, &n), full);
    }
}

fn check_all_lanes(simd: impl Simd) {
    check_lanes::<_, 3>(simd);
    check_lanes::<_, 5>(simd);
    check_lanes::<_, 7>(simd);
    check_lanes::<_, 10>(simd);
}

fn check_vector_kernels(simd: impl Ifma) {
    assert!(self_check::ifma_is_right(simd));
    let boundaries = (1..=90).flat_map(|limbs| [52 * limbs - 1, 52 * limbs, 52 * limbs + 1]);
    for n in boundaries.flat_map(moduli) {
        let radix_bits = (n.bits() + 1).next_multiple_of(52);
        check(&Long::<_, Vec<LimbBlock>>::new(simd, &n).unwrap(), radix_bits);
        Long::<_, [LimbBlock; 3]>::new(simd, &n).inspect(|ring| check(ring, radix_bits));
        Long::<_, [LimbBlock; 8]>::new(simd, &n).inspect(|ring| check(ring, radix_bits));
    }
    check(&Long::<_, Vec<LimbBlock>>::new(simd, &moduli(51_999)[0]).unwrap(), 52_000);
    assert!(Long::<_, Vec<LimbBlock>>::new(simd, &moduli(52_000)[0]).is_none());
    check_all_lanes(simd);
}

#[test]
fn fixed_kernels_agree_with_num_bigint() {
    check_fixed::<2>();
    check_fixed::<3>();
    check_fixed::<4>();
    check_fixed::<5>();
    check_fixed::<6>();
    check_fixed::<8>();
}

#[test]
fn portable_kernels_agree_with_num_bigint() {
    // Limbs narrow from 61 bits to 58 as the columns lengthen, after 15, 63 and 255 of them.
    let limbs = (1..=16)
        .map(|count| 61 * count)
        .chain((15..=64).map(|count| 60 * count))
        .chain([64, 65, 255].map(|count| 59 * count));
    for n in limbs.flat_map(|bits| [bits - 1, bits, bits + 1]).flat_map(moduli) {
        let ring = Portable::new(&n);
        check(&ring, ring.radix_bits() as u64);
    }
}

#[test]
fn vector_kernels_agree_with_num_bigint_on_the_software_model() {
    check_vector_kernels(Model);
}

#[test]
fn vector_kernels_agree_with_num_bigint_on_this_cpu() {
    #[cfg(target_arch = "x86_64")]
    if let Some(simd) = crate::library::arith::ifma::Avx512::detect() {
        return check_vector_kernels(simd);
    }
    // Written past the test harness, which hides the output of a passing test.
    writeln!(std::io::stderr(), "SKIPPED: this CPU has no AVX-512 IFMA; only the model ran")
        .unwrap();
}

#[test]
fn avx2_lanes_agree_with_num_bigint_on_this_cpu() {
    #[cfg(target_arch = "x86_64")]
    if let Some(simd) = crate::library::arith::avx2::Avx2::detect() {
        assert!(self_check::fma_is_right(simd));
        return check_all_lanes(simd);
    }
    writeln!(std::io::stderr(), "SKIPPED: this CPU has no AVX2 and FMA").unwrap();
}

#[test]
fn powers_agree_with_modpow() {
    let [_, _, n] = moduli(700);
    let (ring, exponent) = (Portable::new(&n), random_bits(&mut Random(1), 300));
    for base in [1, 2, 3, 11, 64] {
        let expected = ring.element(big(base).modpow(&exponent, &n));
        assert_eq!(ring.pow_small(base, &exponent, &|_, _| Ok(())).unwrap(), expected);
        assert_eq!(ring.pow(&ring.element(base), &exponent, &|_, _| Ok(())).unwrap(), expected);
    }
}

#[test]
fn word_arithmetic_holds_up_to_the_largest_modulus() {
    for n in [3, 829, (1 << 63) + 1, u64::MAX] {
        let ring = word::Modulus::new(n);
        let (a, b) = (ring.element(n - 1), ring.element(n - 2));
        let results = [ring.mul(a, b), ring.add(a, b), ring.sub(b, a)];
        assert_eq!(results.map(|x| ring.value(x)), [2, n - 3, n - 1]);
    }
}
