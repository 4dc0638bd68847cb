//! Defines the messages for standard error, and the exit codes.

use crate::library::control::Stopped;
use crate::library::error::Error;
use crate::program::input::{ReadError, printable};
use std::io::{self, Write};

/// If the inputs end in different ways, the one that is listed last here decides the exit code.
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

    /// Puts the name of the flag or input at fault before the message.
    pub fn of(self, flag: &str) -> Self {
        Self { message: format!("{flag}: {}", self.message), ..self }
    }

    /// Judges a failed write. A closed pipe is no failure, since its reader has all that it wanted.
    pub fn of_output(error: io::Error) -> Result<Status, Self> {
        if error.kind() == io::ErrorKind::BrokenPipe {
            Ok(Status::Answered)
        } else {
            Err(Self::io("cannot write the output", &error))
        }
    }
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        let status =
            if error == ReadError::Stopped { Status::Incomplete } else { Status::BadInput };
        Self { status, message: error.to_string() }
    }
}

/// The reason that one input gets no answer.
#[derive(Debug, thiserror::Error)]
pub enum Unanswered {
    /// The input does not go with the command or its flags.
    #[error("{0}")]
    Usage(&'static str),
    #[error(transparent)]
    Library(#[from] Error),
}

impl Unanswered {
    /// Says whether time ran out or Ctrl-C was pressed, which is no fault of the input.
    pub fn is_stop(&self) -> bool {
        matches!(self, Self::Library(Error::Stopped | Error::Incomplete))
    }
}

impl From<Stopped> for Unanswered {
    fn from(stopped: Stopped) -> Self {
        Self::Library(stopped.into())
    }
}

pub fn tell(message: &str) {
    if !message.is_empty() {
        // With standard error closed there is nobody left to tell.
        let _ = io::stderr().write_all(format!("brillhart: {message}\n").as_bytes());
    }
}

/// Quotes an argument as it was typed. A true minus sign at its start was typed as a hyphen.
pub fn quoted(argument: &str) -> String {
    let shown = printable(argument, 30);
    match shown.strip_prefix('−') {
        Some(rest) => format!("'-{rest}'"),
        None => format!("'{shown}'"),
    }
}
