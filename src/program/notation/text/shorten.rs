//! A number that is too long for its place: its first and last digits, and its length.

use super::symbols::{Style, transcribe};
use crate::library::arith::{leading_digits, trailing_digits};
use num_bigint::BigUint;

/// n in at most `width` columns, or in as few as still show a digit from each end and the length.
pub fn shorten(n: &BigUint, width: usize, style: Style) -> String {
    if n.bits() as usize <= width.saturating_mul(3) {
        return n.to_string();
    }
    let (head, count) = leading_digits(n, width as u64);
    let length = format!("({count}d)");
    let dots = if style == Style::Plain { ".." } else { "…" };
    let marks = length.len() + dots.chars().count();
    let shown = width.saturating_sub(marks).max(2);
    if count as usize <= (shown + marks).max(9) {
        return n.to_string();
    }

    let mut text = head[..shown.div_ceil(2)].to_owned();
    transcribe(dots, style, &mut text);
    text + &trailing_digits(n, shown / 2) + &length
}
