use super::*;
use crate::library::control::{Control, Stage};
use crate::library::error::Error;
use crate::library::paper::Run;
use crate::library::primes::factor;
use crate::library::random::Random;
use crate::library::testing::{big, bigs, random_bits};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::ToPrimitive;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

fn random_forms(seed: u64, reach: usize) -> impl Iterator<Item = [i64; 3]> {
    let mut random = Random(seed);
    std::iter::repeat_with(move || {
        [(); 3].map(|()| random.below(2 * reach + 1) as i64 - reach as i64)
    })
}

fn solve(form: [i64; 3], n: impl Into<BigInt>) -> FormSolutions {
    BinaryForm::new(form[0], form[1], form[2]).solutions(&n.into(), &Control::new()).unwrap()
}

/// The points of a box, one of each pair ±, by their values up to `most`.
fn by_search([a, b, c]: [i64; 3], reach: i64, most: i64) -> BTreeMap<i64, BTreeSet<Point>> {
    let mut found = BTreeMap::<_, BTreeSet<_>>::new();
    for x in 0..=reach {
        for y in if x == 0 { 0 } else { -reach }..=reach {
            let value = a * x * x + b * x * y + c * y * y;
            if value.abs() <= most {
                found.entry(value).or_default().insert(Point::new(x, y));
            }
        }
    }
    found
}

#[test]
fn the_solutions_and_their_automorphs_are_the_points_that_a_search_finds() {
    const REACH: i64 = 90;
    let special = [
        [1, 0, 1],
        [1, 1, 1],
        [-2, 2, -2],
        [1, 0, 36],
        [1, 0, 27],
        [1, 0, -32],
        [1, 1, -11],
        [9, 6, -4],
    ];
    let control = Control::new();
    let in_box = |point: &Point| point.x.magnitude().max(point.y.magnitude()) <= &big(REACH as u64);
    for [a, b, c] in special.into_iter().chain(random_forms(3, 9).take(90)) {
        let form = BinaryForm::new(a, b, c);
        if form.check_discriminant().is_err() {
            continue;
        }
        let mut expected = by_search([a, b, c], REACH, 110);
        for n in -110..=110 {
            let found = form.solutions(&n.into(), &control).unwrap();
            assert_eq!(found.points.is_empty(), found.obstruction.is_some());
            assert!(found.points.iter().all(|point| form.value(point) == n.into()), "{form} = {n}");
            let mut all = found.points.clone();
            if let Some(automorph) = form.automorph(&control).unwrap().filter(|_| n != 0) {
                for step in [automorph, &automorph.inverse()] {
                    for point in &found.points {
                        let next = |point: &Point| Some(step.apply(point).facing_right());
                        all.extend(std::iter::successors(next(point), next).take(6));
                    }
                }
            }
            all.retain(in_box);
            all.sort();
            assert_eq!(
                all,
                Vec::from_iter(expected.remove(&n).unwrap_or_default()),
                "{form} = {n}"
            );
        }
    }
}

#[test]
fn each_reason_for_no_solution_is_named() {
    use FormObstruction::*;
    let cases = [
        ([1, 1, 1], -7, Sign),
        ([2, 2, 2], 7, Content(big(2))),
        ([1, 1, 1], 35, NoRoot(big(5))),
        ([1, 3, 1], 22, NoRoot(big(2))),
        ([1, 0, 9], 3, SharedPrime(big(3))),
        ([1, 0, 9], 27, SharedPrime(big(3))),
        ([1, 0, 5], 3, OtherClass),
        ([1, 0, -3], -1, OtherClass),
    ];
    for (form, n, reason) in cases {
        assert_eq!(solve(form, n).obstruction, Some(reason));
    }
    for [a, b, c] in [[1, 0, -1], [1, 2, 1], [0, 1, 5], [0, 0, 0]] {
        let refused = BinaryForm::new(a, b, c).solutions(&5.into(), &Control::new());
        assert!(matches!(refused, Err(Error::Domain(_))));
    }
}

