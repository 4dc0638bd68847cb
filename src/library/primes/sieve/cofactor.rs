//! Splits what the base leaves of a value into at most two large primes (Lenstra and Manasse,
//! *Factoring with two large primes*, 1994).

use super::base::Base;
use crate::library::arith::word::Modulus;
use crate::library::primes::word_rho::rho;

pub struct LargePrimes {
    /// A cofactor has no prime of the base, so below this square it is itself a prime.
    least_composite: u64,
    prime_bound: u64,
    cofactor_bound: u64,
}

impl LargePrimes {
    pub fn new(base: &Base) -> Self {
        let largest = u64::from(base.primes[base.primes.len() - 1]);
        Self {
            least_composite: largest * largest,
            prime_bound: (base.parameters.large_bits.exp2() as u64).min(largest * largest),
            cofactor_bound: base.parameters.cofactor_bits.exp2() as u64,
        }
    }

    /// Whether a cofactor may be the product of two.
    pub fn come_in_pairs(&self) -> bool {
        self.cofactor_bound > self.least_composite
    }

    /// log₂ of the largest cofactor that can be of use.
    pub fn useful_bits(&self) -> f64 {
        (if self.come_in_pairs() { self.cofactor_bound } else { self.prime_bound } as f64).log2()
    }

    /// The two large primes of the odd `cofactor`, with 1 for each that is absent.
    pub fn split(&self, cofactor: u64) -> Option<[u32; 2]> {
        if cofactor < self.prime_bound {
            return Some([1, cofactor as u32]);
        }
        if !(self.least_composite..self.cofactor_bound).contains(&cofactor) {
            return None;
        }
        // Fermat's test is enough: a composite that passes it costs us only one relation.
        let ring = Modulus::new(cofactor);
        if ring.pow(ring.add(ring.one, ring.one), cofactor - 1) == ring.one {
            return None;
        }
        let root = cofactor.isqrt();
        let first = if root * root == cofactor { root } else { rho(cofactor) };
        let second = cofactor / first;
        (first.max(second) < self.prime_bound).then_some([first as u32, second as u32])
    }
}
