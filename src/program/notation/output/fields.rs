//! Writes JSON and CSV from one description of an answer's fields.
//!
//! An answer names its fields in order. JSON has them all. CSV has those that are also among its
//! columns, and passes over the others. Each field is written as soon as it is named, since a list
//! may be far larger than memory.

pub use super::csv::Columns;

use super::csv::CsvRow;
use super::printer::{Format, Printer};
use super::value::{List, NULL, Value};
use crate::library::control::Control;
use crate::program::notation::{Formula, Style};

/// Writes the fields that `describe` names: as rows under `columns` if the printer writes CSV, and
/// otherwise as one line of JSON.
pub fn record(printer: &mut Printer, columns: Columns, describe: impl FnOnce(&mut Fields)) {
    if printer.format() == Format::Csv {
        let start = printer.buffer.len();
        write_csv(printer, CsvRow::new(columns), start, describe);
    } else {
        json_record(printer, describe);
    }
}

/// Writes one line of JSON, for an answer that has no CSV.
pub fn json_record(printer: &mut Printer, describe: impl FnOnce(&mut Fields)) {
    write_object(printer, describe);
    printer.raw("\n");
}

/// Returns one line of JSON.
pub fn json_line(describe: impl FnOnce(&mut Fields)) -> String {
    let (mut bytes, control) = (Vec::new(), Control::new());
    let mut printer = Printer::new(&mut bytes, Format::Json, &control);
    json_record(&mut printer, describe);
    // A write to memory cannot fail.
    let _ = printer.finish();
    String::from_utf8_lossy(&bytes).into_owned()
}

fn write_object(printer: &mut Printer, describe: impl FnOnce(&mut Fields)) {
    printer.raw("{");
    describe(&mut Fields { printer, target: Target::Json { is_empty: true } });
    printer.raw("}");
}

fn write_csv(printer: &mut Printer, row: CsvRow, start: usize, describe: impl FnOnce(&mut Fields)) {
    let csv = CsvRecord { row, start, has_rows: false, note: None };
    let mut fields = Fields { printer, target: Target::Csv(csv) };
    describe(&mut fields);
    let Target::Csv(csv) = fields.target else { return };
    match csv.note {
        // The cells have been written at the start of each of the rows.
        None if csv.has_rows => printer.buffer.truncate(csv.start),
        note => csv.row.end(&note.unwrap_or_default(), &mut printer.buffer),
    }
}

/// Takes the fields of one JSON object or CSV row.
pub struct Fields<'p, 'a> {
    printer: &'p mut Printer<'a>,
    target: Target,
}

enum Target {
    Json { is_empty: bool },
    Csv(CsvRecord),
}

struct CsvRecord {
    row: CsvRow,
    /// The row begins at this place in the printer's buffer.
    start: usize,
    /// This is true once a list has been given a row for each entry.
    has_rows: bool,
    note: Option<String>,
}

impl Fields<'_, '_> {
    pub fn is_csv(&self) -> bool {
        matches!(self.target, Target::Csv(_))
    }

    /// Says whether every list so far was written to its end.
    pub fn is_complete(&self) -> bool {
        self.printer.is_complete()
    }

    /// Writes the name of a JSON field. It returns false, and writes nothing, in CSV.
    fn key(&mut self, name: &str) -> bool {
        let Target::Json { is_empty } = &mut self.target else { return false };
        let opening = if std::mem::take(is_empty) { "\"" } else { ",\"" };
        self.printer.buffer.extend([opening, name, "\":"]);
        true
    }

    /// Fills the cells from `first_column` on, if this is CSV and has that column.
    fn cells(&mut self, first_column: &str, values: impl IntoIterator<Item: Value>) -> &mut Self {
        let out = &mut self.printer.buffer;
        if let Target::Csv(CsvRecord { row, .. }) = &mut self.target
            && row.skip_to(first_column, out)
        {
            values.into_iter().for_each(|value| row.cell(value, out));
        }
        self
    }

    fn json_list<T>(
        &mut self,
        name: &str,
        entries: impl IntoIterator<Item = T>,
        stoppable: bool,
        write: impl Fn(&mut Printer, T),
    ) -> &mut Self {
        if self.key(name) {
            self.printer.raw("[");
            self.printer.each(entries, stoppable, |printer, index, entry| {
                if index > 0 {
                    printer.raw(",");
                }
                write(printer, entry);
            });
            self.printer.raw("]");
        }
        self
    }

    pub fn field(&mut self, name: &str, value: impl Value) -> &mut Self {
        if !self.key(name) {
            return self.cells(name, [value]);
        }
        value.write_json(&mut self.printer.buffer);
        self
    }

    /// Adds a field that is left out unless `is_present`.
    pub fn field_if(&mut self, is_present: bool, name: &str, value: impl Value) -> &mut Self {
        if is_present { self.field(name, value) } else { self }
    }

    /// Adds a field that is left out, and not null, if it has no value.
    pub fn optional(&mut self, name: &str, value: Option<impl Value>) -> &mut Self {
        self.field_if(value.is_some(), name, value)
    }

