//! Exact sums of products of digits of up to 48 bits, at four instructions for four products.
//!
//! The running total starts from a constant so large that its last place is B. So adding a·b to
//! it keeps only the high digit, and a second fused product gives exactly what was rounded away.

use super::digits::Carrier;
use super::unit::{Floats, ROUNDER};

/// Vectors of columns that a product sums at once.
const GROUP: usize = 3;
/// The zeros that an operand needs on each side.
pub const MARGIN: usize = 4 * GROUP;

/// How many products a column can take before its total leaves the range where that holds.
pub fn most_terms(width: u32) -> usize {
    (1 << (53 - width)) - 1
}

/// What one vector of columns leaves for the next.
pub struct Settler<F: Floats> {
    high: F::Vector,
    carrier: Carrier<F>,
}

impl<F: Floats> Settler<F> {
    #[inline(always)]
    pub fn new(unit: F, width: u32) -> Self {
        Self { high: unit.splat(0.0), carrier: Carrier::new(unit, width) }
    }
}

/// The totals of 4·N columns.
pub struct Columns<F: Floats, const N: usize> {
    unit: F,
    high: [F::Vector; N],
    pub low: [F::Vector; N],
}

impl<F: Floats, const N: usize> Columns<F, N> {
    #[inline(always)]
    pub fn new(unit: F, width: u32) -> Self {
        const { assert!(F::FUSED) };
        let start = unit.splat(ROUNDER * (1i64 << width) as f64);
        Self { unit, high: [start; N], low: [unit.splat(0.0); N] }
    }

    #[inline(always)]
    fn add(&mut self, k: usize, a: F::Vector, b: F::Vector) {
        let unit = self.unit;
        let high = unit.add_product(self.high[k], a, b);
        let lost = unit.add_product(unit.sub(self.high[k], high), a, b);
        self.high[k] = high;
        self.low[k] = unit.add(self.low[k], lost);
    }

    /// Adds `digit` times the first 4·N digits of `row`.
    #[inline(always)]
    pub fn add_row(&mut self, digit: f64, row: &[f64]) {
        let row = &row.as_chunks().0[..N];
        for (k, four) in row.iter().enumerate() {
            self.add(k, self.unit.splat(digit), self.unit.load(four));
        }
    }

    /// Writes the totals, or twice them, as digits.
    #[inline(always)]
    pub fn finish<const DOUBLE: bool>(self, settler: &mut Settler<F>, out: &mut [f64]) {
        let unit = self.unit;
        for (k, out) in out.as_chunks_mut().0[..N].iter_mut().enumerate() {
            let mut high =
                unit.add_product(unit.splat(-ROUNDER), self.high[k], settler.carrier.reciprocal);
            let mut low = self.low[k];
            if DOUBLE {
                (high, low) = (unit.add(high, high), unit.add(low, low));
            }
            let total = unit.add(low, unit.shift_up(settler.high, high));
            settler.high = high;
            *out = unit.store(settler.carrier.carry(total));
        }
    }
}

/// Adds a[i]·b[column − i] for the rows i up to `end` that reach these columns.
#[inline(always)]
fn sum_rows<F: Floats>(
    columns: &mut Columns<F, GROUP>,
    [a, b]: [&[f64]; 2],
    count: usize,
    column: usize,
    end: usize,
) {
    let start = (column + 1).saturating_sub(count).min(end);
    let digits = &a[MARGIN + start..MARGIN + end];
    let rows = b[MARGIN + column + 1 - end..2 * MARGIN + column - start].windows(MARGIN);
    for (&digit, row) in digits.iter().rev().zip(rows) {
        columns.add_row(digit, row);
    }
}

/// The 2·`count` digits of a·b, and some zeros. Both have `count` digits between their margins.
#[inline(always)]
pub fn multiply<F: Floats>(
    unit: F,
    width: u32,
    count: usize,
    a: &[f64],
    b: &[f64],
    out: &mut [f64],
) {
    let mut settler = Settler::new(unit, width);
    for column in (0..2 * count).step_by(MARGIN) {
        let mut columns = Columns::new(unit, width);
        sum_rows(&mut columns, [a, b], count, column, count.min(column + MARGIN));
        columns.finish::<false>(&mut settler, &mut out[column..]);
    }
}

/// The same for a²: twice the sum of a[i]·a[j] over i < j, with half of each a[i]².
#[inline(always)]
pub fn square<F: Floats>(unit: F, width: u32, count: usize, a: &[f64], out: &mut [f64]) {
    let mut settler = Settler::new(unit, width);
    // A square needs only the products above the diagonal, and half of those on it. These are
    // the weights for the two rows that cross it within a vector.
    let shares = [unit.load(&[0.5, 1.0, 1.0, 1.0]), unit.load(&[0.0, 0.0, 0.5, 1.0])];
    for column in (0..2 * count).step_by(MARGIN) {
        let mut columns = Columns::new(unit, width);
        sum_rows(&mut columns, [a, a], count, column, column / 2);
        let near = &a[MARGIN + column / 2..][..MARGIN];
        let below = &a[MARGIN + column / 2 - 1..][..MARGIN + 1];
        for k in 0..GROUP {
            for (row, &digit) in near.iter().enumerate().take(2 * k + 2) {
                let mut four = unit.load(&below[4 * k + 1 - row..].as_chunks().0[0]);
                if row >= 2 * k {
                    four = unit.mul(four, shares[row - 2 * k]);
                }
                columns.add(k, unit.splat(digit), four);
            }
        }
        columns.finish::<true>(&mut settler, &mut out[column..]);
    }
}
