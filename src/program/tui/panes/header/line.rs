//! One row of the header, fitted to its width.

use crate::program::notation::{Formula, Role, formula};
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use ratatui::layout::Rect;

/// A statement, and a tally that stands at the right end of its row. Each has several wordings,
/// the fullest first.
#[derive(Default)]
pub struct HeaderLine {
    pub wordings: Vec<Formula>,
    pub tallies: Vec<Formula>,
    /// A fuller tally is shown only if one of this many wordings fits beside it.
    pub good_wordings: usize,
    /// Whether a tally must show even if the statement has to be cut for it.
    pub tally_comes_first: bool,
}

impl HeaderLine {
    pub fn of(wordings: impl IntoIterator<Item = Formula>) -> Self {
        Self { wordings: wordings.into_iter().collect(), good_wordings: 1, ..Self::default() }
    }

    pub fn with_tallies(self, tallies: impl IntoIterator<Item = Formula>, role: Role) -> Self {
        Self { tallies: tallies.into_iter().map(|tally| tally.tagged(role)).collect(), ..self }
    }

    /// The same, with some words before the statement.
    pub fn after(self, lead: &'static str) -> Self {
        let wordings = self.wordings.iter().map(|wording| formula!("{}{}", lead, wording));
        Self { wordings: wordings.collect(), ..self }
    }

    /// Draws the line, with its statement highlighted if it `is_picked`.
    pub fn draw(&self, painter: &mut Painter, row: Rect, is_picked: bool) {
        let lit = |statement: TextRow| {
            if is_picked { statement.restyled(Role::Selected) } else { statement }
        };
        let (text, width) = (painter.text, row.column_count());
        let has_room = |tally: &&Formula| {
            let mut good = self.wordings.iter().take(self.good_wordings);
            good.any(|wording| wording.width(text.style()) + 2 + tally.width(text.style()) <= width)
        };
        let tally = match self.tallies.iter().find(has_room) {
            Some(tally) => text.fit(tally, width),
            None => self.tallies.last().map(|last| text.fit(last, width / 3)).unwrap_or_default(),
        };
        let room = width.saturating_sub(tally.width() + 2);
        let beside = text.first_that_fits(&self.wordings, room);
        if tally.width() > 0 && (beside.width() <= room || self.tally_comes_first) {
            painter.put_right(row, &tally);
            painter.put(row.columns_at(0, room), &lit(beside));
        } else {
            painter.put(row, &lit(text.first_that_fits(&self.wordings, width)));
        }
    }
}
