//! What fills the screen when there is nothing to divide: why n is no sum of two squares, or how
//! far the search for its factors has come.

use crate::program::explain::Topic;
use crate::program::notation::{Formula, Role, formula};
use crate::program::question::Solutions;
use crate::program::session::{Direction, Export, Factoring, Session, Subject};
use crate::program::tui::drawing::Painter;
use crate::program::tui::panel::{Hint, Panel, Room};
use crate::program::tui::widgets::article::Article;
use crate::program::tui::widgets::reasons::{Reasons, page};
use crate::program::tui::wording::words;
use num_traits::Signed;
use ratatui::layout::Rect;

#[derive(Default)]
pub struct NoRunPane {
    reasons: Reasons,
    article: Article,
}

/// Whether enough is known to say if the equation has a solution, or n is a sum of two squares.
fn is_decided(subject: &Subject) -> bool {
    match subject.equation() {
        Some(equation) => !matches!(equation.solutions(), Solutions::Unknown),
        None => {
            subject.obstruction.is_some()
                || !subject.n.is_positive()
                || subject.factoring == Factoring::Done
        }
    }
}

impl NoRunPane {
    pub fn title(session: &Session) -> &'static str {
        match session.subject() {
            None => "Welcome",
            Some(subject) if subject.equation().is_some() && is_decided(subject) => "Why",
            Some(subject) if subject.n.is_negative() || subject.obstruction.is_some() => "Why not",
            Some(subject) if is_decided(subject) => "Why",
            Some(_) => "Factoring",
        }
    }
}

impl Panel for NoRunPane {
    fn update(&mut self, room: Room, session: &Session) {
        let rows = match session.subject() {
            Some(subject) if is_decided(subject) => {
                self.reasons.want(words::topic_of_n(subject), session);
                let found = self.reasons.latest(session);
                found.map_or(Vec::new(), |found| page(found, room.text, room.width, true))
            }
            Some(subject) => {
                let mut paragraphs = words::waiting_for_factors(subject, session);
                paragraphs[0] = paragraphs[0].clone().tagged(Role::Strong);
                room.text.paragraphs(&paragraphs, room.width)
            }
            None => Vec::new(),
        };
        self.article.set(rows, room.height);
    }

    fn draw(&self, painter: &mut Painter, area: Rect, _: &Session) {
        self.article.draw(painter, area);
    }

    fn caption(&self, session: &Session) -> Formula {
        match session.subject() {
            Some(subject) if !is_decided(subject) => formula!(
                "Multiplying primes is quick, but finding them again can take very long. The keys all work meanwhile."
            ),
            Some(subject) if subject.equation().is_some() => formula!(
                "Press c for the curve of this equation, or o to try other forms on the same number."
            ),
            _ => formula!(
                "There are no two squares for Euclid's algorithm to find. {}",
                words::ONWARD
            ),
        }
    }

    fn why(&self, session: &Session) -> Topic {
        session.subject().map_or(Topic::ABOUT, words::topic_of_n)
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        words::answer(session)
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        vec![("< >", "other n")]
    }

    fn footnote(&self, _: &Session) -> Option<Formula> {
        self.article.has_more_below().then(|| formula!("↓ for more"))
    }

    fn rows_wanted(&self, _: usize, _: &Session) -> usize {
        self.article.row_count()
    }

    fn moved(&mut self, direction: Direction, _: &mut Session) {
        self.article.scroll(direction);
    }
}
