//! Text on its way to the clipboard or a file, within a limit on its size.

use crate::library::control::Control;
use crate::program::notation::{Format, Formula, Printer};
use std::io::{self, Write};

/// Something to be written. It holds its own data, so the session may move on meanwhile.
pub struct Export {
    pub name: &'static str,
    pub format: Format,
    /// A lower bound, so that a list far beyond a limit is refused before any of it is written.
    pub least_bytes: u64,
    pub print: Box<dyn FnOnce(&mut Printer) + Send>,
}

impl Export {
    pub fn new(
        name: &'static str,
        format: Format,
        print: impl FnOnce(&mut Printer) + Send + 'static,
    ) -> Self {
        Self { name, format, least_bytes: 0, print: Box::new(print) }
    }

    /// One line of plain text. It is worked out with the rest of the copy, off the drawing thread.
    pub fn line(name: &'static str, line: impl FnOnce() -> Formula + Send + 'static) -> Self {
        Self::new(name, Format::Plain, move |printer| printer.sentence(&line()))
    }

    /// Fails with `FileTooLarge` rather than write more than `limit` bytes.
    pub fn write(self, out: impl Write, limit: u64, control: &Control) -> io::Result<()> {
        if self.least_bytes > limit {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        let mut capped = Capped { out, room: limit };
        let mut printer = Printer::new(&mut capped, self.format, control);
        (self.print)(&mut printer);
        let finished = printer.finish();
        control.check().map_err(io::Error::other)?;
        finished.map(drop)
    }
}

struct Capped<W> {
    out: W,
    room: u64,
}

impl<W: Write> Write for Capped<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.room = self.room.checked_sub(bytes.len() as u64).ok_or(io::ErrorKind::FileTooLarge)?;
        self.out.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
