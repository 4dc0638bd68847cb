//! Solves Ax² + Bxy + Cy² = n by square roots of the discriminant and reduction.

use super::candidates::{PrimePower, RootForms};
use super::classes::Class;
use super::quadratic::Quadratic;
use super::sublattice::{Sublattice, divides_conductor};
use super::{BinaryForm, FormObstruction, FormSolutions, Point};
use crate::library::arith::{jacobi, remove_factor};
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::limits::SORTED_BYTES;
use crate::library::primes::{Factor, Factorization, Factorizer, Goal, Primality};
use crate::library::squares::{fits, residue};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive, Zero};

/// What the candidates of one equation come to.
enum Outcome {
    Points(Vec<Point>),
    /// This prime allows no candidate.
    NoRoot(BigUint),
    /// Every candidate is in another class. This is the first, reduced, and its point.
    OtherClass(Quadratic, Point),
}

/// Which candidates are tried.
#[derive(Clone, Copy, PartialEq)]
pub enum Tried {
    All,
    /// Where there is known to be no solution, the first is enough for the reason.
    First,
}

impl BinaryForm {
    /// Solves the form = n, factoring n as far as is needed. For n = 0 the solution is (0, 0).
    ///
    /// # Errors
    ///
    /// [`Error::Domain`] if the discriminant is a square, [`Error::PeriodTooLong`] or
    /// [`Error::TooMany`] beyond the limits, and [`Error::Stopped`] if `control` stops the work.
    pub fn solutions(&self, n: &BigInt, control: &Control) -> Result<FormSolutions, Error> {
        self.check_discriminant()?;
        if let Some(obstruction) = self.obstruction_at_sight(n.magnitude(), n.is_negative()) {
            return Ok(FormSolutions::none(obstruction));
        }
        let factors = self.factor_as_needed(n.magnitude(), &[], control);
        self.solutions_from(&factors, n.is_negative(), control).map_err(Error::after_own_search)
    }

    /// The same for the number that was factored, or for its negative. An unfinished factorization
    /// is enough if it shows that there is no solution.
    ///
    /// # Errors
    ///
    /// Those of [`solutions`](Self::solutions), and [`Error::Incomplete`] if more factors are needed.
    pub fn solutions_from(
        &self,
        factorization: &Factorization,
        negative: bool,
        control: &Control,
    ) -> Result<FormSolutions, Error> {
        self.check_discriminant()?;
        if let Some(obstruction) = self.obstruction_from_factors(factorization, negative) {
            return Ok(FormSolutions::none(obstruction));
        }
        if !factorization.is_complete() {
            return Err(Error::Incomplete);
        }
        let found = if factorization.n().is_zero() {
            FormSolutions::at(vec![Point::new(0, 0)])
        } else {
            self.points(factorization, negative, Tried::All, control)?
        };
        Ok(FormSolutions { has_probable_prime: factorization.has_probable_prime(), ..found })
    }

    /// The reason that these factors give with no roots and no reduction, if they give one.
    pub(crate) fn obstruction_from_factors(
        &self,
        factorization: &Factorization,
        negative: bool,
    ) -> Option<FormObstruction> {
        self.obstruction_at_sight(factorization.n(), negative)
            .or_else(|| self.obstruction_among(factorization))
    }

    /// Factors n, but stops at a factor that rules out every solution.
    pub(crate) fn factor_as_needed(
        &self,
        n: &BigUint,
        hints: &[BigUint],
        control: &Control,
    ) -> Factorization {
        // Below this, naming a prime as the reason costs next to nothing.
        if n.bits() > 32 {
            let twos = n.trailing_zeros().unwrap_or(0);
            let odd = n >> twos;
            if self.has_no_root_modulo(&odd) {
                let two = (twos > 0).then(|| Factor::new(2u32.into(), twos, Primality::Prime));
                let factors = two.into_iter().chain([Factor::new(odd, 1, Primality::Unknown)]);
                return Factorization { n: n.clone(), factors: factors.collect() };
            }
        }
        let easy = Factorizer::new(Goal::Primes, control).without_search().run(n, hints);
        if easy.is_complete() || self.obstruction_among(&easy).is_some() {
            return easy;
        }
        Factorizer::new(Goal::Primes, control)
            .resume(easy, &[self.discriminant().magnitude().clone()])
    }

