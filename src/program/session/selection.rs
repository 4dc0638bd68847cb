//! The numbers of the cell under the cursor.

use crate::library::paper::{Identity, Sign, Triangle};
use num_bigint::BigUint;

/// The remainders of the inner run are listed if its n has at most this many bits. Longer ones
/// would not fit on one row.
const LISTED_BITS: u64 = 64;

pub struct CheckedIdentity {
    pub identity: Identity,
    /// Whether the identity's two sides, worked out separately, are equal.
    pub holds: bool,
}

pub struct Selection {
    pub identities: Vec<CheckedIdentity>,
    /// `inner_n/inner_a` is the fraction of the quotients that are left when i − j are dropped at
    /// each end.
    pub inner_n: BigUint,
    pub inner_a: BigUint,
    /// The remainders of that fraction are the multipliers along the cell's diagonal. The list is
    /// empty if they are long.
    pub inner_remainders: Vec<BigUint>,
}

impl Selection {
    pub fn of(triangle: &Triangle, i: usize, j: usize) -> Option<Self> {
        let cell = triangle.cell(i, j)?;
        let identities = cell.identities_from(*cell.signs().first()?).take(cell.signs().len());
        let identities =
            identities.map(|identity| CheckedIdentity { holds: identity.holds(), identity });
        let identities = identities.collect();
        let (inner_n, inner_a) = cell.inner_fraction();
        let inner_remainders = match triangle.cell(i - j, 0) {
            Some(top) if inner_n.bits() <= LISTED_BITS => top.inner_remainders().collect(),
            _ => Vec::new(),
        };
        Some(Self { identities, inner_n, inner_a, inner_remainders })
    }

    /// The identity with this sign, or the cell's only one.
    pub fn identity(&self, sign: Sign) -> &Identity {
        let found = self.identities.iter().find(|checked| checked.identity.sign == sign);
        &found.unwrap_or(&self.identities[0]).identity
    }
}
