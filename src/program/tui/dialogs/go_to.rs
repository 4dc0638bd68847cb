//! Asks for a cell of the triangle.

use super::dialog::{Context, Dialog, Reply};
use super::prompt;
use crate::program::notation::formula;
use crate::program::session::{Cursor, Session, TextField};
use crate::program::tui::action::Action;
use crate::program::tui::drawing::Painter;
use crate::program::tui::panel::Hint;
use ratatui::layout::Rect;

#[derive(Default)]
pub struct GoTo(TextField);

fn last_row(session: &Session) -> usize {
    session.triangle().map_or(0, |triangle| triangle.last_row())
}

impl Dialog for GoTo {
    fn draw(&self, painter: &mut Painter, screen: Rect, session: &Session) {
        let hint = formula!("such as 2,1, with 0 ≤ j ≤ i ≤ {}", last_row(session));
        prompt::draw(painter, screen, formula!("Go to row i, column j"), &self.0, hint);
    }

    fn hints(&self) -> Vec<Hint> {
        prompt::HINTS.into()
    }

    fn handle(&mut self, action: Action, Context { session, .. }: Context) -> Reply {
        match action {
            Action::Back => return Reply::Close,
            Action::Accept if self.0.value().trim().is_empty() => return Reply::Close,
            Action::Accept => match crate::program::input::cell(self.0.value()) {
                Some((i, j)) if j <= i && i <= last_row(session) => {
                    session.set_cursor(Cursor { i, j, ..session.cursor() });
                    return Reply::Close;
                }
                _ => session
                    .complain(formula!("Expected i,j with 0 ≤ j ≤ i ≤ {}.", last_row(session))),
            },
            action => prompt::edit(&mut self.0, action),
        }
        Reply::Stay
    }

    fn is_typing(&self) -> bool {
        true
    }
}
