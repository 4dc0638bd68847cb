//! Numbers and equations as the text of a figure.

use crate::library::arith::has_more_digits;
use crate::program::notation::{Style, shorten};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};

/// The columns that a number may take in a title, a legend or a note.
const NUMBER_WIDTH: usize = 16;
/// A longer number goes by its name in an equation.
const SHORT_DIGITS: u64 = 10;

pub fn number(value: &BigUint) -> String {
    shorten(value, NUMBER_WIDTH, Style::Unicode)
}

pub fn signed(value: &BigInt) -> String {
    format!("{}{}", if value.is_negative() { "−" } else { "" }, number(value.magnitude()))
}

pub fn point(x: &BigInt, y: &BigInt) -> String {
    format!("({}, {})", signed(x), signed(y))
}

pub fn has_few_digits(value: &BigUint) -> bool {
    !has_more_digits(value, SHORT_DIGITS)
}

/// The number if it is short, and otherwise its name.
pub fn named(name: &str, value: &BigUint) -> String {
    if has_few_digits(value) { number(value) } else { name.to_owned() }
}

/// As "1 step" or "3 steps".
pub fn counted(count: &BigUint, noun: &str) -> String {
    format!("{} {noun}{}", number(count), if *count == BigUint::ONE { "" } else { "s" })
}

/// As "2x² − xy + 3", from each coefficient and what it multiplies.
pub fn polynomial<'a>(terms: impl IntoIterator<Item = (&'a BigInt, &'a str)>) -> String {
    let mut text = String::new();
    for (coefficient, variables) in terms.into_iter().filter(|term| !term.0.is_zero()) {
        text += match (text.is_empty(), coefficient.is_negative()) {
            (true, false) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (false, true) => " − ",
        };
        if *coefficient.magnitude() != BigUint::ONE || variables.is_empty() {
            text += &number(coefficient.magnitude());
        }
        text += variables;
    }
    if text.is_empty() { "0".to_owned() } else { text }
}
