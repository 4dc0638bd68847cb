//! Joins several worksheets into one document.

use super::worksheet::{ENDING, PREAMBLE};
use std::io::{self, Write};

/// Takes worksheets, which are written apart and each as a whole document, and any sentences
/// between them. It passes them on under one preamble, each worksheet on a new page.
pub struct Binder<W> {
    out: W,
    /// This holds the start of a line until its end arrives.
    line: Vec<u8>,
    has_begun: bool,
}

impl<W: Write> Binder<W> {
    pub fn new(out: W) -> Self {
        Self { out, line: Vec::new(), has_begun: false }
    }

    /// Ends the document, if there is one.
    pub fn finish(mut self) -> io::Result<()> {
        if !self.line.is_empty() {
            self.write_all(b"\n")?;
        }
        if self.has_begun {
            self.out.write_all(ENDING.as_bytes())?;
        }
        self.out.flush()
    }

    /// Adds the finished line to `kept`, unless it is part of a repeated preamble or an ending.
    fn end_line(&mut self, kept: &mut Vec<u8>) {
        let line = std::mem::take(&mut self.line);
        let mut preamble = PREAMBLE.split_inclusive('\n');
        let place_in_preamble = preamble.position(|known| known.as_bytes() == line);
        if !self.has_begun {
            self.has_begun = true;
            kept.extend(PREAMBLE.as_bytes());
        } else if place_in_preamble == Some(0) {
            kept.extend(b"\\newpage\n");
        }
        if place_in_preamble.is_none() && line != ENDING.as_bytes() {
            kept.extend(line);
        }
    }
}

impl<W: Write> Write for Binder<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut kept = Vec::new();
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            self.line.extend(piece);
            if piece.ends_with(b"\n") {
                self.end_line(&mut kept);
            }
        }
        self.out.write_all(&kept)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
