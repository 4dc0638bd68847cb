//! The session: the subject and the cursor, and the order in which they change.

use super::change::{Change, Changed, Refusal};
use super::cursor::{Cursor, Direction};
use super::jobs::{Jobs, Pending, take_result};
use super::memo::{Memo, Pace};
use super::search::Search;
use super::selection::Selection;
use super::undo::{Snapshot, UndoStack};
use crate::library::control::Progress;
use crate::library::paper::{Identity, Palindrome, Triangle};
use crate::program::notation::{Formula, Piece, Role};
use crate::program::question::{Equation, Explored, Factoring, Question, Subject, WorkOptions};
use std::collections::VecDeque;

/// For a run whose numbers have at most this many bits, all that a screen shows of it takes well
/// under a millisecond.
const QUICK_BITS: u64 = 1000;
/// For an n of at most this many bits, any explanation or list of roots is just as quick.
const QUICK_N_BITS: u64 = 32;
/// With a longer queue, a held key would go on changing n long after it was let go.
const MOST_QUEUED_CHANGES: usize = 16;

pub struct Session {
    /// The last input that could be read, and what is known about it.
    subject: Option<Subject>,
    /// This counts every change of the subject, or of what is known about it.
    revision: u64,
    /// This counts the new questions. The views start afresh on each.
    openings: u64,
    /// The cursor may lie outside the present triangle, and is fitted to it when it is read.
    cursor: Cursor,
    shows_trivial: bool,
    /// The index of the way that the user picked for Euler's method to pair with the explored one.
    second_way: Option<usize>,
    selection: Memo<(u64, Cursor), Option<Selection>>,
    search: Search,
    queued: VecDeque<Change>,
    changing: Option<Pending<Result<Changed, Refusal>>>,
    undo: UndoStack,
    pub jobs: Jobs,
    /// A message that lasts until the next key.
    pub status: Option<Formula>,
}

/// What was open, and what could be undone, before the session was lent to a lesson.
pub struct SetAside {
    snapshot: Option<Snapshot>,
    undo: UndoStack,
}

/// These methods only read the session. The panes draw from them.
impl Session {
    pub fn subject(&self) -> Option<&Subject> {
        self.subject.as_ref()
    }

    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn openings(&self) -> u64 {
        self.openings
    }

    pub fn explored(&self) -> Option<&Explored> {
        self.subject.as_ref()?.explored.as_ref()
    }

    pub fn palindrome(&self) -> Option<&Palindrome> {
        self.explored()?.palindrome.as_ref().ok()
    }

    pub fn triangle(&self) -> Option<&Triangle> {
        self.explored()?.triangle.as_ref()
    }

    pub fn cursor(&self) -> Cursor {
        let first = Cursor { i: 0, ..Cursor::ANSWER };
        self.triangle().map_or(first, |triangle| self.cursor.fitted(triangle))
    }

    /// Whether the cursor is on the identity that every question opens on.
    pub fn is_on_answer(&self) -> bool {
        self.triangle().is_none_or(|triangle| self.cursor() == Cursor::ANSWER.fitted(triangle))
    }

    /// The entry under the cursor is always drawn, so a run with nothing else shows trivial ones.
    pub fn shows_trivial(&self) -> bool {
        self.shows_trivial || self.is_on_trivial()
    }

    fn is_on_trivial(&self) -> bool {
        self.triangle().is_some_and(|triangle| self.cursor().is_trivial(triangle))
    }

    /// The numbers of the selected cell. In a long run they can be a frame or two behind the
    /// cursor.
    pub fn selection(&self) -> Option<&Selection> {
        self.selection.latest(&self.explored()?.id)?.as_ref()
    }

    pub fn identity(&self) -> Option<&Identity> {
        Some(&self.selection()?.identity)
    }

    /// The place of the representation that Euler's method pairs with the explored one.
    pub fn second_way(&self) -> Option<usize> {
        let subject = self.subject.as_ref()?;
        let count = subject.representations().len();
        let own = subject.representation_index()?;
        self.second_way.into_iter().chain(0..count).find(|&index| index < count && index != own)
    }

