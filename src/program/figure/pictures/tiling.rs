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
/// This margin keeps the outermost lines within the room.
const EDGE: f64 = 0.2;
/// The most and the least height of an inset, and the part of it that its heading takes.
const INSET_HEIGHT: f64 = 14.0;
const LOWEST_INSET: f64 = 10.0;
const INSET_HEADING: f64 = 3.0;
const KEYS_UNDER_AN_INSET: usize = 2;

#[derive(Clone, Debug)]
pub struct Tiling {
    pub run: Run,
    /// The rectangle is the one that this division cuts, counted from 1.
    pub division: usize,
}

/// What was drawn of one rectangle.
struct Rectangle {
    /// The number of divisions whose squares are large enough to see.
    drawn: usize,
    /// Whether some of the largest squares are left out.
    is_cut: bool,
    bottom: f64,
    /// The divisions whose squares have their sides written in them.
    labelled: Vec<usize>,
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
        let mut sketch = Sketch::new(room.with_height(room.size.y + 2.0 * INSET_HEIGHT));
        let Rectangle { drawn, is_cut, bottom, labelled } =
            self.draw_rectangle(&mut sketch, k, room.bounds());
        let end = self.draw_insets(&mut sketch, k, labelled, bottom);
        sketch.end_at(end + EDGE);
        let has_inset = end > bottom;

        let most_keys = if has_inset { KEYS_UNDER_AN_INSET } else { DIVISIONS_DRAWN };
        let quotients = &self.run.quotients()[k - 1..];
        for (level, quotient) in quotients.iter().enumerate().take(drawn.min(most_keys)) {
            let [dividend, divisor, rest] = [level, level + 1, level + 2].map(name);
            let division = math!("{} = {}·{} + {}", dividend, quotient, divisor, rest);
            sketch.key(Sample::Shade, self.ink(k + level), division);
        }
        if drawn < quotients.len() && !has_inset {
            sketch.note(match quotients.len() - drawn {
                1 => formula!("The squares of the last division are too small to draw."),
                left => {
                    formula!("The squares of the last {} divisions are too small to draw.", left)
                }
            });
        }
        if is_cut {
            let count = &quotients[0];
            let sentence = formula!("Only 3 of the {} largest squares are drawn.", count);
            sketch.caution(formula!("3 of {} squares drawn", count), sentence);
        }
        let size = formula!("{} by {}", &sides[0], &sides[1]);
        if !words::has_few_digits(&sides[0]) {
            sketch.note(formula!("The whole rectangle is {}.", &size));
        }
        let description = formula!(
            "A rectangle of {} is cut into squares, the largest first. The numbers \
             of squares of each size are the quotients of the Euclidean algorithm, and their sides \
             are the remainders.",
            &size
        );
        sketch.finish(formula!("The tiling of {}", size), description)
    }

    fn ink(&self, division: usize) -> Ink {
        let mirror = self.run.quotients().len() + 1 - division;
        Ink::Tile(if self.run.is_symmetric() { mirror.min(division) } else { division } - 1)
    }

    /// Draws the rectangle that division k cuts, as large as `place` allows.
    fn draw_rectangle(&self, sketch: &mut Sketch, k: usize, place: Bounds) -> Rectangle {
        let sides: Vec<_> = self.run.remainders_from(k).take(DIVISIONS_DRAWN + 2).collect();
        let name = |level: usize| words::named(phrases::remainder_name(k + level), &sides[level]);
        let (counts, is_cut) = self.counts(k, place.size().x);
        let (ratio, stacks) = stacks(&counts);
        let (corner, scale) = lay_out(sketch, place, ratio, [name(0), name(1)]);
        let place = |unit: At| corner + unit * scale;

        let smallest = if sketch.room.is_fine() { SMALLEST_PRINTED_SQUARE } else { LINE };
        let drawn = stacks.iter().take_while(|stack| stack.side * scale >= smallest).count();
        if let Some(first_small) = stacks.get(drawn) {
            let rest = Bounds { least: place(first_small.corner), most: place(at(ratio, 1.0)) };
            sketch.shade(&rest.corners(), Ink::FAINT);
            sketch.outline(rest.corners(), Stroke::Ruled, Ink::FAINT);
            sketch.target(rest, k + drawn);
        }
        let mut labelled = Vec::new();
        // The smallest come first, so that a shared line takes the colour of the larger square.
        for (level, stack) in stacks.iter().enumerate().take(drawn).rev() {
            for index in 0..stack.count as usize {
                let least = stack.corner + direction(level) * (index as f64 * stack.side);
                let square =
                    Bounds { least: place(least), most: place(least + at(1.0, 1.0) * stack.side) };
                sketch.target(square, k + level);
                if is_cut && level == 0 && index == 2 {
                    draw_gap(sketch, square, self.ink(k));
                } else if draw_square(sketch, square, name(level + 1), self.ink(k + level)) {
                    labelled.push(k + level);
                }
            }
        }
        Rectangle { drawn, is_cut, bottom: corner.y + scale, labelled }
    }

    /// The two squares that add up to n are the point of the picture. If they are too small for their
    /// labels, this draws their corner again, enlarged. It returns the new lower end of the drawing.
    fn draw_insets(
        &self,
        sketch: &mut Sketch,
        k: usize,
        mut labelled: Vec<usize>,
        mut bottom: f64,
    ) -> f64 {
        let Ok(palindrome) = self.run.palindrome() else { return bottom };
        for division in [palindrome.s(), palindrome.s() + 1].into_iter().filter(|&own| own > k) {
            let size = at(sketch.room.size.x, INSET_HEIGHT.min(sketch.room.size.y - bottom));
            if labelled.contains(&division) || !sketch.room.is_fine() || size.y < LOWEST_INSET {
                continue;
            }
            let heading = at(size.x / 2.0, bottom + LINE);
            let done = phrases::counted(division - 1, "division");
            let turned = if (division - k).is_multiple_of(2) { "" } else { " and turned" };
            let words = formula!("What is left after {}, enlarged{}:", done, turned);
            sketch.text(heading, Align::Centre, words, Ink::FAINT);
            let place = Bounds::new(at(0.0, bottom + INSET_HEADING), size - at(0.0, INSET_HEADING));
            let inset = self.draw_rectangle(sketch, division, place);
            labelled.extend(inset.labelled);
            bottom = inset.bottom;
        }
        bottom
    }
}

