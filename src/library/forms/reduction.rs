//! Gauss's reduction of a positive definite or an indefinite form.

use super::quadratic::Quadratic;
use super::substitution::{Point, times};
use crate::library::arith::lehmer;
use crate::library::control::{Control, Stopped};
use crate::library::paper::Matrix;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Signed;

/// A discriminant that is no square, which fixes what "reduced" means.
#[derive(Debug)]
pub struct Discriminant {
    pub value: BigInt,
    /// ⌊√value⌋, or 0 if the value is negative.
    root: BigInt,
}

impl Discriminant {
    pub fn new(value: BigInt) -> Self {
        let root = if value.is_positive() { value.sqrt() } else { BigInt::ZERO };
        Self { value, root }
    }

    /// Each definite class has one reduced form, and each indefinite class a cycle of them. Every
    /// other form of a cycle has a > 0, and only those count here.
    fn is_reduced(&self, Quadratic { a, b, c }: &Quadratic) -> bool {
        if self.value.is_negative() {
            let on_the_edge = b.magnitude() == a.magnitude() || a == c;
            b.magnitude() <= a.magnitude() && a <= c && !(on_the_edge && b.is_negative())
        } else {
            a.is_positive() && *b <= self.root && a * 2 + b > self.root && a * 2 - b <= self.root
        }
    }

    /// Turns the form into its next neighbour, and returns the shift.
    pub fn step(&self, form: &mut Quadratic) -> BigInt {
        let size = form.c.abs();
        let greatest_b = (&size).max(&self.root);
        let steps = (greatest_b + &form.b).div_floor(&(&size * 2));
        let shift = if form.c.is_negative() { -steps } else { steps };
        form.turn(&shift);
        shift
    }

    /// Reduces the form, and moves the points so that its values there stay the same.
    pub fn reduce(
        &self,
        form: &mut Quadratic,
        points: &mut [Point],
        control: &Control,
    ) -> Result<(), Stopped> {
        while !self.is_reduced(form) {
            if form.a.bits() > 1024 {
                control.check()?;
            }
            let shift = self.step(form);
            for point in points.iter_mut() {
                let x = &point.y + &shift * &point.x;
                point.y = -std::mem::replace(&mut point.x, x);
            }
        }
        Ok(())
    }

    /// A nearly reduced form in the class of (m, b, …), for 0 ≤ b < 2|m|, and a point where it is m.
    ///
    /// 4m times that form is (2mx + by)² − D·y². The remainders of 2|m| and b are values of the
    /// bracket, so half a run of the Euclidean algorithm makes both terms small.
    pub fn shortened(
        &self,
        m: &BigInt,
        b: BigUint,
        control: &Control,
    ) -> Result<(Quadratic, Point), Stopped> {
        let twice = m.magnitude() * 2u32;
        let bound = BigUint::ONE << (twice.bits() / 2 + self.value.bits() / 4);
        let mut quotients = Vec::new();
        let (first, second) =
            lehmer::reduce((twice, b), &bound, control, |quotient| quotients.push(quotient))?;
        let cofactors = Matrix::of(&quotients);
        // Each pair (bracket, y) is a point of the lattice. The two must turn the same way as
        // (2m, 0) and (b, 1), and each quotient reverses that.
        let is_odd = quotients.len().is_odd();
        let negated_if = |negate: bool, size: BigUint| {
            if negate { -BigInt::from(size) } else { BigInt::from(size) }
        };
        let first = negated_if(is_odd != m.is_negative(), first);
        let first_y = negated_if(m.is_positive(), cofactors.no_last);
        let second = BigInt::from(second);
        let second_y = negated_if(is_odd, cofactors.whole);
        let pairing = |u: &BigInt, u_y: &BigInt, v: &BigInt, v_y: &BigInt| {
            (times(u, v) - times(&self.value, &times(u_y, v_y))) / m
        };
        let form = Quadratic {
            a: pairing(&first, &first_y, &first, &first_y) >> 2,
            b: pairing(&first, &first_y, &second, &second_y) >> 1,
            c: pairing(&second, &second_y, &second, &second_y) >> 2,
        };
        Ok((form, Point { x: second_y, y: -first_y }))
    }
}
