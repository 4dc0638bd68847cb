//! The next and the previous prime.

use super::bpsw::test_with_root;
use super::{trial, word};
use crate::library::control::{Control, Stopped};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

const WINDOW: u64 = 4096;

/// The least (probable) prime above n.
pub fn next_prime(n: &BigUint, control: &Control) -> Result<BigUint, Stopped> {
    if let Some(small) = n.to_u64().filter(|&small| small < 1 << 63) {
        return Ok((small + 1..).find(|&m| word::is_prime(m)).unwrap_or(2).into());
    }
    let mut start = n + 1u32;
    loop {
        if let Some(prime) = first_prime(&start, 0..WINDOW, control)? {
            return Ok(prime);
        }
        start += WINDOW;
    }
}

/// The greatest (probable) prime below n, if n > 2.
pub fn previous_prime(n: &BigUint, control: &Control) -> Result<Option<BigUint>, Stopped> {
    if let Some(small) = n.to_u64() {
        return Ok((0..small).rev().find(|&m| word::is_prime(m)).map(BigUint::from));
    }
    let mut start = n.clone();
    loop {
        start -= WINDOW;
        if let Some(prime) = first_prime(&start, (0..WINDOW).rev(), control)? {
            return Ok(Some(prime));
        }
    }
}

/// Sieves the window that begins at `start`, then tests what is left in the given order.
fn first_prime(
    start: &BigUint,
    offsets: impl Iterator<Item = u64>,
    control: &Control,
) -> Result<Option<BigUint>, Stopped> {
    let mut composite = [false; WINDOW as usize];
    for (p, residue) in trial::residues(start, start.bits().pow(2) / 16) {
        control.check()?;
        for offset in ((p - residue) % p..WINDOW).step_by(p as usize) {
            composite[offset as usize] = true;
        }
    }
    for offset in offsets.filter(|&offset| !composite[offset as usize]) {
        let candidate = start + offset;
        if test_with_root(&candidate, false, control)?.0.passed() {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}