/// Returns the corner and the height of a rectangle of this shape, and writes its sides beside it.
fn lay_out(
    sketch: &mut Sketch,
    place: Bounds,
    ratio: f64,
    [long, short]: [Formula; 2],
) -> (At, f64) {
    let room = sketch.room;
    if !room.is_fine() {
        // The outline runs through the centres of cells.
        let free = place.size() - at(1.0, LINE);
        let scale = free.y.min(free.x / ratio).max(0.0);
        let whole_rows = LINE * (scale / LINE).floor();
        let scale = if whole_rows >= 0.85 * scale { whole_rows } else { scale };
        return (room.snap((free - at(ratio, 1.0) * scale) * 0.5 + at(0.5, 0.5)), scale);
    }
    let margin = room.width_of(&short) + 1.0;
    let free = place.size() - at(margin + EDGE, PRINT_HEADROOM + EDGE);
    let scale = free.y.min(free.x / ratio).max(0.0);
    let corner = place.least + at(margin + (free.x - ratio * scale) / 2.0, PRINT_HEADROOM);
    sketch.text(corner + at(ratio * scale / 2.0, -1.4), Align::Centre, long, Ink::PLAIN);
    sketch.text(corner + at(-0.8, scale / 2.0), Align::Right, short, Ink::PLAIN);
    (corner, scale)
}

/// Draws the place of the squares that are left out of a long row.
fn draw_gap(sketch: &mut Sketch, gap: Bounds, ink: Ink) {
    let [a, b, c, d] = gap.corners();
    if sketch.room.is_fine() {
        sketch.line(&[a, b], Stroke::Dashed, ink);
        sketch.line(&[c, d], Stroke::Dashed, ink);
    }
    write_inside(sketch, gap, formula!("…"), ink);
}

/// Says whether the side was written in the square.
fn draw_square(sketch: &mut Sketch, square: Bounds, side: Formula, ink: Ink) -> bool {
    if sketch.room.is_fine() {
        sketch.shade(&square.corners(), ink);
    }
    sketch.outline(square.corners(), Stroke::Ruled, ink);
    write_inside(sketch, square, side, ink)
}

/// Writes the text at the centre of the square, and says whether it fits.
fn write_inside(sketch: &mut Sketch, square: Bounds, text: Formula, ink: Ink) -> bool {
    let room = sketch.room;
    let square = Bounds::of([square.least, square.most].map(|corner| room.snap(corner)));
    let inside = square.size() - if room.is_fine() { at(0.3, 0.0) } else { at(1.0, LINE) };
    let fits = room.width_of(&text) <= inside.x && inside.y >= LINE;
    if fits {
        // On screen a centre that falls between two cells goes to the first.
        sketch.text(square.centre() - at(0.01, 0.01), Align::Centre, text, ink);
    }
    fits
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
