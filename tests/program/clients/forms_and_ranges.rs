//! A program written against the second release of the library. It uses every public item that the
//! first release lacks, and must compile and pass unedited.

use brillhart::{
    BigInt, BigUint, BinaryForm, CompleteQuotient, Control, Counting, Error, FormObstruction,
    FormRoot, FormSolutions, Gaussian, GaussianFactorization, KnownCase, Pattern, PatternRow, Pell,
    Point, Representation, Run, Sign, SquareRoots, Stage, Stopped, Substitution, Triangle,
    TwoSquares, Unit, Ways, WordFactors, factor, factor_range, factors_in, least, pell, ways_in,
};
use std::fmt::Debug;
use std::hash::Hash;

type Checked = Result<(), Box<dyn std::error::Error + Send + Sync>>;

fn big(n: u64) -> BigUint {
    n.into()
}

fn bigs(numbers: &[u64]) -> Vec<BigUint> {
    numbers.iter().copied().map(big).collect()
}

fn sendable<T: Send>(value: T) -> T {
    value
}

// Cases that no quick call gives.
const _: Error = Error::PeriodTooLong;
const _: [Stage; 2] = [Stage::Period, Stage::Product];

// The traits that a client may have built on.
const _: () = {
    const fn shared<T: Clone + Debug + Send + Sync>() {}
    const fn compared<T: Clone + Debug + Send + Sync + Eq>() {}
    const fn copied<T: Copy + Debug + Send + Sync + Eq>() {}
    const fn sorted_key<T: Clone + Debug + Send + Sync + Ord + Hash>() {}
    const fn tag<T: Copy + Debug + Send + Sync + Eq + Hash + Default>() {}
    shared::<(Triangle, Pattern, SquareRoots)>();
    compared::<(BinaryForm, FormSolutions, FormObstruction, FormRoot, Substitution)>();
    compared::<(PatternRow, Pell, CompleteQuotient)>();
    copied::<(KnownCase, Ways, WordFactors)>();
    sorted_key::<Point>();
    tag::<Counting>();
};

#[test]
fn forms_and_their_solutions() -> Checked {
    let control = Control::new();
    let form = BinaryForm::new(1, 3i64, big(1));
    assert_eq!(form.to_string(), "x^2 + 3xy + y^2");
    assert_eq!(form.coefficients(), [1, 3, 1].map(BigInt::from).each_ref());
    assert_eq!((form.discriminant(), form.is_definite()), (&BigInt::from(5), false));
    form.check_discriminant()?;
    assert!(matches!(BinaryForm::new(1, 0, -1).check_discriminant(), Err(Error::Domain(_))));

    let FormSolutions { points, obstruction, has_probable_prime, .. } =
        form.solutions(&829.into(), &control)?;
    assert_eq!(points, [Point { x: 9.into(), y: 17.into() }, Point::new(17, 9)]);
    assert!(obstruction.is_none() && !has_probable_prime && points[0].is_primitive());
    let negative = form.solutions_from(&factor(&big(829), &control), true, &control)?;
    assert_eq!(form.value(&negative.points[0]), BigInt::from(-829));

    let automorph: &Substitution = form.automorph(&control)?.unwrap();
    let rows = [[0, -1], [1, 3]].map(|row| row.map(BigInt::from));
    assert_eq!(*automorph, Substitution { rows });
    assert_eq!(automorph.inverse().apply(&automorph.apply(&points[0])), points[0]);

    for ([a, b, c], n, reason) in [
        ([1, 1, 1], -7, FormObstruction::Sign),
        ([2, 2, 2], 7, FormObstruction::Content(big(2))),
        ([1, 1, 1], 35, FormObstruction::NoRoot(big(5))),
        ([1, 0, 9], 3, FormObstruction::SharedPrime(big(3))),
        ([1, 0, 27], 103, FormObstruction::OtherClass),
    ] {
        let found = BinaryForm::new(a, b, c).solutions(&n.into(), &control)?;
        assert_eq!(found.obstruction, Some(reason));
    }
    let root = |c: i32, n| BinaryForm::new(1, c, c).root(&factor(&big(n), &control), &control);
    assert_eq!(root(1, 829)?, FormRoot::Found(big(125)));
    assert_eq!(root(1, 35)?, FormRoot::NoneModulo(big(5)));
    assert_eq!(root(5, 5)?, FormRoot::SharesPrime(big(5)));
    Ok(())
}

