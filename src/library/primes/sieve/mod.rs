//! The self-initialising quadratic sieve with two large primes, for n of 20 to 120 digits. Its
//! time depends on the size of n alone, so it pays once curves have found no small factor.
//!
//! It looks for many y for which y² − kn has only small primes, and multiplies some of them into a
//! square (Pomerance, *The quadratic sieve factoring algorithm*, 1984).
//!
//! | Step | Files |
//! |---|---|
//! | Choose the small primes and the y to try | `parameters`, `base`, `polynomial` |
//! | Mark where each prime divides | `roots`, `short_primes`, `buckets`, `kernel` |
//! | Factor the values with many marks | `scan`, `value`, `cofactor` |
//! | Keep them, and match their large primes | `relations`, `cycles`, `lists`, `progress` |
//! | Find a product that is a square | `matrix`, `congruence` |

mod base;
mod buckets;
mod cofactor;
mod congruence;
mod cycles;
mod kernel;
mod lists;
mod matrix;
mod parameters;
mod polynomial;
mod progress;
mod relations;
mod roots;
mod scan;
mod short_primes;
#[cfg(test)]
mod tests;
mod value;

use crate::library::control::{Control, Stopped, lock, on_threads};
use base::{Base, Outcome};
use kernel::Kernel;
use num_bigint::BigUint;
use parameters::Parameters;
use polynomial::Chooser;
use progress::Meter;
use relations::Relations;
use scan::Scanner;
use std::sync::Mutex;

/// The largest n that the sieve attempts.
pub const MAX_BITS: u64 = 400;

/// Each cycle beyond the size of the base halves the chance of finding no divisor.
const SPARE_CYCLES: usize = 24;
/// How often the sieve looks for a divisor, each time with more cycles, before it gives up.
const ATTEMPTS: usize = 4;

/// A proper divisor of the odd composite n, or `None` if the sieve failed.
pub fn split(n: &BigUint, control: &Control) -> Result<Option<BigUint>, Stopped> {
    let parameters = Parameters::for_bits(n.bits());
    #[cfg(target_arch = "x86_64")]
    {
        let kernels = kernel::vector_kernels();
        if let Some(kernel) = kernels.avx512 {
            return split_with(kernel, parameters, n, control);
        }
        if let Some(kernel) = kernels.avx2 {
            return split_with(kernel, parameters, n, control);
        }
    }
    split_with(kernel::Portable, parameters.with_longer_interval(), n, control)
}

fn split_with(
    kernel: impl Kernel,
    parameters: Parameters,
    n: &BigUint,
    control: &Control,
) -> Result<Option<BigUint>, Stopped> {
    let base = match Base::find(n, parameters, control)? {
        Outcome::Base(base) => base,
        Outcome::Divisor(prime) => return Ok(Some(prime.into())),
    };
    let (chooser, relations) = (Mutex::new(Chooser::new(&base)), Mutex::new(Relations::new(&base)));
    let meter = Meter::new(&base, control);
    for attempt in 1..=ATTEMPTS {
        let wanted = base.primes.len() + attempt * SPARE_CYCLES;
        on_threads(if n.bits() > 110 { control.threads() } else { 1 }, || {
            gather(&mut Scanner::new(kernel, &base), &chooser, &relations, wanted, &meter, control);
        });
        control.check()?;
        let report = &|share| meter.report_matrix(share);
        if let Some(divisor) = congruence::divisor(n, &base, &lock(&relations), control, report)? {
            return Ok(Some(divisor));
        }
    }
    Ok(None)
}

/// One thread's work: it sieves until there are `wanted` cycles, no more families, or a cancel.
fn gather(
    scanner: &mut Scanner<impl Kernel>,
    chooser: &Mutex<Chooser>,
    relations: &Mutex<Relations>,
    wanted: usize,
    meter: &Meter,
    control: &Control,
) {
    while lock(relations).graph.cycle_count() < wanted {
        let Some(family) = lock(chooser).next() else { return };
        let number = lock(relations).add_family(family.clone());
        let scanned = scanner.scan(&family, control, &mut |found| {
            let mut relations = lock(relations);
            found.drain(..).for_each(|found| relations.add(number, found));
            let cycles = relations.graph.cycle_count();
            drop(relations);
            meter.report_sieving(cycles, wanted).is_ok() && cycles < wanted
        });
        if scanned.and(control.check()).is_err() {
            return;
        }
    }
}
