//! A run whose quotients are an even palindrome, and Theorem 1 on its remainders.

use super::{Matrix, Run, Triangle};
use crate::library::arith::abs_diff;
use num_bigint::BigUint;

/// Why a run is no [`Palindrome`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Asymmetry {
    /// n and a have a common factor.
    #[error("n and a are not coprime")]
    NotCoprime,
    /// a > n, so the first quotient is 0.
    #[error("a is greater than n")]
    Improper,
    /// The quotients are a palindrome of odd length, so a² ≡ +1 mod n.
    #[error("the quotients are a palindrome of odd length, so a^2 = +1 mod n")]
    OddPalindrome,
    /// a² ≢ −1 mod n, and the quotients are no palindrome.
    #[error("a^2 is not -1 mod n")]
    NotARoot,
}

/// A run with quotients q₁, …, qₛ, qₛ, …, q₁. These are the runs with a² ≡ −1 mod n and a < n.
///
/// ```
/// use brillhart::{Control, Run};
///
/// let palindrome = Run::new(&829u32.into(), &246u32.into(), &Control::new())?.palindrome()?;
/// assert_eq!(palindrome.middle_remainders(), (10u32.into(), 27u32.into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Palindrome(Triangle);

impl Run {
    /// This run as a [`Palindrome`], or the reason that it is none.
    ///
    /// # Errors
    ///
    /// The [`Asymmetry`] that keeps the quotients from being an even palindrome.
    pub fn palindrome(&self) -> Result<Palindrome, Asymmetry> {
        if *self.gcd() != BigUint::ONE {
            return Err(Asymmetry::NotCoprime);
        }
        let triangle = self.triangle().ok_or(Asymmetry::Improper)?;
        if !triangle.is_symmetric() {
            Err(Asymmetry::NotARoot)
        } else if triangle.t() % 2 == 1 {
            Err(Asymmetry::OddPalindrome)
        } else {
            Ok(Palindrome(triangle))
        }
    }
}

impl Palindrome {
    /// The run, with its 2s quotients and 2s + 2 remainders.
    pub fn run(&self) -> &Run {
        self.0.run()
    }

    /// The triangle of identities, in which the run is its own mirror.
    pub fn triangle(&self) -> &Triangle {
        &self.0
    }

    /// Half the number of quotients.
    pub fn s(&self) -> usize {
        self.run().quotients().len() / 2
    }

    /// q₁, …, qₛ.
    pub fn half(&self) -> &[BigUint] {
        &self.run().quotients()[..self.s()]
    }

    /// x ≤ y with x² + y² = n, by Brillhart's route: the middle remainders rₛ₊₂ and rₛ₊₁.
    pub fn middle_remainders(&self) -> (BigUint, BigUint) {
        let (y, x) = self.run().walk(self.s() + 1).pair;
        (x, y)
    }

    /// The same x and y by Hermite and Serret's route: the numerators c(1, s − 1) and c(1, s) of
    /// the middle convergents.
    pub fn middle_convergents(&self) -> (BigUint, BigUint) {
        let half = self.run().matrix(1, self.s());
        (half.no_last, half.whole)
    }

    /// The Lemma: read backwards, the remainders are 0, 1, c(1, 1), c(1, 2), …, n. This computes
    /// them as those continuants, with no division.
    pub fn remainders_from_the_end(&self) -> impl Iterator<Item = BigUint> + '_ {
        let continuants = self.run().quotients().iter().scan(Matrix::EMPTY, |matrix, quotient| {
            matrix.push(quotient);
            Some(matrix.whole.clone())
        });
        [BigUint::ZERO, BigUint::ONE].into_iter().chain(continuants)
    }

    /// Theorem 1: rₖ from the first half of the quotients alone, for 1 ≤ k ≤ 2s + 2.
    ///
    /// For k ≤ s + 1, rₖ = y·c(k, s) + x·c(k, s − 1), and its mirror r₂ₛ₊₃₋ₖ is
    /// (−1)ᵏ⁺ˢ(y·c(k, s − 1) − x·c(k, s)).
    pub fn remainder_from_half(&self, k: usize) -> Option<BigUint> {
        let s = self.s();
        if !(1..=2 * s + 2).contains(&k) {
            return None;
        }
        let (x, y) = self.middle_convergents();
        let tail = self.run().matrix(k.min(self.mirror(k)), s);
        Some(if k <= s + 1 {
            y * tail.whole + x * tail.no_last
        } else {
            abs_diff(y * tail.no_last, x * tail.whole)
        })
    }

    /// The index of the remainder that lies as far from the end as rₖ does from the start.
    pub(crate) fn mirror(&self, k: usize) -> usize {
        self.0.opposite(k)
    }
}
