use super::*;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::random::Random;
use crate::library::testing::{big, bigs, palindrome_of, random_bits, seeded};
use num_bigint::BigUint;
use num_integer::Integer;
use proptest::prelude::*;

fn run(n: u64, a: u64) -> Run {
    Run::new(&big(n), &big(a), &Control::new()).unwrap()
}

fn halves() -> impl Strategy<Value = Vec<u64>> {
    prop::collection::vec(prop_oneof![4 => 1..4u64, 1 => 1..u64::MAX], 0..12)
}

/// The tridiagonal determinant, by expansion along its last row.
fn naive_continuant(quotients: &[BigUint]) -> BigUint {
    quotients.iter().fold((big(1), big(0)), |(last, before), q| (q * &last + before, last)).0
}

#[test]
fn the_papers_example_has_its_quotients_and_remainders() {
    let run = run(829, 246);
    assert_eq!(run.quotients(), bigs(&[3, 2, 1, 2, 2, 1, 2, 3]));
    assert!(run.remainders().eq(bigs(&[829, 246, 91, 64, 27, 10, 7, 3, 1, 0])));
    assert_eq!(
        [0, 1, 10, 11].map(|k| run.remainder(k)),
        [None, Some(big(829)), Some(big(0)), None]
    );
}

#[test]
fn root_above_half_n_ends_one_one_zero() {
    let run = run(829, 583);
    assert_eq!(run.quotients(), bigs(&[1, 2, 2, 1, 2, 2, 1, 2, 2, 1]));
    assert!(run.remainders().skip(9).eq(bigs(&[1, 1, 0])));
}

#[test]
fn two_over_one_needs_the_convention_and_one_has_s_zero() {
    assert_eq!(run(2, 1).quotients(), bigs(&[1, 1]));
    assert_eq!(run(1, 0).palindrome().unwrap().s(), 0);
    assert_eq!(fraction(&[]), (big(1), big(0)));
}

#[test]
fn each_asymmetry_is_named() {
    let reasons = [(8, 3), (8, 5), (829, 100), (10, 4), (5, 7)]
        .map(|(n, a)| run(n, a).palindrome().unwrap_err());
    use Asymmetry::*;
    assert_eq!(reasons, [OddPalindrome, OddPalindrome, NotARoot, NotCoprime, Improper]);
}

#[test]
fn quotients_are_a_palindrome_exactly_when_a_squared_is_plus_or_minus_one() {
    for n in 3..200u64 {
        for a in (1..n).filter(|a| a.gcd(&n) == 1) {
            let verdict = run(n, a).palindrome().map(|_| ());
            assert_eq!(verdict.is_ok(), a * a % n == n - 1, "{n}/{a}");
            assert_eq!(verdict == Err(Asymmetry::OddPalindrome), a * a % n == 1, "{n}/{a}");
        }
    }
}

#[test]
fn a_list_ending_in_one_is_the_same_run_as_its_fraction() {
    let from = |list: &[u64]| Run::from_quotients(bigs(list), &Control::new());
    assert_eq!(from(&[2, 1, 1]).unwrap().quotients(), bigs(&[2, 2]));
    assert_eq!(from(&[1, 2, 3]).unwrap().quotients(), bigs(&[1, 2, 2, 1]));
    assert!(matches!(from(&[3, 0, 2]), Err(Error::Domain(_))));
}

#[test]
fn a_long_run_matches_plain_division_at_every_index() {
    let mut random = Random(5);
    let (n, a) = (random_bits(&mut random, 3000), random_bits(&mut random, 2800));
    let run = Run::new(&n, &a, &Control::new()).unwrap();
    let mut expected = vec![n, a];
    while let [.., before, last] = &expected[..]
        && *last != BigUint::ZERO
    {
        expected.push(before % last);
    }
    assert!(run.remainders().eq(expected.clone()));
    assert!((1..=expected.len()).map(|k| run.remainder(k).unwrap()).eq(expected));
}

#[test]
fn long_continuants_are_right_whether_near_or_far_from_the_last_one() {
    let mut random = Random(7);
    let quotients: Vec<_> = (0..3000).map(|_| BigUint::from(2 + random.below(9))).collect();
    let run = Run::from_quotients(quotients.clone(), &Control::new()).unwrap();
    let (mut l, mut m) = (1, 3000);
    for step in 0..300 {
        assert_eq!(
            run.continuant(l, m),
            Some(naive_continuant(&quotients[l - 1..m])),
            "c({l}, {m})"
        );
        let reach = if step % 4 == 0 { 3000 } else { 9 };
        let mut nudge =
            |x: usize| (x + random.below(2 * reach)).saturating_sub(reach).clamp(1, 3000);
        (l, m) = (nudge(l), nudge(m));
        (l, m) = (l.min(m), l.max(m));
    }
}

#[test]
fn the_descent_of_829_is_the_corollarys_tower() {
    let palindrome = run(829, 246).palindrome().unwrap();
    let tower: Vec<_> =
        palindrome.descent().map(|level| format!("{}/{}", level.n, level.a)).collect();
    assert_eq!(tower, ["73/27", "10/7", "5/2", "1/0"]);
}

#[test]
fn the_inverse_run_of_246_mod_829_gives_583() {
    let found = InverseRun::new(&big(246), &big(829), &Control::new()).unwrap();
    assert_eq!(found.run.quotients(), bigs(&[3, 2, 1, 2, 2, 1, 2, 4, 2, 2, 1, 2, 2, 1, 2, 3]));
    assert_eq!(found.inverse, big(583));
}

