//! The rectangle that the algorithm cuts into squares. A quotient and its mirror share a colour.

use crate::library::paper::Run;
use crate::program::figure::drafting::Sketch;
use crate::program::figure::geometry::{At, Bounds, at};
use crate::program::figure::room::LINE;
use crate::program::figure::shape::{Align, Ink, Sample, Stroke};
use crate::program::figure::words;
use crate::program::figure::{Figure, Room};
use crate::program::notation::{Formula, formula, math, phrases};
use num_traits::{ToPrimitive, Zero};

/// After this many divisions the squares are far too small to see.
const DIVISIONS_DRAWN: usize = 16;
/// A square narrower than this has no room for its side.
const NARROWEST_SQUARE: f64 = 6.0;
/// What is drawn of a row that is too long to draw whole, counting the gap that stands for the rest.
const SQUARES_WHEN_CUT: f64 = 4.0;
const SMALLEST_PRINTED_SQUARE: f64 = 0.2;
/// On paper the rectangle's sides are written above it and to its left.
const PRINT_HEADROOM: f64 = 2.6;

#[derive(Clone, Debug)]
pub struct Tiling {
    pub run: Run,
    /// The rectangle is the one that this division cuts, counted from 1.
    pub division: usize,
}

/// Some equal squares in a row or a column, in a rectangle of height 1.
struct Stack {
    corner: At,
    side: f64,
    count: f64,
}

/// The rectangle's width, and a stack for each quotient.
fn stacks(counts: &[f64]) -> (f64, Vec<Stack>) {
    let mut ratios: Vec<f64> = Vec::new();
    for count in counts.iter().rev() {
        ratios.push(count + ratios.last().map_or(0.0, |rest| rest.recip()));
    }
    ratios.reverse();
    let (mut corner, mut side) = (At::default(), 1.0);
    let mut stacks = Vec::new();
    for (level, &count) in counts.iter().enumerate() {
        stacks.push(Stack { corner, side, count });
        corner = corner + direction(level) * (count * side);
        side /= ratios.get(level + 1).unwrap_or(&1.0);
    }
    (ratios[0], stacks)
}

fn direction(level: usize) -> At {
    if level.is_multiple_of(2) { at(1.0, 0.0) } else { at(0.0, 1.0) }
}

impl Tiling {
    /// The nearest division that cuts something, if there is any. A first quotient of 0 does not.
    pub fn division_shown(&self) -> Option<usize> {
        let quotients = self.run.quotients();
        let first = if quotients.first()?.is_zero() { 2 } else { 1 };
        (first <= quotients.len()).then(|| self.division.clamp(first, quotients.len()))
    }

    /// The rows of a terminal that it needs to be as wide as these columns.
    pub fn rows_wanted(&self, columns: u16) -> usize {
        let ratio = self
            .division_shown()
            .map_or(f64::INFINITY, |k| stacks(&self.counts(k, columns.into()).0).0);
        (f64::from(columns) / (LINE * ratio)).ceil() as usize + 1
    }

    /// How many squares to draw for each division from the kth, and whether the first row is cut.
    fn counts(&self, k: usize, width: f64) -> (Vec<f64>, bool) {
        let quotients = self.run.quotients()[k - 1..].iter().take(DIVISIONS_DRAWN);
        let mut counts: Vec<f64> =
            quotients.map(|quotient| quotient.to_u32().map_or(1e10, f64::from)).collect();
        let is_cut = counts[0] > (width / NARROWEST_SQUARE).max(SQUARES_WHEN_CUT);
        if is_cut {
            counts[0] = SQUARES_WHEN_CUT;
        }
        (counts, is_cut)
    }

