//! A program written against release 0.1.0 of the library. It uses every public item of that
//! release, and must compile and pass unedited. A later release adds a client of its own.

use brillhart::{
    Asymmetry, BigInt, BigUint, Cell, Control, Error, Factor, Factorization, Fewest, Gaussian,
    GaussianFactorization, Identity, InverseRun, Level, Obstruction, Palindrome, Primality,
    Progress, Representation, Roots, Run, Sign, Stage, Stopped, TwoSquares, Unit, brillhart,
    continuant, euler_split, factor, factor_with_hints, fewest_squares, form_solutions, fraction,
    inverse, primality,
};
use std::fmt::Debug;
use std::hash::Hash;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::Duration;

type Checked = Result<(), Box<dyn std::error::Error + Send + Sync>>;

fn big(n: u64) -> BigUint {
    n.into()
}

fn bigs(numbers: &[u64]) -> Vec<BigUint> {
    numbers.iter().copied().map(big).collect()
}

// Cases that no quick call gives.
const _: Error = Error::TooMany;
const _: fn(BigUint) -> Obstruction = Obstruction::Divisor;

fn way(x: u64, y: u64) -> Representation {
    Representation::new(big(x), big(y))
}

// The traits that a client may have built on.
const _: () = {
    const fn shared<T: Clone + Debug + Send + Sync>() {}
    const fn compared<T: Clone + Debug + Send + Sync + Eq>() {}
    const fn key<T: Clone + Debug + Send + Sync + Eq + Hash>() {}
    const fn tag<T: Copy + Debug + Send + Sync + Eq + Hash>() {}
    const fn error<T: std::error::Error + Clone + Send + Sync + Eq>() {}
    shared::<(Control, Run, Palindrome, Cell, InverseRun, Progress)>();
    shared::<(Factor, Factorization, Roots, TwoSquares)>();
    compared::<(Identity, Level, Fewest, Obstruction, GaussianFactorization, Stage)>();
    key::<(Representation, Gaussian)>();
    tag::<(Sign, Unit, Primality)>();
    error::<Error>();
    error::<Stopped>();
    error::<Asymmetry>();
};

#[test]
fn squares_and_roots() -> Checked {
    let control = Control::new();
    let squares = TwoSquares::new(&big(325), &control)?;
    assert_eq!((squares.count(), squares.primitive_count()), (big(3), big(2)));
    assert_eq!(squares.sorted(&control)?, [way(1, 18), way(6, 17), way(10, 15)]);
    assert_eq!(squares.sorted_primitive(&control)?, [way(1, 18), way(6, 17)]);
    assert_eq!(squares.representations().min(), Some(way(1, 18)));
    assert_eq!(squares.primitive_representations().count(), 2);
    let Representation { x, y, primitive, .. } = way(10, 15);
    assert_eq!((x, y, primitive), (big(10), big(15), false));

    let none = TwoSquares::from_factorization(&factor(&big(21), &control), &control)?;
    assert_eq!(none.obstruction(), Some(&Obstruction::Prime(big(3))));
    assert_eq!(TwoSquares::new(&big(14), &control)?.obstruction(), Some(&Obstruction::OddPart));

    let roots = Roots::from_factorization(&factor(&big(65), &control), &control)?;
    assert_eq!((roots.count(), roots.iter().count()), (big(4), 4));
    assert_eq!(roots.sorted(&control)?, bigs(&[8, 18, 47, 57]));
    assert_eq!(Roots::new(&big(0), &control)?.obstruction(), Some(&Obstruction::Zero));
    assert_eq!(Roots::new(&big(20), &control)?.obstruction(), Some(&Obstruction::Four));

    assert_eq!(brillhart(&big(829), &big(246), &control)?, (big(10), big(27)));
    assert_eq!(euler_split(&way(1, 8), &way(4, 7)), Some((big(5), big(13))));
    assert_eq!(form_solutions(&big(45), &big(5), &control)?, [way(0, 3), way(5, 2)]);
    let Fewest { squares, minimal, .. } = fewest_squares(&big(7), &control)?;
    assert_eq!((squares, minimal), (bigs(&[1, 1, 1, 2]), true));
    Ok(())
}

