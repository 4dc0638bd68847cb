//! Which part of the plane a figure shows, and at what scale.

use super::{Pair, Real};
use crate::program::figure::geometry::{At, Bounds, at};
use crate::program::figure::room::{LINE, Room};
use crate::program::notation::{Formula, formula, math, superscript};
use std::f64::consts::{LOG2_10, LOG10_2};

/// A place further off than 2 to this power is pulled in along its direction from the origin.
const FURTHEST_LOG: f64 = 24.0;
/// What a figure on paper keeps free round the points that it must show.
const PRINT_MARGIN: At = at(4.0, 3.5);
const SCREEN_MARGIN: At = at(1.5, LINE / 2.0);
/// Against the square of the distance by which a mark misses its true place.
const COST_OF_SHRINKING: f64 = 8.0;
/// A flat figure on paper keeps this share of its width as height.
const FLATTEST_PRINT: f64 = 0.36;

/// A round factor by which one axis is drawn longer than the other: a digit times a power of 10.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch {
    is_upright: bool,
    digit: u8,
    zeros: u64,
}

impl Stretch {
    pub const NONE: Self = Self { is_upright: true, digit: 1, zeros: 0 };

    /// The greatest one with which the points still have the room's shape or are flatter.
    pub fn to_fill(points: &[Pair], room: Room) -> Self {
        let extent = |part: fn(&Pair) -> Real| {
            let top = points.iter().map(|point| part(point).log).fold(f64::MIN, f64::max);
            let span = Bounds::of(points.iter().map(|point| at(part(point).over(top), 0.0)));
            span.size().x.log2() + top
        };
        let shape = inner(room).size();
        let log = extent(|point| point.0) - extent(|point| point.1) + (shape.y / shape.x).log2();
        if !log.is_finite() {
            return Self::NONE;
        }
        let decimal = log.abs() * LOG10_2;
        let digit = 10f64.powf(decimal.fract()) as u8;
        Self { is_upright: log > 0.0, digit, zeros: decimal as u64 }
    }

    pub fn is_at_least(self, factor: f64) -> bool {
        self.log().abs() >= factor.log2() - 1e-9
    }

    /// How much longer y is drawn than x, as a power of 2.
    fn log(self) -> f64 {
        let size = f64::from(self.digit).log2() + self.zeros as f64 * LOG2_10;
        if self.is_upright { size } else { -size }
    }

    /// Words such as "y is stretched 50 times", given the letters of the level and the upright axis.
    pub fn phrase(self, letters: [char; 2]) -> Formula {
        let factor = match (self.digit, self.zeros) {
            (digit, zeros @ ..=4) => format!("{digit}{}", "0".repeat(zeros as usize)),
            (1, zeros) => format!("10{}", superscript(zeros)),
            (digit, zeros) => format!("{digit}·10{}", superscript(zeros)),
        };
        let axis = letters[usize::from(self.is_upright)].to_string();
        formula!("{} is stretched {} times", math!("{}", axis), math!("{}", factor))
    }
}

fn inner(room: Room) -> Bounds {
    room.bounds().shrunk(if room.is_fine() { PRINT_MARGIN } else { SCREEN_MARGIN })
}

#[derive(Clone, Copy, Debug)]
pub struct View {
    /// The room that it was fitted to, without the height that print does not need.
    pub room: Room,
    pub origin: At,
    /// A unit of the page is 2 to these powers of x and of y.
    shifts: [f64; 2],
}

impl View {
    /// The largest scale at which the origin and all the points are in the room.
    pub fn fit(points: &[Pair], room: Room, stretch: Stretch) -> Self {
        let logs = points.iter().map(|point| point.0.log.max(point.1.log + stretch.log()));
        let top = logs.reduce(f64::max).filter(|top| top.is_finite()).unwrap_or(0.0);
        let unscaled = Self { room, origin: At::default(), shifts: [top, top - stretch.log()] };
        let places = points.iter().map(|&point| unscaled.step(point));
        let shown = Bounds::of(places.chain([At::default()])).grown(at(1e-9, 1e-9));

        let (size, free) = (shown.size(), inner(room).size());
        let scale = (free.x / size.x).min(free.y / size.y);
        let height = scale * size.y + 2.0 * PRINT_MARGIN.y;
        let room = room.with_height(height.max(FLATTEST_PRINT * room.size.x).round());
        let free = inner(room);

        // On screen the origin is at the centre of a cell: the nearby one that allows most scale.
        let ideal = free.centre() - shown.centre() * scale;
        let scale_from = |origin: At| {
            let (before, after) = (origin - free.least, free.most - origin);
            let limits = [
                (before.x, -shown.least.x),
                (before.y, -shown.least.y),
                (after.x, shown.most.x),
                (after.y, shown.most.y),
            ];
            limits.map(|(space, reach)| (space + 1e-6) / reach).into_iter().fold(scale, f64::min)
        };
        let nudges = [0.0, -1.0, 1.0].map(|x| [0.0, -LINE, LINE].map(|y| at(x, y)));
        let origins = nudges.as_flattened().iter().map(|&nudge| room.snap(ideal + nudge));
        let better = |best: At, next: At| {
            if scale_from(next) > 1.001 * scale_from(best).max(0.0) { next } else { best }
        };
        let origin = origins.fold(room.snap(ideal), better);
        Self { room, origin, ..unscaled }.zoomed(scale_from(origin).max(1e-3))
    }

    fn zoomed(self, factor: f64) -> Self {
        Self { shifts: self.shifts.map(|shift| shift - factor.log2()), ..self }
    }

    /// A terminal draws a mark at the centre of its cell. This shrinks the view a little, so that
    /// the ends of these steps from the origin come as near to such centres as they can.
    pub fn tidied(self, steps: &[At]) -> Self {
        let miss = |step: At| (self.room.snap(self.origin + step) - self.origin - step).length();
        let cost = |&factor: &f64| {
            let misses: f64 = steps.iter().map(|&step| miss(step * factor).powi(2)).sum();
            misses + COST_OF_SHRINKING * (1.0 - factor)
        };
        let factors = (0..=12).map(|hundredths| 1.0 - f64::from(hundredths) / 100.0);
        self.zoomed(factors.min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap_or(1.0))
    }

    /// The step on the page from the origin to a point.
    pub fn step(&self, point: Pair) -> At {
        let [across, up] = self.shifts;
        let excess = ((point.0.log - across).max(point.1.log - up) - FURTHEST_LOG).max(0.0);
        at(point.0.over(across + excess), -point.1.over(up + excess))
    }

    pub fn place(&self, point: Pair) -> At {
        self.origin + self.step(point)
    }

    /// The direction of a point from the origin, even if it is too close to be told from it.
    pub fn direction(&self, point: Pair) -> At {
        let log = (point.0.log - self.shifts[0]).max(point.1.log - self.shifts[1]);
        if log.is_finite() {
            self.step(point * Real::power_of_two(-log)).unit()
        } else {
            at(0.0, 0.0)
        }
    }

    /// Sizes of x and y that are outside the room, wherever the origin is in it.
    pub fn reach(&self) -> Pair {
        let beyond = |size: f64, shift: f64| Real::power_of_two(size.max(1.0).log2() + shift);
        Pair(beyond(self.room.size.x, self.shifts[0]), beyond(self.room.size.y, self.shifts[1]))
    }
}
