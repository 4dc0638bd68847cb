//! From a new input to all that follows from it: reading, factoring, and the jobs that wait on those.

use super::jobs::Update;
use super::{Explored, Lane, Pane, Search, Session, Subject, View};
use crate::control::{Control, Stopped};
use crate::euclid::InverseRun;
use crate::input::{ReadError, read};
use crate::limits::{DIGITS, FEWEST_ALLOWANCE};
use crate::primes::{Factorization, Factorizer, Goal};
use crate::squares::{Obstruction, Origin, Survey, fewest_given};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;
use std::sync::Arc;

/// A pair up to this size is factored unasked, which takes some tens of milliseconds at most.
const UNASKED_BITS: u64 = 150;

impl Session {
    pub(super) fn start_reading(&mut self, text: String) {
        // The old search makes way at once, even if the new text turns out to be unfinished.
        self.pause_search();
        self.jobs.start(Lane::Read, move |control, _| {
            let subject =
                read(&text, control).and_then(|reading| Subject::of(&text, reading, control));
            Update::Read(subject.map(Box::new).map_err(|error| (text, error)))
        });
    }

    pub(super) fn finish_reading(&mut self, result: Result<Box<Subject>, (String, ReadError)>) {
        match result {
            Ok(subject) => {
                if self.editor.is_none() {
                    self.remember();
                }
                self.open(*subject);
            }
            Err((text, ReadError::Stopped)) if text.is_empty() => {
                self.complain("Time ran out before such an n was found.")
            }
            Err((text, error)) => {
                if self.editor.is_none() {
                    self.open_editor(text);
                }
                self.error = Some(error.to_string());
            }
        }
    }

    /// Makes `subject` the one on screen, and drops all work on the last.
    pub(super) fn open(&mut self, subject: Subject) {
        for lane in [Lane::Read, Lane::Factor, Lane::Fewest] {
            self.jobs.stop(lane);
        }
        let n = subject.n.magnitude();
        let cheap =
            n.bits() <= UNASKED_BITS || self.memory.get(n).is_some_and(Factorization::is_complete);
        let wanted = subject.search != Search::Done
            && !subject.n.is_negative()
            && (!subject.is_pair || cheap);
        self.error = None;
        self.subject = Some(subject);
        self.run_changed();
        self.seek_fewest();
        if wanted {
            self.start_search();
        }
    }

    /// To be called whenever the explored run is another.
    pub(super) fn run_changed(&mut self) {
        self.jobs.stop(Lane::Inverse);
        self.cursor_moved();
        self.seek_inverse();
    }

    pub(super) fn start_search(&mut self) {
        let Some(subject) = &mut self.subject else { return };
        subject.search = Search::Running;
        let (n, needs_root) = (subject.n.magnitude().clone(), subject.explored.is_none());
        let (known, hints) =
            (self.memory.get(&n).cloned(), [&subject.hints[..], &self.jobs.effort.hints].concat());
        self.jobs.start(Lane::Factor, move |control, tell| {
            let observer = |factors: &Factorization| tell(Update::Factors(factors.clone()));
            let factorizer = Factorizer::new(Goal::PrimesAndRoots, control).observed(&observer);
            let factors = known.map_or_else(
                || factorizer.run(&n, &hints),
                |known| factorizer.resume(known, &hints),
            );
            observer(&factors);
            let found = Survey::new(&factors, control).ok().and_then(|survey| {
                let origin = survey.root(0).filter(|_| needs_root).map(|a| Origin {
                    scale: survey.scale.clone(),
                    m: survey.base.clone(),
                    a,
                });
                Some((
                    Arc::new(survey),
                    origin.map(|origin| Explored::at(origin, control)).transpose().ok()?,
                ))
            });
            Update::Surveyed(found)
        });
    }

    pub(super) fn learn_factors(&mut self, factors: Factorization) {
        let Some(subject) = &mut self.subject else { return };
        subject.obstruction = Obstruction::among(&factors);
        if factors.n().bits() > 64 {
            self.memory.insert(factors.n().clone(), factors.clone());
        }
        subject.factors = Some(factors);
        self.seek_fewest();
    }

