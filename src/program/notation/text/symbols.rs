//! Formulas and sentences are written once, in Unicode. This turns them into ASCII or LaTeX.

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// A symbol, its ASCII and its LaTeX.
pub const SYMBOLS: [(char, &str, &str); 26] = [
    ('·', "*", " \\cdot "),
    ('−', "-", "-"),
    ('≡', "=", "\\equiv "),
    ('≢', "!=", "\\not\\equiv "),
    ('≤', "<=", "\\le "),
    ('≥', ">=", "\\ge "),
    ('≠', "!=", "\\ne "),
    ('≈', "~", "\\approx "),
    ('±', "+/-", "\\pm "),
    ('×', "x", "\\times "),
    ('√', "sqrt ", "\\surd "),
    ('…', "...", "\\ldots "),
    ('→', "->", "\\to "),
    ('←', "<-", "\\gets "),
    ('↑', "^", "\\uparrow "),
    ('↓', "v", "\\downarrow "),
    ('′', "'", "'"),
    ('•', "|", "\\bullet "),
    ('✓', "ok", ""),
    ('✗', "WRONG", ""),
    ('▸', ">", ""),
    ('◆', "*", "\\bullet "),
    ('◇', "o", "\\diamond "),
    ('●', "@", ""),
    ('◉', "X", ""),
    ('○', "o", ""),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    Unicode,
    /// For math mode.
    Latex,
    /// For a LaTeX sentence, where each symbol enters math mode by itself.
    LatexText,
}

pub fn superscript(value: u64) -> String {
    value.to_string().bytes().map(|digit| SUPERSCRIPTS[usize::from(digit - b'0')]).collect()
}

pub fn subscript(value: usize) -> String {
    value.to_string().bytes().map(|digit| SUBSCRIPTS[usize::from(digit - b'0')]).collect()
}

pub fn is_script(character: char) -> bool {
    SUPERSCRIPTS.contains(&character) || SUBSCRIPTS.contains(&character)
}

/// Appends `text` in `style`. A character that is no known symbol stays as it is.
pub fn transcribe(text: &str, style: Style, out: &mut String) {
    if style == Style::Unicode || (style == Style::Plain && text.is_ascii()) {
        return out.push_str(text);
    }
    // Long lists of representations, factors and identities are little else than these.
    match (style, text) {
        (Style::Plain, "²") => return out.push_str("^2"),
        (Style::Plain, "² + ") => return out.push_str("^2 + "),
        (Style::Plain, "·") => return out.push('*'),
        (Style::Plain, "−") => return out.push('-'),
        (Style::Plain, " − ") => return out.push_str(" - "),
        _ => {}
    }
    let mut rest = text;
    while let Some(character) = rest.chars().next() {
        let mut length = character.len_utf8();
        if character.is_ascii() {
            write_ascii(character, style, out);
        } else if SUPERSCRIPTS.contains(&character) {
            length = write_script(rest, &SUPERSCRIPTS, "^", style, out);
        } else if SUBSCRIPTS.contains(&character) {
            let mark = if style == Style::Plain { "" } else { "_" };
            length = write_script(rest, &SUBSCRIPTS, mark, style, out);
        } else {
            write_symbol(character, style, out);
        }
        rest = &rest[length..];
    }
}

/// What TeX would obey is escaped, with only the fonts that every installation has.
fn write_ascii(character: char, style: Style, out: &mut String) {
    match (style, character) {
        (Style::Plain | Style::Unicode, _) => out.push(character),
        (_, '#' | '%' | '&') | (Style::Latex, '$') | (Style::LatexText, '_') => {
            out.extend(['\\', character]);
        }
        (Style::Latex, _) => out.push(character),
        (_, '|' | '<' | '>') => out.extend(['$', character, '$']),
        (_, '$' | '{' | '}') => out.extend(['$', '\\', character, '$']),
        (_, '^' | '~') => out.extend(['\\', character, '{', '}']),
        (_, '\\') => out.push_str("$\\backslash$"),
        (_, '"') => out.push_str("\\texttt{\"}"),
        // These would join what is before them into a dash or an inverted mark.
        (_, '-' | '`') if out.ends_with(['-', '!', '?']) => out.extend(['{', '}', character]),
        _ if character.is_ascii_control() => out.push(' '),
        _ => out.push(character),
    }
}

/// Writes the raised or lowered digits that `text` starts with, and returns their length in bytes.
fn write_script(
    text: &str,
    digits: &[char; 10],
    mark: &str,
    style: Style,
    out: &mut String,
) -> usize {
    let length = text.find(|character| !digits.contains(&character)).unwrap_or(text.len());
    let script = &text[..length];
    let is_grouped = style != Style::Plain && script.chars().count() > 1;
    out.extend([math_fence(style), mark]);
    if is_grouped {
        out.push('{');
    }
    for digit in script.chars() {
        let value = digits.iter().take_while(|&&known| known != digit).count();
        out.push(char::from(b'0' + value as u8));
    }
    if is_grouped {
        out.push('}');
    }
    out.push_str(math_fence(style));
    length
}

fn write_symbol(character: char, style: Style, out: &mut String) {
    match SYMBOLS.iter().find(|(symbol, ..)| *symbol == character) {
        Some((_, plain, _)) if style == Style::Plain => out.push_str(plain),
        Some((_, _, "")) => {}
        Some((_, _, latex)) => out.extend([math_fence(style), latex, math_fence(style)]),
        None => out.push(character),
    }
}

fn math_fence(style: Style) -> &'static str {
    if style == Style::LatexText { "$" } else { "" }
}
