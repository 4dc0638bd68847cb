//! Cuts rows and columns out of a rectangle. A cut that falls outside it is empty.

use ratatui::layout::Rect;

pub trait Cut: Sized {
    fn columns_at(self, first: usize, count: usize) -> Self;
    fn rows_at(self, first: usize, count: usize) -> Self;
    fn column_count(self) -> usize;
    fn row_count(self) -> usize;

    fn row(self, y: usize) -> Self {
        self.rows_at(y, 1)
    }

    /// The part from row `y` down.
    fn below(self, y: usize) -> Self {
        self.rows_at(y, usize::MAX)
    }

    /// The part from column `x` rightwards.
    fn beyond(self, x: usize) -> Self {
        self.columns_at(x, usize::MAX)
    }
}

impl Cut for Rect {
    fn columns_at(self, first: usize, count: usize) -> Self {
        let first = first.min(self.column_count());
        let count = count.min(self.column_count() - first);
        Self { x: self.x + first as u16, width: count as u16, ..self }
    }

    fn rows_at(self, first: usize, count: usize) -> Self {
        let first = first.min(self.row_count());
        let count = count.min(self.row_count() - first);
        Self { y: self.y + first as u16, height: count as u16, ..self }
    }

    fn column_count(self) -> usize {
        self.width.into()
    }

    fn row_count(self) -> usize {
        self.height.into()
    }
}
