//! The rounded borders around panes and steps, and the parts of them that can carry text.

use super::area::Cut;
use super::painter::Painter;
use crate::program::notation::Role;
use ratatui::layout::{Margin, Rect};
use ratatui::symbols::merge::MergeStrategy;
use ratatui::widgets::{Block, BorderType, Widget};

pub fn draw_borders(painter: &mut Painter, frames: impl Iterator<Item = Rect>) {
    for frame in frames {
        Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(painter.theme.border())
            .merge_borders(MergeStrategy::Fuzzy)
            .render(frame, painter.buffer);
    }
}

/// The pane with the focus has a heavy border, which shows without colour too.
pub fn draw_focus_border(painter: &mut Painter, frame: Rect) {
    Block::bordered()
        .border_type(BorderType::Thick)
        .border_style(painter.theme.style(Role::Key).not_bold().not_dim())
        .merge_borders(MergeStrategy::Fuzzy)
        .render(frame, painter.buffer);
}

pub fn top_border(frame: Rect) -> Rect {
    frame.inner(Margin::new(1, 0)).row(0)
}

pub fn bottom_border(frame: Rect) -> Rect {
    frame.inner(Margin::new(2, 0)).row(frame.row_count().saturating_sub(1))
}
