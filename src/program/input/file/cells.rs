//! The cells of a delimited line, and what a cell or a line looks like.

use crate::program::input::syntax::names::{Short, function, short_name};
use crate::program::input::syntax::statement::{is_digits, is_well_formed};
use std::io::{Cursor, SeekFrom};

/// In the order in which they are tried. A space stands for any run of spaces.
pub const DELIMITERS: [char; 5] = ['\t', ';', ',', '|', ' '];

/// Marks of a missing value. Spreadsheets' errors that end in `!` or `?` are known by their shape.
const MISSING: [&str; 18] = [
    "#N/A",
    "#NV",
    "#N/B",
    "#N/D",
    "#I/T",
    "#Н/Д",
    "#YOK",
    "#GETTING_DATA",
    "NaN",
    "NaT",
    "NA",
    "<NA>",
    "n/a",
    "null",
    "\\N",
    "None",
    "inf",
    "infinity",
];

pub struct CellReader {
    pub delimiter: char,
    reader: csv::Reader<Cursor<Vec<u8>>>,
}

impl CellReader {
    pub fn new(delimiter: char) -> Self {
        let reader = csv::ReaderBuilder::new()
            .delimiter(delimiter as u8)
            // The lines are split already, and no UTF-8 has this byte.
            .terminator(csv::Terminator::Any(0xFF))
            .has_headers(false)
            .flexible(true)
            .from_reader(Cursor::default());
        Self { delimiter, reader }
    }

    pub fn cells(&mut self, line: &str) -> Vec<String> {
        let line = match self.delimiter {
            ' ' => &Vec::from_iter(line.split_ascii_whitespace()).join(" "),
            // A Markdown table has a bar at each end.
            '|' => line.trim().trim_start_matches('|').trim_end_matches('|'),
            // A space before a quote would hide it.
            delimiter if line.contains(" \"") => {
                &line.replace(&format!("{delimiter} \""), &format!("{delimiter}\""))
            }
            _ => line,
        };
        *self.reader.get_mut() = Cursor::new(line.trim_start_matches(' ').into());
        let mut record = csv::StringRecord::new();
        // Reading UTF-8 from memory cannot fail.
        let _ = self.reader.seek_raw(SeekFrom::Start(0), csv::Position::new());
        let _ = self.reader.read_record(&mut record);
        record.iter().map(|cell| cell.trim().to_owned()).collect()
    }
}

/// How many cells there are, up to the last that is not empty.
pub fn width(cells: &[String]) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

/// Whether a quoted cell is still open at the end of the text.
pub fn ends_inside_quotes(text: &str) -> bool {
    let mut quoted = false;
    let mut at_start = true;
    let mut just_closed = false;
    for c in text.chars() {
        let was_quoted = quoted;
        if c == '"' && (quoted || at_start || just_closed) {
            quoted = !quoted;
        }
        just_closed = was_quoted && !quoted;
        at_start = !quoted && matches!(c, ',' | ';' | '\t');
    }
    quoted
}

/// An input, and no name that happens to be one, such as `i` or `R2`.
pub fn is_number(cell: &str) -> bool {
    let is_name = cell.starts_with(char::is_alphabetic) && !cell.contains(['(', '[', '=']);
    !is_name && cell.contains(char::is_numeric) && is_well_formed(cell)
}

/// A date or a code such as 2024-01-05 is well formed too, but is no integer.
pub fn is_integer(cell: &str) -> bool {
    let size = cell.trim_start_matches(['=', '"', '\'', '+', '-', '−']).replace("E+", "e");
    is_digits(&size) || (!size.contains(|c| "+-*/^:(".contains(c)) && is_number(cell))
}

/// What programs write where they have no number.
pub fn is_missing_value(cell: &str) -> bool {
    let cell = cell.trim().trim_start_matches(['-', '+']);
    MISSING.iter().any(|mark| cell.eq_ignore_ascii_case(mark)) || is_spreadsheet_error(cell)
}

/// `#DIV/0!`, `#NAME?`, `#WERT!` and their like in any language, and LibreOffice's `Err:502`.
fn is_spreadsheet_error(cell: &str) -> bool {
    let name = cell.strip_prefix('#').and_then(|rest| rest.strip_suffix(['!', '?']));
    let is_capitals = |name: &str| {
        name.contains(char::is_alphabetic)
            && !name.contains(|c: char| c.is_lowercase() || c.is_whitespace())
    };
    name.is_some_and(is_capitals) || cell.strip_prefix("Err:").is_some_and(is_digits)
}

/// The line's cells by each delimiter that it has.
pub fn every_splitting(line: &str) -> impl Iterator<Item = (CellReader, Vec<String>)> {
    DELIMITERS.into_iter().filter(|&delimiter| line.contains(delimiter)).map(|delimiter| {
        let mut reader = CellReader::new(delimiter);
        let cells = reader.cells(line);
        (reader, cells)
    })
}

/// Text for people, such as a title, as opposed to an input with a mistake in it.
pub fn is_text(text: &str) -> bool {
    // A line of JSON has an input in it, which would be lost.
    if is_missing_value(text) || text.starts_with('{') {
        return false;
    }
    // A row of units may be no more than a dash or (%) in each cell.
    if text.contains(['-', '–', '%']) && text.chars().all(|c| "-–%()[],; \t".contains(c)) {
        return true;
    }
    let text = text.trim_start_matches(|c: char| !c.is_alphanumeric() && c != '\\');
    let name_length = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    let (name, rest) = text.split_at(name_length);
    let is_call = rest.strip_prefix(['(', '[']).is_some_and(|argument| {
        !argument.starts_with(char::is_alphabetic) || function(name).is_some()
    });
    let is_short_name = match short_name(name) {
        Some((Short::Function(_), _)) => rest.is_empty(),
        other => other.is_some() && !rest.starts_with([',', ';', '\t']),
    };
    let is_prose = name.len() > 1 && rest.trim_start().starts_with(char::is_alphabetic);
    let has_operator = text.trim_end_matches(['=', '*', '!', ' ']).contains(['=', '^', '*', '+']);
    text.starts_with(char::is_alphabetic)
        && !is_call
        && !is_short_name
        && (is_prose || !has_operator)
        && !text.contains(|c: char| c.is_control() && !c.is_whitespace())
        && !(text.contains(char::is_numeric) && is_well_formed(text))
}
