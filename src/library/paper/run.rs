//! One run of the Euclidean algorithm.

use super::Matrix;
use super::table::Table;
use super::walk::Walk;
use crate::library::arith::lehmer::{Pair, reduce};
use crate::library::control::{Control, Stopped};
use crate::library::error::Error;
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;
use std::sync::{Arc, OnceLock};

const NOT_POSITIVE: Error = Error::Domain("quotients must be positive");

/// The Euclidean algorithm on n and a: rₖ = qₖ·rₖ₊₁ + rₖ₊₂, from r₁ = n and r₂ = a down to 0.
///
/// The last quotient q may also be written q − 1, 1. That is done (the paper's Convention) when
/// it makes the quotients a palindrome, and the remainders then end 1, 1, 0.
///
/// Only the quotients and some hundreds of remainders are stored. A clone shares them.
///
/// ```
/// use brillhart::{BigUint, Control, Run};
///
/// let run = Run::new(&13u32.into(), &5u32.into(), &Control::new())?;
/// assert_eq!(run.quotients(), [2u32, 1, 1, 2].map(BigUint::from));
/// assert!(run.remainders().eq([13u32, 5, 3, 2, 1, 0].map(BigUint::from)));
/// # Ok::<(), brillhart::Stopped>(())
/// ```
#[derive(Clone, Debug)]
pub struct Run(Arc<Stored>);

#[derive(Debug)]
struct Stored {
    table: Table,
    /// The two remainders at each of the table's `starts`.
    checkpoints: Vec<Pair>,
    reversed: OnceLock<Run>,
    agreeing_ends: OnceLock<usize>,
}

impl Run {
    /// Runs the algorithm. The numbers need not be coprime, and a may be 0 or above n.
    ///
    /// # Errors
    ///
    /// [`Stopped`] if `control` stops the work.
    pub fn new(n: &BigUint, a: &BigUint, control: &Control) -> Result<Self, Stopped> {
        let (mut quotients, gcd) = plain_quotients(n, a, control)?;
        apply_convention(&mut quotients);
        Self::build(quotients, gcd, control)
    }

    /// The run on the fraction that has these quotients, which must be positive.
    ///
    /// # Errors
    ///
    /// [`Error::Domain`] if a quotient is 0, and [`Error::Stopped`] if `control` stops the work.
    pub fn from_quotients(quotients: Vec<BigUint>, control: &Control) -> Result<Self, Error> {
        if quotients.first().is_some_and(Zero::is_zero) {
            return Err(NOT_POSITIVE);
        }
        Self::from_continued_fraction(quotients, control)
    }

    /// The same, but the first quotient may be 0, as it is when a > n.
    pub(crate) fn from_continued_fraction(
        mut quotients: Vec<BigUint>,
        control: &Control,
    ) -> Result<Self, Error> {
        if quotients.iter().skip(1).any(Zero::is_zero) {
            return Err(NOT_POSITIVE);
        }
        join_last(&mut quotients);
        apply_convention(&mut quotients);
        Ok(Self::build(quotients, BigUint::ONE, control)?)
    }

    pub(super) fn build(
        quotients: Vec<BigUint>,
        gcd: BigUint,
        control: &Control,
    ) -> Result<Self, Stopped> {
        let table = Table::new(quotients);
        let mut checkpoints = vec![(gcd, BigUint::ZERO)];
        for (done, block) in table.blocks.iter().rev().enumerate() {
            if done > 0 {
                control.check()?;
            }
            checkpoints.push(block.undo(&checkpoints[done].0, &checkpoints[done].1));
        }
        checkpoints.reverse();
        let (reversed, agreeing_ends) = Default::default();
        Ok(Self(Arc::new(Stored { table, checkpoints, reversed, agreeing_ends })))
    }

    /// r₁.
    pub fn n(&self) -> &BigUint {
        &self.0.checkpoints[0].0
    }

    /// r₂.
    pub fn a(&self) -> &BigUint {
        &self.0.checkpoints[0].1
    }

    /// The last remainder before the final 0.
    pub fn gcd(&self) -> &BigUint {
        &self.0.checkpoints[self.0.table.blocks.len()].0
    }

    /// q₁, q₂, …. There are two more remainders than quotients.
    pub fn quotients(&self) -> &[BigUint] {
        &self.0.table.quotients
    }

    /// rₖ, counted from 1, if there is one.
    pub fn remainder(&self, k: usize) -> Option<BigUint> {
        self.remainders_from(k).next()
    }