    /// Adds a list, which is one cell in CSV. If it is `stoppable`, a time limit may cut it short.
    pub fn list(
        &mut self,
        name: &str,
        values: impl IntoIterator<Item: Value>,
        stoppable: bool,
    ) -> &mut Self {
        if self.is_csv() {
            return self.field(name, List(values));
        }
        self.json_list(name, values, stoppable, |printer, value| {
            value.write_json(&mut printer.buffer);
        })
    }

    /// Adds a list that CSV spreads over the columns from `first_column` on.
    pub fn spread(
        &mut self,
        name: &str,
        first_column: &str,
        values: impl IntoIterator<Item: Value>,
    ) -> &mut Self {
        if self.is_csv() {
            self.cells(first_column, values)
        } else {
            self.list(name, values, false)
        }
    }

    /// Adds an object of x and y, or null. CSV has them in `first_column` and the next.
    pub fn point(
        &mut self,
        name: &str,
        first_column: &str,
        point: Option<[impl Value; 2]>,
    ) -> &mut Self {
        match point {
            None => self.field(name, NULL),
            Some(point) if self.is_csv() => self.cells(first_column, point),
            Some([x, y]) => self.object(name, |point| {
                point.field("x", x).field("y", y);
            }),
        }
    }

    /// Adds an object to JSON only.
    pub fn object(&mut self, name: &str, describe: impl FnOnce(&mut Fields)) -> &mut Self {
        if self.key(name) {
            write_object(self.printer, describe);
        }
        self
    }

    /// Adds a list of objects to JSON only.
    pub fn objects<T>(
        &mut self,
        name: &str,
        entries: impl IntoIterator<Item = T>,
        stoppable: bool,
        describe: impl Fn(&mut Fields, T),
    ) -> &mut Self {
        self.json_list(name, entries, stoppable, |printer, entry| {
            write_object(printer, |fields| describe(fields, entry));
        })
    }

    /// Adds a list of objects. CSV has a row for each, which begins with the fields named so far.
    /// The record then has no row of its own, unless it has a note.
    pub fn rows<T>(
        &mut self,
        name: &str,
        entries: impl IntoIterator<Item = T>,
        stoppable: bool,
        describe: impl Fn(&mut Fields, T),
    ) -> &mut Self {
        let Target::Csv(csv) = &mut self.target else {
            return self.objects(name, entries, stoppable, describe);
        };
        let shared_cells = self.printer.buffer.split_off(csv.start);
        self.printer.each(entries, stoppable, |printer, _, entry| {
            let start = printer.buffer.len();
            printer.raw(&shared_cells);
            write_csv(printer, csv.row, start, |fields| describe(fields, entry));
        });
        csv.start = self.printer.buffer.len();
        csv.has_rows = true;
        self.printer.raw(&shared_cells);
        self
    }

    /// Gives the record a row with this note, in CSV only.
    pub fn note(&mut self, note: impl Into<String>) -> &mut Self {
        if let Target::Csv(csv) = &mut self.target {
            csv.note = Some(note.into());
        }
        self
    }

    /// Says why the answer is "none", if it is. CSV has the reason in its note.
    pub fn reason(&mut self, reason: Option<&Formula>) -> &mut Self {
        match reason {
            Some(reason) if self.is_csv() => {
                self.note(format!("none: {}", reason.text(Style::Plain)))
            }
            reason => self.optional("reason", reason),
        }
    }

    /// Adds `"complete":false` if the answer was cut short.
    pub fn say_if_incomplete(&mut self) -> &mut Self {
        self.field_if(!self.is_complete(), "complete", false)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::program::notation::{Small, formula};

    fn written(describe: fn(&mut Fields)) -> [String; 2] {
        [Format::Json, Format::Csv].map(|format| {
            let (mut out, control) = (Vec::new(), Control::new());
            let mut printer = Printer::new(&mut out, format, &control);
            record(&mut printer, "n,p,e,note", describe);
            printer.finish().unwrap();
            String::from_utf8(out).unwrap()
        })
    }

    #[test]
    fn csv_has_only_the_fields_that_are_among_its_columns() {
        let both = written(|fields| {
            fields.field("n", 8u64).field("complete", true).field("e", Small(3));
        });
        assert_eq!(both, ["{\"n\":\"8\",\"complete\":true,\"e\":3}\n", "8,,3,\n"]);
    }

    #[test]
    fn each_row_of_a_list_repeats_the_fields_before_it() {
        let both = written(|fields| {
            fields.field("n", 6u64).rows("factors", [2u64, 3], false, |row, p| {
                row.field("p", p);
            });
        });
        let json = "{\"n\":\"6\",\"factors\":[{\"p\":\"2\"},{\"p\":\"3\"}]}\n";
        assert_eq!(both, [json, "6,2,,\n6,3,,\n"]);
    }

    #[test]
    fn a_reason_is_the_note_of_its_row() {
        let both = written(|fields| {
            fields.field("n", 0u64).reason(Some(&formula!("\"no\", never")));
        });
        let json = "{\"n\":\"0\",\"reason\":\"\\\"no\\\", never\"}\n";
        assert_eq!(both, [json, "0,,,\"none: \"\"no\"\", never\"\n"]);
    }
}
