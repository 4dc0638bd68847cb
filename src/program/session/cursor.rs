//! The cursor in the triangle of identities, and the directions in which any cursor moves.

use crate::library::paper::{Sign, Triangle};
use std::ops::{Range, RangeInclusive};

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

    /// Whether the direction moves within a row of a table.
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
    /// Stands for the last identity of column 0 whose multiplier is 1, in any triangle. In a
    /// palindrome that identity is the answer, n = x² + y². [`fitted`](Self::fitted) finds its row.
    pub const ANSWER: Self = Self { i: usize::MAX, j: 0, sign: Sign::Plus };

    /// The entry of row `i` at this [`place`](Self::place).
    pub fn at(i: usize, place: usize, triangle: &Triangle) -> Self {
        let first = Self { i, j: place / 2, sign: first_sign(triangle) };
        if place.is_multiple_of(2) { first } else { first.with_other_sign() }
    }

    /// The nearest entry that `triangle` has.
    pub fn fitted(self, triangle: &Triangle) -> Self {
        let i = match self {
            Self::ANSWER => triangle.run().quotients().len() / 2,
            _ => self.i.min(triangle.last_row()),
        };
        let j = self.j.min(i);
        let sign = match triangle.cell(i, j).map(|cell| cell.signs()) {
            Some(&[only]) => only,
            _ => self.sign,
        };
        Self { i, j, sign }
    }

    /// The place of the entry in its row, counted from 0, with two places for each j. It is also
    /// the place of the entry on its diagonal.
    pub fn place(self, triangle: &Triangle) -> usize {
        2 * self.j + usize::from(self.sign != first_sign(triangle))
    }

    /// The rows ◆ and ◇ of the lattice. In a square grid the identity is their dot product, and in
    /// any other it is the area that they span.
    pub fn arrows(self, triangle: &Triangle, is_square: bool) -> [usize; 2] {
        let k = self.depth() + 1;
        let first = if is_square { k } else { triangle.run().quotients().len() + 3 - k };
        [first, k + self.place(triangle)]
    }

    /// Whether n is one of the terms, or the multiplier is the final 0.
    pub fn is_trivial(self, triangle: &Triangle) -> bool {
        let count = triangle.run().quotients().len();
        self.i == self.j || self.place(triangle) + 2 * self.depth() > count
    }

    pub fn is_drawn(self, triangle: &Triangle, shows_trivial: bool) -> bool {
        self.fitted(triangle) == self && (shows_trivial || !self.is_trivial(triangle))
    }

    /// How many quotients are left out at each end.
    pub fn depth(self) -> usize {
        self.i - self.j
    }

    /// The next entry that is drawn in this direction. Home and End go to the ends of the row and,
    /// from there, to the corners of the triangle.
    pub fn moved(self, direction: Direction, triangle: &Triangle, shows_trivial: bool) -> Self {
        let (top, bottom) = drawn_rows(triangle, shows_trivial).into_inner();
        let place = self.place(triangle);
        let row = |i: usize, places: Range<usize>| {
            let entries = places.map(move |place| Self::at(i, place, triangle));
            entries.filter(|entry| entry.is_drawn(triangle, shows_trivial))
        };
        let last_up_to = |i: usize, place: usize| row(i, 0..place.min(2 * i + 1) + 1).next_back();
        let found = match direction {
            Direction::Left => row(self.i, 0..place).next_back(),
            Direction::Right => row(self.i, place + 1..2 * self.i + 2).next(),
            Direction::Home => last_up_to(if place == 0 { top } else { self.i }, 0),
            Direction::End => last_up_to(self.i, usize::MAX)
                .filter(|&last| last != self)
                .or_else(|| last_up_to(bottom, usize::MAX)),
            _ => last_up_to(direction.step(self.i, top, bottom), place),
        };
        found.unwrap_or(self)
    }

    /// The entry nearest to this one that is not trivial, if the triangle has any.
    pub fn nearest_telling(self, triangle: &Triangle) -> Self {
        let (top, bottom) = drawn_rows(triangle, false).into_inner();
        let i = self.i.max(top).min(bottom);
        let mut entries =
            (0..=self.place(triangle).min(2 * i + 1)).map(|at| Self::at(i, at, triangle));
        entries.rfind(|entry| entry.is_drawn(triangle, false)).unwrap_or(self)
    }

    pub fn with_other_sign(self) -> Self {
        Self { sign: if self.sign == Sign::Plus { Sign::Minus } else { Sign::Plus }, ..self }
    }
}

/// The sign of the first entry of every cell.
fn first_sign(triangle: &Triangle) -> Sign {
    triangle.cell(0, 0).map_or(Sign::Plus, |cell| cell.signs()[0])
}

/// The rows of the triangle that have an entry to draw. Its diagonals have the same numbers.
pub fn drawn_rows(triangle: &Triangle, shows_trivial: bool) -> RangeInclusive<usize> {
    if shows_trivial { 0..=triangle.last_row() } else { 1..=triangle.run().quotients().len() / 2 }
}
