//! What one character or one escape sequence from the terminal stands for.

use crate::program::tui::system::light_or_dark::Background;
use crate::program::tui::system::pixel_support::Answer;
use crossterm::event::{KeyEvent, MouseEvent};

pub enum Token {
    /// An ESC that begins no sequence.
    Escape,
    Key(KeyEvent),
    Mouse(MouseEvent),
    PasteStart,
    Background(Option<Background>),
    Pixels(Answer),
    Meaningless,
}
