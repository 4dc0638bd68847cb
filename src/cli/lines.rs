//! Splits a stream into lines: UTF-8 or UTF-16, any line ending, and never more than the limit in memory.

use crate::limits::LINE_BYTES;
use std::io::{self, BufRead, BufReader, Read};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Encoding {
    Utf8,
    LittleEndian,
    BigEndian,
}

/// A line with those that a final `\` joins to it.
#[derive(Debug, PartialEq, Eq)]
pub struct Line {
    pub number: u64,
    /// Missing if the line is over the limit.
    pub text: Option<String>,
}

pub struct Lines<R> {
    reader: BufReader<io::Chain<io::Cursor<Vec<u8>>, R>>,
    encoding: Encoding,
    ended: u64,
    after_return: bool,
    /// The last unit of the current line that was no space.
    last: u16,
    /// Whether the rest of a line over the limit is still to be passed over.
    overflowing: bool,
}

impl<R: Read> Lines<R> {
    /// Waits for only two bytes, which the shortest line has: its writer may be waiting for the answer.
    pub fn new(mut source: R) -> io::Result<Self> {
        let mut start = Vec::new();
        source.by_ref().take(2).read_to_end(&mut start)?;
        let encoding = match start[..] {
            [0xFF, 0xFE] | [1..=0x7F, 0] => Encoding::LittleEndian,
            [0xFE, 0xFF] | [0, 1..=0x7F] => Encoding::BigEndian,
            _ => Encoding::Utf8,
        };
        let reader = BufReader::with_capacity(64 << 10, io::Cursor::new(start).chain(source));
        Ok(Self { reader, encoding, ended: 0, after_return: false, last: 0, overflowing: false })
    }

    /// Whether [`next`](Self::next) surely has a line without waiting for more input.
    pub fn has_line_waiting(&self) -> bool {
        let mut bytes = self.reader.buffer().iter().skip(usize::from(self.after_return)).take(256);
        let stop = bytes.find(|byte| matches!(byte, b'\n' | b'\r' | b'\\'));
        self.encoding == Encoding::Utf8
            && !self.overflowing
            && stop.is_some_and(|&byte| byte != b'\\')
    }

    fn byte(&mut self) -> io::Result<Option<u8>> {
        let byte = loop {
            match self.reader.fill_buf() {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                buffer => break buffer?.first().copied(),
            }
        };
        self.reader.consume(usize::from(byte.is_some()));
        Ok(byte)
    }

    fn unit(&mut self) -> io::Result<Option<u16>> {
        let Some(first) = self.byte()? else { return Ok(None) };
        if self.encoding == Encoding::Utf8 {
            return Ok(Some(first.into()));
        }
        let join = if self.encoding == Encoding::LittleEndian {
            u16::from_le_bytes
        } else {
            u16::from_be_bytes
        };
        Ok(Some(
            self.byte()?.map_or(char::REPLACEMENT_CHARACTER as u16, |second| join([first, second])),
        ))
    }

    /// How many of the last units are a line ending.
    fn ending(&self, units: &[u16]) -> usize {
        match (self.encoding, units) {
            (_, [.., 0x0A | 0x0D])
            | (Encoding::LittleEndian | Encoding::BigEndian, [.., 0x85 | 0x2028 | 0x2029]) => 1,
            (Encoding::Utf8, [.., 0xC2, 0x85]) => 2,
            (Encoding::Utf8, [.., 0xE2, 0x80, 0xA8 | 0xA9]) => 3,
            _ => 0,
        }
    }

    fn decode(&self, units: &[u16]) -> String {
        let text = match self.encoding {
            Encoding::Utf8 => String::from_utf8(units.iter().map(|&unit| unit as u8).collect())
                .unwrap_or_else(|bad| String::from_utf8_lossy(bad.as_bytes()).into_owned()),
            _ => String::from_utf16_lossy(units),
        };
        text.strip_prefix('\u{FEFF}').map(str::to_owned).unwrap_or(text)
    }

    pub fn next(&mut self) -> io::Result<Option<Line>> {
        let (mut units, mut number, mut continued) =
            (Vec::with_capacity(32), self.ended + 1, false);
        while let Some(unit) = self.unit()? {
            if std::mem::replace(&mut self.after_return, unit == 0x0D) && unit == 0x0A {
                continue;
            }
            units.push(unit);
            let ending = self.ending(&units);
            if ending > 0 {
                self.ended += 1;
                units.truncate(units.len() - ending);
                // A comment that happens to end in a backslash must not swallow the next line.
                let backslash = std::mem::take(&mut self.last) == u16::from(b'\\');
                if backslash
                    && (continued
                        || self.overflowing
                        || !self.decode(&units).trim_start().starts_with('#'))
                {
                    continued = true;
                    units.push(0x0A);
                } else if std::mem::take(&mut self.overflowing) {
                    (number, continued) = (self.ended + 1, false);
                    units.clear();
                } else {
                    return Ok(Some(Line { number, text: Some(self.decode(&units)) }));
                }
            } else if !matches!(unit, 0x20 | 0x09) {
                self.last = unit;
            }
            if units.len() > LINE_BYTES {
                units.clear();
                if !std::mem::replace(&mut self.overflowing, true) {
                    return Ok(Some(Line { number, text: None }));
                }
            }
        }
        Ok((!units.is_empty() && !self.overflowing)
            .then(|| Line { number, text: Some(self.decode(&units)) }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(bytes: &[u8]) -> Vec<(u64, Option<String>)> {
        let mut lines = Lines::new(bytes).unwrap();
        std::iter::from_fn(|| lines.next().unwrap()).map(|line| (line.number, line.text)).collect()
    }

    fn some(expected: &[(u64, &str)]) -> Vec<(u64, Option<String>)> {
        expected.iter().map(|&(number, text)| (number, Some(text.into()))).collect()
    }

    #[test]
    fn every_encoding_and_line_ending_gives_the_same_lines() {
        for (mark, ending) in ["", "\u{FEFF}"].into_iter().flat_map(|mark| {
            ["\n", "\r\n", "\r", "\u{85}", "\u{2028}"].map(|ending| (mark, ending))
        }) {
            let text = format!("{mark}5{ending}{ending}2³{ending}13");
            let wide =
                |split: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(split).collect::<Vec<_>>();
            for bytes in [text.clone().into_bytes(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)]
            {
                assert_eq!(lines(&bytes), some(&[(1, "5"), (2, ""), (3, "2³"), (4, "13")]));
            }
        }
    }

    #[test]
    fn a_backslash_continues_any_line_but_a_comment() {
        assert_eq!(
            lines(b"8\\ \r\n29\n# c:\\\n5\n"),
            some(&[(1, "8\\ \n29"), (3, "# c:\\"), (4, "5")])
        );
    }

    #[test]
    fn no_part_of_a_line_over_the_limit_is_read_as_another() {
        let text = format!("{}\\\n77\n5\n", "1".repeat(2 * LINE_BYTES + 9));
        assert_eq!(lines(text.as_bytes()), [(1, None), (3, Some("5".into()))]);
    }
}
