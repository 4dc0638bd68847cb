//! The trait that every dialog implements, and the state that a dialog may change.

use crate::program::explain::Topic;
use crate::program::session::{Exporter, Session};
use crate::program::tui::action::Action;
use crate::program::tui::drawing::{Painter, Typesetter};
use crate::program::tui::panel::Hint;
use ratatui::layout::{Constraint, Rect};

pub struct Context<'a> {
    pub session: &'a mut Session,
    pub exporter: &'a mut Exporter,
    /// The place of the format that the copy menu last used, which it offers again.
    pub last_format: &'a mut usize,
}

pub enum Reply {
    Stay,
    Close,
    Replace(Box<dyn Dialog>),
    /// The dialog closes, and the explorer then applies this action.
    Then(Action),
}

pub trait Dialog {
    /// Runs before each frame. `screen` is all the room that there is.
    fn update(&mut self, _screen: Rect, _text: Typesetter, _session: &Session) {}

    fn draw(&self, painter: &mut Painter, screen: Rect, session: &Session);

    fn hints(&self) -> Vec<Hint>;

    fn handle(&mut self, action: Action, context: Context) -> Reply;

    /// Whether the dialog takes keys as typed text, and not as commands.
    fn is_typing(&self) -> bool {
        false
    }

    /// The explanation that the dialog shows, and its step counted from 0.
    fn explanation(&self) -> Option<(Topic, usize)> {
        None
    }

    fn is_help(&self) -> bool {
        false
    }
}

/// Returns a box in the middle of the screen, cut down if the screen is smaller.
pub fn centred(screen: Rect, width: usize, height: usize) -> Rect {
    let length = |cells: usize| Constraint::Length(u16::try_from(cells).unwrap_or(u16::MAX));
    screen.centered(length(width), length(height))
}
