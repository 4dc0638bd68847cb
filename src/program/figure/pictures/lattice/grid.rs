//! The lattice's grid as it lies on the page, and how much of it there is room to draw.

use crate::program::figure::drafting::{Pair, View};
use crate::program::figure::geometry::{At, at};
use crate::program::figure::room::Medium;

/// However large the room, more points than this are a smear.
const MOST_POINTS: f64 = 1500.0;

/// The least distances between the grid's lines at which it is drawn, is clear, and has its lines.
fn least_spacings(medium: Medium) -> [f64; 3] {
    match medium {
        Medium::Print => [2.0, 3.2, 2.0],
        Medium::Pixels => [1.2, 2.6, 1.2],
        Medium::Braille => [3.0, 4.4, 12.0],
        Medium::Ascii => [3.0, 4.4, 16.0],
    }
}

#[derive(Clone, Copy)]
pub struct Grid {
    /// The two sides of a cell on the page.
    sides: [At; 2],
    medium: Medium,
}

impl Grid {
    /// The grid along the two neighbours among these rows that are shortest on the page. `None` if
    /// it is too fine to draw.
    pub fn of(rows: &[Pair], view: &View) -> Option<Self> {
        let steps: Vec<At> = rows.iter().map(|&row| view.step(row)).collect();
        let length = |sides: &&[At]| sides[0].length() + sides[1].length();
        let sides = steps.windows(2).min_by(|a, b| length(a).total_cmp(&length(b)))?;
        let grid = Self { sides: [sides[0], sides[1]], medium: view.room.medium };
        let count = view.room.size.x * view.room.size.y / grid.area();
        (grid.spacing() >= least_spacings(grid.medium)[0] && count <= MOST_POINTS).then_some(grid)
    }

    pub fn sides(self) -> [At; 2] {
        self.sides
    }

    /// Whether its cells are large enough to be counted.
    pub fn is_clear(self) -> bool {
        self.spacing() >= least_spacings(self.medium)[1]
    }

    pub fn has_room_for_lines(self) -> bool {
        self.spacing() >= least_spacings(self.medium)[2]
    }

    /// Whether a cell can hold a label, and on screen a character at each corner without a wobble.
    pub fn is_roomy(self) -> bool {
        self.is_clear()
            && self.area()
                >= if matches!(self.medium, Medium::Print | Medium::Pixels) { 20.0 } else { 45.0 }
    }

    fn area(self) -> f64 {
        self.sides[0].cross(self.sides[1]).abs()
    }

    /// The distance between the closer of its two families of lines.
    fn spacing(self) -> f64 {
        self.area() / self.sides[0].length().max(self.sides[1].length())
    }

    /// How many of each side make up a step on the page.
    pub fn steps(self, step: At) -> At {
        let [first, second] = self.sides;
        at(step.cross(second), first.cross(step)) * first.cross(second).recip()
    }
}
