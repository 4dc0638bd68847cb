//! A continuant, written out as a determinant.

use crate::program::notation::{Formula, Role, formula};
use crate::program::tui::drawing::{TextRow, Typesetter};
use num_bigint::BigUint;

/// The tridiagonal matrix, with its middle left out if it has more than `most` rows.
pub fn determinant(text: Typesetter, quotients: &[BigUint], most: usize) -> Vec<TextRow> {
    let count = quotients.len();
    let mut kept: Vec<_> = (0..count.min(most)).map(Some).collect();
    if count > most {
        kept.truncate(most / 2);
        kept.push(None);
        kept.extend((count - (most - 1) / 2..count).map(Some));
    }
    let entry = |row: Option<usize>, column: Option<usize>| match (row, column) {
        (None, None) => formula!("⋱"),
        (Some(row), Some(column)) if row == column => {
            Formula::of(&quotients[row], Role::Multiplier)
        }
        (Some(row), Some(column)) if row + 1 == column => formula!("1"),
        (Some(row), Some(column)) if row == column + 1 => formula!("−1"),
        (Some(_), Some(_)) => Formula::of("0", Role::Faint),
        _ => Formula::default(),
    };
    let mut rows = vec![TextRow::of("│", Role::Plain); kept.len()];
    for &column in &kept {
        let entries: Vec<_> = kept.iter().map(|&row| text.fit(&entry(row, column), 9)).collect();
        let widest = entries.iter().map(TextRow::width).fold(2, usize::max);
        for (row, entry) in rows.iter_mut().zip(entries) {
            let padding = widest + 1 - entry.width();
            row.0.extend(entry.indented(padding).0);
        }
    }
    rows.into_iter().map(|row| row.then(TextRow::of(" │", Role::Plain))).collect()
}
