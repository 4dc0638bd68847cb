//! Which letters are unknowns. The others spell a function, or belong to a number as in `15e2`.
//!
//! The scanner then gives each unknown a symbol of its own, so no other rule can mistake it.

use super::literal::SUFFIXES;
use super::names::{function, short_name};
use super::symbols::{AND, is_space, superscript};

#[derive(Clone, Copy)]
pub struct Unknown {
    pub place: usize,
    pub letter: char,
    /// What the letter would mean if the text were a number, where it could have such a meaning.
    pub otherwise: Option<Otherwise>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Otherwise {
    /// The x of `5 x 13`. It keeps this meaning on a side with no other unknown.
    Times,
    /// The L of `829L` or the i of `(2+i)`. It keeps this meaning beside two other unknowns.
    LikelyPartOfNumber,
    /// The n of `829n` or the i of `2i`. In an equation it is an unknown.
    PartOfNumber,
}

/// The unknowns from `start` on, if these symbols are an equation.
pub fn find(symbols: &[char], start: usize) -> Vec<Unknown> {
    let mut found = Vec::new();
    let mut side = Vec::new();
    let mut end_side = |side: &mut Vec<Unknown>| {
        if side.iter().all(|unknown| unknown.otherwise == Some(Otherwise::Times)) {
            side.clear();
        }
        found.append(side);
    };
    let mut place = start;
    while let Some(&symbol) = symbols.get(place) {
        place += match symbol {
            '0'..='9' => number_length(&symbols[place..]),
            '\\' => 1 + run(&symbols[place + 1..], char::is_ascii_alphabetic),
            _ if symbol.is_ascii_alphabetic() => letters(symbols, place, &mut side),
            '=' | '≡' | AND => {
                end_side(&mut side);
                1
            }
            _ => 1,
        };
    }
    end_side(&mut side);
    let is_likely = |unknown: &Unknown| unknown.otherwise == Some(Otherwise::LikelyPartOfNumber);
    let sure = letters_of(found.iter().filter(|unknown| !is_likely(unknown)));
    if sure.len() >= 2 {
        found.retain(|unknown| sure.contains(&unknown.letter));
    }
    found
}

/// The different letters, in the order in which they first appear.
pub fn letters_of<'a>(unknowns: impl IntoIterator<Item = &'a Unknown>) -> Vec<char> {
    let mut letters = Vec::new();
    for Unknown { letter, .. } in unknowns {
        if !letters.contains(letter) {
            letters.push(*letter);
        }
    }
    letters
}

fn run(symbols: &[char], wanted: impl Fn(&char) -> bool) -> usize {
    symbols.iter().take_while(|symbol| wanted(symbol)).count()
}

/// The length of the number that starts here, with the letters that are surely part of it: a radix,
/// an exponent or a suffix such as `ULL`.
fn number_length(symbols: &[char]) -> usize {
    let has_radix = match symbols {
        ['0', 'x' | 'X', digit, ..] => digit.is_ascii_hexdigit(),
        ['0', 'o' | 'O' | 'b' | 'B', digit, ..] => digit.is_ascii_digit(),
        _ => false,
    };
    if has_radix {
        return run(symbols, |c| c.is_ascii_alphanumeric() || *c == '_');
    }
    let digits = run(symbols, |c| c.is_ascii_digit() || *c == '_');
    let rest = &symbols[digits..];
    let tail = &rest[..run(&rest[..rest.len().min(5)], char::is_ascii_alphanumeric)];
    let is_tail = |suffix: &&str| tail.iter().map(char::to_ascii_lowercase).eq(suffix.chars());
    match rest {
        ['e' | 'E', '0'..='9', ..] | ['e' | 'E', '+' | '-', '0'..='9', ..] => digits + 1,
        _ if tail.len() > 1 && SUFFIXES.iter().any(is_tail) => digits + tail.len(),
        _ => digits,
    }
}

/// Adds the letters that start here unless they are a name, and says how many symbols that takes.
fn letters(symbols: &[char], place: usize, found: &mut Vec<Unknown>) -> usize {
    let rest = &symbols[place..];
    if rest.starts_with(&['m', 'o', 'd']) {
        return 3;
    }
    let length = run(rest, char::is_ascii_alphabetic);
    if is_name(rest, length) {
        return run(rest, |c| c.is_ascii_alphanumeric() || matches!(c, '_' | '.'));
    }
    for (place, &letter) in (place..).zip(&rest[..length]) {
        let otherwise = otherwise(&symbols[..place], letter, &symbols[place + 1..]);
        found.push(Unknown { place, letter, otherwise: otherwise.filter(|_| length == 1) });
    }
    length
}

/// Whether the first `length` symbols, which are letters, start a name, known or mistyped.
fn is_name(symbols: &[char], length: usize) -> bool {
    let (letters, after) = symbols.split_at(length);
    let is_given_a_number = match after {
        ['(' | '[' | '{', inside @ ..] => {
            let digits = run(inside, char::is_ascii_digit);
            digits > 0 && matches!(inside.get(digits), Some(')' | ']' | '}'))
        }
        _ => false,
    };
    match letters {
        [letter] => {
            let has_index = matches!(after, ['0'..='9' | '_' | '₀'..='₉', ..]) || is_given_a_number;
            has_index && short_name(&format!("{letter}0")).is_some()
        }
        [_, _] => {
            let is_module = matches!(after, ['.', next, ..] if next.is_ascii_alphabetic());
            let is_known =
                || after.first() == Some(&'(') && function(&String::from_iter(letters)).is_some();
            is_module || is_given_a_number || is_known()
        }
        // These are products, and deserve to be refused as such.
        _ => !["xyz", "abc"].iter().any(|set| letters.iter().all(|&letter| set.contains(letter))),
    }
}

fn otherwise(before: &[char], letter: char, after: &[char]) -> Option<Otherwise> {
    let follows_digit = before.last().is_some_and(|c| c.is_ascii_digit() || *c == '_');
    match letter {
        'x' => times(before, after),
        'i' | 'I' if after.first() == Some(&')') => Some(Otherwise::LikelyPartOfNumber),
        'L' | 'U' if follows_digit => Some(Otherwise::LikelyPartOfNumber),
        'i' | 'I' | 'j' => Some(Otherwise::PartOfNumber),
        'n' | 'l' | 'u' | 'd' if follows_digit => Some(Otherwise::PartOfNumber),
        _ => None,
    }
}

/// What an x between these symbols would mean if the text were a number.
fn times(before: &[char], after: &[char]) -> Option<Otherwise> {
    let previous = before.iter().rev().find(|&&c| !is_space(c))?;
    if !(previous.is_ascii_digit()
        || ")]}!#".contains(*previous)
        || superscript(*previous).is_some())
    {
        return None;
    }
    let spaces = run(after, |&c| is_space(c));
    let is_spaced = spaces > 0 && before.last().is_some_and(|&c| is_space(c));
    match after[spaces..] {
        ['0'..='9', ..] => Some(Otherwise::Times),
        ['(', ..] if is_spaced => Some(Otherwise::Times),
        ['(', ..] => Some(Otherwise::PartOfNumber),
        ['-', '0'..='9', ..] if is_spaced => Some(Otherwise::PartOfNumber),
        _ => None,
    }
}
