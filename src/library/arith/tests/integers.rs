//! Products, the Euclidean algorithm and digits, beside their plain twins.

use super::moduli;
use crate::library::arith::*;
use crate::library::control::Control;
use crate::library::random::Random;
use crate::library::testing::{big, random_bits};
use num_bigint::BigUint;
use num_integer::Integer;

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
fn a_transform_gives_differences_of_either_sign() {
    let [ones, _, random] = moduli(5000);
    let transform = transform::Transform::for_bits(10_001);
    let [a, b] = [&ones, &random].map(|n| transform.spectrum(n));
    let mut minus_b = transform.spectrum(&random);
    minus_b.negate();
    let expected = num_bigint::BigInt::from(&ones * &random - &random * &random);
    assert_eq!(transform.sum(&[[&a, &b], [&b, &minus_b]]), Some(expected.clone()));
    assert_eq!(transform.sum(&[[&b, &b], [&a, &minus_b]]), Some(-expected));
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
fn the_half_gcd_gives_back_the_quotients_that_built_a_pair() {
    let mut random = Random(4);
    // Runs of ones, ordinary quotients, and some too long to predict.
    for (rarity, longest) in [(1, 1), (2, 3), (300, 200), (2000, 9000), (1, 70), (1, 15_000)] {
        let common = random_bits(&mut random, 1 + longest);
        let mut pair = (&common * 2u32, common.clone());
        let mut quotients = vec![big(2)];
        let mut halfway = None;
        while pair.0.bits() < 45_000 {
            let bits = if random.below(rarity) == 0 { random.below(longest as usize) } else { 0 };
            let quotient = random_bits(&mut random, 1 + bits as u64);
            pair = (&quotient * &pair.0 + pair.1, pair.0);
            quotients.push(quotient);
            if halfway.is_none() && pair.0.bits() > 17_000 {
                halfway = Some(pair.clone());
            }
        }
        quotients.reverse();
        let control = &Control::new();
        let mut found = Vec::new();
        let last = lehmer::reduce(pair.clone(), &big(0), control, |q| found.push(q)).unwrap();
        assert!(found == quotients && last.0 == common, "quotients of up to {longest} bits");
        let halfway = halfway.unwrap();
        assert!(lehmer::reduce(pair.clone(), &halfway.1, control, |_| {}).unwrap() == halfway);
        let (gcd, cofactor) = lehmer::gcd_with_cofactor(&pair.1, &pair.0, control).unwrap();
        assert!(gcd == common && cofactor < pair.0 && cofactor * &pair.1 % &pair.0 == common);
    }
}

#[test]
fn inverses_agree_with_num_bigint() {
    let mut random = Random(5);
    for bits in 2..300 {
        let n = random_bits(&mut random, bits);
        for a in [big(0), big(1), &n - 1u32, n.clone(), random_bits(&mut random, bits + 9)] {
            assert_eq!(inverse_mod(&a, &n), a.modinv(&n), "1/{a} mod {n}");
        }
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
fn trailing_digits_are_those_of_the_whole_number() {
    for bits in [1, 64, 65, 64 * 64 - 1, 64 * 64, 64 * 64 + 1, 64 * 128, 20_000] {
        // A number of all ones makes the largest sums.
        for n in [random_bits(&mut Random(bits), bits), (BigUint::ONE << bits) - 1u32] {
            let text = format!("{:0>40}", n.to_string());
            for count in 1..=40 {
                assert_eq!(trailing_digits(&n, count), text[text.len() - count..], "{bits} bits");
            }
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

#[test]
fn decimal_conversion_agrees_with_num_bigint() {
    for digits in [1, 3000, 3001, 9001, 11_998, 11_999, 12_001, 24_001, 50_000] {
        let power = big(10).pow(digits);
        for n in [&power - 1u32, &power / 7u32, &power + big(3).pow(digits / 3), power] {
            let text = n.to_string();
            assert!(to_decimal(&n) == text && from_decimal(text.as_bytes()) == n, "{digits}");
        }
    }
}
