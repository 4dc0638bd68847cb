//! Lists the points of a rule in order, without trying any point that is not listed.
//!
//! Each family or orbit is cut where x or y turns. On each piece the wanted points are consecutive,
//! and their size first falls and then rises. So a walk goes each way from the lowest point, and a
//! heap merges the walks.

use super::region::{Interval, encloses};
use super::rings::Rings;
use super::sequence::Sequence;
use super::{Family, Orbits, Rule};
use crate::library::control::{Control, Stopped};
use crate::library::forms::Point;
use crate::library::forms::substitution::times;
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::Signed;
use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::iter::Peekable;
use std::sync::Arc;

/// Solutions in order: by the larger of |x| and |y|, then by x, then by y. Each is computed when it
/// is asked for, and the list ends if there are only finitely many.
#[derive(Clone, Debug)]
pub struct SolutionList {
    points: Peekable<std::vec::IntoIter<Point>>,
    walks: BinaryHeap<Walk>,
    rings: Option<Rings>,
    /// The walks pass these points, which are not to be listed.
    left_out: Vec<Point>,
    total: Option<BigUint>,
}

/// The order of a [`SolutionList`].
pub fn by_size(first: &Point, second: &Point) -> Ordering {
    fn size(point: &Point) -> &BigUint {
        point.x.magnitude().max(point.y.magnitude())
    }
    size(first).cmp(size(second)).then_with(|| first.cmp(second))
}

impl SolutionList {
    /// How long the whole list is, or `None` if it never ends.
    pub fn total(&self) -> Option<&BigUint> {
        self.total.as_ref()
    }

    pub(super) fn new(
        rule: &Rule,
        sides: &[Interval; 2],
        control: &Control,
    ) -> Result<Self, Stopped> {
        let points: Vec<_> =
            rule.points.iter().filter(|point| encloses(sides, point)).cloned().collect();
        let mut list = Self {
            total: Some(points.len().into()),
            points: points.into_iter().peekable(),
            walks: BinaryHeap::new(),
            rings: None,
            left_out: Vec::new(),
        };
        if rule.every_pair {
            let rings = Rings::new(sides);
            list.total = rings.left().cloned();
            list.rings = Some(rings);
        }
        if !rule.families.is_empty() {
            let trace = Arc::new(BigInt::from(2));
            for family in &rule.families {
                control.check()?;
                list.add_family(family, &trace, sides);
            }
        }
        if let Some(orbits) = &rule.orbits {
            list.add_orbits(orbits, sides, control)?;
        }
        list.left_out.extend(rule.left_out.iter().filter(|point| encloses(sides, point)).cloned());
        list.total = list.total.map(|total| total - list.left_out.len());
        Ok(list)
    }

    fn add_family(&mut self, family: &Family, trace: &Arc<BigInt>, sides: &[Interval; 2]) {
        let track = [&family.x, &family.y].map(|[c, b, a]| Sequence {
            trace,
            constant: a * 2,
            first: [c.clone(), a + b + c],
        });
        let every_t = Interval::default();
        if family.skips_zero {
            self.add_track(&track, trace, every_t.clone().until(BigInt::ZERO), sides);
            self.add_track(&track, trace, every_t.from(BigInt::ONE), sides);
        } else {
            self.add_track(&track, trace, every_t, sides);
        }
    }

    fn add_orbits(
        &mut self,
        orbits: &Orbits,
        sides: &[Interval; 2],
        control: &Control,
    ) -> Result<(), Stopped> {
        let trace = Arc::new(orbits.matrix.trace());
        // A point's two neighbours add up to the trace times the point, plus what those of (0, 0) do.
        let back = orbits.before(&Point::new(0, 0));
        let constant = Point { x: back.x + &orbits.shift.x, y: back.y + &orbits.shift.y };
        for start in &orbits.starts {
            control.check()?;
            let next = orbits.after(start);
            let track = [(&constant.x, &start.x, next.x), (&constant.y, &start.y, next.y)].map(
                |(constant, start, next)| Sequence {
                    trace: &trace,
                    constant: constant.clone(),
                    first: [start.clone(), next],
                },
            );
            self.add_track(&track, &trace, Interval::default(), sides);
        }
        Ok(())
    }

