//! Describes one factor, for every answer that lists factors.

use crate::library::primes::Factor;
use crate::program::notation::phrases::primality_status;
use crate::program::notation::{Fields, Small};

pub fn factor_fields(fields: &mut Fields, factor: &Factor) {
    fields
        .field("p", &factor.value)
        .field("e", Small(factor.exponent))
        .field("status", primality_status(factor.primality));
}