    fn obstruction_at_sight(&self, n: &BigUint, negative: bool) -> Option<FormObstruction> {
        let (scale, _) = self.primitive();
        if self.is_definite() && !n.is_zero() && negative != scale.is_negative() {
            return Some(FormObstruction::Sign);
        }
        let content = scale.magnitude();
        (!(n % content).is_zero()).then(|| FormObstruction::Content(content.clone()))
    }

    fn obstruction_among(&self, factorization: &Factorization) -> Option<FormObstruction> {
        let mut odd_powers =
            factorization.factors().iter().filter(|factor| factor.exponent % 2 == 1);
        let culprit = odd_powers.find(|factor| self.has_no_root_modulo(&factor.value))?;
        Some(FormObstruction::NoRoot(culprit.value.clone()))
    }

    /// Whether Kronecker's symbol of the discriminant is −1, for 2 or an odd divisor.
    pub(super) fn has_no_root_modulo(&self, divisor: &BigUint) -> bool {
        let discriminant = self.discriminant();
        if divisor.bit(0) {
            jacobi(&residue(discriminant, divisor), divisor) == -1
        } else {
            discriminant.bit(0) && discriminant.bit(2)
        }
    }

    /// The primes of n over the form's content, which must divide it.
    pub(super) fn primes_past_content<'a>(
        &self,
        factors: &'a Factorization,
    ) -> Vec<PrimePower<'a>> {
        let mut content = self.primitive().0.magnitude().clone();
        let mut primes: Vec<PrimePower> = Vec::new();
        for Factor { value, exponent, .. } in factors.factors() {
            primes.push((value, exponent - remove_factor(&mut content, value)));
        }
        primes.retain(|&(_, exponent)| exponent > 0);
        primes
    }

    pub(super) fn points(
        &self,
        factors: &Factorization,
        negative: bool,
        tried: Tried,
        control: &Control,
    ) -> Result<FormSolutions, Error> {
        let (scale, form) = self.primitive();
        let negative = negative != scale.is_negative();
        let mut primes = self.primes_past_content(factors);
        let class = self.class(control)?;
        let divides_ours = |p: &BigUint| divides_conductor(p, &class.discriminant.value);
        let outcome = if primes.iter().any(|(p, _)| divides_ours(p)) {
            match Sublattice::new(form, &mut primes, control)? {
                Ok(smaller) => {
                    primes.retain(|&(_, exponent)| exponent > 0);
                    points_on(&smaller, class, &primes, negative, tried, factors.n(), control)?
                }
                Err(p) => Outcome::NoRoot(p.clone()),
            }
        } else {
            points_of(class, &primes, negative, tried, control)?
        };
        Ok(match outcome {
            Outcome::Points(points) => FormSolutions::at(points),
            Outcome::NoRoot(p) if divides_ours(&p) => {
                FormSolutions::none(FormObstruction::SharedPrime(p))
            }
            Outcome::NoRoot(p) => FormSolutions::none(FormObstruction::NoRoot(p)),
            Outcome::OtherClass(Quadratic { a, b, c }, Point { x, y }) => {
                // A form and its opposite have the same values, so name the one without a minus.
                let y = if b.is_negative() { -y } else { y };
                let other = Self::new(a * scale, b.abs() * scale, c * scale);
                FormSolutions {
                    other_form: Some((other, Point { x, y }.facing_right())),
                    ..FormSolutions::none(FormObstruction::OtherClass)
                }
            }
        })
    }
}

