//! Mathematics in Unicode, from any source, set in math mode.

use super::characters::{symbol, write_as_text};
use crate::program::notation::symbols::{is_raised, is_script};
use crate::program::notation::{Style, transcribe};

/// The document defines this command as a place where a line may end short.
pub const BREAK: &str = "\\brk%\n";
/// A longer number may be broken after each group of digits.
const LONGEST_WHOLE: usize = 30;
pub const GROUP: usize = 10;
/// The notation has these two words. Every other letter is a variable.
const OPERATOR_NAMES: [&str; 2] = ["mod", "gcd"];

fn split_while(text: &str, test: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|character| !test(character)).unwrap_or(text.len()))
}

pub fn write_math(text: &str, out: &mut String) {
    let mut rest = text;
    let mut last_script = None;
    while let Some(first) = rest.chars().next() {
        let script = script_kind(rest);
        let follows_subscript = last_script.is_some_and(|last| is_script(last) && !is_raised(last));
        let is_doubled = last_script.is_some() && !(follows_subscript && is_raised(first));
        if script.is_some() && (is_doubled || rest.len() == text.len()) {
            // TeX refuses two exponents on one base.
            out.push_str("{}");
        }
        if first != ' ' {
            last_script = script;
        }
        rest = write_next(first, rest, out);
    }
}

fn script_kind(text: &str) -> Option<char> {
    text.chars().next().filter(|&first| is_script(first) || "^′'".contains(first))
}

/// Writes the number, word or symbol that `text` starts with, and returns what follows.
fn write_next<'a>(first: char, text: &'a str, out: &mut String) -> &'a str {
    let after = &text[first.len_utf8()..];
    if let Some((modulus, rest)) = text.strip_prefix("(mod ").and_then(|rest| rest.split_once(')'))
    {
        out.push_str("\\penalty800\\ \\ (\\mathrm{mod}\\ ");
        write_math(modulus, out);
        out.push(')');
        return rest;
    }
    match first {
        '0'..='9' => {
            let (digits, rest) = split_while(text, |next| next.is_ascii_digit());
            write_groups(digits, out);
            return rest;
        }
        'a'..='z' | 'A'..='Z' => {
            let (letters, rest) = split_while(text, |next| next.is_ascii_alphabetic());
            write_letters(letters, rest, out);
            return rest;
        }
        '√' | '^' => {
            let (operand, rest) = split_while(after, |next| next.is_ascii_alphanumeric());
            match (first, (1..=LONGEST_WHOLE).contains(&operand.len())) {
                ('√', true) => out.extend(["\\sqrt{", operand, "}"]),
                ('^', true) => out.extend(["^{", operand, "}"]),
                ('√', false) => out.push_str("\\surd "),
                _ => out.push_str("\\mbox{\\^{}}"),
            }
            return if operand.len() > LONGEST_WHOLE { after } else { rest };
        }
        _ if is_script(first) => {
            let alike = |next| is_script(next) && is_raised(next) == is_raised(first);
            let length: usize =
                text.chars().take_while(|&next| alike(next)).take(GROUP).map(char::len_utf8).sum();
            transcribe(&text[..length], Style::Latex, out);
            return &text[length..];
        }
        ',' => out.push_str(",\\allowbreak "),
        '…' => out.extend(["\\ldots", BREAK]),
        '*' => out.push_str("\\cdot "),
        '[' => out.push_str("\\lbrack "),
        _ if " +-=<>()]/!|.:;?'".contains(first) => out.push(first),
        _ => match symbol(first) {
            Some(latex) => out.push_str(&latex),
            None => {
                out.push_str("\\mbox{");
                write_as_text(first, out);
                out.push_str("}\\allowbreak ");
            }
        },
    }
    after
}

fn write_groups(run: &str, out: &mut String) {
    for (index, character) in run.chars().enumerate() {
        if run.len() > LONGEST_WHOLE && index > 0 && index % GROUP == 0 {
            out.push_str(BREAK);
        }
        out.push(character);
    }
}

fn write_letters(letters: &str, rest: &str, out: &mut String) {
    if !OPERATOR_NAMES.contains(&letters) {
        return write_groups(letters, out);
    }
    let before = if out.ends_with(' ') { "\\ " } else { "" };
    let after = if rest.starts_with(' ') { "\\ \\allowbreak " } else { "" };
    out.extend([before, "\\mathrm{", letters, "}", after]);
}
