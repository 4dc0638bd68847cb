//! Answers one chunk of inputs, each by the quickest way that it allows.

use super::answer::answer_input;
use super::chunk::{Chunk, InputPlace, Request};
use super::outlet::Outlet;
use super::word_lines;
use super::words::{Shortcuts, is_sieved, primes_of, write_lines};
use crate::library::control::{Control, Seat, lock};
use crate::library::primes::is_prime_word;
use crate::library::ranges::{WordFactors, WordPattern, factors_in};
use crate::library::squares::WordLists;
use crate::program::commands::common::listing::Counted;
use crate::program::commands::common::messages::Status;
use crate::program::commands::common::settings::Settings;
use crate::program::commands::common::shortcut::WordLine;
use crate::program::commands::common::task::Task;
use crate::program::commands::common::work::Work;
use crate::program::input::{Query, ReadError, Reading, read_one};
use crate::program::notation::{Format, Formula, Outcome, Printer, stopped};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::io::{self, IsTerminal};
use std::ops::RangeInclusive;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

const PROBABLE: &str = "factors above 2^64 are probable primes (Baillie-PSW)";

/// All the workers share this.
pub struct Shared {
    task: Box<dyn Task>,
    settings: Arc<Settings>,
    /// This counts the chunks that are submitted but not finished. Each may soon want a core.
    pub busy: Arc<AtomicUsize>,
    /// These remarks on the answers as a whole have been made, and are not made again. The list is
    /// `None` unless standard error is a terminal.
    remarks: Option<Mutex<Vec<&'static str>>>,
}

impl Shared {
    pub fn new(task: Box<dyn Task>, settings: Arc<Settings>) -> Self {
        // A report says these things itself.
        let is_watched = io::stderr().is_terminal() && !task.writes_documents();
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
            shortcuts: Shortcuts::of(&*self.task, &self.settings),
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
    shortcuts: Shortcuts<'a>,
    seat: Arc<Seat>,
    /// This control has no time limit, since each input gets its own.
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
        if let Some(line) = self.shortcuts.line {
            return self.take_shortcut(line, span);
        }
        let first = *span.start();
        let mut sieve = is_sieved(&**task, &span).then(|| factors_in(span.clone()));
        for n in span {
            let sieved = sieve.as_mut().and_then(Iterator::next);
            self.serve_number(place.after(n - first), n, sieved.as_ref());
        }
    }

    fn serve_primes(&mut self, place: InputPlace, span: RangeInclusive<u64>) {
        let Shortcuts { line, prime_form, .. } = self.shortcuts;
        let first = *span.start();
        for p in primes_of(span) {
            if let Some(line) = line {
                self.take_shortcut(line, p..=p);
            } else if !prime_form.is_some_and(|form| form.try_to_answer(p, &mut self.outlet)) {
                self.serve_number(place.after(p - first), p, None);
            }
        }
    }

    // A shuffled file calls this for each line, and the benchmark shows the cost of a real call.
    #[inline(always)]
    fn take_shortcut(&mut self, line: WordLine, span: RangeInclusive<u64>) {
        write_lines(line, span, &mut self.lists, &mut self.outlet);
        if let WordLine::Count { counted, .. } = line {
            self.mention_count(counted);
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
        if self.shared.settings.only_primes && n.to_u64().is_some_and(|n| !is_prime_word(n)) {
            return;
        }
        let words = n.to_u64().zip(first.to_u64()).filter(|_| self.shortcuts.has_pattern_rows);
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

    /// Answers one input and tells its messages. A panic is caught, so the other inputs go on.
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
        let answer = AssertUnwindSafe(|| {
            let printer = Printer::new(&mut self.outlet, settings.format, control);
            let work = Work {
                settings,
                control,
                printer,
                sieved,
                notes: Vec::new(),
                probable: false,
                counted: None,
            };
            self.shared.answer(work, read(control), &mut messages)
        });
        let (status, counted) = catch_unwind(answer).unwrap_or_else(|_| {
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

    /// Answers one input, and returns its status and what was counted.
    fn answer(
        &self,
        mut work: Work,
        reading: Result<Reading, ReadError>,
        messages: &mut Vec<String>,
    ) -> (Status, Option<Counted>) {
        let given = match reading {
            Ok(reading) => {
                work.notes.extend(reading.notes.iter().map(ToString::to_string));
                answer_input(&mut work, &*self.task, reading).map_err(|error| error.to_string())
            }
            Err(ReadError::Stopped) => {
                stopped(&mut work.printer, self.task.columns(), None::<Formula>);
                work.notes.push(ReadError::Stopped.to_string());
                Ok(())
            }
            Err(error) => Err(error.to_string()),
        };
        if work.probable && self.is_new_remark(PROBABLE) {
            work.notes.push(PROBABLE.into());
        }
        messages.extend(work.notes.iter().map(|note| format!("note: {note}")));
        let status = match (given, work.printer.finish()) {
            (Err(message), _) => {
                messages.push(message);
                Status::BadInput
            }
            (Ok(()), Ok(Outcome::Complete)) => Status::Answered,
            (Ok(()), _) => Status::Incomplete,
        };
        (status, work.counted)
    }
}
