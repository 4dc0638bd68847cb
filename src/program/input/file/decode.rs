//! Turns UTF-16 into UTF-8, block by block. Anything else passes through.

use std::borrow::Cow;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Encoding {
    #[default]
    Undecided,
    Utf8,
    LittleEndian,
    BigEndian,
}

#[derive(Default)]
pub struct Transcoder {
    encoding: Encoding,
    /// The bytes of a character that the last block cut.
    rest: Vec<u8>,
}

impl Transcoder {
    /// The encoding is decided after two bytes, the length of the shortest line. Waiting for more
    /// could block a program that has written one line and is waiting for its answer.
    pub fn decode<'a>(&mut self, block: &'a [u8]) -> Cow<'a, [u8]> {
        if self.encoding == Encoding::Utf8 {
            return block.into();
        }
        self.rest.extend_from_slice(block);
        if self.encoding == Encoding::Undecided {
            self.encoding = match self.rest[..] {
                [] | [_] => return Cow::default(),
                [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => Encoding::LittleEndian,
                [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => Encoding::BigEndian,
                _ => Encoding::Utf8,
            };
        }
        let join = match self.encoding {
            Encoding::LittleEndian => u16::from_le_bytes,
            Encoding::BigEndian => u16::from_be_bytes,
            _ => return std::mem::take(&mut self.rest).into(),
        };
        let mut units = Vec::from_iter(self.rest.as_chunks().0.iter().map(|&pair| join(pair)));
        units.pop_if(|last| (0xD800..0xDC00).contains(last));
        self.rest.drain(..2 * units.len());
        String::from_utf16_lossy(&units).into_bytes().into()
    }

    /// What is left at the end of the file.
    pub fn finish(&mut self) -> Vec<u8> {
        let rest = std::mem::take(&mut self.rest);
        if self.encoding == Encoding::Undecided || rest.is_empty() {
            rest
        } else {
            char::REPLACEMENT_CHARACTER.to_string().into_bytes()
        }
    }
}
