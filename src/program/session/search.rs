//! The jobs that answer the question. One factors n and works out what follows from its factors,
//! one finds its fewest squares, and one answers a question that needs no factors.

use super::jobs::{Jobs, Pending, take_result};
use crate::library::control::Progress;
use crate::library::primes::Factorization;
use crate::program::question::{Factoring, Finding, Subject};
use num_bigint::BigUint;
use std::collections::HashMap;

/// The n of a pair is factored unasked if it has at most this many bits. That takes some tens of
/// milliseconds at most.
const UNASKED_BITS: u64 = 150;
/// Only numbers with more bits than this have their factors remembered. Shorter ones are quick to
/// factor again.
const REMEMBERED_BITS: u64 = 64;

#[derive(Default)]
pub struct Search {
    factoring: Option<Pending<Finding>>,
    fewest: Option<Pending<Finding>>,
    without_factors: Option<Pending<Finding>>,
    /// The factors found so far for each long n, whether or not its search finished.
    memory: HashMap<BigUint, Factorization>,
}

impl Search {
    /// Drops all work on the last subject, and starts what this one needs.
    pub fn turn_to(&mut self, subject: &mut Subject, jobs: &Jobs) {
        self.factoring = None;
        self.fewest = None;
        self.without_factors =
            (!subject.question.rests_on_factors() && !subject.is_pair()).then(|| {
                let subject = subject.clone();
                jobs.start(move |control| subject.find_without_factors(control))
            });
        self.seek_fewest(subject, jobs);
        let n = subject.n.magnitude();
        let is_cheap =
            n.bits() <= UNASKED_BITS || self.memory.get(n).is_some_and(Factorization::is_complete);
        let is_wanted = subject.factoring != Factoring::Done && subject.needs_factors();
        if is_wanted && (is_cheap || !subject.is_pair()) {
            self.start(subject, jobs);
        }
    }

    pub fn start(&mut self, subject: &mut Subject, jobs: &Jobs) {
        subject.factoring = Factoring::Running;
        let factors = self.memory.get(subject.n.magnitude()).cloned();
        let hints = [&subject.hints[..], &jobs.options.hints].concat();
        let subject = Subject { factors, hints, ..subject.clone() };
        self.factoring = Some(jobs.search(move |control, report| {
            let observer = |factors: &Factorization| report(Finding::Factors(factors.clone()));
            let factors = subject.find_factors(control, &observer);
            observer(&factors);
            subject.settle(&factors, control)
        }));
    }

    /// Stops the search for factors, and says whether there was one.
    pub fn pause(&mut self, subject: &mut Subject) -> bool {
        self.factoring.take().inspect(|_| subject.learn(Finding::Stopped)).is_some()
    }

    pub fn progress(&self) -> Option<Progress> {
        self.without_factors.as_ref().or(self.factoring.as_ref())?.progress()
    }

    /// Adds to `subject` what has been found, and says whether there was anything.
    pub fn collect(&mut self, subject: &mut Subject, jobs: &Jobs) -> bool {
        let mut found_any = false;
        while let Some(finding) = (self.factoring.as_ref().and_then(Pending::poll))
            .or_else(|| take_result(&mut self.fewest))
            .or_else(|| take_result(&mut self.without_factors))
        {
            found_any = true;
            match &finding {
                Finding::Factors(factors) if factors.n().bits() > REMEMBERED_BITS => {
                    self.memory.insert(factors.n().clone(), factors.clone());
                }
                Finding::Settled(_) | Finding::Stopped => self.factoring = None,
                Finding::Factors(_) | Finding::Fewest(_) | Finding::Answer(_) => {}
            }
            subject.learn(finding);
            self.seek_fewest(subject, jobs);
        }
        found_any
    }

    fn seek_fewest(&mut self, subject: &Subject, jobs: &Jobs) {
        // Whoever types a long pair wants to see its run, and a search beside it would slow every
        // key.
        let is_long_pair = subject.is_pair() && subject.factoring == Factoring::NotAsked;
        if subject.lacks_fewest() && !is_long_pair && self.fewest.is_none() {
            let subject = subject.clone();
            self.fewest = Some(jobs.search(move |control, _| subject.find_fewest(control)));
        }
    }
}