#[test]
fn another_class_that_has_the_value_is_named() {
    let named = solve([1, 0, 27], 103).other_form;
    assert_eq!(named, Some((BinaryForm::new(4, 2, 7), Point::new(4, -3))));
    let mut seen = 0;
    for [a, b, c] in
        [[1, 0, 108], [1, 0, -300], [-3, 0, -60]].into_iter().chain(random_forms(4, 14).take(60))
    {
        let form = BinaryForm::new(a, b, c);
        for n in (-150..=150).filter(|_| form.check_discriminant().is_ok()) {
            let found = form.solutions(&n.into(), &Control::new()).unwrap();
            let is_other = found.obstruction == Some(FormObstruction::OtherClass);
            assert_eq!(found.other_form.is_some(), is_other);
            let Some((other, point)) = found.other_form else { continue };
            assert_eq!(
                (other.discriminant(), other.value(&point)),
                (form.discriminant(), n.into())
            );
            assert_eq!(other.primitive().0, form.primitive().0, "{form} = {n}");
            seen += 1;
        }
    }
    assert!(seen > 1000);
}

#[test]
fn a_square_shared_with_the_discriminant_is_not_searched() {
    let power = BigInt::from(10).pow(40);
    let found =
        BinaryForm::new(1, 0, power.clone()).solutions(&(power * 5), &Control::new()).unwrap();
    let root = BigInt::from(10).pow(20);
    let expected = [(1, -2), (1, 2), (2, -1), (2, 1)].map(|(x, y)| Point::new(&root * x, y));
    assert_eq!(found.points, expected);
}

#[test]
fn a_long_n_is_solved_from_its_factors() {
    let n: BigInt = BigInt::from(829).pow(9) * ((BigInt::ONE << 521) - 1);
    for [a, b, c] in [[1, 1, 1], [1, 3, 1]] {
        let found = solve([a, b, c], n.clone());
        assert_eq!(found.points.len(), if b == 1 { 60 } else { 20 });
        assert!(found.has_probable_prime);
        assert!(found.points.iter().all(|point| BinaryForm::new(a, b, c).value(point) == n));
    }
}

#[test]
fn a_form_has_a_root_exactly_when_a_search_finds_one() {
    let control = Control::new();
    for [a, b, c] in [[0, 0, 0], [1, -2, 1]].into_iter().chain(random_forms(5, 12).take(60)) {
        for n in 1..75i64 {
            let is_root = |x: &i64, modulus: i64| (a * x * x + b * x + c) % modulus == 0;
            let roots: Vec<_> = (0..n).filter(|x| is_root(x, n) && x.gcd(&n) == 1).collect();
            let small = |value: BigUint| value.to_i64().unwrap();
            match BinaryForm::new(a, b, c)
                .root(&factor(&big(n as u64), &control), &control)
                .unwrap()
            {
                FormRoot::Found(root) => {
                    assert!(roots.contains(&small(root)), "{a} {b} {c} mod {n}")
                }
                FormRoot::NoneModulo(power) => {
                    let power = small(power);
                    assert!(n % power == 0 && !(0..power).any(|x| is_root(&x, power)));
                }
                FormRoot::SharesPrime(p) => assert!(roots.is_empty() && n % small(p) == 0),
            }
        }
    }
}

fn pattern_of(n: &BigUint, a: &BigUint) -> Pattern {
    let control = Control::new();
    Pattern::new(&Run::new(n, a, &control).unwrap().triangle().unwrap(), &control).unwrap()
}

fn check_row(pattern: &Pattern, row: &PatternRow) {
    let triangle = pattern.triangle();
    let n = BigInt::from(triangle.run().n().clone());
    let y = BigInt::from(triangle.mirror().remainder(triangle.opposite(row.index)).unwrap());
    let x = triangle.run().remainder(row.index).unwrap();
    assert_eq!(row.point, Point::new(x, if row.index.is_even() { y } else { -y }));
    assert_eq!(pattern.form().value(&row.point), &row.multiple * n);
}

#[test]
fn every_row_of_every_small_pair_is_a_multiple_of_n() {
    for n in 1..70u64 {
        for a in (0..=n).filter(|a| a.gcd(&n) == 1) {
            let pattern = pattern_of(&big(n), &big(a));
            let (run, t) = (pattern.triangle().run(), pattern.triangle().t());
            assert_eq!((run.n(), run.a()), (&big(n), &big(a)));
            let mirror = pattern.triangle().mirror().a().to_u64().unwrap();
            assert_eq!(*pattern.k(), BigInt::from(a) - mirror);
            assert!(a.abs_diff(mirror) <= a.abs_diff(n - mirror));
            assert_eq!(pattern.rows_from(1).count(), t + 2);
            assert_eq!((pattern.row(0), pattern.row(t + 3)), (None, None));
            for row in pattern.rows_from(1) {
                check_row(&pattern, &row);
                let k = row.index;
                if k <= pattern.symmetric_rows() {
                    assert_eq!(run.remainder(t + 3 - k).as_ref(), Some(row.point.y.magnitude()));
                    assert_eq!(row.multiple.to_biguint(), run.continuant(k, t + 1 - k));
                }
            }
        }
    }
}

