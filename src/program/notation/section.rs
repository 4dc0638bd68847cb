//! A section is a part of a report, with a title and lines of words or mathematics.

use super::{Formula, formula};
use num_bigint::BigUint;

/// A list on one line may have this many entries for each line that another list may have.
pub(super) const ENTRIES_PER_LINE: usize = 4;

pub enum SectionLine {
    Words(Formula),
    Math(Formula),
}

impl SectionLine {
    pub fn formula(&self) -> &Formula {
        match self {
            Self::Words(formula) | Self::Math(formula) => formula,
        }
    }
}

pub struct Section {
    pub title: String,
    pub lines: Vec<SectionLine>,
}

impl Section {
    pub fn new(title: impl Into<String>) -> Self {
        Self { title: title.into(), lines: Vec::new() }
    }

    /// Adds a paragraph.
    pub fn sentence(mut self, sentence: Formula) -> Self {
        self.lines.push(SectionLine::Words(sentence));
        self
    }

    /// Adds a line of mathematics, with no words in it.
    pub fn equation(mut self, equation: Formula) -> Self {
        self.lines.push(SectionLine::Math(equation));
        self
    }

    /// Adds up to `most` of the `total` lines, and says so if that is not all.
    pub(super) fn list(
        mut self,
        lines: impl Iterator<Item = Formula>,
        total: impl Into<BigUint>,
        most: usize,
    ) -> Self {
        let before = self.lines.len();
        self.lines.extend(lines.take(most).map(SectionLine::Math));
        let shown = self.lines.len() - before;
        self.note_if_cut(shown, total.into())
    }

    /// Adds up to `most` numbers on one line, in brackets.
    pub(super) fn numbers(self, numbers: &[BigUint], most: usize) -> Self {
        let shown = numbers.len().min(most);
        let rest = if shown < numbers.len() { ", …" } else { "" };
        self.equation(formula!("[{}{}]", Formula::join(&numbers[..shown], ", "), rest))
            .note_if_cut(shown, numbers.len().into())
    }

    fn note_if_cut(self, shown: usize, total: BigUint) -> Self {
        if total <= shown.into() {
            return self;
        }
        self.sentence(formula!("(cut: {} of {} are shown)", shown, total))
    }
}
