//! Answers a question about a few solutions, or about their number, without the rule for all of them.
//! The rule can take thousands of times as long to find.

use super::parabola::whole_roots;
use super::product::one_quadrant;
use super::solver::{Solver, check_families};
use super::{Centred, Region};
use crate::library::error::Error;
use crate::library::forms::quadratic::Quadratic;
use crate::library::forms::{Point, Request};
use crate::library::primes::Factorization;
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, ToPrimitive, Zero};

/// A list of solutions is long if n has so many divisors that together they could fill this many bits.
const LONG_LIST_BITS: u64 = 1 << 22;
/// With a discriminant or a denominator of up to this many bits, the rule for a hyperbola is quick.
const QUICK_RULE_BITS: u64 = 16;
/// No box is searched that is wider than 2 to this power.
const WIDEST_BOX_LOG: u64 = 17;
/// In a box, each x costs a square root of about as many bits as the coefficients have.
const MOST_BOX_BITS: u64 = 1 << 24;

/// What a caller needs to know of the solutions in one region.
pub struct Demand {
    pub region: Region,
    /// How many of the first solutions are wanted, which may be 0. `None` asks for all of them.
    pub most: Option<usize>,
    /// Whether the rule is wanted, if there are infinitely many solutions outside the region too.
    pub needs_rule: bool,
    /// Whether the tally must say rightly if the region without its bound has finitely many.
    pub needs_finiteness: bool,
}

/// What is known of the solutions that were not listed.
#[derive(Clone, Debug)]
pub struct Tally {
    /// How many solutions the demand's region has, or `None` for infinitely many.
    pub count: Option<BigUint>,
    /// Whether there are only finitely many even without the region's bound.
    pub is_finite: bool,
}

impl Solver<'_> {
    /// Tries each x of a small box, if the rule for a hyperbola may be slow to find. Says whether that
    /// met the demand. An empty box does not, because the reason for that is wanted.
    pub fn search_small_box(
        &mut self,
        coefficients: &[BigInt; 6],
        centred: &Centred,
    ) -> Result<bool, Error> {
        let Some(demand) = self.demand.filter(|demand| !demand.needs_rule) else {
            return Ok(false);
        };
        let [across, up] = demand.region.sides(&self.found.unknowns);
        let rule_bits = centred.form.discriminant().bits().max(centred.scale.bits());
        let is_slow =
            !centred.form.is_definite() && !centred.n.is_zero() && rule_bits > QUICK_RULE_BITS;
        let width = across.length().and_then(|width| width.to_u64());
        let (Some(start), Some(width), true) = (&across.start, width, is_slow) else {
            return Ok(false);
        };
        let bits = coefficients.iter().map(BigInt::bits).sum::<u64>() + start.bits();
        let widest = (1 << (rule_bits / 2 + 2).min(WIDEST_BOX_LOG)).min(MOST_BOX_BITS / bits);
        if width > widest {
            return Ok(false);
        }

        let [a, b, c, d, e, f] = coefficients;
        let mut points = Vec::new();
        for step in 0..width {
            if step % 1024 == 0 {
                self.control.check()?;
            }
            let x = start + step;
            let in_y = Quadratic { a: c.clone(), b: b * &x + e, c: (a * &x + d) * &x + f };
            let roots = whole_roots(&in_y).unwrap_or_default().into_iter();
            points.extend(roots.filter(|y| up.contains(y)).map(|y| Point { x: x.clone(), y }));
        }
        // One point of a hyperbola gives infinitely many, but they need not lie in a given quadrant.
        let is_endless = demand.region.is_only_bounded();
        if points.is_empty() || (demand.needs_finiteness && !is_endless) {
            return Ok(false);
        }
        self.found.tally = Some(Tally { count: Some(points.len().into()), is_finite: false });
        self.found.rule.points = points;
        Ok(true)
    }

    /// Counts a long list by composing the primes of n, and multiplies out only the solutions that are
    /// wanted. Says whether that met the demand.
    pub fn sample_long_list(
        &mut self,
        centred: &Centred,
        factors: &Factorization,
    ) -> Result<bool, Error> {
        let divisors = factors.factors().iter().map(|factor| factor.exponent + 1);
        let list_bits = divisors.fold(factors.n().bits(), u64::saturating_mul);
        if list_bits < LONG_LIST_BITS || !centred.scale.is_one() || !factors.is_complete() {
            return Ok(false);
        }
        let Centred { form, n, offset, .. } = centred;
        let is_symmetric = form.coefficients()[1].is_zero() && *offset == Point::new(0, 0);
        let most = self.demand.and_then(|demand| demand.most);
        let wants_points = form.is_definite() && is_symmetric && most.is_some_and(|most| most > 0);
        if form.is_definite() && !wants_points && most != Some(0) {
            return Ok(false);
        }
        // A selection has (x, y) and (x, −y) for each positive solution, and two points on the axes.
        let limit = most
            .filter(|_| wants_points)
            .map_or(0, |most| most.saturating_mul(2).saturating_add(2));
        let request = Request { limit, primitive: false, needs_count: true, by_size: true };
        let selection = match form.select(factors, n.is_negative(), request, self.control) {
            Err(Error::TooMany) => return Ok(false),
            selection => selection?,
        };
        let Some(pairs) = selection.count.filter(|pairs| !pairs.is_zero() && selection.sorted)
        else {
            return Ok(false);
        };
        let all = pairs * 2u32;
        let tally = self.demand.and_then(|demand| tally(centred, is_symmetric, &all, demand));
        if tally.is_none() {
            // A rule that will be too long to give is refused before it is worked out.
            return if form.is_definite() {
                Ok(false)
            } else {
                check_families(&all, n.bits()).map(|()| false)
            };
        }
        for Point { x, y } in selection.entries {
            self.found.rule.points.extend([Point { x: -&x, y: -&y }, Point { x, y }]);
        }
        self.found.has_probable_prime |= factors.has_probable_prime();
        self.found.tally = tally;
        Ok(true)
    }
}

/// If A and C differ in sign, an asymptote runs through the first quadrant, and so every orbit or its
/// mirror image has infinitely many positive points.
fn crosses_first_quadrant(centred: &Centred) -> bool {
    let [a, _, c] = centred.form.coefficients();
    a.sign() != c.sign() && centred.scale.is_one()
}

/// The tally for a demand, from the number of points on an ellipse or of orbits on a hyperbola.
fn tally(centred: &Centred, is_symmetric: bool, all: &BigUint, demand: &Demand) -> Option<Tally> {
    let region = &demand.region;
    let is_everything = *region == Region::all();
    let is_positive = *region == Region::all().positive();
    let is_quadrant = is_positive || *region == Region::all().nonnegative();
    if !centred.form.is_definite() {
        let is_endless = is_everything || (is_quadrant && crosses_first_quadrant(centred));
        let wants_count = demand.most == Some(0) && !demand.needs_rule;
        return (is_endless && wants_count).then_some(Tally { count: None, is_finite: false });
    }
    let count = if is_everything {
        all.clone()
    } else if is_quadrant && is_symmetric {
        let [a, _, c] = centred.form.coefficients();
        let positive = one_quadrant(all, &centred.n, [a.clone(), c.clone()]);
        // Half of the points on the axes have no negative coordinate.
        if is_positive { positive } else { (all - &positive * 4u32) / 2u32 + positive }
    } else {
        return None;
    };
    Some(Tally { count: Some(count), is_finite: true })
}
