//! From postfix steps to a query.
//!
//! `meaning` decides what a statement asks. `estimate` sizes up each of its programs, and only then
//! does `evaluate` run them, with the operations of the other files.

mod equation;
mod estimate;
mod evaluate;
mod fraction;
mod functions;
mod gaussian;
pub mod meaning;
mod operand;
mod operators;
mod polynomial;
mod residues;
mod system;
