//! A teacher's lesson file. It may come from anyone, and from any editor.

use super::lesson::Lesson;
use crate::program::explain::script::Fault;
use std::io::{self, Read};

const MOST_BYTES: usize = 100_000;
const LONGEST_LINE: usize = 2000;
/// What the bytes from 0x80 to 0x9F mean to Windows. Every other byte is its own code point.
const WINDOWS_1252: &str = "€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";

impl Lesson {
    /// Reads just enough to tell whether a file is too large.
    pub fn bytes_of(file: impl Read) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        file.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
    }

    pub fn of_file(bytes: &[u8]) -> Result<Self, Fault> {
        let text = decoded(bytes).replace("\r\n", "\n").replace('\r', "\n");
        if bytes.len() > MOST_BYTES {
            let line = text.lines().count();
            return Err(format!("line {line}: a lesson file has at most {MOST_BYTES} bytes"));
        }
        let mut kept = String::new();
        for (number, line) in (1..).zip(text.trim_start_matches('\u{FEFF}').lines()) {
            if line.chars().count() > LONGEST_LINE {
                return Err(format!("line {number}: a line has at most {LONGEST_LINE} characters"));
            }
            let rest = line.trim_start_matches('\t');
            kept.extend([if rest.len() < line.len() { "    " } else { "" }, &as_text(rest), "\n"]);
        }
        // The program reads one such file, and its passages borrow from it to the end.
        Ok(Self::read("Lesson", kept.leak()))
    }
}

/// One line, without whatever a terminal would obey, or that would turn the text round.
pub fn as_text(line: &str) -> String {
    let shown = |character: char| match character {
        _ if character.is_whitespace() => ' ',
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    line.chars().map(shown).collect()
}

/// UTF-16 shows by its byte-order mark, or by the empty half of the first letter.
fn decoded(bytes: &[u8]) -> String {
    let utf_16 = |join: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&Vec::from_iter(bytes.as_chunks().0.iter().copied().map(join)))
    };
    let windows = |&byte: &u8| {
        let place = usize::from(byte.wrapping_sub(0x80));
        WINDOWS_1252.chars().nth(place).unwrap_or(byte.into())
    };
    match (bytes, str::from_utf8(bytes)) {
        ([0xFF, 0xFE, ..] | [_, 0, ..], _) => utf_16(u16::from_le_bytes),
        ([0xFE, 0xFF, ..] | [0, ..], _) => utf_16(u16::from_be_bytes),
        (_, Ok(text)) => text.into(),
        ([0xEF, 0xBB, 0xBF, ..], _) => String::from_utf8_lossy(bytes).into(),
        _ => bytes.iter().map(windows).collect(),
    }
}
