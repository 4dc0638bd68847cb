use super::*;
use crate::library::arith::{Ring, RingTask, with_ring};
use crate::library::control::Control;
use crate::library::random::Random;
use crate::library::testing::{big, random_bits};
use num_bigint::BigUint;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

fn random_prime(random: &mut Random, bits: u64) -> BigUint {
    next_prime(&random_bits(random, bits), &Control::new()).unwrap()
}

fn powers(factorization: &Factorization) -> Vec<(BigUint, u64)> {
    factorization.factors().iter().map(|f| (f.value.clone(), f.exponent)).collect()
}

/// Whether n passes each half of the test.
struct Halves;

impl RingTask for Halves {
    type Output = (bool, bool);
    fn run<R: Ring>(self, ring: &R) -> (bool, bool) {
        let poll = &|_, _| Ok(());
        (
            bpsw::strong_base_two(ring, poll).unwrap().is_some(),
            bpsw::strong_lucas(ring, poll).unwrap(),
        )
    }
}

#[test]
fn word_primality_matches_the_sieve_of_eratosthenes() {
    for range in [0..300_000, 1_000_000_000_000..1_000_000_050_000] {
        assert_eq!(
            range.clone().filter(|&n| word::is_prime(n)).collect::<Vec<_>>(),
            table::primes_in(range)
        );
    }
    assert!(word::is_prime(u64::MAX - 58) && !word::is_prime(u64::MAX));
}

#[test]
fn words_are_factored_on_both_sides_of_the_table() {
    let around = |middle: u64| middle - 3000..middle + 3000;
    let edges = [3001, 1 << 14, 2039 * 2039, 1 << 22, 2053 * 2053, 1 << 23, 1 << 40];
    for n in edges.into_iter().flat_map(around).chain([614_889_782_588_491_410, u64::MAX]) {
        let factors = WordPrimes::of(n);
        assert_eq!(factors.iter().map(|&(p, exponent)| p.pow(exponent)).product::<u64>(), n);
        assert!(factors.is_sorted_by(|a, b| a.0 < b.0), "{n}");
        assert!(factors.iter().all(|&(p, exponent)| word::is_prime(p) && exponent > 0), "{n}");
    }
    assert!(WordPrimes::of(0).is_empty());
}

#[test]
fn each_half_of_the_test_has_exactly_its_known_pseudoprimes() {
    let (mut base_two, mut lucas) = (vec![], vec![]);
    for n in (101..26_000u64).step_by(2).filter(|n| n.isqrt().pow(2) != *n) {
        match with_ring(&big(n), Halves) {
            halves if word::is_prime(n) => assert_eq!(halves, (true, true), "{n}"),
            (true, _) => base_two.push(n),
            (_, true) => lucas.push(n),
            _ => {}
        }
    }
    // OEIS A001262 and A217255.
    assert_eq!(base_two, [2047, 3277, 4033, 4681, 8321, 15841]);
    assert_eq!(lucas, [5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199]);
}

#[test]
fn mersenne_numbers_are_judged_rightly_on_one_thread_and_two() {
    for threads in [1, 2] {
        let control = Control::new().with_threads(threads);
        // Every composite 2^p − 1 is a strong pseudoprime to base 2, so the Lucas half decides.
        let passes = |p: &u64| {
            bpsw::test_with_root(&((BigUint::ONE << *p) - 1u32), true, &control).unwrap().0.passed()
        };
        let exponents: Vec<u64> = table::primes_in(0..700).into_iter().filter(passes).collect();
        assert_eq!(exponents, [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607]);
    }
}

#[test]
fn neighbouring_primes_cross_the_word_boundary() {
    let (control, edge) = (&Control::new(), BigUint::ONE << 64u8);
    assert_eq!(next_prime(&(&edge - 59u32), control).unwrap(), &edge + 13u32);
    assert_eq!(previous_prime(&(&edge + 13u32), control).unwrap(), Some(&edge - 59u32));
    assert_eq!(previous_prime(&big(2), control).unwrap(), None);
}

#[test]
fn products_of_random_prime_powers_are_recovered() {
    let mut random = Random(3);
    for case in 0..300 {
        let mut expected: Vec<(BigUint, u64)> = (0..1 + random.below(5))
            .map(|_| {
                let bits = 2 + random.below(if case % 2 == 0 { 16 } else { 36 }) as u64;
                (random_prime(&mut random, bits), 1 + random.below(3) as u64)
            })
            .collect();
        expected.sort();
        expected.dedup_by(|a, b| a.0 == b.0);
        let n = expected.iter().map(|(p, e)| p.pow(*e as u32)).product();
        let found = factor(&n, &Control::new());
        assert!(found.is_complete());
        assert_eq!(powers(&found), expected);
    }
}

#[test]
fn curves_find_a_medium_factor_one_at_a_time_and_eight_at_once() {
    let p = random_prime(&mut Random(7), 42);
    let n = &p * random_prime(&mut Random(8), 200);
    let round = ecm::Round { digits: 13, b1: 1000, curves: 200 };
    assert_eq!(ecm::split(&n, round, &mut 0, &Control::new()).unwrap(), Some(p.clone()));
    assert_eq!(ecm::split_in(&crate::library::arith::modelled_lanes(&n), round, &mut 0), Some(p));
}

#[test]
fn after_a_failed_round_every_kernel_goes_on_from_the_same_curve() {
    let n = random_prime(&mut Random(7), 120) * random_prime(&mut Random(8), 121);
    let round = ecm::Round { digits: 9, b1: 200, curves: 8 };
    let (mut here, mut in_eight_lanes) = (0, 0);
    assert_eq!(ecm::split(&n, round, &mut here, &Control::new()).unwrap(), None);
    assert_eq!(
        ecm::split_in(&crate::library::arith::modelled_lanes(&n), round, &mut in_eight_lanes),
        None
    );
    assert_eq!((here, in_eight_lanes), (9, 9));
}

#[test]
fn hints_split_what_no_search_could_and_wrong_ones_are_harmless() {
    let [p, q] = [9, 10].map(|seed| random_prime(&mut Random(seed), 400 + seed));
    let hints = [big(0), big(1), &p + 2u32, &p * &q * 7u32];
    let found = factor_with_hints(&(p.pow(3) * &q * 9u32), &hints, &Control::new());
    assert_eq!(powers(&found), [(big(3), 2), (p, 3), (q, 1)]);
}

#[test]
fn a_cancelled_search_keeps_its_factors_and_says_it_is_unfinished() {
    let hard = random_prime(&mut Random(11), 180) * random_prime(&mut Random(12), 185);
    let flag = Arc::new(AtomicBool::new(false));
    let control = Control::new().with_cancel_flag(flag.clone()).with_progress(move |progress| {
        flag.fetch_or(
            matches!(progress.stage, crate::library::control::Stage::Curves { digits: 15 }),
            Relaxed,
        );
    });
    let found = factor(&(&hard * 1_000_003u32), &control);
    assert_eq!(powers(&found), [(big(1_000_003), 1), (hard, 1)]);
    assert_eq!(found.factors()[1].primality(), Primality::Composite);
    assert!(!found.is_complete());
}

#[test]
fn square_roots_exist_exactly_for_the_squares() {
    for &p in &primes_up_to(260)[1..] {
        for a in 1..p {
            let root = sqrt_mod_prime(&big(a), &big(p), &Control::new()).unwrap();
            assert_eq!(root.is_some(), (0..p).any(|x| x * x % p == a), "{a} mod {p}");
            assert!(root.is_none() || sqrt::sqrt_mod_small_prime(a, p).pow(2) % p == a);
        }
    }
}
