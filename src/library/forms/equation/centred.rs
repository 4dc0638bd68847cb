//! An ellipse or a hyperbola: the solutions of a form that meet a congruence.

use super::product::one_quadrant;
use super::solutions::Unlisted;
use super::solver::{Solver, Verdict, check_families};
use super::{Centred, EquationObstruction, Orbits};
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::{Point, Substitution};
use crate::library::limits::{CYCLE_BITS, PERIOD_BITS, STEP_POWER};
use crate::library::primes::{Factor, Factorization};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};
use std::collections::HashMap;

/// The negative discriminants of fields whose forms are all in one class (Heegner, Baker, Stark).
const ONE_CLASS: [i16; 9] = [-3, -4, -7, -8, -11, -19, -43, -67, -163];

const STEP_TOO_LONG: Error = Error::OverLimit(
    "the step from one solution to the next is too long: the limit is 100,000 turns of the form's period, and fewer for a long period",
);

impl Solver<'_> {
    pub fn centred(&mut self, centred: &Centred) -> Verdict {
        let Centred { scale, form, n, .. } = centred;
        if let Some(modulus) = centred.modulus_in_discriminant(self.control) {
            return Ok(Some(EquationObstruction::Modulus(modulus)));
        }
        // The scale often shares primes with n. Short hints add nothing to trial division.
        let hints: Vec<_> = self
            .hints
            .iter()
            .chain([scale.magnitude()])
            .filter(|hint| hint.bits() > 10)
            .cloned()
            .collect();
        let factors = form.factor_as_needed(n.magnitude(), &hints, self.control);
        if self.sample_long_list(centred, &factors)? {
            return Ok(None);
        }
        let answer = match form.solutions_from(&factors, n.is_negative(), self.control) {
            Err(Error::TooMany) => {
                self.found.unlisted.push(centred.counted(&factors).ok_or(Error::TooMany)?);
                self.found.has_probable_prime |= factors.has_probable_prime();
                return Ok(None);
            }
            answer => answer.map_err(Error::after_own_search)?,
        };
        self.found.has_probable_prime |= answer.has_probable_prime;
        if answer.obstruction.is_some() {
            let answer = Box::new(answer);
            return Ok(Some(EquationObstruction::Form {
                form: form.clone(),
                n: n.clone(),
                answer,
            }));
        }
        let mut points = answer.points;
        if !n.is_zero() {
            let opposites: Vec<_> =
                points.iter().map(|Point { x, y }| Point { x: -x, y: -y }).collect();
            points.extend(opposites);
        }
        let automorph = if n.is_zero() { None } else { form.automorph(self.control)? };
        let has_solution = if let Some(automorph) = automorph {
            self.add_orbits(centred, automorph, points)?
        } else {
            points.retain(|point| centred.residue(point) == centred.residue(&centred.offset));
            let has_solution = !points.is_empty();
            self.found.rule.points.extend(points.into_iter().map(|point| centred.undo(point)));
            has_solution
        };
        Ok((!has_solution).then(|| EquationObstruction::NotWhole {
            form: form.clone(),
            n: n.clone(),
            divisor: scale.magnitude().clone(),
        }))
    }

    /// The automorph's powers take each point through a cycle of residues. If the offset is among
    /// them, the point's class gives one orbit, whose step goes once round that cycle.
    fn add_orbits(
        &mut self,
        centred: &Centred,
        automorph: &Substitution,
        points: Vec<Point>,
    ) -> Result<bool, Error> {
        let places = centred.cycle_of_offset(automorph, self.control)?;
        let length = places.len() as u64;
        let placed = |point: Point| Some((*places.get(&centred.residue(&point))?, point));
        let points: Vec<_> = points.into_iter().filter_map(placed).collect();
        if points.is_empty() {
            return Ok(false);
        }
        let step_bits = length * automorph.trace().bits();
        // A form with no common factor needs at most the square, and its period is within limits.
        if length > 2 && step_bits > PERIOD_BITS {
            return Err(STEP_TOO_LONG);
        }
        check_families(&points.len().into(), step_bits + centred.n.bits())?;
        let orbits = self.found.rule.orbits.get_or_insert_with(|| {
            let matrix = automorph.power(length);
            // The point (0, 0) is the offset in X and Y, and the step takes it to the shift.
            let shift = centred.undo(matrix.apply(&centred.offset));
            Orbits { starts: Vec::new(), matrix, shift }
        });
        for (place, point) in points {
            self.control.check()?;
            // The shorter way round keeps the numbers small.
            let start = match place {
                0 => point,
                _ if 2 * place < length => automorph.inverse().power(place).apply(&point),
                _ => automorph.power(length - place).apply(&point),
            };
            orbits.starts.push(centred.undo(start));
        }
        Ok(true)
    }
}

impl Centred {
    fn residue(&self, Point { x, y }: &Point) -> Point {
        Point { x: x.mod_floor(&self.scale), y: y.mod_floor(&self.scale) }
    }

    /// From X and Y that meet the congruence, x and y.
    fn undo(&self, Point { x, y }: Point) -> Point {
        Point { x: (x - &self.offset.x) / &self.scale, y: (y - &self.offset.y) / &self.scale }
    }

    /// The residues that the automorph's powers make from the offset, each with its exponent.
    fn cycle_of_offset(
        &self,
        automorph: &Substitution,
        control: &Control,
    ) -> Result<HashMap<Point, u64>, Error> {
        let [first, second] = automorph.columns().map(|column| self.residue(&column));
        let automorph = Substitution::from_columns(first, second);
        let mut places = HashMap::new();
        let mut current = self.residue(&self.offset);
        while !places.contains_key(&current) {
            let place = places.len() as u64;
            if place >= STEP_POWER || place * self.scale.bits() > CYCLE_BITS {
                return Err(STEP_TOO_LONG);
            }
            if place % 16 == 15 {
                control.check()?;
            }
            let next = self.residue(&automorph.apply(&current));
            places.insert(std::mem::replace(&mut current, next), place);
        }
        Ok(places)
    }

    /// With one class and no congruence, every candidate is a solution, and so has as many images as
    /// the form has symmetries. For x² + y² this is Jacobi's count.
    fn counted(&self, factors: &Factorization) -> Option<Unlisted> {
        let discriminant = self.form.discriminant();
        let small = discriminant.to_i16().filter(|small| ONE_CLASS.contains(small))?;
        if self.scale != BigInt::ONE {
            return None;
        }
        let splits = |p: &&Factor| {
            !(discriminant.magnitude() % &p.value).is_zero()
                && !self.form.has_no_root_modulo(&p.value)
        };
        let candidates: BigUint =
            factors.factors().iter().filter(splits).map(|p| p.exponent + 1).product();
        let symmetries: u32 = match small {
            -3 => 6,
            -4 => 4,
            _ => 2,
        };
        let all = candidates * symmetries;
        let [a, b, c] = self.form.coefficients();
        let is_symmetric = b.is_zero() && self.offset == Point::new(0, 0);
        let positive = is_symmetric.then(|| one_quadrant(&all, &self.n, [a.clone(), c.clone()]));
        Some(Unlisted { limit: Error::TooMany, all, positive })
    }
}
