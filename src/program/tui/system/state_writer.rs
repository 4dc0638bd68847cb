//! Writes the history and the course's progress on a thread of its own, in order, since each write
//! waits for a lock and for the disk.

use crate::program::storage::{Bookmark, CourseProgress, StateError, Store};
use std::io;
use std::sync::mpsc::{self, Sender};
use std::thread;

pub enum StateChange {
    Input(String),
    /// The bookmark is in the course's own form: `lesson/step`, then the finished lessons.
    Bookmark(String),
}

fn progress_of(bookmark: &str) -> CourseProgress {
    let mut words = bookmark.split(' ');
    let place = words.next().and_then(|place| place.split_once('/'));
    let current = place.map(|(lesson, step)| Bookmark { lesson: lesson.into(), step: step.into() });
    CourseProgress { current, finished: words.map(String::from).collect() }
}

/// The stored progress as the course reads it. It is empty if there is none, or none can be read.
pub fn stored_bookmark(store: &Store) -> String {
    let Ok(CourseProgress { current: Some(place), finished }) = store.progress() else {
        return String::new();
    };
    let place = format!("{}/{}", place.lesson, place.step);
    std::iter::once(place).chain(finished).collect::<Vec<_>>().join(" ")
}

pub struct StateWriter {
    requests: Sender<StateChange>,
    pending: usize,
    has_complained: bool,
}

impl StateWriter {
    /// `done` is called after each write.
    pub fn new(
        store: Store,
        done: impl Fn(Result<(), StateError>) + Send + 'static,
    ) -> io::Result<Self> {
        let (requests, queue) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            for change in queue {
                done(match change {
                    StateChange::Input(text) => store.remember(&text),
                    StateChange::Bookmark(line) => store.record_progress(&progress_of(&line)),
                });
            }
        })?;
        Ok(Self { requests, pending: 0, has_complained: false })
    }

    pub fn keep(&mut self, change: StateChange) {
        self.pending += usize::from(self.requests.send(change).is_ok());
    }

    pub fn is_busy(&self) -> bool {
        self.pending > 0
    }

    /// Takes note that a write has ended, and returns a message if it is the first to fail.
    pub fn finish(&mut self, result: Result<(), StateError>) -> Option<String> {
        self.pending -= 1;
        let error = result.err()?;
        (!std::mem::replace(&mut self.has_complained, true)).then(|| error.to_string())
    }
}
