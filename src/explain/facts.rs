//! What an explanation is built from.

use crate::control::Control;
use crate::euclid::Run;
use crate::primes::{Factorization, factor};
use crate::squares::{Fewest, Obstruction, Survey, fewest_squares};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};
use std::sync::Arc;

/// Arithmetic on a number from here on is no longer something to check by hand.
const BY_HAND: u64 = 10_000_000;

pub fn is_short(n: &BigUint) -> bool {
    *n < BY_HAND.into()
}

/// All that is known about the user's number so far.
#[derive(Clone)]
pub struct Facts {
    pub n: BigInt,
    /// The factors of |n|. They may be incomplete.
    pub factors: Option<Factorization>,
    pub obstruction: Option<Obstruction>,
    pub survey: Option<Arc<Survey>>,
    pub fewest: Option<Fewest>,
    /// The run on n/scale². It need not be a palindrome, coprime or proper.
    pub run: Option<Run>,
    pub scale: BigUint,
}

impl Facts {
    /// Works everything out, with the least starting number. n must be quick to factor.
    pub fn of(n: impl Into<BigInt>) -> Self {
        let control = Control::new();
        let n = n.into();
        let factors = factor(n.magnitude(), &control);
        let mut facts = Self::factored(n, factors.clone());
        if facts.n.is_negative() {
            return facts;
        }
        facts.obstruction = Obstruction::among(&factors);
        facts.fewest = fewest_squares(factors.n(), &control).ok();
        facts.survey = Survey::new(&factors, &control).ok().map(Arc::new);
        if let Some(survey) = &facts.survey
            && let Some(a) = survey.root(0)
        {
            facts.run = Run::new(&survey.base, &a, &control).ok();
            facts.scale = survey.scale.clone();
        }
        facts
    }

    /// Nothing but the factors.
    pub(super) fn factored(n: BigInt, factors: Factorization) -> Self {
        Self {
            n,
            factors: Some(factors),
            obstruction: None,
            survey: None,
            fewest: None,
            run: None,
            scale: BigUint::ONE,
        }
    }

    /// Everything, with the run on n and a.
    pub fn of_pair(n: u64, a: u64) -> Self {
        let run = Run::new(&n.into(), &a.into(), &Control::new()).ok();
        Self { run, scale: BigUint::ONE, ..Self::of(n) }
    }

    /// These facts, and for a short n whatever the explorer has not found out yet.
    pub(super) fn completed(&self) -> Self {
        if self.survey.is_some() || !is_short(self.n.magnitude()) {
            return self.clone();
        }
        let found = Self::of(self.n.clone());
        match &self.run {
            Some(run) => Self { run: Some(run.clone()), scale: self.scale.clone(), ..found },
            None => found,
        }
    }

    /// Why n > 0 has no way, by the clearest reason that is known.
    pub(super) fn reason_for_none(&self) -> Option<Obstruction> {
        if self.n.is_negative() || self.n.is_zero() {
            return None;
        }
        let among_factors = self.factors.as_ref().and_then(Obstruction::among);
        among_factors
            .or_else(|| self.obstruction.clone())
            .or_else(|| Obstruction::at_sight(self.n.magnitude()))
    }

    pub(super) fn complete_factors(&self) -> Option<&Factorization> {
        self.factors.as_ref().filter(|factors| factors.is_complete())
    }

    /// The x ≤ y with x² + y² = n that the run gives, or else the first that is known.
    pub(super) fn way(&self) -> Option<[BigUint; 2]> {
        if let Some(palindrome) = self.run.as_ref().and_then(|run| run.palindrome().ok()) {
            let (x, y) = palindrome.middle_remainders();
            return Some([x * &self.scale, y * &self.scale]);
        }
        let first = self.survey.as_ref()?.representations.first()?;
        Some([first.x.clone(), first.y.clone()])
    }
}
