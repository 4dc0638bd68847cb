//! The triangle as a table: a row for each i, and a ruled column of two multipliers for each j.

use crate::library::arith::digit_count;
use crate::library::control::{Control, Stopped};
use crate::library::paper::{Sign, Triangle, continuant};
use crate::program::notation::{Formula, Role, formula, phrases};
use crate::program::session::{Cursor, Memo, Session};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, TextRow, size_or_value};
use crate::program::tui::widgets::window::Window;
use ratatui::layout::Rect;
use std::collections::HashMap;
use std::ops::Range;

/// The row of j, and the row of signs.
pub const HEADING_ROWS: usize = 2;
/// Longer multipliers are shown by their size at any width.
const MOST_WHOLE_DIGITS: usize = 30;

/// The length and the text of each multiplier in view, by i, and by its place 2j or 2j + 1 in the row.
type Entries = HashMap<(usize, usize), (usize, String)>;

#[derive(Default)]
pub struct Grid {
    rows: Window,
    first_column: usize,
    /// The columns in view: j, and the widths of its two numbers.
    columns: Vec<(usize, [usize; 2])>,
    /// Whether long multipliers are shown by their number of digits.
    pub shows_sizes: bool,
    entries: Memo<(u64, [Range<usize>; 2]), Entries>,
}

fn index_width(last_row: usize) -> usize {
    digit_count(&last_row.into()) as usize
}

/// "i=12 ".
fn label_width(last_row: usize) -> usize {
    index_width(last_row) + 3
}

/// A rule, and two numbers with a space on each side for the cursor's brackets.
fn column_width([first, second]: [usize; 2]) -> usize {
    first + second + 5
}

/// The digits of the two multipliers of a cell, for each that can be shown whole. They are
/// continuants, so those that are too long are known by their quotients without being worked out.
fn lengths(triangle: &Triangle, i: usize, j: usize) -> [Option<usize>; 2] {
    let inner = triangle.cell(i, j).map_or(&[][..], |cell| cell.inner_quotients());
    [2 * j, 2 * j + 1].map(|skipped| {
        let quotients = inner.get(skipped..).unwrap_or_default();
        let may_be_short = quotients.len() <= 5 * MOST_WHOLE_DIGITS
            && quotients.iter().map(|q| q.bits() as usize - 1).sum::<usize>()
                <= 4 * MOST_WHOLE_DIGITS;
        let digits = may_be_short.then(|| digit_count(&continuant(quotients)) as usize);
        digits.filter(|&digits| digits <= MOST_WHOLE_DIGITS)
    })
}

impl Grid {
    pub fn update(&mut self, width: usize, height: usize, session: &Session) {
        let (Some(explored), Some(triangle)) = (session.explored(), session.triangle()) else {
            return;
        };
        let cursor = session.cursor();
        let last = triangle.last_row();
        self.rows.follow(cursor.i, height.saturating_sub(HEADING_ROWS), last + 1);

        let room = width.saturating_sub(label_width(last));
        let digits = (triangle.run().n().bits() as usize * 30103).div_ceil(100_000);
        let size_width = (index_width(digits) + 1).max(4);
        let end = self.rows.0.end;
        // No column is narrower than this, so no other can come into view.
        let reach = room / column_width([1, 1]);
        let near = cursor.j.saturating_sub(reach)..end.min(cursor.j + reach + 1);
        // The numbers of a column shrink downwards, so the first in view are the longest.
        let measure = |j: usize| {
            let lengths = lengths(triangle, self.rows.0.start.max(j), j);
            let mut widths = lengths.map(|length| length.unwrap_or(size_width));
            if column_width(widths) > room {
                widths = widths.map(|width| width.min(size_width));
            }
            let is_cut = lengths != widths.map(Some);
            // The heading "j=12" has to fit too.
            widths[0] = widths[0].max(index_width(j).saturating_sub(widths[1] + 2));
            (widths, is_cut)
        };
        let measured: Vec<_> = near.clone().map(measure).collect();
        let widths = |j: usize| measured[j - near.start].0;
        let span = |columns: Range<usize>| columns.map(|j| column_width(widths(j))).sum::<usize>();
        let mut first = self.first_column.clamp(near.start, cursor.j);
        while first < cursor.j && span(first..cursor.j + 1) > room {
            first += 1;
        }
        while first > near.start && span(first - 1..near.end) <= room {
            first -= 1;
        }
        self.first_column = first;
        let fitting = (first..near.end).take_while(|&j| j == first || span(first..j + 1) <= room);
        self.columns = fitting.map(|j| (j, widths(j))).collect();
        self.shows_sizes = self.columns.iter().any(|(j, _)| measured[j - near.start].1);

        let rows = self.rows.places();
        let columns = first..first + self.columns.len();
        let key = (explored.id, [rows.clone(), columns.clone()]);
        self.entries.want(key, session.pace(), || {
            let triangle = triangle.clone();
            move |control: &Control| entries(&triangle, rows, columns, control)
        });
    }

