//! Collects a list in order, within the limits on its size.

use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::limits::{SORTED_BYTES, SORTED_ENTRIES};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

/// Whether `count` entries, each about as long as n, stay within the limit on entries and `bytes`.
pub fn fits(count: &BigUint, n: &BigUint, bytes: u64) -> bool {
    count
        .to_usize()
        .is_some_and(|count| count <= SORTED_ENTRIES && count as u64 * (64 + n.bits() / 8) <= bytes)
}

pub fn sorted<T: Ord>(
    entries: impl Iterator<Item = T>,
    count: &BigUint,
    n: &BigUint,
    control: &Control,
) -> Result<Vec<T>, Error> {
    if !fits(count, n, SORTED_BYTES) {
        return Err(Error::TooMany);
    }
    let mut list = Vec::with_capacity(count.to_usize().unwrap_or(0));
    let mask = if n.bits() > 4096 { 0 } else { 255 };
    for entry in entries {
        list.push(entry);
        if list.len() > 1 && list.len() & mask == 0 {
            control.check()?;
        }
    }
    list.sort_unstable();
    Ok(list)
}
