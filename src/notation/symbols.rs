//! Formulas and sentences are written once, in Unicode. This turns them into ASCII or LaTeX.

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// A symbol, its ASCII and its LaTeX.
const SYMBOLS: [(char, &str, &str); 24] = [
    ('·', "*", " \\cdot "),
    ('−', "-", "-"),
    ('≡', "=", "\\equiv "),
    ('≢', "!=", "\\not\\equiv "),
    ('≤', "<=", "\\le "),
    ('≥', ">=", "\\ge "),
    ('≠', "!=", "\\ne "),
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

/// Appends `text` in `style`. A character that is no known symbol stays as it is.
pub fn transcribe(text: &str, style: Style, out: &mut String) {
    if style == Style::Unicode || (style == Style::Plain && text.is_ascii()) {
        return out.push_str(text);
    }
    // A long list of representations is little else than these two.
    if let (Style::Plain, Some(rest @ ("" | " + "))) = (style, text.strip_prefix('²')) {
        return out.extend(["^2", rest]);
    }
    let fence = if style == Style::LatexText { "$" } else { "" };
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        if c.is_ascii() {
            match c {
                '|' | '<' | '>' if style == Style::LatexText => out.extend(['$', c, '$']),
                _ => out.push(c),
            }
        } else if let Some((digits, mark)) = [(&SUPERSCRIPTS, '^'), (&SUBSCRIPTS, '_')]
            .into_iter()
            .find(|(digits, _)| digits.contains(&c))
        {
            let braces =
                style != Style::Plain && chars.peek().is_some_and(|next| digits.contains(next));
            out.push_str(fence);
            out.extend((style != Style::Plain || mark == '^').then_some(mark));
            out.extend(braces.then_some('{'));
            for digit in std::iter::once(c)
                .chain(std::iter::from_fn(|| chars.next_if(|c| digits.contains(c))))
            {
                out.extend(
                    digits
                        .iter()
                        .position(|&known| known == digit)
                        .map(|value| char::from(b'0' + value as u8)),
                );
            }
            out.extend(braces.then_some('}'));
            out.push_str(fence);
        } else {
            match SYMBOLS.iter().find(|(symbol, ..)| *symbol == c) {
                Some((_, plain, _)) if style == Style::Plain => out.push_str(plain),
                Some((_, _, latex)) if !latex.is_empty() => out.extend([fence, latex, fence]),
                Some(_) => {}
                None => out.push(c),
            }
        }
    }
}
