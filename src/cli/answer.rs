//! Answers one input.

use super::settings::Settings;
use super::task::Task;
use crate::control::Control;
use crate::error::Error;
use crate::euclid::inverse;
use crate::input::Query;
use crate::limits::FEWEST_ALLOWANCE;
use crate::notation::{Printer, formula};
use crate::primes::{Factorization, Factorizer, Goal};
use crate::squares::{GaussianFactorization, fewest_given};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Signed;

/// One input's work in progress.
pub struct Answer<'a> {
    pub settings: &'a Settings,
    pub control: &'a Control,
    pub printer: Printer<'a>,
    /// For standard error.
    pub notes: Vec<String>,
    /// Whether the answer rests on a probable prime.
    pub probable: bool,
}

/// A number with the factors that were typed for it.
pub struct TypedNumber {
    pub n: BigInt,
    pub hints: Vec<BigUint>,
}

impl Answer<'_> {
    /// Prints the answer, or as much of it as there was time for. An error is bad input.
    pub fn give(&mut self, task: &Task, query: Query) -> Result<(), Error> {
        let n = match &query {
            Query::Number { n, .. } => Some(n.clone()),
            Query::Pair { n, .. } => Some(n.clone().into()),
            _ => None,
        };
        let result = match (task, query) {
            (_, Query::Equation { .. }) => Err(Error::Domain("an equation is for the explorer")),
            (_, Query::Gaussian { .. }) => {
                Err(Error::Domain("a Gaussian integer is for the explorer"))
            }
            (_, Query::SquareRoot(_)) => {
                Err(Error::Domain("the square root is not an integer; isqrt rounds it down"))
            }
            (_, Query::Range { .. }) => Err(Error::Domain("a range is not one number")),
            (Task::Report, query) => self.report(query),
            (Task::Euclid | Task::Identities { .. } | Task::Descent, query) => {
                self.about_run(task, query)
            }
            (_, Query::Number { n, hints }) => {
                let typed = self.with_known_factors(n, hints);
                self.about_number(task, &typed)
            }
            (_, Query::Pair { .. }) => Err(Error::Domain(
                "division is not exact; a pair n/a is for report, euclid, identities and descent",
            )),
            (_, Query::Quotients(_)) => Err(Error::Domain(
                "expected a number; a list of quotients is for report, euclid, identities and descent",
            )),
        };
        if let Err(Error::Stopped | Error::Incomplete) = result {
            self.printer.stopped(task.table(), n.map(|n| formula!("{}", &n)));
            return Ok(());
        }
        result
    }

    pub fn with_known_factors(&mut self, n: BigInt, mut hints: Vec<BigUint>) -> TypedNumber {
        for (index, known) in self.settings.effort.hints.iter().enumerate() {
            if !n.magnitude().is_multiple_of(known) {
                self.notes.push(format!("known factor number {} does not divide n", index + 1));
            }
            hints.push(known.clone());
        }
        TypedNumber { n, hints }
    }

    pub fn factor(&mut self, typed: &TypedNumber, goal: Goal) -> Factorization {
        let found = Factorizer::new(goal, self.control).run(typed.n.magnitude(), &typed.hints);
        self.probable = found.has_probable_prime();
        found
    }

    fn about_number(&mut self, task: &Task, typed: &TypedNumber) -> Result<(), Error> {
        match task {
            Task::Squares { primitive, amount, d: Some(d), .. } => {
                self.form(typed, d, *primitive, *amount)
            }
            Task::Squares { primitive, first, amount, d: None } => {
                self.squares(typed, *primitive, *first, *amount)
            }
            Task::Roots(amount) => self.roots(typed, *amount),
            Task::Factor { gaussian: true } => self.gaussian(typed),
            Task::Inverse { n } => {
                let a = typed.n.mod_floor(&n.clone().into());
                self.printer.inverse(&typed.n, n, &inverse(a.magnitude(), n, self.control)?);
                Ok(())
            }
            Task::Fewest => self.fewest(typed),
            _ => {
                let found = self.factor(typed, Goal::Primes);
                self.printer.factors(&typed.n, &found);
                Ok(())
            }
        }
    }

    fn gaussian(&mut self, typed: &TypedNumber) -> Result<(), Error> {
        let found = self.factor(typed, Goal::PrimesAndRoots);
        // The primes that were found come with their roots, so splitting them is quick.
        let split = GaussianFactorization::of_known_primes(&found, &Control::new())?;
        self.printer.gaussian_factors(
            &typed.n,
            &found,
            &if typed.n.is_negative() { split.negated() } else { split },
        );
        Ok(())
    }

    fn fewest(&mut self, typed: &TypedNumber) -> Result<(), Error> {
        let (n, control) = (typed.n.magnitude(), self.control);
        let known =
            || Factorizer::new(Goal::Squares, control).without_search().run(n, &typed.hints);
        let search = |known| {
            let bounded = if control.has_timeout() {
                control.clone()
            } else {
                control.clone().with_timeout(FEWEST_ALLOWANCE)
            };
            Factorizer::new(Goal::Squares, &bounded).resume(known, &[])
        };
        let found = (!typed.n.is_negative())
            .then(|| fewest_given(n, known, search, control))
            .transpose()?;
        self.printer.fewest(&typed.n, found.as_ref());
        Ok(())
    }
}
