//! The selected identity, derived in the paper's letters with its own numbers beside them.

use crate::library::paper::{Palindrome, Proof};
use crate::program::notation::proof::{self, Step};
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::Cursor;
use crate::program::tui::drawing::Row;
use crate::program::tui::panel::Room;

pub struct Derivation {
    letters: [Formula; 3],
    steps: Vec<Step>,
    /// Whether a line of letters and its line of numbers may share a row.
    is_short: bool,
}

impl Derivation {
    pub fn of(palindrome: &Palindrome, cursor: Cursor) -> Option<Self> {
        let cell = palindrome.cell(cursor.i, cursor.j)?;
        let proof = Proof::of(cell, cursor.sign);
        Some(Self {
            letters: proof::letters(&proof, palindrome.s()),
            steps: proof::steps(&proof, &cell.identity(cursor.sign)),
            is_short: palindrome.run().n().bits() < 64,
        })
    }

    pub fn typeset(&self, room: Room) -> Vec<Row> {
        let Room { text, width, .. } = room;
        let mut part = text.equation(&self.letters[0], width);
        let together = text.fit(&formula!("{}   {}", &self.letters[1], &self.letters[2]), width);
        if together.width() <= width {
            part.push(together);
        } else {
            part.extend(self.letters[1..].iter().flat_map(|line| text.equation(line, width)));
        }
        let mut parts = Vec::new();
        for step in &self.steps {
            if let Some(heading) = &step.heading {
                let heading = text.prose(&heading.clone().tagged(Role::Strong), width);
                parts.push(std::mem::replace(&mut part, heading));
            }
            let joined = formula!("  {}{}{}", &step.letters, step.joint, &step.numbers);
            let joined = text.fit(&joined, width);
            if joined.width() <= width && (step.joint == " = " || self.is_short) {
                part.push(joined);
            } else {
                part.extend(text.equation(&formula!("  {}", &step.letters), width));
                part.extend(text.equation(&formula!("    {}", &step.numbers), width));
            }
        }
        parts.push(part);
        let spaced = parts.join(&Row::default());
        if spaced.len() <= room.height { spaced } else { parts.concat() }
    }
}
