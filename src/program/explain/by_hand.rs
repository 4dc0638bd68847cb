//! Which numbers a reader can be asked to work with on paper.

use num_bigint::BigUint;

/// Arithmetic on a number from here on is no longer something to check by hand.
const BY_HAND: u64 = 10_000_000;

pub fn can_check_by_hand(n: &BigUint) -> bool {
    *n < BY_HAND.into()
}
