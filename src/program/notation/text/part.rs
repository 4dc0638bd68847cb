//! The parts that a formula is made of.

use crate::library::arith::to_decimal;
use num_bigint::BigUint;
use std::borrow::Cow;

/// The part that a piece of a formula plays. The screen chooses a colour for each role.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Role {
    #[default]
    Plain,
    Strong,
    Faint,
    Selected,
    /// The coordinates of the lattice's first arrow.
    Early,
    /// The coordinates of the lattice's second arrow.
    Late,
    Multiplier,
    /// A word that has an entry in the glossary.
    Term,
    /// A key that can be pressed, or the place of the cursor.
    Key,
    Good,
    Warning,
    Bad,
}

/// How the letters in a piece of a formula are to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// The piece is prose, unless it becomes part of something that is marked as mathematics.
    Unmarked,
    /// Each letter is a variable. A number always has this meaning.
    Math,
    /// The letter i stands for the square root of −1.
    ImaginaryUnit,
    /// The piece stays words even inside mathematics.
    Words,
}

impl Meaning {
    pub fn is_math(self) -> bool {
        matches!(self, Self::Math | Self::ImaginaryUnit)
    }
}

#[derive(Clone, Debug)]
pub(super) enum Content {
    Text(Cow<'static, str>),
    Number(BigUint),
}

impl Content {
    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Text(text) => Cow::Borrowed(text),
            Self::Number(n) => to_decimal(n).into(),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Part {
    pub content: Content,
    pub role: Role,
    pub meaning: Meaning,
}