#[test]
fn the_known_cases_are_named() {
    use KnownCase::*;
    let pairs = [(829, 246), (829, 125), (49, 22), (829, 95), (8, 3), (829, 100)];
    let named = pairs.map(|(n, a)| pattern_of(&big(n), &big(a)).known_case());
    assert_eq!(
        named,
        [Some(Brillhart), Some(Eisenstein), Some(Inverse), Some(Golden), Some(OddPalindrome), None]
    );
}

#[test]
fn rows_of_a_long_run_are_right_whether_near_or_far_from_the_last_one() {
    let mut random = Random(2);
    let pattern = pattern_of(&((big(1) << 2203u32) - 1u32), &random_bits(&mut random, 2200));
    for k in [700, 690, 720, 1, pattern.row_count(), pattern.row_count() - 5, 301] {
        pattern.rows_from(k).take(3).for_each(|row| check_row(&pattern, &row));
    }
}

#[test]
fn a_chosen_form_has_rows_on_the_run_of_its_root() {
    let triangle = Run::new(&big(829), &big(100), &Control::new()).unwrap().triangle().unwrap();
    assert!(Pattern::of_form(&BinaryForm::new(1, 0, 1), &triangle).is_none());
    let pattern = Pattern::of_form(&BinaryForm::new(3, -1, -56), &triangle).unwrap();
    assert_eq!(pattern.rows_from(1).inspect(|row| check_row(&pattern, row)).count(), 7);
}

#[test]
fn pells_solutions_are_the_first_convergents_that_solve_it() {
    let long = [(1u128 << 122) + 1, (1 << 126) - 2, (1 << 119) * 2 - 4];
    for n in (0..700).chain(long).map(BigUint::from) {
        let Some(found) = pell(&n, &Control::new()).unwrap() else {
            assert_eq!(n.sqrt().pow(2), n);
            continue;
        };
        let quotients = found.complete_quotients().map(|complete| complete.quotient);
        assert!(quotients.skip(1).take(found.period.len()).eq(found.period.iter().cloned()));
        let mut convergent = crate::library::paper::Matrix::EMPTY;
        let mut negative = None;
        for complete in found.complete_quotients() {
            assert_eq!((&n - &complete.p * &complete.p) % &complete.q, big(0));
            convergent.push(&complete.quotient);
            let (x, y) = (convergent.whole.clone(), convergent.no_first.clone());
            if &x * &x + 1u32 == &n * &y * &y {
                negative = Some((x, y));
            } else if &x * &x == &n * &y * &y + 1u32 {
                assert_eq!((&found.solution, &found.negative), (&(x, y), &negative), "{n}");
                break;
            }
        }
        let sum = found.squares.map(|squares| squares.x.pow(2) + squares.y.pow(2));
        assert_eq!(sum, negative.map(|_| n));
    }
}

#[test]
fn the_root_of_61_has_fermats_solution() {
    let found = pell(&big(61), &Control::new()).unwrap().unwrap();
    assert_eq!(found.period, bigs(&[1, 4, 3, 1, 2, 2, 1, 3, 4, 1, 14]));
    assert_eq!(found.solution, (big(1_766_319_049), big(226_153_980)));
}

#[test]
fn a_long_period_multiplies_out_to_a_solution() {
    let n = big(1_000_000_009);
    let found = pell(&n, &Control::new()).unwrap().unwrap();
    assert!(found.period.len() > 1 << 14);
    assert_eq!(found.solution.0.pow(2), n * found.solution.1.pow(2) + 1u32);
}

#[test]
fn an_endless_period_meets_the_limit_or_is_stopped() {
    let n = big(10).pow(30) + 57u32;
    assert_eq!(pell(&n, &Control::new()), Err(Error::PeriodTooLong));
    let flag = Arc::new(AtomicBool::new(false));
    let control = Control::new().with_cancel_flag(flag.clone());
    let control =
        control.with_progress(move |progress| flag.store(progress.stage == Stage::Period, Relaxed));
    assert_eq!(pell(&n, &control), Err(Error::Stopped));
    assert_eq!(BinaryForm::new(1, 0, -BigInt::from(n)).automorph(&control), Err(Error::Stopped));
}
