//! A file of several columns: which holds the inputs, and the input in each row.

use super::cells::{CellReader, is_integer, is_number, width};
use crate::program::input::reading::printable;

const USUAL_NAMES: [&str; 3] = ["n", "number", "value"];
const TOTALS: [&str; 5] = ["total", "totals", "total:", "grand total", "sum"];
const INDEX_NAMES: [&str; 7] = ["", "#", "id", "index", "no", "no.", "row"];

/// What a row holds in the column of the inputs.
pub enum RowInput {
    Found(String),
    /// The row goes on with the answer above it, in a file that this program wrote.
    Repeated,
    /// With the note.
    Skipped(&'static str),
    /// With the reason.
    Refused(String),
}

pub struct InputColumn {
    reader: CellReader,
    heading: Option<Vec<String>>,
    index: usize,
    width: usize,
    /// In the program's own CSV, the first row of the latest answer.
    latest: Option<Vec<String>>,
}

impl InputColumn {
    pub fn new(
        reader: CellReader,
        heading: Option<Vec<String>>,
        index: usize,
        width: usize,
    ) -> Self {
        Self { reader, heading, index, width, latest: None }
    }

    /// One answer takes several rows of the program's own CSV, and is one input.
    pub fn written_by_us(self) -> Self {
        Self { latest: Some(Vec::new()), ..self }
    }

    pub fn input(&mut self, line: &str) -> RowInput {
        let mut cells = self.reader.cells(line);
        if self.heading.as_ref() == Some(&cells) {
            return RowInput::Skipped("skipped, as a heading");
        }
        if is_total(&cells) {
            return RowInput::Skipped("skipped, as a total");
        }
        // Where spaces part the cells, an empty cell shifts those after it, so a row must have all.
        let is_short = if self.reader.delimiter == ' ' { self.width } else { self.index + 1 };
        if width(&cells) > self.width || cells.len() < is_short {
            let found = if cells.len() < is_short { cells.len() } else { width(&cells) };
            let columns = if found == 1 { "column" } else { "columns" };
            return RowInput::Refused(format!(
                "found {found} {columns}, but the file has {}",
                self.width
            ));
        }
        if let Some(latest) = &mut self.latest {
            if latest.get(self.index) == Some(&cells[self.index]) && *latest != cells {
                return RowInput::Repeated;
            }
            latest.clone_from(&cells);
        }
        match cells.swap_remove(self.index) {
            cell if cell.is_empty() => RowInput::Skipped("skipped, as its cell is empty"),
            cell => RowInput::Found(cell),
        }
    }
}

/// The first lines of a table.
pub struct TableStart {
    pub heading: Option<Vec<String>>,
    pub rows: Vec<Vec<String>>,
    pub width: usize,
}

impl TableStart {
    fn column(&self, index: usize) -> Vec<&str> {
        let cells = self.rows.iter().filter(|row| !is_total(row)).filter_map(|row| row.get(index));
        cells.map(String::as_str).filter(|cell| !cell.is_empty()).collect()
    }

    fn name(&self, index: usize) -> &str {
        self.heading.as_ref().and_then(|heading| heading.get(index)).map_or("", String::as_str)
    }

    /// `2 (value)`, or `2` if it has no name.
    pub fn describe(&self, index: usize) -> String {
        match self.name(index) {
            "" => format!("{}", index + 1),
            name => format!("{} ({})", index + 1, printable(name, 30)),
        }
    }

    /// The column of the inputs, or why there is none. `wanted` is the value of `--column`.
    pub fn choose(&self, wanted: Option<&str>) -> Result<usize, String> {
        let found = match wanted {
            Some(wanted) => self.named(wanted).or_else(|| {
                wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < self.width)
            }),
            None => USUAL_NAMES.iter().find_map(|name| self.named(name)).or_else(|| self.only()),
        };
        found.ok_or_else(|| {
            let mut columns = Vec::from_iter((0..self.width.min(20)).map(|k| self.describe(k)));
            columns.extend((self.width > 20).then(|| "...".to_owned()));
            let columns = columns.join(", ");
            match wanted {
                Some(wanted) => {
                    let wanted = printable(wanted, 30);
                    format!("--column: there is no column '{wanted}'; the columns are {columns}")
                }
                None => format!(
                    "found {} columns: {columns}; choose one with --column NAME or --column K, \
                     or read them all with --split",
                    self.width
                ),
            }
        })
    }

    /// `N` and `n` may be two columns, so the same letter case comes first.
    fn named(&self, name: &str) -> Option<usize> {
        let heading = self.heading.as_ref()?;
        let exact = heading.iter().position(|cell| cell == name);
        exact.or_else(|| heading.iter().position(|cell| is_named(cell, name)))
    }

    fn only(&self) -> Option<usize> {
        let the_one = |fits: &dyn Fn(usize) -> bool| {
            let mut fitting = (0..self.width).filter(|&index| fits(index));
            (fitting.next(), fitting.next())
        };
        let mostly = |index, test: fn(&str) -> bool| {
            let cells = self.column(index);
            2 * cells.iter().filter(|cell| test(cell)).count() > cells.len()
                && !self.is_index(index)
        };
        if let (Some(filled), None) = the_one(&|index| !self.column(index).is_empty()) {
            return Some(filled);
        }
        // A column of expressions could hold the inputs too. Dates read as expressions, but are none.
        let is_input = |cell: &str| is_integer(cell) || (is_number(cell) && !is_date(cell));
        match the_one(&|index| mostly(index, is_input)) {
            (Some(only), None) => Some(only),
            _ => None,
        }
    }

    fn is_index(&self, index: usize) -> bool {
        let cells = self.column(index);
        let is_called_so = INDEX_NAMES.iter().any(|name| is_named(self.name(index), name));
        counts_up(&cells) || (cells.len() == 1 && is_called_so && matches!(cells[0], "0" | "1"))
    }
}

/// A heading's name, whatever its letter case, emphasis or unit.
fn is_named(cell: &str, name: &str) -> bool {
    let bare = cell.trim_matches(['*', '`', '\'', '"']).to_lowercase();
    let name = name.to_lowercase();
    bare == name || bare.strip_prefix(&name).is_some_and(|unit| unit.starts_with(" ("))
}

/// Whether the heading has the column that `--column` names, or one of the usual names.
pub fn names_a_column(heading: &[String], wanted: Option<&str>) -> bool {
    let has = |name: &str| heading.iter().any(|cell| is_named(cell, name));
    wanted.is_some_and(has) || USUAL_NAMES.into_iter().any(has)
}

fn is_total(row: &[String]) -> bool {
    let first = row.iter().find(|cell| !cell.is_empty());
    first.is_some_and(|first| TOTALS.iter().any(|total| is_named(first, total)))
}

fn is_date(cell: &str) -> bool {
    ['-', '/'].into_iter().any(|mark| {
        let parts = Vec::from_iter(cell.split(mark));
        parts.len() == 3 && parts.iter().all(|part| part.parse::<u16>().is_ok())
    })
}

/// Whether these count up by one. A long file may have lost a row here and there.
pub fn counts_up(cells: &[&str]) -> bool {
    let value =
        |cell: &str| cell.trim_end_matches(".0").trim_end_matches(['.', ')']).parse::<i64>();
    let follows = |pair: &&[&str]| match (value(pair[0]), value(pair[1])) {
        (Ok(before), Ok(after)) => after.checked_sub(before) == Some(1),
        _ => false,
    };
    let steps = cells.len().saturating_sub(1);
    steps > 0 && 10 * cells.windows(2).filter(follows).count() >= 9 * steps
}
