//! The cursors of the panes and views. Each keeps the place that was asked for, and is fitted to
//! the current run when it is read, so that passing through a small n loses nothing.

use super::{Direction, Pane, Session, Target, View};
use crate::euclid::{Cell, Palindrome, Sign};

const PAGE: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    pub i: usize,
    pub j: usize,
    pub sign: Sign,
}

impl Default for Cursor {
    fn default() -> Self {
        Self { i: 1, j: 0, sign: Sign::Plus }
    }
}

#[derive(Default)]
pub struct Places {
    pub cursor: Cursor,
    pub quotient: usize,
    remainder: usize,
    /// These follow the explorer's cursor until they are moved.
    continuant: Option<(usize, usize)>,
    inverse_row: Option<usize>,
    partner: Option<usize>,
    pub proof_page: usize,
}

/// One step along a line of places, whichever way it is drawn.
pub(super) fn along(place: usize, direction: Direction, first: usize, last: usize) -> usize {
    let moved = match direction {
        Direction::Up | Direction::Left => place.saturating_sub(1),
        Direction::Down | Direction::Right => place + 1,
        Direction::PageUp => place.saturating_sub(PAGE),
        Direction::PageDown => place + PAGE,
        Direction::Home => first,
        Direction::End => last,
    };
    moved.min(last).max(first)
}

impl Session {
    pub fn palindrome(&self) -> Option<&Palindrome> {
        self.explored()?.palindrome.as_ref().ok()
    }

    pub fn cursor(&self) -> Cursor {
        let Cursor { i, j, sign } = self.places.cursor;
        let i = i.min(self.palindrome().map_or(0, Palindrome::s));
        Cursor { i, j: j.min(i), sign }
    }

