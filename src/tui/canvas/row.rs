//! A row of styled text, and breaking it to a width.

use crate::notation::Role;

/// Text that is ready to be placed.
#[derive(Clone, Default)]
pub struct Row(pub Vec<(String, Role)>);

impl Row {
    pub fn width(&self) -> usize {
        self.0.iter().map(|(text, _)| text.chars().count()).sum()
    }

    /// The text without its roles.
    pub fn into_text(self) -> String {
        self.0.into_iter().map(|(text, _)| text).collect()
    }

    /// Breaks at spaces, or between pieces if a word is too long. Later rows are indented.
    pub fn wrap(self, width: usize, indent: usize) -> Vec<Row> {
        let mut words = vec![Row::default()];
        for (text, role) in &self.0 {
            for part in text.split_inclusive(' ') {
                let too_long = words.last().is_some_and(|word| {
                    word.width() + part.trim_end().chars().count() + indent > width
                });
                words.extend(too_long.then(Row::default));
                words.last_mut().into_iter().for_each(|word| word.0.push((part.to_owned(), *role)));
                words.extend(part.ends_with(' ').then(Row::default));
            }
        }
        // In a sentence, a short formula stays on one row.
        let is_operator = |piece: Option<&(String, Role)>| {
            indent == 0
                && piece
                    .is_some_and(|(text, _)| ["+ ", "− ", "- ", "= ", "≡ "].contains(&&text[..]))
        };
        let mut phrases: Vec<Row> = Vec::new();
        for word in words {
            match phrases.last_mut() {
                Some(last)
                    if (is_operator(last.0.last()) || is_operator(word.0.first()))
                        && last.width() + word.width() <= width / 3 =>
                {
                    last.0.extend(word.0)
                }
                _ => phrases.push(word),
            }
        }
        let (mut rows, mut row) = (Vec::new(), Row::default());
        for word in phrases {
            let space = word.0.last().is_some_and(|(text, _)| text.ends_with(' '));
            if row.width() + word.width() - usize::from(space) > width && row.width() > indent {
                rows.push(std::mem::replace(
                    &mut row,
                    Row(vec![(" ".repeat(indent), Role::Plain)]),
                ));
            }
            row.0.extend(word.0);
        }
        rows.push(row);
        for (text, _) in rows.iter_mut().filter_map(|row| row.0.last_mut()) {
            text.truncate(text.trim_end().len());
        }
        rows
    }
}
