//! The values that a field of JSON or a cell of CSV can have.

use super::json::write_string;
use crate::program::notation::Piece;
use num_bigint::BigInt;
use std::fmt::{Display, Write};

pub trait Value: Sized {
    /// Appends the value as the text of a cell, without quotes.
    fn write_text(self, out: &mut String);

    fn write_json(self, out: &mut String) {
        write_string(out, |out| self.write_text(out));
    }
}

/// Integers and formulas are JSON strings, since a JSON number may lose digits when it is read.
impl<T: Piece> Value for T {
    fn write_text(self, out: &mut String) {
        self.write_plain(out);
    }
}

impl Value for BigInt {
    fn write_text(self, out: &mut String) {
        (&self).write_plain(out);
    }
}

/// A string that keeps its characters, where a formula would spell its symbols in ASCII.
pub struct Verbatim<T>(pub T);

impl<T: AsRef<str>> Value for Verbatim<T> {
    fn write_text(self, out: &mut String) {
        out.push_str(self.0.as_ref());
    }
}

/// An index or an exponent, which is small enough to be a JSON number.
pub struct Small<T>(pub T);

impl<T: Display> Value for Small<T> {
    fn write_text(self, out: &mut String) {
        let _ = write!(out, "{}", self.0);
    }

    fn write_json(self, out: &mut String) {
        self.write_text(out);
    }
}

impl Value for bool {
    fn write_text(self, out: &mut String) {
        out.push_str(if self { "true" } else { "false" });
    }

    fn write_json(self, out: &mut String) {
        self.write_text(out);
    }
}

/// A missing value is null in JSON, and an empty cell in CSV.
impl<T: Value> Value for Option<T> {
    fn write_text(self, out: &mut String) {
        if let Some(value) = self {
            value.write_text(out);
        }
    }

    fn write_json(self, out: &mut String) {
        match self {
            Some(value) => value.write_json(out),
            None => out.push_str("null"),
        }
    }
}

pub const NULL: Option<bool> = None;

/// A list that fits in memory. A cell has its entries with spaces between them.
pub struct List<I>(pub I);

pub const EMPTY_LIST: List<[bool; 0]> = List([]);

impl<I: IntoIterator<Item: Value>> Value for List<I> {
    fn write_text(self, out: &mut String) {
        for (index, value) in self.0.into_iter().enumerate() {
            out.extend((index > 0).then_some(' '));
            value.write_text(out);
        }
    }

    fn write_json(self, out: &mut String) {
        out.push('[');
        for (index, value) in self.0.into_iter().enumerate() {
            out.extend((index > 0).then_some(','));
            value.write_json(out);
        }
        out.push(']');
    }
}
