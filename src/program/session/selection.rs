//! The numbers of the identity under the cursor.

use super::cursor::Cursor;
use crate::library::paper::{Identity, Triangle};
use num_bigint::BigUint;

/// The remainders of the inner run are listed if its n has at most this many bits.
const LISTED_BITS: u64 = 20;

pub struct Selection {
    pub identity: Identity,
    /// Whether the two sides of the identity came out equal.
    pub holds: bool,
    /// The fraction of the quotients that are left when i − j go from each end.
    pub inner_n: BigUint,
    pub inner_a: BigUint,
    /// The remainders of that fraction, which are the multipliers of the diagonal. The list is
    /// empty if they are long.
    pub inner_remainders: Vec<BigUint>,
}

impl Selection {
    pub fn of(triangle: &Triangle, cursor: Cursor) -> Option<Self> {
        let cell = triangle.cell(cursor.i, cursor.j)?;
        let identity = cell.identity(cursor.sign);
        let (inner_n, inner_a) = cell.inner_fraction();
        let inner_remainders = match triangle.cell(cursor.depth(), 0) {
            Some(top) if inner_n.bits() <= LISTED_BITS => top.inner_remainders().collect(),
            _ => Vec::new(),
        };
        Some(Self { holds: identity.holds(), identity, inner_n, inner_a, inner_remainders })
    }
}
