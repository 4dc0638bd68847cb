//! A panel's own cursor in a list that can change under it.
//!
//! The cursor keeps only the place that the user chose. The panel describes its list at each call,
//! so the place that it reads back always fits the list as it is now.

use crate::program::session::Direction;
use std::ops::RangeInclusive;

/// What a cursor has to know about its list.
#[derive(Clone, Copy)]
pub struct List {
    first: usize,
    last: usize,
    /// The cursor is on this place until the user moves it.
    start: usize,
    /// The cursor goes back to `start` when this changes.
    id: Option<u64>,
}

impl List {
    /// A list whose cursor starts on the first place, and stays where it is when the list changes.
    pub fn new(places: RangeInclusive<usize>) -> Self {
        let (first, last) = places.into_inner();
        Self { first, last, start: first, id: None }
    }

    /// Makes the cursor begin at `start`, and begin again in any list that has another `id`.
    pub fn starting_at(self, start: usize, id: u64) -> Self {
        Self { start, id: Some(id), ..self }
    }
}

#[derive(Default)]
pub struct ListCursor {
    chosen: Option<usize>,
    /// The id of the list in which the place was chosen.
    list_id: Option<u64>,
}

impl ListCursor {
    /// The place that the cursor is on. In the empty list `1..=0` it is 0.
    pub fn place(&self, list: List) -> usize {
        self.chosen_place(list).unwrap_or(list.start).max(list.first).min(list.last)
    }

    /// The place may lie beyond the end of a list that is about to grow.
    pub fn move_to(&mut self, place: usize, list: List) {
        *self = Self { chosen: Some(place), list_id: list.id };
    }

    pub fn step(&mut self, direction: Direction, list: List) {
        self.move_to(direction.step(self.place(list), list.first, list.last), list);
    }

    fn chosen_place(&self, list: List) -> Option<usize> {
        self.chosen.filter(|_| self.list_id == list.id)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_place_is_fitted_to_a_shorter_list_and_comes_back_in_a_longer_one() {
        let mut cursor = ListCursor::default();
        cursor.step(Direction::End, List::new(1..=8));
        assert_eq!([3, 0, 9].map(|last| cursor.place(List::new(1..=last))), [3, 0, 8]);
    }

    #[test]
    fn the_cursor_starts_again_in_a_list_with_another_id() {
        let [old, new] = [1, 2].map(|id| List::new(1..=8).starting_at(4, id));
        let mut cursor = ListCursor::default();
        cursor.step(Direction::Down, old);
        assert_eq!(cursor.place(old), 5);
        assert_eq!(cursor.place(new), 4);
    }
}
