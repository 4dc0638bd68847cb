//! What both stages multiply by. It depends on the bounds alone, so all curves share it.

use crate::library::control::{Control, Stopped};
use crate::library::primes::table::primes_in;
use num_integer::Integer;

/// B2/B1. At this ratio the two stages need about as many products as each other.
const SECOND_STAGE_RATIO: u64 = 80;

pub struct Plan {
    /// Their product is every prime power up to B1.
    pub multipliers: Vec<u64>,
    /// D: each prime up to B2 is mD ± j for a baby step j.
    pub stride: u64,
    pub babies: Vec<u64>,
    pub first_giant: u64,
    /// For each m from `first_giant` on, the indices of the j with mD + j or mD − j prime.
    pub pairs: Vec<Vec<u16>>,
}

impl Plan {
    pub fn new(b1: u64, control: &Control) -> Result<Self, Stopped> {
        let mut multipliers = vec![1u64];
        for p in primes_in(0..b1 + 1) {
            let (power, last) = (p.pow(b1.ilog(p)), multipliers.len() - 1);
            match multipliers[last].checked_mul(power) {
                Some(product) => multipliers[last] = product,
                None => multipliers.push(power),
            }
        }
        let stride = if b1 < 4000 { 210 } else { 2310 };
        let babies: Vec<u64> = (1..stride / 2).filter(|j| j.gcd(&stride) == 1).collect();
        let (first_giant, last_giant) = ((b1 / stride).max(1), b1 * SECOND_STAGE_RATIO / stride);
        let mut pairs = Vec::new();
        for first in (first_giant..=last_giant).step_by(128) {
            control.check()?;
            let end = (first + 128).min(last_giant + 1);
            let low = first * stride - stride / 2;
            let mut is_prime = vec![false; ((end - first) * stride) as usize];
            for p in primes_in(low..low + is_prime.len() as u64) {
                is_prime[(p - low) as usize] = true;
            }
            pairs.extend(is_prime.chunks(stride as usize).map(|around| {
                let middle = stride as usize / 2;
                let wanted = |j: usize| around[middle - j] || around[middle + j];
                (0..).zip(&babies).filter(|&(_, &j)| wanted(j as usize)).map(|(k, _)| k).collect()
            }));
        }
        Ok(Self { multipliers, stride, babies, first_giant, pairs })
    }
}
