//! One side of an `=`, which equal numbers and equations both have:
//!
//! ```text
//! side = sum [ count ]
//! ```

use super::parser::InputParser;
use crate::program::input::program::{Op, Program};
use crate::program::input::reading::ReadError;
use std::mem::take;

pub fn eat_equals(parser: &mut InputParser) -> bool {
    ["==", "=", "&="].iter().any(|sign| parser.scanner.eat_text(sign))
}

pub fn side(parser: &mut InputParser) -> Result<Program, ReadError> {
    parser.sum()?;
    let column = parser.scanner.next_column();
    if let Some((count, length)) = parser.digit_count() {
        parser.scanner.at += length;
        parser.program.push(Op::Digits(count), column);
    }
    if let Some(count) = parser.scanner.stated_digits.take() {
        parser.program.push(Op::Digits(count), 1);
    }
    Ok(take(&mut parser.program))
}
