//! The threads that answer chunks of inputs.

use super::Event;
use crate::cli::answer::Answer;
use crate::cli::messages::{Failure, Status, printable};
use crate::cli::rows::{columns_message, several_columns};
use crate::cli::settings::Settings;
use crate::cli::task::Task;
use crate::control::{Control, Progress, Seat, lock};
use crate::input::{ReadError, read};
use crate::notation::{Outcome, Printer};
use std::io::{self, IsTerminal, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver, Sender, SyncSender};
use std::sync::{Arc, Mutex};
use std::time::Instant;

const OUTPUT_BYTES: usize = 32 << 10;

#[derive(Clone, Copy)]
pub enum Place {
    Argument,
    Line(u64),
}

pub enum Item {
    Input(String),
    Heading,
    Failure(Failure),
}

pub struct Chunk {
    pub items: Vec<(Place, Item)>,
    pub(super) events: SyncSender<Event>,
    pub progress: Arc<Mutex<Option<Progress>>>,
}

struct Shared {
    task: Task,
    settings: Arc<Settings>,
    queue: Mutex<Receiver<Chunk>>,
    /// Chunks that have been submitted and are not finished. Each may soon want a core.
    busy: Arc<AtomicUsize>,
    /// Plain formats have no place to say "probable", so a person at a terminal is told once.
    must_mention_probable: AtomicBool,
}

pub struct Pool {
    shared: Arc<Shared>,
    queue: Sender<Chunk>,
    unstarted: usize,
}

impl Pool {
    pub fn new(task: Task, settings: Arc<Settings>) -> Self {
        let ((sender, receiver), unstarted) = (mpsc::channel(), settings.control().threads());
        let must_mention_probable =
            AtomicBool::new(io::stderr().is_terminal() && !matches!(task, Task::Report));
        let shared = Shared {
            task,
            settings,
            queue: Mutex::new(receiver),
            busy: Arc::default(),
            must_mention_probable,
        };
        Self { shared: Arc::new(shared), queue: sender, unstarted }
    }

    pub fn submit(&mut self, chunk: Chunk) {
        self.shared.busy.fetch_add(1, Relaxed);
        let _ = self.queue.send(chunk);
        if self.unstarted > 0 {
            self.unstarted -= 1;
            let shared = self.shared.clone();
            std::thread::spawn(move || {
                let next = || lock(&shared.queue).recv();
                while let Ok(chunk) = next() {
                    shared.answer_chunk(chunk);
                    shared.busy.fetch_sub(1, Relaxed);
                }
            });
        }
    }
}

impl Shared {
    fn answer_chunk(&self, Chunk { items, events, progress }: Chunk) {
        let seat = Arc::new(Seat { busy: self.busy.clone(), ..Seat::default() });
        let mut outlet = Outlet { events, seat: seat.clone(), bytes: Vec::new() };
        let untimed = self.settings.effort.untimed(self.settings.interrupted.clone());
        let mut control =
            untimed.with_seat(seat.clone()).with_progress(move |now| *lock(&progress) = Some(now));
        let (base, mut status) = (control.clone(), Status::Answered);
        // A chunk that has begun is finished, so that Ctrl-C leaves no gap between answers.
        for (place, item) in
            if self.settings.interrupted.load(Relaxed) { Vec::new() } else { items }
        {
            if let Some(timeout) = self.settings.effort.timeout {
                seat.waited_micros.store(0, Relaxed);
                control = base.clone().with_timeout(timeout);
            }
            let mut messages = Vec::new();
            let result = match &item {
                Item::Failure(failure) => {
                    Err(Failure { status: failure.status, message: failure.message.clone() })
                }
                Item::Heading => Err(Failure {
                    status: Status::Answered,
                    message: "note: skipped, as a heading".into(),
                }),
                Item::Input(text) => catch_unwind(AssertUnwindSafe(|| {
                    self.answer(text, place, &control, &mut outlet, &mut messages)
                }))
                .unwrap_or_else(|_| {
                    Err(Failure {
                        status: Status::Failed,
                        message: "internal error; please report it".into(),
                    })
                }),
            };
            status = status.max(result.unwrap_or_else(|failure| {
                messages.push(failure.message);
                failure.status
            }));
            for message in messages {
                outlet.tell(match (place, &item) {
                    (Place::Line(number), _) => format!("line {number}: {message}"),
                    (Place::Argument, Item::Input(text)) => {
                        format!("'{}': {message}", printable(text, 30))
                    }
                    (Place::Argument, _) => message,
                });
            }
        }
        let _ = outlet.flush().and_then(|()| outlet.send(Event::Done(status)));
    }

    fn answer(
        &self,
        text: &str,
        place: Place,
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
        let given = match read(text, control) {
            Ok(reading) => {
                answer.notes.extend(reading.notes.iter().map(ToString::to_string));
                answer.give(&self.task, reading.query).map_err(|error| error.to_string())
            }
            Err(ReadError::Stopped) => {
                answer.printer.stopped(self.task.table(), None);
                answer.notes.push(ReadError::Stopped.to_string());
                Ok(())
            }
            Err(error) => {
                Err(match several_columns(text).filter(|_| matches!(place, Place::Line(_))) {
                    Some(count) => format!("{} ({error})", columns_message(count)),
                    None => error.to_string(),
                })
            }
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
    events: SyncSender<Event>,
    seat: Arc<Seat>,
    bytes: Vec<u8>,
}

impl Outlet {
    fn send(&self, event: Event) -> io::Result<()> {
        let start = Instant::now();
        self.events.send(event).map_err(|_| io::ErrorKind::BrokenPipe)?;
        self.seat.waited_micros.fetch_add(start.elapsed().as_micros() as u64, Relaxed);
        Ok(())
    }

    fn tell(&mut self, message: String) {
        let _ = self.flush().and_then(|()| self.send(Event::Message(message)));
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
        if bytes.is_empty() { Ok(()) } else { self.send(Event::Output(bytes)) }
    }
}
