//! Sums of squares: roots of −1, representations, Gaussian factors and related forms.

mod brillhart;
mod choices;
mod conjugates;
mod counting;
mod crt;
mod fewest;
mod form;
mod gaussian;
mod gaussian_factors;
mod least;
mod obstruction;
mod representation;
mod roots;
mod sorted;
mod square_roots;
mod survey;
#[cfg(test)]
mod tests;
mod two_squares;

pub use brillhart::brillhart;
pub use counting::Counting;
pub use fewest::{Fewest, fewest_squares};
pub use form::{Form, form_solutions};
pub use gaussian::Gaussian;
pub use gaussian_factors::{GaussianFactorization, Unit};
pub use least::least;
pub use obstruction::Obstruction;
pub use representation::{Representation, euler_split};
pub use roots::Roots;
pub use square_roots::SquareRoots;
pub use survey::{Origin, Survey};
pub use two_squares::TwoSquares;

pub(crate) use choices::{Choices, LocalChoice};
pub(crate) use conjugates::Conjugates;
pub(crate) use fewest::fewest_given;
pub(crate) use sorted::fits;
pub(crate) use square_roots::{modulo_prime_power, residue};
