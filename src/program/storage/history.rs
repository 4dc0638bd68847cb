//! Earlier inputs, one to a line, oldest first. `\n`, `\r` and `\\` stand for a line feed, a
//! carriage return and a backslash.

use super::state_file::Records;
use crate::library::limits::LINE_BYTES;

pub const MOST_ENTRIES: usize = 1000;
/// Room for two of the longest inputs, and for the short ones around them.
pub const MOST_BYTES: usize = 2 * LINE_BYTES + (1 << 20);

#[derive(Default)]
pub struct InputHistory {
    pub entries: Vec<String>,
}

impl InputHistory {
    /// Makes `input` the newest entry. An old entry is dropped if the newer ones leave it no room.
    pub fn add(&mut self, input: &str) {
        self.entries.retain(|entry| entry != input);
        self.entries.push(input.to_owned());
        let mut room = MOST_BYTES;
        let mut kept = Vec::new();
        for entry in self.entries.drain(..).rev() {
            if entry.len() <= room && kept.len() < MOST_ENTRIES {
                room -= entry.len();
                kept.push(entry);
            }
        }
        kept.reverse();
        self.entries = kept;
    }
}

impl Records for InputHistory {
    const KIND: &str = "history";

    fn from_lines<'a>(lines: impl Iterator<Item = &'a str>) -> Option<Self> {
        Some(Self { entries: lines.map(unescape).collect::<Option<_>>()? })
    }

    fn to_lines(&self) -> Vec<String> {
        self.entries.iter().map(|entry| escape(entry)).collect()
    }
}

fn escape(entry: &str) -> String {
    entry.replace('\\', r"\\").replace('\n', r"\n").replace('\r', r"\r")
}

fn unescape(mut line: &str) -> Option<String> {
    let mut entry = String::with_capacity(line.len());
    while let Some((before, after)) = line.split_once('\\') {
        entry.push_str(before);
        entry.push(match after.chars().next()? {
            '\\' => '\\',
            'n' => '\n',
            'r' => '\r',
            _ => return None,
        });
        line = &after[1..];
    }
    entry.push_str(line);
    Some(entry)
}
