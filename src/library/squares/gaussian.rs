//! Gaussian integers.

use super::Representation;
use super::brillhart::from_root;
use super::roots::root_modulo;
use crate::library::arith::gcd;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::primes::Factor;
use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

/// re + im·i.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Gaussian {
    /// The real part.
    pub re: BigInt,
    /// The imaginary part.
    pub im: BigInt,
}

impl Gaussian {
    /// re + im·i.
    pub fn new(re: impl Into<BigInt>, im: impl Into<BigInt>) -> Self {
        Self { re: re.into(), im: im.into() }
    }

    /// The prime u + vi with u > v > 0 that divides a prime p ≡ 1 mod 4.
    pub(super) fn above(p: &Factor, control: &Control) -> Result<Self, Error> {
        let (v, u) = from_root(&p.value, &root_modulo(p, control)?, control)?;
        Ok(Self::new(u, v))
    }

    /// re² + im².
    pub fn norm(&self) -> BigUint {
        self.re.magnitude().pow(2) + self.im.magnitude().pow(2)
    }

    /// gcd(re, im). Its square divides the norm, so it is a hint for factoring that.
    pub(crate) fn content(&self) -> BigUint {
        gcd(self.re.magnitude(), self.im.magnitude())
    }

    pub(crate) fn conjugate(&self) -> Self {
        Self { re: self.re.clone(), im: -&self.im }
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        let small = |part: &BigInt| part.to_i64().filter(|&part| part > i64::MIN).map(i128::from);
        if let (Some(a), Some(b), Some(c), Some(d)) =
            (small(&self.re), small(&self.im), small(&other.re), small(&other.im))
        {
            let narrow =
                |part: i128| i64::try_from(part).map_or_else(|_| BigInt::from(part), BigInt::from);
            return Self { re: narrow(a * c - b * d), im: narrow(a * d + b * c) };
        }
        Self {
            re: &self.re * &other.re - &self.im * &other.im,
            im: &self.re * &other.im + &self.im * &other.re,
        }
    }

    pub(crate) fn pow(&self, exponent: u64) -> Self {
        let Some(top) = exponent.checked_ilog2() else { return Self::new(1, 0) };
        (0..top).rev().fold(self.clone(), |power, bit| {
            let square = power.times(&power);
            if exponent >> bit & 1 == 1 { square.times(self) } else { square }
        })
    }

    pub(super) fn into_representation(self, primitive: bool) -> Representation {
        let (a, b) = (self.re.into_parts().1, self.im.into_parts().1);
        let (x, y) = if a <= b { (a, b) } else { (b, a) };
        Representation { x, y, primitive }
    }
}
