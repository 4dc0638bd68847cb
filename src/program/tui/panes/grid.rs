//! The triangle as a table: a row for each i, and a column of two multipliers for each j.

use crate::library::arith::digit_count;
use crate::library::control::{Control, Stopped};
use crate::library::paper::{Triangle, continuant};
use crate::program::notation::{Role, Size, formula, phrases};
use crate::program::session::{Cursor, Memo, Session, drawn_rows};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::widgets::window::Window;
use ratatui::layout::Rect;
use std::collections::HashMap;
use std::ops::Range;

/// The heading has a row for j and a row for the signs.
pub const HEADING_ROWS: usize = 2;
/// A multiplier with more digits than this is shown by its size at any width.
const MOST_WHOLE_DIGITS: usize = 12;
/// Unless the whole table can be shown, it is set just tightly enough to show this many values of j.
const LEAST_COLUMNS: usize = 3;

/// How tightly the table is set.
#[derive(Clone, Copy, Default)]
struct Density {
    /// A longer multiplier is shown by its size.
    whole_digits: usize,
    /// The spaces before each entry. One more space parts one j from the next.
    gap: usize,
    /// Whether a row's label is only its number.
    has_bare_labels: bool,
    /// Whether a size is only a power of ten.
    has_bare_powers: bool,
}

/// From the roomiest to the tightest.
const DENSITIES: [Density; 5] = {
    let roomy = Density {
        whole_digits: MOST_WHOLE_DIGITS,
        gap: 2,
        has_bare_labels: false,
        has_bare_powers: false,
    };
    let narrow = Density { whole_digits: 6, ..roomy };
    let close = Density { gap: 1, ..narrow };
    let bare = Density { has_bare_labels: true, ..close };
    [roomy, narrow, close, bare, Density { whole_digits: 4, has_bare_powers: true, ..bare }]
};

struct Entry {
    /// The multiplier in full, unless it is too long for any column.
    digits: Option<String>,
    size: Size,
}

/// The entries in view, by their row and their place in the row.
type Entries = HashMap<(usize, usize), Entry>;

#[derive(Default)]
pub struct Grid {
    rows: Range<usize>,
    /// The rows in view, counted from the first row that is drawn.
    window: Window,
    density: Density,
    /// The columns in view, each with its j and the widths of its two entries.
    columns: Vec<(usize, [usize; 2])>,
    entries: Memo<(u64, [Range<usize>; 2]), Entries>,
}

fn length(number: usize) -> usize {
    digit_count(&number.into()) as usize
}

/// The digits of the two multipliers of a cell, for each that could be shown whole. A multiplier is
/// a continuant, so one that is too long is known by its quotients without being worked out.
fn lengths(triangle: &Triangle, i: usize, j: usize) -> [Option<usize>; 2] {
    let inner = triangle.cell(i, j).map_or(&[][..], |cell| cell.inner_quotients());
    [2 * j, 2 * j + 1].map(|skipped| {
        let quotients = inner.get(skipped..).unwrap_or_default();
        let may_be_short = quotients.len() <= 5 * MOST_WHOLE_DIGITS
            && quotients.iter().map(|q| q.bits() as usize - 1).sum::<usize>()
                <= 4 * MOST_WHOLE_DIGITS;
        may_be_short.then(|| digit_count(&continuant(quotients)) as usize)
    })
}

impl Density {
    fn label(self, i: usize) -> String {
        if self.has_bare_labels { i.to_string() } else { format!("i={i}") }
    }

    /// The widths of the two entries of column j, whose longest multipliers have these lengths.
    fn widths(self, j: usize, lengths: [Option<usize>; 2], triangle: &Triangle) -> [usize; 2] {
        let digits_of_n = (triangle.run().n().bits() as usize * 30103).div_ceil(100_000);
        let mut widths = lengths.map(|digits| match digits {
            Some(digits) if digits <= self.whole_digits => digits,
            _ => {
                let exponent = length(digits.unwrap_or(digits_of_n));
                (exponent + if self.has_bare_powers { 2 } else { 4 }).max(self.whole_digits)
            }
        });
        // The heading, such as "j=12", has to fit too.
        widths[0] = widths[0].max((2 + length(j)).saturating_sub(widths[1] + self.gap));
        widths
    }

