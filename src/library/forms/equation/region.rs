//! Which of an equation's solutions are wanted.

use super::Unknowns;
use crate::library::forms::Point;
use num_bigint::{BigInt, BigUint};

/// Which solutions are wanted: all, or only those that are positive, or within a bound, or both.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Region {
    pub(super) positive: bool,
    pub(super) bound: Option<BigUint>,
    /// Further limits on x and on y.
    pub(super) ranges: [Interval; 2],
}

/// The integers from `start` up to but not including `end`. A missing end is infinite.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Interval {
    pub start: Option<BigInt>,
    pub end: Option<BigInt>,
}

impl Region {
    /// Every solution.
    pub fn all() -> Self {
        Self::default()
    }

    /// Only those with every unknown at least 1.
    #[must_use]
    pub fn positive(self) -> Self {
        Self { positive: true, ..self }
    }

    /// Only those with every unknown at least 0.
    #[must_use]
    pub fn nonnegative(self) -> Self {
        Self { ranges: self.ranges.map(|range| range.from(BigInt::ZERO)), ..self }
    }

    /// Only those whose x and y also lie in these intervals.
    pub(crate) fn inside(self, [across, up]: &[Interval; 2]) -> Self {
        let [own_across, own_up] = self.ranges;
        Self { ranges: [own_across.shared_with(across), own_up.shared_with(up)], ..self }
    }

    /// Only those with no unknown above `bound` in size. The least bound holds.
    #[must_use]
    pub fn within(self, bound: impl Into<BigUint>) -> Self {
        Self { bound: self.bound.into_iter().chain([bound.into()]).min(), ..self }
    }

    /// Whether nothing narrows it but a bound on the size of the unknowns.
    pub(super) fn is_only_bounded(&self) -> bool {
        !self.positive && self.ranges.iter().all(Interval::is_everything)
    }

    /// The values that x and y may take.
    pub(super) fn sides(&self, unknowns: &Unknowns) -> [Interval; 2] {
        let mut side = Interval::default();
        if let Some(bound) = &self.bound {
            let bound = BigInt::from(bound.clone());
            side = side.from(-&bound).until(bound + 1);
        }
        if self.positive {
            side = side.from(BigInt::ONE);
        }
        let [across, up] = self.ranges.each_ref().map(|range| side.clone().shared_with(range));
        match unknowns {
            Unknowns::Two => [across, up],
            Unknowns::One => [across, Interval::default()],
            Unknowns::Residue(n) => {
                [across.from(BigInt::ZERO).until(n.clone().into()), Interval::default()]
            }
        }
    }
}

/// Whether the point is in the rectangle with these sides.
pub fn encloses([across, up]: &[Interval; 2], point: &Point) -> bool {
    across.contains(&point.x) && up.contains(&point.y)
}

impl Interval {
    /// The part that is not below `start`.
    pub fn from(self, start: BigInt) -> Self {
        Self { start: self.start.max(Some(start)), ..self }
    }

    /// The part that is below `end`.
    pub fn until(self, end: BigInt) -> Self {
        Self { end: self.end.into_iter().chain([end]).min(), ..self }
    }

    pub fn shared_with(self, other: &Self) -> Self {
        let later = other.start.iter().cloned().fold(self, Self::from);
        other.end.iter().cloned().fold(later, Self::until)
    }

    pub fn is_everything(&self) -> bool {
        self.start.is_none() && self.end.is_none()
    }

    pub fn starts_after(&self, value: &BigInt) -> bool {
        self.start.as_ref().is_some_and(|start| value < start)
    }

    pub fn ends_before(&self, value: &BigInt) -> bool {
        self.end.as_ref().is_some_and(|end| value >= end)
    }

    pub fn contains(&self, value: &BigInt) -> bool {
        !self.starts_after(value) && !self.ends_before(value)
    }

    pub fn is_empty(&self) -> bool {
        self.start.as_ref().is_some_and(|start| self.ends_before(start))
    }

    /// How many integers it holds, or `None` for infinitely many.
    pub fn length(&self) -> Option<BigUint> {
        Some((self.end.as_ref()? - self.start.as_ref()?).to_biguint().unwrap_or_default())
    }

    /// The negatives of its integers.
    pub fn negated(&self) -> Self {
        let mirrored = |edge: &Option<BigInt>| edge.as_ref().map(|edge| 1 - edge);
        Self { start: mirrored(&self.end), end: mirrored(&self.start) }
    }
}
