//! Keeps track of whether the terminal still owes an answer. One that came after the explorer had left
//! would be typed at the shell's prompt.

use crate::library::control::lock;
use std::sync::Mutex;
use std::time::{Duration, Instant};

/// A terminal that has not answered in this time is taken to be one that never does.
const ANSWER_TIME: Duration = Duration::from_secs(1);

/// A terminal answers in the order in which it was asked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Question {
    Background,
    Features,
}

/// The questions that are open, and when each was asked.
static OPEN: Mutex<Vec<(Question, Instant)>> = Mutex::new(Vec::new());

pub fn note_asked(question: Question) {
    let mut open = lock(&OPEN);
    open.retain(|(_, asked)| asked.elapsed() < ANSWER_TIME);
    open.push((question, Instant::now()));
}

/// The questions before the one that is answered will now never be.
pub fn note_answered(question: Question) {
    let mut open = lock(&OPEN);
    if let Some(place) = open.iter().position(|(own, _)| *own == question) {
        open.drain(..=place);
    }
}

/// How much longer an answer is expected. It is zero if none is.
pub fn answer_due_in() -> Duration {
    lock(&OPEN)
        .last()
        .map_or(Duration::ZERO, |(_, asked)| ANSWER_TIME.saturating_sub(asked.elapsed()))
}
