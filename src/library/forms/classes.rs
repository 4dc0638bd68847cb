//! The class of one primitive form: which forms are it in other variables, and by what change.

use super::period::{Period, multiply_out};
use super::quadratic::Quadratic;
use super::reduction::Discriminant;
use super::substitution::{Point, Substitution, times};
use crate::library::arith::log2;
use crate::library::control::{Control, Stopped};
use crate::library::error::Error;
use crate::library::limits::CYCLE_BITS;
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};
use std::collections::HashMap;
use std::sync::OnceLock;

/// The class of a primitive form that is positive definite or indefinite.
#[derive(Debug)]
pub struct Class {
    pub discriminant: Discriminant,
    reduced: Quadratic,
    /// Takes a point of the reduced form to one where the form itself has the same value.
    from_reduced: Substitution,
    /// Only an indefinite form has one.
    pub cycle: Option<Cycle>,
}

/// The reduced forms of an indefinite class. Their shifts are the period of a continued fraction.
#[derive(Debug)]
pub struct Cycle {
    quotients: Vec<BigUint>,
    /// How many quotients lead to the form with these a > 0 and b.
    places: HashMap<(BigInt, BigInt), usize>,
    /// The position, on the first form, of (1, 0) of the form after each number of quotients.
    distances: OnceLock<Vec<f64>>,
    pub automorph: Substitution,
}

impl Class {
    pub fn new(form: &Quadratic, control: &Control) -> Result<Self, Error> {
        let discriminant = Discriminant::new(form.discriminant());
        let mut reduced = form.clone();
        let mut columns = Substitution::IDENTITY.columns();
        discriminant.reduce(&mut reduced, &mut columns, control)?;
        let [first, second] = columns;
        let from_reduced = Substitution::from_columns(first, second).inverse();
        let cycle = if discriminant.value.is_positive() {
            Some(Cycle::new(form, &reduced, &discriminant, control)?)
        } else {
            None
        };
        Ok(Self { discriminant, reduced, from_reduced, cycle })
    }

    /// If the reduced form `other` is in this class, the points where our form has the value that
    /// `other` has at `point`: one for an indefinite form, and one of each pair ± for a definite one.
    pub fn carry_over(
        &self,
        other: &Quadratic,
        point: &Point,
        control: &Control,
    ) -> Result<Vec<Point>, Error> {
        let points = if let Some(cycle) = &self.cycle {
            let Some(&place) = cycle.places.get(&(other.a.clone(), other.b.clone())) else {
                return Ok(Vec::new());
            };
            // The shorter way round keeps the numbers small.
            let (before, after) = cycle.quotients.split_at(place);
            let way = if before.len() <= after.len() {
                along(before, control)?
            } else {
                along(after, control)?.inverse()
            };
            vec![way.apply(point)]
        } else if *other == self.reduced {
            self.rotations(point)
        } else {
            Vec::new()
        };
        Ok(points.iter().map(|point| self.from_reduced.apply(point)).collect())
    }

    /// The point of our form that is (1, 0) of its reduced form.
    pub fn first_point(&self) -> Point {
        self.from_reduced.apply(&Point::new(1, 0))
    }

    /// If the reduced form `other` is in this class, the position on our reduced form of its (1, 0).
    pub fn distance_to(
        &self,
        other: &Quadratic,
        control: &Control,
    ) -> Result<Option<f64>, Stopped> {
        let Some(cycle) = &self.cycle else { return Ok((*other == self.reduced).then_some(0.0)) };
        let Some(&place) = cycle.places.get(&(other.a.clone(), other.b.clone())) else {
            return Ok(None);
        };
        if let Some(distances) = cycle.distances.get() {
            return Ok(Some(distances[place]));
        }
        let (mut form, mut distances) = (self.reduced.clone(), vec![0.0]);
        for step in 0..cycle.quotients.len() {
            if step % 64 == 0 {
                control.check()?;
            }
            // The next form's (1, 0) is this one's (0, 1).
            let gap = form.position(&self.discriminant.value, &Point::new(0, 1));
            distances.push(distances[step] + gap);
            self.discriminant.step(&mut form);
        }
        Ok(Some(cycle.distances.get_or_init(|| distances)[place]))
    }

    /// Only x² + y² and x² + xy + y² have more automorphs than ±1.
    fn rotations(&self, point: &Point) -> Vec<Point> {
        let Point { x, y } = point;
        let mut points = vec![point.clone()];
        match self.discriminant.value.to_i8() {
            Some(-4) => points.push(Point { x: -y, y: x.clone() }),
            Some(-3) => points.extend([Point { x: -y, y: x + y }, Point { x: x + y, y: -x }]),
            _ => {}
        }
        points
    }
}

impl Cycle {
    fn new(
        form: &Quadratic,
        start: &Quadratic,
        discriminant: &Discriminant,
        control: &Control,
    ) -> Result<Self, Error> {
        let size = discriminant.value.bits();
        let mut period = Period::new(size, 1, control);
        let mut places = HashMap::new();
        let mut current = start.clone();
        while places.is_empty() || current != *start {
            places.insert((current.a.clone(), current.b.clone()), period.quotients.len());
            if places.len() as u64 * size > CYCLE_BITS {
                return Err(Error::PeriodTooLong);
            }
            for _ in 0..2 {
                period.push(discriminant.step(&mut current).into_parts().1)?;
            }
        }
        // Once round the cycle gives the least solution of t² − D·u² = 4.
        let round = along(&period.quotients, control)?;
        let automorph = form.automorph(&round.trace(), &(&round.rows[1][0] / &start.a));
        Ok(Self { quotients: period.quotients, places, distances: OnceLock::new(), automorph })
    }

    pub fn terms(&self) -> u64 {
        self.quotients.len() as u64
    }

    /// How far the automorph moves a position: ln ε, where its trace is ε + 1/ε.
    pub fn length(&self) -> f64 {
        let trace = self.automorph.trace();
        match trace.to_u64() {
            Some(trace) => (trace as f64 / 2.0).acosh(),
            None => log2(trace.magnitude()) * std::f64::consts::LN_2,
        }
    }

    /// Of the points that ± the automorph's powers make from this one, the nearest to 0. The
    /// distance is convex along the powers, so going downhill finds it.
    pub fn nearest(&self, point: Point) -> Point {
        let rank = |point: Point| {
            let point = point.facing_right();
            let distance = times(&point.x, &point.x) + times(&point.y, &point.y);
            (distance, point.y.is_negative(), point)
        };
        let mut best = rank(point);
        for step in [&self.automorph, &self.automorph.inverse()] {
            loop {
                let next = rank(step.apply(&best.2));
                if next >= best {
                    break;
                }
                best = next;
            }
        }
        best.2
    }
}

/// Up to sign, the substitution for an even number of steps from a reduced form with a > 0. The
/// shifts alternate in sign, and the signs cancel in pairs to leave continuants.
fn along(quotients: &[BigUint], control: &Control) -> Result<Substitution, Error> {
    let matrix = multiply_out(quotients, control)?;
    let rows = [[matrix.no_ends, matrix.no_first], [matrix.no_last, matrix.whole]];
    Ok(Substitution { rows: rows.map(|row| row.map(BigInt::from)) })
}
