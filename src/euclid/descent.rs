//! The Corollary: without its two ends, the palindrome of n/a is that of a smaller fraction.

use super::Palindrome;
use num_bigint::BigUint;

/// One fraction n/a of a descent. Again a² ≡ −1 mod n.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Level {
    /// (a² + 1)/n of the level above.
    pub n: BigUint,
    /// a − q·n, for the a and the first quotient q of the level above.
    pub a: BigUint,
}

impl Palindrome {
    /// The s fractions below this one, down to 1/0.
    pub fn descent(&self) -> impl Iterator<Item = Level> + '_ {
        self.levels_from(0).skip(1)
    }

    /// The fractions from `depth` ≤ s steps down. The palindrome's matrix is [[n, a], [a, n′]], and
    /// taking q from both ends leaves [[n′, a′], [a′, n − q(a + a′)]]: no long division is needed.
    pub(crate) fn levels_from(&self, depth: usize) -> impl Iterator<Item = Level> + '_ {
        let top = self.run().matrix(depth + 1, 2 * self.s() - depth);
        let mut quotients = self.half()[depth..].iter();
        let states = std::iter::successors(
            Some((top.whole, top.no_first, top.no_ends)),
            move |(n, a, next_n)| {
                let quotient = quotients.next()?;
                let next_a = a - quotient * next_n;
                let after = n - quotient * (a + &next_a);
                Some((next_n.clone(), next_a, after))
            },
        );
        states.map(|(n, a, _)| Level { n, a })
    }
}
