//! Parts of a rectangle. Offsets are `usize`, and whatever falls outside is empty.

use ratatui::layout::Rect;

/// The part of `area` that starts `x` columns in and `y` rows down, and is at most this large.
pub fn part(area: Rect, x: usize, y: usize, width: usize, height: usize) -> Rect {
    let (x, y) = (x.min(area.width.into()) as u16, y.min(area.height.into()) as u16);
    Rect::new(
        area.x + x,
        area.y + y,
        width.min((area.width - x).into()) as u16,
        height.min((area.height - y).into()) as u16,
    )
}

/// `area` from row `y` down.
pub fn below(area: Rect, y: usize) -> Rect {
    part(area, 0, y, usize::MAX, usize::MAX)
}

/// `area` from column `x` on.
pub fn beyond(area: Rect, x: usize) -> Rect {
    part(area, x, 0, usize::MAX, usize::MAX)
}

pub fn size(area: Rect) -> (usize, usize) {
    (area.width.into(), area.height.into())
}
