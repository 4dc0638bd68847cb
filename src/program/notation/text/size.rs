//! The size of a number that is too long for its cell in a table, such as 5·10²⁴.

use super::symbols::superscript;
use crate::library::arith::{digit_count, leading_digits};
use num_bigint::BigUint;

/// A number rounded to one digit.
#[derive(Clone, Copy)]
pub struct Size {
    digit: u64,
    exponent: u64,
}

impl Size {
    pub fn of(number: &BigUint) -> Self {
        let (head, length) = leading_digits(number, 2);
        let two_digits: u64 = format!("{head:0<2}")[..2].parse().unwrap_or_default();
        match (two_digits + 5) / 10 {
            10 => Self { digit: 1, exponent: length },
            digit => Self { digit, exponent: length - 1 },
        }
    }

    pub fn text(self, ascii: bool) -> String {
        match ascii {
            true => format!("{}e{}", self.digit, self.exponent),
            false => format!("{}·10{}", self.digit, superscript(self.exponent)),
        }
    }

    /// The nearest power of ten alone, which is two columns narrower. In ASCII nothing is left out.
    pub fn briefly(self, ascii: bool) -> String {
        let nearest = self.exponent + u64::from(self.digit > 3);
        if ascii { self.text(ascii) } else { format!("10{}", superscript(nearest)) }
    }
}

/// Writes the number if it has at most `width` digits, and otherwise its size.
pub fn size_or_value(number: &BigUint, width: usize, ascii: bool) -> String {
    let fits = digit_count(number) as usize <= width;
    if fits { number.to_string() } else { Size::of(number).text(ascii) }
}

#[test]
fn a_size_is_rounded_to_one_digit() {
    let size = |number: u64| Size::of(&number.into());
    let texts = [44_999, 45_000, 95_000, 7].map(|number| size(number).text(false));
    assert_eq!(texts, ["4·10⁴", "5·10⁴", "1·10⁵", "7·10⁰"]);
    assert_eq!([30_000, 40_000].map(|number| size(number).briefly(false)), ["10⁴", "10⁵"]);
    assert_eq!(size(45_000).text(true), "5e4");
}
