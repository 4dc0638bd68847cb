//! Estimates what share of the sieve's time has passed.
//!
//! The count of cycles would understate it. Relations come at a steady rate, but the chance that a
//! new one closes a cycle grows with those that are already there.

use super::base::Base;
use super::cofactor::LargePrimes;
use crate::library::control::{Control, Stage, Stopped};

/// The share of the time that is left for the matrix. Measured, it is from a tenth to a fiftieth.
const MATRIX_SHARE: f64 = 0.05;

pub struct Meter<'a> {
    control: &'a Control,
    /// After a share t of the sieving, a share steady·t + (1 − steady)·t² of the cycles is there.
    steady: f64,
}

impl<'a> Meter<'a> {
    pub fn new(base: &Base, control: &'a Control) -> Self {
        // These fit simulated runs of 50 to 100 digits to within six points in a hundred.
        Self { control, steady: if LargePrimes::new(base).come_in_pairs() { 0.15 } else { 0.58 } }
    }

    pub fn report_sieving(&self, cycles: usize, wanted: usize) -> Result<(), Stopped> {
        let (steady, found) = (self.steady, cycles.min(wanted) as f64 / wanted as f64);
        let time = 2.0 * found / (steady + (steady * steady + 4.0 * (1.0 - steady) * found).sqrt());
        self.report(time * (1.0 - MATRIX_SHARE))
    }

    pub fn report_matrix(&self, share: f64) -> Result<(), Stopped> {
        self.report(1.0 - MATRIX_SHARE * (1.0 - share))
    }

    fn report(&self, share: f64) -> Result<(), Stopped> {
        const STEPS: u64 = 1_000_000;
        self.control.report(Stage::Sieve, (share * STEPS as f64).round() as u64, STEPS)
    }
}
