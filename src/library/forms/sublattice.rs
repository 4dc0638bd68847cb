//! Removes the primes that n shares with the conductor. Each would multiply the roots to be tried.

use super::candidates::PrimePower;
use super::quadratic::Quadratic;
use super::substitution::{Point, Substitution};
use crate::library::arith::remove_factor;
use crate::library::control::{Control, Stopped};
use crate::library::error::Error;
use crate::library::paper::inverse;
use crate::library::squares::residue;
use num_bigint::{BigInt, BigUint};
use num_traits::{Pow, Zero};

/// A form of smaller discriminant, whose solutions `lift` takes one to one to those of the first.
pub struct Sublattice<'a> {
    pub form: Quadratic,
    pub lift: Substitution,
    /// The primes whose squares have left the discriminant, and how often each left.
    removed: Vec<PrimePower<'a>>,
}

/// Whether D/p² is again a discriminant.
pub fn divides_conductor(p: &BigUint, discriminant: &BigInt) -> bool {
    if p.bit(0) {
        p.bits() <= discriminant.bits() && (discriminant.magnitude() % (p * p)).is_zero()
    } else {
        [0, 1, 3].iter().all(|&place| !discriminant.bit(place))
    }
}

impl<'a> Sublattice<'a> {
    /// Lowers the exponents to those of the smaller equation. The inner error is a prime that rules
    /// out every solution.
    ///
    /// Modulo a prime p of the conductor a primitive form is a multiple of a square, so p divides
    /// its values only on a sublattice of index p. There it is p² times a form of discriminant D/p².
    pub fn new(
        form: &Quadratic,
        primes: &mut [PrimePower<'a>],
        control: &Control,
    ) -> Result<Result<Self, &'a BigUint>, Error> {
        let mut discriminant = form.discriminant();
        let mut form = form.clone();
        let mut lift = Substitution::IDENTITY;
        let mut removed = Vec::new();
        for (p, exponent) in primes {
            while *exponent > 0 && divides_conductor(p, &discriminant) {
                control.check()?;
                if *exponent == 1 {
                    return Ok(Err(*p));
                }
                // All that are sure to follow are taken together. For 2 the last may differ.
                let shared = remove_factor(&mut discriminant.magnitude().clone(), p) / 2;
                let count = (shared - u64::from(!p.bit(0))).clamp(1, *exponent / 2);
                let index: BigUint = Pow::pow(*p, count);
                let square = BigInt::from(&index * &index);
                let step = zeros_modulo(&form, p, index, control)?;
                form = form.after(&step).divided(&square);
                lift = lift.then(&step);
                discriminant /= square;
                removed.push((*p, count));
                *exponent -= 2 * count;
            }
        }
        Ok(Ok(Self { form, lift, removed }))
    }

    /// The primes that divide its index.
    pub fn primes(&self) -> impl Iterator<Item = &BigUint> {
        self.removed.iter().map(|&(p, _)| p)
    }

    /// From any primitive form that solves the smaller equation, one that solves the first.
    ///
    /// If p does not divide a, then (a, bp, cp²) is primitive, and at (px, y) it has p² times the
    /// value that (a, b, c) has at (x, y).
    pub fn enlarged(
        &self,
        mut form: Quadratic,
        mut point: Point,
        control: &Control,
    ) -> Result<(Quadratic, Point), Stopped> {
        for &(p, count) in &self.removed {
            control.check()?;
            let p = BigInt::from(p.clone());
            // Two turns bring c and then a − b + c to the front, and p cannot divide all three.
            while (&form.a % &p).is_zero() {
                form.turn(&BigInt::ONE);
                point = Point { x: &point.x + point.y, y: -point.x };
            }
            let power: BigInt = Pow::pow(p, count);
            form = Quadratic { a: form.a, b: form.b * &power, c: form.c * &power * &power };
            point.x *= power;
        }
        Ok((form, point))
    }
}

/// A basis of the points where `index`², a power of p that divides the discriminant, divides the
/// form. For an a that p does not divide, those are where `index` divides ax + by/2.
fn zeros_modulo(
    form: &Quadratic,
    p: &BigUint,
    index: BigUint,
    control: &Control,
) -> Result<Substitution, Error> {
    let is_swapped = residue(&form.a, p).is_zero();
    let (lead, other) = if is_swapped { (&form.c, &form.a) } else { (&form.a, &form.c) };
    let slope = if index == BigUint::from(2u32) {
        residue(other, p)
    } else {
        let even =
            if form.b.bit(0) { &form.b + BigInt::from(index.clone()) } else { form.b.clone() };
        residue(&(even >> 1), &index) * inverse(&residue(lead, &index), &index, control)? % &index
    };
    let (index, slope) = (BigInt::from(index), -BigInt::from(slope));
    let rows = if is_swapped {
        [[BigInt::ONE, BigInt::ZERO], [slope, index]]
    } else {
        [[index, slope], [BigInt::ZERO, BigInt::ONE]]
    };
    Ok(Substitution { rows })
}