    /// The pace for work that depends on the run alone, or on the solutions of an equation.
    pub fn pace(&self) -> Pace<'_> {
        let bits = |explored: &Explored| explored.run.n().max(explored.run.a()).bits();
        let equation = self.subject.as_ref().and_then(Subject::equation);
        match self.explored().map(bits).max(equation.map(Equation::longest_bits)) {
            Some(bits) if bits > QUICK_BITS => Pace::Later(&self.jobs),
            _ => Pace::Now,
        }
    }

    /// The pace for work that takes roots or powers of numbers as long as n.
    pub fn pace_of_n(&self) -> Pace<'_> {
        match &self.subject {
            Some(subject) if subject.n.bits() <= QUICK_N_BITS => self.pace(),
            _ => Pace::Later(&self.jobs),
        }
    }

    pub fn is_changing(&self) -> bool {
        self.changing.is_some() || !self.queued.is_empty()
    }

    pub fn progress(&self) -> Option<Progress> {
        self.changing.as_ref().and_then(Pending::progress).or_else(|| self.search.progress())
    }

    pub fn snapshot(&self) -> Option<Snapshot> {
        Some(Snapshot::of(self.subject.as_ref()?, self.cursor))
    }
}

/// These methods change the session, mostly in answer to a key.
impl Session {
    pub fn new(options: WorkOptions) -> Self {
        Self {
            subject: None,
            revision: 0,
            openings: 0,
            cursor: Cursor::ANSWER,
            shows_trivial: false,
            second_way: None,
            selection: Memo::default(),
            search: Search::default(),
            queued: VecDeque::new(),
            changing: None,
            undo: UndoStack::default(),
            jobs: Jobs::new(options),
            status: None,
        }
    }

    pub fn say(&mut self, message: impl Piece) {
        self.status = Some(Formula::of(message, Role::Plain));
    }

    pub fn complain(&mut self, message: impl Piece) {
        self.status = Some(Formula::of(message, Role::Bad));
    }

    /// Putting the cursor on a trivial identity shows them all.
    pub fn set_cursor(&mut self, cursor: Cursor) {
        self.cursor = cursor;
        self.shows_trivial = self.shows_trivial();
    }

    pub fn toggle_trivial(&mut self) {
        let Some(triangle) = self.triangle() else {
            return self.say("There are no identities here.");
        };
        let telling = self.cursor().nearest_telling(triangle);
        if telling.is_trivial(triangle) {
            return self.say("So short a run has only trivial identities.");
        }
        self.shows_trivial = !self.shows_trivial();
        self.cursor = telling;
    }

    pub fn move_cursor(&mut self, direction: Direction) {
        if let Some(triangle) = self.triangle() {
            self.set_cursor(self.cursor().moved(direction, triangle, self.shows_trivial()));
        }
    }

    pub fn pick_second_way(&mut self, index: usize) {
        self.second_way = Some(index);
    }

    /// Queues a change. Changes are made one after another, each from the result of the last.
    pub fn request(&mut self, change: Change) {
        let is_surveyed = self.subject.as_ref().is_some_and(|subject| subject.survey.is_some());
        let is_root = matches!(change, Change::Root { .. });
        if is_root && self.subject.as_ref().is_some_and(|subject| subject.equation().is_some()) {
            self.say(
                "This a belongs to the equation. Type n alone to go through those for two squares.",
            );
        } else if is_root && !is_surveyed && !self.is_changing() {
            self.say("The other choices of a need the factors of n. Factoring it now; Esc stops.");
            self.factor();
        } else if self.queued.len() < MOST_QUEUED_CHANGES {
            self.queued.push_back(change);
        }
    }

    pub fn factor(&mut self) {
        match &mut self.subject {
            Some(subject) if subject.needs_factors() => match subject.factoring {
                Factoring::NotAsked | Factoring::Stopped => {
                    self.search.start(subject, &self.jobs);
                    self.revision += 1;
                }
                Factoring::Running => self.say("n is being factored. Esc stops the search."),
                Factoring::Done => self.say("n is already factored."),
            },
            _ => self.say("There is no n to factor."),
        }
    }

    /// Drops the running and the queued changes, and says whether one was running.
    pub fn stop_changing(&mut self) -> bool {
        self.queued.clear();
        self.changing.take().is_some()
    }

    /// Stops the search for factors, and says whether there was one.
    pub fn pause_search(&mut self) -> bool {
        let paused = self.subject.as_mut().is_some_and(|subject| self.search.pause(subject));
        self.revision += u64::from(paused);
        paused
    }

