//! Finding a place for each label: near what it names, over as little ink as may be, and never
//! over another label or a marked point.

use crate::program::figure::geometry::{At, Bounds, at};
use crate::program::figure::room::{LINE, Room};
use crate::program::figure::shape::{Align, Ink, Mark, Shape, Stroke};
use crate::program::figure::words;
use crate::program::notation::{Formula, Piece};

/// How far a label may be from what it names.
const REACH: f64 = 3.2;
/// The costs of a place, on top of those of the ink that it covers.
const COST_OF_DISTANCE: f64 = 2.0;
const COST_OF_FACING_IN: f64 = 1.2;
const COST_OF_A_NEARER_POINT: f64 = 25.0;
/// A centred label names the shape round it, so it keeps further from ink.
const CENTRED_INK_FACTOR: f64 = 5.0;
/// A label that can be spared is left out when its best place costs more.
const MOST_FOR_A_SPARE_LABEL: f64 = 9.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Manner {
    Beside,
    /// The label points to something outside the picture.
    AtTheEdge,
    Centred,
    Cornered,
    Exact,
}

#[derive(Clone, Debug)]
pub struct Label {
    /// The label goes near any one of these places.
    anchors: Vec<At>,
    /// The first wording that finds a place is used.
    wordings: Vec<Formula>,
    ink: Ink,
    manner: Manner,
    away_from: Option<At>,
    can_be_spared: bool,
}

impl Label {
    pub fn beside(anchor: At, text: impl Piece, ink: Ink) -> Self {
        Self::beside_any(vec![anchor], text, ink)
    }

    pub fn beside_any(anchors: Vec<At>, text: impl Piece, ink: Ink) -> Self {
        let wordings = vec![words::shortened(text)];
        Self {
            anchors,
            wordings,
            ink,
            manner: Manner::Beside,
            away_from: None,
            can_be_spared: false,
        }
    }

    pub fn centred(anchor: At, text: impl Piece, ink: Ink) -> Self {
        Self { manner: Manner::Centred, ..Self::beside(anchor, text, ink) }
    }

    pub fn at_the_edge(anchor: At, text: impl Piece, ink: Ink) -> Self {
        Self { manner: Manner::AtTheEdge, ..Self::beside(anchor, text, ink) }
    }

    pub(super) fn exactly_at(anchor: At, text: impl Piece, ink: Ink) -> Self {
        Self { manner: Manner::Exact, ..Self::beside(anchor, text, ink) }
    }

    pub(super) fn in_a_corner(corners: Vec<At>, text: impl Piece) -> Self {
        Self { manner: Manner::Cornered, ..Self::beside_any(corners, text, Ink::FAINT) }
    }

    /// Adds a shorter wording, for when there is no room for those before it.
    pub fn or(mut self, text: impl Piece) -> Self {
        self.wordings.push(words::shortened(text));
        self
    }

    pub fn away_from(self, place: At) -> Self {
        Self { away_from: Some(place), ..self }
    }

    /// Lets the label be left out where it would crowd the figure.
    pub fn if_room(self) -> Self {
        Self { can_be_spared: true, ..self }
    }
}

/// What is on the page so far.
pub struct Placer {
    room: Room,
    columns: usize,
    /// The cost of covering each unit square, row by row.
    costs: Vec<f64>,
    points: Vec<At>,
    taken: Vec<Bounds>,
}

impl Placer {
    pub fn new(room: Room, shapes: &[(Shape, Ink)]) -> Self {
        let columns = room.size.x as usize + 1;
        let costs = vec![0.0; columns * (room.size.y as usize + 1)];
        let mut placer = Self { room, columns, costs, points: Vec::new(), taken: Vec::new() };
        for (shape, _) in shapes {
            match shape {
                Shape::Line(_, Stroke::Hair) | Shape::Shade(_) => {}
                Shape::Line(path, Stroke::Ruled) => placer.cover_path(path, 0.5),
                Shape::Line(path, Stroke::Dashed | Stroke::Solid) => placer.cover_path(path, 1.6),
                Shape::Line(path, Stroke::Bold) | Shape::Fill(path) => placer.cover_path(path, 4.0),
                Shape::Mark(place, mark) if mark.is_of_the_grid() => placer.cover(*place, 0.7),
                Shape::Mark(place, mark) => {
                    placer.points.extend((*mark != Mark::Bead).then(|| room.snap(*place)));
                    let size = if room.is_fine() { at(1.7, 1.5) } else { at(1.0, LINE) };
                    placer.taken.push(Bounds::centred(room.snap(*place), size));
                }
                Shape::Text { place, .. } => placer.take(*place),
            }
        }
        placer
    }

    fn cover(&mut self, place: At, cost: f64) {
        let index = place.y as usize * self.columns + place.x as usize;
        if let Some(known) = self.costs.get_mut(index) {
            *known = known.max(cost);
        }
    }

