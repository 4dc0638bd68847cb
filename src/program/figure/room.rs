//! The space that a figure is made for. It decides the scale, and how much detail fits.

use super::geometry::{At, Bounds, at};
use super::words;
use crate::program::notation::{Piece, Style, transcribe};

/// The height of a line of text. A terminal's cell is about twice as high as it is wide.
pub const LINE: f64 = 2.0;
/// The printer's points in a unit of the page.
pub const POINTS: f64 = 5.0;
/// 335 points, where the text of a LaTeX article is 345 wide.
const TEXT_WIDTH: f64 = 67.0;
const NARROWEST_PRINT: f64 = 0.4;
/// A figure is no higher than this, nor than it is wide. A table is as high as its rows.
const TALLEST_PRINT: f64 = 47.0;

/// The default page is this many points wide and at most this high, legend and all. That fits a
/// Beamer frame with a title, at 4:3 and at 16:9.
pub const SLIDE: At = at(300.0, 205.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Braille,
    Ascii,
    /// A bitmap, whose letters are all one unit wide.
    Pixels,
    /// SVG or TikZ.
    Print,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Room {
    pub(super) size: At,
    pub(super) medium: Medium,
    /// A page has its legend and notes under it, and is no higher than its figure needs.
    pub(super) is_page: bool,
    /// The height of one row of the terminal.
    pub(super) row_height: f64,
}

impl Room {
    /// An area of the terminal, to be drawn in with text.
    pub fn cells(columns: u16, rows: u16, ascii: bool) -> Self {
        let medium = if ascii { Medium::Ascii } else { Medium::Braille };
        let size = at(columns.into(), LINE * f64::from(rows));
        Self { size, medium, is_page: false, row_height: LINE }
    }

    /// An area of a terminal that shows pixels, and whose cells have this width and height.
    pub fn pixels(columns: u16, rows: u16, [width, height]: [u16; 2]) -> Self {
        let row_height = f64::from(height) / f64::from(width);
        let size = at(columns.into(), row_height * f64::from(rows));
        Self { size, medium: Medium::Pixels, is_page: false, row_height }
    }

    /// A share of an article's text width, from 0.4 to 1. The type stays the same size.
    pub fn print(share: f64) -> Self {
        let width = (TEXT_WIDTH * share.clamp(NARROWEST_PRINT, 1.0)).round();
        Self::page(at(width, width.min(TALLEST_PRINT)), Medium::Print)
    }

    pub(super) fn page(size: At, medium: Medium) -> Self {
        Self { size, medium, is_page: true, row_height: LINE }
    }

    /// Whether a shape can be put anywhere, and not only in a cell of text.
    pub fn is_fine(self) -> bool {
        matches!(self.medium, Medium::Pixels | Medium::Print)
    }

    pub(super) fn bounds(self) -> Bounds {
        Bounds::new(At::default(), self.size)
    }

    /// On paper this gives the same room with another height. On screen the height cannot change.
    pub(super) fn with_height(self, height: f64) -> Self {
        if self.is_page { Self { size: at(self.size.x, height), ..self } } else { self }
    }

    /// In text, the centre of the cell that holds a place.
    pub(super) fn snap(self, place: At) -> At {
        match self.medium {
            Medium::Print | Medium::Pixels => place,
            _ => at(place.x.floor() + 0.5, LINE * ((place.y / LINE).floor() + 0.5)),
        }
    }

    /// Writes Unicode text as a terminal shows it.
    pub(super) fn spell(self, text: &str) -> String {
        let style = if self.medium == Medium::Ascii { Style::Plain } else { Style::Unicode };
        let mut spelled = String::new();
        transcribe(text, style, &mut spelled);
        spelled.retain(|character| !character.is_control());
        spelled
    }

    /// How wide a figure shows this text. On paper this is an estimate that errs on the wide side.
    pub(super) fn width_of(self, text: impl Piece) -> f64 {
        let text = words::shortened(text).text(Style::Unicode);
        if self.medium != Medium::Print {
            return self.spell(&text).chars().count() as f64;
        }
        let width = |character| match character {
            ' ' | ',' | '.' | ':' | ';' | '|' | '\'' | 'i' | 'j' | 'l' | 'f' => 0.62,
            '(' | ')' | 'r' | 's' | 't' => 0.78,
            '0'..='9' | '²' | '?' | 'a' | 'c' | 'e' | 'g' | 'o' | 'z' => 0.95,
            'm' | 'w' => 1.6,
            'a'..='z' | '·' | '⁰'..='₉' | '¹' | '³' => 1.08,
            '…' | '→' | '←' | 'M' | 'W' => 2.2,
            _ => 1.55,
        };
        text.chars().map(width).sum()
    }
}
