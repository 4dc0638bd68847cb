//! The Euclidean algorithm, and the results of Barry Smith's paper *The remainders of the Euclidean
//! algorithm with symmetric quotients*.
//!
//! Indices are the paper's: the quotients are q₁, q₂, … and the remainders r₁ = n, r₂ = a, ….
//!
//! | In the paper | Here | File |
//! |---|---|---|
//! | The definition of a continuant | [`continuant()`], [`Run::continuant`] | `continuant.rs` |
//! | Euler's identity | [`Run::eulers_identity`] | `run.rs` |
//! | The Convention | [`Run::palindrome`] | `palindrome.rs` |
//! | The Lemma | [`Palindrome::remainders_from_the_end`] | `palindrome.rs` |
//! | Theorem 1 | [`Palindrome::remainder_from_half`] | `palindrome.rs` |
//! | Brillhart's n = x² + y² | [`Palindrome::middle_remainders`] | `palindrome.rs` |
//! | Theorem 2 | [`Cell::identity`] | `cell.rs`, `identity.rs` |
//! | Wagon's remark | [`Palindrome::wagon`] | `cell.rs` |
//! | The Corollary | [`Palindrome::descent`] | `descent.rs` |
//! | The closing question | [`Core`], [`shapes()`] | `cores.rs`, `shapes.rs` |
//! | The inverse from n² and an + 1 | [`inverse()`] | `inverse.rs` |

mod cell;
mod continuant;
#[cfg(test)]
mod core_tests;
mod cores;
mod descent;
mod identity;
mod inverse;
mod palindrome;
mod row;
#[cfg(test)]
mod row_tests;
mod run;
mod shapes;
mod table;
#[cfg(test)]
mod tests;
mod triangle;
#[cfg(test)]
mod triangle_tests;
mod walk;

pub use cell::Cell;
pub use continuant::{continuant, fraction};
pub use cores::Core;
pub use descent::Level;
pub use identity::{Identity, Sign};
pub use inverse::{InverseRun, inverse};
pub use palindrome::{Asymmetry, Palindrome};
pub use row::Row;
pub use run::Run;
pub use shapes::{Shape, Shapes, shapes};
pub use triangle::Triangle;

pub(crate) use continuant::Matrix;
pub(crate) use run::agreeing_ends;
