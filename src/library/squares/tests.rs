use super::*;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::paper::Run;
use crate::library::primes::{factor, factor_with_hints, next_prime, primes_up_to};
use crate::library::testing::{big, bigs, seeded};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use proptest::prelude::*;
use std::time::Duration;

fn brute_force(n: u64, d: u64) -> Vec<Representation> {
    let solution = |x: u64| {
        let y = ((n - x * x) / d).isqrt();
        (x * x + d * y * y == n).then(|| Representation {
            x: big(x),
            y: big(y),
            primitive: x.gcd(&y) == 1,
        })
    };
    (0..=n.isqrt()).filter_map(solution).collect()
}

fn check_representations(n: u64) {
    let control = Control::new();
    let mut expected = brute_force(n, 1);
    expected.retain(|found| found.x <= found.y);
    let squares = TwoSquares::new(&big(n), &control).unwrap();
    assert_eq!(squares.sorted(&control).unwrap(), expected, "{n}");
    assert_eq!(
        (squares.count(), squares.obstruction().is_some()),
        (expected.len().into(), expected.is_empty())
    );
    expected.retain(|found| found.primitive);
    assert_eq!(squares.sorted_primitive(&control).unwrap(), expected, "{n}");
    assert_eq!(squares.primitive_count(), expected.len().into());
}

fn product_of_split_primes(count: usize) -> BigUint {
    primes_up_to(10_000).iter().filter(|&&p| p % 4 == 1).take(count).map(|&p| big(p)).product()
}

#[test]
fn small_representations_match_brute_force() {
    (0..6000).for_each(check_representations);
}

#[test]
fn small_roots_match_brute_force_and_each_pair_gives_a_primitive_representation() {
    let control = Control::new();
    for n in 0..2500u64 {
        let expected: Vec<_> = (0..n).filter(|a| (a * a + 1) % n == 0).map(big).collect();
        let roots = Roots::new(&big(n), &control).unwrap();
        assert_eq!(roots.sorted(&control).unwrap(), expected, "{n}");
        assert_eq!(roots.obstruction().is_some(), expected.is_empty());
        assert!((0..expected.len() as i64).filter_map(|k| roots.nth(k)).eq(roots.iter()));
        assert_eq!(roots.nth(-1), roots.iter().last());
        let mut found: Vec<_> =
            expected.iter().map(|a| brillhart(&big(n), a, &control).unwrap()).collect();
        for (a, pair) in expected.iter().zip(&found) {
            assert_eq!(
                Run::new(&big(n), a, &control).unwrap().palindrome().unwrap().middle_remainders(),
                *pair
            );
        }
        found.sort();
        found.dedup();
        let primitive =
            TwoSquares::new(&big(n), &control).unwrap().sorted_primitive(&control).unwrap();
        assert!(primitive.into_iter().map(|r| (r.x, r.y)).eq(found), "{n}");
    }
}

#[test]
fn every_representation_comes_from_its_origin() {
    let control = Control::new();
    for n in 1..3000 {
        let survey = Survey::new(&factor(&big(n), &control), &control).unwrap();
        assert_eq!(survey.root(0).is_some(), !survey.representations.is_empty());
        for found in &survey.representations {
            let Origin { scale, m, a } = Origin::of(found, &control).unwrap();
            let (x, y) = brillhart(&m, &a, &control).unwrap();
            assert_eq!((&(x * &scale), &(y * &scale)), (&found.x, &found.y));
            assert_eq!(survey.position(&a).is_some() && m == survey.base, scale == survey.scale);
        }
    }
}

#[test]
fn brillhart_refuses_what_is_no_root() {
    assert!(matches!(brillhart(&big(829), &big(100), &Control::new()), Err(Error::Domain(_))));
    assert!(matches!(brillhart(&big(0), &big(0), &Control::new()), Err(Error::Domain(_))));
}

#[test]
fn the_reason_names_a_prime_or_the_odd_part() {
    let reason = |n| TwoSquares::new(&big(n), &Control::new()).unwrap().obstruction().cloned();
    assert_eq!(
        [21, 7, 45].map(reason),
        [Some(Obstruction::Prime(big(3))), Some(Obstruction::OddPart), None]
    );
}

