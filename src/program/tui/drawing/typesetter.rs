//! Chooses how far to shorten the numbers of a formula, and where to break it.

use super::text_row::{Fragment, TextRow};
use crate::program::figure::Room;
use crate::program::notation::{Formula, Role, Style, shorten};
use crate::program::tui::theme::{PixelGrid, Theme};
use num_bigint::BigUint;
use ratatui::layout::Rect;
use std::rc::Rc;

/// The width to which numbers in a sentence are shortened.
const PROSE_DIGITS: usize = 22;
/// Every number that does not fit is shortened to this width, so that it looks the same in every
/// pane. Only a row that is still too wide shortens its numbers further.
pub const SHORTENED_WIDTH: usize = 14;
/// On a screen with fewer columns than this, the remainders have room only for the narrowest form.
const NARROW_SCREEN: u16 = 72;
/// A shortened number still shows its two ends and its length in this width.
pub const NARROWEST_NUMBER: usize = 10;
/// How far the later rows of a broken equation are set in.
const HANGING_INDENT: usize = 4;

#[derive(Clone, Copy)]
pub struct Typesetter {
    pub ascii: bool,
    pub pixels: Option<PixelGrid>,
    shortened_width: usize,
}

impl Typesetter {
    pub fn new(Theme { ascii, pixels, .. }: Theme, screen_width: u16) -> Self {
        let is_narrow = screen_width < NARROW_SCREEN;
        Self {
            ascii,
            pixels,
            shortened_width: if is_narrow { NARROWEST_NUMBER } else { SHORTENED_WIDTH },
        }
    }

    /// The room that a figure has in this area.
    pub fn figure_room(self, area: Rect) -> Room {
        let Some(PixelGrid { cell, largest_picture }) = self.pixels else {
            return Room::cells(area.width, area.height, self.ascii);
        };
        let columns = area.width.min(largest_picture[0] / cell[0]);
        Room::pixels(columns, area.height.min(largest_picture[1] / cell[1]), cell)
    }

    pub fn style(self) -> Style {
        if self.ascii { Style::Plain } else { Style::Unicode }
    }

    fn shortened(self, formula: &Formula, width: usize, least: usize) -> TextRow {
        let pieces = formula.fit(width, least, self.style()).into_iter();
        let fragments = pieces.zip(formula.numbers_by_piece()).map(|((text, role), number)| {
            let whole = number.filter(|number| is_shortened(number, &text));
            let text = match whole {
                Some(number) if text.chars().count() > self.shortened_width => {
                    shorten(number, self.shortened_width, self.style())
                }
                _ => text,
            };
            Fragment { text, role, whole: whole.cloned().map(Rc::new) }
        });
        TextRow(fragments.collect())
    }

    /// Sets a formula on one row, with its numbers shortened to fit `width`. Its words may still
    /// make the row wider.
    pub fn fit(self, formula: &Formula, width: usize) -> TextRow {
        self.shortened(formula, width, 0)
    }

    /// Sets a formula on one row, with its numbers shortened as they are in a sentence.
    pub fn phrase(self, formula: &Formula) -> TextRow {
        self.shortened(formula, 0, PROSE_DIGITS)
    }

    /// Sets the first wording that can be made to fit, or else the last.
    pub fn first_that_fits(self, wordings: &[Formula], width: usize) -> TextRow {
        let readable =
            wordings.iter().map(|wording| self.shortened(wording, width, self.shortened_width));
        let mut fitting = readable.filter(|row| row.width() <= width);
        fitting.next().or_else(|| Some(self.fit(wordings.last()?, width))).unwrap_or_default()
    }

    /// Sets an equation on one row if shortening its numbers allows that, or else on as few rows as
    /// it takes.
    pub fn equation(self, formula: &Formula, width: usize) -> Vec<TextRow> {
        let tight = self.fit(formula, width).wrap(width, HANGING_INDENT);
        if tight.len() == 1 {
            return tight;
        }
        // An equation that takes several rows anyway can use what is left of them for more digits.
        let mut roomier = (1..=4).map(|slack| {
            let room = tight.len() * width.saturating_sub(HANGING_INDENT * slack);
            self.fit(formula, room).wrap(width, HANGING_INDENT)
        });
        roomier
            .find(|rows| rows.len() <= tight.len() && rows.iter().all(|row| row.width() <= width))
            .unwrap_or(tight)
    }

    pub fn prose(self, sentence: &Formula, width: usize) -> Vec<TextRow> {
        self.shortened(sentence, 0, PROSE_DIGITS.min(width)).wrap(width, 0)
    }

    /// Sets a sentence in at most `height` rows, if shortening its numbers can bring that about.
    pub fn prose_within(self, sentence: &Formula, width: usize, height: usize) -> Vec<TextRow> {
        let rows = self.prose(sentence, width);
        if rows.len() <= height {
            rows
        } else {
            self.shortened(sentence, 0, SHORTENED_WIDTH).wrap(width, 0)
        }
    }

    /// Sets paragraphs with a blank row between each two.
    pub fn paragraphs(self, paragraphs: &[Formula], width: usize) -> Vec<TextRow> {
        let wrapped: Vec<_> = paragraphs.iter().map(|text| self.prose(text, width)).collect();
        wrapped.join(&TextRow::default())
    }

    /// Returns a key's label, with its arrows put into words if the terminal shows only ASCII.
    pub fn key(self, key: &'static str) -> &'static str {
        match key {
            _ if !self.ascii || key.is_ascii() => key,
            "↑↓" => "up/down",
            "←→" => "left/right",
            "←" => "left",
            "→" => "right",
            _ => "arrows",
        }
    }

    /// Sets a hint such as "y copy", with the key highlighted.
    pub fn hint(self, key: &'static str, word: &'static str) -> TextRow {
        let word = self.phrase(&Formula::of(word, Role::Plain));
        TextRow::of(self.key(key), Role::Key).then(word.indented(1))
    }
}

/// A number's text is shortened exactly when it takes fewer columns than the number has digits.
/// This compares with a power of ten, since the digits of a long round number are slow to count.
fn is_shortened(number: &BigUint, text: &str) -> bool {
    *number >= BigUint::from(10u32).pow(text.chars().count() as u32)
}
