//! Finds sets of rows that sum to zero, in a sparse matrix over the field with two elements.

mod block;
mod gauss;
mod lanczos;
mod sparse;
#[cfg(test)]
mod tests;

pub use lanczos::Report;
pub use sparse::Matrix;

use super::lists::{Lists, poll};
use crate::library::control::{Control, Stopped};

/// From this many rows on, block Lanczos was quicker than elimination on the sieve's matrices.
const LANCZOS_ROWS: usize = 5000;

impl Matrix {
    /// Some sets of rows that sum to zero, none of them empty.
    pub fn dependencies(
        &self,
        control: &Control,
        report: Report,
    ) -> Result<Vec<Vec<u32>>, Stopped> {
        let mut kept = self.useful_rows(control)?;
        // Short rows first keep the fill-in of an elimination small, and with rows of one length
        // together the processor can guess where each ends.
        kept.sort_by_cached_key(|&row| self.rows.get(row as usize).len());
        let mut smaller = Self { rows: Lists::default(), columns: self.columns };
        for (step, &row) in kept.iter().enumerate() {
            poll(control, step)?;
            smaller.rows.push(self.rows.get(row as usize).iter().copied());
        }
        let mut found = if kept.len() < LANCZOS_ROWS {
            gauss::dependencies(&smaller, control)?
        } else {
            lanczos::dependencies(&smaller, control, report)?
        };
        for rows in &mut found {
            control.check()?;
            rows.iter_mut().for_each(|row| *row = kept[*row as usize]);
        }
        Ok(found)
    }

    /// A row that is alone in some column is in no dependency. Taking it out may leave another alone.
    fn useful_rows(&self, control: &Control) -> Result<Vec<u32>, Stopped> {
        let mut weights = vec![0u32; self.columns];
        for row in 0..self.rows.len() {
            poll(control, row)?;
            self.rows.get(row).iter().for_each(|&column| weights[column as usize] += 1);
        }
        let mut rows: Vec<u32> = (0..self.rows.len() as u32).collect();
        loop {
            let mut kept = Vec::with_capacity(rows.len());
            for (step, &row) in rows.iter().enumerate() {
                poll(control, step)?;
                let columns = self.rows.get(row as usize);
                if columns.iter().any(|&column| weights[column as usize] == 1) {
                    columns.iter().for_each(|&column| weights[column as usize] -= 1);
                } else {
                    kept.push(row);
                }
            }
            if kept.len() == rows.len() {
                return Ok(kept);
            }
            rows = kept;
        }
    }
}
