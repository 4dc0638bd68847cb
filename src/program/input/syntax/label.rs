//! What other programs print before a number: `n =`, `>>>`, `%1 =`, `Out[3]=`, `P39 =`.

use super::names::{Short, short_name};

/// No label is longer, so a long input is not searched for one.
pub const LONGEST: usize = 48;

const PROMPTS: [&str; 5] = [">>>", "?", "sage:", "gp >", "julia>"];

pub struct Label {
    /// Its length, with the `=`.
    pub bytes: usize,
    /// The digit count that a name such as `P39` states.
    pub digits: Option<u32>,
}

pub fn at_start(text: &str) -> Option<Label> {
    if let Some(prompt) = PROMPTS.iter().find(|prompt| text.starts_with(**prompt)) {
        return Some(Label { bytes: prompt.len(), digits: None });
    }
    let end = text.bytes().take(LONGEST).position(|byte| matches!(byte, b'=' | b':'))?;
    let name = text[..end].trim_end_matches(['&', ' ']);
    let assigns = text[end..].starts_with('=') || text[end..].starts_with(":=");
    let bytes = if text[end..].starts_with(":=") { end + 2 } else { end + 1 };
    let is_notebook = ["In[", "In [", "Out["].iter().any(|start| name.starts_with(start));
    match short_name(name) {
        _ if is_notebook => Some(Label { bytes, digits: None }),
        _ if !assigns || text[bytes..].starts_with('=') => None,
        Some((Short::DigitCount, digits)) => Some(Label { bytes, digits: digits.parse().ok() }),
        // `M7 = 127` is an equation, and is checked.
        Some((Short::Function(_), _)) => None,
        _ => is_name(name).then_some(Label { bytes, digits: None }),
    }
}

/// The empty name counts, so that the `=` of a spreadsheet's `=829` is dropped too.
fn is_name(name: &str) -> bool {
    let name = ["\\text", "RSA-", "%"]
        .iter()
        .find_map(|start| name.strip_prefix(start))
        .map(|rest| rest.trim_start_matches(|c: char| c == '{' || c.is_ascii_digit()))
        .unwrap_or(name);
    name.chars().next().is_none_or(|first| first.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || "_{}".contains(c))
        && name != "xy"
}
