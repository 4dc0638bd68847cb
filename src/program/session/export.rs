//! Text on its way to the clipboard or a file, within a limit on its size.

use crate::library::control::Control;
use crate::program::notation::{Format, Formula, Printer, json_record};
use std::io::{self, Write};
use std::sync::Arc;

/// Something to be written. It holds its own data, so the session may move on meanwhile.
#[derive(Clone)]
pub struct Export {
    pub name: &'static str,
    /// A document or a figure has a format of its own, and this is the ending of its file.
    pub own_ending: Option<&'static str>,
    pub format: Format,
    /// A lower bound, so that a list far beyond a limit is refused before any of it is written.
    pub least_bytes: u64,
    print: Arc<dyn Fn(&mut Printer) + Send + Sync>,
}

impl Export {
    /// The export is plain text until another format is [chosen](Self::in_format).
    pub fn new(name: &'static str, print: impl Fn(&mut Printer) + Send + Sync + 'static) -> Self {
        Self {
            name,
            own_ending: None,
            format: Format::Plain,
            least_bytes: 0,
            print: Arc::new(print),
        }
    }

    /// A text that is the same in every format.
    pub fn document(
        name: &'static str,
        ending: &'static str,
        text: impl Fn() -> String + Send + Sync + 'static,
    ) -> Self {
        Self { own_ending: Some(ending), ..Self::new(name, move |printer| printer.raw(&text())) }
    }

    /// One line of mathematics. It is worked out with the rest of the copy, off the drawing thread.
    pub fn line(name: &'static str, line: impl Fn() -> Formula + Send + Sync + 'static) -> Self {
        Self::new(name, move |printer| print_line(printer, line()))
    }

    /// Lines of mathematics, which are made as they are written.
    pub fn lines<Lines: Iterator<Item = Formula>>(
        name: &'static str,
        lines: impl Fn() -> Lines + Send + Sync + 'static,
    ) -> Self {
        Self::new(name, move |printer| {
            printer.each(lines(), true, |printer, _, line| print_line(printer, line));
        })
    }

    pub fn in_format(self, format: Format) -> Self {
        if self.own_ending.is_some() { self } else { Self { format, ..self } }
    }

    /// The main word of the name, with the ending of the format.
    pub fn file_name(&self) -> String {
        let ending = self.own_ending.unwrap_or(match self.format {
            Format::Latex => "tex",
            Format::Json => "json",
            _ => "txt",
        });
        let words = self.name.split(' ').take_while(|word| !["as", "of", "for"].contains(word));
        format!("{}.{ending}", words.last().unwrap_or("copy").to_lowercase())
    }

    /// The text as it would be copied, but no more than about its first `bytes`.
    pub fn beginning(&self, bytes: usize, control: &Control) -> String {
        let mut room = vec![0; bytes];
        let mut rest = &mut room[..];
        let mut printer = Printer::new(&mut rest, self.format, control);
        (self.print)(&mut printer);
        // The only error is that the room is full, which ends the printing as intended.
        let _ = printer.finish();
        let written = bytes - rest.len();
        String::from_utf8_lossy(&room[..written]).trim_end().to_owned()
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

fn print_line(printer: &mut Printer, line: Formula) {
    match printer.format() {
        Format::Json => json_record(printer, |fields| {
            fields.field("text", &line);
        }),
        _ => printer.chain(None, [line], |_| ""),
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
