//! A titled part of a report.

use super::{Formula, formula};
use num_bigint::BigUint;

pub(super) enum SectionLine {
    Words(Formula),
    Math(Formula),
}

impl SectionLine {
    pub(super) fn formula(&self) -> &Formula {
        match self {
            Self::Words(formula) | Self::Math(formula) => formula,
        }
    }
}

pub struct Section {
    pub(super) title: String,
    pub(super) lines: Vec<SectionLine>,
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

    pub(super) fn note_if_cut(self, shown: usize, total: BigUint) -> Self {
        if total <= shown.into() {
            return self;
        }
        self.sentence(formula!("(cut: {} of {} are shown)", shown, total))
    }
}
