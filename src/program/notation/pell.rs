//! The statements about Pell's equation that the command `pell` and the report share.

use super::{Formula, Piece, formula, phrases};
use crate::library::forms::Pell;
use num_bigint::BigUint;

/// Returns x² − n·y², with letters or numbers for x and y.
pub fn left_side(x: impl Piece, n: &BigUint, y: impl Piece) -> Formula {
    formula!("{}² − {}·{}²", x, n, y)
}

/// Returns the two sides of the equation at its least solution.
pub fn least_solution(Pell { n, solution: (x, y), .. }: &Pell) -> (Formula, Formula) {
    (left_side(x, n, y), formula!("1"))
}

/// Returns the equations that an odd period adds: the one for −1, and n as two squares.
pub fn of_odd_period(pell: &Pell) -> impl Iterator<Item = (Formula, Formula)> {
    let n = &pell.n;
    let negative = pell.negative.iter().map(move |(x, y)| (left_side(x, n, y), formula!("−1")));
    let squares =
        pell.squares.iter().map(move |way| (formula!("{}", n), phrases::representation(way, None)));
    negative.chain(squares)
}

/// Says what follows from an even period.
pub fn never_negative(n: &BigUint) -> Formula {
    formula!("{} is never −1", left_side("x", n, "y"))
}
