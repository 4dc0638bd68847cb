//! The mathematics. Nothing here knows of text, files or a terminal.
//!
//! A module imports only from those that are declared before it.

// Cancellation, time limits and reports of progress.
pub mod control;

pub mod error;

pub mod limits;

pub mod random;

// Fast arithmetic on long numbers.
pub mod arith;

// Primality and factoring.
pub mod primes;

// The Euclidean algorithm, and every result of the paper.
pub mod paper;

// Sums of squares, and square roots modulo n.
pub mod squares;

// Quadratic forms and equations, and the continued fraction of √n.
pub mod forms;

// Factors and sums of squares for every n of a range.
pub mod ranges;

#[cfg(test)]
pub mod testing;
