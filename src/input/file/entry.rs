//! What a line gives, and the lines that give no input in any layout.

use super::cells::is_missing_value;

const SEPARATORS: [char; 3] = [',', ';', '\t'];

/// What a line gives.
#[derive(Debug, PartialEq, Eq)]
pub enum FileEntry {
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

/// A comment, a rule under a title, Excel's line that names its separator, or DOS's end mark.
pub fn is_blank(bare: &str) -> bool {
    let is_rule = bare.len() >= 3 && bare.chars().all(|c| "-=_|:+ \t".contains(c));
    // #1,25 and #N/A,25 are rows, and would be lost without a word.
    let is_row = bare.strip_prefix('#').is_some_and(|rest| {
        rest.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with(SEPARATORS)
            && !rest.starts_with('\t')
    }) || bare.split(SEPARATORS).next().is_some_and(is_missing_value);
    matches!(bare, "" | "\u{1A}")
        || is_rule
        || (is_comment(bare) && !is_row)
        || matches!(bare, "sep=" | "sep=|")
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
