//! The selected identity, derived in the paper's letters with its own numbers beside them.

use crate::library::paper::{Palindrome, Proof};
use crate::program::notation::proof::{self, ProofLine};
use crate::program::notation::{Formula, Role, Style, formula};
use crate::program::session::Cursor;
use crate::program::tui::drawing::TextRow;
use crate::program::tui::panel::Room;

pub struct Derivation {
    letters: [Formula; 3],
    lines: Vec<ProofLine>,
    /// Whether a line of letters and its line of numbers may share a row.
    has_small_numbers: bool,
}

impl Derivation {
    pub fn of(palindrome: &Palindrome, cursor: Cursor) -> Option<Self> {
        let cell = palindrome.cell(cursor.i, cursor.j)?;
        let proof = Proof::of(cell, cursor.sign);
        Some(Self {
            letters: proof::letters(&proof, palindrome.s()),
            lines: proof::lines(&proof, &cell.identity(cursor.sign)),
            has_small_numbers: palindrome.run().n().bits() < 64,
        })
    }

    pub fn plain_text(&self) -> String {
        let mut lines = self.letters.to_vec();
        for line in &self.lines {
            lines.extend(line.heading.clone());
            lines.push(formula!("  {}{}{}", &line.letters, line.joint, &line.numbers));
        }
        Formula::join(lines, "\n").text(Style::Plain) + "\n"
    }

    pub fn typeset(&self, room: Room) -> Vec<TextRow> {
        let Room { text, width, .. } = room;
        let mut part = text.equation(&self.letters[0], width);
        let together = text.fit(&formula!("{}   {}", &self.letters[1], &self.letters[2]), width);
        if together.width() <= width {
            part.push(together);
        } else {
            part.extend(self.letters[1..].iter().flat_map(|line| text.equation(line, width)));
        }
        let mut parts = Vec::new();
        for line in &self.lines {
            if let Some(heading) = &line.heading {
                let heading = text.prose(&heading.clone().tagged(Role::Strong), width);
                parts.push(std::mem::replace(&mut part, heading));
            }
            let joined = formula!("  {}{}{}", &line.letters, line.joint, &line.numbers);
            let joined = text.fit(&joined, width);
            if joined.width() <= width && (line.joint == " = " || self.has_small_numbers) {
                part.push(joined);
            } else {
                part.extend(text.equation(&formula!("  {}", &line.letters), width));
                part.extend(text.equation(&formula!("    {}", &line.numbers), width));
            }
        }
        parts.push(part);
        let spaced = parts.join(&TextRow::default());
        if spaced.len() <= room.height { spaced } else { parts.concat() }
    }
}
