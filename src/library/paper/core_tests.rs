//! The formulas for a core, and the shapes against a search through pairs.

use super::{Run, Shape, Triangle, fraction, shapes};
use crate::library::control::Control;
use crate::library::random::Random;
use num_bigint::{BigInt, BigUint};
use std::collections::{BTreeMap, BTreeSet};

/// Both expansions of every coprime pair with n below `bound`.
fn expansions(bound: u32) -> impl Iterator<Item = Triangle> {
    let pairs = (2..bound).flat_map(|n| (1..n).map(move |a| (n, a)));
    let runs = pairs.map(|(n, a)| Run::new(&n.into(), &a.into(), &Control::new()).unwrap());
    runs.filter_map(|run| run.triangle())
        .flat_map(|own| [own.other_expansion(&Control::new()).unwrap(), own])
}

fn assert_the_formulas_hold(triangle: &Triangle) {
    let (run, core) = (triangle.run(), triangle.core());
    let ([x, y], [a, b, c]) = (core.point(), core.form());
    let (e, t) = (core.end().len(), run.quotients().len());
    assert_eq!(&a * &x * &x + &b * &x * &y + &c * &y * &y, *run.n());
    assert!(core.quotients().len() < 2 || core.quotients().first() != core.quotients().last());
    for k in 1..=e + 1 {
        assert_eq!(core.remainder_from_end(k), run.remainder(k));
    }
    assert_eq!(core.remainder_from_end(e + 2), None);

    let [_, q, r, _] = core.continuants().map(BigInt::from);
    let gap = BigInt::from(run.a().clone()) - BigInt::from(triangle.mirror().a().clone());
    assert_eq!(gap, if e % 2 == 0 { r - q } else { q - r });
    let discriminant = BigInt::from(&b * &b) - BigInt::from(a * c * 4u32);
    assert_eq!(discriminant, &gap * &gap - if t % 2 == 0 { 4 } else { -4 });

    let inner = (1..=e).map(|depth| fraction(&run.quotients()[depth..t - depth]));
    assert!(core.descent().map(|level| (level.n, level.a)).eq(inner));
}

#[test]
fn the_core_gives_n_and_the_remainders_of_every_small_pair() {
    expansions(300).for_each(|triangle| assert_the_formulas_hold(&triangle));
}

#[test]
fn the_core_gives_n_and_the_remainders_of_long_pairs() {
    let mut random = Random(29);
    for _ in 0..40 {
        let [end, core] = [120, 6].map(|most| {
            let count = random.below(most);
            Vec::from_iter(
                (0..count).map(|_| BigUint::from((random.word() >> random.below(64)) | 1)),
            )
        });
        let quotients = end.iter().chain(&core).chain(end.iter().rev()).cloned().collect();
        let run = Run::from_quotients(quotients, &Control::new()).unwrap();
        assert_the_formulas_hold(&run.triangle().unwrap());
    }
}

#[test]
fn the_shapes_are_those_that_a_search_through_pairs_finds() {
    const BOUND: u32 = 300;
    let mut found = BTreeMap::<BigInt, BTreeMap<Shape, BigUint>>::new();
    for triangle in expansions(BOUND) {
        let core = triangle.core();
        let [first, between @ .., last] = core.quotients() else { continue };
        let [_, q, r, _] = core.continuants().map(BigInt::from);
        let difference = BigInt::from(first.clone()) - BigInt::from(last.clone());
        let shape = Shape { difference, between: between.to_vec() };
        found.entry(r - q).or_default().entry(shape).or_insert(triangle.run().n().clone());
    }
    for gap in 1..60 {
        let mut searched = found[&gap.into()].clone();
        let Ok(derived) = shapes(gap) else { panic!("{gap}") };
        searched.retain(|shape, _| {
            let is_of_the_family = matches!(&shape.between[..], [one, _] if *one == BigUint::ONE);
            !(derived.has_endless_family && is_of_the_family && shape.difference == (-1).into())
        });
        let with_least_n = derived.listed.iter().map(|shape| (shape.clone(), shape.least_pair().0));
        assert_eq!(searched, with_least_n.filter(|(_, n)| *n < BOUND.into()).collect(), "{gap}");
        assert_eq!(BTreeSet::from_iter(&derived.listed).len(), derived.listed.len());
    }
}

#[test]
fn the_first_gaps_have_their_known_numbers_of_shapes() {
    let counts = [0, 1, 2, 3, 4, 5, 6].map(|gap| {
        let listed = shapes(gap).unwrap().listed;
        let even = listed.iter().filter(|shape| shape.is_even()).count();
        (even, listed.len() - even)
    });
    assert_eq!(counts, [(0, 0), (1, 1), (1, 2), (1, 3), (3, 5), (4, 5), (7, 10)]);
    assert!(shapes(10_001).is_err());
}
