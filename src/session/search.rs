//! The search for the factors of n, and for what waits on them: its roots and its fewest squares.

use super::jobs::{Jobs, Pending, take_result};
use super::question::Solved;
use super::subject::{Explored, Factoring, FewestSquares, Subject};
use crate::control::{Control, Progress};
use crate::error::Error;
use crate::euclid::Run;
use crate::forms::{BinaryForm, FormRoot};
use crate::limits::FEWEST_ALLOWANCE;
use crate::primes::{Factorization, Factorizer, Goal};
use crate::squares::{Obstruction, Origin, Survey, fewest_given};
use num_bigint::BigUint;
use num_traits::Signed;
use std::collections::HashMap;
use std::sync::Arc;

/// A pair up to this size is factored unasked, which takes some tens of milliseconds at most.
const UNASKED_BITS: u64 = 150;
/// Shorter numbers are factored again sooner than they are looked up.
const REMEMBERED_BITS: u64 = 64;

enum SearchNews {
    Factors(Factorization),
    Solved(Arc<Solved>, Option<Box<Explored>>),
    Surveyed(Arc<Survey>, Option<Box<Explored>>),
    Unfinished,
}

#[derive(Default)]
pub struct FactorSearch {
    factoring: Option<Pending<SearchNews>>,
    fewest: Option<Pending<FewestSquares>>,
    /// Every factorization so far, finished or not.
    memory: HashMap<BigUint, Factorization>,
}

impl FactorSearch {
    /// Drops all work on the last subject, and starts what this one needs.
    pub fn turn_to(&mut self, subject: &mut Subject, jobs: &Jobs) {
        self.factoring = None;
        self.fewest = None;
        self.seek_fewest(subject, jobs);
        let n = subject.n.magnitude();
        let is_cheap =
            n.bits() <= UNASKED_BITS || self.memory.get(n).is_some_and(Factorization::is_complete);
        let is_wanted = subject.factoring != Factoring::Done && subject.needs_factors();
        if is_wanted && (is_cheap || !subject.is_pair) {
            self.start(subject, jobs);
        }
    }

    pub fn start(&mut self, subject: &mut Subject, jobs: &Jobs) {
        subject.factoring = Factoring::Running;
        let n = subject.n.magnitude().clone();
        let needs_run = subject.explored.is_none();
        let negative = subject.n.is_negative();
        let form = subject.form().cloned();
        let known = self.memory.get(&n).cloned();
        let hints = [&subject.hints[..], &jobs.options.hints].concat();
        self.factoring = Some(jobs.search(move |control, report| {
            let observer = |factors: &Factorization| report(SearchNews::Factors(factors.clone()));
            let factorizer = Factorizer::new(Goal::PrimesAndRoots, control).observed(&observer);
            let factors = match known {
                Some(known) => factorizer.resume(known, &hints),
                None => factorizer.run(&n, &hints),
            };
            observer(&factors);
            match form {
                Some(form) => solve(&form, negative, &factors, control),
                None => survey(&factors, needs_run, control),
            }
            .unwrap_or(SearchNews::Unfinished)
        }));
    }

    /// Says whether there was a search to stop.
    pub fn pause(&mut self, subject: &mut Subject) -> bool {
        let was_running = self.factoring.take().is_some();
        if was_running {
            subject.factoring = Factoring::Stopped;
        }
        was_running
    }

    pub fn progress(&self) -> Option<Progress> {
        self.factoring.as_ref()?.progress()
    }

    /// Adds to `subject` what has been found, and says whether there was anything.
    pub fn collect(&mut self, subject: &mut Subject, jobs: &Jobs) -> bool {
        let mut found_any = false;
        while let Some(finding) = self.factoring.as_ref().and_then(Pending::poll) {
            found_any = true;
            match finding {
                SearchNews::Factors(factors) => self.learn(factors, subject, jobs),
                SearchNews::Unfinished => drop(self.pause(subject)),
                SearchNews::Solved(solved, explored) => {
                    subject.solved = Some(solved);
                    self.finish(subject, explored);
                }
                SearchNews::Surveyed(survey, explored) => {
                    subject.survey = Some(survey);
                    self.finish(subject, explored);
                }
            }
        }
        if let Some(fewest) = take_result(&mut self.fewest) {
            found_any = true;
            subject.fewest = fewest;
        }
        found_any
    }

    fn finish(&mut self, subject: &mut Subject, explored: Option<Box<Explored>>) {
        self.factoring = None;
        let complete = subject.factors.as_ref().is_some_and(Factorization::is_complete);
        subject.factoring = if complete { Factoring::Done } else { Factoring::Stopped };
        if subject.explored.is_none() {
            subject.explored = explored.map(|explored| *explored);
        }
    }

    fn learn(&mut self, factors: Factorization, subject: &mut Subject, jobs: &Jobs) {
        subject.obstruction = Obstruction::among(&factors).filter(|_| !subject.n.is_negative());
        if factors.n().bits() > REMEMBERED_BITS {
            self.memory.insert(factors.n().clone(), factors.clone());
        }
        subject.factors = Some(factors);
        self.seek_fewest(subject, jobs);
    }

    fn seek_fewest(&mut self, subject: &Subject, jobs: &Jobs) {
        let is_unknown = matches!(subject.fewest, FewestSquares::Unknown);
        // A long pair is there for its run, and a search beside it would slow every key.
        let is_long_pair = subject.is_pair && subject.factoring == Factoring::NotAsked;
        let is_wanted = subject.obstruction.is_some() && subject.form().is_none() && !is_long_pair;
        if !is_wanted || !is_unknown || self.fewest.is_some() {
            return;
        }
        let n = subject.n.magnitude().clone();
        let known = subject.factors.clone();
        self.fewest = Some(jobs.search(move |control, _| {
            let control = control.clone().with_timeout(FEWEST_ALLOWANCE);
            let at_sight =
                || Factorizer::new(Goal::Squares, &control).without_search().run(&n, &[]);
            match fewest_given(&n, || known.unwrap_or_else(at_sight), |known| known, &control) {
                Ok(fewest) => FewestSquares::Found(fewest),
                Err(_) => FewestSquares::OutOfTime,
            }
        }));
    }
}

fn solve(
    form: &BinaryForm,
    negative: bool,
    factors: &Factorization,
    control: &Control,
) -> Result<SearchNews, Error> {
    let solved = Solved::new(form, negative, factors, control)?;
    let mut explored = None;
    if let Some(FormRoot::Found(a)) = &solved.root {
        explored = Some(Box::new(Explored::new(Run::new(factors.n(), a, control)?, BigUint::ONE)));
    }
    Ok(SearchNews::Solved(Arc::new(solved), explored))
}

fn survey(
    factors: &Factorization,
    needs_run: bool,
    control: &Control,
) -> Result<SearchNews, Error> {
    let survey = Survey::new(factors, control)?;
    let mut explored = None;
    if needs_run && let Some(a) = survey.root(0) {
        let origin = Origin { scale: survey.scale.clone(), m: survey.base.clone(), a };
        explored = Some(Box::new(Explored::at(origin, 0, control)?));
    }
    Ok(SearchNews::Surveyed(Arc::new(survey), explored))
}
