//! A list with a cursor, as the menus draw it.

use crate::program::notation::{Formula, Role};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::widgets::window::Window;
use ratatui::layout::Rect;

/// One row of a menu. `place` is its index among the rows that can be chosen, and a heading has
/// none.
pub struct MenuRow {
    pub place: Option<usize>,
    pub text: TextRow,
}

pub fn draw(painter: &mut Painter, area: Rect, rows: &[MenuRow], chosen: usize) {
    let cursor = rows.iter().position(|row| row.place == Some(chosen)).unwrap_or(0);
    let mut window = Window::default();
    window.follow(cursor, area.row_count(), rows.len());
    for (y, row) in rows[window.places()].iter().enumerate() {
        let Some(place) = row.place else {
            painter.put(area.row(y), &row.text);
            continue;
        };
        let pointer = Formula::of(if place == chosen { "▸ " } else { "  " }, Role::Plain);
        let text = painter.text.phrase(&pointer).then(row.text.clone());
        if place == chosen {
            let padding = TextRow::spaces(area.column_count().saturating_sub(text.width()));
            painter.put(area.row(y), &text.then(padding).restyled(Role::Selected));
        } else {
            painter.put(area.row(y), &text);
        }
        painter.clickable(area.row(y), Spot::row(place));
    }
    painter.scrollbar(area, window.0.start, rows.len());
}
