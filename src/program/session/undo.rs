//! The earlier subjects that `u` goes back to, stored without their bulky parts.

use super::cursor::Cursor;
use crate::library::control::{Control, Stopped};
use crate::library::squares::Origin;
use crate::program::question::{Explored, Subject};
use std::collections::VecDeque;

const MOST_SNAPSHOTS: usize = 1000;
const MOST_BYTES: u64 = 8 << 20;

/// A subject without its run or its lists, which can be many megabytes and are quick to rebuild.
#[derive(Clone)]
pub struct Snapshot {
    subject: Subject,
    origin: Option<Origin>,
    steps: i64,
    pub cursor: Cursor,
}

impl Snapshot {
    pub fn of(subject: &Subject, cursor: Cursor) -> Self {
        let explored = subject.explored.as_ref();
        let mut small = subject.clone();
        small.forget();
        Self {
            subject: small,
            origin: explored.map(Explored::origin),
            steps: explored.map_or(0, |explored| explored.steps),
            cursor,
        }
    }

    pub fn rebuild(self, control: &Control) -> Result<Subject, Stopped> {
        let explored = self.origin.map(|origin| Explored::at(origin, self.steps, control));
        Ok(Subject { explored: explored.transpose()?, ..self.subject })
    }

    /// Estimates the memory that the snapshot holds: n, the run's own n and a, and the text.
    fn bytes(&self) -> u64 {
        let text = self.subject.text.as_ref().map_or(0, |text| text.len());
        3 * self.subject.n.bits() / 8 + text as u64
    }
}

#[derive(Default)]
pub struct UndoStack(VecDeque<Snapshot>);

impl UndoStack {
    pub fn push(&mut self, snapshot: Snapshot) {
        self.0.push_back(snapshot);
        while self.0.len() > MOST_SNAPSHOTS
            || self.0.iter().map(Snapshot::bytes).sum::<u64>() > MOST_BYTES
        {
            self.0.pop_front();
        }
    }

    pub fn last(&self) -> Option<&Snapshot> {
        self.0.back()
    }

    pub fn discard_last(&mut self) {
        self.0.pop_back();
    }
}