    /// The job has already reported its last factors.
    pub(super) fn finish_search(&mut self, found: Option<(Arc<Survey>, Option<Explored>)>) {
        let Some(subject) = &mut self.subject else { return };
        let complete = subject.factors.as_ref().is_some_and(Factorization::is_complete);
        subject.search = if complete && found.is_some() { Search::Done } else { Search::Stopped };
        let (survey, explored) = found.unzip();
        subject.survey = survey;
        if let Some(explored) = explored.flatten() {
            subject.explored = Some(explored);
            self.run_changed();
        }
    }

    fn seek_fewest(&mut self) {
        let Some(subject) = self
            .subject
            .as_ref()
            .filter(|subject| subject.obstruction.is_some() && subject.fewest.is_none())
        else {
            return;
        };
        if self.is_running(Lane::Fewest) {
            return;
        }
        let (n, known) = (subject.n.magnitude().clone(), subject.factors.clone());
        self.jobs.start(Lane::Fewest, move |control, _| {
            let control = control.clone().with_timeout(FEWEST_ALLOWANCE);
            let known = || {
                known.unwrap_or_else(|| {
                    Factorizer::new(Goal::Squares, &control).without_search().run(&n, &[])
                })
            };
            Update::Fewest(fewest_given(&n, known, |known| known, &control).ok())
        });
    }

    pub(super) fn seek_inverse(&mut self) {
        let wanted = self.view == Some(View::Inverse) && !self.is_running(Lane::Inverse);
        if let Some(explored) =
            self.explored().filter(|explored| wanted && explored.inverse.is_none())
        {
            let run = explored.run.clone();
            self.jobs.start(Lane::Inverse, move |control, _| {
                Update::Inverse(InverseRun::new(run.a(), run.n(), control))
            });
        }
    }

    pub(super) fn factor_on_request(&mut self) {
        match self
            .subject
            .as_ref()
            .filter(|subject| !subject.n.is_negative())
            .map(|subject| subject.search)
        {
            Some(Search::NotAsked | Search::Stopped) => self.start_search(),
            Some(Search::Running) => self.say("n is being factored. Esc stops the search."),
            Some(Search::Done) => self.say("n is already factored."),
            None => self.say("There is no n to factor."),
        }
    }

    fn pause_search(&mut self) -> bool {
        let stopped = self.jobs.stop(Lane::Factor);
        if let Some(subject) = self.subject.as_mut().filter(|_| stopped) {
            subject.search = Search::Stopped;
        }
        stopped
    }

    pub(super) fn stop_work(&mut self) {
        if self.jobs.stop(Lane::Save) {
            self.say("Stopped. Nothing was saved.");
        } else if self.jobs.stop(Lane::Read) {
            self.say("Stopped.");
            if self.subject.is_none() {
                self.open_editor(self.history[0].clone());
            }
        } else if self.pause_search() {
            self.say("Stopped. f carries on with the search.");
        } else {
            self.focus = Pane::Explorer;
        }
    }

    pub(super) fn find_neighbour(&mut self, forward: bool) {
        let Some(n) =
            self.subject.as_ref().map(|subject| subject.n.to_biguint().unwrap_or_default())
        else {
            return;
        };
        if !forward && n <= BigUint::ONE {
            return self.say("1 is the least n that has a root.");
        }
        if forward && crate::arith::has_more_digits(&(&n + 1_000_000u32), DIGITS) {
            return self.complain("The next such n may be over the limit of 100,000 digits.");
        }
        self.pause_search();
        self.jobs.start(Lane::Read, move |control, _| {
            Update::Read(
                neighbour(n, forward, control)
                    .map(Box::new)
                    .map_err(|_| (String::new(), ReadError::Stopped)),
            )
        });
    }
}

/// The nearest n on one side that has a root. No n is passed over undecided.
fn neighbour(mut n: BigUint, forward: bool, control: &Control) -> Result<Subject, Stopped> {
    loop {
        n = if forward { n + 1u32 } else { n - 1u32 };
        if Obstruction::to_roots_at_sight(&n).is_none() {
            let factors = Factorizer::new(Goal::Roots, control).run(&n, &[]);
            if Obstruction::to_roots_among(&factors).is_none() && factors.is_complete() {
                return Ok(Subject::number(
                    BigInt::from(n),
                    factors.factors().iter().map(|factor| factor.value.clone()).collect(),
                ));
            }
            control.check()?;
        }
    }
}