#[test]
fn runs_and_their_identities() -> Checked {
    let control = Control::default();
    let run: Result<Run, Stopped> = Run::new(&big(829), &big(246), &control);
    let run = run?;
    assert_eq!((run.n(), run.a(), run.gcd()), (&big(829), &big(246), &big(1)));
    assert_eq!(Vec::from_iter(run.remainders()), bigs(&[829, 246, 91, 64, 27, 10, 7, 3, 1, 0]));
    assert_eq!((run.remainder(3), run.continuant(1, 4)), (Some(big(91)), Some(big(27))));
    let (left, right): (BigInt, BigInt) = run.eulers_identity(1, 3, 5, 8).unwrap();
    assert_eq!(left, right);
    assert_eq!(continuant(run.quotients()), big(829));
    assert_eq!(fraction(run.quotients()), (big(829), big(246)));
    assert_eq!(Run::from_quotients(bigs(&[2, 1, 2]), &control)?.n(), &big(8));
    assert!(matches!(Run::from_quotients(bigs(&[0, 2]), &control), Err(Error::Domain(_))));
    for (n, a, reason) in [
        (10, 4, Asymmetry::NotCoprime),
        (3, 8, Asymmetry::Improper),
        (8, 3, Asymmetry::OddPalindrome),
        (829, 100, Asymmetry::NotARoot),
    ] {
        assert_eq!(Run::new(&big(n), &big(a), &control)?.palindrome().err(), Some(reason));
    }

    let palindrome: Palindrome = run.palindrome()?;
    assert_eq!((palindrome.s(), palindrome.half()), (4, &bigs(&[3, 2, 1, 2])[..]));
    assert_eq!(palindrome.run().n(), &big(829));
    assert_eq!(palindrome.middle_remainders(), (big(10), big(27)));
    assert_eq!(palindrome.middle_convergents(), (big(10), big(27)));
    assert_eq!(palindrome.remainders_from_the_end().max(), Some(big(829)));
    assert_eq!(palindrome.remainder_from_half(3), Some(big(91)));
    assert_eq!((palindrome.identities().count(), palindrome.all_identities().count()), (16, 30));
    assert!(palindrome.wagon(1).is_some_and(|found| found.holds() && !found.is_trivial()));
    let Level { n, a, .. } = palindrome.descent().next().unwrap();
    assert_eq!((n, a), (big(73), big(27)));

    let cell: Cell = palindrome.cell(2, 1).unwrap();
    assert_eq!(cell.inner_quotients(), bigs(&[2, 1, 2, 2, 1, 2]));
    let Identity { n, i, j, sign, indices, terms, multiplier, .. } = cell.identity(Sign::Plus);
    assert_eq!((n, i, j, indices, multiplier), (big(829), 2, 1, [2, 4, 7, 9], big(19)));
    assert_eq!(terms, [246, 64, 7, 1].map(big));
    // Without a wildcard, so that a new case does not compile.
    let symbol = match sign {
        Sign::Plus => '+',
        Sign::Minus => '-',
    };
    assert_eq!(symbol, '+');

    assert_eq!(inverse(&big(246), &big(829), &control)?, big(583));
    let shown = InverseRun::new(&big(246), &big(829), &control)?;
    assert_eq!(shown.run.remainder(shown.index), Some(shown.inverse));
    let refused = inverse(&big(4), &big(6), &control);
    assert!(matches!(refused, Err(Error::NotCoprime { common, .. }) if common == big(2)));
    Ok(())
}

#[test]
fn primes_and_factors() -> Checked {
    let control = Control::new().with_threads(1).with_timeout(Duration::from_secs(600));
    assert_eq!(primality(&big(829), &control), Primality::Prime);
    assert_eq!(primality(&big(1), &control), Primality::Composite);
    assert_eq!(primality(&((big(1) << 89u8) - 1u8), &control), Primality::Probable);
    assert!(Primality::Probable.passed() && !Primality::Unknown.passed());

    let found: Factorization = factor_with_hints(&big(50), &[big(7)], &control);
    assert!(found.is_complete() && !found.has_probable_prime() && *found.n() == big(50));
    let last: &Factor = &found.factors()[1];
    assert_eq!((last.value(), last.exponent(), last.primality()), (&big(5), 2, Primality::Prime));

    let split = GaussianFactorization::new(&found, &control)?;
    assert_eq!(split.factors[0], (Gaussian { re: 1.into(), im: 1.into() }, 2u64));
    let name = |unit| match unit {
        Unit::One => "1",
        Unit::I => "i",
        Unit::MinusOne => "-1",
        Unit::MinusI => "-i",
    };
    assert_eq!((name(split.unit), name(split.negated().unit)), ("-i", "i"));
    Ok(())
}

#[test]
fn slow_work_reports_progress_and_can_be_cancelled() {
    let hard: BigUint = crate::UNDECIDED.parse().unwrap();
    let cancel = Arc::new(AtomicBool::new(false));
    let seen = Arc::new(Mutex::new(None));
    let control = Control::new().with_cancel_flag(cancel.clone()).with_progress({
        let seen = seen.clone();
        move |progress: Progress| {
            *seen.lock().unwrap() = Some(progress);
            cancel.store(true, Relaxed);
        }
    });
    let unfinished = factor(&hard, &control);
    assert!(!unfinished.is_complete());
    let progress = seen.lock().unwrap().unwrap();
    assert!((0.0..=1.0f64).contains(&progress.fraction));
    assert!(progress.to_string().starts_with(&progress.stage.to_string()));
    assert!(matches!(
        progress.stage,
        Stage::Primality | Stage::Rho | Stage::Sieve | Stage::Curves { digits: 1.., .. }
    ));
    assert_eq!(TwoSquares::new(&hard, &control).err(), Some(Error::Stopped));
    let refused = TwoSquares::from_factorization(&unfinished, &Control::new()).err();
    assert_eq!(refused, Some(Error::Incomplete));
}
