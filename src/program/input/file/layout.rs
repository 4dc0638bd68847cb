//! Judges a file's layout from its first lines.

use super::cells::{
    CellReader, DELIMITERS, every_splitting, is_missing_value, is_number, is_text, width,
};
use super::table::{InputColumn, TableStart, counts_up, names_a_column};
use crate::program::input::list::{Brackets, Grouping, Parts, parts};
use crate::program::input::syntax::statement::{is_polynomial, is_well_formed};

const B_FILE: &str =
    "the first column counts up by one, as in an OEIS b-file, so the inputs are the second";

/// What the command line says about its inputs.
#[derive(Clone)]
pub struct FileOptions {
    pub brackets: Brackets,
    pub grouping: Option<Grouping>,
    /// Whether the inputs are equations, so that a list of them may be meant as a system.
    pub has_equations: bool,
    /// A name, or a number from 1.
    pub column: Option<String>,
    /// The headings of the CSV that the program writes.
    pub own_headings: Vec<&'static str>,
}

/// Whether lines that may be one number or several are split, for each mark that groups digits.
#[derive(Clone, Copy, Default)]
pub struct Habits {
    splits_at_commas: bool,
    splits_at_spaces: bool,
}

impl Habits {
    /// Lines are split at a mark if some line can only be a list with that mark, and no line can only
    /// be one number with its digits grouped by it.
    pub fn of(lines: &[&str], brackets: Brackets) -> Self {
        let all = Vec::from_iter(lines.iter().map(|line| parts(line, brackets)));
        let splits_at = |mark| {
            let is_list = |parts: &Parts| matches!(parts, Parts::Several { separator, .. } if *separator == Some(mark));
            all.iter().any(is_list) && !all.contains(&Parts::Grouped { separator: mark })
        };
        Self { splits_at_commas: splits_at(','), splits_at_spaces: splits_at(' ') }
    }

    pub fn of_line(self, line: &str) -> Option<Grouping> {
        let splits = if line.contains(',') { self.splits_at_commas } else { self.splits_at_spaces };
        splits.then_some(Grouping::Split)
    }
}

/// How many of the first lines are titles, headings and units.
pub fn preamble(lines: &[&str]) -> usize {
    // Under the heading `n`, a line with a digit is an input with a mistake in it.
    let heading = lines.iter().position(|line| names_a_column(&[line.trim().into()], None));
    let is_title = |&index: &usize| {
        let is_mistake = heading.is_some_and(|heading| heading < index)
            && lines[index].contains(char::is_numeric);
        is_text(lines[index])
            && !is_mistake
            && !lacks_a_value(lines, index)
            && !starts_named_rows(lines, index)
    };
    (0..lines.len()).take_while(is_title).count()
}

/// Whether this line is a row with a missing value, which leaves it nothing but text.
fn lacks_a_value(lines: &[&str], index: usize) -> bool {
    every_splitting(lines[index]).any(|(mut reader, cells)| {
        let above = index.checked_sub(1).map(|above| reader.cells(lines[above]));
        let is_under_heading = above.is_some_and(|above| above.len() == cells.len());
        let is_missing =
            |cell: &String| is_missing_value(cell) && (is_under_heading || cell.starts_with('#'));
        cells.iter().any(is_missing) && !names_a_column(&cells, None)
    })
}

/// Whether the lines from `start` on are rows such as `alpha,25`, and not a title like `Homework 3`.
fn starts_named_rows(lines: &[&str], start: usize) -> bool {
    every_splitting(lines[start]).any(|(mut reader, first)| {
        if !is_mixed(&first) {
            return false;
        }
        let rest = &lines[start + 1..];
        let rows = rest.iter().map(|line| reader.cells(line));
        let alike = rows
            .filter(|row| {
                let has_gap = row.iter().any(String::is_empty);
                row.len() == first.len() && (is_mixed(row) || has_gap)
            })
            .count();
        let is_under_heading = start > 0 && reader.cells(lines[start - 1]).len() == first.len();
        let is_next_heading = rest.first().is_some_and(|next| {
            let cells = reader.cells(next);
            cells.iter().all(|cell| is_text(cell))
        });
        let is_most = 2 * (alike + 1) > rest.len() + 1;
        match reader.delimiter {
            ' ' => !is_next_heading && is_most && (alike > 0 || is_under_heading),
            _ => is_under_heading || (!is_next_heading && is_most),
        }
    })
}

fn is_mixed(cells: &[String]) -> bool {
    cells.iter().any(|cell| is_number(cell)) && cells.iter().any(|cell| is_text(cell))
}