    fn cover_path(&mut self, path: &[At], cost: f64) {
        for ends in path.windows(2) {
            let step = ends[1] - ends[0];
            let count = (2.0 * step.length()).ceil().max(1.0);
            for done in 0..=count as usize {
                self.cover(ends[0] + step * (done as f64 / count), cost);
            }
        }
    }

    /// Two labels on one line keep some space between them.
    fn take(&mut self, place: Bounds) {
        self.taken.push(place.grown(at(place.size().x.min(2.0), 0.0)));
    }

    pub fn place(&mut self, label: &Label) -> Option<(Shape, Ink)> {
        let (text, anchor, place) = label.wordings.iter().find_map(|text| {
            let (anchor, place) = self.best_place(label, at(self.room.width_of(text), LINE))?;
            Some((text.clone(), anchor, place))
        })?;
        self.take(place);
        let align = match anchor.x {
            x if x <= place.least.x + 1.0 => Align::Left,
            x if x >= place.most.x - 1.0 => Align::Right,
            _ => Align::Centre,
        };
        Some((Shape::Text { place, text, align }, label.ink))
    }

    fn best_place(&self, label: &Label, size: At) -> Option<(At, Bounds)> {
        let pitch = if self.room.is_fine() { at(0.5, 0.5) } else { at(1.0, LINE) };
        let starts = |middle: f64, size: f64, room: f64, pitch: f64| {
            let first = ((middle - size - REACH).max(0.0) / pitch).ceil() as i32;
            let last = ((middle + REACH).min(room - size) / pitch).floor() as i32;
            (first..=last).map(move |step| f64::from(step) * pitch)
        };
        let mut best = None;
        let mut least = if label.can_be_spared { MOST_FOR_A_SPARE_LABEL } else { f64::INFINITY };
        for anchor in label.anchors.iter().map(|&anchor| self.room.snap(anchor)) {
            for y in starts(anchor.y, size.y, self.room.size.y, pitch.y) {
                for x in starts(anchor.x, size.x, self.room.size.x, pitch.x) {
                    let place = Bounds::new(at(x, y), size);
                    if let Some(cost) = self.cost(label, anchor, place).filter(|&cost| cost < least)
                    {
                        (best, least) = (Some((anchor, place)), cost);
                    }
                }
            }
        }
        best
    }

    /// The cost of putting the label in this place, or `None` if it cannot go there.
    fn cost(&self, label: &Label, anchor: At, place: Bounds) -> Option<f64> {
        let gap = place.distance(anchor);
        if gap > REACH || self.taken.iter().any(|taken| taken.overlaps(place)) {
            return None;
        }
        let rows = place.least.y as usize..place.most.y.ceil() as usize;
        let columns = place.least.x as usize..place.most.x.ceil() as usize;
        let covered = rows.flat_map(|row| &self.costs[row * self.columns..][columns.clone()]);
        let covered: f64 = covered.sum();
        let offset = place.centre() - anchor;
        match label.manner {
            Manner::Centred => {
                return Some(CENTRED_INK_FACTOR * covered + COST_OF_DISTANCE * offset.length());
            }
            Manner::Cornered => {
                // The points nearby will want this room for their own labels.
                let near = self.points.iter().filter(|&&point| place.distance(point) < REACH);
                return Some(covered + COST_OF_DISTANCE * (gap + near.count() as f64));
            }
            Manner::Exact => return (gap == 0.0 && covered < 2.0).then_some(0.0),
            // Its arrow must not seem to point at a mark.
            Manner::AtTheEdge if self.points.iter().any(|&point| is_in_line(place, point)) => {
                return None;
            }
            Manner::AtTheEdge | Manner::Beside => {}
        }
        // On screen a blank cell between a point and its label reads better than none.
        let best_gap = if self.room.is_fine() { 0.9 } else { 1.25 };
        let outward = label.away_from.map_or(1.0, |from| (anchor - from).unit().dot(offset.unit()));
        // A label is read as that of the nearest point, or of one that is just beside it on its line.
        let is_rival = |point: &&At| {
            let is_level = (point.y - place.centre().y).abs() < LINE / 2.0;
            **point != anchor
                && place.distance(**point) < if is_level { gap.max(2.4) } else { gap } + 0.2
        };
        let off_centre = offset.x.abs().min(2.0 * offset.y.abs()) / 4.0;
        Some(
            covered
                + off_centre
                + COST_OF_DISTANCE * (gap - best_gap).abs()
                + COST_OF_FACING_IN * (1.0 - outward)
                + COST_OF_A_NEARER_POINT * self.points.iter().filter(is_rival).count() as f64,
        )
    }
}

fn is_in_line(label: Bounds, point: At) -> bool {
    (point.y - label.centre().y).abs() < 0.75 * LINE && label.distance(point) < 2.0 * REACH
}
