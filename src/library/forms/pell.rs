//! The continued fraction of √n, Pell's equation, and Legendre's two squares.

use super::period::{Period, multiply_out};
use crate::library::arith::product;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::squares::Representation;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// √n = [first; period, period, …], and what follows from it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pell {
    /// The number, which is no square.
    pub n: BigUint,
    /// ⌊√n⌋.
    pub first: BigUint,
    /// A palindrome, and then twice `first`.
    pub period: Vec<BigUint>,
    /// The least x, y > 0 with x² − n·y² = 1.
    pub solution: (BigUint, BigUint),
    /// The least x, y > 0 with x² − n·y² = −1. There are some exactly when the period is odd.
    pub negative: Option<(BigUint, BigUint)>,
    /// For a period of length 2m + 1, n = P² + Q² from complete quotient m + 1, the lesser first.
    pub squares: Option<Representation>,
}

/// (P + √n)/Q: what is left of √n after some quotients.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CompleteQuotient {
    /// P.
    pub p: BigUint,
    /// Q.
    pub q: BigUint,
    /// Its whole part, the next quotient.
    pub quotient: BigUint,
}

/// Expands √n and solves x² − n·y² = ±1. `None` if n is a square.
///
/// ```
/// use brillhart::{BigUint, Control, pell};
///
/// let found = pell(&13u32.into(), &Control::new())?.expect("13 is no square");
/// assert_eq!(found.period, [1u32, 1, 1, 1, 6].map(BigUint::from));
/// assert_eq!(found.solution, (649u32.into(), 180u32.into()));
/// assert_eq!(found.negative, Some((18u32.into(), 5u32.into())));
///
/// // 13 = 2² + 3²
/// let middle = found.complete_quotients().nth(3).expect("they never end");
/// assert_eq!((middle.p, middle.q), (2u32.into(), 3u32.into()));
/// # Ok::<(), brillhart::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::PeriodTooLong`] if the period, which may be about as long as √n, has more than a
/// million terms, and [`Error::Stopped`] if `control` stops the work.
pub fn pell(n: &BigUint, control: &Control) -> Result<Option<Pell>, Error> {
    let first = n.sqrt();
    let excess = n - product(&first, &first);
    if excess.is_zero() {
        return Ok(None);
    }
    let mut half = Period::new(n.bits(), 2, control);
    let middle = match (first.to_i64(), excess.to_i64()) {
        (Some(first), Some(excess)) if first < 1 << 60 => {
            Surd::new(first, excess).up_to_middle(&mut half, |value| value.unsigned_abs().into())?
        }
        _ => Surd::<BigInt>::new(first.clone().into(), excess.into())
            .up_to_middle(&mut half, |value| value.into_parts().1)?,
    };
    let mut period = half.quotients;
    let mirrored = period.len();
    // The palindrome's matrix is that of its first half, times the middle, times the transpose.
    let right = multiply_out(&period, control)?;
    let mut left = right.clone();
    let squares = match middle {
        Middle::Quotient(quotient) => {
            left.push(&quotient);
            period.push(quotient);
            None
        }
        Middle::Squares(p, q) if p <= q => Some(Representation::new(p, q)),
        Middle::Squares(p, q) => Some(Representation::new(q, p)),
    };
    let (y, rest) = left.undo(&right.whole, &right.no_last);
    let x = product(&first, &y) + rest;
    period.reserve_exact(mirrored + 1);
    for index in (0..mirrored).rev() {
        period.push(period[index].clone());
    }
    period.push(&first * 2u32);
    let (solution, negative) = if squares.is_some() {
        // (x + y√n)², with n·y² = x² + 1.
        ((product(&x, &x) * 2u32 + 1u32, product(&x, &y) * 2u32), Some((x, y)))
    } else {
        ((x, y), None)
    };
    Ok(Some(Pell { n: n.clone(), first, period, solution, negative, squares }))
}

impl Pell {
    /// The complete quotients without end, from number 0, which is √n itself.
    pub fn complete_quotients(&self) -> impl Iterator<Item = CompleteQuotient> + use<> {
        let excess = &self.n - product(&self.first, &self.first);
        let mut expansion = Surd::<BigInt>::new(self.first.clone().into(), excess.into());
        let whole =
            CompleteQuotient { p: BigUint::ZERO, q: BigUint::ONE, quotient: self.first.clone() };
        let later = std::iter::repeat_with(move || {
            let p = expansion.p.magnitude().clone();
            let q = expansion.q.magnitude().clone();
            CompleteQuotient { p, q, quotient: expansion.advance().into_parts().1 }
        });
        std::iter::once(whole).chain(later)
    }
}

/// What lies at the middle of the palindrome.
enum Middle {
    /// An even period has a quotient there.
    Quotient(BigUint),
    /// An odd one has P and Q with P² + Q² = n.
    Squares(BigUint, BigUint),
}

/// One complete quotient (P + √n)/Q, in words or in long numbers.
struct Surd<T> {
    root: T,
    p: T,
    q: T,
    /// The Q before, which is (n − P²)/Q.
    last_q: T,
}

impl<T: Integer + Clone> Surd<T> {
    /// Complete quotient 1 of n = root² + excess.
    fn new(root: T, excess: T) -> Self {
        Self { p: root.clone(), q: excess, last_q: T::one(), root }
    }

    /// Moves to the next complete quotient, and returns the whole part of this one.
    fn advance(&mut self) -> T {
        let (quotient, rest) = (self.root.clone() + self.p.clone()).div_rem(&self.q);
        let last_p = std::mem::replace(&mut self.p, self.root.clone() - rest);
        let q = self.last_q.clone() + quotient.clone() * (last_p - self.p.clone());
        self.last_q = std::mem::replace(&mut self.q, q);
        quotient
    }

    /// Collects the quotients before the middle, where P or Q is the same twice running.
    fn up_to_middle(
        mut self,
        half: &mut Period,
        long: impl Fn(T) -> BigUint,
    ) -> Result<Middle, Error> {
        while self.q != self.last_q {
            let last_p = self.p.clone();
            let quotient = long(self.advance());
            if self.p == last_p {
                return Ok(Middle::Quotient(quotient));
            }
            half.push(quotient)?;
        }
        Ok(Middle::Squares(long(self.p), long(self.q)))
    }
}
