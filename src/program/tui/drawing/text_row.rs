//! A row of styled text, and breaking it to a width.

use crate::program::notation::{Role, is_wide, text_width};
use num_bigint::BigUint;
use std::rc::Rc;

#[derive(Clone)]
pub struct Fragment {
    pub text: String,
    pub role: Role,
    /// If the text is a shortened number, this is the whole number.
    pub whole: Option<Rc<BigUint>>,
}

/// One row of styled text, ready to be placed on the screen.
#[derive(Clone, Default)]
pub struct TextRow(pub Vec<Fragment>);

impl TextRow {
    pub fn of(text: impl Into<String>, role: Role) -> Self {
        Self(vec![Fragment { text: text.into(), role, whole: None }])
    }

    pub fn spaces(count: usize) -> Self {
        Self::of(" ".repeat(count), Role::Plain)
    }

    pub fn width(&self) -> usize {
        self.0.iter().map(|fragment| text_width(&fragment.text)).sum()
    }

    pub fn then(mut self, more: Self) -> Self {
        self.0.extend(more.0);
        self
    }

    pub fn indented(self, columns: usize) -> Self {
        Self::spaces(columns).then(self)
    }

    /// Gives every fragment this role, except those that report an error.
    pub fn restyled(mut self, role: Role) -> Self {
        for fragment in self.0.iter_mut().filter(|fragment| fragment.role != Role::Bad) {
            fragment.role = role;
        }
        self
    }

    /// Takes away every role but one.
    pub fn plain_except(mut self, role: Role) -> Self {
        for fragment in self.0.iter_mut().filter(|fragment| fragment.role != role) {
            fragment.role = Role::Plain;
        }
        self
    }

    /// Makes the plain fragments bold, and leaves the others as they are.
    pub fn emphasised(mut self) -> Self {
        for fragment in self.0.iter_mut().filter(|fragment| fragment.role == Role::Plain) {
            fragment.role = Role::Strong;
        }
        self
    }

    /// Breaks at spaces, or between fragments if a word is too long. Later rows are indented.
    pub fn wrap(self, width: usize, indent: usize) -> Vec<TextRow> {
        let words = self.words(width.saturating_sub(indent));
        let words = if indent == 0 { with_short_formulas_joined(words, width / 3) } else { words };
        let mut rows = Vec::new();
        let mut row = TextRow::default();
        for word in words {
            let ends_in_space = word.0.last().is_some_and(|last| last.text.ends_with(' '));
            let needed = row.width() + word.width() - usize::from(ends_in_space);
            if needed > width && row.width() > indent {
                rows.push(std::mem::replace(&mut row, TextRow::spaces(indent)));
            }
            row.0.extend(word.0);
        }
        rows.push(row);
        for last in rows.iter_mut().filter_map(|row| row.0.last_mut()) {
            last.text.truncate(last.text.trim_end().len());
        }
        rows
    }

    /// Splits the row into words, each with the space that follows it.
    fn words(self, longest: usize) -> Vec<TextRow> {
        let mut words = Vec::new();
        let mut word = TextRow::default();
        for Fragment { text, role, whole } in self.0 {
            for part in text.split_inclusive(ends_word) {
                if word.width() + text_width(part.trim_end()) > longest {
                    words.push(std::mem::take(&mut word));
                }
                word.0.push(Fragment { text: part.to_owned(), role, whole: whole.clone() });
                if part.ends_with(ends_word) {
                    words.push(std::mem::take(&mut word));
                }
            }
        }
        words.push(word);
        words
    }
}

/// Chinese and Japanese have no spaces, and a line may break after any of their characters.
fn ends_word(character: char) -> bool {
    character == ' ' || is_wide(character)
}

/// Joins the words of each short formula, so that a sentence does not break inside one.
fn with_short_formulas_joined(words: Vec<TextRow>, longest: usize) -> Vec<TextRow> {
    let is_operator = |fragment: Option<&Fragment>| {
        fragment.is_some_and(|fragment| {
            ["+ ", "− ", "- ", "= ", "≡ ", "≤ ", "< ", "> "].contains(&&*fragment.text)
        })
    };
    let is_open = |phrase: &TextRow| {
        let count = |bracket| phrase.0.iter().flat_map(|part| part.text.matches(bracket)).count();
        count('(') > count(')')
    };
    let mut phrases: Vec<TextRow> = Vec::new();
    for word in words {
        match phrases.last_mut() {
            Some(last)
                if (is_operator(last.0.last()) || is_operator(word.0.first()) || is_open(last))
                    && last.width() + word.width() <= longest =>
            {
                last.0.extend(word.0)
            }
            _ => phrases.push(word),
        }
    }
    phrases
}
