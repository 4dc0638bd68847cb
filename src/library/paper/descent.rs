//! The Corollary: without its two ends, the palindrome of n/a is that of a smaller fraction.

use super::{Matrix, Palindrome, Triangle};
use num_bigint::BigUint;

/// One fraction n/a of a descent. Below a palindrome, again a² ≡ −1 mod n.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Level {
    /// (a·a′ + (−1)ᵗ)/n of the level above. In a palindrome that is (a² + 1)/n.
    pub n: BigUint,
    /// a′ − q·n, for the a′ and the first quotient q of the level above.
    pub a: BigUint,
}

impl Palindrome {
    /// The s fractions below this one, down to 1/0.
    pub fn descent(&self) -> impl Iterator<Item = Level> + '_ {
        self.levels_from(0).skip(1)
    }

    /// The fractions from `depth` ≤ s steps down.
    pub(crate) fn levels_from(&self, depth: usize) -> impl Iterator<Item = Level> + '_ {
        self.triangle().levels_from(depth)
    }
}

impl Triangle {
    /// The fractions left by taking `depth` ≤ t/2 quotients from each end, then one more, and so
    /// on. Each matrix of continuants follows from the last with no long division.
    pub(crate) fn levels_from(&self, depth: usize) -> impl Iterator<Item = Level> + '_ {
        let top = self.run().matrix(depth + 1, self.t() - depth);
        let mut quotients = self.run().quotients()[depth..self.t() - depth].iter();
        let matrices = std::iter::successors(Some(top), move |outer| {
            let first = quotients.next()?;
            let last = quotients.next_back()?;
            let no_first = &outer.no_last - first * &outer.no_ends;
            let no_last = &outer.no_first - last * &outer.no_ends;
            let no_ends = &outer.whole - last * &outer.no_last - first * &no_last;
            Some(Matrix { whole: outer.no_ends.clone(), no_last, no_first, no_ends })
        });
        matrices.map(|matrix| Level { n: matrix.whole, a: matrix.no_first })
    }
}
