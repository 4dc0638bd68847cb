//! Text that may be longer than its room, and scrolls.

use crate::program::session::Direction;
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use ratatui::layout::Rect;
use std::ops::Range;

#[derive(Default)]
pub struct Article {
    rows: Vec<TextRow>,
    first: usize,
    height: usize,
}

impl Article {
    pub fn set(&mut self, rows: Vec<TextRow>, height: usize) {
        self.rows = rows;
        self.height = height;
        self.first = self.first.min(self.hidden());
    }

    fn hidden(&self) -> usize {
        self.rows.len().saturating_sub(self.height)
    }

    pub fn visible(&self) -> Range<usize> {
        self.first..self.rows.len().min(self.first + self.height)
    }

    pub fn has_more_below(&self) -> bool {
        self.first < self.hidden()
    }

    /// The words to add to a footnote when a part of the article is out of view.
    pub fn paging_hint(&self) -> &'static str {
        match self.first {
            _ if self.has_more_below() => " • PgDn for the rest",
            0 => "",
            _ => " • PgUp for the start",
        }
    }

    pub fn rewind(&mut self) {
        self.first = 0;
    }

    pub fn scroll(&mut self, direction: Direction) {
        let page = self.height.saturating_sub(1).max(1);
        self.first = match direction {
            Direction::PageUp => self.first.saturating_sub(page),
            Direction::PageDown => self.hidden().min(self.first + page),
            _ => direction.step(self.first, 0, self.hidden()),
        };
    }

    pub fn draw(&self, painter: &mut Painter, area: Rect) {
        for (y, row) in self.rows[self.visible()].iter().enumerate() {
            painter.put(area.row(y), row);
        }
        painter.scrollbar(area, self.first, self.rows.len());
    }
}
