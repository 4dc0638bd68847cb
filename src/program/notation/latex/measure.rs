//! Widths in points, in the `article` class at 10 pt. They are those of Computer Modern for what
//! numbers are made of, and err on the wide side for the rest.

use crate::program::notation::symbols::is_script;

/// The text is 345 pt wide.
pub const PAGE: f32 = 344.0;
/// A broken line leaves room for punctuation, and for the 11 and 12 pt pages, which hold less.
pub const LINE: f32 = 312.0;
pub const QUAD: f32 = 10.0;

/// The width of Unicode `text` as mathematics.
pub fn math_width(text: &str) -> f32 {
    text.chars().map(math_character).sum()
}

/// The width of Unicode `text` as a sentence.
pub fn prose_width(text: &str) -> f32 {
    text.chars().map(prose_character).sum()
}

/// An operator's width includes the space around it.
fn math_character(character: char) -> f32 {
    match character {
        '0'..='9' | '/' => 5.0,
        ' ' | '\n' => 0.0,
        '[' | ']' | '.' | '|' => 2.8,
        '(' | ')' | 'i' => 3.9,
        ',' | ';' => 4.5,
        '·' => 7.25,
        '+' | '−' | '-' | '±' | '×' => 12.25,
        '=' | '≡' | '<' | '>' | '≤' | '≥' => 13.35,
        'm' => 8.8,
        'w' => 7.5,
        'a'..='z' => 6.0,
        'A'..='Z' => 11.0,
        _ if is_script(character) => 4.5,
        _ => 15.6,
    }
}

fn prose_character(character: char) -> f32 {
    match character {
        'i' | 'l' | '\'' | '[' | ']' | '·' => 2.8,
        ' ' => 3.35,
        'f' | 'j' | 'r' | 's' | 't' | '(' | ')' | '-' | ',' | '.' | ':' => 4.0,
        '0'..='9' | 'a' | 'c' | 'e' | 'g' | 'o' | 'z' | '/' => 5.0,
        'm' | 'w' => 8.4,
        'a'..='z' => 5.6,
        '−' | '+' | '=' | '≡' => 7.8,
        _ if is_script(character) => 4.5,
        _ => 13.4,
    }
}
