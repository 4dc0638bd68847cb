//! Prints an answer that is not part of a batch.

use crate::program::commands::common::messages::{Failure, Status};
use std::io::{self, Write};

pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<Status, Failure> {
    let mut out = io::stdout().lock();
    write(&mut out)
        .and_then(|()| out.flush())
        .map_or_else(Failure::of_output, |()| Ok(Status::Answered))
}
