//! Whether a text is one input or several. Numbers that are plainly separate are never joined, and
//! one number is never split.

use super::reading::Note;
use super::syntax::convention::Convention;
use super::syntax::equation::Expecting;
use super::syntax::label;
use super::syntax::statement::{is_digits, is_well_formed, parse, unknowns_of};
use crate::library::limits::LINE_BYTES;
use std::borrow::Cow;

const LAKH: &str =
    "lakh grouping, or a list? --join reads it as one number, and --split as several";
const JOINED: &str = "digit groups were joined into one number; --split reads them as several";

pub const ONE_BY_ONE: &str =
    "a list is answered one by one; join the equations with 'and' to solve them together";

/// What `[50, 65, 85]` is to a command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Brackets {
    Quotients,
    List,
}

/// How to read a text that may be either, such as `101 103 107`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grouping {
    Split,
    Join,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Parts<'a> {
    /// One input, well formed or not.
    One,
    /// Digit groups that can only be one number, such as `1 000 033`.
    Grouped { separator: char },
    /// Regular digit groups, each of which could be a number.
    Either { items: Vec<&'a str>, separator: char },
    /// `12,34,567`.
    Lakh(Vec<&'a str>),
    /// With the separator, if it is one that also groups digits.
    Several { items: Vec<&'a str>, separator: Option<char> },
}

/// The inputs in an argument or a line.
#[derive(Debug, PartialEq, Eq)]
pub enum Separated<'a> {
    One { text: Cow<'a, str>, note: Option<&'static str> },
    Several(Vec<&'a str>),
    Refused(&'static str),
}

/// Without a `grouping`, text that may be either stays one number.
pub fn separate(text: &str, brackets: Brackets, grouping: Option<Grouping>) -> Separated<'_> {
    let joined = |items: &[&str], note| Separated::One { text: items.concat().into(), note };
    match (parts(text, brackets), grouping) {
        (Parts::Either { items, .. } | Parts::Lakh(items), Some(Grouping::Split)) => {
            Separated::Several(items)
        }
        (Parts::Either { items, .. } | Parts::Lakh(items), Some(Grouping::Join)) => {
            joined(&items, None)
        }
        (Parts::Either { items, .. }, None) => joined(&items, Some(JOINED)),
        (Parts::Lakh(_), None) => Separated::Refused(LAKH),
        (Parts::One | Parts::Several { .. }, Some(Grouping::Join)) if is_digit_groups(text) => {
            joined(&Vec::from_iter(text.split([' ', ',', '\n', '\r'])), None)
        }
        (Parts::Several { items, .. }, _) => Separated::Several(items),
        (Parts::One | Parts::Grouped { .. }, _) => Separated::One { text: text.into(), note: None },
    }
}

/// Whether these inputs are relations of which two have the same unknown, as those of a system have.
pub fn share_an_unknown(items: &[&str]) -> bool {
    let mut seen = Vec::new();
    items.iter().any(|item| {
        let letters = unknowns_of(item);
        let is_shared = letters.iter().any(|letter| seen.contains(letter));
        seen.extend(letters);
        is_shared
    })
}

/// Digits with one space, comma or line break between groups, regular or not.
fn is_digit_groups(text: &str) -> bool {
    text.trim().lines().flat_map(|line| line.trim().split([' ', ','])).all(is_digits)
}

pub fn parts(text: &str, brackets: Brackets) -> Parts<'_> {
    let may_be_list = text.contains(|c: char| c.is_whitespace() || is_comma(c) || ";[".contains(c));
    if !may_be_list || text.len() > LINE_BYTES {
        return Parts::One;
    }
    let (body, bracket) = unwrap(text);
    if bracket == Some('[') {
        if brackets == Brackets::Quotients || body.contains('|') {
            return Parts::One;
        }
        return several(body, true).unwrap_or(Parts::One);
    }
    // Single spaces part only plain numbers, so a file of equations need not be parsed for this.
    let separates = |c: char| is_comma(c) || matches!(c, ';' | '\t' | '\n' | '\r');
    if body.contains('=') && !body.contains(separates) && !body.contains("  ") {
        return Parts::One;
    }
    match parse(text, Convention::Programs, Expecting::Anything) {
        Ok(parsed) if parsed.notes.contains(&Note::JoinedGroups) && bracket != Some('"') => {
            groups(body)
        }
        Ok(_) => Parts::One,
        Err(_) if has_decimal_comma(body, bracket == Some('"')) => Parts::One,
        Err(_) => several(body, false).unwrap_or(Parts::One),
    }
}

/// The text without its label and its outer brackets or quotes, and the one that opened it.
fn unwrap(text: &str) -> (&str, Option<char>) {
    let text = text.trim().trim_end_matches(';');
    let after_label = text[label::at_start(text).map_or(0, |label| label.bytes)..].trim_start();
    // In `x = 7 mod 9, x = 13 mod 23` the first `x =` belongs to the first item.
    let has_relation = after_label.contains(['=', '≡']) || after_label.contains("\\equiv");
    let is_first_item = has_relation && !after_label.starts_with(['[', '{', '(', '"']);
    let text = if is_first_item { text } else { after_label };
    for (open, close) in [('[', ']'), ('{', '}'), ('(', ')'), ('"', '"')] {
        let Some(body) = text.strip_prefix(open).and_then(|rest| rest.strip_suffix(close)) else {
            continue;
        };
        // In (1), (2) the first bracket is closed early.
        let mut depth = 0;
        let is_one_pair = body.chars().all(|c| {
            depth += i64::from(c == open && open != close) - i64::from(c == close);
            depth >= 0
        });
        if is_one_pair {
            return (body.trim(), Some(open));
        }
    }
    (text, None)
}

/// Whether this is one number as a spreadsheet with a decimal comma writes it: in E notation, or
/// in the quotes that keep a cell whole.
fn has_decimal_comma(text: &str, is_quoted: bool) -> bool {
    let Some((whole, rest)) = text.trim_start_matches('-').split_once(',') else { return false };
    let (decimals, is_scientific) = match rest.split_once(['E', 'e']) {
        Some((decimals, exponent)) => (decimals, whole.len() == 1 && exponent.starts_with('+')),
        None => (rest, false),
    };
    is_digits(whole) && is_digits(decimals) && (is_quoted || is_scientific)
}

/// Judges a text whose digit groups the parser would join into one number.
fn groups(body: &str) -> Parts<'_> {
    let separator = if body.contains(',') { ',' } else { ' ' };
    let items = Vec::from_iter(body.split(separator));
    if !items.iter().all(|item| is_digits(item)) {
        Parts::One
    } else if items.iter().any(|item| has_leading_zero(item)) {
        Parts::Grouped { separator }
    } else {
        Parts::Either { items, separator }
    }
}

