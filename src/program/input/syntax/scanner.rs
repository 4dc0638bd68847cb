//! Turns the typed text into symbols, each with its column, and steps through them.

use super::symbols::{AND, MOD, UNKNOWNS, fold, is_space, unknown};
use super::{label, latex};
use crate::program::input::reading::{ReadError, bad, is_printable, printable};
use std::ops::Range;

/// Quotes, and the marks that keep left-to-right text as it is. A right-to-left override would
/// show the digits in another order, so it is not among them.
fn is_wrapping(c: char) -> bool {
    is_space(c) || "\"'`$“”„‘«»\u{200E}\u{202A}\u{202C}\u{202D}\u{2066}\u{2069}".contains(c)
}

/// A place in the cleaned text.
pub struct TextScanner<'a> {
    typed: &'a str,
    symbols: Vec<(char, u32)>,
    pub at: usize,
    end_column: u32,
    /// The digit count that the label states.
    pub stated_digits: Option<u32>,
    /// The place of the first label that is a name with `=` after it.
    pub first_name: Option<usize>,
}

impl<'a> TextScanner<'a> {
    pub fn new(typed: &'a str) -> Self {
        // The brackets of a formula in a LaTeX sentence.
        let sentence = typed.trim_end_matches(['.', ',']);
        let inline = sentence.strip_prefix("\\(").and_then(|rest| rest.strip_suffix("\\)"));
        let (text, mut column) = inline.map_or((typed, 1), |text| (text, 3));
        let mut symbols = Vec::with_capacity(text.len());
        let has_spacing = latex::has_spacing(text);
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            if first.is_ascii_digit() {
                symbols.push((first, column));
                (rest, column) = (&rest[1..], column + 1);
                continue;
            }
            let (length, symbol) = continuation(rest)
                .map(|length| (length, None))
                .or_else(|| latex::command(rest, has_spacing))
                .or_else(|| word_and(rest, &symbols))
                .unwrap_or_else(|| (first.len_utf8(), fold(first)));
            symbols.extend(symbol.map(|symbol| (symbol, column)));
            column += rest[..length].chars().count() as u32;
            rest = &rest[length..];
        }
        if text.contains('\\') {
            symbols = latex::with_fractions_braced(latex::without_fonts(symbols));
        }
        while let Some(last) = closing_mark(&symbols) {
            column = last;
            symbols.pop();
        }
        let mut scanner = Self {
            typed,
            symbols,
            at: 0,
            end_column: column,
            stated_digits: None,
            first_name: None,
        };
        scanner.skip_labels();
        scanner
    }

    /// Steps over opening quotes, a prompt and a name.
    fn skip_labels(&mut self) {
        self.skip(is_wrapping);
        for _ in 0..2 {
            let head: String = self.rest().take(label::LONGEST).collect();
            let Some(label) = label::at_start(&head) else { return };
            let name = head[..label.bytes].strip_suffix('=').unwrap_or_default();
            if name.starts_with(char::is_alphabetic) && !name.contains([':', '[']) {
                self.first_name.get_or_insert(self.at);
            }
            self.at += head[..label.bytes].chars().count();
            self.stated_digits = label.digits;
            self.skip(is_wrapping);
        }
    }

    /// The symbols from here on, spaces included.
    pub fn rest(&self) -> impl Iterator<Item = char> + '_ {
        self.symbols[self.at..].iter().map(|&(c, _)| c)
    }

    /// These symbols as a message repeats them.
    pub fn text(&self, places: Range<usize>) -> String {
        let symbols = self.symbols[places]
            .iter()
            .map(|&(c, _)| if is_space(c) { ' ' } else { unknown(c).unwrap_or(c) });
        let text = String::from_iter(symbols).replace(MOD, " mod ");
        printable(&Vec::from_iter(text.split_whitespace()).join(" "), usize::MAX)
    }

    /// Whether any of these symbols is no space.
    pub fn has_marks(&self, places: Range<usize>) -> bool {
        self.symbols[places].iter().any(|&(c, _)| !is_space(c))
    }

    /// All the symbols, those of a label too.
    pub fn symbols(&self) -> Vec<char> {
        self.symbols.iter().map(|&(c, _)| c).collect()
    }

    /// Turns the letter at this place into an unknown.
    pub fn mark_unknown(&mut self, place: usize) {
        let symbol = &mut self.symbols[place].0;
        *symbol = char::from_u32(UNKNOWNS + u32::from(*symbol)).unwrap_or(*symbol);
    }

    /// Turns every spelling of `±` into that symbol, and gives their columns.
    pub fn mark_both_signs(&mut self) -> Vec<u32> {
        let mut columns = Vec::new();
        for place in self.at..self.symbols.len() {
            let length = match self.symbols[place..] {
                [('±' | '∓', _), ..] => 1,
                [('+', _), ('-', _), ..] | [('-', _), ('+', _), ..] => 2,
                [('+', _), ('/', _), ('-', _), ..] => 3,
                _ => continue,
            };
            self.respell(place, length, '±');
            columns.push(self.symbols[place].1);
        }
        columns
    }

    /// Puts one symbol in the place of the `length` symbols that spell it.
    pub fn respell(&mut self, place: usize, length: usize, symbol: char) {
        self.symbols[place..place + length].iter_mut().for_each(|old| old.0 = ' ');
        self.symbols[place].0 = symbol;
    }

    /// Whether a tab, a line break or a wide gap comes just before this place, as between inputs.
    pub fn follows_gap(&self) -> bool {
        matches!(
            self.symbols[..self.at],
            [.., ('\t' | '\n', _)] | [.., (' ' | '\t' | '\n', _), (' ', _)]
        )
    }

    /// The symbol `ahead` places on, spaces included.
    pub fn raw(&self, ahead: usize) -> Option<char> {
        self.symbols.get(self.at + ahead).map(|&(c, _)| c)
    }

    pub fn previous(&self) -> Option<char> {
        Some(self.symbols[self.at.checked_sub(1)?].0)
    }

    /// The last symbol before this place that is no space.
    pub fn previous_mark(&self) -> Option<char> {
        self.symbols[..self.at].iter().rev().map(|&(c, _)| c).find(|&c| !is_space(c))
    }

    pub fn skip(&mut self, wanted: impl Fn(char) -> bool) {
        while self.raw(0).is_some_and(&wanted) {
            self.at += 1;
        }
    }

    /// Takes symbols for as long as `convert` accepts them.
    pub fn take(&mut self, convert: impl Fn(char) -> Option<char>) -> String {
        let taken: String = self.rest().map_while(convert).collect();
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

    /// Whether these symbols come next, after any spaces.
    pub fn sees(&mut self, text: &str) -> bool {
        self.skip(is_space);
        text.chars().enumerate().all(|(ahead, c)| self.raw(ahead) == Some(c))
    }

    pub fn eat_text(&mut self, text: &str) -> bool {
        let found = self.sees(text);
        self.at += if found { text.chars().count() } else { 0 };
        found
    }

    /// The column of the next symbol that is no space.
    pub fn next_column(&mut self) -> u32 {
        self.skip(is_space);
        self.column()
    }

    pub fn column(&self) -> u32 {
        self.column_of(self.at)
    }

    pub fn column_of(&self, place: usize) -> u32 {
        self.symbols.get(place).map_or(self.end_column, |&(_, column)| column)
    }

    pub fn expected<T>(&self, what: &str) -> Result<T, ReadError> {
        let typed = self.raw(0).and_then(|_| self.typed.chars().nth(self.column() as usize - 1));
        let found = match typed {
            None => "the end".to_owned(),
            Some(c) if fold(c).is_some_and(is_space) => "a space".to_owned(),
            Some(char::REPLACEMENT_CHARACTER) => "bytes that are not UTF-8".to_owned(),
            Some(c) if is_printable(c) => format!("'{c}'"),
            Some(c) => format!("U+{:04X}", u32::from(c)),
        };
        bad(self.column(), format!("expected {what}, found {found}"))
    }
}

/// The column of the last symbol, if that only closes a quotation or a sentence. Of `1..` and
/// `829...` no point does.
fn closing_mark(symbols: &[(char, u32)]) -> Option<u32> {
    match *symbols {
        [.., ('.', _), ('.', _)] => None,
        [.., (last, column)] if is_wrapping(last) || ";,.。".contains(last) => Some(column),
        _ => None,
    }
}

/// The length and the symbol of `and`, if the text starts with that word.
fn word_and(text: &str, before: &[(char, u32)]) -> Option<(usize, Option<char>)> {
    let is_word = text.get(..3)?.eq_ignore_ascii_case("and")
        && !text[3..].starts_with(char::is_alphanumeric)
        && !before.last()?.0.is_alphanumeric();
    is_word.then_some((3, Some(AND)))
}

/// The length of a backslash that ends a line, with the space around the break.
fn continuation(text: &str) -> Option<usize> {
    let after = text.strip_prefix('\\')?.trim_start_matches([' ', '\t']);
    after.starts_with(['\r', '\n']).then(|| text.len() - after.trim_start().len())
}
