//! A value inside an expression, and what its form says of its factors.

use super::gaussian::NOT_REAL;
use crate::library::primes::{fibonacci_hints, sum_hints};
use crate::library::squares::Gaussian;
use crate::program::input::reading::{ReadError, bad};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Zero;

/// How a value was written. Its hints are worked out only if a product or the result needs them.
#[derive(Default)]
pub enum Written {
    #[default]
    Plain,
    /// As a product or a power, with these hints.
    Product(Vec<BigUint>),
    /// As a sum with this last term.
    Sum(BigInt),
    /// As this sum or term of a sequence, divided by something.
    Quotient(Box<Operand>),
    /// As the Fibonacci or Lucas number of this index.
    Sequence(u64),
    /// As a residue. The value is then the least one that is not negative.
    Residue(Box<Modulus>),
}

/// The n of a residue, with the factors that were typed for it.
#[derive(Clone)]
pub struct Modulus {
    pub n: BigUint,
    pub hints: Vec<BigUint>,
}

pub struct Operand {
    pub z: Gaussian,
    pub written: Written,
}

impl Operand {
    pub fn real(n: impl Into<BigInt>) -> Self {
        Self { z: Gaussian::new(n, 0), written: Written::Plain }
    }

    pub fn is_real(&self) -> bool {
        self.z.im.is_zero()
    }

    pub fn modulus(&self) -> Option<&Modulus> {
        match &self.written {
            Written::Residue(modulus) => Some(modulus),
            _ => None,
        }
    }

    /// The residue of `value`.
    pub fn residue(value: &BigInt, modulus: Modulus) -> Self {
        let least = value.mod_floor(&modulus.n.clone().into());
        Self { written: Written::Residue(modulus.into()), ..Self::real(least) }
    }

    pub fn integer(self, column: u32) -> Result<BigInt, ReadError> {
        if self.is_real() { Ok(self.z.re) } else { bad(column, NOT_REAL) }
    }

    pub fn negated(self) -> Self {
        let written = match self.written {
            Written::Sum(term) => Written::Sum(-term),
            Written::Residue(modulus) => return Self::residue(&-self.z.re, *modulus),
            other => other,
        };
        Self { z: Gaussian::new(-self.z.re, -self.z.im), written }
    }

    /// Numbers that are likely to share a factor with it.
    pub fn take_hints(&mut self) -> Vec<BigUint> {
        match std::mem::take(&mut self.written) {
            Written::Plain | Written::Residue(_) => Vec::new(),
            Written::Product(hints) => hints,
            Written::Sum(term) => sum_hints(&(&self.z.re - &term), &term),
            Written::Quotient(mut dividend) => dividend.take_hints(),
            Written::Sequence(index) => fibonacci_hints(index),
        }
    }

    /// The same for a factor of a product, which is a hint itself unless trial division finds it.
    pub fn take_factors(&mut self) -> Vec<BigUint> {
        let is_product = matches!(&self.written, Written::Product(hints) if !hints.is_empty());
        let mut hints = self.take_hints();
        if !is_product {
            let size = if self.is_real() { self.z.re.magnitude().clone() } else { self.z.norm() };
            if size.bits() > 10 && hints.last() != Some(&size) {
                hints.push(size);
            }
        }
        hints
    }
}
