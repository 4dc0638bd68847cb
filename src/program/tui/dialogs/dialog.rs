//! The trait that every dialog implements, and the state that a dialog may change.

use crate::program::session::{Exporter, Session};
use crate::program::tui::action::Action;
use crate::program::tui::drawing::{Painter, Typesetter};
use crate::program::tui::panel::Hint;
use ratatui::layout::{Constraint, Rect};

/// The item and the format chosen in the copy menu, which opens on the last choice.
#[derive(Clone, Copy, Default)]
pub struct MenuChoice {
    pub item: usize,
    pub format: usize,
}

pub struct Context<'a> {
    pub session: &'a mut Session,
    pub exporter: &'a mut Exporter,
    pub last_choice: &'a mut MenuChoice,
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

    fn is_help(&self) -> bool {
        false
    }
}

/// Returns a box in the middle of the screen, cut down if the screen is smaller.
pub fn centred(screen: Rect, width: usize, height: usize) -> Rect {
    let length = |cells: usize| Constraint::Length(u16::try_from(cells).unwrap_or(u16::MAX));
    screen.centered(length(width), length(height))
}
