//! Theorem 2 for any coprime pair: the cells of the triangle, and the identities in them.
//!
//! Take d = i − j quotients from each end, and let ρ be the remainders of what is left. For
//! k = d + 1, l = d + p and p = 2j + 1 or 2j + 2, Euler's identity says that
//! r′(k)·r(l) + (−1)ᵗ⁺ᵏ⁺ˡ·r′(t + 3 − l)·r(t + 3 − k) = ρ(p)·n.

use super::walk::Walk;
use super::{Identity, Palindrome, Sign, Triangle};
use num_bigint::BigUint;

/// A place (i, j) in a [`Triangle`], with 0 ≤ j ≤ i ≤ its last row.
#[derive(Clone, Copy, Debug)]
pub struct Cell<'a> {
    triangle: &'a Triangle,
    pub(crate) i: usize,
    pub(crate) j: usize,
}

impl Triangle {
    /// The cell (i, j), if 0 ≤ j ≤ i ≤ [`last_row`](Self::last_row).
    pub fn cell(&self, i: usize, j: usize) -> Option<Cell<'_>> {
        (j <= i && i <= self.last_row()).then_some(Cell { triangle: self, i, j })
    }

    /// The identities that are not trivial, by i − j, then j, then as in [`Cell::signs`].
    pub fn identities(&self) -> impl Iterator<Item = Identity> + '_ {
        self.diagonals_from(1).filter(|identity| !identity.is_trivial())
    }

    /// Every identity, in the same order.
    pub fn all_identities(&self) -> impl Iterator<Item = Identity> + '_ {
        self.diagonals_from(0)
    }

    fn diagonals_from(&self, first: usize) -> impl Iterator<Item = Identity> + '_ {
        let tops = (first..).map_while(|i| self.cell(i, 0));
        tops.flat_map(|top| top.identities_from(top.signs()[0]))
    }

    /// The signs for odd and for even p.
    fn signs(&self) -> &'static [Sign; 2] {
        if self.t().is_multiple_of(2) {
            &[Sign::Plus, Sign::Minus]
        } else {
            &[Sign::Minus, Sign::Plus]
        }
    }
}

impl Palindrome {
    /// The cell (i, j), if 0 ≤ j ≤ i ≤ s.
    pub fn cell(&self, i: usize, j: usize) -> Option<Cell<'_>> {
        self.triangle().cell(i, j)
    }

    /// Wagon's case, for i ≤ s: the squares of rᵢ₊₁ and of its mirror add up to a multiple of n.
    pub fn wagon(&self, i: usize) -> Option<Identity> {
        Some(self.cell(i, 0)?.identity(Sign::Plus))
    }

    /// The s² identities that are not trivial, in the paper's order: by i − j, then j, then + before −.
    pub fn identities(&self) -> impl Iterator<Item = Identity> + '_ {
        self.triangle().identities()
    }

    /// All (s + 1)(s + 2) identities, in the same order.
    pub fn all_identities(&self) -> impl Iterator<Item = Identity> + '_ {
        self.triangle().all_identities()
    }
}

impl<'a> Cell<'a> {
    /// The signs of this cell's identities, in the order of their multipliers: + then − for an even
    /// number of quotients, and − then + for an odd number, whose last row has only the −.
    pub fn signs(self) -> &'static [Sign] {
        let both = self.triangle().signs();
        if self.is_past_the_middle() { &both[..1] } else { both }
    }

    /// The identity with this sign. A cell that has only one gives that one.
    pub fn identity(self, sign: Sign) -> Identity {
        self.identities_from(sign).next().expect("every cell has an identity")
    }

    /// The quotients without i − j from each end. In a palindrome they are the inner palindrome.
    pub fn inner_quotients(self) -> &'a [BigUint] {
        let quotients = self.triangle().run().quotients();
        quotients.get(self.depth()..quotients.len() - self.depth()).unwrap_or_default()
    }

    pub(crate) fn triangle(self) -> &'a Triangle {
        self.triangle
    }

    /// The fraction of the inner quotients. Where the two ends overlap, in the first cell of an
    /// odd triangle's last row, the recurrence of continuants makes it 0/1.
    pub(crate) fn inner_fraction(self) -> (BigUint, BigUint) {
        let triangle = self.triangle();
        if 2 * self.depth() > triangle.t() {
            return (BigUint::ZERO, BigUint::ONE);
        }
        let inner = triangle.run().matrix(self.depth() + 1, triangle.t() - self.depth());
        (inner.whole, inner.no_first)
    }

    pub(crate) fn indices(self, sign: Sign) -> [usize; 4] {
        let k = self.depth() + 1;
        let l = self.i + self.j + 1 + self.place_of(sign);
        [k, l, self.triangle().opposite(l), self.triangle().opposite(k)]
    }

    /// The remainders of the inner fraction, from this cell's multipliers on. They are the
    /// multipliers of (i, j), (i + 1, j + 1) and so on, each in the order of its signs.
    pub(crate) fn inner_remainders(self) -> impl Iterator<Item = BigUint> + use<'a> {
        let triangle = self.triangle();
        let walk = (!self.is_past_the_middle()).then(|| {
            let tail = triangle.run().matrix(self.i + self.j + 1, triangle.t() - self.depth());
            Walk::new(self.inner_quotients(), 2 * self.j, (tail.whole, tail.no_first))
        });
        let final_zero = self.is_past_the_middle().then_some(BigUint::ZERO);
        walk.into_iter().flat_map(Walk::remainders).chain(final_zero)
    }

    /// Along a diagonal the outer terms stay, and the other three numbers each take one step.
    pub(crate) fn identities_from(self, sign: Sign) -> impl Iterator<Item = Identity> + use<'a> {
        let run = self.triangle().run();
        let mirror = self.triangle().mirror();
        let signs = self.triangle().signs();
        let skipped = self.place_of(sign);
        let [k, l, opposite_l, opposite_k] = self.indices(sign);
        let first = mirror.walk(k).pair.0;
        let last = run.walk(opposite_k - 1).pair.1;
        let mut rising = mirror.walk(opposite_l.max(2) - 1);
        let factors = run.remainders_from(l).zip(self.inner_remainders().skip(skipped));
        factors.enumerate().map(move |(step, (second, multiplier))| {
            let third =
                if opposite_l - step == 1 { run.n().clone() } else { rising.pair.1.clone() };
            rising.backward();
            let along = (step + skipped) / 2;
            Identity {
                n: run.n().clone(),
                i: self.i + along,
                j: self.j + along,
                sign: signs[(step + skipped) % 2],
                indices: [k, l + step, opposite_l - step, opposite_k],
                terms: [first.clone(), second, third, last.clone()],
                multiplier,
            }
        })
    }

    fn depth(self) -> usize {
        self.i - self.j
    }

    /// Whether this is the last row of an odd triangle.
    fn is_past_the_middle(self) -> bool {
        2 * self.i > self.triangle().t()
    }

    fn place_of(self, sign: Sign) -> usize {
        self.signs().iter().position(|&own| own == sign).unwrap_or(0)
    }
}
