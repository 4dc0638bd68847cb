//! Theorem 2: the triangle of quadratic forms in the remainders that are multiples of n.

use super::Palindrome;
use super::walk::Walk;
use crate::arith::product;
use num_bigint::BigUint;

/// Which of a cell's two identities is meant. There will never be a third.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sign {
    /// A sum of two products.
    Plus,
    /// A difference of two products.
    Minus,
}

/// t₁·t₂ ± t₃·t₄ = multiplier·n, where the terms t are remainders.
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
    /// A remainder of the inner palindrome. It is computed from the quotients, not from the terms.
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

    /// Which remainder of the inner palindrome the multiplier is, counted from 1.
    pub(crate) fn multiplier_index(&self) -> usize {
        2 * self.j + 1 + usize::from(self.sign == Sign::Minus)
    }

    /// Whether n is one of the terms (j = i) or the multiplier is 0. All but s² identities are.
    pub fn is_trivial(&self) -> bool {
        self.i == self.j || self.multiplier == BigUint::ZERO
    }
}

/// A place (i, j) in a palindrome's triangle, with 0 ≤ j ≤ i ≤ s.
#[derive(Clone, Copy, Debug)]
pub struct Cell<'a> {
    pub(crate) palindrome: &'a Palindrome,
    pub(crate) i: usize,
    pub(crate) j: usize,
}

impl Palindrome {
    /// The cell (i, j), if 0 ≤ j ≤ i ≤ s.
    pub fn cell(&self, i: usize, j: usize) -> Option<Cell<'_>> {
        (j <= i && i <= self.s()).then_some(Cell { palindrome: self, i, j })
    }

    /// Wagon's case, for i ≤ s: the squares of rᵢ₊₁ and of its mirror add up to a multiple of n.
    pub fn wagon(&self, i: usize) -> Option<Identity> {
        Some(self.cell(i, 0)?.identity(Sign::Plus))
    }

    /// The s² identities that are not trivial, in the paper's order: by i − j, then j, then + before −.
    pub fn identities(&self) -> impl Iterator<Item = Identity> + '_ {
        self.diagonals_from(1).filter(|identity| !identity.is_trivial())
    }

    /// All (s + 1)(s + 2) identities, in the same order.
    pub fn all_identities(&self) -> impl Iterator<Item = Identity> + '_ {
        self.diagonals_from(0)
    }

    fn diagonals_from(&self, first: usize) -> impl Iterator<Item = Identity> + '_ {
        (first..=self.s())
            .flat_map(|i| Cell { palindrome: self, i, j: 0 }.identities_from(Sign::Plus))
    }
}

impl<'a> Cell<'a> {
    /// The identity with this sign.
    pub fn identity(self, sign: Sign) -> Identity {
        self.identities_from(sign).next().expect("every cell has both signs")
    }

    /// The inner palindrome: the quotients without i − j from each end.
    pub fn inner_quotients(self) -> &'a [BigUint] {
        let (quotients, depth) = (self.palindrome.run().quotients(), self.i - self.j);
        &quotients[depth..quotients.len() - depth]
    }

    pub(crate) fn indices(self, sign: Sign) -> [usize; 4] {
        let (k, l) = (self.i - self.j + 1, self.i + self.j + 1 + usize::from(sign == Sign::Minus));
        [k, l, self.palindrome.mirror(l), self.palindrome.mirror(k)]
    }

    /// The remainders of the inner palindrome, from this cell's multipliers on. They are the
    /// multipliers of (i, j), (i + 1, j + 1) and so on, + before −.
    pub(crate) fn inner_remainders(self) -> impl Iterator<Item = BigUint> + use<'a> {
        let run = self.palindrome.run();
        let tail = run.matrix(self.i + self.j + 1, run.quotients().len() - (self.i - self.j));
        Walk::new(self.inner_quotients(), 2 * self.j, (tail.whole, tail.no_first)).remainders()
    }

    /// Along a diagonal the outer terms stay, and the other three numbers each take one step.
    pub(crate) fn identities_from(self, sign: Sign) -> impl Iterator<Item = Identity> + use<'a> {
        let (run, skipped) = (self.palindrome.run(), usize::from(sign == Sign::Minus));
        let [k, l, mirror_l, mirror_k] = self.indices(sign);
        let (first, last) = (run.walk(k).pair.0, run.walk(mirror_k - 1).pair.1);
        let mut rising = run.walk(mirror_l.max(2) - 1);
        let factors = run.remainders_from(l).zip(self.inner_remainders().skip(skipped));
        factors.enumerate().map(move |(step, (second, multiplier))| {
            let third = if mirror_l - step == 1 { run.n().clone() } else { rising.pair.1.clone() };
            rising.backward();
            let (along, sign) =
                ((step + skipped) / 2, [Sign::Plus, Sign::Minus][(step + skipped) % 2]);
            Identity {
                n: run.n().clone(),
                i: self.i + along,
                j: self.j + along,
                sign,
                indices: [k, l + step, mirror_l - step, mirror_k],
                terms: [first.clone(), second, third, last.clone()],
                multiplier,
            }
        })
    }
}