#[test]
fn two_hundred_primes_are_counted_and_sampled_but_not_sorted() {
    let (n, control) = (product_of_split_primes(200), Control::new());
    let (squares, roots) =
        (TwoSquares::new(&n, &control).unwrap(), Roots::new(&n, &control).unwrap());
    assert_eq!((squares.count(), roots.count()), (big(1) << 199u8, big(1) << 200u8));
    assert_eq!(
        (squares.sorted(&control), roots.sorted(&control)),
        (Err(Error::TooMany), Err(Error::TooMany))
    );
    assert!(squares.representations().take(20).all(|r| &r.x * &r.x + &r.y * &r.y == n));
    assert!(roots.iter().take(20).chain(roots.nth(-3)).all(|a| (&a * &a + 1u32) % &n == big(0)));
}

#[test]
fn roots_lift_to_high_powers() {
    for exponent in [2u32, 3, 4, 5, 9, 64, 65, 1000] {
        let n = big(13).pow(exponent) * big(5).pow(exponent + 1) * 2u32;
        let roots = Roots::new(&n, &Control::new()).unwrap().sorted(&Control::new()).unwrap();
        assert_eq!(roots.iter().filter(|&a| (a * a + 1u32) % &n == big(0)).count(), 4);
    }
}

#[test]
fn gaussian_factors_multiply_back_with_their_unit() {
    let control = Control::new();
    let value = |found: &GaussianFactorization| {
        let unit = Gaussian::new(0, 1).pow(found.unit as u64);
        found
            .factors
            .iter()
            .fold(unit, |product, (prime, exponent)| product.times(&prime.pow(*exponent)))
    };
    for n in 1..600 {
        let found = GaussianFactorization::new(&factor(&big(n), &control), &control).unwrap();
        assert_eq!(value(&found), Gaussian::new(n, 0));
        assert_eq!(value(&found.negated()), Gaussian::new(-BigInt::from(n), 0));
    }
}

#[test]
fn the_chosen_conjugates_give_the_roots_own_representation() {
    let control = Control::new();
    let squares = TwoSquares::new(&big(2 * 5525 * 9), &control).unwrap();
    for (scale, m) in [(3, 2 * 5525), (15, 442)] {
        for a in Roots::new(&big(m), &control).unwrap().iter() {
            let (x, y) = brillhart(&big(m), &a, &control).unwrap();
            let found = Conjugates::of(&squares, &big(scale), &big(m), &a)
                .product
                .into_representation(false);
            assert_eq!((found.x, found.y), (x * scale, y * scale));
        }
    }
}

#[test]
fn eulers_method_splits_1000009() {
    let pair = |x, y| Representation::new(big(x), big(y));
    assert_eq!(euler_split(&pair(3, 1000), &pair(235, 972)), Some((big(293), big(3413))));
    assert_eq!(euler_split(&pair(3, 1000), &pair(1000, 3)), None);
    assert_eq!(euler_split(&pair(3, 1000), &pair(1, 2)), None);
}

#[test]
fn any_two_representations_reveal_proper_factors() {
    for n in 1..3000 {
        let all =
            TwoSquares::new(&big(n), &Control::new()).unwrap().sorted(&Control::new()).unwrap();
        for pair in all.windows(2) {
            let (low, high) = euler_split(&pair[0], &pair[1]).unwrap();
            assert!(low > big(1) && low * high == big(n), "{n}");
        }
    }
}

#[test]
fn minus_seven_has_four_roots_mod_1024_and_three_has_none_mod_8() {
    let roots = |of: i32, n| {
        SquareRoots::new(&of.into(), &big(n), &Control::new()).unwrap().sorted(&Control::new())
    };
    assert_eq!(roots(-7, 1024), Ok(bigs(&[181, 331, 693, 843])));
    assert_eq!(roots(3, 8), Ok(Vec::new()));
}

#[test]
fn small_forms_match_brute_force() {
    for d in (1..=64).chain([72, 81, 100, 128, 225, 243, 1024]) {
        for n in (0..700).chain([1024, 2048, 4096, 6561, 15_625, 65_536, 129_600]) {
            assert_eq!(
                form_solutions(&big(n), &big(d), &Control::new()).unwrap(),
                brute_force(n, d),
                "D = {d}, n = {n}"
            );
        }
    }
    assert!(matches!(form_solutions(&big(5), &big(0), &Control::new()), Err(Error::Domain(_))));
}