#[test]
fn every_small_inverse_is_right_and_its_run_is_nearly_a_palindrome() {
    for n in 2..70u64 {
        for a in 0..2 * n {
            let result = InverseRun::new(&big(a), &big(n), &Control::new());
            let Some(expected) = (1..n).find(|x| a * x % n == 1) else {
                assert_eq!(result.unwrap_err(), Error::NotCoprime { common: big(a.gcd(&n)) });
                continue;
            };
            let InverseRun { run, inverse, index } = result.unwrap();
            assert_eq!((inverse, run.remainder(index)), (big(expected), Some(big(expected))));
            assert!(run.remainder(index - 1).unwrap() >= big(n));
            let (left, right) = run.quotients().split_at(run.quotients().len() / 2);
            assert!(left.iter().rev().skip(1).eq(&right[1..]), "{a} mod {n}");
            assert_eq!(
                crate::library::arith::abs_diff(left[left.len() - 1].clone(), right[0].clone()),
                big(2)
            );
        }
    }
}

#[test]
fn a_long_inverse_multiplies_back_to_one() {
    let n = (big(1) << 4423u32) - 1u32;
    let a = random_bits(&mut Random(1), 4400);
    assert_eq!(inverse(&a, &n, &Control::new()).unwrap() * a % n, big(1));
}

#[test]
fn a_wrong_multiplier_fails_the_check() {
    let palindrome = palindrome_of(&[3, 2, 1, 2]);
    for mut identity in palindrome.all_identities() {
        identity.multiplier += 1u32;
        assert!(!identity.holds());
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn dividing_a_palindromes_fraction_gives_it_back(half in halves()) {
        let built = palindrome_of(&half);
        let (n, a) = fraction(built.run().quotients());
        prop_assert_eq!((&a * &a + 1u32) % &n, big(0));
        let divided = Run::new(&n, &a, &Control::new()).unwrap().palindrome().unwrap();
        prop_assert_eq!(divided.half(), bigs(&half));
    }

    #[test]
    fn eulers_identity_holds_with_both_edge_conventions(half in halves(), picks in any::<[usize; 4]>()) {
        let mut picks = picks.map(|pick| 1 + pick % (2 * half.len()).max(1));
        picks.sort_unstable();
        let [i, l, m, t] = picks;
        let sides = palindrome_of(&half).run().eulers_identity(i, l, m, t);
        prop_assert_eq!(sides.map(|(left, right)| left == right), (m < t).then_some(true));
    }

    #[test]
    fn the_lemma_ends_the_remainders_with_continuants(half in halves()) {
        let palindrome = palindrome_of(&half);
        let remainders: Vec<_> = palindrome.run().remainders().collect();
        prop_assert!(palindrome.remainders_from_the_end().eq(remainders.into_iter().rev()));
    }

    #[test]
    fn theorem_one_gives_every_remainder_from_half_the_quotients(half in halves()) {
        let palindrome = palindrome_of(&half);
        for k in 0..2 * half.len() + 4 {
            prop_assert_eq!(palindrome.remainder_from_half(k), palindrome.run().remainder(k));
        }
    }

    #[test]
    fn hermite_agrees_with_brillhart(half in halves()) {
        let palindrome = palindrome_of(&half);
        let (x, y) = palindrome.middle_remainders();
        prop_assert_eq!(&(&x * &x + &y * &y), palindrome.run().n());
        prop_assert_eq!(palindrome.middle_convergents(), (x, y));
    }

    #[test]
    fn theorem_two_holds_in_every_cell(half in halves()) {
        let (palindrome, s) = (palindrome_of(&half), half.len());
        prop_assert_eq!((palindrome.identities().count(), palindrome.all_identities().count()), (s * s, (s + 1) * (s + 2)));
        for identity in palindrome.all_identities() {
            let cell = palindrome.cell(identity.i, identity.j).unwrap();
            prop_assert!(identity.holds());
            prop_assert_eq!(&cell.identity(identity.sign), &identity);
            prop_assert_eq!(identity.indices.map(|k| palindrome.run().remainder(k).unwrap()), identity.terms);
            let inner = palindrome_of(&half[identity.i - identity.j..]);
            let place = 2 * identity.j + 1 + usize::from(identity.sign == Sign::Minus);
            prop_assert_eq!(inner.run().remainder(place), Some(identity.multiplier));
        }
    }

    #[test]
    fn wagons_case_is_a_sum_of_two_squares(half in halves()) {
        let palindrome = palindrome_of(&half);
        for i in 0..=half.len() {
            let [a, b, c, d] = palindrome.wagon(i).unwrap().terms;
            prop_assert_eq!((&a, &c), (&b, &d));
            prop_assert_eq!((&a * &a + &c * &c) % palindrome.run().n(), big(0));
        }
    }

    #[test]
    fn each_step_of_the_descent_divides_a_squared_plus_one(half in halves()) {
        let palindrome = palindrome_of(&half);
        let (mut n, mut a) = (palindrome.run().n().clone(), palindrome.run().a().clone());
        for (depth, level) in palindrome.descent().enumerate() {
            prop_assert_eq!(&level.n * n, &a * &a + 1u32);
            (n, a) = (level.n, level.a);
            prop_assert_eq!((n.clone(), a.clone()), fraction(palindrome_of(&half[depth + 1..]).run().quotients()));
        }
        prop_assert_eq!((n, a), (big(1), big(0)));
    }
}
