//! Editing the input. Results follow each keystroke, and Esc brings the old n back.

use super::change::Change;
use super::history::History;
use super::jobs::{Pending, take_result};
use super::state::Session;
use super::undo::Snapshot;
use crate::library::control::Progress;
use crate::library::limits::LINE_BYTES;
use crate::program::input::{LINE_LIMIT, read};
use crate::program::question::Subject;
use tui_input::{Input as TextField, InputRequest as TextEdit};

/// The explorer opens on the paper's example unless it is given another input.
pub const DEFAULT_INPUT: &str = "829";

/// Where a text came from, which decides whether the history keeps it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Author {
    User,
    /// The example that the explorer opens on.
    Default,
    Lesson,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Mode {
    #[default]
    Closed,
    Typing,
    /// Enter was pressed, and the text is still being read.
    Accepted(Author),
}

#[derive(Default)]
pub struct Editor {
    mode: Mode,
    field: TextField,
    /// Whether the text has changed since it was last handed to the reader.
    unread: bool,
    /// Whether the session has been changed by text that is not yet accepted.
    previewed: bool,
    before: Option<Snapshot>,
    reading: Option<Pending<Result<Subject, String>>>,
    /// Why the text cannot be read.
    error: Option<String>,
    /// Whether an input has been accepted since the last call of `take_finished`.
    has_finished: bool,
    pub history: History,
}

/// Inserts `text` at the field's cursor in one step, however long it is.
pub fn insert_text(field: &mut TextField, text: &str) {
    let value = field.value();
    let at = value.char_indices().nth(field.cursor()).map_or(value.len(), |(at, _)| at);
    let cursor = field.cursor() + text.chars().count();
    *field = TextField::new([&value[..at], text, &value[at..]].concat()).with_cursor(cursor);
}

impl Editor {
    pub fn new(history: History) -> Self {
        Self { history, ..Self::default() }
    }

    pub fn is_typing(&self) -> bool {
        self.mode == Mode::Typing
    }

    /// The field that holds the text, or `None` if the editor is closed.
    pub fn field(&self) -> Option<&TextField> {
        (self.mode != Mode::Closed).then_some(&self.field)
    }

    pub fn error(&self) -> Option<&str> {
        self.error.as_deref()
    }

    pub fn is_reading(&self) -> bool {
        self.reading.is_some() || self.unread
    }

    pub fn progress(&self) -> Option<Progress> {
        self.reading.as_ref()?.progress()
    }

    /// Whether the text is ahead of the panes, which still show an earlier input.
    pub fn is_ahead(&self) -> bool {
        self.error.is_some() || self.is_reading() || (self.is_typing() && self.is_blank())
    }

    pub fn take_finished(&mut self) -> bool {
        std::mem::take(&mut self.has_finished)
    }

    fn is_blank(&self) -> bool {
        self.field.value().trim().is_empty()
    }

    pub fn open(&mut self, text: String, session: &mut Session) {
        if self.mode == Mode::Closed {
            self.before = session.snapshot();
            self.previewed = false;
        }
        self.mode = Mode::Typing;
        self.field = TextField::new(text);
        self.reading = None;
        self.unread = false;
        self.error = None;
        self.history.rewind(session.subject().and_then(|subject| subject.text.as_deref()));
    }

    /// Opens `text` as if the user had typed it and pressed Enter.
    pub fn submit(&mut self, text: String, source: Author, session: &mut Session) {
        self.open(text, session);
        self.text_changed();
        self.mode = Mode::Accepted(source);
    }

    pub fn insert(&mut self, text: &str, session: &mut Session) {
        if self.field.value().len() + text.len() > LINE_BYTES {
            session.complain(format!("Nothing was inserted: {LINE_LIMIT}."));
        } else if !text.is_empty() {
            insert_text(&mut self.field, text);
            self.text_changed();
        }
    }

    pub fn edit(&mut self, edit: TextEdit) {
        if self.field.handle(edit).is_some_and(|change| change.value) {
            self.text_changed();
        }
    }

    pub fn recall(&mut self, earlier: bool) {
        if let Some(text) = self.history.recall(self.field.value(), earlier) {
            self.field = TextField::new(text);
            self.text_changed();
        }
    }

    fn text_changed(&mut self) {
        self.unread = true;
        self.error = None;
        self.reading = None;
    }

    /// Acts on Enter. The editor stays open if its text cannot be read.
    pub fn accept(&mut self, session: &mut Session) {
        if self.is_blank() {
            self.abandon(session);
        } else if self.error.is_none() {
            self.mode = Mode::Accepted(Author::User);
            self.unread |= session.subject().is_none() && self.reading.is_none();
            self.update(session);
        }
    }

    pub fn abandon(&mut self, session: &mut Session) {
        self.mode = Mode::Closed;
        self.reading = None;
        self.unread = false;
        self.error = None;
        self.restore(session);
    }

    /// Stops reading a text that was accepted, and says whether there was one.
    pub fn stop(&mut self, session: &mut Session) -> bool {
        if !matches!(self.mode, Mode::Accepted(_)) {
            return false;
        }
        self.abandon(session);
        if session.subject().is_none() {
            self.mode = Mode::Typing;
        }
        true
    }

    /// Brings back the subject from before the editing, if unfinished text has replaced it.
    fn restore(&mut self, session: &mut Session) {
        if std::mem::take(&mut self.previewed)
            && let Some(before) = self.before.clone()
        {
            session.request(Change::Restore(Box::new(before)));
        }
    }

    /// Starts to read changed text, and shows what has been read. All the edits since the last call
    /// make one job.
    pub fn update(&mut self, session: &mut Session) {
        if std::mem::take(&mut self.unread) {
            self.start_reading(session);
        }
        match take_result(&mut self.reading) {
            Some(Ok(subject)) => {
                self.previewed = true;
                session.open(subject);
            }
            Some(Err(error)) => {
                if self.mode != Mode::Typing {
                    self.mode = Mode::Typing;
                    self.restore(session);
                }
                self.error = Some(error);
            }
            None => {}
        }
        if let Mode::Accepted(source) = self.mode
            && self.reading.is_none()
        {
            self.finish(source, session);
        }
    }

    fn start_reading(&mut self, session: &mut Session) {
        if self.is_typing() && self.is_blank() {
            return;
        }
        // The search for the old n's factors stops at once, even if the new text cannot be read
        // yet.
        self.previewed |= session.pause_search();
        let text = self.field.value().to_owned();
        self.reading = Some(session.jobs.search(move |control, _| {
            let reading = read(&text, control).map_err(|error| error.to_string())?;
            let subject = Subject::of(reading, control).map_err(|error| error.to_string())?;
            Ok(Subject { text: Some(text.into()), ..subject })
        }));
    }

    fn finish(&mut self, source: Author, session: &mut Session) {
        self.mode = Mode::Closed;
        if !std::mem::take(&mut self.previewed) {
            return;
        }
        self.has_finished = true;
        session.keep_for_undo(self.before.take());
        match source {
            Author::User => self.history.keep(self.field.value()),
            Author::Default => self.history.note(self.field.value()),
            Author::Lesson => {}
        }
    }
}
