//! Editing the input. Results follow each keystroke, and Esc brings the old n back.

use super::changes::Snapshot;
use super::{Action, Direction, Lane, Pane, Session, TextField};
use crate::input::LINE_LIMIT;
use crate::limits::LINE_BYTES;

pub struct Editor {
    pub field: TextField,
    /// Whether the text has changed since it was last handed to the reader.
    pub(super) unread: bool,
    changed: bool,
    before: Option<Snapshot>,
    /// The place in the history, and the text that was being typed before going there.
    recalled: Option<(usize, String)>,
}

impl Editor {
    pub fn is_unread(&self) -> bool {
        self.unread
    }

    pub fn is_blank(&self) -> bool {
        self.field.value().trim().is_empty()
    }
}

/// Inserts at the cursor in one step, however long the text is.
pub(super) fn insert(field: &mut TextField, text: &str) {
    let (value, cursor) = (field.value(), field.cursor());
    let (left, right) =
        value.split_at(value.char_indices().nth(cursor).map_or(value.len(), |(at, _)| at));
    *field =
        TextField::new([left, text, right].concat()).with_cursor(cursor + text.chars().count());
}

impl Session {
    pub(super) fn open_editor(&mut self, text: String) {
        self.editor = Some(Editor {
            field: TextField::new(text),
            unread: false,
            changed: false,
            before: self.snapshot(),
            recalled: None,
        });
        self.focus = Pane::Input;
    }

    pub(super) fn begin_editing(&mut self, text: String) {
        self.jobs.stop(Lane::Read);
        self.open_editor(String::new());
        self.apply_in_editor(Action::Insert(text));
    }

    pub(super) fn edit_in_place(&mut self) {
        self.jobs.stop(Lane::Read);
        self.open_editor(
            self.subject.as_ref().map(|subject| subject.editable_text()).unwrap_or_default(),
        );
    }

    pub(super) fn apply_in_editor(&mut self, action: Action) {
        let Some(editor) = &mut self.editor else { return };
        let changed = match action {
            Action::Insert(text) if editor.field.value().len() + text.len() > LINE_BYTES => {
                return self.complain(format!("Nothing was inserted: {LINE_LIMIT}."));
            }
            Action::Insert(text) => {
                insert(&mut editor.field, &text);
                !text.is_empty()
            }

            Action::Edit(edit) => editor.field.handle(edit).is_some_and(|change| change.value),
            Action::Move(direction @ (Direction::Up | Direction::Down)) => {
                recall(editor, &self.history, direction == Direction::Up)
            }
            Action::Back => return self.abandon_edit(),
            Action::Accept | Action::Focus { .. } | Action::Pick(_) => {
                self.accept_edit();
                if self.editor.is_none() && matches!(action, Action::Pick(_)) {
                    self.apply(action);
                }
                return;
            }
            _ => false,
        };
        if changed {
            (editor.unread, editor.changed) = (true, true);
            self.error = None;
            self.jobs.stop(Lane::Read);
        }
    }

    pub(super) fn read_if_edited(&mut self) {
        let Some(editor) = self.editor.as_mut().filter(|editor| editor.unread) else { return };
        editor.unread = false;
        if !editor.is_blank() {
            let text = editor.field.value().to_owned();
            self.start_reading(text);
        }
    }

    fn accept_edit(&mut self) {
        self.read_if_edited();
        if self.editor.as_ref().is_some_and(Editor::is_blank) {
            return self.abandon_edit();
        }
        let Some(editor) = self.editor.take_if(|_| self.error.is_none()) else { return };
        self.focus = self.home();
        if editor.changed || self.subject.is_none() {
            let text = editor.field.value().to_owned();
            self.history.retain(|earlier| *earlier != text);
            self.history.push(text.clone());
            match editor.before {
                // What is on screen was read from half of the text, and is nothing to come back to.
                Some(before) if self.is_running(Lane::Read) => {
                    self.restore(before);
                    self.start_reading(text);
                }
                None if self.subject.is_none() => self.start_reading(text),
                before => self.keep(before),
            }
        }
    }

    fn abandon_edit(&mut self) {
        let Some(editor) = self.editor.take() else { return };
        self.jobs.stop(Lane::Read);
        (self.focus, self.error) = (self.home(), None);
        if let Some(before) = editor.before.filter(|_| editor.changed) {
            self.restore(before);
        }
    }
}

fn recall(editor: &mut Editor, history: &[String], earlier: bool) -> bool {
    let (place, draft) =
        editor.recalled.take().unwrap_or_else(|| (history.len(), editor.field.value().to_owned()));
    let mut places = (0..=history.len())
        .filter(|&other| history.get(other).unwrap_or(&draft) != editor.field.value());
    let found = if earlier {
        places.rfind(|&other| other < place)
    } else {
        places.find(|&other| other > place)
    };
    if let Some(found) = found {
        editor.field = TextField::new(history.get(found).unwrap_or(&draft).clone());
    }
    editor.recalled = Some((found.unwrap_or(place), draft));
    found.is_some()
}
