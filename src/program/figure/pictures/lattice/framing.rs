//! Choosing the part of the lattice that is shown, and whether it can be shown true to scale.

use super::drawing::Drawing;
use super::grid::Grid;
use super::naming::Naming;
use super::scene::Scene;
use super::specification::{Frame, Lattice, Layer};
use crate::library::paper::Row;
use crate::program::figure::Room;
use crate::program::figure::drafting::{Conic, Pair, Sketch, Stretch, View};
use crate::program::notation::formula;
use std::f64::consts::FRAC_PI_8;

/// A stretched picture shows this share more than is marked, so that the grid is seen round it.
const SURROUND: f64 = 0.15;
/// The rows grow at least as fast as the Fibonacci numbers. So if a row and the grid are both in
/// sight, the shortest rows on the page are no more than this many from that one.
const ROWS_SEARCHED: usize = 14;

pub fn frame<'a>(scene: &'a Scene, room: Room) -> Drawing<'a> {
    let lattice = scene.lattice;
    let framing = Framing::new(scene, room);
    let mut view = framing.true_view(room, !scene.arrows.is_empty());
    let mut stretch = None;
    let needs_angles =
        [Layer::QuarterTurn, Layer::TurnToMirror, Layer::FirstPath, Layer::SecondPath];
    if Grid::of(&framing.sides, &view).is_none()
        && lattice.may_stretch
        && lattice.frame == Frame::Marked
        && (room.is_fine() || !shows_arrows_apart(scene, &view))
        && !needs_angles.iter().any(|&layer| lattice.has(layer))
        && let Some((stretched, factor)) = framing.stretched_view(room)
    {
        (view, stretch) = (stretched, Some(factor.phrase(['r', 'y'])));
    }
    let grid = Grid::of(&framing.sides, &view);
    if let Some([first, second]) = grid.map(Grid::sides) {
        let tidied = view.tidied(&[first, second, first + second]);
        view = if Grid::of(&framing.sides, &tidied).is_some() { tidied } else { view };
    }

    let mut sketch = Sketch::new(view.room);
    if let Some(phrase) = &stretch {
        sketch.caution(phrase, formula!("To show the grid, {}, so angles are not true.", phrase));
    }
    let (grid, naming) = (Grid::of(&framing.sides, &view), Naming::choose(scene, &view));
    Drawing { scene, lattice, view, is_stretched: stretch.is_some(), grid, naming, sketch }
}

/// A stretched grid is hard to read in text, so a true picture without a grid is preferred there, as
/// long as its arrows can be told apart.
fn shows_arrows_apart(scene: &Scene, view: &View) -> bool {
    let tips = scene.arrows.iter().map(|(_, row)| view.place(row.into()));
    let mut cells = Vec::from_iter(tips.chain([view.origin]).map(|tip| view.room.snap(tip)));
    cells.dedup();
    let is_alone = scene.arrows.first() == scene.arrows.get(1);
    cells.len() > scene.arrows.len() - usize::from(is_alone && !scene.arrows.is_empty())
}

struct Framing {
    /// The points that must be in sight.
    needed: Vec<Pair>,
    /// Rows that are in sight unless they would spoil the grid, from the shortest to the longest.
    wanted: Vec<Pair>,
    /// The outermost points of the circles, which only a true view shows.
    curves: Vec<Pair>,
    /// Rows in order, among which are the sides of the grid's cell.
    sides: Vec<Pair>,
    /// If only one row is in sight, its neighbour towards the middle, with which it spans a cell.
    partner: Option<Pair>,
}