/// The column of the inputs and a note on it, if the file is a table. An error ends the reading.
pub fn find_table(
    titles: &[String],
    lines: &[&str],
    options: &FileOptions,
) -> Result<Option<(InputColumn, Option<String>)>, String> {
    let wanted = options.column.as_deref();
    let forced = options.grouping.filter(|_| wanted.is_none());
    if forced == Some(Grouping::Split) {
        return Ok(None);
    }
    let mut unheaded = None;
    for delimiter in DELIMITERS {
        let mut reader = CellReader::new(delimiter);
        let rows = Vec::from_iter(lines.iter().map(|line| reader.cells(line)));
        let columns = usual_length(&rows);
        if columns < 2 || (delimiter == ' ' && forced.is_some()) {
            continue;
        }
        // 1 000 and 2 500 under a title such as "Large numbers" are no table.
        let may_be_groups = delimiter == ' ' && lines.iter().all(|line| is_well_formed(line));
        let is_b_file = is_b_file(&rows);
        let heading = heading(titles, &mut reader, columns, wanted)
            .filter(|_| !may_be_groups || is_b_file || wanted.is_some());
        let width = heading.as_ref().map_or(columns, Vec::len);
        let start = TableStart { heading, rows, width };
        if start.heading.is_some() {
            return column_of(start, reader, options).map(Some);
        }
        if is_b_file && wanted.is_none() && forced.is_none() {
            return Ok(Some((InputColumn::new(reader, None, 1, 2), Some(B_FILE.into()))));
        }
        let named = start.rows.iter().zip(lines);
        let is_input = |line: &str| is_well_formed(line) || is_polynomial(line);
        let named = named.filter(|(row, line)| is_mixed(row) && !is_input(line)).count();
        let has_names = 2 * named > lines.len() && (delimiter != ' ' || named > 1);
        if unheaded.is_none() && (has_names || wanted.is_some()) {
            unheaded = Some((start, reader));
        }
    }
    match unheaded {
        Some((start, reader)) => column_of(start, reader, options).map(Some),
        None if wanted.is_none() => Ok(None),
        None => {
            let mut reader = CellReader::new('\t');
            let headings = Vec::from_iter(titles.iter().map(|title| reader.cells(title)));
            let named = headings.iter().find(|heading| names_a_column(heading, wanted));
            let heading = named.or(headings.first()).cloned();
            TableStart { heading, rows: Vec::new(), width: 1 }.choose(wanted).map(|_| None)
        }
    }
}

fn column_of(
    start: TableStart,
    reader: CellReader,
    options: &FileOptions,
) -> Result<(InputColumn, Option<String>), String> {
    let index = start.choose(options.column.as_deref())?;
    let filled = start.heading.as_deref().map_or(start.width, width);
    let note = (options.column.is_none() && filled > 1)
        .then(|| format!("the inputs are column {}", start.describe(index)));
    let is_own = start.heading.as_ref().is_some_and(|heading| {
        heading[index] == "n" && options.own_headings.contains(&heading.join(",").as_str())
    });
    let column = InputColumn::new(reader, start.heading, index, start.width);
    Ok((if is_own { column.written_by_us() } else { column }, note))
}

/// The median number of cells in a row.
fn usual_length(rows: &[Vec<String>]) -> usize {
    let mut lengths = Vec::from_iter(rows.iter().map(Vec::len));
    lengths.sort_unstable();
    lengths.get(lengths.len().saturating_sub(1) / 2).copied().unwrap_or(0)
}

fn is_b_file(rows: &[Vec<String>]) -> bool {
    let pairs = Vec::from_iter(rows.iter().filter(|row| width(row) == 2));
    let is_group = |cell: &str| cell.len() > 1 && cell.starts_with('0');
    10 * pairs.len() >= 9 * rows.len()
        && !pairs.iter().any(|row| is_group(&row[1]))
        && counts_up(&Vec::from_iter(pairs.iter().map(|row| row[0].as_str())))
}

/// Of the lines above the rows, the one that names the columns.
fn heading(
    titles: &[String],
    reader: &mut CellReader,
    columns: usize,
    wanted: Option<&str>,
) -> Option<Vec<String>> {
    let delimiter = reader.delimiter;
    let candidates = titles.iter().rev().filter_map(|title| {
        let cells = reader.cells(title);
        // Spaces, and commas before spaces, are also those of a sentence.
        let may_be_prose = delimiter == ' ' || title.contains(", ");
        let fits = cells.len() == columns || (width(&cells) > 1 && !may_be_prose);
        (fits && !(may_be_prose && cells.iter().any(|cell| is_number(cell)))).then_some(cells)
    });
    // Among equally good lines the topmost wins, since a row of units comes under the names.
    candidates.max_by_key(|cells| {
        let filled = cells.iter().filter(|cell| !cell.is_empty()).count();
        (cells.len() == columns, names_a_column(cells, wanted), filled)
    })
}
