//! The proof of the selected identity, told for a student or in the paper's letters.

use crate::program::explain::{Table, TableLine, Topic};
use crate::program::notation::{Formula, formula};
use crate::program::session::{Direction, Export, Session};
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::panel::{Hint, Panel, Room};
use crate::program::tui::widgets::article::Article;
use crate::program::tui::widgets::reasons::{Reasons, export, page};
use crate::program::tui::widgets::step::{draw_table, row_of};
use crate::program::tui::wording::cell;
use num_bigint::BigUint;
use ratatui::layout::Rect;

const NARROWEST_WITH_TABLE: usize = 70;

#[derive(Default)]
pub struct ProofView {
    is_in_letters: bool,
    reasons: Reasons,
    article: Article,
    /// The proof's first table, which lists the rows of Euclid. It stays in sight while the words
    /// scroll.
    table: Option<(Table, Vec<TableLine>)>,
}

impl ProofView {
    pub fn in_letters() -> Self {
        Self { is_in_letters: true, ..Self::default() }
    }

    fn table_width(&self) -> usize {
        let heading = self.table.as_ref().and_then(|(_, lines)| lines.first());
        heading.map_or(0, |line| row_of(line.clone()).width() + 3)
    }

    fn rows(&mut self, room: Room, session: &Session) -> Option<Vec<TextRow>> {
        self.reasons.want(self.why(session), session);
        let explanation = self.reasons.latest(session)?;
        // For a trivial identity the proof takes another as its example. That table's marks would
        // disagree with the panes, so it is left out.
        let is_own = !matches!(session.identity()?.indices, [1, ..] | [2, 2, ..]);
        let mut tables = explanation.steps.iter().filter_map(|step| step.table.as_ref());
        let table = tables
            .next()
            .filter(|_| is_own && !self.is_in_letters && room.width >= NARROWEST_WITH_TABLE);
        self.table = table.map(|table| (table.clone(), table.lines(room.text.style(), true, 0)));
        Some(page(explanation, room.text, room.width.saturating_sub(self.table_width()), false))
    }
}

impl Panel for ProofView {
    fn update(&mut self, room: Room, session: &Session) {
        let rows = self.rows(room, session);
        self.table.take_if(|_| rows.is_none());
        self.article.set(rows.unwrap_or_default(), room.height);
    }

    fn draw(&self, painter: &mut Painter, area: Rect, _: &Session) {
        if let Some((table, lines)) = &self.table {
            draw_table(painter, area.columns_at(0, self.table_width()), table, lines.clone());
        }
        self.article.draw(painter, area.beyond(self.table_width()));
    }

    fn caption(&self, _: &Session) -> Formula {
        formula!(match self.is_in_letters {
            true =>
                "The paper's Theorem 2 and its proof, at the selected cell. The arrows pick another cell, and PgDn reads on. Press p for a proof in words.",
            false =>
                "Why the selected identity holds. The arrows pick another identity, and PgDn reads on. Press w for the same with pictures, or P for the paper's letters.",
        })
    }

    fn why(&self, session: &Session) -> Topic {
        if self.is_in_letters {
            Topic::THEOREM_2.following(cell::places(session))
        } else {
            cell::topic(session)
        }
    }

    /// Nothing in a proof is highlighted, so the whole of it is copied.
    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        Ok(export(self.why(session), session))
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        let other = if self.is_in_letters { ("p", "in words") } else { ("P", "in letters") };
        vec![("PgDn", "read"), ("←↑↓→", "identity"), other]
    }

    fn name(&self) -> Option<&'static str> {
        self.is_in_letters.then_some("Proof in letters")
    }

    fn footnote(&self, session: &Session) -> Option<Formula> {
        Some(formula!("{}{}", cell::place(session), self.article.paging_hint()))
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        cell::named_numbers(session)
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        if matches!(direction, Direction::PageUp | Direction::PageDown) {
            self.article.scroll(direction);
        } else {
            session.move_cursor(direction);
            self.article.rewind();
        }
    }

    fn scrolled(&mut self, direction: Direction, _: &mut Session) {
        self.article.scroll(direction);
    }
}
