//! The dialogs that are open. The last lies on top, and only the help opens over another.

use super::copy_menu::{CopyMenu, Purpose};
use super::dialog::{Context, Dialog, MenuChoice, Reply};
use crate::program::session::{Exporter, Session};
use crate::program::tui::action::Action;
use crate::program::tui::drawing::{Painter, Typesetter};
use crate::program::tui::panels::Panels;
use ratatui::layout::Rect;

#[derive(Default)]
pub struct Dialogs {
    open: Vec<Box<dyn Dialog>>,
    last_choice: MenuChoice,
}

impl Dialogs {
    pub fn top(&self) -> Option<&dyn Dialog> {
        self.open.last().map(Box::as_ref)
    }

    pub fn open(&mut self, dialog: impl Dialog + 'static) {
        self.open.push(Box::new(dialog));
    }

    pub fn open_copy_menu(&mut self, purpose: Purpose, panels: &Panels, session: &Session) {
        self.open(CopyMenu::new(purpose, self.last_choice, panels, session));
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
            .handle(action, Context { session, exporter, last_choice: &mut self.last_choice })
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
            painter.marks.clicks.clear();
            painter.marks.caret = None;
            dialog.draw(painter, screen, session);
        }
    }
}
