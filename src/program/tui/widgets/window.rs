//! The part of a list that is in view, which scrolls to follow a cursor.

use std::ops::Range;

#[derive(Clone, Default)]
pub struct Window(pub Range<usize>);

impl Window {
    /// Scrolls as little as it takes to show `cursor`, when `visible` of the `total` places fit.
    pub fn follow(&mut self, cursor: usize, visible: usize, total: usize) {
        let visible = visible.max(1);
        let start = self.0.start.clamp((cursor + 1).saturating_sub(visible), cursor);
        let start = start.min(total.saturating_sub(visible));
        self.0 = start..total.min(start + visible);
    }

    pub fn places(&self) -> Range<usize> {
        self.0.clone()
    }
}
