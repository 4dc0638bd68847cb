//! The stream that answers are written to, as sentences and equations or as named fields.

mod csv;
pub mod fields;
pub mod incomplete;
mod json;
pub mod printer;
pub mod value;
