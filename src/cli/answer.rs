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
use num_traits::{Signed, Zero};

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
pub struct Subject {
    pub n: BigInt,
    pub hints: Vec<BigUint>,
}

impl Answer<'_> {
    /// Prints the answer, or as much of it as there was time for. An error is bad input.
    pub fn give(&mut self, task: &Task, query: Query) -> Result<(), Error> {
        let n = match &query {
            Query::Number { n, .. } => Some(n.clone()),
            Query::Pair { n, .. } => Some(n.clone().into()),
            Query::Quotients(_) => None,
        };
        let result = match (task, query) {
            (Task::Report, query) => self.report(query),
            (Task::Euclid | Task::Identities { .. } | Task::Descent, query) => {
                self.about_run(task, query)
            }
            (_, Query::Number { n, hints }) => {
                let subject = self.subject(n, hints);
                self.about_number(task, &subject)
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

    pub fn subject(&mut self, n: BigInt, mut hints: Vec<BigUint>) -> Subject {
        for (index, known) in self.settings.effort.hints.iter().enumerate() {
            if !n.magnitude().is_multiple_of(known) {
                self.notes.push(format!("known factor number {} does not divide n", index + 1));
            }
            hints.push(known.clone());
        }
        Subject { n, hints }
    }

    pub fn factor(&mut self, subject: &Subject, goal: Goal) -> Factorization {
        let found = Factorizer::new(goal, self.control).run(subject.n.magnitude(), &subject.hints);
        self.probable = found.has_probable_prime();
        found
    }

    fn about_number(&mut self, task: &Task, subject: &Subject) -> Result<(), Error> {
        match task {
            Task::Squares { primitive, selection, d: Some(d), .. } => {
                self.form(subject, d, *primitive, *selection)
            }
            Task::Squares { primitive, first, selection, d: None } => {
                self.squares(subject, *primitive, *first, *selection)
            }
            Task::Roots(selection) => self.roots(subject, *selection),
            Task::Factor { gaussian: true } => self.gaussian(subject),
            Task::Inverse { n } => {
                let modulus = n.to_biguint().unwrap_or_default();
                let a = if modulus.is_zero() { BigInt::ZERO } else { subject.n.mod_floor(n) };
                self.printer.inverse(
                    &subject.n,
                    &modulus,
                    &inverse(a.magnitude(), &modulus, self.control)?,
                );
                Ok(())
            }
            Task::Fewest => self.fewest(subject),
            _ => {
                let found = self.factor(subject, Goal::Primes);
                self.printer.factors(&subject.n, &found);
                Ok(())
            }
        }
    }

    fn gaussian(&mut self, subject: &Subject) -> Result<(), Error> {
        let found = self.factor(subject, Goal::PrimesAndRoots);
        // The primes that were found come with their roots, so splitting them is quick.
        let split = GaussianFactorization::of_known_primes(&found, &Control::new())?;
        self.printer.gaussian_factors(
            &subject.n,
            &found,
            &if subject.n.is_negative() { split.negated() } else { split },
        );
        Ok(())
    }

    fn fewest(&mut self, subject: &Subject) -> Result<(), Error> {
        let (n, control) = (subject.n.magnitude(), self.control);
        let known =
            || Factorizer::new(Goal::Squares, control).without_search().run(n, &subject.hints);
        let search = |known| {
            let bounded = if control.has_timeout() {
                control.clone()
            } else {
                control.clone().with_timeout(FEWEST_ALLOWANCE)
            };
            Factorizer::new(Goal::Squares, &bounded).resume(known, &[])
        };
        let found = (!subject.n.is_negative())
            .then(|| fewest_given(n, known, search, control))
            .transpose()?;
        self.printer.fewest(&subject.n, found.as_ref());
        Ok(())
    }
}
