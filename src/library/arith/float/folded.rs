//! Moduli of some hundreds of digits: a schoolbook product, whose high digits are folded back
//! with a table of Bᵏ mod n. Unlike in Montgomery's method, no step waits for the one before.
//! A residue is one digit longer than n, so nothing is left to reduce after that.

use super::complex::Points;
use super::digits::{Digits, centred, read_digits, write_digits};
use super::schoolbook::{self, Columns, MARGIN, Settler, most_terms};
use super::unit::Floats;
use crate::library::arith::Ring;
use num_bigint::BigUint;

/// Digits between margins of zeros.
#[derive(Clone)]
#[repr(align(32))]
pub struct Padded<const N: usize>([f64; N]);

/// The most vectors of columns whose totals fit in the registers.
const WIDEST: usize = 5;

/// An element has room for N digits, margins included.
pub struct Folded<F, const N: usize> {
    digits: Digits<F>,
    /// The vectors in each band of columns.
    bands: Vec<usize>,
    /// For each band in turn, its digits of Bᵏ mod n for each high place k.
    table: Vec<f64>,
    /// Where in `table` that starts, so that no vector straddles two cache lines.
    start: usize,
    /// 1 at the places that are not folded, and 0 above.
    kept: Padded<N>,
}

impl<F: Floats, const N: usize> Folded<F, N> {
    /// `None` if the modulus is too long for N. It must have over 100 bits.
    pub fn new(unit: F, modulus: &BigUint) -> Option<Self> {
        // The fold adds up to 2^(53 − w) terms below B·n/4, and the sum must stay below Bᶜᵒᵘⁿᵗ/4.
        let count = |width: u32| (modulus.bits() as usize + 53).div_ceil(width as usize);
        let width = (47..=48).rfind(|&width| count(width) + 2 <= most_terms(width))?;
        let count = count(width);
        if count.next_multiple_of(4) + 2 * MARGIN > N {
            return None;
        }
        let quarter = (BigUint::ONE << (width as usize * count - 2)) - 1u32;
        let digits = Digits::new(unit, modulus, width, &quarter - &quarter % modulus);

        let vectors = count.div_ceil(4);
        let mut rows = vec![0.0; 4 * vectors * (count + 1)];
        let mut power = BigUint::ONE << (width as usize * (count - 2));
        for row in rows.chunks_mut(4 * vectors) {
            power = (power << width) % modulus;
            write_digits(&centred(&power, modulus), width, row);
        }
        let band_count = vectors.div_ceil(WIDEST);
        let bands: Vec<usize> = (0..band_count).map(|k| (vectors + k) / band_count).collect();
        let mut table: Vec<f64> = Vec::with_capacity(rows.len() + 8);
        let start = table.as_ptr().align_offset(align_of::<Points>()).min(8);
        table.resize(start, 0.0);
        let mut column = 0;
        for band in &bands {
            for row in rows.chunks(4 * vectors) {
                table.extend(&row[column..column + 4 * band]);
            }
            column += 4 * band;
        }
        let kept = Padded(std::array::from_fn(|place| if place < count - 1 { 1.0 } else { 0.0 }));
        Some(Self { digits, bands, table, start, kept })
    }

    #[cfg(test)]
    pub fn width(&self) -> u32 {
        self.digits.width
    }

    /// The element whose digits are all `digit`.
    #[cfg(test)]
    pub fn filled(&self, digit: f64) -> Padded<N> {
        let mut element = Padded([0.0; N]);
        element.0[MARGIN..][..self.digits.count].fill(digit);
        element
    }

    #[inline(always)]
    fn fold_band<const VECTORS: usize>(
        &self,
        product: &[f64],
        column: usize,
        settler: &mut Settler<F>,
        out: &mut [f64],
    ) {
        let Digits { unit, width, count, .. } = self.digits;
        let mut columns = Columns::<F, VECTORS>::new(unit, width);
        let low = &product[column..].as_chunks().0[..VECTORS];
        let kept = &self.kept.0[column..].as_chunks().0[..VECTORS];
        for k in 0..VECTORS {
            columns.low[k] = unit.mul(unit.load(&low[k]), unit.load(&kept[k]));
        }
        let rows = self.table[self.start + column * (count + 1)..].chunks_exact(4 * VECTORS);
        for (&digit, row) in product[count - 1..2 * count].iter().zip(rows) {
            columns.add_row(digit, row);
        }
        columns.finish::<false>(settler, &mut out[column..]);
    }

    /// a·b, or a² if there is no b.
    #[inline(never)]
    fn multiply(&self, a: &Padded<N>, b: Option<&Padded<N>>, out: &mut Padded<N>) {
        let Digits { unit, width, count, .. } = self.digits;
        unit.enter(
            #[inline(always)]
            || {
                let mut product = ProductDigits([[0.0; N]; 2]);
                let product = product.0.as_flattened_mut();
                match b {
                    Some(b) => schoolbook::multiply(unit, width, count, &a.0, &b.0, product),
                    None => schoolbook::square(unit, width, count, &a.0, product),
                }
                let out = &mut out.0[MARGIN..];
                let mut settler = Settler::new(unit, width);
                let mut column = 0;
                for &band in &self.bands {
                    match band {
                        1 => self.fold_band::<1>(product, column, &mut settler, out),
                        2 => self.fold_band::<2>(product, column, &mut settler, out),
                        3 => self.fold_band::<3>(product, column, &mut settler, out),
                        4 => self.fold_band::<4>(product, column, &mut settler, out),
                        _ => self.fold_band::<WIDEST>(product, column, &mut settler, out),
                    }
                    column += 4 * band;
                }
            },
        );
    }

    #[inline(always)]
    fn combine(&self, a: &Padded<N>, sign: f64, b: &Padded<N>) -> Padded<N> {
        let mut sum = Padded([0.0; N]);
        self.digits.combine(&a.0[MARGIN..], sign, &b.0[MARGIN..], &mut sum.0[MARGIN..]);
        sum
    }
}

#[repr(align(32))]
struct ProductDigits<const N: usize>([[f64; N]; 2]);

impl<F: Floats, const N: usize> Ring for Folded<F, N> {
    type Element = Padded<N>;

    fn modulus(&self) -> &BigUint {
        &self.digits.modulus
    }

    fn equal(&self, a: &Padded<N>, b: &Padded<N>) -> bool {
        self.digits.equal(&a.0[MARGIN..], &b.0[MARGIN..])
    }

    #[inline(never)]
    fn pack(&self, values: &[BigUint]) -> Padded<N> {
        let mut element = Padded([0.0; N]);
        let value = centred(&values[0], self.modulus());
        write_digits(&value, self.digits.width, &mut element.0[MARGIN..]);
        element
    }

    #[inline(never)]
    fn lane(&self, a: &Padded<N>, _: usize) -> BigUint {
        self.digits.least_residue(read_digits(&a.0[MARGIN..], self.digits.width))
    }

    fn add(&self, a: &Padded<N>, b: &Padded<N>) -> Padded<N> {
        self.combine(a, 1.0, b)
    }

    fn sub(&self, a: &Padded<N>, b: &Padded<N>) -> Padded<N> {
        self.combine(a, -1.0, b)
    }

    fn mul(&self, a: &Padded<N>, b: &Padded<N>) -> Padded<N> {
        let mut product = Padded([0.0; N]);
        self.multiply(a, Some(b), &mut product);
        product
    }

    fn square(&self, a: &Padded<N>) -> Padded<N> {
        let mut square = Padded([0.0; N]);
        self.multiply(a, None, &mut square);
        square
    }
}
