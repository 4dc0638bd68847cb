//! Writes sentences, with places where TeX may break a long number or word.

use super::measure::{LINE, PAGE, QUAD, prose_width};
use crate::program::notation::symbols::is_script;
use crate::program::notation::{Formula, Style, transcribe};

/// TeX may break the line here. The `%` also keeps the lines of the source short, as TeX needs.
const BREAK: &str = "\\allowbreak%\n";
/// A run of digits or letters up to this long stays whole.
const LONGEST_RUN: usize = 30;
const GROUP: usize = 10;
const SHORT_WORD: f32 = 2.5 * QUAD;
const INDENT: f32 = 1.5 * QUAD;

/// Appends a paragraph. A long one is set ragged, since numbers leave too few spaces to justify.
pub fn write_paragraph(sentence: &Formula, out: &mut String) {
    let text = sentence.text(Style::Unicode);
    if can_be_justified(&text) {
        transcribe(&text, Style::LatexText, out);
    } else {
        out.push_str("{\\raggedright ");
        write_breakable(&text, Style::LatexText, out);
        out.push_str("\\par}");
    }
    out.push_str("\n\n");
}

/// Says whether `text` is one line, or runs a little over in short words. TeX can always make up for
/// moving one of those, by stretching the dozen spaces before it.
fn can_be_justified(text: &str) -> bool {
    let mut width = INDENT;
    for (spaces, word) in text.split_inclusive(' ').enumerate() {
        let word_width = prose_width(word);
        width += word_width;
        if width > PAGE && (spaces < 12 || word_width > SHORT_WORD) {
            return false;
        }
    }
    width <= 1.5 * PAGE
}

/// Appends Unicode `text` in `style`, for a ragged paragraph.
pub fn write_breakable(text: &str, style: Style, out: &mut String) {
    for word in text.split_inclusive(' ') {
        let is_wide = prose_width(word) > LINE;
        let mut unbroken = 0;
        let mut rest = word;
        while !rest.is_empty() {
            let run = first_run(rest);
            if run.starts_with(|first: char| first.is_ascii_alphanumeric()) {
                write_run(run, out);
            } else {
                transcribe(run, style, out);
            }
            rest = &rest[run.len()..];
            unbroken += run.chars().count();
            // A product or fraction is broken after a sign, and anything else when it must be.
            let after_sign = run.ends_with(['·', '/', '−', '+']);
            let is_due = unbroken >= 2 * GROUP && !rest.starts_with(is_attached);
            if is_wide && (after_sign || is_due) && rest.len() > 2 {
                out.push_str(BREAK);
                unbroken = 0;
            }
        }
    }
}

fn is_attached(character: char) -> bool {
    character == '·' || is_script(character)
}

/// Returns the digits and letters at the start of `text`, or a few of the other characters there.
fn first_run(text: &str) -> &str {
    let is_plain = text.starts_with(|first: char| first.is_ascii_alphanumeric());
    let end = text.char_indices().enumerate().find(|&(count, (_, character))| {
        character.is_ascii_alphanumeric() != is_plain
            || (!is_plain && count >= GROUP / 2 && !is_script(character))
    });
    end.map_or(text, |(_, (place, _))| &text[..place])
}

fn write_run(run: &str, out: &mut String) {
    if run.len() <= LONGEST_RUN && prose_width(run) <= LINE / 2.0 {
        return out.push_str(run);
    }
    for (index, character) in run.chars().enumerate() {
        if index > 0 && index % GROUP == 0 {
            out.push_str(BREAK);
        }
        out.push(character);
    }
}
