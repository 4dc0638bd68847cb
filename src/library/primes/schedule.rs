//! The order in which the splitting methods are tried: rho, ever larger curves, then the sieve.

use super::ecm::{self, Round};
use super::{rho, sieve};
use crate::library::control::{Control, Stopped};
use num_bigint::BigUint;

const RHO_STEPS: u64 = 2048;

/// Each round of curves, with the least size of n, in bits, at which it is tried before the sieve.
/// On balanced semiprimes of 40 and 60 digits the rounds take under a tenth of the time. The last repeats for as long as n is beyond every sieve.
const ROUNDS: [(u64, Round); 9] = [
    (110, Round { digits: 9, b1: 200, curves: 8 }),
    (150, Round { digits: 12, b1: 600, curves: 16 }),
    (178, Round { digits: 15, b1: 2_000, curves: 24 }),
    (205, Round { digits: 18, b1: 6_000, curves: 48 }),
    (225, Round { digits: 20, b1: 12_000, curves: 88 }),
    (255, Round { digits: 25, b1: 50_000, curves: 304 }),
    (300, Round { digits: 30, b1: 250_000, curves: 760 }),
    (345, Round { digits: 35, b1: 1_000_000, curves: 1_800 }),
    (390, Round { digits: 40, b1: 3_000_000, curves: 5_200 }),
];

/// How far the search on a number has come. Its cofactors carry on from there.
#[derive(Clone, Copy, Debug, Default)]
pub struct SearchState {
    rho_done: bool,
    round: usize,
    next_curve: u64,
}

/// A proper divisor of an odd composite n > 2⁶⁴ that is no perfect power.
pub fn split(n: &BigUint, search: &mut SearchState, control: &Control) -> Result<BigUint, Stopped> {
    if !search.rho_done {
        if let Some(divisor) = rho::split(n, RHO_STEPS, control)? {
            return Ok(divisor);
        }
        search.rho_done = true;
    }
    let mut sieve_pending = n.bits() <= sieve::MAX_BITS;
    loop {
        let (least_bits, round) = ROUNDS[search.round.min(ROUNDS.len() - 1)];
        if sieve_pending && (n.bits() < least_bits || search.round >= ROUNDS.len()) {
            match sieve::split(n, control)? {
                Some(divisor) => return Ok(divisor),
                // The sieve has failed, so leave n to the curves, which find a factor in the end.
                None => sieve_pending = false,
            }
        }
        if let Some(divisor) = ecm::split(n, round, &mut search.next_curve, control)? {
            return Ok(divisor);
        }
        search.round += 1;
    }
}
