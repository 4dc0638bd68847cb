use super::fibonacci::fibonacci_and_lucas;
use super::*;
use crate::library::arith::gcd;
use crate::library::control::Control;
use crate::library::primes::factor;
use crate::library::testing::big;
use num_bigint::{BigInt, BigUint};

/// The bits of the longest piece that the hints leave of n.
fn longest_piece(n: &BigUint, hints: &[BigUint]) -> u64 {
    let mut pieces = vec![n.clone()];
    for hint in hints {
        let split = |piece: BigUint| {
            let common = gcd(&piece, hint);
            [piece / &common, common]
        };
        pieces = pieces.into_iter().flat_map(split).filter(|piece| piece.bits() > 1).collect();
    }
    pieces.iter().map(BigUint::bits).max().unwrap()
}

#[test]
fn like_powers_split_down_to_their_algebraic_factors() {
    // a, b, k, the sign, and the degree of the largest algebraic factor.
    let cases = [
        (10, 1, 120, -1, 32),
        (7, 4, 105, 1, 48),
        (11, 6, 97, -1, 96),
        // Aurifeuille's factors halve the degree.
        (2, 1, 302, 1, 150),
        (2, 1, 604, -1, 150),
        (3, 1, 159, 1, 52),
        (5, 1, 115, -1, 44),
        (6, 1, 78, 1, 24),
        (7, 1, 77, 1, 30),
        (10, 1, 70, 1, 24),
        (12, 1, 69, 1, 22),
        (13, 1, 91, -1, 36),
        (3, 2, 114, 1, 36),
        (7, 3, 105, -1, 24),
        (20, 9, 85, -1, 32),
        (47, 1, 47, 1, 23),
    ];
    for (a, b, k, sign, degree) in cases {
        let [x, y] = [BigInt::from(a).pow(k), BigInt::from(b).pow(k) * sign];
        let longest = longest_piece((&x + &y as &BigInt).magnitude(), &sum_hints(&x, &y));
        let expected = f64::from(degree) * f64::from(a).log2();
        assert!((longest as f64) < expected + 8.0, "{a}, {b}, {k}: {longest} bits");
    }
}

#[test]
fn a_coefficient_may_hide_the_powers() {
    let x = BigInt::from(10u64.pow(19) + 51).pow(4);
    for (left, right) in [(&x * 4, BigInt::from(1)), (&x * 7, BigInt::from(7 * 4 * 81))] {
        let n: BigInt = &left + &right;
        assert!(longest_piece(n.magnitude(), &sum_hints(&left, &right)) < 132);
    }
}

#[test]
fn fibonacci_and_lucas_numbers_split_by_their_index() {
    for (k, sequence, degree) in [(420, 0, 96), (505, 0, 400), (505, 1, 200), (396, 1, 240)] {
        let n = &fibonacci_and_lucas(k)[sequence];
        assert!(longest_piece(n, &fibonacci_hints(k)) <= degree * 7 / 10 + 2, "{k}");
    }
}

#[test]
fn forms_are_recognised_from_the_value() {
    let [f, lucas] = fibonacci_and_lucas(505);
    let cases = [
        ((big(10).pow(120) - 1u32) / 9u32, 108),
        ((big(2).pow(302) + 1u32) / 5u32, 152),
        ((big(3).pow(159) + 1u32) / 28u32, 86),
        (big(123_456_789).pow(12) - 1u32, 108),
        (big(10).pow(100) + big(10).pow(50) + 1u32, 134),
        (lucas / 11u32, 142),
        (f + 1u32, 177),
    ];
    for (n, bits) in cases {
        assert!(longest_piece(&n, &value_hints(&n)) <= bits, "{n}");
    }
}

#[test]
fn fermat_finds_factors_up_to_its_reach() {
    let middle = big(10).pow(40);
    for steps in [0u64, 1, 63, 64, 127, 5000] {
        let gap = (&middle * 2u32 * steps).sqrt() | BigUint::ONE;
        let n = (&middle - &gap) * (&middle + &gap);
        assert_eq!(fermat::close_factor(&n, steps + 1), Some(&middle - gap));
    }
}

#[test]
fn structured_numbers_are_factored_from_their_value() {
    let cases = [
        (
            big(2).pow(302) + 1u32,
            "5 4373689270176379261201 130530323901899210670077 \
             2854495385411919762116496381035264358442074113",
        ),
        (
            big(10).pow(120) - 1u32,
            "3 7 11 13 31 37 41 61 73 101 137 211 241 271 2161 3541 9091 9901 27961 1676321 \
             2906161 4188901 39526741 99990001 5964848081 100009999999899989999000000010001",
        ),
        (
            big(2).pow(512) + big(2).pow(256) * 66234u32 + 19_583_289u32,
            "115792089237316195423570985008687907853269984665640564039457584007913129640233 \
             115792089237316195423570985008687907853269984665640564039457584007913129705873",
        ),
    ];
    for (n, expected) in cases {
        let found = factor(&n, &Control::new());
        let primes = Vec::from_iter(found.factors().iter().map(|f| f.value().to_string()));
        assert_eq!(primes.join(" "), expected);
    }
}
