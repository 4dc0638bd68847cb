use super::*;
use crate::library::primes::factor;
use crate::library::random::Random;
use crate::library::squares::{Counting, form_solutions};
use crate::library::testing::big;
use num_bigint::BigInt;
use num_bigint::BigUint;
use num_traits::Pow;
use num_traits::Zero;

fn power_product(powers: &[(u64, u32)]) -> BigUint {
    powers.iter().map(|&(p, exponent)| Pow::pow(big(p), exponent)).product()
}

fn request(limit: usize, primitive: bool) -> Request {
    Request { limit, primitive, needs_count: false, by_size: false }
}

fn select(form: &BinaryForm, n: &BigUint, limit: usize) -> Selection<Point> {
    let control = Control::new();
    let found = form.select(&factor(n, &control), false, request(limit, false), &control).unwrap();
    assert!(found.entries.iter().all(|point| form.value(point) == n.clone().into()));
    assert!(found.entries.is_sorted_by(|before, after| before < after));
    found
}

/// Compares composition with the whole list, and says how long that is.
fn check_against_the_list(form: &BinaryForm, n: &BigInt) -> usize {
    let (control, negative) = (Control::new(), n.is_negative());
    let factors = factor(n.magnitude(), &control);
    if form.obstruction_from_factors(&factors, negative).is_some() {
        return 0;
    }
    let whole = form.solutions_from(&factors, negative, &control).unwrap();
    for (limit, primitive) in
        [(0, false), (1, false), (3, false), (40, false), (0, true), (2, true)]
    {
        let mut points = whole.points.clone();
        points.retain(|point| !primitive || point.is_primitive());
        let request = request(limit, primitive);
        let found = form.select_by_composition(&factors, negative, request, &control).unwrap();
        assert_eq!(found.count, Some(points.len().into()), "{form} = {n}, {primitive}");
        points.truncate(limit);
        assert_eq!((found.entries, found.sorted), (points, true), "{form} = {n}, {primitive}");
        assert_eq!(found.unsolvable.as_ref(), whole.points.is_empty().then_some(&whole));
    }
    whole.points.len()
}

#[test]
fn composition_gives_the_start_of_the_whole_list_and_its_length() {
    let mut random = Random(23);
    let mut solvable = 0;
    for round in 0..700 {
        let mut small = |reach: usize| random.below(2 * reach + 1) as i64 - reach as i64;
        let [a, b, c] = [(); 3].map(|()| small([2, 6, 40][round % 3]));
        // Stretching one variable puts primes in the conductor.
        let [across, up] = [[1, 1], [1, 2], [1, 1], [9, 1], [1, 8], [2, 5], [1, 12]][round % 7];
        let form = BinaryForm::new(a * across * across, b * across * up, c * up * up);
        if form.check_discriminant().is_err() {
            continue;
        }
        // Multiples of a value have solutions far more often than other numbers do.
        let value = form.value(&Point::new(small(9) * up, small(9) * across + 1));
        let extra = [2, 3, 5, 7, 11].map(|p| (p, small(3).max(0) as u32 * (1 + round as u32 % 2)));
        for n in [&value * BigInt::from(power_product(&extra)), -&value, value] {
            solvable += usize::from(!n.is_zero() && check_against_the_list(&form, &n) > 0);
        }
    }
    assert!(solvable > 600, "{solvable}");
}