    fn column_width(self, [first, second]: [usize; 2]) -> usize {
        first + second + 2 * self.gap + 1
    }
}

/// The number of columns that have an entry in the rows before `end`.
fn column_count(end: usize, shows_trivial: bool) -> usize {
    if shows_trivial { end } else { end - 1 }
}

/// The width that the whole table takes at its roomiest, without its trivial entries.
pub fn full_width(triangle: &Triangle) -> usize {
    let (density, last) = (DENSITIES[0], *drawn_rows(triangle, false).end());
    let column = |j| density.column_width(density.widths(j, lengths(triangle, j + 1, j), triangle));
    density.label(last).len() + (0..last).map(column).sum::<usize>()
}

impl Grid {
    pub fn update(&mut self, width: usize, height: usize, session: &Session) {
        let (Some(explored), Some(triangle)) = (session.explored(), session.triangle()) else {
            return;
        };
        let (cursor, shows_trivial) = (session.cursor(), session.shows_trivial());
        let (top, bottom) = drawn_rows(triangle, shows_trivial).into_inner();
        self.window.follow(cursor.i - top, height.saturating_sub(HEADING_ROWS), bottom + 1 - top);
        self.rows = top + self.window.0.start..top + self.window.0.end;

        // No column is narrower than five cells, so no other column can come into view.
        let reach = width / 5;
        let count = column_count(self.rows.end, shows_trivial);
        let near = cursor.j.saturating_sub(reach)..count.min(cursor.j + reach + 1);
        // The multipliers of a column shrink downwards, so the first in view are the longest.
        let longest = near.clone().map(|j| (j, lengths(triangle, self.rows.start.max(j + top), j)));
        let longest: Vec<_> = longest.collect();
        let first_before = self.columns.first().map_or(0, |(j, _)| *j);
        let settings = DENSITIES.map(|density| {
            let measured =
                longest.iter().map(|&(j, lengths)| (j, density.widths(j, lengths, triangle)));
            let measured: Vec<_> = measured.collect();
            // The space after the last column may lie in the margin of the pane.
            let room = (width + 1).saturating_sub(density.label(bottom).len());
            let fits = |columns: Range<usize>| {
                let widths =
                    measured[columns].iter().map(|(_, widths)| density.column_width(*widths));
                widths.sum::<usize>() <= room
            };
            let start = first_before.clamp(near.start, cursor.j) - near.start;
            let shown = columns_in_view(start, cursor.j - near.start, measured.len(), fits);
            (density, measured[shown].to_vec())
        });
        let showing = |wanted| settings.iter().find(|(_, columns)| columns.len() >= wanted);
        let whole = showing(count).filter(|(density, _)| !density.has_bare_labels);
        let [.., tightest] = &settings;
        (self.density, self.columns) =
            whole.or(showing(LEAST_COLUMNS.min(count))).unwrap_or(tightest).clone();

        let (rows, first) = (self.rows.clone(), self.columns[0].0);
        let columns = first..first + self.columns.len();
        self.entries.want((explored.id, [rows.clone(), columns.clone()]), session.pace(), || {
            let triangle = triangle.clone();
            move |control: &Control| entries(&triangle, rows, columns, control)
        });
    }

