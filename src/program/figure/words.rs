//! How the texts of a figure are made to fit: long numbers are shortened or go by their names.

use crate::library::arith::{digit_count, has_more_digits};
use crate::program::notation::{Formula, Piece, Shortened, Style, formula, math};
use num_bigint::BigUint;

/// The columns that a number may take in a title, a label, a legend or a note.
const NUMBER_WIDTH: usize = 16;
/// A number with more digits than this goes by its name in an equation.
const FEW_DIGITS: u64 = 10;

/// The text as a figure shows it. Each number is written out, shortened if it is long, so that
/// nothing which shows the text later can change its width.
pub fn shortened(text: impl Piece) -> Formula {
    let text = formula!("{}", text);
    let pieces = text.fit(0, NUMBER_WIDTH, Style::Unicode);
    let mut shown = Formula::default();
    let mut start = 0;
    for ((written, _), number) in pieces.into_iter().zip(text.numbers_by_piece()) {
        let end = start + number.map_or(written.len(), |n| digit_count(n) as usize);
        shown.push(match number {
            None => text.slice(start..end),
            // The d in 1234…789(40d) is no variable.
            Some(n) if is_shortened(n) => Formula::words(written),
            Some(_) => math!("{}", written),
        });
        start = end;
    }
    shown
}

/// Whether a figure leaves out the middle digits of this number.
pub fn is_shortened(value: &BigUint) -> bool {
    Shortened::of(value, NUMBER_WIDTH, Style::Unicode).is_some()
}

pub fn has_few_digits(value: &BigUint) -> bool {
    !has_more_digits(value, FEW_DIGITS)
}

/// The number if it has few digits, and otherwise its name.
pub fn named(name: impl Piece, value: &BigUint) -> Formula {
    if has_few_digits(value) { math!("{}", value) } else { math!("{}", name) }
}

/// Shortens a text, and cuts it at each separator.
pub fn split(text: &Formula, separator: &str) -> Vec<Formula> {
    let text = shortened(text);
    let mut parts = Vec::new();
    let mut start = 0;
    for part in text.text(Style::Unicode).split(separator) {
        parts.push(text.slice(start..start + part.len()));
        start += part.len() + separator.len();
    }
    parts
}
