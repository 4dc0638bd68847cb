//! The curve of an equation of degree two, with its solutions in whole numbers.

mod arms;
mod equation;
mod spot;

use crate::library::forms::Point;
use crate::program::figure::drafting::{Conic, Kind, Label, Pair, Sketch, Stretch, View};
use crate::program::figure::geometry::At;
use crate::program::figure::shape::{Ink, Mark, Sample, Stroke};
use crate::program::figure::{Figure, Room};
use crate::program::notation::{Formula, equations, formula, math, phrases};
use arms::{TRUE_SHARE, draw_broken, place_on_arms};
use num_bigint::BigInt;
use num_traits::Zero;
use spot::{Spot, depth};

/// More points than this would only land on each other.
const MOST_POINTS: usize = 200;
/// Only so few solutions are labelled, besides the selected one.
const MOST_LABELLED: usize = 8;
/// A hyperbola is drawn to scale up to 2 to this power times the size of its bend. Further out it
/// would look like two crossing lines.
const TRUE_REACH_LOG: f64 = 3.0;
const PICKED: Ink = Ink::MULTIPLIER;

#[derive(Clone, Debug)]
pub struct Curve {
    /// A to F in Ax² + Bxy + Cy² + Dx + Ey + F = 0.
    pub coefficients: [BigInt; 6],
    /// What x and y are called.
    pub letters: [char; 2],
    /// These are marked ●. The frame holds them if it can.
    pub solutions: Vec<Point>,
    /// Whether these are only the least of finitely many.
    pub is_cut_short: bool,
    /// An index into `solutions`.
    pub selected: Option<usize>,
}

impl Curve {
    fn unknowns(&self) -> [Formula; 2] {
        self.letters.map(|letter| math!("{}", letter.to_string()))
    }

    fn equation(&self) -> Formula {
        let [terms @ .., constant] = &self.coefficients;
        math!("{} = {}", equations::terms_in(terms, self.unknowns(), ""), &-constant)
    }

    /// A whole point by the centre. A small curve far from the origin would be lost in floats, so
    /// everything is measured from here.
    fn anchor(&self) -> Point {
        let [a, b, c, d, e, _] = &self.coefficients;
        let delta: BigInt = b * b - 4 * a * c;
        match delta.is_zero() {
            true => Point::new(0, 0),
            false => Point::new((2 * c * d - b * e) / &delta, (2 * a * e - b * d) / &delta),
        }
    }

    fn conic_from(&self, Point { x, y }: &Point) -> Conic {
        let [a, b, c, d, e, f] = &self.coefficients;
        let value = (a * x + b * y + d) * x + (c * y + e) * y + f;
        let (d, e) = (2 * a * x + b * y + d, b * x + 2 * c * y + e);
        Conic::new(&[a.clone(), b.clone(), c.clone(), d, e, value])
    }

