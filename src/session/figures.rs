//! The numbers that the panes show. Only what is in view is computed.

use super::Session;
use crate::arith::log2;
use crate::control::Control;
use crate::euclid::{Identity, Level, Palindrome, Proof, Run, Sign};
use crate::squares::{Conjugates, GaussianFactorization, Origin, Representation, euler_split};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::ops::Range;

/// The cell under the cursor.
pub struct Selection {
    /// The + and the − identity, each with whether its two sides came out equal.
    pub identities: [(Identity, bool); 2],
    /// The fraction of the inner palindrome.
    pub inner: Level,
}

impl Session {
    pub fn selection(&self) -> Option<&Selection> {
        let select = || {
            let cell = self.cell()?;
            let mut identities = cell.identities_from(Sign::Plus).map(|identity| {
                let holds = identity.holds();
                (identity, holds)
            });
            Some(Selection {
                identities: [identities.next()?, identities.next()?],
                inner: cell.palindrome.levels_from(cell.i - cell.j).next()?,
            })
        };
        self.selection.get_or_init(select).as_ref()
    }

    pub fn identity(&self) -> Option<&Identity> {
        Some(&self.selection()?.identities[self.cursor().sign as usize].0)
    }

    pub fn proof(&self) -> Option<Proof> {
        Some(Proof::of(self.cell()?, self.cursor().sign))
    }

    pub fn gaussian_factors(&self) -> Option<GaussianFactorization> {
        let subject = self.subject.as_ref()?;
        match subject.survey.as_ref()?.squares.obstruction() {
            None => subject.survey.as_ref()?.squares.gaussian_factors(subject.factors.as_ref()?),
            Some(_) => GaussianFactorization::new(subject.factors.as_ref()?, &Control::new()).ok(),
        }
    }

    pub fn conjugates(&self) -> Option<Conjugates> {
        let (survey, explored) = (
            self.subject.as_ref()?.survey.as_ref()?,
            self.explored().filter(|explored| explored.palindrome.is_ok())?,
        );
        Some(Conjugates::of(&survey.squares, &explored.scale, explored.run.n(), explored.run.a()))
    }

    /// The explored representation, its partner, and the two factors that they reveal.
    pub fn euler(&self) -> Option<([&Representation; 2], (BigUint, BigUint))> {
        let own = self.explored()?.representation.as_ref()?;
        let other = self.subject.as_ref()?.survey.as_ref()?.representations.get(self.partner()?)?;
        Some(([own, other], euler_split(own, other)?))
    }

    pub fn origin_of(&self, found: &Representation) -> Option<Origin> {
        Origin::of(found, &Control::new()).ok()
    }

    /// Passes on the multiplier of every identity in a window of the triangle. It goes along the
    /// diagonals, where each multiplier is one step of the algorithm from the last.
    pub fn multipliers(
        palindrome: &Palindrome,
        rows: Range<usize>,
        columns: Range<usize>,
        mut found: impl FnMut(usize, usize, Sign, BigUint),
    ) {
        let edge = columns
            .clone()
            .rev()
            .map(|j| (rows.start, j))
            .chain(rows.clone().skip(1).map(|i| (i, columns.start)));
        for cell in edge.filter_map(|(i, j)| palindrome.cell(i, j)) {
            let cells = (rows.end - cell.i).min(columns.end - cell.j);
            for (step, multiplier) in cell.inner_remainders().take(2 * cells).enumerate() {
                found(
                    cell.i + step / 2,
                    cell.j + step / 2,
                    [Sign::Plus, Sign::Minus][step % 2],
                    multiplier,
                );
            }
        }
    }
}

/// The point (x, y)/√n of the unit circle.
pub fn direction(found: &Representation) -> (f64, f64) {
    if found.y.bits() == 0 {
        (0.0, 0.0)
    } else {
        (log2(&found.x) - log2(&found.y)).exp2().atan().sin_cos()
    }
}

/// One square of a tiling whose rectangle has height 1.
pub struct Square {
    pub left: f64,
    pub top: f64,
    pub side: f64,
    /// It is one of qₖ, and its side is rₖ₊₁.
    pub k: usize,
    /// Whether it stands for the rest of a row that is too long to draw.
    pub abridged: bool,
}

/// The width of the rₖ × rₖ₊₁ rectangle and its largest squares, at most `most` to a quotient.
pub fn tiling(run: &Run, k: usize, most: usize) -> (f64, Vec<Square>) {
    let quotients: Vec<_> = run
        .quotients()
        .iter()
        .skip(k - 1)
        .take(16)
        .map(|q| q.to_usize().unwrap_or(usize::MAX))
        .collect();
    let width =
        quotients.iter().rev().fold(f64::INFINITY, |rest, &q| q.min(most) as f64 + rest.recip());
    let (mut squares, mut corner, mut long, mut short) = (Vec::new(), [0.0; 2], width, 1.0);
    for (level, &quotient) in quotients.iter().enumerate() {
        for place in 1..=quotient.min(most) {
            squares.push(Square {
                left: corner[0],
                top: corner[1],
                side: short,
                k: k + level,
                abridged: place == most && quotient > most,
            });
            corner[level % 2] += short;
            long -= short;
        }
        (long, short) = (short, long);
    }
    (width, squares)
}