#[test]
fn a_planted_solution_of_a_large_form_is_found() {
    let (d, n) = (big(7), (big(1) << 300u32) * big(11).pow(20) * 23u32);
    let solutions = form_solutions(&n, &d, &Control::new()).unwrap();
    // 2, 11 and 23 split in a field of class number one, and 2³⁰⁰ = 4·2²⁹⁸ leaves 299 choices.
    assert_eq!(solutions.len(), 299 * 21 * 2 / 2);
    assert!(solutions.iter().all(|s| &s.x * &s.x + &d * &s.y * &s.y == n));
}

#[test]
fn the_fewest_squares_match_a_table_of_sums() {
    let mut least = vec![0];
    for n in 1..5000usize {
        least.push((1..=n.isqrt()).map(|x| least[n - x * x] + 1).min().unwrap());
    }
    for (n, count) in least.into_iter().enumerate() {
        let found = fewest_squares(&n.into(), &Control::new()).unwrap();
        assert_eq!((found.squares.len(), found.minimal), (count, true), "{n}");
        assert_eq!(found.squares.iter().map(|x| x * x).sum::<BigUint>(), n.into());
    }
    assert_eq!(fewest_squares(&big(10_000_998_089), &Control::new()).unwrap().squares.len(), 2);
}

#[test]
fn long_numbers_get_three_or_four_squares_without_factoring() {
    for (tail, count) in [(3u32, 3), (6, 3), (7, 4)] {
        let n = (big(10).pow(300) + tail) << 6u8;
        let found = fewest_squares(&n, &Control::new()).unwrap();
        assert_eq!(
            (found.squares.len(), found.squares.iter().map(|x| x * x).sum::<BigUint>()),
            (count, n)
        );
    }
}

#[test]
fn a_square_plus_one_needs_two_without_factoring() {
    let found = fewest_squares(&(big(10).pow(256) + 1u32), &Control::new()).unwrap();
    assert_eq!((found.squares, found.minimal), (vec![big(1), big(10).pow(128)], true));
}

#[test]
fn three_squares_are_not_called_minimal_while_two_are_possible() {
    let control = Control::new();
    let split_prime = |start| {
        std::iter::successors(Some(start), |p| next_prime(p, &control).ok())
            .skip(1)
            .find(|p| p % 4u32 == big(1))
    };
    let (p, q) = (split_prime(big(10).pow(60)).unwrap(), split_prime(big(10).pow(70)).unwrap());
    let (n, stopped) = (&p * q, Control::new().with_timeout(Duration::ZERO));
    let found = fewest_given(&n, || factor(&n, &stopped), |known| known, &control).unwrap();
    assert_eq!((found.squares.len(), found.minimal), (3, false));
    let found = fewest_given(
        &n,
        || factor(&n, &stopped),
        |_| factor_with_hints(&n, &[p], &control),
        &control,
    )
    .unwrap();
    assert_eq!((found.squares.len(), found.minimal), (2, true));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn smooth_numbers_match_brute_force(picks in prop::collection::vec(prop::sample::select(vec![2u64, 3, 5, 5, 9, 13, 17, 29]), 0..8)) {
        check_representations(picks.iter().product());
    }

    #[test]
    fn forms_with_a_planted_solution_match_brute_force(x in 0..3000u64, y in 0..300u64, d in 1..500u64) {
        let n = x * x + d * y * y;
        prop_assert_eq!(form_solutions(&big(n), &big(d), &Control::new()).unwrap(), brute_force(n, d));
    }
}

