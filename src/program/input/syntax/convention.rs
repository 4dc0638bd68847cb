//! Mathematics and programming languages read `mod` differently. An input that has it is read both
//! ways, and is refused if the two readings differ.

use super::scanner::TextScanner;
use crate::program::input::reading::ReadError;

/// An input longer than this is not repeated in a message.
const LONGEST_REPEATED: usize = 60;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Convention {
    /// `a+b mod n` is `(a+b) mod n`, and `mod(a, n)` is a residue.
    Mathematics,
    /// `a+b mod n` is `a+(b mod n)`, and `mod(a, n)` is a remainder.
    Programs,
}

/// The first place where the conventions part, and how to write each meaning.
pub struct Doubt {
    pub column: u32,
    pub advice: String,
}

impl From<Doubt> for ReadError {
    fn from(Doubt { column, advice }: Doubt) -> Self {
        Self::Bad { column, message: format!("mod has two meanings here; {advice}") }
    }
}

/// Where a `mod` and its operands lie, as places of the scanner.
#[derive(Clone, Copy)]
pub struct ModPlaces {
    pub column: u32,
    /// The start of the product before it.
    pub left: usize,
    pub start: usize,
    pub end: usize,
    /// The end of the factor after it.
    pub right: usize,
}

impl Doubt {
    pub fn of_function(column: u32) -> Self {
        let advice = "write Mod(a,n) for a residue, or (a%n) for the remainder";
        Self { column, advice: advice.into() }
    }

    /// For a `mod` in the sum that runs from `start` to the scanner's place. There is no doubt if
    /// its operands are all of that sum.
    pub fn of_operator(scanner: &TextScanner, start: usize, at: ModPlaces) -> Option<Self> {
        let end = scanner.at;
        let text = |from, to| scanner.text(from..to);
        let has_more_before = at.left > start;
        let has_more_after = scanner.has_marks(at.right..end);
        if !has_more_before && !has_more_after {
            return None;
        }
        let advice = if end - start > LONGEST_REPEATED {
            "write (a+b) mod (c+d) or a+(b mod c)+d".into()
        } else {
            let bracketed = |text, needed| if needed { format!("({text})") } else { text };
            format!(
                "write {} mod {} or {}({}){}",
                bracketed(text(start, at.start), has_more_before),
                bracketed(text(at.end, end), has_more_after),
                text(start, at.left),
                text(at.left, at.right),
                text(at.right, end),
            )
        };
        Some(Self { column: at.column, advice })
    }
}
