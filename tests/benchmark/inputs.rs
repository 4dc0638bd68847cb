//! Seeded inputs.

use brillhart::{BigUint, Control, primality};

pub struct Source(pub u64);

impl Source {
    /// A number of exactly this many digits.
    pub fn number(&mut self, digits: usize) -> BigUint {
        let digit = |place| {
            self.0 = self
                .0
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1_442_695_040_888_963_407);
            let random = self.0 >> 33;
            (if place == 0 { 1 + random % 9 } else { random % 10 }) as u8
        };
        BigUint::from_radix_be(&(0..digits).map(digit).collect::<Vec<_>>(), 10).unwrap_or_default()
    }

    /// A prime ≡ 1 mod `modulus`.
    pub fn prime(&mut self, digits: usize, modulus: u32) -> BigUint {
        let mut candidate = self.number(digits) / modulus * modulus + 1u32;
        while !primality(&candidate, &Control::new().with_threads(1)).passed() {
            candidate += modulus;
        }
        candidate
    }
}

pub fn primes(count: usize, digits: usize, modulus: u32) -> Vec<String> {
    let mut source = Source(digits as u64);
    (0..count).map(|_| source.prime(digits, modulus).to_string()).collect()
}

pub fn semiprimes(count: usize, small: usize, large: usize) -> Vec<String> {
    let mut source = Source(829);
    (0..count).map(|_| (source.prime(small, 4) * source.prime(large, 4)).to_string()).collect()
}

/// From a power of ten on.
pub fn consecutive(exponent: u32, count: u64) -> Vec<String> {
    (0..count).map(|offset| (10u64.pow(exponent) + offset).to_string()).collect()
}

/// `[a,n]`, where n = 10ᵈ and a ends in 7.
pub fn coprime_pair(digits: usize) -> Vec<String> {
    let a = Source(1).number(digits - 2) * 10u32 + 7u32;
    vec![format!("[{a},{}]", BigUint::from(10u32).pow(digits as u32 - 1))]
}

pub fn shuffled(range: std::ops::Range<u64>) -> Vec<String> {
    let mut numbers = Vec::from_iter(range);
    numbers
        .sort_by_key(|n| n.wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(29).wrapping_mul(829));
    numbers.iter().map(u64::to_string).collect()
}
