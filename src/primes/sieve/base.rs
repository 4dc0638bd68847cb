//! The multiplier, the factor base and the sizes that the sieve works with.

use crate::arith::{log2, low_word, rem_word, word};
use crate::primes::sqrt::sqrt_mod_small_prime;
use crate::primes::table::primes_up_to;
use num_bigint::BigUint;

/// Bits of n, primes in the base, and length of the sieved interval. Sizes in between are
/// interpolated. On semiprimes of 30 to 60 digits, changing either by a quarter or more gains nothing.
const SIZES: [(u64, usize, usize); 9] = [
    (64, 70, 4096),
    (80, 100, 4096),
    (100, 170, 8192),
    (120, 330, 16384),
    (140, 650, 32768),
    (160, 1200, 32768),
    (180, 2200, 32768),
    (200, 3300, 32768),
    (216, 3300, 32768),
];

pub struct Base {
    /// k·n ≡ 1 mod 4, for a small k that makes many small primes usable.
    pub kn: BigUint,
    /// The odd primes modulo which k·n is a square.
    pub primes: Vec<u16>,
    /// √(k·n) modulo each; 0 for the primes of k.
    pub roots: Vec<u16>,
    /// The interval is −length/2 ≤ x < length/2.
    pub length: usize,
}

impl Base {
    /// The base for n, or a small prime that divides n.
    pub fn new(n: &BigUint) -> Result<Self, u64> {
        let upper =
            SIZES.iter().position(|size| size.0 >= n.bits()).unwrap_or(SIZES.len() - 1).max(1);
        let ((low_bits, low_count, _), (high_bits, high_count, length)) =
            (SIZES[upper - 1], SIZES[upper]);
        let along = n.bits().saturating_sub(low_bits) as usize;
        let count = low_count + (high_count - low_count) * along / (high_bits - low_bits) as usize;
        let k = multiplier(n);
        let mut base = Self { kn: n * k, primes: vec![], roots: vec![], length };
        for &p in &primes_up_to(if count < 800 { 1 << 14 } else { 1 << 16 })[1..] {
            let residue = Some(rem_word(n, p)).filter(|&residue| residue != 0).ok_or(p)? * k % p;
            if word::jacobi(residue, p) != -1 {
                base.primes.push(p as u16);
                base.roots.push(if residue == 0 {
                    0
                } else {
                    sqrt_mod_small_prime(residue, p) as u16
                });
            }
            if base.primes.len() == count {
                break;
            }
        }
        Ok(base)
    }

    /// log₂ of the leading coefficient that keeps the values smallest: √(kn/2)/(length/2).
    pub fn ideal_log_a(&self) -> f64 {
        (log2(&self.kn) - 1.0) / 2.0 - (self.length as f64 / 2.0).log2()
    }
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
