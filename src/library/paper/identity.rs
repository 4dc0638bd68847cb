//! One identity of Theorem 2: a quadratic form in the remainders that is a multiple of n.

use crate::library::arith::product;
use num_bigint::BigUint;

/// Which of a cell's two identities is meant. There will never be a third.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sign {
    /// A sum of two products.
    Plus,
    /// A difference of two products.
    Minus,
}

/// u₁·u₂ ± u₃·u₄ = multiplier·n, where the terms are remainders: r′(k), r(l),
/// r′(t + 3 − l) and r(t + 3 − k), for t quotients. The r′ are the mirror's, and in a palindrome r′ = r.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    /// The first remainder.
    pub n: BigUint,
    /// The row of the cell.
    pub i: usize,
    /// The column of the cell.
    pub j: usize,
    /// The sign between the two products.
    pub sign: Sign,
    /// Which remainders the terms are, counted from 1.
    pub indices: [usize; 4],
    /// The four remainders.
    pub terms: [BigUint; 4],
    /// A remainder of the inner fraction. It is computed from the quotients, not from the terms.
    pub multiplier: BigUint,
}

impl Identity {
    /// Computes both sides and compares them.
    pub fn holds(&self) -> bool {
        let [a, b, c, d] = &self.terms;
        let (first, second, multiple) =
            (product(a, b), product(c, d), product(&self.multiplier, &self.n));
        match self.sign {
            Sign::Plus => first + second == multiple,
            Sign::Minus => first == multiple + second,
        }
    }

    /// Whether n is one of the terms (j = i) or the multiplier is 0. In a palindrome, all but s²
    /// identities are.
    pub fn is_trivial(&self) -> bool {
        self.i == self.j || self.multiplier == BigUint::ZERO
    }
}
