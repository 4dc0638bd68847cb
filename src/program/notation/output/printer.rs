//! Writes whole answers to a stream, a piece at a time, so that a long one is never all in memory.

use crate::library::control::Control;
use crate::program::notation::{Formula, Style, formula};
use std::io::{self, Write};

const SPILL_BYTES: usize = 32 << 10;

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

/// The CSV tables. The last column of each says why a row has no values, if it has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CsvTable {
    Representations,
    Roots,
    Count,
    Fewest,
    Factors,
    Gaussian,
    Euclid,
    Identities,
    Descent,
    Inverse,
    Report,
    MirrorIdentities,
    Prime,
    Least,
    Pell,
    Pattern,
    Solutions,
    SolutionCount,
}

impl CsvTable {
    pub fn header(self) -> &'static str {
        match self {
            Self::Representations => "n,x,y,primitive,note",
            Self::Roots => "n,root,note",
            Self::Count => "n,count,note",
            Self::Fewest => "n,count,x1,x2,x3,x4,note",
            Self::Factors => "n,p,e,status,note",
            Self::Gaussian => "n,unit,re,im,e,note",
            Self::Euclid => "n,a,k,quotient,remainder,note",
            Self::Identities => "n,i,j,sign,k1,k2,k3,k4,term1,term2,term3,term4,multiplier,note",
            Self::Descent => "n,a,step,step_n,step_a,note",
            Self::Inverse => "a,n,inverse,note",
            Self::Report => "n,section,line,note",
            Self::MirrorIdentities => {
                "n,i,j,sign,k1,k2,k3,k4,term1,term2,term3,term4,multiplier,mirror,note"
            }
            Self::Solutions => "equation,x,y,note",
            Self::SolutionCount => "equation,count,note",
            Self::Prime => "n,status,note",
            Self::Least => "ways,n,note",
            Self::Pell => "n,first,period,x,y,negative_x,negative_y,square_x,square_y,note",
            Self::Pattern => "n,a,mirror,k,quotients,agreeing_ends,form_a,form_b,form_c,case,note",
        }
    }
}

/// A failed write is kept until [`finish`](Self::finish), and ends every list early.
pub struct Printer<'a> {
    out: &'a mut dyn Write,
    pub(in crate::program::notation) format: Format,
    pub(in crate::program::notation) control: &'a Control,
    pub(in crate::program::notation) buffer: String,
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

    pub(in crate::program::notation) fn is_complete(&self) -> bool {
        self.outcome == Outcome::Complete
    }

    pub(in crate::program::notation) fn mark_incomplete(&mut self) {
        self.outcome = Outcome::Incomplete;
    }

    /// Writes each entry. A list that is `stoppable` ends early, and incomplete, if the control says so.
    pub(in crate::program::notation) fn each<T>(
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

    pub(in crate::program::notation) fn raw(&mut self, text: &str) {
        self.buffer.push_str(text);
    }

    pub(in crate::program::notation) fn math(&mut self, formula: &Formula) {
        let style = match self.format {
            Format::Unicode => Style::Unicode,
            Format::Latex => Style::Latex,
            _ => Style::Plain,
        };
        formula.write(style, &mut self.buffer);
    }

    /// A line of words. In LaTeX it is a paragraph.
    pub fn sentence(&mut self, sentence: &Formula) {
        if self.format == Format::Latex {
            return self.latex_sentence(sentence);
        }
        self.math(sentence);
        self.raw("\n");
    }

    /// Equations, one to a line. In LaTeX they are aligned, or broken if they are too wide for that.
    pub fn equations(
        &mut self,
        sides: impl IntoIterator<Item = (Formula, Formula)>,
        stoppable: bool,
    ) {
        if self.format == Format::Latex {
            return self.latex_equations(sides, stoppable);
        }
        self.each(sides, stoppable, |printer, _, (left, right)| {
            printer.math(&left);
            printer.raw(" = ");
            printer.math(&right);
            printer.raw("\n");
        });
    }

    /// One line made of any number of links, such as a list or a descent. Each link begins with
    /// what joins it to the last, and `ending` is asked for once they are all written.
    pub(in crate::program::notation) fn chain(
        &mut self,
        name: Option<&str>,
        links: impl IntoIterator<Item = Formula>,
        ending: impl FnOnce(&Self) -> &'static str,
    ) {
        if self.format == Format::Latex {
            return self.latex_chain(name, links, ending);
        }
        if let Some(name) = name {
            self.buffer.extend([name, " = "]);
        }
        self.each(links, true, |printer, _, link| printer.math(&link));
        let ending = ending(self);
        self.buffer.extend([ending, "\n"]);
    }

    /// A CSV row: these cells, empty ones up to the last column, and the note.
    pub(in crate::program::notation) fn row(
        &mut self,
        table: CsvTable,
        cells: &[Formula],
        note: &str,
    ) {
        for column in 0..table.header().bytes().filter(|&byte| byte == b',').count() {
            if let Some(cell) = cells.get(column) {
                let start = self.buffer.len();
                self.math(cell);
                self.keep_as_text(start);
                self.quote_from(start);
            }
            self.raw(",");
        }
        let start = self.buffer.len();
        self.raw(note);
        self.quote_from(start);
        self.raw("\n");
    }

    /// A spreadsheet runs a cell such as `-7+9*I` as a formula. In brackets it stays text, and has
    /// the same value for our reader and for PARI/GP.
    fn keep_as_text(&mut self, start: usize) {
        let Some(rest) = self.buffer[start..].strip_prefix(['=', '+', '-', '@']) else { return };
        if !rest.bytes().all(|byte| byte.is_ascii_digit()) {
            self.buffer.insert(start, '(');
            self.raw(")");
        }
    }

    /// Quotes the cell that begins at `start`, if it needs it.
    fn quote_from(&mut self, start: usize) {
        if self.buffer[start..].bytes().any(|byte| matches!(byte, b',' | b'"' | b'\n')) {
            let cell = self.buffer.split_off(start);
            self.buffer.extend(["\"", &cell.replace('"', "\"\""), "\""]);
        }
    }

    /// Says, in any format but JSON, that what was written about n is not all.
    pub(in crate::program::notation) fn say_if_incomplete(&mut self, table: CsvTable, n: Formula) {
        match self.format {
            _ if self.is_complete() => {}
            Format::Json => {}
            Format::Csv => self.row(table, &[n], "incomplete"),
            _ => self.sentence(&formula!("{}: incomplete (stopped early)", n)),
        }
    }

    /// The whole answer for an input on which the work was stopped before anything was found.
    /// `n` is missing if the input itself had not been evaluated.
    pub fn stopped(&mut self, table: CsvTable, n: Option<Formula>) {
        self.mark_incomplete();
        match self.format {
            Format::Json => {
                let key = table.header().split(',').next().unwrap_or("n");
                self.open().optional(key, n).flag("complete", false).close_line();
            }
            Format::Csv => self.say_if_incomplete(table, n.unwrap_or_default()),
            _ => self.say_if_incomplete(table, n.unwrap_or_else(|| formula!("?"))),
        }
    }
}