/// Splits a text that is not one input. In a `bracketed` list, commas never group digits.
fn several(body: &str, bracketed: bool) -> Option<Parts<'_>> {
    if !bracketed && is_lakh(body) {
        return Some(Parts::Lakh(body.split(',').collect()));
    }
    // With a decimal comma 0,125 is one number, so it must not be split into 0 and 125.
    if !bracketed && body.strip_prefix("0,").is_some_and(|rest| rest.len() > 2 && is_digits(rest)) {
        return None;
    }
    let list = |items: Vec<_>, separator| {
        let is_input = |item: &&str| !has_leading_zero(item) && is_well_formed(item);
        (items.len() >= if bracketed { 1 } else { 2 } && items.iter().all(is_input))
            .then_some(Parts::Several { items, separator })
    };
    // A space is also a product, so it separates only plain numbers, pairs and ranges.
    let plain_list = |items: Vec<_>, separator| {
        let is_plain = |item: &&str| {
            item.chars().all(|c| matches!(c, '0'..='9' | '０'..='９') || "+-−/.,_\"".contains(c))
        };
        if items.iter().all(is_plain) { list(items, separator) } else { None }
    };
    let by_commas = || split(body, |c, _| is_comma(c) || matches!(c, ';' | '\t' | '\n' | '\r'));
    let by_lines = || split(body, |c, next| is_wide(c, next) || matches!(c, '\n' | '\r'));
    let by_anything = || split(body, |c, _| is_comma(c) || c == ';' || c.is_whitespace());
    let by_spaces = || split(body, |c, _| c.is_whitespace());
    let by_gaps = || split(body, |c, next| c == ' ' && next == Some(' '));

    // The widest separator is the one between inputs; a narrower one may then group digits.
    let found = if bracketed {
        None
    } else if split(body, is_wide).len() > 1 {
        list(by_lines(), None)
    } else if body.contains(',') {
        plain_list(by_spaces(), None).or_else(|| plain_list(by_anything(), Some(',')))
    } else {
        plain_list(by_spaces(), Some(' '))
    };
    found
        .or_else(|| list(by_commas(), None))
        .or_else(|| plain_list(by_anything(), None))
        .or_else(|| list(by_lines(), None))
        .or_else(|| list(by_gaps(), None))
        .or_else(|| mostly_inputs(split(body, is_wide)))
}

/// One mistake in a list does not cost its other inputs.
fn mostly_inputs(items: Vec<&str>) -> Option<Parts<'_>> {
    let good = items.iter().filter(|item| is_well_formed(item)).count();
    let is_list = good >= 2 && 2 * good > items.len();
    (is_list && !items.iter().any(|item| has_leading_zero(item)))
        .then_some(Parts::Several { items, separator: None })
}

/// A separator that never groups digits.
fn is_wide(c: char, next: Option<char>) -> bool {
    matches!(c, '\t' | ';' | '，' | '、') || (c == ',' && next.is_some_and(char::is_whitespace))
}

fn is_comma(c: char) -> bool {
    matches!(c, ',' | '，' | '、')
}

/// Splits outside quotes and brackets, and drops what is empty.
fn split(text: &str, separates: impl Fn(char, Option<char>) -> bool) -> Vec<&str> {
    let mut items = Vec::new();
    let mut start = 0;
    let mut depth = 0i64;
    let mut quoted = false;
    let mut escaped = false;
    for (at, c) in text.char_indices() {
        let end = at + c.len_utf8();
        quoted ^= c == '"';
        depth += i64::from("([{".contains(c)) - i64::from(")]}".contains(c));
        if !quoted && !escaped && depth == 0 && separates(c, text[end..].chars().next()) {
            items.push(text[start..at].trim());
            start = end;
        }
        escaped = c == '\\' || (escaped && c == '\r');
    }
    items.push(text[start..].trim());
    items.retain(|item| !matches!(*item, "" | "\"\""));
    items
}

fn has_leading_zero(item: &str) -> bool {
    matches!(item.as_bytes(), [b'0', b'0'..=b'9', ..])
}

/// Groups of two, and a last one of three.
fn is_lakh(text: &str) -> bool {
    let groups = Vec::from_iter(text.split(','));
    let [first, middle @ .., last] = &groups[..] else { return false };
    groups.iter().all(|group| is_digits(group))
        && first.len() <= 2
        && !middle.is_empty()
        && middle.iter().all(|group| group.len() == 2)
        && last.len() == 3
}