    pub(super) fn figure(&self, room: Room) -> Figure {
        let Some(k) = self.division_shown() else {
            let mut sketch = Sketch::new(room.with_height(LINE));
            let sentence = "A rectangle with a side of 0 has no squares.";
            sketch.caution("no squares to cut", sentence);
            return sketch.finish("An empty rectangle", sentence);
        };
        let sides: Vec<_> = self.run.remainders_from(k).take(DIVISIONS_DRAWN + 2).collect();
        let name = |level: usize| words::named(phrases::remainder_name(k + level), &sides[level]);
        let (counts, is_cut) = self.counts(k, room.size.x);
        let (ratio, stacks) = stacks(&counts);
        let (mut sketch, corner, scale) = lay_out(room, ratio, [name(0), name(1)]);
        let place = |unit: At| corner + unit * scale;

        let smallest = if room.is_print() { SMALLEST_PRINTED_SQUARE } else { LINE };
        let drawn = stacks.iter().take_while(|stack| stack.side * scale >= smallest).count();
        let quotients = &self.run.quotients()[k - 1..];
        if let Some(first_small) = stacks.get(drawn) {
            let rest = Bounds { least: place(first_small.corner), most: place(at(ratio, 1.0)) };
            sketch.shade(&rest.corners(), Ink::FAINT);
            sketch.outline(rest.corners(), Stroke::Ruled, Ink::FAINT);
            sketch.target(rest, k + drawn);
        }
        let is_symmetric = self.run.is_symmetric();
        let ink = |level: usize| {
            let mirror = self.run.quotients().len() + 1 - (k + level);
            Ink::Tile(if is_symmetric { mirror.min(k + level) } else { k + level } - 1)
        };
        // The smallest come first, so that a shared line takes the colour of the larger square.
        for (level, stack) in stacks.iter().enumerate().take(drawn).rev() {
            for index in 0..stack.count as usize {
                let least = stack.corner + direction(level) * (index as f64 * stack.side);
                let square =
                    Bounds { least: place(least), most: place(least + at(1.0, 1.0) * stack.side) };
                sketch.target(square, k + level);
                if is_cut && level == 0 && index == 2 {
                    draw_gap(&mut sketch, square, ink(level));
                } else {
                    draw_square(&mut sketch, square, name(level + 1), ink(level));
                }
            }
        }
        for (level, quotient) in quotients.iter().enumerate().take(drawn) {
            let [dividend, divisor, rest] = [level, level + 1, level + 2].map(name);
            let division = math!("{} = {}·{} + {}", dividend, quotient, divisor, rest);
            sketch.key(Sample::Shade, ink(level), division);
        }
        if is_cut {
            let count = &quotients[0];
            let sentence = formula!("Only 3 of the {} largest squares are drawn.", count);
            sketch.caution(formula!("3 of {} squares drawn", count), sentence);
        }
        if drawn < quotients.len() {
            sketch.note(match quotients.len() - drawn {
                1 => formula!("The squares of the last division are too small to draw."),
                left => {
                    formula!("The squares of the last {} divisions are too small to draw.", left)
                }
            });
        }
        let size = formula!("{} by {}", &sides[0], &sides[1]);
        if !words::has_few_digits(&sides[0]) {
            sketch.note(formula!("The rectangle is {}.", &size));
        }
        let description = formula!(
            "A rectangle of {} is cut into squares, the largest first. The numbers \
             of squares of each size are the quotients of the Euclidean algorithm, and their sides \
             are the remainders.",
            &size
        );
        sketch.finish(formula!("The tiling of {}", size), description)
    }
}

/// A sketch for a rectangle of this shape, with the place of its corner and its height.
fn lay_out(room: Room, ratio: f64, [long, short]: [Formula; 2]) -> (Sketch, At, f64) {
    if !room.is_print() {
        // The outline runs through the centres of cells.
        let free = room.size - at(1.0, LINE);
        let scale = free.y.min(free.x / ratio).max(0.0);
        let whole_rows = LINE * (scale / LINE).floor();
        let scale = if whole_rows >= 0.85 * scale { whole_rows } else { scale };
        let corner = room.snap((free - at(ratio, 1.0) * scale) * 0.5 + at(0.5, 0.5));
        return (Sketch::new(room), corner, scale);
    }
    let margin = room.width_of(&short) + 1.0;
    let free = room.size - at(margin + 0.2, PRINT_HEADROOM + 0.2);
    let scale = free.y.min(free.x / ratio);
    let corner = at(margin + (free.x - ratio * scale) / 2.0, PRINT_HEADROOM);
    let mut sketch = Sketch::new(room.with_height(scale + PRINT_HEADROOM + 0.2));
    sketch.text(corner + at(ratio * scale / 2.0, -1.4), Align::Centre, long, Ink::PLAIN);
    sketch.text(corner + at(-0.8, scale / 2.0), Align::Right, short, Ink::PLAIN);
    (sketch, corner, scale)
}

/// Draws the place of the squares that are left out of a long row.
fn draw_gap(sketch: &mut Sketch, gap: Bounds, ink: Ink) {
    let [a, b, c, d] = gap.corners();
    if sketch.room.is_print() {
        sketch.line(&[a, b], Stroke::Dashed, ink);
        sketch.line(&[c, d], Stroke::Dashed, ink);
    }
    write_inside(sketch, gap, formula!("…"), ink);
}

fn draw_square(sketch: &mut Sketch, square: Bounds, side: Formula, ink: Ink) {
    if sketch.room.is_print() {
        sketch.shade(&square.corners(), ink);
    }
    sketch.outline(square.corners(), Stroke::Ruled, ink);
    write_inside(sketch, square, side, ink);
}

/// Writes the text at the centre of the square, if it fits.
fn write_inside(sketch: &mut Sketch, square: Bounds, text: Formula, ink: Ink) {
    let room = sketch.room;
    let square = Bounds::of([square.least, square.most].map(|corner| room.snap(corner)));
    let inside = square.size() - if room.is_print() { at(0.3, 0.0) } else { at(1.0, LINE) };
    if room.width_of(&text) <= inside.x && inside.y >= LINE {
        // On screen a centre that falls between two cells goes to the first.
        sketch.text(square.centre() - at(0.01, 0.01), Align::Centre, text, ink);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_squares_fill_the_rectangle() {
        let (width, stacks) = super::stacks(&[3.0, 2.0, 1.0, 2.0, 2.0, 1.0, 2.0, 3.0]);
        let area: f64 = stacks.iter().map(|stack| stack.count * stack.side.powi(2)).sum();
        assert!((width - 829.0 / 246.0).abs() < 1e-12 && (area - width).abs() < 1e-9);
    }
}
