//! The ellipse or hyperbola of one equation: which positions on it have the least x, and the exact
//! point at a position.

use super::composition::Value;
use crate::library::arith::log2;
use crate::library::control::{Control, Stopped};
use crate::library::error::Error;
use crate::library::forms::classes::Class;
use crate::library::forms::quadratic::Quadratic;
use crate::library::forms::sublattice::Sublattice;
use crate::library::forms::substitution::{Point, Substitution};
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use std::f64::consts::PI;

/// The solutions are found on a sublattice, which may be the whole lattice. Positions are those of
/// the form there, the *inner* form.
pub struct Curve<'a> {
    class: &'a Class,
    sublattice: &'a Sublattice<'a>,
    inner: &'a Class,
    /// The inner form's least automorph, and how far it moves a position.
    turn: Substitution,
    stride: f64,
    /// How many of our solutions each product gives, one turn apart.
    pub turns: u64,
    /// Where x is least. It grows with the distance from here.
    axis: f64,
    /// The middle of the stretch that holds the solutions to be listed, `turns` strides long.
    middle: f64,
    /// The position of (1, 0) of the inner class's first reduced form.
    origin: f64,
    /// More than the rounding error in any position.
    slack: f64,
    /// If solutions are ranked by size, the ellipse's half-width and half-height, the larger being 1.
    half_axes: Option<[f64; 2]>,
}

impl<'a> Curve<'a> {
    /// For a primitive form and its class, and an n of `bits` bits.
    pub fn new(
        (form, class): (&Quadratic, &'a Class),
        (sublattice, inner): (&'a Sublattice, &'a Class),
        bits: u64,
    ) -> Self {
        let discriminant = &class.discriminant.value;
        let position = |point: &Point| form.position(discriminant, point);
        let offset = position(&sublattice.lift.apply(&Point::new(1, 0)));
        let axis = position(&Point::new(0, 1)) - offset;
        let (turn, stride, turns, middle) = match class.cycle.as_ref().zip(inner.cycle.as_ref()) {
            Some((ours, theirs)) => {
                let turns = (ours.length() / theirs.length()).round() as u64;
                let vertex = form.vertex(discriminant) - offset;
                (theirs.automorph.clone(), theirs.length(), turns, vertex)
            }
            None => {
                let (turns, t, u) = match inner.discriminant.value.to_i8() {
                    Some(-3) => (3, 1, 1),
                    Some(-4) => (2, 0, 1),
                    _ => (1, 2, 0),
                };
                (sublattice.form.automorph(&t.into(), &u.into()), PI / turns as f64, turns, axis)
            }
        };
        let origin = sublattice.form.position(&inner.discriminant.value, &inner.first_point());
        // A position is a sum of a term for each prime factor of n and each form of the cycle. Each
        // is good to 2⁻⁵² of the logarithms that it came from. Those of the points add up to n's.
        let terms = bits + inner.cycle.as_ref().map_or(0, |cycle| cycle.terms()) + 64;
        let coefficients = form.a.bits() + form.c.bits() + discriminant.bits();
        let slack = 8.0 * f64::EPSILON * (terms + turns) as f64 * (stride + coefficients as f64);
        Self {
            class,
            sublattice,
            inner,
            turn,
            stride,
            turns,
            axis,
            middle,
            origin,
            slack,
            half_axes: None,
        }
    }

    /// Ranks the solutions of an ellipse with B = 0 by the larger of |x| and |y|.
    pub fn rank_by_size(&mut self, form: &Quadratic) {
        let height_log = (log2(form.a.magnitude()) - log2(form.c.magnitude())) / 2.0;
        self.half_axes = Some([(-height_log).min(0.0).exp2(), height_log.min(0.0).exp2()]);
    }

    /// If a reduced form is in the inner class, what to add to a position on it.
    pub fn landing(&self, form: &Quadratic, control: &Control) -> Result<Option<f64>, Stopped> {
        Ok(self.inner.distance_to(form, control)?.map(|distance| self.origin + distance))
    }

    /// The same position but for whole turns, near 0, where rounding costs least.
    pub fn wrapped(&self, position: f64) -> f64 {
        position - (position / self.stride).round() * self.stride
    }

    /// The same solution's position within the stretch that is listed.
    fn listed(&self, position: f64) -> f64 {
        let length = self.stride * self.turns as f64;
        position - ((position - self.middle) / length).round() * length
    }

    /// The positions of the solutions that one product gives, or enough of them to include the
    /// `wanted` with the least x.
    pub fn turned(&self, position: f64, wanted: usize) -> impl Iterator<Item = f64> + '_ {
        let half = self.stride * self.turns as f64 / 2.0;
        let best = self.axis.clamp(self.middle - half, self.middle + half);
        let count = self.turns_to_try(wanted);
        let first = best + self.wrapped(position - best) - (count / 2) as f64 * self.stride;
        (0..count).map(move |turn| first + turn as f64 * self.stride)
    }

