//! A number that is too long for its place: its first and last digits, and its length.

use super::symbols::Style;
use crate::library::arith::{leading_digits, trailing_digits};
use num_bigint::BigUint;

/// A number with this many digits is never shortened.
const ALWAYS_WHOLE: usize = 9;

/// A number with the digits in its middle left out.
pub struct Shortened {
    first_digits: String,
    last_digits: String,
    length: u64,
}

impl Shortened {
    /// Keeps as many digits as let the [text](Self::text) fit in `width` columns, and at least one
    /// from each end. Returns `None` if the whole number takes no more room than that.
    pub fn of(n: &BigUint, width: usize, style: Style) -> Option<Self> {
        if n.bits() as usize <= width.saturating_mul(3) {
            return None;
        }
        let (head, length) = leading_digits(n, width as u64);
        let marks = format!("{}({length}d)", dots(style)).chars().count();
        let kept = width.saturating_sub(marks).max(2);
        if length as usize <= (kept + marks).max(ALWAYS_WHOLE) {
            return None;
        }
        let first_digits = head[..kept.div_ceil(2)].to_owned();
        Some(Self { first_digits, last_digits: trailing_digits(n, kept / 2), length })
    }

    /// The two ends with dots between them, such as 1000…0949.
    pub fn ends(&self, style: Style) -> String {
        format!("{}{}{}", self.first_digits, dots(style), self.last_digits)
    }

    /// The remark that follows the ends in print, such as " (101 digits)".
    pub fn length_in_words(&self) -> String {
        format!(" ({} digits)", self.length)
    }

    /// The compact form for a screen, such as 1000…0949(101d).
    pub fn text(&self, style: Style) -> String {
        format!("{}({}d)", self.ends(style), self.length)
    }
}

fn dots(style: Style) -> &'static str {
    if style == Style::Plain { ".." } else { "…" }
}

/// Writes n in at most `width` columns, or in as few as still show its two ends and its length.
pub fn shorten(n: &BigUint, width: usize, style: Style) -> String {
    Shortened::of(n, width, style).map_or_else(|| n.to_string(), |short| short.text(style))
}
