//! JSON, written as it is computed: a list may be far larger than memory.

use crate::program::notation::{Formula, Piece, Printer};
use std::fmt::{Display, Write};

fn needs_escape(byte: u8) -> bool {
    byte < b' ' || byte == b'"' || byte == b'\\'
}

impl Printer<'_> {
    pub(in crate::program::notation) fn open(&mut self) -> &mut Self {
        self.raw("{");
        self
    }

    pub(in crate::program::notation) fn close(&mut self) {
        self.raw("}");
    }

    pub(in crate::program::notation) fn close_line(&mut self) {
        self.raw("}\n");
    }

    fn key(&mut self, key: &str) {
        // The buffer is emptied only between the entries of a list, never after a brace.
        let separator = if self.buffer.ends_with('{') { "\"" } else { ",\"" };
        self.buffer.extend([separator, key, "\":"]);
    }

    pub(in crate::program::notation) fn quoted(&mut self, value: impl Piece) {
        self.raw("\"");
        let start = self.buffer.len();
        value.write_plain(&mut self.buffer);
        if self.buffer[start..].bytes().any(needs_escape) {
            self.escape_from(start);
        }
        self.raw("\"");
    }

    fn escape_from(&mut self, start: usize) {
        for character in self.buffer.split_off(start).chars() {
            if u8::try_from(character).is_ok_and(needs_escape) {
                let _ = write!(self.buffer, "\\u{:04x}", u32::from(character));
            } else {
                self.buffer.push(character);
            }
        }
    }

    pub(in crate::program::notation) fn string(
        &mut self,
        key: &str,
        value: impl Piece,
    ) -> &mut Self {
        self.key(key);
        self.quoted(value);
        self
    }

    /// A string, or null.
    pub(in crate::program::notation) fn optional(
        &mut self,
        key: &str,
        value: Option<impl Piece>,
    ) -> &mut Self {
        match value {
            Some(value) => self.string(key, value),
            None => self.flag(key, "null"),
        }
    }

    /// A value that is written bare: a boolean or a small number.
    pub(in crate::program::notation) fn flag(
        &mut self,
        key: &str,
        value: impl Display,
    ) -> &mut Self {
        self.key(key);
        let _ = write!(self.buffer, "{value}");
        self
    }

    /// A field that is there only when it has an unusual value.
    pub(in crate::program::notation) fn flag_if(
        &mut self,
        unusual: bool,
        key: &str,
        value: bool,
    ) -> &mut Self {
        if unusual { self.flag(key, value) } else { self }
    }

    pub(in crate::program::notation) fn reason(&mut self, reason: Option<&Formula>) -> &mut Self {
        match reason {
            Some(reason) => self.string("reason", reason),
            None => self,
        }
    }

    pub(in crate::program::notation) fn list<T>(
        &mut self,
        key: &str,
        entries: impl IntoIterator<Item = T>,
        stoppable: bool,
        write: impl Fn(&mut Self, T),
    ) -> &mut Self {
        self.key(key);
        self.raw("[");
        self.each(entries, stoppable, |printer, index, entry| {
            if index > 0 {
                printer.raw(",");
            }
            write(printer, entry);
        });
        self.raw("]");
        self
    }

    /// Ends the line of an object that has `"complete"` only if it was cut short.
    pub(in crate::program::notation) fn close_answer(&mut self) {
        self.flag_if(!self.is_complete(), "complete", false).close_line();
    }
}
