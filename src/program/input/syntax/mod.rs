//! From the text of one input to its postfix steps. Nothing is calculated here.
//!
//! `scanner` cleans the text. The grammar then runs from `statement`, a whole input, down through
//! `parser`, an expression, to `atoms`, `calls` and `literal`. `unknowns` picks out the letters of
//! an `equation`.

mod atoms;
mod calls;
pub mod convention;
pub mod equation;
pub mod label;
mod literal;
pub mod names;
mod parser;
mod scanner;
pub mod statement;
mod unknowns;
