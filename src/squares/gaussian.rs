//! Gaussian integers, and the factorization of n among them.

use super::brillhart::from_root;
use super::roots::root_modulo;
use super::{Representation, TwoSquares};
use crate::control::Control;
use crate::error::Error;
use crate::primes::{Factor, Factorization};
use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};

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

/// The four units of the Gaussian integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unit {
    /// 1.
    One,
    /// i.
    I,
    /// −1.
    MinusOne,
    /// −i.
    MinusI,
}

/// An integer, or a Gaussian integer, as a unit times powers of Gaussian primes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GaussianFactorization {
    /// The unit.
    pub unit: Unit,
    /// Each prime with its exponent, by rising rational prime: 1 + i for 2, p itself for
    /// p ≡ 3 mod 4, and u + vi then u − vi, with u > v > 0, for p ≡ 1 mod 4.
    pub factors: Vec<(Gaussian, u64)>,
}

impl GaussianFactorization {
    /// Splits the primes of a complete factorization of n > 0.
    pub fn new(factorization: &Factorization, control: &Control) -> Result<Self, Error> {
        if !factorization.is_complete() {
            return Err(Error::Incomplete);
        }
        Self::of_known_primes(factorization, control)
    }

    /// The same for the part of n that has been factored.
    pub(crate) fn of_known_primes(
        factorization: &Factorization,
        control: &Control,
    ) -> Result<Self, Error> {
        Self::with(factorization, |factor| Gaussian::above(factor, control))
    }

    fn with(
        factorization: &Factorization,
        mut above: impl FnMut(&Factor) -> Result<Gaussian, Error>,
    ) -> Result<Self, Error> {
        let twos =
            factorization.n().trailing_zeros().ok_or(Error::Domain("0 has no factorization"))?;
        let mut factors = Vec::new();
        for factor in factorization.factors().iter().filter(|factor| factor.primality.passed()) {
            match factor.mod_four() {
                2 => factors.push((Gaussian::new(1, 1), 2 * factor.exponent)),
                3 => factors.push((Gaussian::new(factor.value.clone(), 0), factor.exponent)),
                _ => {
                    let prime = above(factor)?;
                    factors.extend([
                        (prime.clone(), factor.exponent),
                        (prime.conjugate(), factor.exponent),
                    ]);
                }
            }
        }
        // 2 = −i(1 + i)².
        Ok(Self {
            unit: [Unit::One, Unit::MinusI, Unit::MinusOne, Unit::I][(twos % 4) as usize],
            factors,
        })
    }

    /// The factorization of −n.
    #[must_use]
    pub fn negated(self) -> Self {
        Self {
            unit: [Unit::MinusOne, Unit::MinusI, Unit::One, Unit::I][self.unit as usize],
            ..self
        }
    }
}

impl TwoSquares {
    /// The Gaussian factors of a sum of two squares, from the primes that are already split.
    pub(crate) fn gaussian_factors(
        &self,
        factorization: &Factorization,
    ) -> Option<GaussianFactorization> {
        let mut splits = self.splits.iter();
        GaussianFactorization::with(factorization, |_| {
            splits.next().map(|split| split.prime.clone()).ok_or(Error::Incomplete)
        })
        .ok()
    }
}

/// The choice of one prime from each conjugate pair that gives a representation.
pub struct Conjugates {
    /// gcd(x, y).
    pub scale: BigUint,
    pub chosen: Vec<(Gaussian, u64)>,
    /// The scale times every chosen power. Its parts are ±x and ±y.
    pub product: Gaussian,
}

impl Conjugates {
    /// For the representation that is `scale` times the one that the root a of m gives.
    pub fn of(squares: &TwoSquares, scale: &BigUint, m: &BigUint, a: &BigUint) -> Self {
        let mut chosen = Vec::from_iter((!m.bit(0)).then(|| (Gaussian::new(1, 1), 1)));
        let mut rest = m.clone();
        for split in &squares.splits {
            let exponent = crate::arith::remove_factor(&mut rest, &split.p);
            // The chosen prime is the one that vanishes modulo p when a is put for i.
            let residue = &split.prime.re + &split.prime.im * BigInt::from(a % &split.p);
            let vanishes = (residue.magnitude() % &split.p).is_zero();
            if exponent > 0 {
                chosen.push((
                    if vanishes { split.prime.clone() } else { split.prime.conjugate() },
                    exponent,
                ));
            }
        }
        let start = Gaussian::new(scale.clone(), 0);
        let product = chosen
            .iter()
            .fold(start, |product, (prime, exponent)| product.times(&prime.pow(*exponent)));
        Self { scale: scale.clone(), chosen, product }
    }
}
