//! Answers one chunk of inputs, each by the quickest way that it allows.

use super::chunk::{Chunk, InputPlace, Request};
use super::outlet::Outlet;
use super::words::{PrimeForm, Shortcut, is_sieved, lists_patterns, primes_of};
use crate::library::control::{Control, Seat, lock};
use crate::library::primes::is_prime_word;
use crate::library::ranges::{WordFactors, WordPattern, factors_in};
use crate::library::squares::WordLists;
use crate::program::cli::answer::Answer;
use crate::program::cli::messages::Status;
use crate::program::cli::settings::Settings;
use crate::program::cli::task::BatchTask;
use crate::program::input::{Query, ReadError, Reading, read_one};
use crate::program::notation::{Counted, Format, Outcome, Printer, word_lines};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::io::{self, IsTerminal};
use std::ops::RangeInclusive;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

const PROBABLE: &str = "factors above 2^64 are probable primes (Baillie-PSW)";

/// What all the workers share.
pub struct Shared {
    task: BatchTask,
    settings: Arc<Settings>,
    /// Chunks that have been submitted and are not finished. Each may soon want a core.
    pub busy: Arc<AtomicUsize>,
    /// What a person at a terminal has been told about the answers as a whole, so that each remark
    /// is made once. `None` if nobody is watching.
    remarks: Option<Mutex<Vec<&'static str>>>,
}

impl Shared {
    pub fn new(task: BatchTask, settings: Arc<Settings>) -> Self {
        // A report says these things itself.
        let is_watched = io::stderr().is_terminal() && !matches!(task, BatchTask::Report);
        Self { task, settings, busy: Arc::default(), remarks: is_watched.then(Mutex::default) }
    }

    pub fn answer_chunk(&self, Chunk { requests, handovers, progress }: Chunk) {
        let seat = Arc::new(Seat { busy: self.busy.clone(), ..Seat::default() });
        let untimed = self.settings.effort.untimed(self.settings.interrupted.clone());
        let control =
            untimed.with_seat(seat.clone()).with_progress(move |now| *lock(&progress) = Some(now));
        let outlet = Outlet::new(handovers, seat.clone());
        let mut work = ChunkWork {
            shared: self,
            seat,
            control,
            outlet,
            lists: WordLists::default(),
            status: Status::Answered,
        };
        // A chunk that has begun is finished, so that Ctrl-C leaves no gap between answers.
        if !self.settings.interrupted.load(Relaxed) {
            requests.into_iter().for_each(|request| work.serve(request));
        }
        work.outlet.finish(work.status);
    }
}

/// One worker's state while it answers one chunk.
struct ChunkWork<'a> {
    shared: &'a Shared,
    seat: Arc<Seat>,
    /// Without the time limit, which is for each input.
    control: Control,
    outlet: Outlet,
    lists: WordLists,
    status: Status,
}

