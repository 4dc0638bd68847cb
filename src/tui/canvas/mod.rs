//! Drawing text into a buffer. Nothing here can write outside its area, at any size, and a number
//! is never cut off without a mark that says so.

mod area;
mod row;

pub use area::{below, beyond, part, size};
pub use row::Row;

use super::theme::Theme;
use crate::notation::{Formula, Role, formula, transcribe};
use crate::session::{Pane, Target, TextField};
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;
use ratatui::text::Span;
use ratatui::widgets::{Block, BorderType, Clear, Widget};

/// The width to which numbers in a sentence are shortened.
const PROSE_DIGITS: usize = 22;

pub struct Canvas<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: Theme,
    /// What can be clicked. A later entry lies over an earlier one.
    pub targets: Vec<(Rect, Target)>,
    pub caret: Option<Position>,
}

impl Canvas<'_> {
    pub fn fit(&self, formula: &Formula, width: usize) -> Row {
        Row(formula.fit(width, 0, self.theme.writing()))
    }

    /// Mathematics on one row if it can be shortened to that, or else on as few as it takes.
    pub fn fit_wrapped(&self, formula: &Formula, width: usize) -> Vec<Row> {
        let tight = self.fit(formula, width).wrap(width, 4);
        // Once it takes several rows, the numbers may have what room is left on them.
        let mut roomier = (1..=4).map(|slack| {
            self.fit(formula, tight.len() * width.saturating_sub(4 * slack)).wrap(width, 4)
        });
        let fits = |rows: &Vec<Row>| {
            rows.len() <= tight.len() && rows.iter().all(|row| row.width() <= width)
        };
        if tight.len() > 1 { roomier.find(fits).unwrap_or(tight) } else { tight }
    }

    pub fn prose(&self, sentence: &Formula, width: usize) -> Vec<Row> {
        Row(sentence.fit(0, PROSE_DIGITS.min(width), self.theme.writing())).wrap(width, 0)
    }

    /// Writes on the first row of `area`. Pieces that do not fit give way to an ellipsis.
    pub fn put(&mut self, area: Rect, row: &Row) {
        let mut dots = String::new();
        transcribe("…", self.theme.writing(), &mut dots);
        let overflows = row.width() > area.width.into();
        let (mut x, room) = (
            0,
            usize::from(area.width).saturating_sub(if overflows {
                dots.chars().count()
            } else {
                0
            }),
        );
        for (text, role) in &row.0 {
            let length = text.chars().count();
            if x + length > room {
                // Words may be cut where they meet the edge, but digits would become another number.
                let kept: String = text.chars().take(room - x).collect();
                let kept = kept.trim_end_matches(|c: char| !c.is_alphabetic() && c != ' ');
                return self.text(
                    beyond(area, x),
                    &format!("{kept}{dots}"),
                    self.theme.style(*role),
                );
            }
            self.text(beyond(area, x), text, self.theme.style(*role));
            x += length;
        }
    }

    pub fn text(&mut self, area: Rect, text: &str, style: Style) {
        if !area.is_empty() {
            self.buffer.set_stringn(area.x, area.y, text, area.width.into(), style);
        }
    }

    /// Fits a formula to the first row of `area`, and returns the width that it took.
    pub fn line(&mut self, area: Rect, formula: &Formula) -> usize {
        let row = self.fit(formula, area.width.into());
        self.put(area, &row);
        row.width()
    }

    pub fn put_right(&mut self, area: Rect, row: &Row) {
        self.put(beyond(area, usize::from(area.width).saturating_sub(row.width())), row);
    }

    pub fn right(&mut self, area: Rect, formula: &Formula) {
        self.put_right(area, &self.fit(formula, area.width.into()));
    }

    pub fn centre(&mut self, area: Rect, row: &Row) {
        self.put(beyond(area, usize::from(area.width).saturating_sub(row.width()) / 2), row);
    }

    /// `left` and `right` on one row. If there is no room for both, `left` has it all.
    pub fn both(&mut self, area: Rect, left: &Formula, right: &Formula) {
        let width = usize::from(area.width);
        let right = self.fit(right, width / 2);
        let room = width.saturating_sub(right.width() + 2);
        if self.fit(left, room).width() <= room {
            self.line(part(area, 0, 0, room, 1), left);
            self.put_right(area, &right);
        } else {
            self.line(area, left);
        }
    }

    /// Writes rows downwards, and returns what is left of `area`.
    pub fn rows(&mut self, area: Rect, rows: &[Row]) -> Rect {
        rows.iter()
            .take(area.height.into())
            .enumerate()
            .for_each(|(y, row)| self.put(below(area, y), row));
        below(area, rows.len())
    }

    /// Paragraphs, with a blank row between them if there is room for that.
    pub fn paragraphs(&mut self, area: Rect, paragraphs: &[Formula]) -> Rect {
        let wrapped: Vec<_> =
            paragraphs.iter().map(|paragraph| self.prose(paragraph, area.width.into())).collect();
        let roomy = wrapped.iter().map(|rows| rows.len() + 1).sum::<usize>()
            <= usize::from(area.height) + 1;
        wrapped.iter().fold(area, |rest, rows| below(self.rows(rest, rows), usize::from(roomy)))
    }

    /// Clears `area`, draws a titled border, and returns the inside. The focus has a heavy border.
    pub fn frame(&mut self, area: Rect, title: &Formula, focused: bool) -> Rect {
        Clear.render(area, self.buffer);
        if area.height < 3 || area.width < 8 {
            return area;
        }
        let kind = if focused { BorderType::Thick } else { BorderType::Rounded };
        Block::bordered()
            .border_type(kind)
            .border_style(self.theme.border(focused))
            .render(area, self.buffer);
        self.caption(
            part(area, 1, 0, usize::from(area.width) - 2, 1),
            &title.clone().tagged(Role::Strong),
            false,
        );
        area.inner(Margin::new(2, 1))
    }

    pub fn pane(&mut self, area: Rect, title: &Formula, pane: Pane, focus: Pane) -> Rect {
        self.targets.push((area, Target::Pane(pane)));
        self.frame(area, title, pane == focus)
    }

    /// Text over a stretch of border.
    pub fn caption(&mut self, border: Rect, caption: &Formula, right: bool) {
        let row = self.fit(&formula!(" {} ", caption), border.width.into());
        let area = part(
            border,
            if right { usize::from(border.width).saturating_sub(row.width()) } else { 0 },
            0,
            row.width(),
            1,
        );
        Clear.render(area, self.buffer);
        self.put(area, &row);
    }

    /// Text over the bottom border of the pane that fills `area`.
    pub fn footnote(&mut self, area: Rect, note: &Formula) {
        let (width, height) = size(area);
        if height >= 3 && width >= 8 {
            self.caption(part(area, 1, height - 1, width - 2, 1), note, true);
        }
    }

    /// A text field, scrolled so that its cursor shows.
    pub fn field(&mut self, area: Rect, field: &TextField) {
        let width = usize::from(area.width);
        let start = (field.cursor() + 1).saturating_sub(width.max(1));
        let mut shown: Vec<char> =
            field.value().chars().skip(start).take(width).map(|c| self.visible(c)).collect();
        if let Some(first) = shown.first_mut().filter(|_| start > 0) {
            *first = '…';
        }
        if let Some(last) =
            shown.last_mut().filter(|_| field.value().chars().nth(start + width).is_some())
        {
            *last = '…';
        }
        self.text(area, &String::from_iter(shown), Style::new().bold());
        self.caret = Some(part(area, field.cursor() - start, 0, 1, 1))
            .filter(|cell| !cell.is_empty())
            .map(Rect::as_position);
    }

    /// One cell for each character of a user's text, and never a control character.
    pub fn visible(&self, c: char) -> char {
        match c {
            '\n' | '\r' if !self.theme.ascii => '↵',
            '\u{FF01}'..='\u{FF5E}' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or('?'),
            '−' => '-',
            _ if c.is_whitespace() => ' ',
            _ if c.is_control() || (!c.is_ascii() && Span::raw(c.to_string()).width() != 1) => '?',
            _ => c,
        }
    }
}
