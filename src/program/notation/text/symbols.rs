//! Formulas and sentences are written once, in Unicode. This turns them into ASCII or LaTeX.

/// The characters that can be raised or lowered, and the same on the line. The digits come first.
struct Scripts {
    set: &'static str,
    plain: &'static str,
}

const RAISED: Scripts = Scripts {
    set: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵉⁱᵏˡᵐⁿˢᵗ", plain: "0123456789+-eiklmnst"
};
const LOWERED: Scripts = Scripts {
    set: "₀₁₂₃₄₅₆₇₈₉₊₋ₑᵢⱼₖₗₘₙₛₜ", plain: "0123456789+-eijklmnst"
};

impl Scripts {
    fn write(&self, plain: &str) -> String {
        plain
            .chars()
            .filter_map(|character| self.set.chars().nth(self.plain.find(character)?))
            .collect()
    }

    fn read(&self, character: char) -> Option<char> {
        self.plain.chars().nth(self.set.chars().position(|known| known == character)?)
    }
}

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
    RAISED.write(&value.to_string())
}

pub fn subscript(value: usize) -> String {
    LOWERED.write(&value.to_string())
}

pub fn is_raised(character: char) -> bool {
    !character.is_ascii() && RAISED.set.contains(character)
}

pub fn is_script(character: char) -> bool {
    !character.is_ascii() && (is_raised(character) || LOWERED.set.contains(character))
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
        } else if is_script(character) {
            length = write_script(rest, is_raised(character), style, out);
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

/// Writes the raised or lowered characters that `text` starts with, and returns their length in bytes.
fn write_script(text: &str, is_raised: bool, style: Style, out: &mut String) -> usize {
    let scripts = if is_raised { RAISED } else { LOWERED };
    let length = text.find(|character| !scripts.set.contains(character)).unwrap_or(text.len());
    let mut script = String::new();
    for character in text[..length].chars().filter_map(|character| scripts.read(character)) {
        let is_product = character.is_alphabetic() && script.ends_with(char::is_alphanumeric);
        script.extend((is_product && style == Style::Plain).then_some('*'));
        script.push(character);
    }
    let is_number = script.bytes().all(|byte| byte.is_ascii_digit());
    let [opening, closing] = match (style, is_raised) {
        (Style::Plain, true) if is_number || script.len() == 1 => ["^", ""],
        (Style::Plain, true) => ["^(", ")"],
        (Style::Plain, false) if is_number => ["", ""],
        (Style::Plain, false) => ["[", "]"],
        (_, true) if script.len() == 1 => ["^", ""],
        (_, true) => ["^{", "}"],
        (_, false) if script.len() == 1 => ["_", ""],
        (_, false) => ["_{", "}"],
    };
    out.extend([math_fence(style), opening, &script, closing, math_fence(style)]);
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
