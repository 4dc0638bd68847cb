//! Drawing text into a buffer. Nothing here can write outside its area, at any size, and a number
//! is never cut off without a mark that says so.

use super::area::Cut;
use super::marks::Marks;
use super::text_row::TextRow;
use super::typesetter::Typesetter;
use crate::program::figure::Figure;
use crate::program::notation::{Formula, Role, first_cells, text_width};
use crate::program::session::TextField;
use crate::program::tui::action::{Action, Pane, Spot};
use crate::program::tui::theme::Theme;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::text::Span;
use ratatui::widgets::{
    Block, BorderType, Clear, Scrollbar, ScrollbarOrientation, ScrollbarState, StatefulWidget,
    Widget,
};
use std::ops::Range;
use std::sync::Arc;

/// The cells of a picture hold this blank until the frame is finished, to show whether anything covers them.
const PICTURE_CELL: &str = "\u{2800}";

pub struct Painter<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: Theme,
    pub text: Typesetter,
    pub marks: Marks,
    /// The pane that is being drawn, or `None` while a dialog is.
    pub pane: Option<Pane>,
    pub focused: bool,
}

impl<'a> Painter<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: Theme) -> Self {
        let text = Typesetter::new(theme, buffer.area.width);
        Self { buffer, theme, text, marks: Marks::default(), pane: None, focused: false }
    }

    pub fn clickable(&mut self, area: Rect, spot: Spot) {
        let action = match self.pane {
            Some(pane) => Action::Pick(pane, Some(spot)),
            None => Action::Choose(spot),
        };
        self.marks.clicks.push((area, action));
    }

    pub fn figure(&mut self, area: Rect, figure: &Arc<Figure>) {
        let (theme, area) = (self.theme, area.intersection(self.buffer.area));
        if figure.is_in_pixels() {
            area.positions().for_each(|place| self.buffer[place] = Cell::new(PICTURE_CELL));
            self.marks.pictures.push((area, figure.clone()));
        } else {
            figure.draw(self.buffer, area, &|ink| theme.ink(ink));
        }
        self.marks.clicks.extend(self.pane.map(|pane| (area, Action::Point(pane, Spot::row(0)))));
    }

    /// Ends the frame. A picture is left out if a dialog covers any of it.
    pub fn finish(mut self) -> Marks {
        let pictures = std::mem::take(&mut self.marks.pictures);
        for (area, figure) in pictures.into_iter().rev() {
            let free = Vec::from_iter(
                area.positions().filter(|&place| self.buffer[place].symbol() == PICTURE_CELL),
            );
            if free.len() == area.positions().count() && !area.is_empty() {
                self.marks.pictures.push((area, figure));
            }
            free.into_iter().for_each(|place| self.buffer[place].reset());
        }
        self.marks
    }

    pub fn clear(&mut self, area: Rect) {
        Clear.render(area, self.buffer);
    }

    pub fn symbols(&mut self, area: Rect, text: &str, style: Style) {
        if !area.is_empty() {
            self.buffer.set_stringn(area.x, area.y, text, area.column_count(), style);
        }
    }

    /// Writes on the first row of `area`. What does not fit gives way to an ellipsis.
    pub fn put(&mut self, area: Rect, row: &TextRow) {
        let dots = if self.theme.ascii { "..." } else { "…" };
        let mut room = area.column_count();
        if row.width() > room {
            room = room.saturating_sub(dots.chars().count());
        }
        let mut x = 0;
        for fragment in &row.0 {
            let style = self.theme.style(fragment.role);
            let length = text_width(&fragment.text);
            if x + length > room {
                // Words may be cut where they meet the edge, but digits would become another number.
                let kept = first_cells(&fragment.text, room - x);
                let kept = kept.trim_end_matches(|c: char| !c.is_alphabetic() && c != ' ');
                return self.symbols(area.beyond(x), &format!("{kept}{dots}"), style);
            }
            self.symbols(area.beyond(x), &fragment.text, style);
            if let Some(whole) = fragment.whole.as_ref().filter(|_| !area.is_empty()) {
                self.marks.shortened.push((self.pane, whole.clone()));
            }
            x += length;
        }
    }

    pub fn put_right(&mut self, area: Rect, row: &TextRow) {
        self.put(area.beyond(area.column_count().saturating_sub(row.width())), row);
    }

    pub fn put_centred(&mut self, area: Rect, row: &TextRow) {
        self.put(area.beyond(area.column_count().saturating_sub(row.width()) / 2), row);
    }

    /// Fits a formula to the first row of `area`, and returns the width that it took.
    pub fn line(&mut self, area: Rect, formula: &Formula) -> usize {
        let row = self.text.fit(formula, area.column_count());
        self.put(area, &row);
        row.width()
    }

    pub fn line_right(&mut self, area: Rect, formula: &Formula) {
        self.put_right(area, &self.text.fit(formula, area.column_count()));
    }

    pub fn line_centred(&mut self, area: Rect, formula: &Formula) {
        self.put_centred(area, &self.text.fit(formula, area.column_count()));
    }

    /// Writes rows downwards, and returns what is left of `area`. An ellipsis shows if some do not
    /// fit.
    pub fn rows(&mut self, area: Rect, rows: &[TextRow]) -> Rect {
        let height = area.row_count();
        for (y, row) in rows.iter().take(height).enumerate() {
            if y + 1 == height && rows.len() > height {
                let dots = self.text.phrase(&Formula::of(" …", Role::Faint));
                self.put(area.row(y), &row.clone().then(dots));
            } else {
                self.put(area.row(y), row);
            }
        }
        area.below(rows.len())
    }

    pub fn prose(&mut self, area: Rect, sentence: &Formula) -> Rect {
        let rows = self.text.prose_within(sentence, area.column_count(), area.row_count());
        self.rows(area, &rows)
    }

    /// Writes a title at the left end of a border, and returns the rest of the border.
    pub fn title(&mut self, border: Rect, title: TextRow) -> Rect {
        let row = title.indented(1).then(TextRow::spaces(1));
        let area = border.columns_at(0, row.width());
        self.clear(area);
        self.put(area, &row);
        border.beyond(row.width())
    }

    /// Writes a note at the right end of a border, if there is room.
    pub fn note(&mut self, border: Rect, note: TextRow) {
        if let Some(x) = border.column_count().checked_sub(note.width() + 2) {
            self.title(border.beyond(x), note);
        }
    }

    /// Clears `area`, draws a titled box over what was there, and returns the inside.
    pub fn dialog_box(&mut self, area: Rect, title: &Formula) -> Rect {
        // A blank column on each side keeps the box from touching what lies under it.
        self.clear(area.outer(Margin::new(1, 0)).intersection(self.buffer.area));
        if area.height >= 3 && area.width >= 8 {
            let style = self.theme.style(Role::Key).not_bold();
            let block = Block::bordered().border_type(BorderType::Rounded).border_style(style);
            block.render(area, self.buffer);
            let border = area.inner(Margin::new(2, 0)).row(0);
            let title = self.text.fit(title, border.column_count().saturating_sub(2));
            self.title(border, title.restyled(Role::Strong));
        }
        dialog_inside(area)
    }

    /// Draws a scrollbar just to the right of `area`, which shows a text of `total` rows from row
    /// `first` on.
    pub fn scrollbar(&mut self, area: Rect, first: usize, total: usize) {
        let margin = Rect { x: area.right(), width: 1, ..area }.intersection(self.buffer.area);
        if total <= area.row_count() || margin.is_empty() {
            return;
        }
        let mut state = ScrollbarState::new(total - area.row_count() + 1)
            .position(first)
            .viewport_content_length(area.row_count());
        Scrollbar::new(ScrollbarOrientation::VerticalRight)
            .begin_symbol(None)
            .end_symbol(None)
            .track_symbol(None)
            .thumb_symbol("▐")
            .thumb_style(self.theme.border())
            .render(margin, self.buffer, &mut state);
    }

    /// Draws a bar on the row below `area`, which shows where the columns in view lie among `total`.
    pub fn scrollbar_below(&mut self, area: Rect, shown: Range<usize>, total: usize) {
        let row = Rect { y: area.bottom(), height: 1, ..area }.intersection(self.buffer.area);
        if total <= shown.len() || row.is_empty() {
            return;
        }
        let mut state = ScrollbarState::new(total - shown.len() + 1)
            .position(shown.start)
            .viewport_content_length(shown.len());
        Scrollbar::new(ScrollbarOrientation::HorizontalBottom)
            .begin_symbol(None)
            .end_symbol(None)
            .track_symbol(Some("┄"))
            .thumb_symbol("■")
            .style(self.theme.border())
            .render(row, self.buffer, &mut state);
    }

    /// Draws an empty text field, as a tint or else as underscores.
    fn field_background(&mut self, area: Rect) {
        match self.theme.field() {
            Some(tint) => self.buffer.set_style(area.row(0), tint),
            None => self.symbols(area, &"_".repeat(area.column_count()), self.theme.border()),
        }
    }

    /// Writes text in a field, without the style of the underscores that it replaces.
    fn field_text(&mut self, area: Rect, row: &TextRow) {
        let covered = area.row(0).columns_at(0, row.width());
        self.buffer
            .set_style(covered, Style::reset().patch(self.theme.field().unwrap_or_default()));
        self.put(area, row);
    }

    /// Draws a text field, scrolled so that its cursor shows.
    pub fn field(&mut self, area: Rect, field: &TextField) {
        let width = area.column_count();
        let start = (field.cursor() + 1).saturating_sub(width.max(1));
        let mut rest = field.value().chars().skip(start);
        let mut shown: Vec<char> = rest.by_ref().take(width).map(|c| self.visible(c)).collect();
        if let Some(first) = shown.first_mut().filter(|_| start > 0) {
            *first = '…';
        }
        if let Some(last) = shown.last_mut().filter(|_| rest.next().is_some()) {
            *last = '…';
        }
        self.field_background(area);
        self.field_text(area, &TextRow::of(String::from_iter(shown), Role::Strong));
        let caret = area.row(0).columns_at(field.cursor() - start, 1);
        self.marks.caret = (!caret.is_empty()).then(|| caret.as_position());
    }

    /// Returns what to show for a character of the user's text. The result takes one cell, and is
    /// never a control character.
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

/// The area that [`Painter::dialog_box`] leaves for content.
pub fn dialog_inside(area: Rect) -> Rect {
    if area.height >= 3 && area.width >= 8 { area.inner(Margin::new(2, 1)) } else { area }
}
