//! Consecutive numbers: their factors and their ways, by a segmented sieve. Consecutive pairs:
//! their patterns.

mod factors;
mod patterns;
mod seek;
mod sieve;
#[cfg(test)]
mod tests;
mod ways;

pub use factors::{WordFactors, factor_range, factors_in};
pub use ways::{Ways, ways_in};

pub(crate) use patterns::WordPattern;
pub(crate) use seek::{next_with_ways, previous_sum};