    pub fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let (Some(explored), Some(triangle)) = (session.explored(), session.triangle()) else {
            return;
        };
        let cursor = session.cursor();
        let lit = |is_lit: bool| if is_lit { Role::Key } else { Role::Faint };
        let body = area.below(HEADING_ROWS);
        let index_width = index_width(triangle.last_row());
        for (y, i) in self.rows.places().enumerate() {
            painter
                .put(body.row(y), &TextRow::of(format!("i={i:<index_width$}"), lit(i == cursor.i)));
        }
        let first_sign = Cursor::opening(Some(triangle)).sign;
        let signs = [first_sign, Cursor { sign: first_sign, ..cursor }.with_other_sign().sign];
        let entries = self.entries.latest(&explored.id);
        let mut x = label_width(triangle.last_row());
        for &(j, widths) in &self.columns {
            let column = area.columns_at(x, column_width(widths));
            for y in 0..HEADING_ROWS + self.rows.0.len() {
                painter.symbols(column.row(y), "│", painter.theme.border());
            }
            painter.put_centred(
                column.row(0).beyond(1),
                &TextRow::of(format!("j={j}"), lit(j == cursor.j)),
            );
            let slot = |y: usize, side: usize| {
                column.row(y).columns_at(1 + side * (widths[0] + 2), widths[side] + 2)
            };
            for (side, sign) in signs.into_iter().enumerate() {
                let role = lit(j == cursor.j && sign == cursor.sign);
                painter
                    .line_right(slot(1, side), &formula!("{} ", phrases::sign(sign)).tagged(role));
            }
            for (y, i) in self.rows.places().enumerate() {
                for side in [0, 1] {
                    let Some((digits, text)) = entries.and_then(|all| all.get(&(i, 2 * j + side)))
                    else {
                        continue;
                    };
                    let text = if *digits <= widths[side] { text } else { &format!("{digits}d") };
                    let place = Cursor { i, j, sign: signs[side] };
                    draw_entry(
                        painter,
                        slot(HEADING_ROWS + y, side),
                        text,
                        place,
                        cursor,
                        triangle,
                    );
                }
            }
            x += column_width(widths);
        }
        if self.first_column + self.columns.len() < self.rows.0.end {
            painter.line(area.row(0).beyond(x), &Formula::of("│ →", Role::Faint));
        }
    }
}

fn draw_entry(
    painter: &mut Painter,
    slot: Rect,
    text: &str,
    place: Cursor,
    cursor: Cursor,
    triangle: &Triangle,
) {
    if place == cursor {
        painter.put_right(slot, &TextRow::of(format!("[{text}]"), Role::Selected));
    } else {
        let role = match place {
            _ if place.depth() == cursor.depth() => Role::Multiplier,
            _ if place.is_trivial(triangle) => Role::Faint,
            _ => Role::Plain,
        };
        let without_margin = slot.columns_at(0, slot.column_count().saturating_sub(1));
        painter.put_right(without_margin, &TextRow::of(text, role));
    }
    let column = 2 * place.j + usize::from(place.sign == Sign::Minus);
    painter.clickable(slot.beyond(1), Spot { row: place.i, column });
}

/// The place that a click on the grid means.
pub fn cursor_at(spot: Spot) -> Cursor {
    let sign = if spot.column.is_multiple_of(2) { Sign::Plus } else { Sign::Minus };
    Cursor { i: spot.row, j: spot.column / 2, sign }
}

/// It goes along the diagonals, where each multiplier is one step of the algorithm from the last.
fn entries(
    triangle: &Triangle,
    rows: Range<usize>,
    columns: Range<usize>,
    control: &Control,
) -> Result<Entries, Stopped> {
    let top = columns.clone().rev().map(|j| (rows.start, j));
    let side = rows.clone().skip(1).map(|i| (i, columns.start));
    let mut entries = Entries::new();
    for (i, j) in top.chain(side) {
        let Some(cell) = triangle.cell(i, j) else { continue };
        control.check()?;
        let cells = (rows.end - i).min(columns.end - j);
        for (step, multiplier) in cell.inner_remainders().take(2 * cells).enumerate() {
            entries.insert(
                (i + step / 2, 2 * j + step),
                (digit_count(&multiplier) as usize, size_or_value(&multiplier, MOST_WHOLE_DIGITS)),
            );
        }
    }
    Ok(entries)
}
