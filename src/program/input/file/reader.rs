//! From blocks of bytes to rows: decodes, splits lines, and joins those of a quoted cell.

use super::cells::ends_inside_quotes;
use super::decode::Transcoder;
use super::entry::{FileEntry, is_comment};
use super::layout::FileOptions;
use super::lines::{Content, LineSplitter};
use super::rows::Rows;
use crate::library::limits::LINE_BYTES;
use crate::program::input::reading::LINE_LIMIT;
use std::mem::take;

/// A quote that is open for longer was a stray one.
const CELL_LINES: usize = 20;

pub struct FileReader {
    decoder: Transcoder,
    splitter: LineSplitter,
    joiner: RowJoiner,
}

impl FileReader {
    pub fn new(options: FileOptions) -> Self {
        let joiner = RowJoiner { open_cell: Vec::new(), rows: Rows::new(options) };
        Self { decoder: Transcoder::default(), splitter: LineSplitter::default(), joiner }
    }

    /// Takes the next bytes. `found` gets the number of each line, and what it gives.
    pub fn push(&mut self, block: &[u8], found: &mut impl FnMut(u64, FileEntry)) {
        let block = self.decoder.decode(block);
        self.splitter.split(&block, &mut |number, line| self.joiner.take(number, line, found));
    }

    /// Whether lines are being held until more arrive.
    pub fn is_looking_ahead(&self) -> bool {
        self.joiner.rows.is_looking_ahead() || !self.joiner.open_cell.is_empty()
    }

    /// Whether the rest of the file is of no use.
    pub fn has_given_up(&self) -> bool {
        self.joiner.rows.has_given_up()
    }

    /// Judges by the lines so far, since no more are coming soon.
    pub fn settle(&mut self, found: &mut impl FnMut(u64, FileEntry)) {
        self.joiner.give_up(found);
        self.joiner.rows.settle(found);
    }

    pub fn finish(mut self, found: &mut impl FnMut(u64, FileEntry)) {
        let mut take_line = |number, line| self.joiner.take(number, line, found);
        self.splitter.split(&self.decoder.finish(), &mut take_line);
        self.splitter.finish(&mut take_line);
        self.settle(found);
        self.joiner.rows.finish(found);
    }
}

struct RowJoiner {
    /// The lines of a row whose quoted cell has not been closed yet.
    open_cell: Vec<(u64, String)>,
    rows: Rows,
}

impl RowJoiner {
    #[inline]
    fn take(&mut self, number: u64, line: Content, found: &mut impl FnMut(u64, FileEntry)) {
        match line {
            Content::Word(n) if self.open_cell.is_empty() => self.rows.take_word(number, n, found),
            Content::Word(n) => self.take_text(number, n.to_string(), found),
            Content::Text(text) => self.take_text(number, text, found),
            Content::TooLong => {
                self.give_up(found);
                self.rows.remark(number, FileEntry::Refused(LINE_LIMIT.into()), found);
            }
        }
    }

    fn take_text(&mut self, number: u64, text: String, found: &mut impl FnMut(u64, FileEntry)) {
        let opens_cell = || text.contains('"') && !is_comment(&text) && ends_inside_quotes(&text);
        if self.open_cell.is_empty() && !(self.rows.may_be_table() && opens_cell()) {
            return self.rows.take_row(number, text, found);
        }
        self.open_cell.push((number, text));
        let row = Vec::from_iter(self.open_cell.iter().map(|(_, text)| text.as_str())).join("\n");
        if !ends_inside_quotes(&row) {
            let number = take(&mut self.open_cell)[0].0;
            self.rows.take_row(number, row, found);
        } else if self.open_cell.len() > CELL_LINES || row.len() > LINE_BYTES {
            self.give_up(found);
        }
    }

    fn give_up(&mut self, found: &mut impl FnMut(u64, FileEntry)) {
        for (number, text) in take(&mut self.open_cell) {
            self.rows.take_row(number, text, found);
        }
    }
}
