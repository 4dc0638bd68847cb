//! The quotients of a period as they are found, within the limits, and their product.

use crate::library::control::{Control, Stage, Stopped};
use crate::library::error::Error;
use crate::library::limits::{PERIOD_BITS, PERIOD_TERMS};
use crate::library::paper::Matrix;
use num_bigint::BigUint;

/// A list of quotients that refuses to outgrow the limits on a period.
pub struct Period<'a> {
    pub quotients: Vec<BigUint>,
    bits: u64,
    /// How many terms of the period each quotient stands for: 2 if the rest are their mirror.
    weight: u64,
    /// Progress is reported when the length has none of these bits.
    poll_mask: usize,
    control: &'a Control,
}

impl<'a> Period<'a> {
    /// For the square root of a number of `size` bits.
    pub fn new(size: u64, weight: u64, control: &'a Control) -> Self {
        let poll_mask = if size > 4096 { 7 } else { 4095 };
        Self { quotients: Vec::new(), bits: 0, weight, poll_mask, control }
    }

    pub fn push(&mut self, quotient: BigUint) -> Result<(), Error> {
        self.bits += quotient.bits() * self.weight;
        self.quotients.push(quotient);
        let terms = self.quotients.len() as u64 * self.weight;
        if terms > PERIOD_TERMS || self.bits > PERIOD_BITS {
            return Err(Error::PeriodTooLong);
        }
        if self.quotients.len() & self.poll_mask == 0 {
            self.control.report(Stage::Period, terms, PERIOD_TERMS)?;
        }
        Ok(())
    }
}

/// The continuants of the quotients, as a balanced tree of products that can be stopped.
pub fn multiply_out(quotients: &[BigUint], control: &Control) -> Result<Matrix, Stopped> {
    subtree(quotients, 0..quotients.len(), control)
}

fn subtree(
    quotients: &[BigUint],
    range: std::ops::Range<usize>,
    control: &Control,
) -> Result<Matrix, Stopped> {
    if range.len() <= 1 << 13 {
        return Ok(Matrix::of(&quotients[range]));
    }
    let middle = range.start + range.len() / 2;
    let left = subtree(quotients, range.start..middle, control)?;
    let right = subtree(quotients, middle..range.end, control)?;
    control.report(Stage::Product, range.end as u64, quotients.len() as u64)?;
    Ok(left.then(&right))
}
