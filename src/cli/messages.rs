//! What goes to standard error, and the exit codes.

use std::io::{self, Write};

/// Of several, the last listed here decides the exit code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Answered,
    Incomplete,
    BadInput,
    Failed,
}

impl Status {
    pub fn code(self) -> u8 {
        match self {
            Self::Answered => 0,
            Self::Failed => 1,
            Self::BadInput => 2,
            Self::Incomplete => 3,
        }
    }
}

#[derive(Debug)]
pub struct Failure {
    pub status: Status,
    pub message: String,
}

impl Failure {
    pub fn bad(message: impl Into<String>) -> Self {
        Self { status: Status::BadInput, message: message.into() }
    }

    pub fn io(what: &str, error: &io::Error) -> Self {
        Self { status: Status::Failed, message: format!("{what}: {error}") }
    }

    /// A reader that has closed the pipe has all that it wanted.
    pub fn of_output(error: io::Error) -> Result<Status, Self> {
        if error.kind() == io::ErrorKind::BrokenPipe {
            Ok(Status::Answered)
        } else {
            Err(Self::io("cannot write the output", &error))
        }
    }
}

pub fn tell(message: &str) {
    if !message.is_empty() {
        // With standard error closed there is nobody left to tell.
        let _ = io::stderr().write_all(format!("brillhart: {message}\n").as_bytes());
    }
}

/// The start of a user's text, with all but printable ASCII written as escapes.
pub fn printable(text: &str, most: usize) -> String {
    let mut shown = String::new();
    for c in text.chars().take(most) {
        match c {
            ' '..='~' => shown.push(c),
            '−' => shown.push('-'),
            _ => shown.extend(c.escape_default()),
        }
    }
    shown + if text.chars().nth(most).is_some() { "..." } else { "" }
}