#[test]
fn the_square_roots_of_any_number_are_those_that_a_search_finds() {
    let control = Control::new();
    for n in (1..82i64).chain([128, 243, 256, 360, 1024]) {
        for of in -n..=n {
            let roots = SquareRoots::new(&of.into(), &big(n as u64), &control).unwrap();
            let search = |modulus: i64| (0..modulus).filter(move |x| (x * x - of) % modulus == 0);
            let expected: Vec<_> = search(n).map(|x| big(x as u64)).collect();
            assert_eq!(roots.sorted(&control).unwrap(), expected, "{of} mod {n}");
            assert_eq!(roots.count(), expected.len().into());
            let mut unordered: Vec<_> = roots.iter().collect();
            unordered.sort();
            assert_eq!(unordered, expected);
            if let Some(divisor) = roots.obstruction() {
                let divisor = i64::try_from(divisor).unwrap();
                assert_eq!((n % divisor, search(divisor).next()), (0, None));
            }
        }
    }
}

#[test]
fn square_roots_modulo_a_high_power_of_two_are_counted_without_a_list() {
    let control = Control::new();
    let (of, n) = (big(17) << 200u32, big(1) << 1000u32);
    let roots = SquareRoots::new(&of.clone().into(), &n, &control).unwrap();
    assert_eq!(roots.count(), big(4) << 100u32);
    assert!(roots.rising(&control).unwrap().take(9).all(|root| root.pow(2) % &n == of));
    assert_eq!(roots.sorted(&control), Err(crate::Error::TooMany));
}

#[test]
fn the_least_number_beats_every_other_split_of_its_choices() {
    fn best(product: u64, primes: &[u32]) -> BigUint {
        let parts = (2..=product).filter(|part| product.is_multiple_of(*part));
        let with = |part: u64| {
            BigUint::from(primes[0]).pow(part as u32 - 1) * best(product / part, &primes[1..])
        };
        parts.map(with).min().unwrap_or(big(1))
    }
    let best = |product| best(product, &[5, 13, 17, 29, 37, 41, 53, 61, 73, 89, 97, 101, 109]);
    for ways in (2..130).chain([256, 384, 512, 576, 1024, 2048]) {
        let [below, even, above] = [2 * ways - 1, 2 * ways, 2 * ways + 1].map(best);
        assert_eq!(least(&big(ways), false).unwrap().n(), (&below).min(&even), "{ways}");
        assert_eq!(*least(&big(ways), true).unwrap().n(), (below * 2u32).min(even).min(above));
    }
}

#[test]
fn a_great_many_ways_are_reached_or_refused() {
    for ways in [big(1_000_000), big(10).pow(40), big(210).pow(20) << 200u8] {
        let found = least(&ways, false).unwrap();
        assert_eq!(TwoSquares::from_factorization(&found, &Control::new()).unwrap().count(), ways);
    }
    for ways in [big(1_000_249), big(1) << 21_000u32, big(1) << 300_000u32] {
        assert!(matches!(least(&ways, false), Err(crate::Error::Domain(_))));
    }
}

#[test]
fn the_factors_of_a_gaussian_integer_are_primes_that_multiply_back() {
    let control = Control::new();
    assert!(GaussianFactorization::of(&Gaussian::new(0, 0), &control).is_err());
    let grid = (-26..=26).flat_map(|re| (-26..=26).map(move |im| Gaussian::new(re, im)));
    for number in grid.filter(|number| number.norm() > big(0)) {
        let found = GaussianFactorization::of(&number, &control).unwrap();
        let mut product = Gaussian::new(0, 1).pow(found.unit as u64);
        for (prime, exponent) in &found.factors {
            let is_real = prime.im == 0.into();
            let rational = if is_real { prime.re.magnitude().clone() } else { prime.norm() };
            assert!(crate::primality(&rational, &control).passed());
            assert_eq!(is_real, rational % 4u32 == big(3));
            product = product.times(&prime.pow(*exponent));
        }
        assert_eq!(product, number);
    }
}

#[test]
fn a_typed_pair_of_squares_has_the_root_whose_run_gives_it_back() {
    let control = Control::new();
    for (x, y) in (-12..=12i64).flat_map(|x| (1..=12i64).map(move |y| (x, y))) {
        let found = Representation::of_signed(&x.into(), &y.into());
        let Origin { scale, m, a } = Origin::of(&found, &control).unwrap();
        let (x, y) = brillhart(&m, &a, &control).unwrap();
        assert_eq!((x * &scale, y * scale), (found.x, found.y));
    }
}
