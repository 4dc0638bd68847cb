//! The remainders of a run, one to a row, each with its division if that fits. Rows far from the
//! anchors are folded away.

use super::fold::fold;
use crate::library::arith::digit_count;
use crate::library::paper::Run;
use crate::program::notation::{Formula, Role, formula, phrases, subscript};
use crate::program::session::{Memo, Pace};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter};
use num_bigint::BigUint;
use ratatui::layout::Rect;
use ratatui::style::Style;
use std::ops::Range;

/// A division of longer numbers would not fit any terminal's pane.
const MOST_DIVISION_DIGITS: usize = 40;

/// A mark has one cell after the name, and one more cell parts it from the digits.
const SYMBOL_WIDTH: usize = 2;

struct RemainderRow {
    k: usize,
    remainder: BigUint,
    /// The quotient, the divisor and what is left, if the run is short and this is a division.
    division: Option<[BigUint; 3]>,
}

/// How a marked row stands out from the others.
pub struct Mark {
    pub role: Role,
    /// What stands between the name of the remainder and its digits.
    pub symbol: &'static str,
    /// What stands at the end of the row.
    pub label: Formula,
}

/// The widths of a run's columns.
#[derive(Clone, Copy)]
pub struct Widths {
    name: usize,
    remainder: usize,
    /// The widths of the quotient and of the divisor, or `None` if the numbers are too long for
    /// divisions to be written.
    division: Option<(usize, usize)>,
}

impl Widths {
    /// `digits` is the length of the run's longest number.
    pub fn of(run: &Run, digits: usize) -> Self {
        let length = |number: &BigUint| digit_count(number) as usize;
        let division = (digits <= MOST_DIVISION_DIGITS)
            .then(|| (run.quotients().iter().map(length).max().unwrap_or(1), length(run.a())));
        let name = 1 + length(&(run.quotients().len() + 2).into());
        Self { name, remainder: digits, division }
    }

    /// The width that the names and the remainders take, with none of them shortened.
    pub fn bare(self) -> usize {
        self.name + SYMBOL_WIDTH + self.remainder
    }

    /// The width of a row with its division written out, if divisions can be written.
    pub fn written_out(self) -> Option<usize> {
        let (quotient, divisor) = self.division?;
        Some(self.bare() + " = ".len() + quotient + 1 + divisor + " + ".len() + divisor)
    }

    pub fn with_remainder(self, remainder: usize) -> Self {
        Self { remainder, ..self }
    }

    /// The widths for the mirror's column, which has primes on its names and shows no divisions.
    pub fn primed(self) -> Self {
        Self { name: self.name + 1, division: None, ..self }
    }
}

#[derive(Default)]
pub struct Divisions(Memo<(u64, Vec<Range<usize>>), Vec<RemainderRow>>);

pub struct Look<'a> {
    pub widths: Widths,
    /// The columns kept for the labels of marks.
    pub label_width: usize,
    pub primed: bool,
    pub picked: Option<usize>,
    pub mark: &'a dyn Fn(usize) -> Option<Mark>,
}

impl Divisions {
    /// Asks for the rows around `anchors` that fit in `height`. `id` tells this run from any other.
    pub fn update(&mut self, id: u64, run: &Run, anchors: &[usize], height: usize, pace: Pace) {
        let shown = fold(1..run.quotients().len() + 3, anchors, height, 0, |_| 1);
        self.0.want((id, shown.clone()), pace, || {
            let run = run.clone();
            move |_: &_| Ok(shown.into_iter().flat_map(|rows| lines(&run, rows)).collect())
        });
    }

    pub fn remainder(&self, id: u64, k: usize) -> Option<&BigUint> {
        let lines = self.0.latest(&id)?;
        lines.iter().find(|line| line.k == k).map(|line| &line.remainder)
    }

    /// Every row holds a remainder. Where some are left out, a row is underlined and the next has ⋮
    /// in the margin.
    pub fn draw(&self, painter: &mut Painter, area: Rect, id: u64, run: &Run, look: &Look) {
        let Some(lines) = self.0.latest(&id) else { return };
        let count = run.quotients().len() + 2;
        for (y, line) in lines.iter().enumerate() {
            let row = area.row(y);
            draw_line(painter, row, line, look);
            painter.clickable(row, Spot::row(line.k));
            let k_above = y.checked_sub(1).map_or(0, |above| lines[above].k);
            let is_before_the_rest = y + 1 == lines.len() && line.k < count;
            if (line.k > k_above + 1 || is_before_the_rest) && !look.primed && row.x > 0 {
                let margin = Rect { x: row.x - 1, width: 1, ..row };
                painter.symbols(margin, "⋮", painter.theme.style(Role::Faint));
            }
            if lines.get(y + 1).is_some_and(|next| next.k > line.k + 1) {
                painter.buffer.set_style(row, Style::new().underlined());
            }
        }
    }
}

fn lines(run: &Run, rows: Range<usize>) -> Vec<RemainderRow> {
    let shows_divisions = run.n().max(run.a()).bits() <= 4 * MOST_DIVISION_DIGITS as u64;
    let remainders = rows.clone().zip(run.remainders_from(rows.start));
    let line = |(k, remainder): (usize, BigUint)| {
        let division =
            run.quotients().get(k - 1).filter(|_| shows_divisions).and_then(|quotient| {
                let mut later = run.remainders_from(k + 1);
                Some([quotient.clone(), later.next()?, later.next()?])
            });
        RemainderRow { k, remainder, division }
    };
    remainders.map(line).collect()
}

fn draw_line(painter: &mut Painter, row: Rect, line: &RemainderRow, look: &Look) {
    let widths = look.widths;
    let mark = (look.mark)(line.k);
    let role = mark.as_ref().map_or(Role::Plain, |mark| mark.role);
    let name = if look.primed {
        formula!("r′{}", subscript(line.k))
    } else {
        phrases::remainder_name(line.k)
    };
    painter.line(row, &name.tagged(if role == Role::Plain { Role::Faint } else { role }));

    let symbol = mark.as_ref().map_or("", |mark| mark.symbol);
    painter.line(row.beyond(widths.name), &Formula::of(symbol, role));

    let room = row.column_count().saturating_sub(look.label_width);
    let start = widths.name + SYMBOL_WIDTH;
    let number_width = widths.remainder.min(room.saturating_sub(start));
    painter.line_right(row.columns_at(start, number_width), &Formula::of(&line.remainder, role));
    let mut end = start + number_width;
    if let Some(written_out) = widths.written_out().filter(|&width| width <= room) {
        if let Some([quotient, divisor, left]) = &line.division {
            let division = formula!(" = {}·{} + {}", quotient, divisor, left).tagged(Role::Faint);
            painter.line(row.beyond(end), &division);
        }
        end = written_out;
    }
    if let Some(mark) = mark {
        painter.line(row.beyond(end + 1), &mark.label.tagged(role));
    }
    if look.picked == Some(line.k) {
        painter.buffer.set_style(
            row.columns_at(0, start + number_width),
            painter.theme.style(Role::Selected),
        );
    }
}
