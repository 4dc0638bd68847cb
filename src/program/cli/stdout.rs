//! Writes an answer to standard output, or to the file that `--output` names.

use crate::program::commands::common::messages::{Failure, Status};
use crate::program::commands::common::settings::Settings;
use crate::program::input::printable;
use crate::program::storage::{open_stream, save};
use std::io::{self, Write};
use std::path::Path;

/// A message shows at most this many characters of a path.
const LONGEST_PATH: usize = 300;

pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<Status, Failure> {
    let mut out = io::stdout().lock();
    write(&mut out)
        .and_then(|()| out.flush())
        .map_or_else(Failure::of_output, |()| Ok(Status::Answered))
}

/// The file is left as it was if the input was bad, or if the user interrupted the work.
pub fn deliver(
    settings: &Settings,
    write: impl FnOnce(&mut dyn Write) -> io::Result<Status>,
) -> Result<Status, Failure> {
    let Some(path) = &settings.output else {
        return write_to_stream(&mut io::stdout().lock(), write);
    };
    let cannot_open = |error| Failure::io(&format!("cannot write to {}", shown(path)), &error);
    if let Some(mut stream) = open_stream(path).map_err(cannot_open)? {
        return write_to_stream(&mut stream, write);
    }
    let control = settings.effort.untimed(settings.interrupted.clone());
    let mut status = Status::Answered;
    let saved = save(path, true, &control, |file| {
        let mut file = io::BufWriter::new(file);
        status = write(&mut file)?;
        match status {
            Status::Answered | Status::Incomplete => file.flush(),
            _ => Err(io::Error::other("not every input was answered")),
        }
    });
    saved.map(|()| status).map_err(|error| {
        let what = format!("nothing was written to {}", shown(path));
        let status = match control.check() {
            Err(_) => Status::Incomplete,
            Ok(()) if status == Status::BadInput => status,
            Ok(()) => Status::Failed,
        };
        Failure { status, ..Failure::io(&what, &error) }
    })
}

fn write_to_stream(
    out: &mut dyn Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<Status>,
) -> Result<Status, Failure> {
    write(out).and_then(|status| out.flush().map(|()| status)).or_else(Failure::of_output)
}

pub fn deliver_bytes(settings: &Settings, bytes: &[u8]) -> Result<Status, Failure> {
    deliver(settings, |out| out.write_all(bytes).map(|()| Status::Answered))
}

pub fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy(), LONGEST_PATH)
}
