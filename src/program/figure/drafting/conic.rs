//! The curve Ax² + Bxy + Cy² + Dx + Ey + F = 0, of any kind, as paths on the page.
//!
//! With u = 2Ax + By + D the equation is u² = Δy² + 2Gy + H, where Δ = B² − 4AC, G = BD − 2AE and
//! H = D² − 4AF. If Δ ≠ 0, then w = Δy + G makes it w² − Δu² = K, where K = G² − ΔH. The kind is
//! decided in whole numbers, and only the drawing is approximate.

use super::{Pair, Real, View};
use crate::program::figure::geometry::At;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use std::f64::consts::TAU;

/// The straight pieces in a closed curve or a branch.
const PIECES: i32 = 144;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Ellipse,
    Hyperbola,
    Parabola,
    CrossingLines,
    ParallelLines,
    Line,
    Point,
    Nothing,
    Plane,
}

/// Its points are the `centre` and a combination of the two `axes`.
#[derive(Clone, Copy, Debug)]
pub struct Conic {
    pub kind: Kind,
    /// For a parabola or a line, one of its points.
    pub centre: Pair,
    axes: [Pair; 2],
}

impl Conic {
    pub fn new(coefficients: &[BigInt; 6]) -> Self {
        let [a, b, c, d, e, f] = coefficients;
        if !a.is_zero() {
            Self::with_a_square(coefficients)
        } else if !c.is_zero() {
            let swapped = Self::with_a_square(&[c, b, a, e, d, f].map(BigInt::clone));
            swapped.mapped(|Pair(x, y)| Pair(y, x))
        } else if !b.is_zero() {
            // Putting x + y for y gives the equation a term in x².
            let sheared = [b, b, c, &(d + e), e, f].map(BigInt::clone);
            Self::with_a_square(&sheared).mapped(|Pair(x, y)| Pair(x, x + y))
        } else if d.is_zero() && e.is_zero() {
            let kind = if f.is_zero() { Kind::Plane } else { Kind::Nothing };
            Self { kind, centre: Pair::ORIGIN, axes: [Pair::ORIGIN; 2] }
        } else {
            let [d, e, f] = [d, e, f].map(Real::from);
            let centre = Pair(d, e) * (-f / (d * d + e * e));
            Self { kind: Kind::Line, centre, axes: [Pair::ORIGIN, Pair(-e, d)] }
        }
    }

    fn with_a_square([a, b, c, d, e, f]: &[BigInt; 6]) -> Self {
        let delta: BigInt = b * b - 4 * a * c;
        let (g, h): (BigInt, BigInt) = (b * d - 2 * a * e, d * d - 4 * a * f);
        // How (x, y) moves when u grows by 1 and y stays, and the other way round.
        let along_u = Pair(Real::from(0.5) / Real::from(a), Real::ZERO);
        let along_y = Pair(-Real::from(b) * along_u.0, 1.0.into());
        let start = along_u * -Real::from(d);
        if delta.is_zero() && !g.is_zero() {
            let bend = along_y * (Real::from(0.5) / Real::from(&g));
            let centre = start + bend * -Real::from(&h);
            return Self { kind: Kind::Parabola, centre, axes: [along_u, bend] };
        }
        if delta.is_zero() {
            let kind = match h.sign() {
                num_bigint::Sign::Plus => Kind::ParallelLines,
                num_bigint::Sign::NoSign => Kind::Line,
                num_bigint::Sign::Minus => Kind::Nothing,
            };
            return Self { kind, centre: start, axes: [along_u * Real::from(&h).root(), along_y] };
        }
        let k = &g * &g - &delta * h;
        let size = if k.is_zero() { 1.0.into() } else { Real::from(&k).root() };
        let w_axis = along_y * (size / Real::from(&delta));
        let u_axis = along_u * (size / Real::from(&delta).root());
        let numerator: BigInt = 2 * c * d - b * e;
        let centre =
            Pair((&numerator).into(), -Real::from(&g)) * (Real::from(1.0) / (&delta).into());
        let (kind, axes) = match (delta.is_negative(), k.is_zero(), k.is_negative()) {
            (true, true, _) => (Kind::Point, [Pair::ORIGIN; 2]),
            (true, _, true) => (Kind::Nothing, [Pair::ORIGIN; 2]),
            (true, ..) => (Kind::Ellipse, [w_axis, u_axis]),
            (false, true, _) => (Kind::CrossingLines, [w_axis, u_axis]),
            (false, _, true) => (Kind::Hyperbola, [u_axis, w_axis]),
            (false, ..) => (Kind::Hyperbola, [w_axis, u_axis]),
        };
        Self { kind, centre, axes }
    }

