//! The cursor in the triangle of identities, and the directions in which any cursor moves.

use crate::library::paper::{Sign, Triangle};

const PAGE: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Up,
    Down,
    Left,
    Right,
    Home,
    End,
    PageUp,
    PageDown,
}

impl Direction {
    /// Moves `place` one step within `first..=last`. Up acts as Left does, and Down as Right does.
    pub fn step(self, place: usize, first: usize, last: usize) -> usize {
        let moved = match self {
            Self::Up | Self::Left => place.saturating_sub(1),
            Self::Down | Self::Right => place + 1,
            Self::PageUp => place.saturating_sub(PAGE),
            Self::PageDown => place + PAGE,
            Self::Home => first,
            Self::End => last,
        };
        moved.min(last).max(first)
    }

    pub fn is_sideways(self) -> bool {
        matches!(self, Self::Left | Self::Right)
    }

    /// Whether this direction keeps a cursor in the same row of a table.
    pub fn stays_in_row(self) -> bool {
        self.is_sideways() || matches!(self, Self::Home | Self::End)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    pub i: usize,
    pub j: usize,
    pub sign: Sign,
}

impl Cursor {
    /// The cursor opens on the identity that says why a was chosen: a² + 1, or a·a′ ± 1, is a
    /// multiple of n.
    pub fn opening(triangle: Option<&Triangle>) -> Self {
        let first = triangle.and_then(|triangle| triangle.cell(0, 0)?.signs().first().copied());
        Self { i: 1, j: 0, sign: first.unwrap_or(Sign::Plus) }
    }

    /// Returns the nearest cell and sign that `triangle` has.
    pub fn fitted(self, triangle: &Triangle) -> Self {
        let i = self.i.min(triangle.last_row());
        let j = self.j.min(i);
        let sign = match triangle.cell(i, j).map(|cell| cell.signs()) {
            Some(&[only]) => only,
            _ => self.sign,
        };
        Self { i, j, sign }
    }

    /// Which remainder of the inner run the multiplier is, counted from 1.
    pub fn multiplier_index(self, triangle: &Triangle) -> usize {
        2 * self.j + 1 + usize::from(self.sign != Self::opening(Some(triangle)).sign)
    }

    /// Returns the two rows of Euclid that the lattice draws as ◆ and ◇. In a square grid the
    /// identity is their dot product, and in any other it is the area that they span.
    pub fn arrows(self, triangle: &Triangle, is_square: bool) -> [usize; 2] {
        let k = self.depth() + 1;
        let first = if is_square { k } else { triangle.run().quotients().len() + 3 - k };
        [first, k + self.multiplier_index(triangle) - 1]
    }

    /// Whether n is one of the terms, or the multiplier is the final 0.
    pub fn is_trivial(self, triangle: &Triangle) -> bool {
        let count = triangle.run().quotients().len();
        self.i == self.j || self.multiplier_index(triangle) + 2 * self.depth() >= count + 2
    }

    /// How many quotients are left out at each end.
    pub fn depth(self) -> usize {
        self.i - self.j
    }

    /// Home and End go to the ends of the row and, from there, to the corners of the triangle.
    pub fn moved(self, direction: Direction, last_row: usize) -> Self {
        let Self { i, j, sign } = self;
        match direction {
            Direction::Home if j == 0 => Self { i: 0, j: 0, sign },
            Direction::End if j == i => Self { i: last_row, j: last_row, sign },
            _ if direction.stays_in_row() => Self { i, j: direction.step(j, 0, i), sign },
            _ => {
                let i = direction.step(i, 0, last_row);
                Self { i, j: j.min(i), sign }
            }
        }
    }

    pub fn with_other_sign(self) -> Self {
        Self { sign: if self.sign == Sign::Plus { Sign::Minus } else { Sign::Plus }, ..self }
    }
}
