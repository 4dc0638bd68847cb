//! One written number: a radix prefix, digit groups, a decimal point, an exponent.

use super::clean::{Cursor, FINE_SPACE, is_space};
use super::program::Literal;
use super::{Note, ReadError, bad};

/// The narrowest line that a long number is taken to have been wrapped to.
const WRAP_WIDTH: usize = 20;

/// Reads the number at the cursor. Where commas separate values, they join no groups.
pub fn literal(
    cursor: &mut Cursor,
    commas_separate: bool,
    notes: &mut Vec<Note>,
) -> Result<Literal, ReadError> {
    let radix = match (cursor.raw(0), cursor.raw(1).map(|c| c.to_ascii_lowercase())) {
        (Some('0'), Some('x')) => 16,
        (Some('0'), Some('o')) => 8,
        (Some('0'), Some('b')) => 2,
        _ => return decimal(cursor, commas_separate, notes),
    };
    cursor.at += 2;
    let digits = digit_run(cursor, radix);
    if digits.is_empty() || cursor.raw(0).is_some_and(|c| c.is_ascii_alphanumeric()) {
        return cursor.expected(&format!("a digit in base {radix}"));
    }
    Ok(Literal::new(&digits, radix, 0))
}

fn digit_run(cursor: &mut Cursor, radix: u32) -> String {
    let mut digits = cursor.take(|c| (c.is_digit(radix) || c == '_').then_some(c));
    digits.retain(|c| c != '_');
    digits
}

fn is_digit(symbol: Option<char>) -> bool {
    symbol.is_some_and(|c| c.is_ascii_digit())
}

fn decimal(
    cursor: &mut Cursor,
    commas_separate: bool,
    notes: &mut Vec<Note>,
) -> Result<Literal, ReadError> {
    let column = cursor.column();
    let mut digits = digit_run(cursor, 10);
    let (mut lengths, mut separators) = (vec![digits.len()], Vec::new());
    while let Some(separator) = separator(cursor, commas_separate) {
        let group = digit_run(cursor, 10);
        separators.push(separator);
        lengths.push(group.len());
        digits += &group;
    }
    if commas_separate
        && (cursor.raw(0), cursor.raw(1)) == (Some(','), Some('0'))
        && is_digit(cursor.raw(2))
    {
        return bad(column, "commas separate values here, so they cannot group digits; use _");
    }
    // One point is a decimal point; two or more separate thousands.
    let has_point =
        separators.last() == Some(&'.') && separators.iter().filter(|&&c| c == '.').count() == 1;
    let decimals = if has_point { separators.pop().and(lengths.pop()).unwrap_or(0) } else { 0 };
    if !has_point && cursor.raw(0) == Some('.') && cursor.raw(1).is_none_or(|c| c != '.') {
        cursor.at += 1;
    }
    match check_groups(&digits, &lengths, &separators) {
        Ok(note) => notes.extend(note),
        Err(message) => return bad(column, message),
    }
    let spreadsheet = (cursor.raw(0), cursor.raw(1)) == (Some('E'), Some('+')) && decimals >= 2;
    let exponent = exponent(cursor)?;
    if exponent.is_none() && decimals == 3 && (1..=3).contains(&lengths[lengths.len() - 1]) {
        return bad(
            column,
            "not an integer, or ambiguous grouping: one '.' before three digits may be a decimal point or a separator",
        );
    }
    let significant = digits.trim_end_matches('0');
    let zeros = exponent.unwrap_or(0) + (digits.len() - significant.len()) as i64 - decimals as i64;
    if zeros < 0 && !significant.is_empty() {
        return bad(column, "not an integer");
    }
    notes.extend((spreadsheet && exponent > Some(decimals as i64)).then_some(Note::MaybeRounded));
    Ok(Literal::new(significant, 10, zeros.max(0) as u64))
}

/// Steps over a separator if a digit follows it. A run of spaces counts as its plainest member.
fn separator(cursor: &mut Cursor, commas_separate: bool) -> Option<char> {
    let (length, kind) = match cursor.raw(0)? {
        ',' if commas_separate => return None,
        mark @ (',' | '\'' | '.') => (1, mark),
        _ => {
            let spaces = || (0..).map_while(|ahead| cursor.raw(ahead).filter(|&c| is_space(c)));
            (spaces().count(), spaces().min()?)
        }
    };
    is_digit(cursor.raw(length)).then(|| {
        cursor.at += length;
        kind
    })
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
            Err("irregular groups of digits; a list needs one number a line")
        };
    }
    if separators.iter().any(|&c| c != kind) {
        Err("irregular groups of digits: the separators are mixed")
    } else if !equal(3) || digits.starts_with('0') {
        Err(
            "irregular groups of digits: a separator must come before every three; a list needs one number a line",
        )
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

fn exponent(cursor: &mut Cursor) -> Result<Option<i64>, ReadError> {
    if !matches!(cursor.raw(0), Some('e' | 'E')) {
        return Ok(None);
    }
    let sign = cursor.raw(1).filter(|c| matches!(c, '+' | '-'));
    cursor.at += 1 + usize::from(sign.is_some());
    let digits = digit_run(cursor, 10);
    if digits.is_empty() {
        return cursor.expected("the digits of an exponent");
    }
    // Any exponent too long for 32 bits is far beyond the limits.
    let size = i64::from(digits.parse::<u32>().unwrap_or(u32::MAX));
    Ok(Some(if sign == Some('-') { -size } else { size }))
}
