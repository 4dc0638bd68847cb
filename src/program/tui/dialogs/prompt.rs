//! A small box that asks for one line of text.

use super::dialog::centred;
use crate::program::notation::{Formula, Role};
use crate::program::session::{TextField, insert_text};
use crate::program::tui::action::Action;
use crate::program::tui::drawing::{Cut, Painter};
use crate::program::tui::panel::Hint;
use ratatui::layout::Rect;

pub const WIDTH: usize = 60;
pub const HEIGHT: usize = 4;
pub const HINTS: [Hint; 2] = [("enter", "accept"), ("esc", "cancel")];
/// A longer paste is ignored, since no prompt asks for anything longer than a path.
const LONGEST_PASTE: usize = 4096;

pub fn draw(painter: &mut Painter, screen: Rect, title: Formula, field: &TextField, hint: Formula) {
    let inside = painter.dialog_box(centred(screen, WIDTH, HEIGHT), &title);
    painter.field(inside, field);
    painter.prose(inside.below(1), &hint.tagged(Role::Faint));
}

/// Applies an action that types or edits text, and ignores any other.
pub fn edit(field: &mut TextField, action: Action) {
    match action {
        Action::Insert(text) if text.len() <= LONGEST_PASTE => {
            insert_text(field, &text.replace(char::is_control, ""))
        }
        Action::Edit(edit) => drop(field.handle(edit)),
        _ => {}
    }
}
