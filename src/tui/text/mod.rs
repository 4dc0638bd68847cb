//! Formulas and sentences as rows of styled text, fitted to a width.

mod row;
mod typesetter;

pub use row::Row;
pub use typesetter::{Typesetter, size_or_value};
