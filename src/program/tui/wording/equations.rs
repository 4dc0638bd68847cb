//! How a solution, and the lack of a run for an equation, are put into words.

use crate::library::forms::{FormRoot, Point};
use crate::program::notation::{Formula, Piece, formula};
use crate::program::question::{Equation, Solutions};

pub fn point(point: &Point) -> Formula {
    formula!("({}, {})", &point.x, &point.y)
}

/// Pell's equation x² − n·y² = ±1, with the numbers of a solution in place of the letters.
pub fn pell(x: impl Piece, n: impl Piece, y: impl Piece, right: &'static str) -> Formula {
    formula!("{}² − {}·{}² = {}", x, n, y, right)
}

/// Why no a belongs to the equation's form.
pub fn no_root(equation: &Equation) -> Formula {
    let [_, y] = equation.spelling().letters();
    match equation.root() {
        _ if !equation.is_plain() => {
            formula!("This equation has no run of Euclid to show. Press w for its own steps.")
        }
        None if matches!(equation.solutions(), Solutions::Unknown) => {
            formula!("Finding its a needs the factors of n.")
        }
        Some(FormRoot::NoneModulo(divisor)) => {
            formula!(
                "Euclid has no a to start from: the form at {} = 1 is never ≡ 0 mod {}.",
                y,
                divisor
            )
        }
        Some(FormRoot::SharesPrime(prime)) => {
            formula!("Every a that fits shares the factor {} with n.", prime)
        }
        _ => formula!("This one needs no run of Euclid. Press w for its steps."),
    }
}
