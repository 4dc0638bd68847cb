//! Rows and columns of a rectangle, for lists and tables. Whatever falls outside is empty.

use ratatui::layout::Rect;

pub trait Cut: Sized {
    fn columns_at(self, first: usize, count: usize) -> Self;
    fn rows_at(self, first: usize, count: usize) -> Self;
    fn column_count(self) -> usize;
    fn row_count(self) -> usize;

    fn row(self, y: usize) -> Self {
        self.rows_at(y, 1)
    }

    /// From row `y` down.
    fn below(self, y: usize) -> Self {
        self.rows_at(y, usize::MAX)
    }

    /// From column `x` on.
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
