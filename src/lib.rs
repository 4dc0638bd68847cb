//! Sums of two squares by the Euclidean algorithm.
#![allow(dead_code, unused_imports)]

mod arith;
mod control;
mod error;
mod euclid;
mod limits;
mod primes;
mod random;
mod squares;
#[cfg(test)]
mod testing;

pub use control::{Control, Progress, Stage, Stopped};
pub use num_bigint::{BigInt, BigUint};
pub use primes::{Factor, Factorization, Primality, factor, factor_with_hints, primality};
