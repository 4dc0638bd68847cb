//! The self-initialising quadratic sieve with one large prime, for n of 20 to 65 digits.
//!
//! In this range every prime of the factor base fits 16 bits and every value 128, so the inner
//! loops vectorise without `unsafe`. `large_sieve` takes over above it.

mod base;
mod matrix;
mod polynomial;
mod relations;
mod scan;

use crate::control::{Control, Stage, Stopped, lock, on_threads};
use base::Base;
use num_bigint::BigUint;
use polynomial::{Chooser, Polynomial};
use relations::Relations;
use scan::SieveArray;
use std::sync::Mutex;

/// The largest n whose polynomial values are sure to fit an `i128`.
pub const MAX_BITS: u64 = 216;

/// Each relation beyond the size of the base halves the chance of finding no divisor.
const SPARE_RELATIONS: usize = 24;

/// A proper divisor of the odd composite n, or `None` if the sieve failed.
pub fn split(n: &BigUint, control: &Control) -> Result<Option<BigUint>, Stopped> {
    let base = match Base::new(n) {
        Ok(base) => base,
        Err(prime) => return Ok(Some(prime.into())),
    };
    let wanted = base.primes.len() + SPARE_RELATIONS;
    let (chooser, relations) = (Mutex::new(Chooser::new(&base)), Mutex::new(Relations::default()));
    on_threads(if n.bits() > 110 { control.threads() } else { 1 }, || {
        let (mut scanner, mut found) = (SieveArray::new(&base), Vec::new());
        loop {
            let Some(chosen) = lock(&chooser).next() else { return };
            let mut polynomial = Polynomial::first(&base, chosen);
            loop {
                scanner.scan(&polynomial, &mut found);
                let count = lock(&relations).extend(found.drain(..));
                if count >= wanted
                    || control.report(Stage::Sieve, count as u64, wanted as u64).is_err()
                {
                    return;
                }
                if !polynomial.advance() {
                    break;
                }
            }
        }
    });
    control.check()?;
    lock(&relations).divisor(n, &base, control)
}
