//! The representations and roots of one n together, as the explorer and the report show them.

use super::{Representation, Roots, TwoSquares, fits};
use crate::library::arith::gcd;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::paper::inverse;
use crate::library::primes::Factorization;
use num_bigint::BigUint;
use num_traits::Zero;

/// Memory for each sorted list.
const LIST_BYTES: u64 = 96 << 20;
/// Bits in the sample that stands in for a list too long to sort.
const SAMPLE_BITS: u64 = 1 << 21;

pub struct Survey {
    pub squares: TwoSquares,
    /// All of them by rising x or, if they are too many, a sample.
    pub representations: Vec<Representation>,
    /// n = scale²·base, for the greatest base that has roots.
    pub scale: BigUint,
    pub base: BigUint,
    /// The roots of the base.
    pub roots: Roots,
    pub sorted_roots: Option<Vec<BigUint>>,
}

/// A representation as `scale` times the one that the root a gives for m.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Origin {
    pub scale: BigUint,
    pub m: BigUint,
    pub a: BigUint,
}

impl Survey {
    pub fn new(factors: &Factorization, control: &Control) -> Result<Self, Error> {
        let (n, squares) = (factors.n(), TwoSquares::from_factorization(factors, control)?);
        let base = if squares.obstruction().is_some() || n.is_zero() {
            factors.clone()
        } else {
            factors.part_with_roots()
        };
        let roots = Roots::from_factorization(&base, control)?;
        let representations = match fits(&squares.count(), n, LIST_BYTES) {
            true => squares.sorted(control)?,
            false => {
                let sample =
                    squares.representations().take((SAMPLE_BITS / n.bits()).min(1000) as usize);
                sample.map(|found| control.check().map(|()| found)).collect::<Result<_, _>>()?
            }
        };
        let sorted_roots =
            fits(&roots.count(), n, LIST_BYTES).then(|| roots.sorted(control)).transpose()?;
        let scale = if n.is_zero() { BigUint::ZERO } else { (n / base.n()).sqrt() };
        Ok(Self { squares, representations, scale, base: base.n().clone(), roots, sorted_roots })
    }

    pub fn all_listed(&self) -> bool {
        self.squares.count() == self.representations.len().into()
    }

    /// The root of the base that lies `steps` from the first, wrapping round both ways.
    pub fn root(&self, steps: i64) -> Option<BigUint> {
        match &self.sorted_roots {
            Some(sorted) => {
                Some(sorted[steps.checked_rem_euclid(sorted.len() as i64)? as usize].clone())
            }
            None => self.roots.nth(steps),
        }
    }

    /// Where a root of the base stands among the sorted roots.
    pub fn position(&self, a: &BigUint) -> Option<usize> {
        self.sorted_roots.as_ref()?.binary_search(a).ok()
    }
}

impl Origin {
    /// With the lesser of the two roots ±y/x. 0 = 0² + 0² has none.
    pub fn of(found: &Representation, control: &Control) -> Result<Self, Error> {
        let scale = if found.primitive { BigUint::ONE } else { gcd(&found.x, &found.y) };
        if scale.is_zero() {
            return Err(Error::Domain("0 is no modulus"));
        }
        let (x, y) = (&found.x / &scale, &found.y / &scale);
        let m = &x * &x + &y * &y;
        if x <= BigUint::ONE {
            return Ok(Self { scale, a: y % &m, m });
        }
        // With t·y = 1 + k·x, (x + yi)(k + ti) has real part −1, so its other part is a root.
        let t = inverse(&y, &x, control)?;
        let a = (&t * &y - 1u32) / &x * &y + t * x;
        Ok(Self { scale, a: (&m - &a).min(a), m })
    }
}
