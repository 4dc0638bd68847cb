//! How many cells of a terminal a text takes. A Chinese character takes two, and an accent that combines
//! with its letter takes none.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

pub fn text_width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.width() }
}

pub fn is_wide(character: char) -> bool {
    character.width() == Some(2)
}

/// The longest start of the text that fits in so many cells.
pub fn first_cells(text: &str, room: usize) -> &str {
    let mut used = 0;
    let is_beyond = |character: char| {
        used += character.width().unwrap_or(1);
        used > room
    };
    &text[..text.find(is_beyond).unwrap_or(text.len())]
}