    /// Lists the selected solution first, and then some or all of the rest.
    fn spots(&self, anchor: &Point) -> Vec<Spot<'_>> {
        let stride = self.solutions.len().div_ceil(MOST_POINTS).max(1);
        let selected = self.selected.and_then(|index| Some((index, self.solutions.get(index)?)));
        let rest = self.solutions.iter().enumerate().step_by(stride);
        let solutions =
            selected.into_iter().chain(rest.filter(|(index, _)| Some(*index) != self.selected));
        let seen =
            |point: &Point| Pair::from(&Point::new(&point.x - &anchor.x, &point.y - &anchor.y));
        solutions.map(|(index, point)| Spot { point, pair: seen(point), index }).collect()
    }

    pub(super) fn figure(&self, room: Room) -> Figure {
        let anchor = self.anchor();
        let conic = self.conic_from(&anchor);
        let origin = -Pair::from(&anchor);
        let is_far = |spot: &Spot| {
            conic.kind == Kind::Hyperbola && depth(&conic, spot.pair) > TRUE_REACH_LOG
        };
        let (far, near): (Vec<_>, Vec<_>) = self.spots(&anchor).into_iter().partition(is_far);
        let is_broken = !far.is_empty();

        let mut points = conic.landmarks();
        points.extend(near.iter().map(|spot| spot.pair));
        if !matches!(conic.kind, Kind::Ellipse | Kind::Hyperbola) {
            points.extend(Pair(3.0.into(), 3.0.into()).with_all_signs());
        }
        if is_broken {
            points = points
                .iter()
                .flat_map(|&point| [point, -point])
                .map(|point| point * TRUE_SHARE.recip())
                .collect();
        } else if depth(&conic, origin) < 1.5 {
            points.push(origin);
        }
        let stretch = Stretch::to_fill(&points, room);
        let is_stretched =
            stretch.is_at_least(if conic.kind == Kind::Hyperbola { 2.0 } else { 5.0 });
        let view = View::fit(&points, room, if is_stretched { stretch } else { Stretch::NONE });

        let mut sketch = Sketch::new(view.room);
        let axes = view.room.snap(view.place(origin));
        sketch.axes(axes);
        let equation = self.equation();
        sketch.key(Sample::Line(Stroke::Solid), Ink::GOOD, &equation);
        let mut placed: Vec<_> = near.iter().map(|spot| (spot, view.place(spot.pair))).collect();
        let paths = conic.paths(&view);
        if is_broken {
            let arms = draw_broken(
                &mut sketch,
                &paths,
                &near.iter().map(|spot| view.place(spot.pair)).collect::<Vec<_>>(),
            );
            placed.extend(place_on_arms(&far, &arms, &conic, &view));
        } else {
            paths.iter().for_each(|path| sketch.line(path, Stroke::Solid, Ink::GOOD));
        }
        if conic.kind == Kind::Point && placed.is_empty() {
            sketch.mark(view.place(conic.centre), Mark::Bead, Ink::GOOD);
        }
        if is_stretched {
            let phrase = stretch.phrase(self.letters);
            sketch.caution(&phrase, formula!("To show the shape of the curve, {}.", &phrase));
        }
        self.draw_solutions(&mut sketch, placed, view.origin);
        sketch.name_axes(axes, self.letters);

        let shape = shape_in_words(conic.kind);
        let [x, y] = self.unknowns();
        let point = math!("({}, {})", x, y);
        let description = formula!("The points {} with {} form {}.", point, &equation, shape);
        if matches!(conic.kind, Kind::Nothing | Kind::Plane) {
            sketch.caution(shape, &description);
        }
        sketch.finish(formula!("The curve {}", equation), description)
    }

    fn draw_solutions(&self, sketch: &mut Sketch, mut placed: Vec<(&Spot, At)>, centre: At) {
        let is_selected = |spot: &Spot| Some(spot.index) == self.selected;
        placed.sort_by_key(|(spot, _)| !is_selected(spot));
        let mut has_others = false;
        let mut unseen = self.solutions.len();
        for (spot, place) in placed {
            let (mark, ink) =
                if is_selected(spot) { (Mark::Picked, PICKED) } else { (Mark::Disc, Ink::EARLY) };
            if !sketch.mark(place, mark, ink) {
                continue;
            }
            let text = math!("({}, {})", &spot.point.x, &spot.point.y);
            let label = Label::beside(place, &text, ink).away_from(centre);
            sketch.target_point(place, spot.index);
            unseen -= 1;
            if is_selected(spot) {
                sketch.label(label);
                sketch.key(Sample::Mark(mark), ink, text);
                continue;
            }
            has_others = true;
            if self.solutions.len() <= MOST_LABELLED {
                sketch.label(label.if_room());
            }
        }
        if has_others {
            sketch.key(Sample::Mark(Mark::Disc), Ink::EARLY, "a solution");
        }
        if self.is_cut_short {
            let sentence = "There are too many solutions to draw, so only the least are marked.";
            sketch.caution("only the least are marked", sentence);
        } else if unseen > 0 {
            let count = phrases::counted(unseen, "solution");
            sketch.note(formula!("There is no room to mark {}.", count));
        }
    }
}

fn shape_in_words(kind: Kind) -> &'static str {
    match kind {
        Kind::Ellipse => "an ellipse",
        Kind::Hyperbola => "a hyperbola",
        Kind::Parabola => "a parabola",
        Kind::CrossingLines => "two lines that cross",
        Kind::ParallelLines => "two parallel lines",
        Kind::Line => "a line",
        Kind::Point => "a single point",
        Kind::Nothing => "an empty set",
        Kind::Plane => "the whole plane",
    }
}
