//! A coprime run together with its mirror, the run whose quotients are the same in reverse order.

use super::Run;
use super::run::{join_last, split_last};
use crate::library::control::{Control, Stopped};
use num_bigint::BigUint;
use num_traits::Zero;

/// A run on coprime n > a with its *mirror* n/a′. Their remainders r and r′ give a triangle of
/// identities, which for an even palindrome is the paper's Theorem 2.
///
/// With t quotients, n divides a·a′ + (−1)ᵗ. A clone shares both runs.
///
/// ```
/// use brillhart::{BigUint, Control, Run};
///
/// let run = Run::new(&829u32.into(), &100u32.into(), &Control::new())?;
/// let triangle = run.triangle().expect("829 and 100 are coprime");
/// assert_eq!(triangle.mirror().quotients(), [3u32, 4, 2, 3, 8].map(BigUint::from));
/// assert_eq!(*triangle.mirror().a(), BigUint::from(257u32));
/// assert_eq!((triangle.is_symmetric(), triangle.agreeing_ends()), (false, 0));
///
/// // 257·100 − 1·1 = 31·829
/// let cell = triangle.cell(1, 0).expect("1 is not past the last row");
/// assert_eq!(cell.identity(cell.signs()[0]).multiplier, BigUint::from(31u32));
/// assert!(triangle.all_identities().all(|identity| identity.holds()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Triangle {
    run: Run,
}

impl Run {
    /// This run with its mirror. `None` if n and a have a common factor, or a > n.
    pub fn triangle(&self) -> Option<Triangle> {
        let quotients = self.quotients();
        if *self.gcd() != BigUint::ONE || quotients.first().is_some_and(Zero::is_zero) {
            return None;
        }
        Some(Triangle { run: self.clone() })
    }
}

impl Triangle {
    /// The run on n/a, with its t quotients and t + 2 remainders.
    pub fn run(&self) -> &Run {
        &self.run
    }

    /// The run on n/a′. Its quotients are exactly the reverse of the run's, so they may end in 1.
    pub fn mirror(&self) -> &Run {
        self.run.reversed()
    }

    /// Whether the quotients are a palindrome, of even or odd length, so that a′ = a.
    pub fn is_symmetric(&self) -> bool {
        self.run.is_symmetric()
    }

    /// How many of the first quotients mirror the last. It is ⌊t/2⌋ for a palindrome.
    pub fn agreeing_ends(&self) -> usize {
        self.run.agreeing_ends()
    }

    /// The greatest i of a cell: t/2, rounded up. For odd t each cell of that row has one
    /// identity, whose multiplier is 0.
    pub fn last_row(&self) -> usize {
        self.t().div_ceil(2)
    }

    /// The number of quotients.
    pub(crate) fn t(&self) -> usize {
        self.run.quotients().len()
    }

    /// The index of the remainder that lies as far from the end as rₖ does from the start.
    pub(crate) fn opposite(&self, k: usize) -> usize {
        self.t() + 3 - k
    }

    /// The same pair with its last quotient q written q − 1, 1, or the other way round.
    pub(crate) fn other_expansion(&self, control: &Control) -> Result<Self, Stopped> {
        let mut quotients = self.run.quotients().to_vec();
        if quotients.last() == Some(&BigUint::ONE) {
            join_last(&mut quotients);
        } else {
            split_last(&mut quotients);
        }

        Ok(Self { run: Run::build(quotients, BigUint::ONE, control)? })
    }

    /// Does now the one-off work that the first cell would otherwise wait for.
    pub(crate) fn prepare(&self) {
        self.run.prepare();
        self.mirror();
    }
}
