//! Sums of squares: roots of −1, representations, Gaussian factors and x² + D·y².

mod brillhart;
mod choices;
mod conjugates;
mod cornacchia;
mod counting;
mod fewest;
mod gaussian;
mod gaussian_factors;
mod least;
mod obstruction;
mod prime_power;
mod representation;
mod roots;
mod sorted;
mod square_roots;
mod survey;
#[cfg(test)]
mod tests;
mod two_squares;
mod word_lists;

pub use brillhart::brillhart;
pub use cornacchia::{Cornacchia, form_solutions};
pub use counting::Counting;
pub use fewest::{Fewest, fewest_squares};
pub use gaussian::Gaussian;
pub use gaussian_factors::{GaussianFactorization, Unit};
pub use least::least;
pub use obstruction::Obstruction;
pub use representation::{Representation, euler_split};
pub use roots::Roots;
pub use square_roots::SquareRoots;
pub use survey::{Origin, Survey};
pub use two_squares::TwoSquares;

pub(crate) use brillhart::prime_as_diagonal_form;
pub(crate) use choices::{Choices, LocalChoice};
pub(crate) use conjugates::Conjugates;
pub(crate) use fewest::fewest_given;
pub(crate) use prime_power::{modulo_prime_power, residue};
pub(crate) use sorted::fits;
pub(crate) use square_roots::by_prime_powers;
pub(crate) use word_lists::WordLists;
