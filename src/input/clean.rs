//! Folds the many ways to write a digit, a sign or a space into one, and keeps the columns.

use super::{ReadError, bad};

/// A space that only a typesetter puts between digits, so that joining them needs no note.
pub const FINE_SPACE: char = '\u{2009}';

const COMMANDS: [(&str, Option<char>); 14] = [
    ("\\cdot", Some('*')),
    ("\\times", Some('*')),
    ("\\div", Some('/')),
    ("\\bmod", Some('%')),
    ("\\%", Some('%')),
    ("\\#", Some('#')),
    ("\\left", None),
    ("\\right", None),
    ("\\,", Some(FINE_SPACE)),
    ("\\;", Some(FINE_SPACE)),
    ("\\:", Some(FINE_SPACE)),
    ("\\!", None),
    ("{,}", Some(',')),
    ("**", Some('^')),
];

fn fold(c: char) -> Option<char> {
    let digit = |zero: u32| char::from_digit((u32::from(c) - zero) % 10, 10);
    match c {
        '\r' | '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        ' ' | '\t' => Some(' '),
        '\u{AD}' | '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}' => None,
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(u32::from(c) - 0xFEE0),
        '\u{660}'..='\u{669}' => digit(0x660),
        '\u{6F0}'..='\u{6F9}' => digit(0x6F0),
        '\u{966}'..='\u{96F}' => digit(0x966),
        '\u{1D7CE}'..='\u{1D7FF}' => digit(0x1D7CE),
        '−' | '‐' | '‑' | '‒' | '–' => Some('-'),
        '×' | '·' | '⋅' | '∙' | '∗' | '✕' => Some('*'),
        '÷' | '∕' | '⁄' => Some('/'),
        '’' | 'ʼ' => Some('\''),
        '┊' => Some('|'),
        _ if c.is_whitespace() && !c.is_control() => Some(FINE_SPACE),
        _ => Some(c),
    }
}

pub fn is_space(c: char) -> bool {
    matches!(c, ' ' | '\n' | FINE_SPACE)
}

/// Quotes, and the marks that keep left-to-right text as it is. A right-to-left override would
/// show the digits in another order, so it is not among them.
fn is_wrapping(c: char) -> bool {
    is_space(c) || "\"'`$“”„‘«»\u{200E}\u{202A}\u{202C}\u{202D}\u{2066}\u{2069}".contains(c)
}

/// A place in the cleaned text.
pub struct Cursor {
    symbols: Vec<(char, u32)>,
    pub at: usize,
    end_column: u32,
}

impl Cursor {
    pub fn new(text: &str) -> Self {
        let (mut symbols, mut rest, mut column) = (Vec::with_capacity(text.len()), text, 1);
        while let Some(first) = rest.chars().next() {
            if first.is_ascii_digit() {
                symbols.push((first, column));
                (rest, column) = (&rest[1..], column + 1);
                continue;
            }
            let (length, symbol) = match COMMANDS
                .iter()
                .find(|(name, _)| matches!(first, '\\' | '{' | '*') && rest.starts_with(name))
            {
                Some(&(name, symbol)) => (name.len(), symbol),
                None => continuation(rest)
                    .map_or((first.len_utf8(), fold(first)), |length| (length, None)),
            };
            symbols.extend(symbol.map(|symbol| (symbol, column)));
            column += rest[..length].chars().count() as u32;
            rest = &rest[length..];
        }
        while let Some(&(_, last)) = symbols.last().filter(|(c, _)| is_wrapping(*c)) {
            column = last;
            symbols.pop();
        }
        let mut cursor = Self { symbols, at: 0, end_column: column };
        cursor.skip_label();
        cursor
    }

    /// Steps over opening quotes and a leading `n =`.
    fn skip_label(&mut self) {
        self.skip(is_wrapping);
        let start = self.at;
        if (self.eat('n') || self.eat('N')) && (self.eat('=') || (self.eat(':') && self.eat('='))) {
            self.skip(is_wrapping);
        } else {
            self.at = start;
        }
    }

    /// The symbol `ahead` places on, spaces included.
    pub fn raw(&self, ahead: usize) -> Option<char> {
        self.symbols.get(self.at + ahead).map(|&(c, _)| c)
    }

    pub fn previous(&self) -> Option<char> {
        Some(self.symbols[self.at.checked_sub(1)?].0)
    }

    pub fn skip(&mut self, wanted: impl Fn(char) -> bool) {
        while self.raw(0).is_some_and(&wanted) {
            self.at += 1;
        }
    }

    /// Takes symbols for as long as `convert` accepts them.
    pub fn take(&mut self, convert: impl Fn(char) -> Option<char>) -> String {
        let taken: String =
            self.symbols[self.at..].iter().map_while(|&(c, _)| convert(c)).collect();
        self.at += taken.len();
        taken
    }

    /// The next symbol that is no space.
    pub fn peek(&mut self) -> Option<char> {
        self.skip(is_space);
        self.raw(0)
    }

    pub fn eat(&mut self, symbol: char) -> bool {
        let found = self.peek() == Some(symbol);
        self.at += usize::from(found);
        found
    }

    pub fn column(&self) -> u32 {
        self.symbols.get(self.at).map_or(self.end_column, |&(_, column)| column)
    }

    pub fn expected<T>(&self, what: &str) -> Result<T, ReadError> {
        let found = match self.raw(0) {
            None => "the end".to_owned(),
            Some(c) if is_space(c) => "a space".to_owned(),
            Some(c) if c.is_ascii_graphic() => format!("'{c}'"),
            Some(char::REPLACEMENT_CHARACTER) => "bytes that are not UTF-8".to_owned(),
            Some(c) => format!("U+{:04X}", u32::from(c)),
        };
        bad(self.column(), format!("expected {what}, found {found}"))
    }
}

/// The length of a backslash that ends a line, with the space around the break.
fn continuation(text: &str) -> Option<usize> {
    let after = text.strip_prefix('\\')?.trim_start_matches([' ', '\t']);
    after.starts_with(['\r', '\n']).then(|| text.len() - after.trim_start().len())
}
