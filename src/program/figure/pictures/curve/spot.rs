//! Where a solution lies in relation to its curve.

use crate::library::forms::Point;
use crate::program::figure::drafting::{Conic, Pair, Real};

/// A solution, with its place in the plane as seen from the curve's anchor.
pub struct Spot<'a> {
    pub point: &'a Point,
    pub pair: Pair,
    pub index: usize,
}

/// How far out a point is, as a power of 2 times the size of the curve or of its bend.
pub fn depth(conic: &Conic, Pair(x, y): Pair) -> f64 {
    let Pair(width, height) = conic.half_size();
    let least = |size: Real| if size.log.is_finite() { size.log } else { 2.0 };
    (x.log - least(width)).max(y.log - least(height))
}
