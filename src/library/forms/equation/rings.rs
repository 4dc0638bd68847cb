//! Lists every pair of integers in a rectangle, by the larger of |x| and |y|, then by x, then by y.

use super::region::Interval;
use crate::library::forms::Point;
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};

/// The points of one size make a square ring round (0, 0).
#[derive(Clone, Debug)]
pub struct Rings {
    sides: [Interval; 2],
    /// How many points are still to come, or `None` for infinitely many.
    left: Option<BigUint>,
    size: BigInt,
    /// The search for the next point of the ring starts here.
    place: Point,
}

impl Rings {
    pub fn new(sides: &[Interval; 2]) -> Self {
        let [across, up] = sides;
        let left = match across.is_empty() || up.is_empty() {
            true => Some(BigUint::ZERO),
            false => across.length().zip(up.length()).map(|(width, height)| width * height),
        };
        let size = distance_from_zero(across).max(distance_from_zero(up));
        let place = Point { x: -&size, y: -&size };
        Self { sides: sides.clone(), left, size, place }
    }

    pub fn left(&self) -> Option<&BigUint> {
        self.left.as_ref()
    }

    pub fn next(&mut self) -> Option<Point> {
        if self.left.as_ref().is_some_and(Zero::is_zero) {
            return None;
        }
        self.left = self.left.take().map(|left| left - 1u32);
        loop {
            if let Some(y) = self.next_in_column() {
                self.place.y = &y + 1;
                return Some(Point { x: self.place.x.clone(), y });
            }
            self.go_to_next_column();
        }
    }

    /// A column at the edge of the ring is whole, and any other has only its two ends.
    fn next_in_column(&self) -> Option<BigInt> {
        let ([across, up], Point { x, y }) = (&self.sides, &self.place);
        let wanted = up.clone().from(y.clone()).until(&self.size + 1);
        if !across.contains(x) || wanted.is_empty() {
            None
        } else if x.abs() == self.size {
            wanted.start
        } else {
            [-&self.size, self.size.clone()].into_iter().find(|end| wanted.contains(end))
        }
    }

    /// Passes over all the columns that cannot have a point at once.
    fn go_to_next_column(&mut self) {
        let [across, up] = &self.sides;
        let has_ends = up.contains(&self.size) || up.contains(&-&self.size);
        let after: BigInt = &self.place.x + 1;
        let mut x = if has_ends { after } else { after.max(self.size.clone()) };
        if let Some(start) = &across.start {
            x = x.max(start.clone());
        }
        if x > self.size || across.ends_before(&x) {
            self.size += 1;
            x = -&self.size;
        }
        self.place = Point { x, y: -&self.size };
    }
}

fn distance_from_zero(side: &Interval) -> BigInt {
    let above = side.start.clone().unwrap_or_default();
    let below = side.end.as_ref().map(|end| 1 - end).unwrap_or_default();
    above.max(below).max(BigInt::ZERO)
}
