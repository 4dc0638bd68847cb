//! Writes the cells of a CSV row under their columns.

use super::value::Value;

/// The header line of a CSV table. Its last column is `note`, which says why a row has no values.
pub type Columns = &'static str;

/// A row that is being appended to a buffer, from left to right.
#[derive(Clone, Copy)]
pub struct CsvRow {
    /// These are the columns that have no cell yet.
    unfilled: Columns,
}

impl CsvRow {
    pub fn new(columns: Columns) -> Self {
        Self { unfilled: columns }
    }

    /// Leaves the cells before `column` empty. It returns false if no such column is still to come.
    pub fn skip_to(&mut self, column: &str, out: &mut String) -> bool {
        let mut names = self.unfilled.as_bytes().split(|&byte| byte == b',');
        let Some(skipped) = names.position(|name| name == column.as_bytes()) else { return false };
        (0..skipped).for_each(|_| self.end_cell(out));
        true
    }

    /// Fills the next cell.
    pub fn cell(&mut self, value: impl Value, out: &mut String) {
        let start = out.len();
        value.write_text(out);
        keep_as_text(start, out);
        quote_from(start, out);
        self.end_cell(out);
    }

    fn end_cell(&mut self, out: &mut String) {
        let comma = self.unfilled.bytes().position(|byte| byte == b',');
        self.unfilled = comma.map_or("", |comma| &self.unfilled[comma + 1..]);
        out.push(',');
    }

    /// Leaves the remaining cells empty, and ends the row with its note.
    pub fn end(mut self, note: &str, out: &mut String) {
        self.skip_to("note", out);
        let start = out.len();
        out.push_str(note);
        quote_from(start, out);
        out.push('\n');
    }
}

/// A spreadsheet runs a cell such as `-7+9*I` as a formula. In brackets it stays text, and has the
/// same value for our reader and for PARI/GP.
fn keep_as_text(start: usize, out: &mut String) {
    let Some(rest) = out[start..].strip_prefix(['=', '+', '-', '@']) else { return };
    if !rest.bytes().all(|byte| byte.is_ascii_digit()) {
        out.insert(start, '(');
        out.push(')');
    }
}

/// Quotes the cell that begins at `start`, if it needs it.
fn quote_from(start: usize, out: &mut String) {
    if out[start..].bytes().any(|byte| matches!(byte, b',' | b'"' | b'\n')) {
        let cell = out.split_off(start);
        out.extend(["\"", &cell.replace('"', "\"\""), "\""]);
    }
}