    pub fn turns_to_try(&self, wanted: usize) -> u64 {
        self.turns.min((wanted as u64).saturating_mul(2).saturating_add(3))
    }

    /// The positions of the primitive solutions that one product gives. Only the sublattice can
    /// bring in a common factor, so the points are needed only modulo its primes.
    pub fn primitive_turns(&self, value: &Value, control: &Control) -> Result<Vec<f64>, Error> {
        let Some((point, position)) = self.carried_over(value, control)? else {
            return Ok(Vec::new());
        };
        let primes = Vec::from_iter(self.sublattice.primes().map(|p| BigInt::from(p.clone())));
        let modulus: BigInt = primes.iter().product();
        let cut = |Point { x, y }: Point| Point { x: x % &modulus, y: y % &modulus };
        let [lift, turn] = [&self.sublattice.lift, &self.turn].map(|change| {
            let [first, second] = change.columns().map(cut);
            Substitution::from_columns(first, second)
        });
        let (mut point, mut positions) = (cut(point), Vec::new());
        for count in 0..self.turns {
            if count % 4096 == 0 {
                control.check()?;
            }
            let Point { x, y } = lift.apply(&point);
            if !primes.iter().any(|p| (&x % p).is_zero() && (&y % p).is_zero()) {
                positions.push(position + count as f64 * self.stride);
            }
            point = cut(turn.apply(&point));
        }
        Ok(positions)
    }

    /// Keeps the entries that could be among the `wanted` with the least x.
    pub fn keep_least<T>(&self, entries: &mut Vec<(T, f64)>, wanted: usize) {
        if wanted == 0 {
            entries.clear();
        }
        if entries.len() <= wanted {
            return;
        }
        let distances = entries.iter().map(|(_, position)| self.distances(*position));
        let (least, mut most): (Vec<f64>, Vec<f64>) = distances.unzip();
        let bound = *most.select_nth_unstable_by(wanted - 1, f64::total_cmp).1;
        let mut least = least.into_iter();
        entries.retain(|_| least.next().is_some_and(|distance| distance <= bound));
    }

    /// The least and the most that a solution's distance from the axis can be. At the very end of
    /// the listed stretch, it may belong at either end.
    fn distances(&self, position: f64) -> (f64, f64) {
        if let Some([width, height]) = self.half_axes {
            // The angle is measured from the axis x = 0. No size changes faster than the angle does.
            let angle = position - self.axis;
            let size = (width * angle.sin().abs()).max(height * angle.cos().abs());
            return (size - 2.0 * self.slack, size + 2.0 * self.slack);
        }
        let [first, second] = [-self.slack, self.slack]
            .map(|error| (self.listed(position + error) - error - self.axis).abs());
        (first.min(second) - self.slack, first.max(second) + self.slack)
    }

    /// The solution that a product gives at one of its positions, as a whole list would have it.
    pub fn point(&self, value: &Value, at: f64, control: &Control) -> Result<Option<Point>, Error> {
        let Some((point, position)) = self.carried_over(value, control)? else { return Ok(None) };
        let turns = ((self.listed(at) - position) / self.stride).round();
        let turn = if turns < 0.0 { self.turn.inverse() } else { self.turn.clone() };
        let point = self.sublattice.lift.apply(&turn.power(turns.abs() as u64).apply(&point));
        Ok(Some(match &self.class.cycle {
            Some(cycle) => cycle.nearest(point),
            None => point.facing_right(),
        }))
    }

    /// A point where the inner form has this value, and its position.
    fn carried_over(
        &self,
        value: &Value,
        control: &Control,
    ) -> Result<Option<(Point, f64)>, Error> {
        let point = self.inner.carry_over(&value.form, &value.point, control)?.pop();
        Ok(point.map(|point| {
            let position = self.sublattice.form.position(&self.inner.discriminant.value, &point);
            (point, position)
        }))
    }
}
