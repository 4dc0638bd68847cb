use super::*;
use crate::library::control::Control;
use crate::library::random::Random;
use crate::library::testing::{big, bigs, random_bits};
use num_bigint::BigUint;
use num_integer::Integer;

fn run(n: u64, a: u64) -> Run {
    Run::new(&big(n), &big(a), &Control::new()).unwrap()
}

fn coprime_pairs(below: u64) -> impl Iterator<Item = (u64, u64)> {
    let pairs = (1..below).flat_map(|n| (0..=n).map(move |a| (n, a)));
    pairs.filter(|(n, a)| n.gcd(a) == 1)
}

/// The remainders of a list of quotients, built up from the final 1, 0.
fn remainders_of(quotients: &[BigUint]) -> Vec<BigUint> {
    let mut remainders = bigs(&[1, 0]);
    for quotient in quotients.iter().rev() {
        remainders.insert(0, quotient * &remainders[0] + &remainders[1]);
    }
    remainders
}

#[test]
fn only_a_proper_coprime_pair_has_a_triangle() {
    for (n, a) in [(10, 4), (5, 7), (0, 1), (0, 0), (7, 0)] {
        assert!(run(n, a).triangle().is_none(), "{n}/{a}");
    }
}

#[test]
fn the_mirror_is_the_inverse_up_to_the_sign_of_the_length() {
    for (n, a) in coprime_pairs(80) {
        let triangle = run(n, a).triangle().unwrap();
        let mirror = triangle.mirror();
        assert!(mirror.quotients().iter().rev().eq(triangle.run().quotients()));
        assert_eq!(*mirror.n(), big(n));
        let unit = if triangle.t() % 2 == 1 { n - 1 } else { 1 };
        assert_eq!((mirror.a() * a + unit) % n, big(0), "{n}/{a}");
        assert_eq!(triangle.is_symmetric(), *mirror.a() == big(a), "{n}/{a}");
    }
    assert_eq!(run(829, 125).triangle().unwrap().agreeing_ends(), 3);
}

#[test]
fn every_cell_of_every_small_pair_has_the_identities_of_the_formula() {
    for (n, a) in coprime_pairs(60) {
        let triangle = run(n, a).triangle().unwrap();
        let quotients = triangle.run().quotients();
        let t = quotients.len();
        let own = remainders_of(quotients);
        let mirrored = remainders_of(triangle.mirror().quotients());
        let mut listed = triangle.all_identities();
        for d in 0..=triangle.last_row() {
            let inner = quotients.get(d..t - d).map_or(bigs(&[0, 1]), remainders_of);
            for p in 1..=t + 2 - 2 * d {
                let (k, l) = (d + 1, d + p);
                let identity = listed.next().unwrap();
                let terms = [&mirrored[k - 1], &own[l - 1], &mirrored[t + 2 - l], &own[t + 2 - k]];
                assert_eq!(identity.terms.each_ref(), terms, "{n}/{a}");
                assert_eq!(identity.indices, [k, l, t + 3 - l, t + 3 - k]);
                assert_eq!(identity.sign == Sign::Minus, (t + k + l) % 2 == 1);
                assert_eq!(identity.multiplier, inner[p - 1]);
                assert!(identity.holds());
                let cell = triangle.cell(identity.i, identity.j).unwrap();
                assert_eq!((cell.i - cell.j, cell.j), (d, (p - 1) / 2));
                assert_eq!(cell.signs()[(p - 1) % 2], identity.sign);
                assert_eq!(cell.identity(identity.sign), identity);
                assert_eq!(cell.inner_fraction(), (inner[0].clone(), inner[1].clone()));
            }
        }
        assert_eq!(listed.next(), None);
        for (d, level) in triangle.levels_from(0).enumerate() {
            assert_eq!((level.n, level.a), fraction(&quotients[d..t - d]));
        }
    }
}

#[test]
fn the_last_row_of_an_odd_triangle_has_one_identity_in_each_cell() {
    let triangle = run(829, 100).triangle().unwrap();
    assert_eq!(triangle.last_row(), 3);
    assert!(triangle.cell(4, 0).is_none());
    for j in 0..=3 {
        let cell = triangle.cell(3, j).unwrap();
        assert_eq!(cell.signs(), [Sign::Minus]);
        assert_eq!(cell.identity(Sign::Plus), cell.identity(Sign::Minus));
    }
}

#[test]
fn identities_hold_anywhere_in_a_long_triangle() {
    let mut random = Random(13);
    let n = (big(1) << 4423u32) - 1u32;
    let run = Run::new(&n, &random_bits(&mut random, 4400), &Control::new()).unwrap();
    let triangle = run.triangle().unwrap();
    triangle.prepare();
    for _ in 0..40 {
        let i = random.below(triangle.last_row() + 1);
        let cell = triangle.cell(i, random.below(i + 1)).unwrap();
        assert!(cell.identities_from(Sign::Plus).take(3).all(|identity| identity.holds()));
    }
}

#[test]
fn a_first_quotient_of_zero_is_a_fraction_below_one() {
    let from = |list: &[u64]| Run::from_continued_fraction(bigs(list), &Control::new());
    for (list, n, a) in
        [(&[0, 1, 2, 2][..], 5, 7), (&[0], 0, 1), (&[0, 1], 1, 1), (&[0, 2, 1], 1, 3)]
    {
        let built = from(list).unwrap();
        assert_eq!((built.n(), built.a()), (&big(n), &big(a)));
        assert_eq!(built.quotients(), run(n, a).quotients());
    }
    assert!(from(&[0, 0, 2]).is_err());
    assert!(Run::from_quotients(bigs(&[0, 2]), &Control::new()).is_err());
}