    /// The bar that shows where the columns lie is drawn on the row below `area`.
    pub fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let Some(triangle) = session.triangle() else { return };
        let (cursor, shows_trivial) = (session.cursor(), session.shows_trivial());
        let lit = |is_lit: bool| if is_lit { Role::Key } else { Role::Faint };
        let (top, bottom) = drawn_rows(triangle, shows_trivial).into_inner();
        let body = area.below(HEADING_ROWS);
        if self.density.has_bare_labels {
            painter.put(area.row(1), &TextRow::of("i", Role::Faint));
        }
        for (y, i) in self.rows.clone().enumerate() {
            painter.put(body.row(y), &TextRow::of(self.density.label(i), lit(i == cursor.i)));
        }
        let with_margin = Rect { width: area.width + 1, ..area }.intersection(painter.buffer.area);
        painter.scrollbar(body, self.window.0.start, bottom + 1 - top);
        let mut rest = with_margin.beyond(self.density.label(bottom).len());
        for &(j, widths) in &self.columns {
            let gap = self.density.gap;
            let heading = rest.row(0).columns_at(gap, widths[0] + gap + widths[1]);
            painter.put_right(heading, &TextRow::of(format!("j={j}"), lit(j == cursor.j)));
            for (place, width) in (2 * j..).zip(widths) {
                // The cell after the entry is for the cursor's closing bracket.
                let slots = rest.columns_at(gap - 1, width + 2);
                let sign = Cursor::at(j, place, triangle).sign;
                let role = lit(place == cursor.place(triangle));
                painter.line_right(
                    slots.columns_at(0, width + 1).row(1),
                    &formula!(phrases::sign(sign)).tagged(role),
                );
                for (y, i) in self.rows.clone().enumerate().filter(|&(_, i)| j <= i) {
                    let entry = Cursor::at(i, place, triangle);
                    self.draw_entry(painter, slots.row(HEADING_ROWS + y), width, entry, session);
                }
                rest = rest.beyond(gap + width);
            }
            rest = rest.beyond(1);
        }
        let first = self.columns.first().map_or(0, |(j, _)| *j);
        let count = column_count(self.rows.end, shows_trivial);
        painter.scrollbar_below(area, first..first + self.columns.len(), count);
    }

    fn draw_entry(
        &self,
        painter: &mut Painter,
        slot: Rect,
        width: usize,
        place: Cursor,
        session: &Session,
    ) {
        let (Some(explored), Some(triangle)) = (session.explored(), session.triangle()) else {
            return;
        };
        let spot = Spot { row: place.i, column: place.place(triangle) };
        let number = slot.columns_at(1, width);
        painter.clickable(number, spot);
        let entry =
            self.entries.latest(&explored.id).and_then(|all| all.get(&(spot.row, spot.column)));
        let Some(entry) = entry.filter(|_| place.is_drawn(triangle, session.shows_trivial()))
        else {
            return;
        };
        let whole = entry.digits.as_ref().filter(|digits| digits.len() <= width);
        let text = whole.cloned().unwrap_or_else(|| match self.density.has_bare_powers {
            true => entry.size.briefly(painter.text.ascii),
            false => entry.size.text(painter.text.ascii),
        });
        if place == session.cursor() {
            return painter.put_right(slot, &TextRow::of(format!("[{text}]"), Role::Selected));
        }
        let role = match place {
            _ if place.is_trivial(triangle) => Role::Faint,
            _ if place.depth() == session.cursor().depth() => Role::Multiplier,
            _ if whole.is_none() => Role::Faint,
            _ => Role::Plain,
        };
        painter.put_right(number, &TextRow::of(text, role));
    }
}

/// Scrolls from `start` as little as it takes to show `cursor`, and then shows as many of the `count`
/// columns as fit.
fn columns_in_view(
    mut start: usize,
    cursor: usize,
    count: usize,
    fits: impl Fn(Range<usize>) -> bool,
) -> Range<usize> {
    while start < cursor && !fits(start..cursor + 1) {
        start += 1;
    }
    while start > 0 && fits(start - 1..count) {
        start -= 1;
    }
    let mut end = cursor + 1;
    while end < count && fits(start..end + 1) {
        end += 1;
    }
    start..end
}

/// Works along the diagonals, where each multiplier is one step of the algorithm from the last.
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
            let may_fit = multiplier.bits() <= 4 * MOST_WHOLE_DIGITS as u64;
            let digits = may_fit.then(|| multiplier.to_string());
            entries.insert(
                (i + step / 2, 2 * j + step),
                Entry { digits, size: Size::of(&multiplier) },
            );
        }
    }
    Ok(entries)
}
