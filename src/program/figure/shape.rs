//! A finished figure: shapes that have their places, and the words that go with them.

use super::geometry::{At, Bounds, at};
use super::room::Room;
use super::words;
use crate::program::notation::{Formula, Piece, Role, Style, formula};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem::discriminant;

/// A colour, named by what it is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ink {
    Role(Role),
    /// The colour of lines that only guide the eye.
    Rule,
    /// One of a cycle of colours, for squares of one size.
    Tile(usize),
}

impl Ink {
    pub(super) const PLAIN: Self = Self::Role(Role::Plain);
    pub(super) const FAINT: Self = Self::Role(Role::Faint);
    pub(super) const EARLY: Self = Self::Role(Role::Early);
    pub(super) const LATE: Self = Self::Role(Role::Late);
    pub(super) const MULTIPLIER: Self = Self::Role(Role::Multiplier);
    pub(super) const GOOD: Self = Self::Role(Role::Good);

    /// The role of text that has this colour.
    pub fn role(self) -> Role {
        const TILES: [Role; 5] =
            [Role::Early, Role::Late, Role::Multiplier, Role::Good, Role::Warning];
        match self {
            Self::Role(role) => role,
            Self::Rule => Role::Faint,
            Self::Tile(index) => TILES[index % TILES.len()],
        }
    }
}

/// How a line is drawn. A later one lies over an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Stroke {
    Hair,
    /// The line is level or upright, so that a terminal can draw it with the characters for boxes.
    Ruled,
    Dashed,
    Solid,
    Bold,
}

/// How a point is drawn. Each has a shape of its own, so that none depends on colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mark {
    /// A point of a fine grid.
    Speck,
    /// A point of a coarse grid.
    Node,
    /// A stop on a path.
    Bead,
    Disc,
    Ring,
    Diamond,
    OpenDiamond,
    Cross,
    Picked,
}

impl Mark {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Speck | Self::Node => "+",
            Self::Bead => "•",
            Self::Disc => "●",
            Self::Ring => "○",
            Self::Diamond => "◆",
            Self::OpenDiamond => "◇",
            Self::Cross => "×",
            Self::Picked => "◉",
        }
    }

    /// Whether it belongs to the background, so that a label may cover it.
    pub fn is_of_the_grid(self) -> bool {
        matches!(self, Self::Speck | Self::Node)
    }
}

/// Which end of its place a text keeps to, when it is narrower than was estimated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Debug)]
pub enum Shape {
    /// A convex polygon in a pale tint.
    Shade(Vec<At>),
    /// A polygon in full colour, such as an arrow's head. A figure in text has none.
    Fill(Vec<At>),
    Line(Vec<At>, Stroke),
    Mark(At, Mark),
    /// One line of text.
    Text {
        place: Bounds,
        text: Formula,
        align: Align,
    },
}

/// What a line of the legend explains.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sample {
    Mark(Mark),
    Line(Stroke),
    Outline,
    Shade,
}

/// A line of the legend.
#[derive(Clone, Debug)]
pub struct Key {
    pub(super) sample: Sample,
    pub(super) ink: Ink,
    pub(super) text: Formula,
}

impl Key {
    /// The key as a line on the screen, with the sample in the colour of what it names.
    pub fn line(&self) -> Formula {
        let sample = match self.sample {
            Sample::Mark(mark) => mark.symbol(),
            Sample::Line(Stroke::Dashed | Stroke::Hair) => "- -",
            Sample::Line(_) => "───",
            Sample::Outline => "[ ]",
            Sample::Shade => ":::",
        };
        let text = Formula::of(&self.text, Role::Faint);
        formula!("{} {}", Formula::of(sample, self.ink.role()), text)
    }
}

#[derive(Clone, Debug)]
pub struct Figure {
    pub title: Formula,
    /// What it shows, for someone who cannot see it.
    pub description: Formula,
    pub legend: Vec<Key>,
    /// A sentence for each thing that is left out or is not to scale.
    pub notes: Vec<Formula>,
    pub(super) room: Room,
    /// The shapes go from the lowest to the topmost, and all lie within the room.
    pub(super) shapes: Vec<(Shape, Ink)>,
    /// What a click can pick, with its number.
    pub(super) targets: Vec<(Bounds, usize)>,
}

impl Figure {
    pub fn add_note(&mut self, sentence: impl Piece) {
        self.notes.push(words::shortened(sentence));
    }

    /// Whether the figure was made for a terminal that shows pixels.
    pub fn is_in_pixels(&self) -> bool {
        self.room.is_fine()
    }

    /// A number that differs between any two figures that look different.
    pub fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        for (shape, ink) in &self.shapes {
            (discriminant(shape), ink).hash(&mut hasher);
            let places = match shape {
                Shape::Shade(corners) | Shape::Fill(corners) => corners.as_slice(),
                Shape::Line(path, stroke) => {
                    stroke.hash(&mut hasher);
                    path
                }
                Shape::Mark(place, mark) => {
                    mark.hash(&mut hasher);
                    std::slice::from_ref(place)
                }
                Shape::Text { place, text, .. } => {
                    text.text(Style::Unicode).hash(&mut hasher);
                    std::slice::from_ref(&place.least)
                }
            };
            places.iter().for_each(|place| [place.x, place.y].map(f64::to_bits).hash(&mut hasher));
        }
        hasher.finish()
    }

    /// The number of the row, division, way or solution that is nearest to a cell, which is counted
    /// from the corner of the figure's area.
    pub fn nearest(&self, column: u16, row: u16) -> Option<usize> {
        let click = at(f64::from(column) + 0.5, self.room.row_height * (f64::from(row) + 0.5));
        let distance = |target: &&(Bounds, usize)| target.0.distance(click);
        let nearest = self.targets.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        nearest.map(|target| target.1)
    }
}
