//! Writes whole answers to a stream, a piece at a time, so that a long one is never all in memory.

use crate::library::control::Control;
use crate::program::notation::latex::{Chain, Equations, write_congruence, write_paragraph};
use crate::program::notation::{Formula, Style, formula};
use num_bigint::BigUint;
use std::io::{self, Write};

/// The buffer is passed on to the stream once it holds this many bytes.
const SPILL_BYTES: usize = 32 << 10;
/// One line of LaTeX source holds this many entries of a list.
const SOURCE_ENTRIES: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Plain,
    Unicode,
    Latex,
    Json,
    Csv,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Complete,
    Incomplete,
}

/// A printer keeps the error of a failed write until [`finish`](Self::finish), and ends every list
/// early after one.
pub struct Printer<'a> {
    out: &'a mut dyn Write,
    format: Format,
    control: &'a Control,
    pub(super) buffer: String,
    outcome: Outcome,
    error: Option<io::Error>,
}

impl<'a> Printer<'a> {
    pub fn new(out: &'a mut dyn Write, format: Format, control: &'a Control) -> Self {
        Self {
            out,
            format,
            control,
            buffer: String::with_capacity(256),
            outcome: Outcome::Complete,
            error: None,
        }
    }

    pub fn finish(mut self) -> io::Result<Outcome> {
        self.spill();
        match self.error {
            Some(error) => Err(error),
            None => Ok(self.outcome),
        }
    }

    fn spill(&mut self) {
        if self.error.is_none() {
            self.error = self.out.write_all(self.buffer.as_bytes()).err();
        }
        self.buffer.clear();
    }

    pub fn format(&self) -> Format {
        self.format
    }

    /// Says whether the format is made of named fields, as JSON and CSV are, and not of words.
    pub fn writes_fields(&self) -> bool {
        matches!(self.format, Format::Json | Format::Csv)
    }

    pub fn control(&self) -> &'a Control {
        self.control
    }

    pub fn is_complete(&self) -> bool {
        self.outcome == Outcome::Complete
    }

    pub fn mark_incomplete(&mut self) {
        self.outcome = Outcome::Incomplete;
    }

    /// Writes each entry. A list that is `stoppable` ends early, and incomplete, if the control says so.
    pub fn each<T>(
        &mut self,
        entries: impl IntoIterator<Item = T>,
        stoppable: bool,
        mut write: impl FnMut(&mut Self, usize, T),
    ) {
        for (index, entry) in entries.into_iter().enumerate() {
            if self.buffer.len() >= SPILL_BYTES {
                self.spill();
                if self.error.is_some() || (stoppable && self.control.check().is_err()) {
                    return self.mark_incomplete();
                }
            }
            write(self, index, entry);
        }
    }

    /// Writes text that is already in the printer's format.
    pub fn raw(&mut self, text: &str) {
        self.buffer.push_str(text);
    }

    pub fn math(&mut self, formula: &Formula) {
        let style = match self.format {
            Format::Unicode => Style::Unicode,
            Format::Latex => Style::Latex,
            _ => Style::Plain,
        };
        formula.write(style, &mut self.buffer);
    }

    /// Writes a line of words. In LaTeX it is a paragraph.
    pub fn sentence(&mut self, sentence: &Formula) {
        if self.format == Format::Latex {
            return write_paragraph(sentence, &mut self.buffer);
        }
        self.math(sentence);
        self.raw("\n");
    }

    /// Writes equations, one to a line. LaTeX aligns them, or breaks those that are too wide.
    pub fn equations(
        &mut self,
        sides: impl IntoIterator<Item = (Formula, Formula)>,
        stoppable: bool,
    ) {
        if self.format == Format::Latex {
            let mut display = Equations::default();
            self.each(sides, stoppable, |printer, _, (left, right)| {
                display.add(&left, &right, &mut printer.buffer);
            });
            return display.end(&mut self.buffer);
        }
        self.each(sides, stoppable, |printer, _, (left, right)| {
            printer.math(&left);
            printer.raw(" = ");
            printer.math(&right);
            printer.raw("\n");
        });
    }

    /// Writes one line of any number of links, such as a list or a descent. Each link begins with
    /// what joins it to the last, and `ending` is called once they are all written.
    pub fn chain(
        &mut self,
        name: Option<&str>,
        links: impl IntoIterator<Item = Formula>,
        ending: impl FnOnce(&Self) -> &'static str,
    ) {
        if self.format == Format::Latex {
            let mut display = Chain::new(name);
            self.each(links, true, |printer, _, link| display.add(&link, &mut printer.buffer));
            return display.end(ending(self), &mut self.buffer);
        }
        if let Some(name) = name {
            self.buffer.extend([name, " = "]);
        }
        self.each(links, true, |printer, _, link| printer.math(&link));
        let ending = ending(self);
        self.buffer.extend([ending, "\n"]);
    }

    /// Writes a list in brackets, after its name if it has one. A stopped list stays unclosed.
    pub fn sequence(&mut self, name: Option<&'static str>, values: impl Iterator<Item = BigUint>) {
        let is_latex = self.format == Format::Latex;
        let mut values = values.peekable();
        let closing = if values.peek().is_some() { "]" } else { "[]" };
        let links = values.enumerate().map(|(index, value)| match index {
            0 => formula!("[{}", value),
            _ if is_latex && index % SOURCE_ENTRIES == 0 => formula!(",\n{}", value),
            _ => formula!(", {}", value),
        });
        self.chain(name, links, |printer| if printer.is_complete() { closing } else { ", ..." });
    }

    /// Displays `left` ≡ `right` (mod `modulus`) in LaTeX.
    pub fn latex_congruence(&mut self, left: &Formula, right: &Formula, modulus: &Formula) {
        write_congruence(left, right, modulus, &mut self.buffer);
    }
}
