//! The points with whole coordinates on the circle x² + y² = n.

use crate::library::forms::Point;
use crate::library::squares::Representation;
use crate::program::figure::drafting::{Conic, Label, Pair, Real, Sketch, Stretch, View};
use crate::program::figure::geometry::{At, at};
use crate::program::figure::room::Medium;
use crate::program::figure::shape::{Ink, Mark, Sample, Stroke};
use crate::program::figure::words;
use crate::program::figure::{Figure, Room};
use crate::program::notation::{Formula, Role, formula, math, phrases};
use num_bigint::{BigInt, BigUint};

/// More ways than this would only land on each other.
const MOST_WAYS: usize = 64;
/// Only so few ways are labelled with their numbers.
const MOST_LABELLED: usize = 8;
const PICKED: Ink = Ink::MULTIPLIER;

#[derive(Clone, Debug)]
pub struct Circle {
    pub n: BigUint,
    pub ways: Vec<Representation>,
    /// Whether these are all the ways.
    pub is_complete: bool,
    /// One point of the circle, with any signs and in either order.
    pub selected: Option<Point>,
}

fn look(is_primitive: bool) -> (Mark, Ink, Formula) {
    let have = |factor| formula!("{} and {} have {}", math!("x"), math!("y"), factor);
    match is_primitive {
        true => (Mark::Disc, Ink::Role(Role::Early), have("no common factor")),
        false => (Mark::Ring, Ink::Role(Role::Late), have("a common factor")),
    }
}

impl Circle {
    pub(super) fn figure(&self, room: Room) -> Figure {
        let radius = Real::from(&self.n.clone().max(BigUint::ONE)).root();
        let view = View::fit(&Pair(radius, radius).with_all_signs(), room, Stretch::NONE);
        let mut sketch = Sketch::new(view.room);
        sketch.axes(view.origin);
        draw_whole_points(&mut sketch, &view, radius);
        let [one, zero] = [&BigInt::ONE, &BigInt::ZERO];
        for path in Conic::of_form([one, zero, one], &self.n.clone().into()).paths(&view) {
            sketch.line(&path, Stroke::Solid, Ink::FAINT);
        }
        let equation = math!("x² + y² = {}", &self.n);
        if room.is_page {
            sketch.key(Sample::Line(Stroke::Solid), Ink::FAINT, &equation);
        }
        self.draw_selected(&mut sketch, &view);
        self.draw_ways(&mut sketch, &view);
        sketch.name_axes(view.origin, ['x', 'y']);

        let count = phrases::counted(self.ways.len(), "way");
        let description = match (self.is_complete, self.ways.is_empty()) {
            (true, true) => formula!("No point of the circle has whole coordinates."),
            (true, false) => formula!("The points with whole coordinates come from {}.", count),
            (false, _) => formula!("The points come from {}, and there may be more.", count),
        };
        if !self.is_complete || self.ways.is_empty() {
            sketch.note(&description);
        }
        sketch.finish(formula!("The circle {}", equation), description)
    }

    fn draw_selected(&self, sketch: &mut Sketch, view: &View) {
        let Some(point) = &self.selected else { return };
        let place = view.place(point.into());
        let foot = at(place.x, view.origin.y);
        sketch.line(&[view.origin, place], Stroke::Solid, PICKED);
        sketch.line(&[foot, place], Stroke::Dashed, PICKED);
        sketch.mark(place, Mark::Picked, PICKED);
        let text = math!("({}, {})", &point.x, &point.y);
        if words::has_few_digits(point.x.magnitude()) && words::has_few_digits(point.y.magnitude())
        {
            sketch.label(Label::beside(place, &text, PICKED).away_from(view.origin));
        }
        sketch.key(Sample::Mark(Mark::Picked), PICKED, text);
    }

    fn draw_ways(&self, sketch: &mut Sketch, view: &View) {
        let stride = self.ways.len().div_ceil(MOST_WAYS).max(1);
        let selected = self.selected.as_ref().map(|point| view.place(point.into()));
        let mut kinds_shown = [false; 2];
        let mut places: Vec<At> = Vec::new();
        let mut is_crowded = stride > 1;
        for (index, way) in self.ways.iter().enumerate().step_by(stride) {
            let (mark, ink, _) = look(way.primitive);
            let (x, y) = (Real::from(&way.x), Real::from(&way.y));
            let images = [Pair(x, y), Pair(y, x)].map(Pair::with_all_signs);
            let is_selected = |place: At| selected.is_some_and(|at| (at - place).length() < 1e-9);
            let first_of_way = places.len();
            for place in images.as_flattened().iter().map(|&image| view.place(image)) {
                sketch.target_point(place, index);
                let is_repeat = places[first_of_way..].contains(&place) || is_selected(place);
                let is_marked = sketch.mark(place, mark, ink);
                kinds_shown[usize::from(way.primitive)] |= is_marked;
                is_crowded |= !is_marked && !is_repeat;
                places.push(place);
            }
            let place = places[first_of_way];
            if self.ways.len() <= MOST_LABELLED
                && words::has_few_digits(&way.y)
                && !is_selected(place)
            {
                // A way is labelled at one of its points: where x ≤ y, or else where they are swapped.
                let swapped = places[first_of_way + 4];
                let (place, text) = match sketch.room.is_fine() && !is_selected(swapped) {
                    true => (swapped, math!("({}, {})", &way.y, &way.x)),
                    false => (place, math!("({}, {})", &way.x, &way.y)),
                };
                sketch.label(Label::beside(place, text, ink).away_from(view.origin).if_room());
            }
        }
        for is_primitive in [true, false].into_iter().filter(|&kind| kinds_shown[usize::from(kind)])
        {
            let (mark, ink, meaning) = look(is_primitive);
            sketch.key(Sample::Mark(mark), ink, meaning);
        }
        if stride > 1 {
            let shown = self.ways.len().div_ceil(stride);
            let sentence = formula!("Only {} of {} ways are drawn.", shown, self.ways.len());
            sketch.caution(formula!("{} of {} ways drawn", shown, self.ways.len()), sentence);
        } else if is_crowded {
            let sentence = "Points that are too close to tell apart are drawn as one.";
            sketch.caution("some points overlap", sentence);
        }
    }
}

/// Draws every point with whole coordinates, if they are far enough apart to be told apart.
fn draw_whole_points(sketch: &mut Sketch, view: &View, radius: Real) {
    let unit = view.step(Pair(1.0.into(), Real::ZERO)).x;
    let least = match sketch.room.medium {
        Medium::Print | Medium::Pixels => 1.3,
        Medium::Braille | Medium::Ascii => 2.0,
    };
    if unit < least {
        return;
    }
    let reach = (radius.over(0.0) + 1e-9) as i32 + i32::from(sketch.room.is_fine());
    let steps = || (-reach..=reach).filter(|&step| step != 0).map(|step| f64::from(step) * unit);
    for step in steps().flat_map(|x| steps().map(move |y| at(x, y))) {
        sketch.mark(view.origin + step, Mark::Speck, Ink::FAINT);
    }
}
