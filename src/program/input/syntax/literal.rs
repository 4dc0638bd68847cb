//! One written number: a radix prefix, digit groups, a decimal point, an exponent.

use super::scanner::TextScanner;
use super::symbols::{FINE_SPACE, is_space};
use crate::program::input::program::Literal;
use crate::program::input::reading::{Note, ReadError, bad};

/// The narrowest line that a long number is taken to have been wrapped to.
const WRAP_WIDTH: usize = 20;
/// From this width on, even lines that are all alike are a wrapped number and not a list.
const FULL_WIDTH: usize = 40;

/// A floating-point number is not reliable beyond this many digits after its first.
const FLOAT_DECIMALS: i64 = 15;

/// What Python 2, C, Java and Rust write after an integer. JavaScript's `n` is the parser's concern.
pub const SUFFIXES: [&str; 9] = ["l", "ll", "u", "ul", "ull", "u32", "u64", "u128", "i64"];

/// What the place of a number allows.
#[derive(Clone, Copy)]
pub struct Surroundings {
    /// Where commas separate values, they join no groups.
    pub commas_separate: bool,
    pub allows_decimals: bool,
}

/// Reads the number at the scanner. It is the literal divided by 10 to the power that comes with it.
pub fn literal(
    scanner: &mut TextScanner,
    surroundings: Surroundings,
    notes: &mut Vec<Note>,
) -> Result<(Literal, u64), ReadError> {
    let radix = match (scanner.raw(0), scanner.raw(1).map(|c| c.to_ascii_lowercase())) {
        (Some('0'), Some('x')) => 16,
        (Some('0'), Some('o')) => 8,
        (Some('0'), Some('b')) => 2,
        _ => {
            let number = decimal(scanner, surroundings, notes)?;
            skip_suffix(scanner);
            return Ok(number);
        }
    };
    scanner.at += 2;
    let digits = digit_run(scanner, radix);
    skip_suffix(scanner);
    if digits.is_empty() || scanner.raw(0).is_some_and(|c| c.is_ascii_alphanumeric() && c != 'n') {
        return scanner.expected(&format!("a digit in base {radix}"));
    }
    Ok((Literal::new(&digits, radix, 0), 0))
}

fn skip_suffix(scanner: &mut TextScanner) {
    let letters: String = scanner.rest().take(5).take_while(char::is_ascii_alphanumeric).collect();
    if SUFFIXES.iter().any(|suffix| letters.eq_ignore_ascii_case(suffix)) {
        scanner.at += letters.len();
    }
}

fn digit_run(scanner: &mut TextScanner, radix: u32) -> String {
    let mut digits = scanner.take(|c| (c.is_digit(radix) || c == '_').then_some(c));
    digits.retain(|c| c != '_');
    digits
}

fn is_digit(symbol: Option<char>) -> bool {
    symbol.is_some_and(|c| c.is_ascii_digit())
}

fn decimal(
    scanner: &mut TextScanner,
    Surroundings { commas_separate, allows_decimals }: Surroundings,
    notes: &mut Vec<Note>,
) -> Result<(Literal, u64), ReadError> {
    let column = scanner.column();
    let mut digits = digit_run(scanner, 10);
    let (mut lengths, mut separators) = (vec![digits.len()], Vec::new());
    while let Some(separator) = separator(scanner, commas_separate) {
        let group = digit_run(scanner, 10);
        separators.push(separator);
        lengths.push(group.len());
        digits += &group;
    }
    if commas_separate
        && (scanner.raw(0), scanner.raw(1)) == (Some(','), Some('0'))
        && is_digit(scanner.raw(2))
    {
        return bad(column, "commas separate values here, so they cannot group digits; use _");
    }
    // One point is a decimal point; two or more separate thousands.
    let has_point =
        separators.last() == Some(&'.') && separators.iter().filter(|&&c| c == '.').count() == 1;
    let decimals = if has_point { separators.pop().and(lengths.pop()).unwrap_or(0) } else { 0 };
    if !has_point && scanner.raw(0) == Some('.') && scanner.raw(1).is_none_or(|c| c != '.') {
        scanner.at += 1;
    }
    if (has_point || scanner.previous() == Some('.')) && sees_digits_in_brackets(scanner) {
        return bad(
            column,
            "a recurring decimal, or a product? Write a fraction, or '*' before the bracket",
        );
    }
    if is_column_of_numbers(&digits, &lengths, &separators) {
        return bad(column, "irregular groups: these lines are a list, not one wrapped number");
    }
    let has_exponent_sign =
        matches!((scanner.raw(0), scanner.raw(1)), (Some('E' | 'e'), Some('+')));
    let has_one_comma = separators == [','] && !has_point;
    if has_one_comma && has_exponent_sign && lengths[0] == 1 {
        return bad(column, "a decimal comma is not read; write a point in its place");
    }
    match check_groups(&digits, &lengths, &separators) {
        Ok(note) => notes.extend(note),
        Err(message) if has_one_comma => {
            return bad(column, format!("{message}, and a decimal comma is not read"));
        }
        Err(message) => return bad(column, message),
    }
    // People type 1.5e9. Programs write the exponent's sign, or many decimals.
    let is_exported = decimals >= if has_exponent_sign { 2 } else { 5 };
    let exponent = exponent(scanner)?;
    let may_be_thousands = decimals == 3 && (1..=3).contains(&lengths[lengths.len() - 1]);
    if exponent.is_none() && may_be_thousands && !(allows_decimals && digits.starts_with('0')) {
        return bad(
            column,
            "not an integer, or ambiguous grouping: one '.' before three digits may be a decimal point or a separator",
        );
    }
    let significant = digits.trim_end_matches('0');
    let zeros = exponent.unwrap_or(0) + (digits.len() - significant.len()) as i64 - decimals as i64;
    let places = if significant.is_empty() { 0 } else { (-zeros).max(0) as u64 };
    if places > 0 && !allows_decimals {
        return bad(column, "not an integer");
    }
    let lacks_digits = exponent > Some(FLOAT_DECIMALS.min(decimals as i64));
    notes.extend((is_exported && lacks_digits).then_some(Note::MaybeRounded));
    Ok((Literal::new(significant, 10, zeros.max(0) as u64), places))
}

