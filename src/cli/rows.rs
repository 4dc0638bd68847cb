//! What the lines of a file are: inputs, or the comments, headings and empty cells around them.

use crate::input::is_well_formed;

const SEPARATORS: [char; 3] = [',', ';', '\t'];

const SPREADSHEET_ERRORS: [&str; 7] =
    ["#N/A", "#VALUE!", "#DIV/0!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];

pub enum Row {
    Blank,
    Heading,
    Input(String),
    /// With the reason.
    Refused(String),
}

#[derive(Default)]
pub struct Rows {
    started: bool,
    is_table: bool,
}

impl Rows {
    pub fn classify(&mut self, mut text: String) -> Row {
        let bare =
            text.trim_matches(|c: char| c.is_whitespace() || c == '"' || SEPARATORS.contains(&c));
        let first = !self.started;
        // These would pass for comments, and a row would be lost without a word.
        if SPREADSHEET_ERRORS.contains(&bare) {
            return Row::Refused(format!("expected a number, found the spreadsheet error {bare}"));
        }
        // Excel may open a file with a line that names its separator.
        if bare.is_empty() || bare.starts_with('#') || (first && bare == "sep=") {
            return Row::Blank;
        }
        self.started = true;
        if first && is_heading(bare) {
            self.is_table = columns(&text, &SEPARATORS) > 1;
            return Row::Heading;
        }
        // Under a heading of several columns, even what would pass for digit groups is a row of a table.
        if self.is_table && columns(&text, &SEPARATORS) > 1 {
            return Row::Refused(columns_message(columns(&text, &SEPARATORS)));
        }
        text.truncate(
            text.trim_end_matches(|c: char| c.is_whitespace() || SEPARATORS.contains(&c)).len(),
        );
        // ="829" is how a spreadsheet is kept from rounding a number.
        if text.trim_start_matches('"').starts_with("=\"") {
            text = text.replacen('=', " ", 1);
        }
        Row::Input(text)
    }
}

/// Words, as opposed to an input with a mistake in it.
fn is_heading(text: &str) -> bool {
    let is_call = text.trim_start_matches(char::is_alphabetic).starts_with('(');
    text.starts_with(char::is_alphabetic)
        && !is_call
        && !text.contains(['=', '^', '*', '+', '!'])
        && !text.contains(|c: char| c.is_control() && c != '\t')
        && !is_well_formed(text)
}

/// How many cells are not empty, when the line is split outside quotes and brackets.
fn columns(text: &str, separators: &[char]) -> usize {
    let (mut quoted, mut depth) = (false, 0i64);
    let cells = text.split(|c| {
        quoted ^= c == '"';
        depth += i64::from("([{".contains(c)) - i64::from(")]}".contains(c));
        !quoted && depth == 0 && separators.contains(&c)
    });
    cells.filter(|cell| !cell.trim_matches([' ', '"']).is_empty()).count()
}

/// The number of columns in a line that could not be read, if it has several.
pub fn several_columns(text: &str) -> Option<usize> {
    let spaced = text.split_whitespace().all(|cell| cell.bytes().all(|byte| byte.is_ascii_digit()));
    Some(columns(text, if spaced { &[' ', '\t'] } else { &SEPARATORS }))
        .filter(|&count| count > 1 && !is_well_formed(text))
}

pub fn columns_message(count: usize) -> String {
    format!("found {count} columns; give a file of one column, with one number a line")
}
