//! What the methods for all shapes of equation share: the solutions so far, and a limit on them.

use super::{Demand, EquationObstruction, EquationSolutions};
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::limits::{FAMILIES, FAMILY_BYTES};
use crate::library::squares::fits;
use num_bigint::BigUint;

/// What a method returns: the reason, if it has added no solution.
pub type Verdict = Result<Option<EquationObstruction>, Error>;

pub struct Solver<'a> {
    pub found: EquationSolutions,
    /// If this is present, nothing but what it asks for has to be found.
    pub demand: Option<&'a Demand>,
    pub hints: &'a [BigUint],
    pub control: &'a Control,
}

/// Refuses a rule of `count` families or orbits, with numbers of about `bits` bits, that is too large.
pub fn check_families(count: &BigUint, bits: u64) -> Result<(), Error> {
    if *count <= FAMILIES.into() && fits(count, &(BigUint::ONE << bits), FAMILY_BYTES) {
        return Ok(());
    }
    Err(Error::OverLimit(
        "the solutions fall into too many families: the limit is 65,536, and fewer for very long numbers",
    ))
}
