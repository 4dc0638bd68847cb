//! The commands about one run of the algorithm: `euclid`, `identities`, `descent` and `report`.

use super::answer::{Answer, TypedNumber};
use super::task::Task;
use crate::error::Error;
use crate::euclid::{Palindrome, Run, Sign};
use crate::input::Query;
use crate::limits::{FEWEST_ALLOWANCE, SORTED_BYTES};
use crate::notation::phrases::{NEGATIVE, asymmetry, obstruction};
use crate::notation::{CsvTable, Format, Formula, Report, Style, formula};
use crate::primes::Goal;
use crate::squares::{Obstruction, Roots, Survey, fewest_given, fits};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

/// What a query comes to before any factoring.
enum Start {
    Run(Run),
    Number(TypedNumber),
}

impl Answer<'_> {
    fn start(&mut self, query: Query) -> Result<Start, Error> {
        Ok(match query {
            Query::Pair { n, a } => Start::Run(Run::new(&n, &a, self.control)?),
            Query::Quotients(quotients) => {
                Start::Run(Run::from_quotients(quotients, self.control)?)
            }
            Query::Number { n, hints } => Start::Number(self.with_known_factors(n, hints)),
            _ => return Err(Error::Domain("expected a number, a pair n/a or a list of quotients")),
        })
    }

    pub fn about_run(&mut self, task: &Task, query: Query) -> Result<(), Error> {
        let run = match self.start(query)? {
            Start::Run(run) => run,
            Start::Number(typed) => match self.least_root(&typed)? {
                Ok(a) => Run::new(typed.n.magnitude(), &a, self.control)?,
                Err(reason) => return self.no_run(task, &typed.n, None, &reason),
            },
        };
        match (task, run.palindrome()) {
            (Task::Euclid, _) => self.printer.euclid(&run),
            (_, Err(reason)) => {
                return self.no_run(
                    task,
                    &run.n().clone().into(),
                    Some(run.a()),
                    &asymmetry(&run, reason),
                );
            }
            (Task::Identities { all, at, limit }, Ok(palindrome)) => {
                self.identities(&palindrome, *all, *at, limit.unwrap_or(usize::MAX))?
            }
            (_, Ok(palindrome)) => self.printer.descent(&palindrome),
        }
        Ok(())
    }

    fn no_run(
        &mut self,
        task: &Task,
        n: &BigInt,
        a: Option<&BigUint>,
        reason: &Formula,
    ) -> Result<(), Error> {
        if (self.settings.format, task.table()) == (Format::Json, CsvTable::Identities) {
            self.notes.push(format!("no identities ({})", reason.text(Style::Plain)));
        }
        self.printer.no_run(task.table(), n, a, reason);
        Ok(())
    }

    /// The root, or the reason that there is none.
    fn least_root(&mut self, typed: &TypedNumber) -> Result<Result<BigUint, Formula>, Error> {
        let n = typed.n.magnitude();
        let no_root =
            |found: &Obstruction| Ok(Err(formula!("no root of −1: {}", obstruction(found, true))));
        if typed.n.is_negative() {
            return Ok(Err(formula!(NEGATIVE)));
        }
        if let Some(found) = Obstruction::to_roots_at_sight(n) {
            return no_root(&found);
        }
        let roots = Roots::from_factorization(&self.factor(typed, Goal::Roots), self.control)?;
        if let Some(found) = roots.obstruction() {
            return no_root(found);
        }
        let searchable = fits(&roots.count(), n, SORTED_BYTES);
        self.notes.extend(
            (!searchable)
                .then(|| "there are too many roots to find the least, so this is another".into()),
        );
        Ok(Ok(roots.iter().take(if searchable { usize::MAX } else { 1 }).min().unwrap_or_default()))
    }

    fn identities(
        &mut self,
        palindrome: &Palindrome,
        all: bool,
        at: Option<(usize, usize)>,
        limit: usize,
    ) -> Result<(), Error> {
        let n = palindrome.run().n();
        match at {
            Some((i, j)) => {
                let Some(cell) = palindrome.cell(i, j) else {
                    self.notes.push(format!("here s = {}", palindrome.s()));
                    return Err(Error::Domain(
                        "--at: there is no such cell; it needs 0 <= J <= I <= s",
                    ));
                };
                self.printer.identities(
                    n,
                    [Sign::Plus, Sign::Minus]
                        .into_iter()
                        .map(|sign| cell.identity(sign))
                        .take(limit),
                );
            }
            None if all => self.printer.identities(n, palindrome.all_identities().take(limit)),
            None => {
                self.notes.extend(
                    (palindrome.s() == 0)
                        .then(|| "s = 0, so every identity is trivial; --all shows them".into()),
                );
                self.printer.identities(n, palindrome.identities().take(limit));
            }
        }
        Ok(())
    }

    pub fn report(&mut self, query: Query) -> Result<(), Error> {
        let control = self.control;
        let bare =
            |n| Report { n, factors: None, survey: None, fewest: None, run: None, stopped: false };
        let typed = match self.start(query)? {
            Start::Number(typed) => typed,
            Start::Run(run) => {
                let n = run.n().clone().into();
                self.printer.report(&Report { run: Some(&run), ..bare(&n) });
                return Ok(());
            }
        };
        if typed.n.is_negative() {
            self.printer.report(&bare(&typed.n));
            return Ok(());
        }
        let factors = self.factor(&typed, Goal::PrimesAndRoots);
        let survey = Survey::new(&factors, control).ok();
        let run = survey
            .as_ref()
            .and_then(|survey| Some(Run::new(&survey.base, &survey.root(0)?, control)))
            .transpose();
        let fewest =
            survey.as_ref().and_then(|survey| survey.squares.obstruction()).and_then(|_| {
                fewest_given(
                    factors.n(),
                    || factors.clone(),
                    |known| known,
                    &control.clone().with_timeout(FEWEST_ALLOWANCE),
                )
                .ok()
            });
        let stopped = !factors.is_complete() || survey.is_none() || run.is_err();
        let run = run.ok().flatten();
        let (survey, fewest, run) = (survey.as_ref(), fewest.as_ref(), run.as_ref());
        self.printer.report(&Report {
            n: &typed.n,
            factors: Some(&factors),
            survey,
            fewest,
            run,
            stopped,
        });
        Ok(())
    }
}