    /// The curve Ax² + Bxy + Cy² = n.
    pub fn of_form([a, b, c]: [&BigInt; 3], n: &BigInt) -> Self {
        Self::new(&[a.clone(), b.clone(), c.clone(), BigInt::ZERO, BigInt::ZERO, -n])
    }

    fn mapped(self, map: impl Fn(Pair) -> Pair) -> Self {
        Self { centre: map(self.centre), axes: self.axes.map(&map), ..self }
    }

    /// Half the width and height of an ellipse, or of the part of a hyperbola where it turns.
    pub fn half_size(&self) -> Pair {
        let [first, second] = self.axes;
        let length = |p: Real, q: Real| (p * p + q * q).root();
        Pair(length(first.0, second.0), length(first.1, second.1))
    }

    /// Points that a frame must hold for the curve to be known by its shape.
    pub fn landmarks(&self) -> Vec<Pair> {
        let [first, second] = self.axes;
        let steps = match self.kind {
            Kind::Ellipse => self.half_size().with_all_signs().to_vec(),
            Kind::Hyperbola => (self.half_size() * 2.5).with_all_signs().to_vec(),
            Kind::Parabola => {
                let length = |Pair(x, y): Pair| (x * x + y * y).root();
                let u = length(first) / length(second) * Real::from(2.0);
                vec![Pair::ORIGIN, first * u + second * (u * u), first * -u + second * (u * u)]
            }
            Kind::ParallelLines => vec![first, -first],
            _ => vec![Pair::ORIGIN],
        };
        steps.into_iter().map(|step| self.centre + step).collect()
    }

    /// Paths that go on to beyond the edges of the view.
    pub fn paths(&self, view: &View) -> Vec<Vec<At>> {
        let [first, second] = self.axes;
        let centre = view.place(self.centre);
        let far = view.room.size.length() + (centre - view.origin).length();
        let line = |through: At, along: Pair| {
            let step = view.direction(along) * (far + (through - centre).length());
            vec![through - step, through + step]
        };
        // The curve at evenly spaced values from −`end` to `end`.
        let sampled = |end: f64, step: &dyn Fn(f64) -> At| {
            let values = (0..=PIECES).map(|piece| end * f64::from(2 * piece - PIECES));
            values.map(|value| centre + step(value / f64::from(PIECES))).collect::<Vec<_>>()
        };
        let (p, q) = (view.step(first), view.step(second));
        match self.kind {
            Kind::Ellipse => vec![sampled(TAU / 2.0, &|t| p * t.cos() + q * t.sin())],
            Kind::Hyperbola => {
                // A branch is a·eᵗ + b·e⁻ᵗ, where a and b lie along the asymptotes.
                let shortest = (p + q).length().min((p - q).length()).max(1e-6);
                let end = (4.0 * far / shortest).ln().max(1.0);
                let branch = |side: f64| sampled(end, &|t| p * (side * t.cosh()) + q * t.sinh());
                vec![branch(1.0), branch(-1.0)]
            }
            Kind::Parabola => {
                // Beyond this u the curve has left the view, by its bend or sideways.
                let Pair(width, height) = view.reach();
                let page = |Pair(x, y): Pair| (x / width).log.max((y / height).log);
                let out = (far / view.room.size.y.min(view.room.size.x).max(1.0)).log2() + 2.0;
                let by_bend = (out - page(second)) / 2.0;
                let sideways = (first.0 * second.1 + -(first.1 * second.0)) / (width * height);
                let u = Real::power_of_two(by_bend.min(out + page(second) - sideways.log));
                let step = |t: f64| view.step(first * u * t + second * (u * u) * (t * t));
                vec![sampled(1.0, &step)]
            }
            Kind::CrossingLines => {
                vec![line(centre, first + second), line(centre, first + -second)]
            }
            Kind::ParallelLines => vec![line(centre + p, second), line(centre - p, second)],
            Kind::Line => vec![line(centre, second)],
            Kind::Point | Kind::Nothing | Kind::Plane => Vec::new(),
        }
    }
}
