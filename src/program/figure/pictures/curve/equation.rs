//! An equation's curve, with its solutions.

use super::Curve;
use crate::program::input::TypedEquation;
use crate::program::question::Equation;
use num_bigint::BigInt;

/// Of infinitely many solutions, the later ones would shrink the rest of the picture.
const FIRST_MARKED: usize = 10;
/// A longer list is drawn a part at a time.
const MOST_MARKED: usize = 4096;

impl Equation {
    /// Of a system, the curve of the quadratic equation is drawn, and not the line.
    pub fn drawn(&self) -> &TypedEquation {
        self.typed().parts().find(|part| !part.is_linear()).unwrap_or(self.typed())
    }

    /// The right side of the curve that is drawn. A ± makes two, so it is the selected solution's.
    fn right_at(&self, selected: usize) -> &BigInt {
        let picked = self.points().get(selected);
        picked.map_or(&self.drawn().right[0], |point| self.drawn().right_at(point))
    }

    /// The places of the solutions that are marked while this one is selected.
    pub fn marked_with(&self, selected: usize) -> Vec<usize> {
        let (points, right) = (self.points(), self.right_at(selected));
        let (start, count) = match self.is_endless() {
            true => (0, FIRST_MARKED.max(selected + 1)),
            false => (selected - selected % MOST_MARKED, MOST_MARKED),
        };
        let is_on_it = |&place: &usize| self.drawn().right_at(&points[place]) == right;
        (start..points.len()).take(count).filter(is_on_it).collect()
    }

    pub fn curve(&self, selected: usize) -> Curve {
        let marked = self.marked_with(selected);
        let right = self.right_at(selected);
        Curve {
            coefficients: self.drawn().coefficients(right),
            letters: self.letters(),
            solutions: marked.iter().map(|&place| self.points()[place].clone()).collect(),
            is_cut_short: self.is_cut_short(),
            selected: marked.iter().position(|&place| place == selected),
        }
    }
}
