//! Every solution of an equation, as data.

use crate::library::forms::{Point, Substitution};
use num_bigint::BigInt;

/// A description of every solution. Its parts together give each solution exactly once.
///
/// ```
/// use brillhart::{Control, Equation, Point};
///
/// // 91x + 64y = 1 has the solutions x = 19 + 64t, y = −27 − 91t.
/// let solutions = Equation::new([0, 0, 0, 91, 64, -1]).solve(&Control::new())?;
/// let line = &solutions.rule()?.families[0];
/// assert_eq!(line.x, [19, 64, 0].map(Into::into));
/// assert_eq!(line.at(&1.into()), Point::new(83, -118));
/// # Ok::<(), brillhart::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// The solutions that stand alone, in the order of a [`SolutionList`](crate::SolutionList).
    pub points: Vec<Point>,
    /// Those on a line or a parabola.
    pub families: Vec<Family>,
    /// Those on a hyperbola that has infinitely many.
    pub orbits: Option<Orbits>,
    /// Whether every pair of integers is a solution. The other parts are then empty.
    pub every_pair: bool,
    /// The other parts give these points too, but a denominator of a system is 0 there.
    pub(super) left_out: Vec<Point>,
}

/// The points (x₀ + x₁t + x₂t², y₀ + y₁t + y₂t²), one for each integer t.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Family {
    /// x₀, x₁ and x₂.
    pub x: [BigInt; 3],
    /// y₀, y₁ and y₂.
    pub y: [BigInt; 3],
    /// Whether t = 0 is left out, because another line crosses there and has that point already.
    pub skips_zero: bool,
}

/// The points that one step, taken any number of times forwards or backwards, reaches from the
/// starts. The step applies the matrix and then adds the shift.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Orbits {
    /// One point of each orbit.
    pub starts: Vec<Point>,
    /// Its determinant is 1.
    pub matrix: Substitution,
    /// It is (0, 0) if the equation has no linear terms.
    pub shift: Point,
}

impl Rule {
    /// Whether it gives only finitely many points.
    pub fn is_finite(&self) -> bool {
        self.families.is_empty() && self.orbits.is_none() && !self.every_pair
    }
}

impl Family {
    /// The point for one t.
    pub fn at(&self, t: &BigInt) -> Point {
        let [x, y] = [&self.x, &self.y].map(|[c, b, a]| (a * t + b) * t + c);
        Point { x, y }
    }

    /// The points start + t·direction. The direction must face right, as the ordering counts on.
    pub(super) fn line(start: Point, direction: Point) -> Self {
        Self {
            x: [start.x, direction.x, BigInt::ZERO],
            y: [start.y, direction.y, BigInt::ZERO],
            skips_zero: false,
        }
    }
}

impl Orbits {
    /// One step forwards.
    pub fn after(&self, point: &Point) -> Point {
        let Point { x, y } = self.matrix.apply(point);
        Point { x: x + &self.shift.x, y: y + &self.shift.y }
    }

    /// One step backwards.
    pub fn before(&self, Point { x, y }: &Point) -> Point {
        self.matrix.inverse().apply(&Point { x: x - &self.shift.x, y: y - &self.shift.y })
    }
}
