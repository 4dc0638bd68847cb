//! Reads what LaTeX, and a few other programs, write in place of a plain symbol.

use super::symbols::{AND, FINE_SPACE, MOD, is_space};

/// A symbol, and the column that it was typed in.
type Placed = (char, u32);

/// The first that matches is taken.
const COMMANDS: &[(&str, Option<char>)] = &[
    ("\\cdots", Some('…')),
    ("\\ldots", Some('…')),
    ("\\dots", Some('…')),
    ("\\surd", Some('√')),
    ("\\mod", Some(MOD)),
    ("\\pmod", Some(MOD)),
    ("\\bmod", Some(MOD)),
    ("\\pm", Some('±')),
    ("\\mp", Some('∓')),
    ("\\equiv", Some('≡')),
    ("\\{", Some('{')),
    ("\\}", Some('}')),
    ("\\[", None),
    ("\\]", None),
    ("\\bigl", None),
    ("\\bigr", None),
    ("\\big", None),
    ("\\left", None),
    ("\\right", None),
    ("\\displaystyle", None),
    ("\\allowbreak", None),
    ("\\cdot", Some('*')),
    ("\\times", Some('*')),
    ("\\div", Some('/')),
    ("\\%", Some('%')),
    ("\\#", Some('#')),
    ("\\leqslant", Some('≤')),
    ("\\leq", Some('≤')),
    ("\\le", Some('≤')),
    ("\\lt", Some('<')),
    ("\\geqslant", Some('≥')),
    ("\\geq", Some('≥')),
    ("\\ge", Some('≥')),
    ("\\gt", Some('>')),
    ("\\neq", Some('≠')),
    ("\\land", Some(AND)),
    ("\\wedge", Some(AND)),
    ("\\quad", Some(' ')),
    ("\\qquad", Some(' ')),
    ("\\enspace", Some(' ')),
    ("\\thinspace", Some(FINE_SPACE)),
    ("\\,", Some(FINE_SPACE)),
    ("\\;", Some(FINE_SPACE)),
    ("\\:", Some(FINE_SPACE)),
    ("\\>", Some(FINE_SPACE)),
    ("\\!", None),
    ("{,}", Some(',')),
    ("*^", Some('e')),
    ("**", Some('^')),
    ("&&", Some(AND)),
];

/// These only choose the type in which their argument is set.
const FONTS: [&str; 5] = ["\\operatorname{", "\\mathrm{", "\\textrm{", "\\text{", "\\mbox{"];
const FRACTIONS: [&str; 3] = ["\\frac", "\\dfrac", "\\tfrac"];

/// The length in bytes of the command that starts the text, and the symbol that it stands for.
pub fn command(text: &str, has_spacing: bool) -> Option<(usize, Option<char>)> {
    if !text.starts_with(['\\', '{', '*', '&']) {
        return None;
    }
    if text.starts_with("\\ ") {
        return has_spacing.then_some((2, Some(FINE_SPACE)));
    }
    // The whole name is needed here, because `\nextprime` starts in the same way.
    if text.strip_prefix("\\ne").is_some_and(|after| !after.starts_with(char::is_alphabetic)) {
        return Some((3, Some('≠')));
    }
    let &(name, symbol) = COMMANDS.iter().find(|(name, _)| text.starts_with(name))?;
    Some((name.len(), symbol))
}

/// Whether a backslash before a space is LaTeX's space in this text. If each one stands between two
/// numbers, it is PARI/GP's division.
pub fn has_spacing(text: &str) -> bool {
    text.match_indices("\\ ").any(|(place, _)| {
        let (before, after) = (text[..place].trim_end(), text[place + 1..].trim_start());
        let is_line_break =
            text[place + 1..].trim_start_matches([' ', '\t']).starts_with(['\r', '\n']);
        !is_line_break && !is_between_numbers(before, after)
    })
}

fn is_between_numbers(before: &str, after: &str) -> bool {
    let ends_number = |symbol: char| symbol.is_numeric() || ")]}!#LlnU".contains(symbol);
    let is_squared_letter =
        before.strip_suffix("^2").is_some_and(|base| base.ends_with(char::is_alphabetic));
    let is_modulus = ["(mod ", "(mod\\", "(\\"].iter().any(|start| after.starts_with(start));
    before.ends_with(ends_number)
        && after.starts_with(|next: char| next.is_numeric() || "(-−".contains(next))
        && !is_squared_letter
        && !is_modulus
}

fn ends_with(symbols: &[Placed], text: &str) -> bool {
    let mut last = symbols.iter().rev().map(|&(symbol, _)| symbol);
    text.chars().rev().all(|symbol| last.next() == Some(symbol))
}

/// Turns `\operatorname{gcd}` into `gcd`.
pub fn without_fonts(symbols: Vec<Placed>) -> Vec<Placed> {
    let mut kept = Vec::with_capacity(symbols.len());
    // For each open brace, this says whether a font command opened it.
    let mut open = Vec::new();
    for placed in symbols {
        kept.push(placed);
        if placed.0 == '{' {
            let font = FONTS.iter().find(|font| ends_with(&kept, font));
            kept.truncate(kept.len() - font.map_or(0, |font| font.len()));
            open.push(font.is_some());
        } else if placed.0 == '}' && open.pop() == Some(true) {
            kept.pop();
        }
    }
    kept
}

/// Turns `\frac1x` into `\frac{1}{x}`.
pub fn with_fractions_braced(symbols: Vec<Placed>) -> Vec<Placed> {
    let mut braced = Vec::with_capacity(symbols.len());
    // A fraction waits for this many arguments here, and for those on the stack outside each brace.
    let mut awaited = 0u8;
    let mut outside = Vec::new();
    for (symbol, column) in symbols {
        if awaited > 0 && is_space(symbol) {
            continue;
        }
        if awaited > 0 && symbol.is_ascii_alphanumeric() {
            braced.extend(['{', symbol, '}'].map(|symbol| (symbol, column)));
            awaited -= 1;
            continue;
        }
        braced.push((symbol, column));
        awaited = match symbol {
            '{' => {
                outside.push(awaited.saturating_sub(1));
                0
            }
            '}' => outside.pop().unwrap_or(0),
            'c' if FRACTIONS.iter().any(|name| ends_with(&braced, name)) => 2,
            _ => 0,
        };
    }
    braced
}