#[test]
fn high_powers_of_every_kind_of_prime_agree_with_the_whole_list() {
    type Case = ([i64; 3], &'static [(u64, u32)]);
    let cases: [Case; 9] = [
        ([1, 1, 1], &[(3, 101), (2, 60), (7, 90)]),
        ([1, 0, 7], &[(2, 200)]),
        ([1, 0, 27], &[(3, 41), (7, 60)]),
        ([2, 1, 3], &[(2, 40), (3, 9), (23, 7)]),
        ([1, 0, -2], &[(7, 150), (2, 33)]),
        ([1, 0, -79], &[(3, 60), (5, 6)]),
        ([1, 0, -(1 << 15)], &[(2, 14), (7, 4)]),
        ([1, 0, -1_000_003], &[(3, 30)]),
        ([1, 0, 1_000_003], &[(2, 2), (13, 210)]),
    ];
    for ([a, b, c], powers) in cases {
        let form = BinaryForm::new(a, b, c);
        assert!(check_against_the_list(&form, &power_product(powers).into()) > 0, "{form}");
    }
}

#[test]
fn the_unsigned_solutions_are_those_that_a_search_finds() {
    let control = Control::new();
    // The last two are long enough to be composed.
    let numbers = (1..60).map(big).chain(
        [[(2, 6), (5, 12), (7, 12)], [(3, 9), (7, 12), (13, 10)]]
            .map(|powers| power_product(&powers)),
    );
    for (n, d) in numbers.flat_map(|n| [1, 3, 4, 5, 27].map(|d| (n.clone(), d))) {
        let (form, factors) = (BinaryForm::new(1, 0, d), factor(&n, &control));
        let all = form_solutions(&n, &big(d), &control).unwrap();
        if n < big(60) {
            let pairs = (0..8u64).flat_map(|x| (0..8).map(move |y| (x, y)));
            assert_eq!(pairs.filter(|(x, y)| big(x * x + d * y * y) == n).count(), all.len());
        }
        for counting in [Counting::Unordered, Counting::Positive, Counting::Signed] {
            for primitive in [false, true] {
                let zeros =
                    |x: &BigUint, y: &BigUint| u8::from(x.is_zero()) + u8::from(y.is_zero());
                let mut ways = all.clone();
                ways.retain(|way| way.primitive || !primitive);
                ways.retain(|way| counting != Counting::Positive || zeros(&way.x, &way.y) == 0);
                let with_signs: usize = ways.iter().map(|way| 4 >> zeros(&way.x, &way.y)).sum();
                let expected = if counting == Counting::Signed { with_signs } else { ways.len() };
                let (found, counted) = form
                    .select_unsigned(&factors, request(2, primitive), counting, &control)
                    .unwrap();
                assert_eq!(
                    (found.count, counted),
                    (Some(ways.len().into()), Some(expected.into()))
                );
                assert_eq!(found.entries, ways[..ways.len().min(2)], "{form} = {n}");
            }
        }
    }
}

/// PARI/GP gave the values for x² + 3y² and for the count. The other two follow from their factors.
#[test]
fn the_least_of_a_great_many_is_found_without_the_rest() {
    let ending = |value: &BigInt| value.magnitude() % big(1_000_000_007);
    let n = power_product(&[7, 13, 19, 31, 37].map(|p| (p, 16)));
    let found = select(&BinaryForm::new(1, 1, 1), &n, 1);
    assert_eq!((found.count, found.sorted), (Some(big(3 * 17u64.pow(5))), true));
    assert_eq!(found.entries, [Point::new(0, n.sqrt())]);

    let found = select(&BinaryForm::new(1, 0, -2), &power_product(&[(7, 100_000)]), 1);
    assert_eq!((found.count, found.sorted), (Some(big(100_001)), true));
    assert_eq!(found.entries, [Point::new(power_product(&[(7, 50_000)]), 0)]);

    let found = select(&BinaryForm::new(1, 0, 3), &power_product(&[(7, 30_000)]), 1);
    assert_eq!((found.count, found.sorted), (Some(big(30_001)), true));
    assert_eq!(ending(&found.entries[0].x), big(98_426_757));

    let found = select(&BinaryForm::new(1, 0, -(1i64 << 35)), &big(1 << 34), 1);
    assert_eq!((found.count, found.entries), (Some(big(65_536)), vec![Point::new(1 << 17, 0)]));
}

#[test]
fn too_many_to_compare_are_counted_and_sampled() {
    // For x² + 5y², the primes 3, 7, 23 and 43 are all in the other of two classes.
    let form = BinaryForm::new(1, 0, 5);
    let n = power_product(&[3, 7, 23, 43].map(|p| (p, 100)));
    let found = select(&form, &n, 5);
    assert_eq!((found.count, found.entries.len()), (Some(big(101u64.pow(4))), 5));
    assert!(!found.sorted);
    let (other, point) = select(&form, &(&n * 3u32), 5).unsolvable.unwrap().other_form.unwrap();
    assert_eq!((other.value(&point), other), ((n * 3u32).into(), BinaryForm::new(2, 2, 3)));

    // For x² + 27y² there are three, and each of these primes' 99 choices reaches them equally often.
    let found =
        select(&BinaryForm::new(1, 0, 27), &power_product(&[7, 13, 19, 37].map(|p| (p, 98))), 3);
    assert_eq!((found.count, found.entries.len()), (Some(big(99u64.pow(4) / 3)), 3));

    let found =
        select(&BinaryForm::new(1, 0, -2), &power_product(&[7, 17, 23, 31].map(|p| (p, 99))), 4);
    assert_eq!((found.count, found.entries.len()), (Some(big(100_000_000)), 4));
}
