//! Splits UTF-8 into lines: any line ending, and never more than the limit in memory.

use crate::library::limits::LINE_BYTES;

/// Every number of this many digits fits in a word.
const WORD_DIGITS: usize = 19;

/// A line, with those that a final `\` joins to it.
#[derive(Debug, PartialEq, Eq)]
pub enum Content {
    /// Most lines of a long file are a plain short number, and need no other reading.
    Word(u64),
    Text(String),
    TooLong,
}

#[derive(Default)]
pub struct LineSplitter {
    bytes: Vec<u8>,
    /// How many lines have ended, and how many of them the current one continues.
    ended: u64,
    continued: u64,
    after_return: bool,
    /// Whether the rest of a line over the limit is still to be passed over.
    overflowing: bool,
}

impl LineSplitter {
    /// Gives each line that ends in this block, with its number.
    pub fn split(&mut self, mut block: &[u8], found: &mut impl FnMut(u64, Content)) {
        while let Some(&first) = block.first() {
            if std::mem::take(&mut self.after_return) && first == b'\n' {
                block = &block[1..];
                continue;
            }
            if self.bytes.is_empty()
                && !self.overflowing
                && let Some((n, length)) = word_line(block)
            {
                self.ended += 1;
                self.after_return = block[length] == b'\r';
                found(self.ended, Content::Word(n));
                block = &block[length + 1..];
                continue;
            }
            let last_of_ending = |byte: &u8| matches!(byte, b'\n' | b'\r' | 0x85 | 0xA8 | 0xA9);
            let length = block.iter().position(last_of_ending).map_or(block.len(), |at| at + 1);
            self.bytes.extend_from_slice(&block[..length]);
            block = &block[length..];
            let ending = match self.bytes[..] {
                // This cannot be the break kept from a continued line, since a byte was just added.
                [.., b'\n' | b'\r'] => 1,
                [.., 0xC2, 0x85] => 2,
                [.., 0xE2, 0x80, 0xA8 | 0xA9] => 3,
                _ => 0,
            };
            self.after_return = self.bytes.last() == Some(&b'\r');
            if self.bytes.len() - ending > LINE_BYTES {
                self.overflow(found);
            }
            if ending > 0 {
                self.bytes.truncate(self.bytes.len() - ending);
                self.end_line(found);
            }
        }
    }

    /// Gives a last line that has no ending.
    pub fn finish(&mut self, found: &mut impl FnMut(u64, Content)) {
        if !self.bytes.is_empty() && !self.overflowing {
            found(self.ended + 1 - self.continued, Content::Text(self.take_text()));
        }
    }

    /// Keeps only the last bytes, which tell whether the line goes on.
    fn overflow(&mut self, found: &mut impl FnMut(u64, Content)) {
        self.bytes.drain(..self.bytes.len() - 256);
        if !std::mem::replace(&mut self.overflowing, true) {
            found(self.ended + 1 - self.continued, Content::TooLong);
        }
    }

    fn end_line(&mut self, found: &mut impl FnMut(u64, Content)) {
        self.ended += 1;
        let last = self.bytes.iter().rfind(|byte| !matches!(byte, b' ' | b'\t'));
        // A comment that happens to end in a backslash must not swallow the next line.
        let is_comment = || {
            let line = self.bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(&self.bytes);
            !self.overflowing && line.trim_ascii_start().starts_with(b"#")
        };
        if last == Some(&b'\\') && !is_comment() && !ends_in_text(&self.bytes) {
            self.bytes.push(b'\n');
            self.continued += 1;
            return;
        }
        let number = self.ended - std::mem::take(&mut self.continued);
        let text = self.take_text();
        if !std::mem::take(&mut self.overflowing) {
            found(number, Content::Text(text));
        }
    }

    fn take_text(&mut self) -> String {
        let bytes = std::mem::take(&mut self.bytes);
        let mut text = String::from_utf8(bytes)
            .unwrap_or_else(|bad| String::from_utf8_lossy(bad.as_bytes()).into_owned());
        text.drain(..text.len() - text.trim_start_matches('\u{FEFF}').len());
        text
    }
}

/// Whether the last line ends in a cell of text, such as the folder in `25,C:\data\`. Its final
/// backslash then belongs to that cell, and continues nothing.
fn ends_in_text(bytes: &[u8]) -> bool {
    let line = bytes.rsplit(|&byte| byte == b'\n').next().unwrap_or(bytes);
    let cell = line.rsplit(|byte| b",;\t|".contains(byte)).next().unwrap_or(line);
    let count = |marks: &[u8]| line.iter().filter(|byte| marks.contains(byte)).count();
    let is_in_brackets = count(b"([{") > count(b")]}");
    let has_letter = cell.iter().any(|byte| byte.is_ascii_alphabetic() || !byte.is_ascii());
    let has_drive = cell.windows(2).any(|pair| pair == b":\\");
    has_drive || (cell.len() < line.len() && has_letter && !is_in_brackets)
}

/// The number that the block's first line is, and its length.
fn word_line(block: &[u8]) -> Option<(u64, usize)> {
    let mut n = 0u64;
    for (length, &byte) in block.iter().enumerate() {
        match byte {
            b'0'..=b'9' if length < WORD_DIGITS => n = n * 10 + u64::from(byte - b'0'),
            b'\n' | b'\r' if length > 0 => return Some((n, length)),
            _ => return None,
        }
    }
    None
}
