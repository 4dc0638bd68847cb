//! What the number line knows of each integer.

use crate::library::control::{Control, Stopped};
use crate::library::primes::{Factorization, factor};
use crate::library::squares::{Obstruction, TwoSquares};
use crate::program::notation::phrases::counted;
use crate::program::notation::{Formula, Role, formula};
use crate::program::question::{NumberKind, Subject};
use num_bigint::{BigInt, BigUint};
use std::time::Duration;

/// How long one number is searched for factors before it is shown as not known.
const ALLOWANCE: Duration = Duration::from_millis(25);
/// A number with more bits is not factored, since a prime test alone would take longer than the
/// allowance.
const MOST_FACTORED_BITS: u64 = 4000;

#[derive(Clone)]
pub struct Standing {
    /// The number of ways, or `None` if the factors that decide it were out of reach.
    pub ways: Option<BigUint>,
    pub factors: Option<Factorization>,
    pub kind: NumberKind,
}

impl Standing {
    pub fn of(n: &BigInt, control: &Control) -> Result<Self, Stopped> {
        control.check()?;
        let Some(size) = n.to_biguint() else {
            return Ok(Self {
                ways: Some(BigUint::ZERO),
                factors: None,
                kind: NumberKind::Negative,
            });
        };
        if size.bits() > MOST_FACTORED_BITS {
            let ways = Obstruction::at_sight(&size).map(|_| BigUint::ZERO);
            return Ok(Self { ways, factors: None, kind: NumberKind::Untested });
        }
        let one_thread = control.clone().with_threads(1);
        let limited =
            if size.bits() <= 64 { one_thread } else { one_thread.with_timeout(ALLOWANCE) };
        let factors = factor(&size, &limited);
        let ways =
            TwoSquares::from_factorization(&factors, &limited).ok().map(|squares| squares.count());
        control.check()?;
        Ok(Self { ways, kind: NumberKind::of(n, Some(&factors)), factors: Some(factors) })
    }

    pub fn of_subject(subject: &Subject) -> Option<Self> {
        let ways = match subject.obstruction {
            Some(_) => BigUint::ZERO,
            None => subject.survey.as_ref()?.squares.count(),
        };
        Some(Self { ways: Some(ways), factors: None, kind: subject.kind() })
    }

    pub fn is_sum(&self) -> bool {
        self.ways.as_ref().is_some_and(|ways| ways.bits() > 0)
    }

    /// The wordings of what is written beside the number, with the fullest first.
    pub fn marks(&self) -> Vec<Formula> {
        let (words, figure) = match &self.ways {
            None => (formula!("unknown"), formula!("…")),
            Some(_) if !self.is_sum() => (formula!("none"), formula!("0")),
            Some(ways) => (counted(ways.clone(), "way"), formula!("{}", ways)),
        };
        let role = if self.is_sum() { Role::Multiplier } else { Role::Faint };
        let [words, figure] = [words, figure].map(|count| count.tagged(role));
        let kinds: &[&str] = match self.kind {
            NumberKind::Prime => &[", prime", " p"],
            NumberKind::ProbablePrime => &[", probable prime", ", prime?", " p?"],
            _ => &[""],
        };
        let with_kind = |kind: &&'static str| {
            [&words, &figure].map(|count| formula!("{}{}", count, Formula::of(*kind, Role::Early)))
        };
        kinds.iter().flat_map(with_kind).collect()
    }
}
