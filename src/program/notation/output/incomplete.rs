//! Says that the work on an input was stopped early.

use super::fields::{Columns, record};
use super::printer::{Format, Printer};
use crate::program::notation::{Formula, Piece, formula};

/// Writes the whole answer for an input on which the work was stopped before anything was found.
/// `n` is missing if the input itself had not been evaluated.
pub fn stopped(printer: &mut Printer, columns: Columns, n: Option<impl Piece>) {
    printer.mark_incomplete();
    if printer.writes_fields() {
        let first_column = columns.split(',').next().unwrap_or_default();
        return record(printer, columns, |fields| {
            fields.field(first_column, n).field("complete", false).note("incomplete");
        });
    }
    let n: Formula = n.map_or_else(|| formula!("?"), |n| formula!("{}", n));
    printer.sentence(&formula!("{}: incomplete (stopped early)", n));
}

/// Adds a line if what was written about n is not all. JSON has said so in a field already.
pub fn say_if_incomplete(printer: &mut Printer, columns: Columns, n: impl Piece) {
    if !printer.is_complete() && printer.format() != Format::Json {
        stopped(printer, columns, Some(n));
    }
}
