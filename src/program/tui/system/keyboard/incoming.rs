//! What the thread that reads the terminal delivers to the event loop.

use crate::program::tui::system::light_or_dark::Background;
use crate::program::tui::system::pixel_support::Answer;
use crossterm::event::{Event, KeyEvent};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Incoming {
    Input(Event),
    /// The user pressed Esc and quickly this key, or this key with Alt. `escape_or_alt` decides
    /// which when the event is handled.
    #[cfg_attr(not(unix), allow(dead_code, reason = "the Windows console tells them apart"))]
    AfterEscape(KeyEvent),
    /// The terminal has answered `Terminal::ask_background`, perhaps late. The value is `None` if
    /// the answer could not be read.
    Background(Option<Background>),
    /// The terminal has answered one of the questions of `Terminal::ask_about_pixels`.
    #[cfg_attr(not(unix), allow(dead_code, reason = "the Windows console is not asked"))]
    Pixels(Answer),
}