    pub fn cell(&self) -> Option<Cell<'_>> {
        self.palindrome()?.cell(self.cursor().i, self.cursor().j)
    }

    fn quotient_count(&self) -> usize {
        self.explored().map_or(0, |explored| explored.run.quotients().len())
    }

    /// The picked quotient; 0 if there is none.
    pub fn quotient(&self) -> usize {
        self.places.quotient.max(1).min(self.quotient_count())
    }

    pub fn remainder(&self) -> usize {
        self.places.remainder.clamp(1, self.quotient_count() + 2)
    }

    /// The picked c(l, m) of the half sequence. It starts as the proof's c(i − j + 1, s).
    pub fn continuant(&self) -> (usize, usize) {
        let (s, cursor) = (self.palindrome().map_or(0, Palindrome::s), self.cursor());
        self.places.continuant.unwrap_or(((cursor.i - cursor.j + 1).min(s), s))
    }

    /// The row in view in the inverse's run, if it has been moved from the inverse.
    pub fn inverse_row(&self) -> Option<usize> {
        self.places.inverse_row
    }

    pub fn proof_page(&self) -> usize {
        self.places.proof_page
    }

    /// The representation that Euler's method pairs with the explored one.
    pub fn partner(&self) -> Option<usize> {
        let subject = self.subject.as_ref()?;
        let (count, own) =
            (subject.survey.as_ref()?.representations.len(), subject.representation_index());
        self.places
            .partner
            .into_iter()
            .chain(0..count)
            .find(|&index| index < count && Some(index) != own)
    }

    /// The remainder at which the tiling starts.
    pub fn zoom(&self) -> usize {
        let k = match self.focus {
            Pane::Quotients => self.quotient(),
            _ if self.focus == Pane::Remainders || self.palindrome().is_none() => self.remainder(),
            _ => self.cursor().i + self.cursor().j,
        };
        k.min(self.quotient_count()).max(1)
    }

    pub(super) fn cursor_moved(&mut self) {
        self.selection.take();
        self.reset_views();
    }

    fn reset_views(&mut self) {
        self.places = Places {
            cursor: self.places.cursor,
            quotient: self.places.quotient,
            remainder: self.places.remainder,
            ..Places::default()
        };
    }

    pub(super) fn set_cursor(&mut self, i: usize, j: usize, sign: Sign) {
        self.places.cursor = Cursor { i, j: j.min(i), sign };
        self.cursor_moved();
    }

    pub(super) fn switch_sign(&mut self) {
        let cursor = &mut self.places.cursor;
        cursor.sign = if cursor.sign == Sign::Plus { Sign::Minus } else { Sign::Plus };
        // The selection holds both signs, so it need not be computed again.
        self.reset_views();
    }

    pub(super) fn go(&mut self, pane: Pane, direction: Direction) {
        use Direction::{Left, PageDown, PageUp, Right};
        let (count, sideways) = (self.quotient_count(), matches!(direction, Left | Right));
        match (pane, self.view) {
            (Pane::Input, _) | (Pane::View, Some(View::Circle | View::Gaussian)) if sideways => {
                self.step_root(direction == Right)
            }
            (Pane::Input, _) => {}
            (Pane::Quotients, _) if matches!(direction, Direction::Up | Direction::Down) => {}
            (Pane::Quotients, _) => {
                self.places.quotient = along(self.quotient(), direction, 1, count)
            }
            (Pane::View, Some(View::Circle)) => self.go_round(direction),
            (Pane::View, Some(View::Gaussian)) => self.go_among_partners(direction),
            (Pane::View, Some(View::Inverse)) => {
                if let Some(Ok(inverse)) =
                    self.explored().and_then(|explored| explored.inverse.as_ref())
                {
                    let row = self.places.inverse_row.unwrap_or(inverse.index);
                    self.places.inverse_row =
                        Some(along(row, direction, 1, inverse.run.quotients().len() + 2));
                }
            }
            _ if pane == Pane::Remainders || self.palindrome().is_none() => {
                self.places.remainder = along(self.remainder(), direction, 1, count + 2)
            }
            (Pane::View, Some(View::Proof)) if matches!(direction, PageUp | PageDown) => {
                self.places.proof_page = along(
                    self.places.proof_page,
                    if direction == PageUp { Left } else { Right },
                    0,
                    8,
                );
            }
            (Pane::View, Some(View::Descent)) => {
                let Cursor { i, j, sign } = self.cursor();
                self.set_cursor(along(i - j, direction, 0, count / 2), 0, sign);
            }
            (Pane::View, Some(View::Continuants)) => {
                let ((l, m), s) = (self.continuant(), count / 2);
                let vertical = !sideways && !matches!(direction, Direction::Home | Direction::End);
                let (l, m) = if vertical {
                    (along(l, direction, 1, s), m)
                } else {
                    (l, along(m, direction, 1, s))
                };
                self.places.continuant =
                    (s > 0).then_some(if vertical { (l, m.max(l)) } else { (l.min(m), m) });
            }
            _ => self.go_in_grid(direction, count / 2),
        }
    }

    /// Home and End go to the ends of the row and, from there, to the corners of the triangle.
    fn go_in_grid(&mut self, direction: Direction, s: usize) {
        let Cursor { i, j, sign } = self.cursor();
        let (i, j) = match direction {
            Direction::Home if j == 0 => (0, 0),
            Direction::End if j == i => (s, s),
            Direction::Left | Direction::Right | Direction::Home | Direction::End => {
                (i, along(j, direction, 0, i))
            }
            _ => (along(i, direction, 0, s), j),
        };
        self.set_cursor(i, j, sign);
    }

    fn representation_count(&self) -> usize {
        self.subject
            .as_ref()
            .and_then(|subject| subject.survey.as_ref())
            .map_or(0, |survey| survey.representations.len())
    }

    fn go_round(&mut self, direction: Direction) {
        let current = self.subject.as_ref().and_then(|subject| subject.representation_index());
        self.choose_representation(
            current.map_or(0, |index| along(index, direction, 0, self.representation_count() - 1)),
        );
    }

    fn go_among_partners(&mut self, direction: Direction) {
        let (Some(partner), Some(subject)) = (self.partner(), &self.subject) else { return };
        let (own, step) = (subject.representation_index(), |index| {
            along(index, direction, 0, self.representation_count() - 1)
        });
        self.places.partner = [step(partner), step(step(partner)), partner]
            .into_iter()
            .find(|&index| Some(index) != own);
    }

    pub(super) fn scroll(&mut self, pane: Pane, direction: Direction) {
        let [sideways, page] = if direction == Direction::Up {
            [Direction::Left, Direction::PageUp]
        } else {
            [Direction::Right, Direction::PageDown]
        };
        if pane != Pane::Input {
            self.focus = pane;
            let is_proof = (pane, self.view) == (Pane::View, Some(View::Proof));
            self.go(
                pane,
                if pane == Pane::Quotients {
                    sideways
                } else if is_proof {
                    page
                } else {
                    direction
                },
            );
        }
    }

    pub(super) fn pick(&mut self, target: Target) {
        self.focus = match target {
            Target::Pane(pane) => pane,
            Target::Cell(..) => Pane::Explorer,
            Target::Quotient(_) => Pane::Quotients,
            Target::Remainder(_) => Pane::Remainders,
            _ => self.home(),
        };
        match target {
            Target::Cell(i, j, sign) => self.set_cursor(i, j, sign),
            Target::Quotient(k) => self.places.quotient = k,
            Target::Remainder(k) => self.places.remainder = k,
            Target::Level(depth) => self.set_cursor(depth, 0, self.cursor().sign),
            // The click may have been aimed at a frame from before the last change of n.
            Target::Continuant(l, m) => {
                self.places.continuant = Some((l, m)).filter(|_| 2 * m <= self.quotient_count())
            }
            Target::Representation(index) if self.view == Some(View::Gaussian) => {
                self.places.partner = Some(index)
            }
            Target::Representation(index) => self.choose_representation(index),
            _ => {}
        }
    }

    pub(super) fn cycle_focus(&mut self, forward: bool) {
        let panes = [Pane::Input, Pane::Quotients, Pane::Remainders, Pane::Explorer, Pane::View];
        let count = panes.len() - usize::from(self.view.is_none());
        self.focus = panes[(self.focus as usize + if forward { 1 } else { count - 1 }) % count];
    }

    pub(super) fn toggle(&mut self, view: View) {
        self.view = Some(view).filter(|_| self.view != Some(view));
        self.focus = self.home();
        self.seek_inverse();
        let unfactored =
            self.subject.as_ref().is_some_and(|subject| subject.search == super::Search::NotAsked);
        if unfactored && self.view == Some(View::Gaussian) {
            self.factor_on_request();
        }
    }
}