#[test]
fn pairs_with_their_mirrors_and_patterns() -> Checked {
    let control = Control::new();
    let triangle_of = |n, a| Run::new(&big(n), &big(a), &control).unwrap().triangle();
    assert!(triangle_of(10, 4).is_none());
    let triangle: Triangle = triangle_of(829, 100).unwrap();
    assert_eq!((triangle.run().a(), triangle.mirror().a()), (&big(100), &big(257)));
    assert!(!triangle.is_symmetric());
    assert_eq!((triangle.agreeing_ends(), triangle.last_row()), (0, 3));
    assert!(triangle.identities().count() < triangle.all_identities().count());
    let cell = triangle.cell(1, 0).unwrap();
    let signs: &'static [Sign] = cell.signs();
    assert_eq!(cell.identity(signs[0]).multiplier, big(31));
    assert!(Run::new(&big(829), &big(246), &control)?.palindrome()?.triangle().is_symmetric());

    let pattern_of =
        |n, a| -> Result<Pattern, Stopped> { Pattern::new(&triangle_of(n, a).unwrap(), &control) };
    let pattern = pattern_of(829, 125)?;
    assert_eq!((pattern.k(), pattern.form()), (&BigInt::from(-1), &BinaryForm::new(1, 1, 1)));
    assert_eq!(pattern.triangle().mirror().a(), &big(126));
    assert_eq!((pattern.row_count(), pattern.symmetric_rows()), (10, 5));
    let PatternRow { index, point, multiple, .. } = pattern.row(5).unwrap();
    assert_eq!((index, point, multiple), (5usize, Point::new(33, -13), BigInt::from(1)));
    assert_eq!(pattern.rows_from(9).count(), 2);
    assert!(Pattern::of_form(&BinaryForm::new(3, -1, -56), &triangle).is_some());
    for (n, a, case) in [
        (829, 246, KnownCase::Brillhart),
        (829, 125, KnownCase::Eisenstein),
        (49, 22, KnownCase::Inverse),
        (829, 95, KnownCase::Golden),
        (8, 3, KnownCase::OddPalindrome),
    ] {
        assert_eq!(pattern_of(n, a)?.known_case(), Some(case));
    }
    Ok(())
}

#[test]
fn square_roots_whole_and_modular() -> Checked {
    let control = Control::new();
    assert_eq!(pell(&big(16), &control)?, None);
    let found: Pell = pell(&big(13), &control)?.unwrap();
    let mut quotients = found.complete_quotients();
    let Pell { n, first, period, solution, negative, squares, .. } = found;
    assert_eq!((n, first, period), (big(13), big(3), bigs(&[1, 1, 1, 1, 6])));
    assert_eq!((solution, negative), ((big(649), big(180)), Some((big(18), big(5)))));
    assert_eq!(squares, Some(Representation::new(big(2), big(3))));
    let CompleteQuotient { p, q, quotient, .. } = quotients.nth(3).unwrap();
    assert_eq!((p, q, quotient), (big(2), big(3), big(1)));

    let roots = SquareRoots::new(&BigInt::from(4), &big(15), &control)?;
    assert_eq!((roots.count(), roots.iter().count(), roots.obstruction()), (big(4), 4, None));
    assert_eq!(roots.sorted(&control)?, bigs(&[2, 7, 8, 13]));
    assert_eq!(roots.rising(&control)?.next(), Some(big(2)));
    let none = SquareRoots::from_factorization(&2.into(), &factor(&big(21), &control), &control)?;
    assert_eq!(none.obstruction(), Some(&big(3)));
    Ok(())
}

#[test]
fn counts_and_ranges() -> Checked {
    let control = Control::new();
    let countings = [Counting::Unordered, Counting::Positive, Counting::Signed];
    assert_eq!(Counting::default(), Counting::Unordered);
    let squares = TwoSquares::new(&big(25), &control)?;
    assert_eq!(countings.map(|counting| squares.count_as(counting)), [2, 1, 12].map(big));
    assert_eq!(squares.primitive_count_as(Counting::Signed), big(8));
    assert_eq!(squares.positive_representations().count(), 1);
    assert_eq!(least(&big(2), true)?.n(), &big(50));

    let ways: Ways = sendable(ways_in(20..=25)).last().unwrap();
    assert_eq!(countings.map(|counting| ways.count(counting)), [2u64, 1, 12]);
    assert_eq!((ways.n(), ways.primitive_count(Counting::Signed)), (25u64, 8u64));
    let factors: WordFactors = sendable(factors_in(20..=25)).last().unwrap();
    assert_eq!((factors.n(), factors.is_prime(), factors.ways()), (25, false, ways));
    assert!(factors.powers().eq([(5u64, 2u64)]));
    assert_eq!(factors.to_factorization().n(), &big(25));
    let lengths = factor_range(big(29)..=big(30), &control).map(|found| found.factors().len());
    assert!(lengths.eq([1, 3]));
    Ok(())
}

#[test]
fn gaussian_integers() -> Checked {
    let control = Control::new();
    let number = Gaussian::new(7, 9);
    assert_eq!(number.norm(), big(130));
    let found = GaussianFactorization::of(&number, &control)?;
    assert_eq!((found.unit, found.factors.len()), (Unit::One, 3));
    let norm = factor(&big(130), &control);
    assert_eq!(GaussianFactorization::from_norm(&number, &norm, &control)?, found);
    Ok(())
}