impl Framing {
    fn new(scene: &Scene, room: Room) -> Self {
        let lattice = scene.lattice;
        let placed = |rows: &[(usize, Row)]| -> Vec<(usize, Pair)> {
            rows.iter().map(|(k, row)| (*k, row.into())).collect()
        };
        let (mut needed, mut wanted, layers) = match &lattice.frame {
            Frame::Marked => {
                let subtracted = scene.subtraction().map_or(Vec::new(), |rows| placed(&rows));
                (
                    [placed(&scene.arrows), subtracted].concat(),
                    placed(&scene.rows),
                    &lattice.layers[..],
                )
            }
            // A row that is too far out gives way, since the circle or the box would shrink to a speck.
            Frame::RowsAnd(range, layer) => {
                (Vec::new(), placed(&scene.rows_in(range)), std::slice::from_ref(layer))
            }
        };
        if needed.is_empty() && wanted.is_empty() {
            let middle = Lattice::middle(&lattice.run);
            wanted = placed(&scene.rows_in(&(middle.saturating_sub(1)..=middle + 2)));
        }
        let size = |(_, Pair(r, y)): &(usize, Pair)| r.log.max(y.log);
        wanted.sort_by(|a, b| size(a).total_cmp(&size(b)));
        if needed.is_empty() {
            needed.extend(wanted.drain(..wanted.len().min(2)));
        }

        let (k, Pair(r, y)) = needed[0];
        let first = k.saturating_sub(ROWS_SEARCHED).max(1);
        let rows = lattice.run.rows_from(first).take(2 * ROWS_SEARCHED);
        let sides: Vec<Pair> = rows.map(|row| (&row).into()).collect();
        let neighbour = if r.log > y.log { k + 1 } else { k.max(2) - 1 };
        let is_alone = needed.iter().all(|row| row.0 == k);
        let partner = sides.get(neighbour - first).copied().filter(|_| is_alone);

        let mut needed: Vec<Pair> = needed.into_iter().map(|row| row.1).collect();
        if lattice.frame == Frame::Marked {
            needed.extend(lattice.extras.iter().map(|extra| Pair::from(&extra.point)));
        }
        // On paper no picture follows in the same place, so none need be cut to stand still.
        let whole = if room.is_page { &lattice.layers[..] } else { layers };
        needed.extend(whole.iter().flat_map(|&layer| reach_of_arrows(scene, layer)));
        // With room always kept for the circle, it can come and go without moving the picture.
        let layers = layers.iter().chain(&[Layer::Box]);
        let curves = layers.flat_map(|&layer| reach_of_curve(scene, layer)).collect();
        Self {
            needed,
            wanted: wanted.into_iter().map(|row| row.1).collect(),
            curves,
            sides,
            partner,
        }
    }

    /// The view with the most rows in which the grid is clear, or else at least can be drawn.
    /// Arrows are what the picture is about, so they get a roomy grid before other rows are seen.
    fn true_view(&self, room: Room, has_arrows: bool) -> View {
        let with = |count: usize| {
            let points = [&self.needed, &self.curves, &self.wanted[..count]].concat();
            View::fit(&points, room, Stretch::NONE)
        };
        let views = (0..=self.wanted.len()).rev().map(with);
        let first = |is_good: fn(Grid) -> bool| {
            views.clone().find(|view| Grid::of(&self.sides, view).is_some_and(is_good))
        };
        let roomy = has_arrows.then(|| first(Grid::is_roomy)).flatten();
        roomy
            .or_else(|| first(Grid::is_clear))
            .or_else(|| first(|_| true))
            .unwrap_or_else(|| with(0))
    }

    /// Stretches one axis so that the grid is clear, or gives `None` if no stretch does that.
    fn stretched_view(&self, room: Room) -> Option<(View, Stretch)> {
        let with = |count: usize| {
            let points = self.needed.iter().chain(&self.partner).chain(&self.wanted[..count]);
            let widened = |&point: &Pair| [point * (1.0 + SURROUND), point * -SURROUND];
            let points: Vec<_> = points.flat_map(widened).collect();
            let factor = Stretch::to_fill(&points, room);
            (View::fit(&points, room, factor), factor)
        };
        let is_clear = |view: &View| Grid::of(&self.sides, view).is_some_and(Grid::is_clear);
        let mut views = (0..=self.wanted.len()).rev().map(with);
        views.find(|(view, factor)| factor.is_at_least(2.0) && is_clear(view))
    }
}

/// The outermost points of a layer that is built on the arrows.
fn reach_of_arrows(scene: &Scene, layer: Layer) -> Vec<Pair> {
    let tips: Vec<Pair> = scene.arrows.iter().map(|(_, row)| row.into()).collect();
    match (layer, &tips[..]) {
        (Layer::Cell | Layer::Area, &[first, second]) if first != second => vec![first + second],
        (Layer::QuarterTurn | Layer::TurnToMirror, &[tip, ..]) => {
            let end = scene.turned(layer).map_or(tip, |(point, _)| Pair::from(&point));
            let angles = (1..=4).map(|eighths| f64::from(eighths) * FRAC_PI_8);
            angles.map(|angle| tip * angle.cos() + end * angle.sin()).collect()
        }
        (Layer::FirstPath | Layer::SecondPath, _) => {
            scene.path(layer).map(|(corner, ..)| corner).into_iter().collect()
        }
        _ => Vec::new(),
    }
}

fn reach_of_curve(scene: &Scene, layer: Layer) -> Vec<Pair> {
    let corners = |conic: &Conic| conic.half_size().with_all_signs();
    match layer {
        Layer::Box => Pair(scene.root_of_n, scene.root_of_n).with_all_signs().to_vec(),
        Layer::Circle => scene.conics(1).iter().flat_map(corners).collect(),
        Layer::DoubleCircle => scene.conics(2).iter().flat_map(corners).collect(),
        _ => Vec::new(),
    }
}
