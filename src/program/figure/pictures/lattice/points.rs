//! The marked points of the lattice: the arrows, the other rows and the extras, with their labels.

use super::drawing::Drawing;
use super::naming::Naming;
use crate::library::paper::Row;
use crate::program::figure::drafting::{Label, Pair};
use crate::program::figure::geometry::{At, at};
use crate::program::figure::shape::{Ink, Mark, Sample, Stroke};
use crate::program::notation::{Formula, Style, formula, math};
use num_bigint::BigInt;

const ARROWS: [(Mark, Ink); 2] = [(Mark::Diamond, Ink::EARLY), (Mark::OpenDiamond, Ink::LATE)];
/// A row that is nearer to the origin than this cannot be told from it.
const SHORTEST_ARROW: f64 = 0.7;

fn coordinates(row: &Row) -> Formula {
    math!("({}, {})", &row.r, &row.y)
}

impl Drawing<'_> {
    fn name(&self, k: usize, row: &Row) -> Option<Formula> {
        let in_steps = |(u, v): (BigInt, BigInt)| math!("({}, {})", &u, &v);
        match self.naming {
            Naming::Coordinates => Some(coordinates(row)),
            Naming::GridSteps => self.scene.grid_steps(k).map(in_steps),
            Naming::RowNumbers => Some(formula!("row {}", k)),
        }
    }

    /// Where an arrow to this row ends.
    pub fn tip(&self, row: &Row) -> At {
        self.view.place(row.into())
    }

    fn is_too_short(&self, row: &Row) -> bool {
        self.view.step(row.into()).length() < SHORTEST_ARROW
    }

    /// A label beside a point, or at the edge and pointing to it if it is out of sight.
    pub fn label_at(&self, place: At, text: Formula, ink: Ink) -> Label {
        let bounds = self.sketch.bounds();
        let edge = bounds.clip(self.view.origin, place).filter(|_| !bounds.contains(place));
        let Some([_, edge]) = edge else {
            return Label::beside(place, text, ink).away_from(self.view.origin);
        };
        let inside = bounds.shrunk(at(0.1, 0.1));
        let text = match edge {
            At { x, .. } if x > inside.most.x => formula!("{} →", text),
            At { x, .. } if x < inside.least.x => formula!("← {}", text),
            At { y, .. } if y < inside.least.y => formula!("{} ↑", text),
            _ => formula!("{} ↓", text),
        };
        Label::at_the_edge(edge, text, ink)
    }

    pub fn draw_points(&mut self) {
        if self.naming == Naming::GridSteps && self.scene.arrows.len() + self.scene.rows.len() > 0 {
            self.sketch.caution("in grid steps", "The labels count steps along the grid.");
        }
        self.draw_arrows();
        if let Some([_, (k, row)]) = self.scene.subtraction() {
            self.mark_row(k, &row);
            if !self.scene.arrows.iter().any(|arrow| arrow.0 == k) {
                let place = self.view.place((&row).into());
                let label = self.name(k, &row).map(|name| self.label_at(place, name, Ink::PLAIN));
                label.into_iter().for_each(|label| self.sketch.label(label));
            }
        }
        self.draw_rows();
        self.draw_extras();
        self.sketch.mark(self.view.origin, Mark::Bead, Ink::PLAIN);
    }

    fn draw_arrows(&mut self) {
        let arrows = &self.scene.arrows;
        let distinct = if arrows.first() == arrows.get(1) { 1 } else { 2 };
        for ((k, row), (mark, ink)) in arrows.iter().take(distinct).zip(ARROWS) {
            let tip = self.tip(row);
            self.sketch.arrow(self.view.origin, tip, Stroke::Bold, ink);
            self.sketch.mark(tip, mark, ink);
            self.sketch.target_point(tip, *k);
            if let Some(name) = self.name(*k, row) {
                let mut label = self.label_at(tip, name, ink);
                if self.sketch.bounds().contains(tip) {
                    label = label.or(formula!("row {}", *k));
                }
                self.sketch.label(label);
            }
            let key = match self.naming {
                Naming::RowNumbers => formula!("row {} is {}", *k, coordinates(row)),
                _ => formula!("the row {}", coordinates(row)),
            };
            self.sketch.key(Sample::Mark(mark), ink, key);
            if self.is_too_short(row) {
                let sentence =
                    formula!("At this scale, {} cannot be told from the origin.", mark.symbol());
                self.sketch.caution(formula!("{} is too near 0 to see", mark.symbol()), sentence);
            }
        }
    }

    /// Marks a row unless an arrow or another mark has its place, and says whether it did.
    fn mark_row(&mut self, k: usize, row: &Row) -> bool {
        let place = self.view.place(row.into());
        let is_arrow = self.scene.arrows.iter().any(|arrow| arrow.0 == k);
        let is_marked = !is_arrow && self.sketch.mark(place, Mark::Disc, Ink::PLAIN);
        if is_marked {
            self.sketch.target_point(place, k);
        }
        is_marked
    }

    fn draw_rows(&mut self) {
        let rows = &self.scene.rows;
        let mut is_any_marked = false;
        for (k, row) in rows {
            is_any_marked |= self.mark_row(*k, row);
        }
        if is_any_marked {
            let which = if self.scene.arrows.is_empty() { "rows" } else { "other rows" };
            self.sketch.key(Sample::Mark(Mark::Disc), Ink::PLAIN, formula!("{} of Euclid", which));
        }
        let is_in_sight =
            |(_, row): &&(usize, Row)| self.sketch.bounds().contains(self.view.place(row.into()));
        if self.scene.has_more_rows || rows.iter().filter(is_in_sight).count() < rows.len() {
            self.sketch.note("Not all the rows of Euclid are in the picture.");
        }
        for ends in rows.windows(2).filter(|_| self.lattice.is_walk) {
            let [from, to] = [0, 1].map(|end| self.view.place((&ends[end].1).into()));
            if self.sketch.bounds().contains(from) || self.sketch.bounds().contains(to) {
                self.sketch.arrow(from, to, Stroke::Solid, Ink::MULTIPLIER);
            }
        }
    }

    /// Labels the rows that are no arrows, after the layers have had their choice of places. A row
    /// that is out of sight is labelled only if its neighbour is in sight, and never in text, where
    /// the label would seem to name a dot nearby.
    pub fn label_other_rows(&mut self) {
        let rows = &self.scene.rows;
        let places: Vec<At> = rows.iter().map(|(_, row)| self.view.place(row.into())).collect();
        let bounds = self.sketch.bounds();
        let subtracted = self.scene.subtraction().map(|[_, (k, _)]| k);
        for (index, (k, row)) in rows.iter().enumerate() {
            let mut neighbours = places[index.saturating_sub(1)..].iter().take(2 + index.min(1));
            let is_named = self.lattice.arrows.contains(k) || subtracted == Some(*k);
            let is_near = match self.view.room.is_fine() {
                true => neighbours.any(|&place| bounds.contains(place)),
                false => bounds.contains(places[index]),
            };
            let is_lost = self.is_too_short(row) || !is_near;
            if let Some(name) = self.name(*k, row).filter(|_| !is_named && !is_lost) {
                let label = self.label_at(places[index], name, Ink::PLAIN);
                self.sketch.label(label.if_room());
            }
        }
    }

    fn draw_extras(&mut self) {
        for extra in &self.lattice.extras {
            let place = self.view.place(Pair::from(&extra.point));
            if extra.is_arrow {
                self.sketch.arrow(self.view.origin, place, Stroke::Solid, Ink::GOOD);
            }
            self.sketch.mark(place, Mark::Picked, Ink::GOOD);
            let text = extra
                .label
                .clone()
                .unwrap_or_else(|| math!("({}, {})", &extra.point.x, &extra.point.y));
            if text.width(Style::Unicode) > 0 {
                self.sketch.label(self.label_at(place, text, Ink::GOOD));
            }
        }
    }
}
