//! Helpers for the unit tests.

use num_bigint::BigUint;
use proptest::test_runner::{Config, RngSeed};

/// Property tests draw the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(829), failure_persistence: None, ..Config::default() }
}

pub fn big(value: u64) -> BigUint {
    value.into()
}

pub fn bigs(values: &[u64]) -> Vec<BigUint> {
    values.iter().copied().map(big).collect()
}

/// A number of exactly `bits` bits.
pub fn random_bits(random: &mut crate::library::random::Random, bits: u64) -> BigUint {
    let words = bits.div_ceil(32);
    let mut value =
        BigUint::new((0..words).map(|_| random.word() as u32).collect()) >> (32 * words - bits);
    value.set_bit(bits - 1, true);
    value
}

/// The palindrome with this first half.
pub fn palindrome_of(half: &[u64]) -> crate::library::paper::Palindrome {
    let quotients = half.iter().chain(half.iter().rev()).copied().map(big).collect();
    crate::library::paper::Run::from_quotients(quotients, &crate::Control::new())
        .unwrap()
        .palindrome()
        .unwrap()
}