impl ChunkWork<'_> {
    fn serve(&mut self, request: Request) {
        let shared = self.shared;
        match request {
            Request::Tell(failure) => {
                self.outlet.tell(failure.message);
                self.status = self.status.max(failure.status);
            }
            Request::Span { place, first, last } => self.serve_span(place, first..=last),
            Request::Pairs { place, n, first, count } => self.serve_pairs(place, &n, &first, count),
            Request::Text(place, text) => self.guarded(
                |control| read_one(&text, shared.task.takes(), control),
                None,
                place,
                || text.to_string(),
            ),
        }
    }

    fn serve_span(&mut self, place: InputPlace, span: RangeInclusive<u64>) {
        let Shared { task, settings, .. } = self.shared;
        if settings.only_primes {
            return self.serve_primes(place, span);
        }
        if let Some(shortcut) = Shortcut::of(task, settings) {
            return self.take_shortcut(shortcut, span);
        }
        let first = *span.start();
        let mut sieve = is_sieved(task, &span).then(|| factors_in(span.clone()));
        for n in span {
            let sieved = sieve.as_mut().and_then(Iterator::next);
            self.serve_number(place.after(n - first), n, sieved.as_ref());
        }
    }

    fn serve_primes(&mut self, place: InputPlace, span: RangeInclusive<u64>) {
        let Shared { task, settings, .. } = self.shared;
        let shortcut = Shortcut::of(task, settings);
        let form = PrimeForm::of(task, settings);
        let first = *span.start();
        for p in primes_of(span) {
            if let Some(shortcut) = shortcut {
                self.take_shortcut(shortcut, p..=p);
            } else if !form.as_ref().is_some_and(|form| form.try_to_answer(p, &mut self.outlet)) {
                self.serve_number(place.after(p - first), p, None);
            }
        }
    }

    // A shuffled file calls this once for each line, where the call shows in the benchmark.
    #[inline(always)]
    fn take_shortcut(&mut self, shortcut: Shortcut, span: RangeInclusive<u64>) {
        shortcut.answer(span, &mut self.lists, &mut self.outlet);
        if let Shortcut::Count(task) = shortcut {
            self.mention_count(task.counted());
        }
    }

    fn mention_count(&mut self, counted: Counted) {
        if self.shared.is_new_remark(counted.description()) {
            self.outlet.tell(format!("note: {}", counted.description()));
        }
    }

    fn serve_number(&mut self, place: InputPlace, n: u64, sieved: Option<&WordFactors>) {
        let read = |_: &Control| Ok(Query::Number { n: n.into(), hints: Vec::new() }.into());
        self.guarded(read, sieved, place, || n.to_string());
    }

    fn serve_pairs(&mut self, place: InputPlace, n: &BigUint, first: &BigUint, count: u64) {
        let Shared { task, settings, .. } = self.shared;
        if settings.only_primes && n.to_u64().is_some_and(|n| !is_prime_word(n)) {
            return;
        }
        let words = n.to_u64().zip(first.to_u64()).filter(|_| lists_patterns(task, settings));
        let mut pattern = WordPattern::default();
        for step in 0..count {
            match words.and_then(|(n, first)| pattern.of(n, first.checked_add(step)?)) {
                Some(found) => self.outlet.append(|out| word_lines::pattern(found, out)),
                None => {
                    let a = first + step;
                    let read = |_: &Control| Ok(Query::Pair { n: n.clone(), a: a.clone() }.into());
                    self.guarded(read, None, place, || format!("{n}/{a}"));
                }
            }
        }
    }

    /// Answers one input and tells its messages. A panic costs no other input its answer.
    fn guarded(
        &mut self,
        read: impl FnOnce(&Control) -> Result<Reading, ReadError>,
        sieved: Option<&WordFactors>,
        place: InputPlace,
        input: impl Fn() -> String,
    ) {
        let timed = self.shared.settings.effort.timeout.map(|timeout| {
            self.seat.waited_micros.store(0, Relaxed);
            self.control.clone().with_timeout(timeout)
        });
        let control = timed.as_ref().unwrap_or(&self.control);
        let settings = &self.shared.settings;
        let mut messages = Vec::new();
        let work = AssertUnwindSafe(|| {
            let printer = Printer::new(&mut self.outlet, settings.format, control);
            let answer = Answer {
                settings,
                control,
                printer,
                sieved,
                notes: Vec::new(),
                probable: false,
                counted: None,
            };
            self.shared.answer(answer, read(control), &mut messages)
        });
        let (status, counted) = catch_unwind(work).unwrap_or_else(|_| {
            messages.push("internal error; please report it".into());
            (Status::Failed, None)
        });
        self.status = self.status.max(status);
        messages.iter().for_each(|message| self.outlet.tell(place.message(&input(), message)));
        if let Some(counted) = counted.filter(|_| settings.format != Format::Json) {
            self.mention_count(counted);
        }
    }
}

impl Shared {
    fn is_new_remark(&self, remark: &'static str) -> bool {
        let Some(mut made) = self.remarks.as_ref().map(lock) else { return false };
        let is_new = !made.contains(&remark);
        made.extend(is_new.then_some(remark));
        is_new
    }

    /// Gives the status, and what was counted.
    fn answer(
        &self,
        mut answer: Answer,
        reading: Result<Reading, ReadError>,
        messages: &mut Vec<String>,
    ) -> (Status, Option<Counted>) {
        let given = match reading {
            Ok(reading) => {
                answer.notes.extend(reading.notes.iter().map(ToString::to_string));
                answer.give(&self.task, reading).map_err(|error| error.to_string())
            }
            Err(ReadError::Stopped) => {
                answer.printer.stopped(self.task.table(), None);
                answer.notes.push(ReadError::Stopped.to_string());
                Ok(())
            }
            Err(error) => Err(error.to_string()),
        };
        if answer.probable && self.is_new_remark(PROBABLE) {
            answer.notes.push(PROBABLE.into());
        }
        messages.extend(answer.notes.iter().map(|note| format!("note: {note}")));
        let status = match (given, answer.printer.finish()) {
            (Err(message), _) => {
                messages.push(message);
                Status::BadInput
            }
            (Ok(()), Ok(Outcome::Complete)) => Status::Answered,
            (Ok(()), _) => Status::Incomplete,
        };
        (status, answer.counted)
    }
}
