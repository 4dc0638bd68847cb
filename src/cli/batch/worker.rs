//! The threads that answer chunks of inputs.

use super::chunk::{Chunk, Delivery, Request};
use crate::cli::answer::Answer;
use crate::cli::messages::{Failure, Status};
use crate::cli::settings::Settings;
use crate::cli::task::Task;
use crate::control::{Control, Seat, lock};
use crate::input::{Query, ReadError, Reading, read_one};
use crate::notation::{Outcome, Printer};
use std::io::{self, IsTerminal, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver, Sender, SyncSender};
use std::sync::{Arc, Mutex};
use std::time::Instant;

const OUTPUT_BYTES: usize = 32 << 10;

struct Crew {
    task: Task,
    settings: Arc<Settings>,
    queue: Mutex<Receiver<Chunk>>,
    /// Chunks that have been submitted and are not finished. Each may soon want a core.
    busy: Arc<AtomicUsize>,
    /// Plain formats have no place to say "probable", so a person at a terminal is told once.
    must_mention_probable: AtomicBool,
}

pub struct Pool {
    crew: Arc<Crew>,
    queue: Sender<Chunk>,
    unstarted: usize,
}

impl Pool {
    pub fn new(task: Task, settings: Arc<Settings>) -> Self {
        let ((sender, receiver), unstarted) = (mpsc::channel(), settings.control().threads());
        let must_mention_probable =
            AtomicBool::new(io::stderr().is_terminal() && !matches!(task, Task::Report));
        let crew = Crew {
            task,
            settings,
            queue: Mutex::new(receiver),
            busy: Arc::default(),
            must_mention_probable,
        };
        Self { crew: Arc::new(crew), queue: sender, unstarted }
    }

    pub fn submit(&mut self, chunk: Chunk) {
        self.crew.busy.fetch_add(1, Relaxed);
        let _ = self.queue.send(chunk);
        if self.unstarted > 0 {
            self.unstarted -= 1;
            let crew = self.crew.clone();
            std::thread::spawn(move || {
                let next = || lock(&crew.queue).recv();
                while let Ok(chunk) = next() {
                    crew.answer_chunk(chunk);
                    crew.busy.fetch_sub(1, Relaxed);
                }
            });
        }
    }
}

impl Crew {
    fn answer_chunk(&self, Chunk { requests, deliveries, progress }: Chunk) {
        let seat = Arc::new(Seat { busy: self.busy.clone(), ..Seat::default() });
        let mut outlet = Outlet { deliveries, seat: seat.clone(), bytes: Vec::new() };
        let untimed = self.settings.effort.untimed(self.settings.interrupted.clone());
        let mut control =
            untimed.with_seat(seat.clone()).with_progress(move |now| *lock(&progress) = Some(now));
        let (base, mut status) = (control.clone(), Status::Answered);
        // A chunk that has begun is finished, so that Ctrl-C leaves no gap between answers.
        let requests = if self.settings.interrupted.load(Relaxed) { Vec::new() } else { requests };
        for request in requests {
            if let Some(timeout) = self.settings.effort.timeout {
                seat.waited_micros.store(0, Relaxed);
                control = base.clone().with_timeout(timeout);
            }
            status = status.max(self.serve(request, &control, &mut outlet));
        }
        let _ = outlet.flush().and_then(|()| outlet.send(Delivery::Done(status)));
    }

    fn serve(&self, request: Request, control: &Control, outlet: &mut Outlet) -> Status {
        match request {
            Request::Tell(failure) => {
                outlet.tell(failure.message);
                failure.status
            }
            Request::Word(place, n) => {
                let read = || Ok(Query::Number { n: n.into(), hints: Vec::new() }.into());
                self.guarded(
                    read,
                    |message| place.message(&n.to_string(), message),
                    control,
                    outlet,
                )
            }
            Request::Text(place, text) => {
                let read = || read_one(&text, control);
                self.guarded(read, |message| place.message(&text, message), control, outlet)
            }
        }
    }

    /// Answers one input and tells its messages. A panic costs no other input its answer.
    fn guarded(
        &self,
        read: impl FnOnce() -> Result<Reading, ReadError>,
        placed: impl Fn(&str) -> String,
        control: &Control,
        outlet: &mut Outlet,
    ) -> Status {
        let mut messages = Vec::new();
        let answer = AssertUnwindSafe(|| self.answer(read(), control, outlet, &mut messages));
        let result = catch_unwind(answer).unwrap_or_else(|_| {
            let message = "internal error; please report it".into();
            Err(Failure { status: Status::Failed, message })
        });
        let status = result.unwrap_or_else(|failure| {
            messages.push(failure.message);
            failure.status
        });
        messages.iter().for_each(|message| outlet.tell(placed(message)));
        status
    }

    fn answer(
        &self,
        reading: Result<Reading, ReadError>,
        control: &Control,
        out: &mut Outlet,
        messages: &mut Vec<String>,
    ) -> Result<Status, Failure> {
        let printer = Printer::new(out, self.settings.format, control);
        let mut answer = Answer {
            settings: &self.settings,
            control,
            printer,
            notes: Vec::new(),
            probable: false,
        };
        let given = match reading {
            Ok(reading) => {
                answer.notes.extend(reading.notes.iter().map(ToString::to_string));
                answer.give(&self.task, reading.query).map_err(|error| error.to_string())
            }
            Err(ReadError::Stopped) => {
                answer.printer.stopped(self.task.table(), None);
                answer.notes.push(ReadError::Stopped.to_string());
                Ok(())
            }
            Err(error) => Err(error.to_string()),
        };
        if answer.probable && self.must_mention_probable.swap(false, Relaxed) {
            answer.notes.push("factors above 2^64 are probable primes (Baillie-PSW)".into());
        }
        messages.extend(answer.notes.iter().map(|note| format!("note: {note}")));
        let outcome = answer.printer.finish();
        given.map_err(Failure::bad)?;
        Ok(if matches!(outcome, Ok(Outcome::Complete)) {
            Status::Answered
        } else {
            Status::Incomplete
        })
    }
}

/// A chunk's way to the printer. Waiting for its turn does not count against an input's time.
struct Outlet {
    deliveries: SyncSender<Delivery>,
    seat: Arc<Seat>,
    bytes: Vec<u8>,
}

impl Outlet {
    fn send(&self, delivery: Delivery) -> io::Result<()> {
        let start = Instant::now();
        self.deliveries.send(delivery).map_err(|_| io::ErrorKind::BrokenPipe)?;
        self.seat.waited_micros.fetch_add(start.elapsed().as_micros() as u64, Relaxed);
        Ok(())
    }

    fn tell(&mut self, message: String) {
        let _ = self.flush().and_then(|()| self.send(Delivery::Message(message)));
    }
}

impl Write for Outlet {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.bytes.extend_from_slice(bytes);
        if self.bytes.len() >= OUTPUT_BYTES {
            self.flush()?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        let bytes = std::mem::take(&mut self.bytes);
        if bytes.is_empty() { Ok(()) } else { self.send(Delivery::Output(bytes)) }
    }
}
