//! From the text of one input to its postfix steps. Nothing is calculated here.
//!
//! `scanner` cleans the text. The grammar then runs from `statement`, a whole input, down through
//! `side` and `expression` to `atoms`, `calls` and `literal`. All of them work on one `parser`.
//! `unknowns` picks out the letters of an `equation`.

mod atoms;
mod calls;
pub mod convention;
pub mod equation;
mod expression;
pub mod label;
mod latex;
mod literal;
pub mod names;
mod parser;
mod scanner;
mod side;
pub mod statement;
mod symbols;
mod unknowns;