/// Solves the equation on a sublattice, and takes the outcome back to the form of `class`.
fn points_on(
    smaller: &Sublattice,
    class: &Class,
    primes: &[PrimePower],
    negative: bool,
    tried: Tried,
    n: &BigUint,
    control: &Control,
) -> Result<Outcome, Error> {
    let smaller_class = Class::new(&smaller.form, control)?;
    let points = match points_of(&smaller_class, primes, negative, tried, control)? {
        Outcome::Points(points) => points,
        Outcome::NoRoot(p) => return Ok(Outcome::NoRoot(p)),
        Outcome::OtherClass(form, point) => {
            let (mut form, mut point) = smaller.enlarged(form, point, control)?;
            class.discriminant.reduce(&mut form, std::slice::from_mut(&mut point), control)?;
            return Ok(Outcome::OtherClass(form, point));
        }
    };
    let (Some(cycle), Some(smaller_cycle)) = (&class.cycle, &smaller_class.cycle) else {
        let lifted = points.iter().map(|point| smaller.lift.apply(point).facing_right());
        return Ok(Outcome::Points(lifted.collect()));
    };
    // Our automorph is a power of the smaller form's, so each of its classes is that many of ours.
    let power = (cycle.length() / smaller_cycle.length()).round() as u64;
    let size = cycle.automorph.trace().magnitude() * n;
    if !fits(&(BigUint::from(power) * points.len()), &size, SORTED_BYTES) {
        return Err(Error::TooMany);
    }
    let mut lifted = Vec::new();
    for mut point in points {
        for _ in 0..power {
            control.check()?;
            lifted.push(cycle.nearest(smaller.lift.apply(&point)));
            point = smaller_cycle.automorph.apply(&point);
        }
    }
    Ok(Outcome::Points(lifted))
}

/// The solutions for ± the product of these primes, none of which divides the conductor.
fn points_of(
    class: &Class,
    primes: &[PrimePower],
    negative: bool,
    tried: Tried,
    control: &Control,
) -> Result<Outcome, Error> {
    let discriminant = &class.discriminant;
    let candidates = match RootForms::new(&discriminant.value, primes, control)? {
        Ok(candidates) => candidates,
        Err(p) => return Ok(Outcome::NoRoot(p.clone())),
    };
    let count = if tried == Tried::All { candidates.count() } else { BigUint::ONE };
    let unit_bits = class.cycle.as_ref().map_or(0, |cycle| cycle.automorph.rows[1][0].bits());
    let mut points = Vec::new();
    let mut first_candidate = None;
    if !fits(&count, candidates.modulus(), SORTED_BYTES) {
        return Err(Error::TooMany);
    }
    for (index, candidate) in candidates.iter(count.to_u64().unwrap_or(0)).enumerate() {
        if index >= 16 || (index > 0 && unit_bits > 4096) {
            control.check()?;
        }
        let m = if negative { -BigInt::from(candidate.m) } else { candidate.m.into() };
        let g = BigInt::from(candidate.g);
        let (mut form, point) = discriminant.shortened(&m, candidate.b, control)?;
        let mut point = [Point { x: point.x * &g, y: point.y * g }];
        for _ in 0..1 + u8::from(candidate.has_opposite) {
            discriminant.reduce(&mut form, &mut point, control)?;
            first_candidate.get_or_insert_with(|| (form.clone(), point[0].clone()));
            for found in class.carry_over(&form, &point[0], control)? {
                points.push(match &class.cycle {
                    Some(cycle) => cycle.nearest(found),
                    None => found.facing_right(),
                });
            }
            // Changing the sign of y gives the opposite candidate.
            form.b = -form.b;
            point[0].y = -&point[0].y;
        }
        if points.len() as u64 * unit_bits / 8 > SORTED_BYTES {
            return Err(Error::TooMany);
        }
    }
    Ok(match first_candidate {
        Some((form, point)) if points.is_empty() => Outcome::OtherClass(form, point),
        _ => Outcome::Points(points),
    })
}
