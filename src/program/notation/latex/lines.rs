//! Mathematics of any length, broken into lines as it is written.

use super::measure::{LINE, QUAD, math_width};
use crate::program::notation::symbols::{Style, is_script, transcribe};

/// A number too long for any line is broken after a multiple of this many digits.
const DIGIT_GROUP: usize = 10;

/// Where a line may end, from the best place to the worst.
#[derive(Clone, Copy)]
enum Break {
    /// Before a relation or after a comma, outside brackets.
    Clause,
    Term,
    Factor,
    InsideBrackets,
    InsideNumber,
}

impl Break {
    fn next_best(self) -> Option<Self> {
        match self {
            Self::Clause => Some(Self::Term),
            Self::Term => Some(Self::Factor),
            Self::Factor => Some(Self::InsideBrackets),
            Self::InsideBrackets => Some(Self::InsideNumber),
            Self::InsideNumber => None,
        }
    }

    fn split(self, text: &str) -> Vec<&str> {
        let mut pieces = Vec::new();
        let mut start = 0;
        let mut depth = 0;
        let mut previous = ' ';
        let mut characters = 0;
        for (place, character) in text.char_indices().filter(|&(_, character)| character != ' ') {
            let may_break = match self {
                Self::Clause => depth <= 0 && (previous == ',' || "=≡→".contains(character)),
                Self::Term => depth <= 0 && "+−".contains(character) && !"=≡,".contains(previous),
                Self::Factor => depth <= 0 && "·/".contains(character),
                Self::InsideBrackets => previous == ',' || "+−·/=".contains(character),
                Self::InsideNumber => characters >= DIGIT_GROUP && !clings(character),
            };
            if may_break && place > start {
                pieces.push(&text[start..place]);
                start = place;
                characters = 0;
            }
            match character {
                '(' => depth += 1,
                ')' => depth -= 1,
                _ => {}
            }
            // An operator in front does not count, so that the digits fall into whole groups.
            if characters > 0 || character.is_alphanumeric() {
                characters += 1;
            }
            previous = character;
        }
        pieces.push(&text[start..]);
        pieces
    }
}

/// Whether a character must stay on the line of the one before it.
fn clings(character: char) -> bool {
    ",)]′".contains(character) || is_script(character)
}

/// A `flushleft` environment that is being written. Each method appends to `out`.
pub struct BrokenLines {
    /// The width of the current line so far.
    used: f32,
    is_line_empty: bool,
    /// Whether the line holds the end of a broken number.
    has_tail: bool,
}

impl BrokenLines {
    pub fn begin(out: &mut String) -> Self {
        out.push_str("\\begin{flushleft}\n$");
        Self { used: 0.0, is_line_empty: true, has_tail: false }
    }

    pub fn end(self, out: &mut String) {
        out.push_str("$\n\\end{flushleft}\n");
    }

    /// What follows is a new statement, at the margin.
    pub fn next_statement(&mut self, out: &mut String) {
        out.push_str("$\\\\[3pt]\n$");
        self.used = 0.0;
        self.has_tail = false;
        self.is_line_empty = true;
    }

    /// Adds Unicode mathematics. A line may end before it, or after its first character if that is
    /// punctuation.
    pub fn add(&mut self, text: &str, out: &mut String) {
        let rest = text.strip_prefix([',', ')', ']']).unwrap_or(text);
        self.put(&text[..text.len() - rest.len()], out);
        self.add_breaking(rest, Some(Break::Clause), out);
    }

    /// Adds ready-made LaTeX, on a line that has `room` for it and for what should follow it.
    pub fn add_latex(&mut self, latex: &str, width: f32, room: f32, out: &mut String) {
        if self.used + room > LINE {
            self.next_line(out);
        }
        out.push_str(latex);
        self.used += width;
        self.is_line_empty = false;
    }

    fn add_breaking(&mut self, text: &str, place: Option<Break>, out: &mut String) {
        let width = math_width(text);
        if self.used + width <= LINE || width == 0.0 {
            return self.put(text, out);
        }
        let fits_a_new_line = QUAD + width <= LINE && !self.is_line_empty;
        match place {
            Some(Break::InsideNumber) if !fits_a_new_line => {
                // A long number starts its line, or nearly, so that the eye can find it.
                if self.has_tail || self.used > LINE / 3.0 {
                    self.next_line(out);
                }
                for group in Break::InsideNumber.split(text) {
                    self.add_breaking(group, None, out);
                }
                self.has_tail = true;
            }
            Some(place) if !fits_a_new_line => {
                for piece in place.split(text) {
                    self.add_breaking(piece, place.next_best(), out);
                }
            }
            _ => {
                self.next_line(out);
                self.put(text, out);
            }
        }
    }

    fn next_line(&mut self, out: &mut String) {
        // The empty group keeps a sign at the start of the line a binary operator.
        out.push_str("$\\\\\n\\quad${}");
        self.used = QUAD;
        self.has_tail = false;
        self.is_line_empty = true;
    }

    fn put(&mut self, text: &str, out: &mut String) {
        transcribe(text, Style::Latex, out);
        self.used += math_width(text);
        self.is_line_empty &= text.is_empty();
    }
}
