//! What the thread that reads the terminal delivers to the event loop.

use crate::program::tui::system::light_or_dark::Background;
use crossterm::event::{Event, KeyEvent};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Incoming {
    Input(Event),
    /// Esc and a quick key, or that key with Alt. `escape_or_alt` decides when its turn comes.
    #[cfg_attr(not(unix), allow(dead_code, reason = "the Windows console tells them apart"))]
    AfterEscape(KeyEvent),
    /// The answer to `Terminal::ask_background`, however late it comes, if it could be read.
    Background(Option<Background>),
}
