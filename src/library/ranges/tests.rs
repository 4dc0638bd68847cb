use super::*;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::primes::{Factorization, factor};
use crate::library::squares::{Counting, TwoSquares, least};
use crate::library::testing::big;
use num_bigint::BigUint;
use num_integer::Integer;
use std::time::Duration;

const COUNTINGS: [Counting; 3] = [Counting::Unordered, Counting::Positive, Counting::Signed];

fn powers(factors: &Factorization) -> Vec<(BigUint, u64)> {
    factors.factors().iter().map(|factor| (factor.value.clone(), factor.exponent)).collect()
}

#[test]
fn every_count_is_that_of_the_lattice_points() {
    const RADIUS: i64 = 190;
    let mut counts = vec![[[0u64; 3]; 2]; (RADIUS * RADIUS + 1) as usize];
    for x in -RADIUS..=RADIUS {
        for y in -RADIUS..=RADIUS {
            let Some([all, primitive]) = counts.get_mut((x * x + y * y) as usize) else { continue };
            for (place, counted) in
                [0 <= x && x <= y, 1 <= x && x <= y, true].into_iter().enumerate()
            {
                all[place] += u64::from(counted);
                primitive[place] += u64::from(counted && x.gcd(&y) == 1);
            }
        }
    }
    let sieved: Vec<_> = ways_in(0..=(RADIUS * RADIUS) as u64).collect();
    assert_eq!(sieved.len(), counts.len());
    for (ways, [all, primitive]) in sieved.into_iter().zip(counts) {
        assert_eq!(COUNTINGS.map(|counting| ways.count(counting)), all, "{}", ways.n());
        assert_eq!(COUNTINGS.map(|counting| ways.primitive_count(counting)), primitive);
        if ways.n() < 1500 {
            let squares = TwoSquares::new(&big(ways.n()), &Control::new()).unwrap();
            assert_eq!(COUNTINGS.map(|counting| squares.count_as(counting)), all.map(big));
            assert_eq!(
                COUNTINGS.map(|counting| squares.primitive_count_as(counting)),
                primitive.map(big)
            );
            assert_eq!(squares.positive_representations().count() as u64, all[1]);
        }
    }
}

#[test]
fn short_long_and_high_ranges_agree_with_factoring_each_number() {
    let control = Control::new();
    let square = 1_000_003 * 1_000_003;
    let ranges = [
        0..=0,
        0..=3,
        1..=600,
        8..=9,
        square - 3..=square + 3,
        square - 2100..=square,
        u64::MAX - 60..=u64::MAX,
        3u64.pow(40)..=3u64.pow(40) + 1,
    ];
    for range in ranges {
        assert!(factors_in(range.clone()).map(|found| found.n()).eq(range.clone()));
        for (found, ways) in factors_in(range.clone()).zip(ways_in(range)) {
            let expected = factor(&big(found.n()), &control);
            assert_eq!(powers(&found.to_factorization()), powers(&expected));
            assert_eq!(found.is_prime(), powers(&expected) == [(big(found.n()), 1)]);
            assert_eq!(found.ways(), ways);
            let squares = TwoSquares::from_factorization(&expected, &control).unwrap();
            assert_eq!(big(ways.count(Counting::Unordered)), squares.count());
        }
    }
}

#[test]
fn a_range_crosses_the_end_of_the_words_and_can_be_stopped() {
    let top = big(u64::MAX);
    let numbers = |first: BigUint, last: BigUint, control: &Control| -> Vec<_> {
        factor_range(first..=last, control).map(|found| found.n().clone()).collect()
    };
    let control = Control::new();
    assert_eq!(
        numbers(&top - 1u32, &top + 1u32, &control),
        [&top - 1u32, top.clone(), &top + 1u32]
    );
    assert_eq!(numbers(&top + 5u32, &top + 5u32, &control), [&top + 5u32]);
    assert_eq!(numbers(big(5), big(4), &control), []);
    assert_eq!(
        numbers(big(1), top, &control.with_cancel_flag(std::sync::Arc::new(true.into()))),
        []
    );
}

#[test]
fn the_least_number_with_some_ways_is_the_first_that_the_sieve_meets() {
    let all: Vec<_> = ways_in(0..=210_000).collect();
    for (counting, positive) in [(Counting::Unordered, false), (Counting::Positive, true)] {
        for wanted in 0..=16 {
            let found = least(&big(wanted), positive).unwrap();
            match all.iter().find(|ways| ways.count(counting) == wanted) {
                Some(first) => assert_eq!(*found.n(), big(first.n())),
                None => assert!(*found.n() > big(210_000)),
            }
        }
    }
}

#[test]
fn the_next_and_previous_numbers_with_enough_ways_are_found() {
    let control = Control::new();
    let next = |n: BigUint, ways: u64| next_with_ways(&n, &big(ways), &control).unwrap();
    assert_eq!([0, 1, 2, 4].map(|ways| next(big(1105), ways)), [1106, 1108, 1125, 1625].map(big));
    let previous = |n: u64| previous_sum(&big(n), &control).unwrap();
    assert_eq!([0, 1, 1009].map(previous), [None, Some(big(0)), Some(big(1000))]);
    assert_eq!(next(big(u64::MAX), 1), big(1) << 64u8);
    let rare = least(&big(128), false).unwrap().n().clone();
    assert_eq!(next(&rare - 1_000_000_000u32, 128), rare);
    let hurried = Control::new().with_timeout(Duration::ZERO);
    assert_eq!(next_with_ways(&big(10).pow(90), &big(1 << 30), &hurried), Err(Error::Stopped));
}