    /// Shows a subject that was typed. The editor decides later whether to keep the old one for
    /// undo.
    pub fn open(&mut self, subject: Subject) {
        self.stop_changing();
        self.begin(subject);
    }

    fn begin(&mut self, subject: Subject) {
        self.openings += 1;
        self.cursor = Cursor::ANSWER;
        self.shows_trivial = false;
        self.show(subject);
    }

    pub fn set_aside(&mut self) -> SetAside {
        SetAside { snapshot: self.snapshot(), undo: std::mem::take(&mut self.undo) }
    }

    /// Goes back to what was set aside, and says whether a subject had been open then.
    pub fn take_up(&mut self, before: SetAside) -> bool {
        self.stop_changing();
        self.undo = before.undo;
        let Some(snapshot) = before.snapshot else { return false };
        self.request(Change::Restore(Box::new(snapshot)));
        true
    }

    pub fn keep_for_undo(&mut self, snapshot: Option<Snapshot>) {
        if let Some(snapshot) = snapshot {
            self.undo.push(snapshot);
        }
    }

    /// Takes in what the jobs have found, and starts those that follow from it.
    pub fn update(&mut self) {
        match take_result(&mut self.changing) {
            Some(Ok(changed)) => self.accept(changed),
            Some(Err(Refusal(reason))) => self.say(reason),
            None => {}
        }
        if let Some(subject) = &mut self.subject {
            self.revision += u64::from(self.search.collect(subject, &self.jobs));
        }
        if self.changing.is_none()
            && let Some(change) = self.queued.pop_front()
        {
            self.start_change(change);
        }
        self.select();
    }

    fn start_change(&mut self, change: Change) {
        let Some(subject) = self.subject.clone() else { return };
        let earlier = self.undo.last().filter(|_| matches!(change, Change::Undo)).cloned();
        self.changing = Some(if change.is_search() {
            self.pause_search();
            self.jobs.search(move |control, _| change.carry_out(&subject, earlier, control))
        } else {
            self.jobs.start(move |control| change.carry_out(&subject, earlier, control))
        });
    }

    fn accept(&mut self, changed: Changed) {
        let was_on_answer = self.is_on_answer();
        match changed {
            Changed::Undone(..) => self.undo.discard_last(),
            Changed::Restored(..) => {}
            _ => self.keep_for_undo(self.snapshot()),
        }
        match changed {
            Changed::Run(explored) => {
                if let Some(subject) = &mut self.subject {
                    subject.explored = Some(explored);
                    let is_pair = subject.is_pair();
                    // A typed pair or list of quotients no longer describes the run that is shown.
                    subject.text.take_if(|_| is_pair);
                }
                self.revision += 1;
                self.carry_cursor_over(was_on_answer);
            }
            Changed::Built(subject) => {
                self.show(subject);
                self.carry_cursor_over(was_on_answer);
            }
            Changed::Opened(subject) => self.begin(subject),
            Changed::Undone(subject, cursor) | Changed::Restored(subject, cursor) => {
                self.cursor = cursor;
                self.show(subject);
            }
        }
    }

    /// In another run of the same question the cursor keeps its cell, if that is still drawn.
    fn carry_cursor_over(&mut self, was_on_answer: bool) {
        if was_on_answer || (self.is_on_trivial() && !self.shows_trivial) {
            self.cursor = Cursor::ANSWER;
        }
    }

    fn show(&mut self, mut subject: Subject) {
        if let Some(last) = self.subject.take()
            && last.n == subject.n
            && last.factoring == Factoring::Done
            && last.survey.is_some()
            && matches!(subject.question, Question::Number | Question::Pair)
            && subject.explored.is_some()
        {
            subject.factoring = Factoring::Done;
            subject.factors = last.factors;
            subject.obstruction = last.obstruction;
            subject.survey = last.survey;
        }
        self.search.turn_to(&mut subject, &self.jobs);
        self.subject = Some(subject);
        self.second_way = None;
        self.revision += 1;
    }

    fn select(&mut self) {
        let mut selection = std::mem::take(&mut self.selection);
        if let Some(Explored { id, triangle: Some(triangle), .. }) = self.explored() {
            let cursor = self.cursor();
            selection.want((*id, cursor), self.pace(), || {
                let triangle = triangle.clone();
                move |_: &_| Ok(Selection::of(&triangle, cursor))
            });
        }
        self.selection = selection;
    }
}
