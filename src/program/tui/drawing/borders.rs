//! The rounded borders around panes and steps, and the parts of them that can carry text.

use super::area::Cut;
use super::painter::Painter;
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

pub fn top_border(frame: Rect) -> Rect {
    frame.inner(Margin::new(1, 0)).row(0)
}

pub fn bottom_border(frame: Rect) -> Rect {
    frame.inner(Margin::new(2, 0)).row(frame.row_count().saturating_sub(1))
}
