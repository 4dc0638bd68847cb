//! Every kernel against `num-bigint`, at the limb boundaries and on carry-heavy values.

use super::fixed::Fixed;
use super::ifma::{Block, Lanes, Long, Model, Simd, passes_self_check};
use super::large::Large;
use super::portable::Portable;
use super::*;
use crate::control::Control;
use crate::random::Random;
use crate::testing::{big, random_bits};
use num_bigint::BigUint;
use num_integer::Integer;
use std::io::Write;

/// All ones, a lone top bit, and random: the extremes for carries.
fn moduli(bits: u64) -> [BigUint; 3] {
    let random = random_bits(&mut Random(bits), bits) | BigUint::ONE;
    [(BigUint::ONE << bits) - 1u32, (BigUint::ONE << (bits - 1)) + 1u32, random]
}

/// `radix_bits` is log₂ R, so that some values are all ones *after* conversion.
fn check<R: Ring>(ring: &R, radix_bits: u64) {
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
        assert!(ring.mul(&x, &y) == expect(&|a, b| a * b), "product {i},{j} mod {n}");
        assert!(ring.square(&x) == expect(&|a, _| a * a), "square {i} mod {n}");
        assert!(ring.add(&x, &y) == expect(&|a, b| a + b), "sum {i},{j} mod {n}");
        assert!(ring.sub(&x, &y) == expect(&|a, b| a + n - b), "difference {i},{j} mod {n}");
        assert_eq!(ring.lane(&x, R::LANES - 1), left[R::LANES - 1]);
    }
}

fn check_fixed<const N: usize>() {
    let full = 64 * N as u64;
    for n in [2, full - 64, full - 63, full - 1, full].into_iter().flat_map(moduli) {
        check(&Fixed::<N>::new(&n), full);
    }
}

fn check_lanes<const N: usize>(simd: impl Simd) {
    let full = 52 * N as u64;
    for n in [2, full - 53, full - 52, full - 51, full - 2, full - 1].into_iter().flat_map(moduli) {
        check(&Lanes::<_, N>::new(simd, &n), full);
    }
}

fn check_vector_kernels(simd: impl Simd) {
    assert!(passes_self_check(simd));
    let boundaries = (1..=90).flat_map(|limbs| [52 * limbs - 1, 52 * limbs, 52 * limbs + 1]);
    for n in boundaries.flat_map(moduli) {
        let radix_bits = (n.bits() + 1).next_multiple_of(52);
        check(&Long::<_, Vec<Block>>::new(simd, &n).unwrap(), radix_bits);
        Long::<_, [Block; 3]>::new(simd, &n).inspect(|ring| check(ring, radix_bits));
        Long::<_, [Block; 8]>::new(simd, &n).inspect(|ring| check(ring, radix_bits));
    }
    check(&Long::<_, Vec<Block>>::new(simd, &moduli(51_999)[0]).unwrap(), 52_000);
    assert!(Long::<_, Vec<Block>>::new(simd, &moduli(52_000)[0]).is_none());
    check_lanes::<3>(simd);
    check_lanes::<5>(simd);
    check_lanes::<7>(simd);
    check_lanes::<10>(simd);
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
        check(&Large::new(&n), 0);
    }
}

#[test]
fn vector_kernels_agree_with_num_bigint_on_the_software_model() {
    check_vector_kernels(Model);
}

#[test]
fn vector_kernels_agree_with_num_bigint_on_this_cpu() {
    #[cfg(target_arch = "x86_64")]
    if let Some(simd) = super::ifma::Avx512::detect() {
        return check_vector_kernels(simd);
    }
    // Written past the test harness, which hides the output of a passing test.
    writeln!(std::io::stderr(), "SKIPPED: this CPU has no AVX-512 IFMA; only the model ran")
        .unwrap();
}

#[test]
fn transform_products_agree_with_num_bigint_or_decline() {
    let mut random = Random(3);
    for bits in
        (1..40).map(|step| step * step * step * 5).chain([64 * 511, 64 * 512, 64 * 767, 660_000])
    {
        let [ones, sparse, a] = moduli(bits);
        let shorter = 1 + random.below(bits as usize) as u64;
        for (x, y) in [
            (&a, &a),
            (&a, &ones),
            (&ones, &ones),
            (&sparse, &ones),
            (&random_bits(&mut random, shorter), &a),
        ] {
            assert_eq!(product::by_transform(x, y), Some(x * y), "{bits} bits");
        }
        // Every digit at its extreme gives the largest rounding errors.
        let extreme = ones / 0xFFFFu32 * 0x7FFFu32;
        assert_eq!(product(&extreme, &extreme), &extreme * &extreme);
    }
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

#[test]
fn lehmer_gives_the_quotients_of_plain_division() {
    let mut random = Random(2);
    for case in 0..600 {
        let mut draw = |most: usize| {
            let bits = 1 + random.below(most) as u64;
            random_bits(&mut random, bits)
        };
        let (common, bound) = (draw(400), if case % 2 == 0 { big(0) } else { draw(600) });
        let a = draw(900) * &common;
        let b = if case % 5 == 0 { &a - &common } else { draw(900) * &common };
        assert_eq!(gcd(&a, &b), a.gcd(&b));
        let (mut plain, mut expected, mut quotients) = ((a.clone(), b.clone()), vec![], vec![]);
        while plain.1 > bound {
            expected.push(&plain.0 / &plain.1);
            plain = (plain.1.clone(), plain.0 % plain.1);
        }
        let last = lehmer::reduce((a, b), &bound, &Control::new(), |q| quotients.push(q));
        assert_eq!((last.unwrap(), quotients), (plain, expected));
    }
}

#[test]
fn leading_digits_are_exact_beside_powers_of_ten() {
    for k in (0..400).chain([5000]) {
        let power = big(10).pow(k);
        for n in [&power - 1u32, &power + 1u32, &power * 7u32, big(3).pow(2 * k), power] {
            let (text, (head, count)) = (n.to_string(), leading_digits(&n, 12));
            assert!(text.starts_with(&head) && head.len() >= text.len().min(12), "{n}");
            assert_eq!(count, text.len() as u64);
        }
    }
}

#[test]
fn jacobi_is_eulers_criterion_modulo_a_prime() {
    let p = (BigUint::ONE << 127u8) - 1u32;
    for bits in 1..200 {
        let a = random_bits(&mut Random(bits), bits);
        assert_eq!(jacobi(&a, &p) == 1, a.modpow(&(&p >> 1u8), &p) == BigUint::ONE);
    }
    assert_eq!(jacobi(&p, &(&p * 3u32)), 0);
}

#[test]
fn a_factor_is_removed_as_often_as_it_divides() {
    for exponent in 0..70 {
        for (factor, rest) in [(2, 1), (3, 1), (5, 7), (255, 2)] {
            let mut n = big(factor).pow(exponent) * rest;
            assert_eq!((remove_factor(&mut n, &big(factor)), n), (exponent.into(), big(rest)));
        }
    }
}
