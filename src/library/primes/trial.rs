//! Trial division of a long number, several primes to each pass over it.

use super::table::primes_up_to;
use crate::library::arith::rem_word;
use num_bigint::BigUint;

/// The primes up to `bound` with n's residue modulo each.
pub fn residues(n: &BigUint, bound: u64) -> impl Iterator<Item = (u64, u64)> {
    let per_word = (63 / (bound.max(2).ilog2() + 1).min(18)) as usize;
    primes_up_to(bound).chunks(per_word).flat_map(move |primes| {
        let residue = rem_word(n, primes.iter().product());
        primes.iter().map(move |&p| (p, residue % p))
    })
}

/// How far to divide: a small share of the cost of one primality test.
pub fn bound_for(n: &BigUint) -> u64 {
    (n.bits().pow(2) / 256).clamp(1 << 10, 1 << 18)
}
