//! What can be shown. Each picture is a plain specification, and knows how to lay itself out.

mod circle;
mod curve;
mod lattice;
mod multipliers;
mod number_line;
mod tiling;

pub use circle::Circle;
pub use curve::Curve;
pub use lattice::{Extra, Frame, Labels, Lattice, Layer};
pub use multipliers::Multipliers;
pub use number_line::{Entry, NumberLine};
pub use tiling::Tiling;

use super::{Figure, Room};

#[derive(Clone, Debug)]
pub enum Picture {
    Lattice(Lattice),
    Tiling(Tiling),
    Circle(Circle),
    Curve(Curve),
    Triangle(Multipliers),
    NumberLine(NumberLine),
}

impl Picture {
    /// Lays it out. For the screen this is quick enough for every frame, once the run's triangle
    /// has been prepared: only a few rows are looked up, and long numbers are never written out.
    pub fn figure(&self, room: Room) -> Figure {
        match self {
            Self::Lattice(lattice) => lattice.figure(room),
            Self::Tiling(tiling) => tiling.figure(room),
            Self::Circle(circle) => circle.figure(room),
            Self::Curve(curve) => curve.figure(room),
            Self::Triangle(multipliers) => multipliers.figure(room),
            Self::NumberLine(line) => line.figure(room),
        }
    }
}

macro_rules! case {
    ($($case:ident($kind:ty)),*) => {$(
        impl From<$kind> for Picture {
            fn from(picture: $kind) -> Self {
                Self::$case(picture)
            }
        }
    )*};
}

case!(
    Lattice(Lattice),
    Tiling(Tiling),
    Circle(Circle),
    Curve(Curve),
    Triangle(Multipliers),
    NumberLine(NumberLine)
);
