//! The field in which the user answers a step's question, after `w` or in a lesson.

use crate::program::notation::{Formula, Role};
use crate::program::session::{TextEdit, TextField, insert_text};
use crate::program::tui::drawing::{Cut, Painter};
use ratatui::layout::Rect;

const PROMPT: &str = "Your answer › ";
const WIDTH: usize = 30;
const LONGEST_ANSWER: usize = 200;

#[derive(Default)]
pub struct AnswerField(TextField);

impl AnswerField {
    pub fn is_empty(&self) -> bool {
        self.0.value().is_empty()
    }

    /// Inserts typed or pasted text, unless that would make the answer too long.
    pub fn insert(&mut self, text: &str) {
        if self.0.value().len() + text.len() <= LONGEST_ANSWER {
            insert_text(&mut self.0, &text.replace(char::is_control, " "));
        }
    }

    pub fn edit(&mut self, edit: TextEdit) {
        self.0.handle(edit);
    }

    pub fn clear(&mut self) {
        self.0.reset();
    }

    /// Returns the answer and empties the field.
    pub fn take(&mut self) -> String {
        self.0.value_and_reset()
    }

    /// Draws the prompt and the field on the first row of `area`.
    pub fn draw(&self, painter: &mut Painter, area: Rect) {
        let used = painter.line(area, &Formula::of(PROMPT, Role::Key));
        painter.field(area.columns_at(used, WIDTH), &self.0);
    }
}
