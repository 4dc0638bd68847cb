//! What an argument adds to the lattice: cells, circles, turns and paths.

use super::drawing::Drawing;
use super::naming::Naming;
use super::scene::NEAR;
use super::specification::Layer;
use crate::library::paper::Row;
use crate::program::figure::drafting::{Label, Pair};
use crate::program::figure::geometry::{At, at};
use crate::program::figure::shape::{Ink, Mark, Sample, Stroke};
use crate::program::figure::words;
use crate::program::notation::{Formula, formula, math, phrases};
use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};
use std::f64::consts::FRAC_PI_2;

/// A curve that is smaller than this on the page is a blot.
const SMALLEST_CURVE: f64 = 1.2;
/// Steps that are shorter than this are not marked one by one.
const SHORTEST_STEP: f64 = 2.5;
const ARC_PIECES: u8 = 36;

impl Drawing<'_> {
    pub fn draw_layers(&mut self) {
        let has = |layer| self.lattice.has(layer);
        if has(Layer::Cell) || has(Layer::Area) {
            self.draw_cell();
        }
        for layer in [Layer::QuarterTurn, Layer::TurnToMirror] {
            if self.lattice.has(layer) {
                self.draw_turn(layer);
            }
        }
        for (layer, ink) in [(Layer::FirstPath, Ink::EARLY), (Layer::SecondPath, Ink::LATE)] {
            if self.lattice.has(layer) {
                self.draw_path(layer, ink);
            }
        }
        self.draw_subtraction();
        self.draw_curves();
    }

    fn draw_cell(&mut self) {
        let [(k, first), (l, second)] = &self.scene.arrows[..] else { return };
        if k == l {
            return;
        }
        let (origin, first, second) = (self.view.origin, self.tip(first), self.tip(second));
        let far = first + second - origin;
        self.sketch.shade(&[origin, first, far, second], Ink::MULTIPLIER);
        self.sketch.line(&[first, far, second], Stroke::Solid, Ink::MULTIPLIER);
        if !self.lattice.has(Layer::Area) {
            return;
        }
        // Rows k < l span as many cells as the continuant of the quotients between them.
        let (k, l) = (*k.min(l), *k.max(l));
        let cells = (l - k <= NEAR).then(|| self.lattice.run.continuant(k, l - 2)).flatten();
        let n = words::named("n", self.lattice.run.n());
        let area = match cells.filter(words::has_few_digits) {
            Some(cells) if cells == BigUint::ONE => n,
            Some(cells) => math!("{}·{}", cells, n),
            None => {
                return self.sketch.key(Sample::Shade, Ink::MULTIPLIER, "a whole number of cells");
            }
        };
        let (first, second) = (first - origin, second - origin);
        let widest = (first.cross(second) / first.y.abs().max(second.y.abs()).max(1.0)).abs();
        let whole = formula!("area {}", &area);
        let fits = |text: &&Formula| self.view.room.width_of(*text) + 2.0 <= widest;
        self.sketch.label(match [&whole, &area].into_iter().find(fits) {
            Some(text) => Label::centred((origin + far) * 0.5, text, Ink::MULTIPLIER),
            None => self.label_at(far, whole.clone(), Ink::MULTIPLIER),
        });
        self.sketch.key(Sample::Shade, Ink::MULTIPLIER, whole);
    }

    fn draw_turn(&mut self, layer: Layer) {
        let (Some((_, row)), Some((point, is_anticlockwise))) =
            (self.scene.arrows.first(), self.scene.turned(layer))
        else {
            return;
        };
        let (origin, ink) = (self.view.origin, Ink::GOOD);
        let arrow = self.tip(row) - origin;
        let angle = if is_anticlockwise { FRAC_PI_2 } else { -FRAC_PI_2 };
        let along =
            |piece: u8| origin + arrow.turned(angle * f64::from(piece) / f64::from(ARC_PIECES));
        self.sketch.line(&(0..=ARC_PIECES).map(along).collect::<Vec<_>>(), Stroke::Dashed, ink);
        self.sketch.key(Sample::Line(Stroke::Dashed), ink, "a quarter turn");

        let side = arrow.unit()
            * (arrow.length() / 3.0).min(if self.view.room.is_fine() { 1.8 } else { 3.0 });
        let other = side.turned(angle);
        self.sketch.line(
            &[origin + side, origin + side + other, origin + other],
            Stroke::Solid,
            ink,
        );

        let end = along(ARC_PIECES);
        let is_there =
            |(_, row): &(usize, Row)| row.y == point.y && BigInt::from(row.r.clone()) == point.x;
        if self.scene.arrows.iter().any(is_there) {
            return;
        }
        self.sketch.arrow(origin, end, Stroke::Solid, ink);
        if self.scene.rows.iter().any(is_there) {
            return;
        }
        self.sketch.mark(end, Mark::Cross, ink);
        let steps = self.scene.grid_steps(self.scene.arrows[0].0);
        // The second side of the grid's square is the first turned, to the left if s is even.
        let is_left = self.scene.palindrome.as_ref().is_some_and(|found| found.s() % 2 == 0);
        let text = match (self.naming, steps) {
            (Naming::Coordinates, _) => math!("({}, {})", &point.x, &point.y),
            (Naming::GridSteps, Some((u, v))) if is_left == is_anticlockwise => {
                math!("({}, {})", &-v, &u)
            }
            (Naming::GridSteps, Some((u, v))) => math!("({}, {})", &v, &-u),
            _ => return,
        };
        self.sketch.label(self.label_at(end, text, ink));
    }

    /// Draws a straight line in equal steps, with their count beside it.
    fn draw_steps(
        &mut self,
        [from, to]: [At; 2],
        count: &BigUint,
        wordings: [Formula; 2],
        ink: Ink,
    ) {
        let length = (to - from).length();
        let steps = count
            .to_u32()
            .filter(|&count| count <= 64 && length >= SHORTEST_STEP * f64::from(count));
        let steps = steps.unwrap_or(1);
        let place = |share: f64| from + (to - from) * share;
        let is_fine = self.view.room.is_fine();
        if !is_fine {
            // Separate steps would each be moved to the centres of cells, and the line would wobble.
            self.sketch.arrow(from, to, Stroke::Solid, ink);
        }
        for step in 0..steps {
            let [start, end] =
                [step, step + 1].map(|done| place(f64::from(done) / f64::from(steps)));
            if is_fine {
                self.sketch.arrow(start, end, Stroke::Solid, ink);
            }
            if step + 1 < steps {
                self.sketch.mark(end, Mark::Bead, ink);
            }
        }
        let [long, short] = wordings;
        let anchors = [0.5, 0.4, 0.6].map(place).to_vec();
        self.sketch
            .label(Label::beside_any(anchors, long, ink).or(short).away_from(self.view.origin));
    }

    fn draw_path(&mut self, layer: Layer, ink: Ink) {
        let Some((corner, steps, row)) = self.scene.path(layer) else { return };
        let places = [self.view.origin, self.view.place(corner), self.view.place(row.into())];
        if steps.iter().all(|count| !count.is_zero()) {
            self.sketch.mark(places[1], Mark::Bead, ink);
        }
        for (count, ends) in steps.iter().zip(places.windows(2)).filter(|leg| !leg.0.is_zero()) {
            let text = math!("{}", count);
            self.draw_steps([ends[0], ends[1]], count.magnitude(), [text.clone(), text], ink);
        }
    }

    fn draw_subtraction(&mut self) {
        let (Some((k, start)), Some([_, (_, end)])) =
            (self.scene.arrows.first(), self.scene.subtraction())
        else {
            return;
        };
        let quotient = &self.lattice.run.quotients()[k - 1];
        let (count, steps) =
            (words::named("q", quotient), phrases::counted(quotient.clone(), "step"));
        let ends = [start, &end].map(|row| self.view.place(row.into()));
        self.draw_steps(ends, quotient, [steps.clone(), count], Ink::MULTIPLIER);
        let key = formula!("{}, each of which takes away the next row", steps);
        self.sketch.key(Sample::Line(Stroke::Solid), Ink::MULTIPLIER, key);
    }

    fn draw_curves(&mut self) {
        let has = |layer| self.lattice.has(layer);
        let (has_box, circles) = (has(Layer::Box), [has(Layer::Circle), has(Layer::DoubleCircle)]);
        if !has_box && circles == [false; 2] {
            return;
        }
        let corner = Pair(self.scene.root_of_n, self.scene.root_of_n);
        if self.is_stretched || self.view.step(corner).x < SMALLEST_CURVE {
            let curve = if self.lattice.form.is_some() { "curve" } else { "circle" };
            let name = if circles == [false; 2] { "box" } else { curve };
            return self.sketch.note(formula!("The {} cannot be drawn at this scale.", name));
        }
        if circles[0] {
            self.draw_conic(1, Stroke::Solid, circles[1] || has_box);
        }
        if circles[1] {
            self.draw_conic(2, Stroke::Dashed, false);
        }
        if has_box {
            let corners = corner.with_all_signs().map(|corner| self.view.place(corner));
            self.sketch.outline(corners, Stroke::Solid, Ink::MULTIPLIER);
            let key = math!("|r|, |y| ≤ √{}", words::named("n", self.lattice.run.n()));
            self.sketch.key(Sample::Outline, Ink::MULTIPLIER, key);
        }
    }

    fn draw_conic(&mut self, multiple: u8, stroke: Stroke, is_enclosed: bool) {
        let conics = self.scene.conics(multiple);
        let paths: Vec<_> = conics.iter().flat_map(|conic| conic.paths(&self.view)).collect();
        for path in &paths {
            self.sketch.line(path, stroke, Ink::GOOD);
        }
        let equation = self.scene.equation(multiple);
        self.sketch.key(Sample::Line(stroke), Ink::GOOD, &equation);
        if self.view.room.is_page {
            return;
        }
        // The screen may have no legend, so the curve is named on its side away from the rows. One
        // that lies within another is named inside, where there is room only for its value.
        let origin = self.view.origin;
        let is_free =
            |place: &At| place.x < origin.x - 1.0 && self.sketch.bounds().contains(*place);
        let anchors = paths.concat().into_iter().step_by(6).filter(is_free).collect();
        let value = self.scene.right_side(multiple);
        let compact = Formula::join(words::split(&equation, " + "), "+").into_math();
        let label = match is_enclosed {
            true => Label::beside_any(anchors, value, Ink::GOOD).away_from(origin - at(1e3, 0.0)),
            false => Label::beside_any(anchors, compact, Ink::GOOD).or(value).away_from(origin),
        };
        self.sketch.label(label.if_room());
    }
}
