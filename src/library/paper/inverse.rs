//! Doran, Lu and Smith's inverse: in the run on n² and an + 1, the first remainder below n is
//! the inverse of a modulo n.

use super::run::{Run, plain_quotients, split_last};
use crate::library::arith::lehmer::gcd_with_cofactor;
use crate::library::control::Control;
use crate::library::error::Error;
use num_bigint::BigUint;

/// The inverse of a modulo n > 1, between 1 and n − 1.
///
/// Up to its middle, the run on n² and an + 1 has the quotients of n/a, and its first remainder
/// below n is ± their continuant without the last. That gives it from numbers of half the length.
///
/// ```
/// use brillhart::{Control, inverse};
///
/// assert_eq!(inverse(&3u32.into(), &7u32.into(), &Control::new())?, 5u32.into());
/// # Ok::<(), brillhart::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] if n is 0 or 1, [`Error::NotCoprime`] if there is no inverse, and
/// [`Error::Stopped`] if `control` stops the work.
pub fn inverse(a: &BigUint, n: &BigUint, control: &Control) -> Result<BigUint, Error> {
    if *n <= BigUint::ONE {
        return Err(Error::Domain("the modulus must be greater than 1"));
    }
    let (common, cofactor) = gcd_with_cofactor(a, n, control)?;
    if common == BigUint::ONE { Ok(cofactor) } else { Err(Error::NotCoprime { common }) }
}

/// The whole run behind [`inverse`]. Its quotients, taken in even number, are a palindrome except
/// that the middle two differ by 2.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct InverseRun {
    /// The run on n² and an + 1, with a first reduced modulo n.
    pub run: Run,
    /// The inverse of a modulo n.
    pub inverse: BigUint,
    /// Which remainder the inverse is, counted from 1.
    pub index: usize,
}

impl InverseRun {
    /// Runs the algorithm for coprime a and n > 1.
    ///
    /// # Errors
    ///
    /// Those of [`inverse`].
    pub fn new(a: &BigUint, n: &BigUint, control: &Control) -> Result<Self, Error> {
        let inverse = inverse(a, n, control)?;
        let (mut quotients, gcd) = plain_quotients(&(n * n), &(a % n * n + 1u32), control)?;
        if quotients.len() % 2 == 1 {
            split_last(&mut quotients);
        }
        let run = Run::build(quotients, gcd, control)?;
        // The remainders fall through n at the middle, so the search can start just before it.
        let start = (run.quotients().len() / 2).max(1);
        let index =
            start + run.remainders_from(start).take_while(|remainder| remainder >= n).count();
        Ok(Self { run, inverse, index })
    }
}
