//! Holds the work on one input, with the steps that several commands share.

use super::amount::Amount;
use super::listing::{Counted, Listing};
use super::messages::Unanswered;
use super::settings::Settings;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::primes::{Factorization, Factorizer, Goal};
use crate::library::ranges::WordFactors;
use crate::library::squares::Representation;
use crate::program::input::{Query, Reading};
use crate::program::notation::Printer;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

const TOO_MANY: Unanswered = Unanswered::Usage(
    "over the limit of 2^20 entries (and 2 GiB) for a sorted list; use --count or --limit K",
);
pub const UNSORTED: &str = "there are too many to sort, so these are unsorted and not the least";

pub struct Work<'a> {
    pub settings: &'a Settings,
    pub control: &'a Control,
    pub printer: Printer<'a>,
    /// A sieve has found these factors of n, if n came through one.
    pub sieved: Option<&'a WordFactors>,
    /// These notes go to standard error.
    pub notes: Vec<String>,
    /// This is true if the answer rests on a probable prime.
    pub probable: bool,
    /// This says what was counted, if only a count was asked for.
    pub counted: Option<Counted>,
}

/// A number with the factors and the representations that were typed for it.
pub struct TypedNumber {
    pub n: BigInt,
    pub hints: Vec<BigUint>,
    pub representations: Vec<Representation>,
}

impl Work<'_> {
    /// Takes the input as a number, or says which command takes it.
    pub fn number(&mut self, reading: Reading) -> Result<TypedNumber, Unanswered> {
        match reading.query {
            Query::Number { n, hints } => {
                let typed = self.with_known_factors(n, hints);
                Ok(TypedNumber { representations: reading.representations, ..typed })
            }
            query => Err(Unanswered::Usage(misplaced(&query))),
        }
    }

    pub fn with_known_factors(&mut self, n: BigInt, mut hints: Vec<BigUint>) -> TypedNumber {
        for (index, known) in self.settings.effort.hints.iter().enumerate() {
            if !n.magnitude().is_multiple_of(known) {
                self.notes.push(format!("known factor number {} does not divide n", index + 1));
            }
            hints.push(known.clone());
        }
        TypedNumber { n, hints, representations: Vec::new() }
    }

    pub fn factor(&mut self, typed: &TypedNumber, goal: Goal) -> Factorization {
        let control = self.control;
        self.factor_by(|| Factorizer::new(goal, control).run(typed.n.magnitude(), &typed.hints))
    }

    /// Returns the factors from the sieve if there was one, and otherwise calls `search`.
    pub fn factor_by(&mut self, search: impl FnOnce() -> Factorization) -> Factorization {
        let found = self.sieved.map_or_else(search, WordFactors::to_factorization);
        self.probable = found.has_probable_prime();
        found
    }

    /// Leaves out the entries that were not asked for. For a count, it records what was counted.
    pub fn cut_to<'a, T: 'a>(
        &mut self,
        mut listing: Listing<'a, T>,
        amount: Amount,
        counted: Counted,
    ) -> Listing<'a, T> {
        if amount.count {
            listing.entries = None;
            listing.counted = Some(counted);
            self.counted = Some(counted);
        }
        if let Some(limit) = amount.limit {
            listing.truncated |= listing.count.as_ref().is_some_and(|count| *count > limit.into());
            listing.entries = listing
                .entries
                .map(|entries| Box::new(entries.take(limit)) as Box<dyn Iterator<Item = T>>);
        }
        listing
    }

    /// Returns the sorted list. If that is too long to sort and `--limit` is given, it is unsorted.
    pub fn in_order<'a, T: 'a, Sorted: Iterator<Item = T> + 'a>(
        &mut self,
        n: &'a BigInt,
        count: BigUint,
        amount: Amount,
        sort: impl FnOnce() -> Result<Sorted, Error>,
        unsorted: impl Iterator<Item = T> + 'a,
    ) -> Result<Listing<'a, T>, Unanswered> {
        match (!amount.count).then(sort) {
            None => Ok(Listing::whole(n, unsorted, count)),
            Some(Err(Error::TooMany)) if amount.limit.is_some() => {
                self.notes.push(UNSORTED.into());
                Ok(Listing { sorted: false, ..Listing::whole(n, unsorted, count) })
            }
            Some(Err(Error::TooMany)) => Err(TOO_MANY),
            Some(sorted) => Ok(Listing::whole(n, sorted?, count)),
        }
    }
}

/// Says which command takes a query that this one does not.
pub fn misplaced(query: &Query) -> &'static str {
    match query {
        Query::Pair { .. } => {
            "division is not exact; a pair n/a is for report, euclid, identities, descent and pattern"
        }
        Query::Quotients(_) => {
            "expected a number; a list of quotients is for report, euclid, identities, descent and pattern"
        }
        Query::Equation(_) => "expected a number; an equation or a congruence is for solve",
        Query::Gaussian { .. } => "expected an integer; a+bi is for factor --gaussian",
        Query::SquareRoot(_) => {
            "the square root is not an integer; isqrt rounds it down, and pell expands it"
        }
        Query::Congruence { .. } => "expected a number; a congruence is for roots",
        Query::Pairs { .. } => {
            "expected numbers; a range of pairs is for report, euclid, identities, descent and pattern"
        }
        Query::Number { .. } | Query::Range { .. } => "expected one number",
    }
}
