//! The dialogs that are open. The last lies on top, and only the help and the copy menu open over another.

use super::dialog::{Context, Dialog, Reply};
use crate::program::explain::Topic;
use crate::program::notation::Role;
use crate::program::session::{Exporter, Session};
use crate::program::tui::action::Action;
use crate::program::tui::drawing::{Painter, Typesetter};
use ratatui::layout::Rect;

#[derive(Default)]
pub struct Dialogs {
    open: Vec<Box<dyn Dialog>>,
    pub last_format: usize,
}

impl Dialogs {
    pub fn top(&self) -> Option<&dyn Dialog> {
        self.open.last().map(Box::as_ref)
    }

    pub fn open(&mut self, dialog: impl Dialog + 'static) {
        self.open.push(Box::new(dialog));
    }

    /// The explanation that lies on top, and its step.
    pub fn explanation(&self) -> Option<(Topic, usize)> {
        self.top()?.explanation()
    }

    /// Passes an action to the top dialog, and returns what the explorer is to do next, if
    /// anything.
    pub fn handle(
        &mut self,
        action: Action,
        session: &mut Session,
        exporter: &mut Exporter,
    ) -> Option<Action> {
        let mut dialog = self.open.pop()?;
        let action = match action {
            Action::Scroll(_, direction) => Action::Move(direction),
            action => action,
        };
        match dialog
            .handle(action, Context { session, exporter, last_format: &mut self.last_format })
        {
            Reply::Stay => self.open.push(dialog),
            Reply::Close => {}
            Reply::Replace(next) => self.open.push(next),
            Reply::Then(action) => return Some(action),
        }
        None
    }

    pub fn update(&mut self, screen: Rect, text: Typesetter, session: &Session) {
        self.open.iter_mut().for_each(|dialog| dialog.update(screen, text, session));
    }

    pub fn draw(&self, painter: &mut Painter, screen: Rect, session: &Session) {
        for dialog in &self.open {
            // What lies under a dialog is dimmed, and keeps no highlight.
            let dimmed = painter.theme.style(Role::Faint).not_bold().not_reversed();
            painter.buffer.set_style(screen, dimmed);
            painter.marks.clicks.clear();
            painter.marks.caret = None;
            dialog.draw(painter, screen, session);
        }
    }
}
