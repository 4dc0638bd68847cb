//! What a line gives, and the lines that give no input in any layout.

use super::cells::{every_splitting, is_missing_value, is_number, is_text, width};

const SEPARATORS: [char; 3] = [',', ';', '\t'];

/// What a line gives.
#[derive(Debug, PartialEq, Eq)]
pub enum FileEntry {
    /// A number that fits in a machine word.
    Word(u64),
    Input(String),
    /// One of several inputs on the line.
    Listed(String),
    Note(String),
    /// With the reason.
    Refused(String),
}

/// The line without the spaces, quotes and empty cells around it.
pub fn bare(line: &str) -> &str {
    line.trim_matches(|c: char| c.is_whitespace() || c == '"' || SEPARATORS.contains(&c))
}

/// Whether a first line is the start of a ZIP archive, as an .xlsx is, or of an .xls.
pub fn is_workbook(bare: &str) -> bool {
    bare.starts_with("PK\u{3}\u{4}") || bare.starts_with("\u{FFFD}\u{FFFD}\u{11}")
}

/// A rule under a title, Excel's line that names its separator, or DOS's end mark.
pub fn is_blank(bare: &str) -> bool {
    let is_rule = bare.len() >= 3 && bare.chars().all(|c| "-=_|:+ \t".contains(c));
    is_rule || matches!(bare, "" | "\u{1A}" | "sep=" | "sep=|")
}

/// Whether a line that starts with `#` is a row of data, such as `#A1,25`, and no comment.
/// `above` is an earlier line of the file, which shows what shape its rows have.
pub fn is_row(line: &str, above: &str) -> bool {
    let after_mark = bare(line).trim_start_matches('#');
    if after_mark.is_empty() || after_mark.starts_with(char::is_whitespace) {
        return false;
    }
    let is_numbered =
        after_mark.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with(SEPARATORS);
    is_numbered
        || is_missing_value(bare(line))
        || every_splitting(line).any(|(mut reader, cells)| {
            let [first, rest @ ..] = &cells[..] else { return false };
            let has_value = rest.iter().any(|cell| is_number(cell) || is_missing_value(cell));
            let has_the_shape = !rest.is_empty() && reader.cells(above).len() == cells.len();
            match reader.delimiter {
                ' ' => has_the_shape && (is_missing_value(first) || (has_value && is_text(above))),
                _ if is_missing_value(first) => true,
                _ if has_value => has_the_shape || !first.contains(' '),
                _ => has_the_shape && width(&cells) > 1 && !line.contains(", "),
            }
        })
}

pub fn is_comment(text: &str) -> bool {
    text.trim_start().starts_with('#')
}

pub fn missing_value(cell: &str) -> FileEntry {
    FileEntry::Refused(format!(
        "expected a number, found {}, which marks a missing value",
        cell.trim()
    ))
}

pub fn without_empty_cells(line: &str) -> &str {
    let line = line.trim_end_matches(|c: char| c.is_whitespace() || SEPARATORS.contains(&c));
    line.trim_start_matches([',', ';'])
}