fn sees_digits_in_brackets(scanner: &TextScanner) -> bool {
    let digits = scanner.rest().skip(1).take_while(char::is_ascii_digit).count();
    scanner.raw(0) == Some('(') && digits > 0 && scanner.raw(digits + 1) == Some(')')
}

/// Steps over a separator if a digit follows it. A run of spaces counts as its plainest member.
/// A tab or a wide gap is between columns, and groups no digits.
fn separator(scanner: &mut TextScanner, commas_separate: bool) -> Option<char> {
    let (length, kind) = match scanner.raw(0)? {
        ',' if commas_separate => return None,
        mark @ (',' | '\'' | '.') => (1, mark),
        _ => {
            let spaces = || (0..).map_while(|ahead| scanner.raw(ahead).filter(|&c| is_space(c)));
            let is_gap = spaces().any(|c| c == '\t') || spaces().filter(|&c| c == ' ').count() > 1;
            let kind = spaces().filter(|&c| c != '\t').min()?;
            if is_gap && kind != '\n' {
                return None;
            }
            (spaces().count(), kind)
        }
    };
    is_digit(scanner.raw(length)).then(|| {
        scanner.at += length;
        kind
    })
}

/// Whether the lines are too short to be a wrapped number, and each could be a number itself.
fn is_column_of_numbers(digits: &str, lengths: &[usize], separators: &[char]) -> bool {
    if !separators.contains(&'\n') {
        return false;
    }
    let mut widths = vec![lengths[0]];
    let mut start = lengths[0];
    for (&length, &separator) in lengths[1..].iter().zip(separators) {
        if digits[start..].starts_with('0') && length > 1 {
            return false;
        }
        start += length;
        match widths.last_mut() {
            Some(width) if separator != '\n' => *width += length,
            _ => widths.push(length),
        }
    }
    let width = widths.iter().copied().max().unwrap_or(0);
    let has_short_end = widths.len() == lengths.len() && widths[widths.len() - 1] < width;
    width < if has_short_end { WRAP_WIDTH } else { FULL_WIDTH }
}

fn check_groups(
    digits: &str,
    lengths: &[usize],
    separators: &[char],
) -> Result<Option<Note>, &'static str> {
    let (Some(&kind), [first, rest @ ..]) = (separators.first(), lengths) else { return Ok(None) };
    let equal =
        |size: usize| (1..=size).contains(first) && rest.iter().all(|&length| length == size);
    if separators.iter().all(|&c| is_space(c)) {
        let wrapped = separators.iter().all(|&c| c == '\n');
        return if rest[0] >= 3 && equal(rest[0]) && !wrapped {
            Ok(separators.iter().any(|&c| c != FINE_SPACE).then_some(Note::JoinedGroups))
        } else if wrapped && is_wrapped_evenly(lengths) {
            Ok(Some(Note::JoinedLines))
        } else if wrapped {
            Err(
                "irregular groups: these lines are not one wrapped number; give one number at a time",
            )
        } else {
            Err("irregular groups of digits")
        };
    }
    if separators.iter().any(|&c| c != kind) {
        Err("irregular groups of digits: the separators are mixed")
    } else if !equal(3) || digits.starts_with('0') {
        Err("irregular groups of digits: a separator must come before every three")
    } else {
        Ok((kind == ',').then_some(Note::JoinedGroups))
    }
}

/// Wrapping leaves every line full but the last, and perhaps the first, which may have had a label.
fn is_wrapped_evenly(lengths: &[usize]) -> bool {
    let width = lengths.iter().copied().max().unwrap_or(0);
    let full = |lines: &[usize]| lines.iter().all(|&length| length == width);
    let last = lengths.len() - 1;
    width >= 3
        && (full(&lengths[..last])
            || full(&lengths[1..])
            || (width >= WRAP_WIDTH && full(&lengths[1..last])))
}

fn exponent(scanner: &mut TextScanner) -> Result<Option<i64>, ReadError> {
    if !matches!(scanner.raw(0), Some('e' | 'E')) {
        return Ok(None);
    }
    let sign = scanner.raw(1).filter(|c| matches!(c, '+' | '-'));
    scanner.at += 1 + usize::from(sign.is_some());
    let digits = digit_run(scanner, 10);
    if digits.is_empty() {
        return scanner.expected("the digits of an exponent");
    }
    // Any exponent too long for 32 bits is far beyond the limits.
    let size = i64::from(digits.parse::<u32>().unwrap_or(u32::MAX));
    Ok(Some(if sign == Some('-') { -size } else { size }))
}
