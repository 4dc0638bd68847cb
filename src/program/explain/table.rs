//! The table of a step, and its setting in lines of text.

use crate::program::notation::{Formula, Role, Style, formula, text_width};

const COLUMN_GAP: usize = 2;
/// Longer numbers are shortened, unless the table has to be narrower still.
const LONGEST_NUMBER: usize = 24;
const SHORTEST_SHORTENED: usize = 12;

#[derive(Clone, Debug, Default)]
pub struct Table {
    pub headings: Vec<Formula>,
    pub rows: Vec<TableRow>,
}

#[derive(Clone, Debug, Default)]
pub struct TableRow {
    pub cells: Vec<Formula>,
    pub mark: Option<Mark>,
    /// The columns that would give a question's answer away, from 0.
    pub masked: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// ◆, as the first arrow of a lattice.
    First,
    /// ◇, as the second.
    Second,
    Lit,
}

impl Mark {
    pub fn symbol(self) -> Formula {
        match self {
            Self::First => Formula::of("◆", Role::Early),
            Self::Second => Formula::of("◇", Role::Late),
            Self::Lit => Formula::of("▸", Role::Key),
        }
    }

    fn role(self) -> Role {
        match self {
            Self::First => Role::Early,
            Self::Second => Role::Late,
            Self::Lit => Role::Strong,
        }
    }
}

/// Pieces of text, padded so that the columns line up.
pub type TableLine = Vec<(String, Role)>;

impl Table {
    /// The row that must stay in sight if not all can.
    pub fn focus(&self) -> usize {
        let is_pointed_at = |row: &TableRow| row.mark.is_some() || !row.masked.is_empty();
        let first = self.rows.iter().position(is_pointed_at).unwrap_or(0);
        first.midpoint(self.rows.iter().rposition(is_pointed_at).unwrap_or(0))
    }

    /// The cells of a row as they are shown.
    pub fn shown(row: &TableRow, is_revealed: bool) -> impl Iterator<Item = Formula> {
        row.cells.iter().enumerate().map(move |(column, cell)| {
            if row.masked.contains(&column) {
                return if is_revealed { cell.clone() } else { formula!("?") }.tagged(Role::Key);
            }
            cell.clone().tagged(row.mark.map_or(Role::Plain, Mark::role))
        })
    }

    /// The headings, and then a line for each row, within `width` if shorter numbers can do that.
    pub fn lines(&self, style: Style, is_revealed: bool, width: usize) -> Vec<TableLine> {
        let lines = self.lines_with(style, is_revealed, LONGEST_NUMBER);
        if lines.iter().all(|line| line_width(line) <= width) {
            return lines;
        }
        self.lines_with(style, is_revealed, SHORTEST_SHORTENED)
    }

    fn lines_with(&self, style: Style, is_revealed: bool, digits: usize) -> Vec<TableLine> {
        let set = |cell: &Formula| cell.for_reader(style).fit(0, digits, style);
        let no_mark = formula!(" ");
        let mut lines = vec![set(&no_mark)];
        let marks = self.rows.iter().map(|row| row.mark.map_or(no_mark.clone(), Mark::symbol));
        lines.extend(marks.map(|mark| set(&mark)));
        for (column, heading) in self.headings.iter().enumerate() {
            let cell = |row| Self::shown(row, is_revealed).nth(column).unwrap_or_default();
            let mut cells: Vec<TableLine> = self.rows.iter().map(|row| set(&cell(row))).collect();
            let is_numeric = self.rows.iter().all(|row| row.cells[column].is_number());
            line_up_on_equals(&mut cells);
            cells.insert(0, set(&heading.clone().tagged(Role::Faint)));
            let width = cells.iter().map(line_width).max().unwrap_or(0);
            let gap = if column == 0 { 1 } else { COLUMN_GAP };
            for (line, cell) in lines.iter_mut().zip(cells) {
                let slack = width - line_width(&cell);
                let (before, after) = if is_numeric { (slack, 0) } else { (0, slack) };
                line.push(spaces(gap + before));
                line.extend(cell);
                line.push(spaces(after));
            }
        }
        lines
    }
}

fn spaces(count: usize) -> (String, Role) {
    (" ".repeat(count), Role::Plain)
}

fn line_width(line: &TableLine) -> usize {
    line.iter().map(|(text, _)| text_width(text)).sum()
}

fn joined(cell: &TableLine) -> String {
    cell.iter().map(|(text, _)| text.as_str()).collect()
}

fn line_up_on_equals(cells: &mut [TableLine]) {
    let left_side = |cell: &TableLine| Some(text_width(joined(cell).split_once(" = ")?.0));
    let widest = cells.iter().filter_map(left_side).max().unwrap_or(0);
    for cell in cells {
        if let Some(width) = left_side(cell) {
            cell.insert(0, spaces(widest - width));
        }
    }
}
