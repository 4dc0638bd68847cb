//! Pictures of every kind, with the awkward ones among them.

use crate::library::control::Control;
use crate::library::forms::{BinaryForm, Point};
use crate::library::paper::{Run, Sign};
use crate::library::primes::Primality;
use crate::library::squares::TwoSquares;
use crate::library::testing::{big, palindrome_of};
use crate::program::figure::pictures::Curve;
use crate::program::figure::*;
use crate::program::notation::formula;
use num_bigint::BigInt;

pub fn run(n: u64, a: u64) -> Run {
    Run::new(&big(n), &big(a), &Control::new()).unwrap()
}

fn curve_of_form(form: &BinaryForm, n: &BigInt) -> Curve {
    let [a, b, c] = form.coefficients().map(BigInt::clone);
    let coefficients = [a, b, c, BigInt::ZERO, BigInt::ZERO, -n];
    Curve {
        is_cut_short: false,
        coefficients,
        letters: ['x', 'y'],
        solutions: Vec::new(),
        selected: None,
    }
}

/// Its n has about 500 digits, which is beyond a float.
pub fn long_run() -> Run {
    palindrome_of(&(0..500).map(|k| 1 + k * k % 7).collect::<Vec<_>>()).run().clone()
}

/// The two middle rows as arrows, in the grid.
pub fn middle_of(run: &Run) -> Lattice {
    let k = Lattice::middle(run);
    Lattice::new(run).with(Layer::Grid).arrow(k).arrow(k + 1)
}

pub fn circle(n: u64) -> Circle {
    let control = Control::new();
    let ways = TwoSquares::new(&big(n), &control).unwrap().sorted(&control).unwrap();
    let selected = ways.first().map(|way| Point::new(way.y.clone(), way.x.clone()));
    Circle { n: big(n), ways, is_complete: true, selected }
}

/// With the last solution selected.
pub fn curve(coefficients: [i64; 6], solutions: &[(i64, i64)]) -> Curve {
    Curve {
        is_cut_short: false,
        coefficients: coefficients.map(BigInt::from),
        solutions: solutions.iter().map(|&(x, y)| Point::new(x, y)).collect(),
        letters: ['x', 'y'],
        selected: solutions.len().checked_sub(1),
    }
}

pub fn pell_for_61() -> Curve {
    curve([1, 0, -61, 0, 0, -1], &[(1, 0), (1766319049, 226153980)])
}

pub fn number_line(first: BigInt, count: u64) -> NumberLine {
    let primalities = [None, Some(Primality::Prime), Some(Primality::Probable)];
    let entry = |k: u64| Entry {
        ways: (k % 5).checked_sub(1).map(big),
        primality: primalities[k as usize % 3],
    };
    NumberLine { first, entries: (0..count).map(entry).collect(), selected: Some(2) }
}

fn lattices(run: &Run) -> Vec<Lattice> {
    use Layer::*;
    let (k, last) = (Lattice::middle(run), run.quotients().len() + 2);
    let plain = || Lattice::new(run).with(Grid);
    let extra = Extra {
        point: Point::new(-40, 3),
        label: Some(formula!("<a> & 5%_\u{1b}é")),
        is_arrow: true,
    };
    vec![
        plain(),
        middle_of(run).rows(k - 1..=k + 2).with(Circle).with(Area),
        middle_of(run).with(Circle).with(DoubleCircle).with(Box).with(QuarterTurn),
        plain().arrow(k - 1).arrow(k).with(Subtraction).with(FirstPath).labelled(Labels::GridSteps),
        plain()
            .arrow(k)
            .with(TurnToMirror)
            .walk(0..=usize::MAX)
            .framed(Frame::RowsAnd(k..=k + 1, Box)),
        plain().arrow(1).arrow(2).with(Area).with(Circle).extra(extra),
        plain().arrow(2).arrow(2).with(Area).with(SecondPath),
        Lattice { may_stretch: false, ..plain().arrow(2).arrow(last - 1).with(Area) },
        plain().arrow(last).arrow(last + 1).with(Subtraction).framed(Frame::RowsAnd(0..=0, Area)),
        middle_of(run).form(&BinaryForm::new(1, 3, 1)).with(Circle),
    ]
}

pub fn of_every_kind() -> Vec<Picture> {
    let pairs =
        [(829, 246), (97, 23), (65, 8), (2, 1), (1, 0), (0, 0), (0, 5), (12, 42), (1 << 60, 1)];
    let mut pictures: Vec<Picture> = Vec::new();
    for run in pairs.map(|(n, a)| run(n, a)).into_iter().chain([long_run()]) {
        pictures.extend(lattices(&run).into_iter().map(Picture::from));
        pictures.extend([0, 2, 999].map(|division| Tiling { run: run.clone(), division }.into()));
        for selected in [None, Some((2, 1, Sign::Plus)), Some((400, 300, Sign::Minus))] {
            pictures
                .extend(run.triangle().map(|triangle| Multipliers { triangle, selected }.into()));
        }
    }
    pictures.extend(
        [0, 1, 3, 25, 1105, 1000009, 5 * 13 * 17 * 29 * 37 * 41 * 53 * 61]
            .map(|n| circle(n).into()),
    );
    let long = BigInt::from(long_run().n().clone());
    pictures.extend([
        pell_for_61().into(),
        curve_of_form(&BinaryForm::new(1, 0, long.clone()), &long).into(),
        curve_of_form(&BinaryForm::new(2, 1, -3), &long).into(),
        curve([0; 6], &[(5, 5)]).into(),
        curve([1, 0, 1, 0, 0, 0], &[]).into(),
        curve([1, 0, 1, 0, 0, 1], &[]).into(),
        curve([0, 0, 0, 2, 3, -1], &[(2, -1)]).into(),
        curve([1, 0, 0, 0, -1, 0], &[(0, 0), (100000, 10000000000)]).into(),
        number_line((-6).into(), 30).into(),
        number_line(long, 1000).into(),
        number_line(1.into(), 0).into(),
    ]);
    pictures
}