    /// r₁, r₂, …, 0, computed as they are asked for.
    pub fn remainders(&self) -> impl Iterator<Item = BigUint> + '_ {
        self.remainders_from(1)
    }

    /// The continuant c(l, m) of qₗ, …, qₘ, with c(m + 1, m) = 1 and c(m + 2, m) = 0.
    /// `None` if l is 0, l > m + 2, or there is no qₘ.
    pub fn continuant(&self, l: usize, m: usize) -> Option<BigUint> {
        if l == 0 || m > self.quotients().len() || l > m + 2 {
            return None;
        }
        Some(if l == m + 2 { BigUint::ZERO } else { self.matrix(l, m).whole })
    }

    /// Both sides of Euler's identity, for 1 ≤ i ≤ l ≤ m < t ≤ the number of quotients:
    /// c(i, t)·c(l, m) − c(i, m)·c(l, t) and (−1)ᵐ⁻ˡ⁺¹·c(i, l − 2)·c(m + 2, t).
    pub fn eulers_identity(
        &self,
        i: usize,
        l: usize,
        m: usize,
        t: usize,
    ) -> Option<(BigInt, BigInt)> {
        if !(i <= l && l <= m && m < t) {
            return None;
        }
        let c = |from, to| self.continuant(from, to).map(BigInt::from);
        let left = c(i, t)? * c(l, m)? - c(i, m)? * c(l, t)?;
        let size = if l == 1 { BigInt::ZERO } else { c(i, l - 2)? * c(m + 2, t)? };
        Some((left, if (m - l) % 2 == 1 { size } else { -size }))
    }

    pub(crate) fn remainders_from(&self, k: usize) -> impl Iterator<Item = BigUint> + '_ {
        let start = k.clamp(1, self.quotients().len() + 1);
        self.walk(start).remainders().skip(k.checked_sub(start).unwrap_or(usize::MAX))
    }

    /// A walk that starts on (rₖ, rₖ₊₁).
    pub(super) fn walk(&self, k: usize) -> Walk<'_> {
        let Stored { table, checkpoints, .. } = &*self.0;
        let block = table.starts.partition_point(|&start| start < k) - 1;
        let (a, b) = &checkpoints[block];
        Walk::new(
            &table.quotients,
            k - 1,
            Matrix::of(&table.quotients[table.starts[block]..k - 1]).apply(a, b),
        )
    }

    /// The continuants of qₗ, …, qₘ for l ≤ m + 1, from the quotients alone.
    pub(crate) fn matrix(&self, l: usize, m: usize) -> Matrix {
        self.0.table.span(l - 1..m)
    }

    /// How many of the first quotients mirror the last, up to half of them. It is counted once.
    pub(super) fn agreeing_ends(&self) -> usize {
        *self.0.agreeing_ends.get_or_init(|| agreeing_ends(self.quotients()))
    }

    /// Whether the quotients are a palindrome, of even or odd length.
    pub(crate) fn is_symmetric(&self) -> bool {
        self.agreeing_ends() == self.quotients().len() / 2
    }

    /// The run with the same quotients in reverse order. It is built once, when first asked for.
    pub(super) fn reversed(&self) -> &Self {
        if self.is_symmetric() {
            return self;
        }
        self.0.reversed.get_or_init(|| {
            let quotients = self.quotients().iter().rev().cloned().collect();
            Self::build(quotients, self.gcd().clone(), &Control::new())
                .expect("nothing can stop the default control")
        })
    }

    /// Does now the one-off work that the first long continuant would otherwise wait for.
    pub(crate) fn prepare(&self) {
        self.0.table.levels();
    }
}

/// The quotients as division gives them, and the gcd.
pub(super) fn plain_quotients(
    n: &BigUint,
    a: &BigUint,
    control: &Control,
) -> Result<(Vec<BigUint>, BigUint), Stopped> {
    let mut quotients = Vec::new();
    let (gcd, _) = reduce((n.clone(), a.clone()), &BigUint::ZERO, control, |quotient| {
        quotients.push(quotient)
    })?;
    Ok((quotients, gcd))
}

/// Writes the last quotient q > 1 as q − 1, 1.
pub(super) fn split_last(quotients: &mut Vec<BigUint>) {
    if let Some(last) = quotients.last_mut().filter(|last| **last > BigUint::ONE) {
        *last -= 1u32;
        quotients.push(BigUint::ONE);
    }
}

/// Writes the last quotients q, 1 as q + 1.
pub(super) fn join_last(quotients: &mut Vec<BigUint>) {
    if let [.., before, last] = &mut quotients[..]
        && *last == BigUint::ONE
    {
        *before += 1u32;
        quotients.pop();
    }
}

pub(crate) fn agreeing_ends<T: PartialEq>(quotients: &[T]) -> usize {
    let pairs = quotients.iter().zip(quotients.iter().rev()).take(quotients.len() / 2);
    pairs.take_while(|(first, last)| first == last).count()
}

fn apply_convention(quotients: &mut Vec<BigUint>) {
    let helps = match &quotients[..] {
        [only] => *only == 2u32.into(),
        [first, last] => *first == BigUint::ONE && *last > BigUint::ONE,
        [first, second, inner @ .., last] => {
            *first == BigUint::ONE
                && second + 1u32 == *last
                && agreeing_ends(inner) == inner.len() / 2
        }
        [] => false,
    };
    if helps {
        split_last(quotients);
    }
}
