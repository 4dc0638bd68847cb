//! The factor base: the primes that can divide y² − kn, and the multiplier k that makes them many.

use super::parameters::Parameters;
use crate::library::arith::{log2, low_word, rem_word, word};
use crate::library::control::{Control, Stopped};
use crate::library::primes::sqrt::sqrt_mod_small_prime;
use crate::library::primes::table::{primes_in, primes_up_to};
use num_bigint::BigUint;

pub struct Base {
    pub parameters: Parameters,
    /// k·n ≡ 1 mod 4, for a small k that makes many small primes usable.
    pub kn: BigUint,
    /// The odd primes modulo which k·n is a square, rising. All are below 2²⁵.
    pub primes: Vec<u32>,
    /// √(k·n) modulo each; 0 for the primes of k.
    pub roots: Vec<u32>,
    /// How many of the primes are shorter than the interval. The others go through buckets.
    pub short_count: usize,
}

pub enum Outcome {
    Base(Base),
    /// The search for the base met this prime, which divides n.
    Divisor(u64),
}

impl Base {
    pub fn find(
        n: &BigUint,
        parameters: Parameters,
        control: &Control,
    ) -> Result<Outcome, Stopped> {
        let k = multiplier(n);
        let (mut primes, mut roots) = (Vec::new(), Vec::new());
        let (mut start, stretch) = (3, (16 * parameters.primes as u64).min(1 << 15));
        while primes.len() < parameters.primes {
            control.check()?;
            for p in primes_in(start..start + stretch) {
                let residue = match rem_word(n, p) {
                    0 => return Ok(Outcome::Divisor(p)),
                    residue => residue * k % p,
                };
                if word::jacobi(residue, p) != -1 {
                    primes.push(p as u32);
                    roots.push(if residue == 0 {
                        0
                    } else {
                        sqrt_mod_small_prime(residue, p) as u32
                    });
                }
                if primes.len() == parameters.primes {
                    break;
                }
            }
            start += stretch;
        }
        let short_count = primes.partition_point(|&p| (p as usize) < parameters.length);
        Ok(Outcome::Base(Self { parameters, kn: n * k, primes, roots, short_count }))
    }

    /// log₂ of the leading coefficient that keeps the values smallest: √(kn/2)/(length/2).
    pub fn ideal_log_a(&self) -> f64 {
        (log2(&self.kn) - 1.0) / 2.0 - (self.parameters.length as f64 / 2.0).log2()
    }

    /// log₂ of the largest value on the interval, for that coefficient: √(kn/8)·(length/2).
    pub fn value_bits(&self) -> f64 {
        (log2(&self.kn) - 3.0) / 2.0 + (self.parameters.length as f64 / 2.0).log2()
    }
}

/// What a prime adds to the score of a value that it divides: its log₂, rounded.
pub fn score_of(p: u32) -> u8 {
    u64::from(p).pow(2).ilog2().div_ceil(2) as u8
}

/// The Knuth–Schroeppel choice: the k for which small primes contribute most to a value.
fn multiplier(n: &BigUint) -> u64 {
    let symbols: Vec<(u64, i32)> =
        primes_up_to(300)[1..].iter().map(|&p| (p, word::jacobi(rem_word(n, p), p))).collect();
    let score = |k: u64| {
        let of_two = if k.wrapping_mul(low_word(n)) % 8 == 1 { 2.0 } else { 0.0 };
        let of_odd = symbols.iter().map(|&(p, symbol)| match symbol * word::jacobi(k, p) {
            1 => 2.0 * (p as f64).log2() / (p - 1) as f64,
            0 => (p as f64).log2() / p as f64,
            _ => 0.0,
        });
        of_two + of_odd.sum::<f64>() - (k as f64).log2() / 2.0
    };
    let square_free = |k: &u64| [9, 25, 49, 121].iter().all(|square| !k.is_multiple_of(*square));
    let candidates = (low_word(n) % 4..128).step_by(4).filter(square_free);
    candidates.map(|k| (score(k), k)).max_by(|a, b| a.0.total_cmp(&b.0)).map_or(1, |(_, k)| k)
}