    /// Adds the wanted points (x(t), y(t)) for the t of an interval.
    fn add_track(
        &mut self,
        track: &[Sequence; 2],
        trace: &Arc<BigInt>,
        mut rest: Interval,
        sides: &[Interval; 2],
    ) {
        let courses = track.each_ref().map(Sequence::course);
        let mut turns: Vec<_> = courses.iter().filter_map(|course| course.turn.clone()).collect();
        turns.sort_unstable();
        let mut pieces = Vec::new();
        for turn in turns {
            pieces.push(rest.clone().until(turn.clone()));
            rest = rest.from(turn);
        }
        for piece in pieces.into_iter().chain([rest]).filter(|piece| !piece.is_empty()) {
            let directions = courses.each_ref().map(|course| course.on(&piece));
            let Some((piece, lowest)) = wanted_part(track, directions, piece, sides) else {
                continue;
            };
            self.total = self.total.take().zip(piece.length()).map(|(total, more)| total + more);
            let [before, after] = [&lowest - 1, lowest.clone()]
                .map(|t| Point { x: track[0].at(&t), y: track[1].at(&t) });
            let halves = [
                (piece.clone().until(lowest.clone()), &before, &after),
                (piece.from(lowest), &after, &before),
            ];
            for (half, point, behind) in halves.into_iter().filter(|(half, ..)| !half.is_empty()) {
                self.walks.push(Walk {
                    point: point.clone(),
                    behind: behind.clone(),
                    trace: trace.clone(),
                    constant: Point::new(track[0].constant.clone(), track[1].constant.clone()),
                    left: half.length(),
                });
            }
        }
    }
}

/// Of a piece on which neither x nor y turns, the part inside the sides, and the t from which the
/// points come later in the order. Before that t they come earlier with each step.
fn wanted_part(
    track: &[Sequence; 2],
    directions: [Sign; 2],
    mut piece: Interval,
    sides: &[Interval; 2],
) -> Option<(Interval, BigInt)> {
    let rising = [0, 1].map(|k| track[k].rising(directions[k]));
    for ((sequence, direction), side) in rising.iter().zip(directions).zip(sides) {
        let side = match direction {
            Sign::Plus => side.clone(),
            Sign::Minus => side.negated(),
            Sign::NoSign if side.contains(&sequence.first[0]) => continue,
            Sign::NoSign => return None,
        };
        if let Some(level) = &side.start {
            let start = sequence.reaches(level, &piece);
            piece = piece.from(start);
        }
        if let Some(level) = &side.end {
            let end = sequence.reaches(level, &piece);
            piece = piece.until(end);
        }
    }
    if piece.is_empty() {
        return None;
    }
    let lowest = match (directions, &rising) {
        // Along a line parallel to an axis, many points have one size, and the lowest is the first.
        ([Sign::NoSign, _], [fixed, moving]) | ([_, Sign::NoSign], [moving, fixed]) => {
            moving.reaches(&-fixed.first[0].abs(), &piece)
        }
        // The size is −min(u, v), which falls, until u + v is 0. Then it is max(u, v), which rises.
        (_, [u, v]) => u.plus(v).reaches(&BigInt::ZERO, &piece),
    };
    Some((piece, lowest))
}

impl Iterator for SolutionList {
    type Item = Point;

    fn next(&mut self) -> Option<Point> {
        loop {
            let point = self.next_of_rule()?;
            if !self.left_out.contains(&point) {
                return Some(point);
            }
        }
    }
}

impl SolutionList {
    fn next_of_rule(&mut self) -> Option<Point> {
        if let Some(rings) = &mut self.rings {
            return rings.next();
        }
        let Some(mut walk) = self.walks.peek_mut() else { return self.points.next() };
        if let Some(point) = self.points.next_if(|point| by_size(point, &walk.point).is_lt()) {
            return Some(point);
        }
        if walk.left == Some(BigUint::ONE) {
            return Some(PeekMut::pop(walk).point);
        }
        Some(walk.step())
    }
}

impl std::iter::FusedIterator for SolutionList {}

/// Points of one family or orbit that come in order. In the heap, the earliest is the greatest.
#[derive(Clone, Debug)]
struct Walk {
    point: Point,
    behind: Point,
    trace: Arc<BigInt>,
    constant: Point,
    /// How many points are left, this one among them, or `None` for infinitely many.
    left: Option<BigUint>,
}

impl Walk {
    /// Moves on, and returns the point that it was at.
    fn step(&mut self) -> Point {
        let next = Point {
            x: times(&self.trace, &self.point.x) - &self.behind.x + &self.constant.x,
            y: times(&self.trace, &self.point.y) - &self.behind.y + &self.constant.y,
        };
        self.left = self.left.take().map(|left| left - 1u32);
        self.behind = std::mem::replace(&mut self.point, next);
        self.behind.clone()
    }
}

impl Ord for Walk {
    fn cmp(&self, other: &Self) -> Ordering {
        by_size(&other.point, &self.point)
    }
}

impl PartialOrd for Walk {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Walk {
    fn eq(&self, other: &Self) -> bool {
        self.point == other.point
    }
}

impl Eq for Walk {}
