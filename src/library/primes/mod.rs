//! Primality and factoring, one method to a file.

mod algebraic;
mod bpsw;
mod ecm;
mod factorization;
mod factorizer;
mod least_factors;
mod neighbours;
mod power;
mod rests;
mod rho;
mod schedule;
mod selfridge;
mod sieve;
mod sqrt;
mod table;
#[cfg(test)]
mod tests;
mod trial;
mod word;
mod word_rho;

pub use algebraic::{fibonacci_hints, sum_hints};
pub use bpsw::{Primality, primality};
pub use factorization::{Factor, Factorization};
pub use factorizer::{Factorizer, Goal, factor, factor_with_hints};
pub use neighbours::{next_prime, previous_prime};
pub use rests::{Rest, RestSieve};
pub use sqrt::{sqrt_minus_one, sqrt_minus_one_word, sqrt_mod_prime, sqrt_mod_small_prime};
pub use table::primes_in;
#[cfg(test)]
pub use table::primes_up_to;
pub use word::{WordPrimes, factor as factor_word, is_prime as is_prime_word};
