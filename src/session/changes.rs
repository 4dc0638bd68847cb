//! The changes of n, a or the quotients that need no factoring, and undoing any change.

use super::action::QuotientChange;
use super::{Cursor, Explored, Lane, Pane, Search, Session, Subject};
use crate::arith::has_more_digits;
use crate::control::Control;
use crate::euclid::Run;
use crate::limits::DIGITS;
use crate::notation::formula;
use crate::squares::Origin;
use num_bigint::BigUint;

const UNDO_DEPTH: usize = 1000;

/// A subject without its run or its lists, which can be many megabytes and are quick to rebuild.
pub struct Snapshot {
    subject: Subject,
    run: Option<(Origin, i64)>,
    cursor: Cursor,
}

impl Session {
    pub(super) fn snapshot(&self) -> Option<Snapshot> {
        let subject = self.subject.as_ref()?;
        let run = subject.explored.as_ref().map(|explored| (explored.origin(), explored.steps));
        let subject = Subject {
            search: Search::NotAsked,
            factors: None,
            survey: None,
            explored: None,
            ..subject.clone()
        };
        Some(Snapshot { subject, run, cursor: self.places.cursor })
    }

    pub(super) fn keep(&mut self, snapshot: Option<Snapshot>) {
        self.undo.extend(snapshot);
        if self.undo.len() > UNDO_DEPTH {
            self.undo.remove(0);
        }
    }

    pub(super) fn remember(&mut self) {
        self.keep(self.snapshot());
    }

    pub(super) fn restore(&mut self, Snapshot { mut subject, run, cursor }: Snapshot) {
        subject.explored = run.and_then(|(origin, steps)| {
            Some(Explored { steps, ..Explored::at(origin, &Control::new()).ok()? })
        });
        if let Some(current) = self
            .subject
            .take()
            .filter(|current| current.n == subject.n && current.search == Search::Done)
            && subject.explored.is_some()
        {
            (subject.search, subject.factors, subject.survey) =
                (Search::Done, current.factors, current.survey);
        }
        self.places.cursor = cursor;
        self.open(subject);
    }

    pub(super) fn undo(&mut self) {
        match self.undo.pop() {
            Some(snapshot) => self.restore(snapshot),
            None => self.say("There is nothing to undo."),
        }
    }

    /// Explores another root or representation of the same n.
    fn explore(&mut self, origin: Origin, steps: i64) {
        self.remember();
        self.jobs.stop(Lane::Read);
        if let Some(subject) = &mut self.subject {
            subject.explored = Explored::at(origin, &Control::new())
                .ok()
                .map(|explored| Explored { steps, ..explored });
            // A typed pair or list no longer says what is shown.
            subject.text = subject.text.take().filter(|_| !subject.is_pair);
        }
        self.run_changed();
    }

    pub(super) fn step_root(&mut self, forward: bool) {
        let Some(subject) = &self.subject else { return };
        let Some(survey) = &subject.survey else {
            self.factor_on_request();
            return self.status = self.status.take().or(Some(formula!(
                "The other roots need the factors of n. Factoring it now; Esc stops."
            )));
        };
        let current = subject.explored.as_ref().filter(|explored| *explored.run.n() == survey.base);
        let steps = match (current, &survey.sorted_roots) {
            (None, _) => i64::from(forward) - 1,
            (Some(explored), None) => explored.steps + if forward { 1 } else { -1 },
            (Some(explored), Some(roots)) if forward => {
                roots.partition_point(|root| root <= explored.run.a()) as i64
            }
            (Some(explored), Some(roots)) => {
                roots.partition_point(|root| root < explored.run.a()) as i64 - 1
            }
        };
        match survey.root(steps) {
            None => {
                self.say("n has no square root of −1. < and > go to the nearest n that has one.")
            }
            Some(a) if current.is_some_and(|explored| *explored.run.a() == a) => {
                self.say("This is the only root.")
            }
            Some(a) => self
                .explore(Origin { scale: survey.scale.clone(), m: survey.base.clone(), a }, steps),
        }
    }

    pub(super) fn choose_representation(&mut self, index: usize) {
        let Some(subject) =
            self.subject.as_ref().filter(|subject| subject.representation_index() != Some(index))
        else {
            return;
        };
        let found = subject.survey.as_ref().and_then(|survey| survey.representations.get(index));
        if let Some(origin) = found.and_then(|found| Origin::of(found, &Control::new()).ok()) {
            self.explore(origin, 0);
        }
    }

    pub(super) fn descend(&mut self) {
        let Some(cell) = self.cell() else { return };
        if cell.i == cell.j {
            return self.say("This level is the one being explored. ↓ picks a lower one.");
        }
        self.build(cell.inner_quotients().to_vec());
        self.places.cursor = Cursor::default();
        self.cursor_moved();
        self.say("u goes back up.");
    }

    pub(super) fn change_quotient(&mut self, change: QuotientChange) {
        if self.focus != Pane::Quotients {
            return self.say("Press b first, to pick a quotient.");
        }
        let mut quotients =
            self.explored().map(|explored| explored.run.quotients().to_vec()).unwrap_or_default();
        let mirrored = self.explored().is_none_or(Explored::is_mirrored);
        let (length, picked) = (quotients.len(), self.quotient().saturating_sub(1));
        // The later place comes first, so that changing it does not move the earlier.
        let mut places = vec![picked];
        if mirrored && length > 0 && 2 * picked + 1 != length {
            places = vec![picked.max(length - 1 - picked), picked.min(length - 1 - picked)];
        }
        match change {
            QuotientChange::Insert if mirrored => {
                // After the picked one, seen from the nearer end.
                let inward = (places[places.len() - 1] + 1).min(length / 2);
                quotients.insert(length - inward, BigUint::ONE);
                quotients.insert(inward, BigUint::ONE);
                self.places.quotient =
                    if 2 * picked < length.max(1) { inward + 1 } else { length + 2 - inward };
            }
            QuotientChange::Insert => {
                quotients.insert(picked.min(length), BigUint::ONE);
            }
            _ if length == 0 => return self.say("There are no quotients. a inserts one."),
            QuotientChange::Lower if quotients[picked] <= BigUint::ONE => {
                return self.say("A quotient is at least 1. x deletes it.");
            }
            QuotientChange::Raise => places.iter().for_each(|&place| quotients[place] += 1u32),
            QuotientChange::Lower => places.iter().for_each(|&place| quotients[place] -= 1u32),
            QuotientChange::Delete => {
                places.iter().for_each(|&place| drop(quotients.remove(place)))
            }
        }
        self.build(quotients);
    }

    fn build(&mut self, quotients: Vec<BigUint>) {
        match Run::from_quotients(quotients, &Control::new()) {
            Ok(run) if has_more_digits(run.n(), DIGITS) => {
                self.complain("That would be over the limit of 100,000 digits for n.")
            }
            Ok(run) => {
                self.remember();
                self.open(Subject::pair(run));
            }
            Err(error) => self.complain(format!("That gives no fraction: {error}.")),
        }
    }
}
