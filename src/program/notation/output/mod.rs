//! The stream that answers are written to: its sentences, equations, CSV rows and JSON fields.

mod json;
pub mod printer;
