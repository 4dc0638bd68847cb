//! The symbols that an input is folded into: one for all the ways to write a digit, a sign or a space.

/// A space that only a typesetter puts between digits, so that joining them needs no note.
pub const FINE_SPACE: char = '\u{2009}';

/// Stands for each of LaTeX's commands for the text `mod`. It is from Unicode's private area.
pub const MOD: char = '\u{E000}';

/// Stands for every way to write that two relations both hold.
pub const AND: char = '∧';

/// An unknown's symbol is its letter moved this far, into the private area too.
pub const UNKNOWNS: u32 = 0xE100;

/// The letter of a symbol that stands for an unknown.
pub fn unknown(symbol: char) -> Option<char> {
    char::from_u32(u32::from(symbol).checked_sub(UNKNOWNS)?).filter(char::is_ascii_alphabetic)
}

pub fn fold(c: char) -> Option<char> {
    let digit = |zero: u32| char::from_digit((u32::from(c) - zero) % 10, 10);
    match c {
        '\r' | '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        ' ' | '\t' => Some(c),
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
        '⋯' => Some('…'),
        '⩽' | '≦' => Some('≤'),
        '⩾' | '≧' => Some('≥'),
        '~' => Some(FINE_SPACE),
        'ⅈ' | '𝑖' => Some('i'),
        _ if unknown(c).is_some() => Some(char::REPLACEMENT_CHARACTER),
        _ if c.is_whitespace() && !c.is_control() => Some(FINE_SPACE),
        _ => Some(c),
    }
}

pub fn is_space(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\n' | FINE_SPACE)
}

/// The plain digit that a raised digit stands for.
pub fn superscript(c: char) -> Option<char> {
    char::from_digit("⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|digit| digit == c)? as u32, 10)
}
