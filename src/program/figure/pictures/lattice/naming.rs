//! Chooses whether the rows are labelled by their coordinates, their grid steps or their numbers.

use super::scene::Scene;
use super::specification::Labels;
use crate::library::arith::digit_count;
use crate::library::paper::Row;
use crate::program::figure::drafting::View;
use num_bigint::BigUint;

/// The share of the room's width that the digits of a label may take.
const LABEL_SHARE: f64 = 0.3;

/// How the rows are labelled. All are labelled alike, so that no label is misread.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Naming {
    Coordinates,
    GridSteps,
    RowNumbers,
}

impl Naming {
    pub fn choose(scene: &Scene, view: &View) -> Self {
        let room = view.room;
        let fits = |first: &BigUint, second: &BigUint| {
            (digit_count(first) + digit_count(second)) as f64 <= LABEL_SHARE * room.size.x.min(90.0)
        };
        let is_in_sight = |(_, row): &&(usize, Row)| room.bounds().contains(view.place(row.into()));
        let rows = || scene.arrows.iter().chain(scene.rows.iter().filter(is_in_sight));
        let has_short_steps =
            |k| scene.grid_steps(k).is_some_and(|(u, v)| fits(u.magnitude(), v.magnitude()));
        let steps_fit = || rows().all(|(k, _)| has_short_steps(*k));
        match scene.lattice.labels {
            Labels::GridSteps if steps_fit() => Self::GridSteps,
            _ if rows().all(|(_, row)| fits(&row.r, row.y.magnitude())) => Self::Coordinates,
            // Grid steps that nobody asked for would be read as coordinates on the axes.
            _ => Self::RowNumbers,
        }
    }
}
