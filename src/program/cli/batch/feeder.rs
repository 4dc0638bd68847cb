//! Reads the inputs, groups the quick ones into chunks, and hands them to the workers.

use super::chunk::{AwaitedChunk, InputPlace, Request, chunk};
use super::pool::Pool;
use super::source::{BLOCK_BYTES, Feed, InputSource, blocks, next_block};
use super::words::{CHUNK_WEIGHT, Weights};
use crate::program::commands::common::messages::{Failure, Status};
use crate::program::commands::common::settings::Settings;
use crate::program::commands::common::task::Task;
use crate::program::input::file::{FileEntry, FileOptions, FileReader};
use crate::program::input::{
    ONE_BY_ONE, Query, Reading, Separated, Takes, read_one, separate, share_an_unknown,
};
use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;
use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::{RecvTimeoutError, SyncSender};
use std::time::{Duration, Instant};

/// A message or a short negative number takes this share of a chunk.
const OTHER_WEIGHT: u64 = 64;
/// A short equation takes this share of a chunk.
const EQUATION_WEIGHT: u64 = 256;
/// A line whose reading is in doubt waits this long for the lines after it.
const LOOK_AHEAD: Duration = Duration::from_millis(300);

pub struct Feeder {
    pool: Pool,
    settings: Arc<Settings>,
    printer: SyncSender<AwaitedChunk>,
    takes: Takes,
    weights: Weights,
    /// These requests are the chunk that is being filled, and `weight` is its weight so far.
    requests: Vec<Request>,
    weight: u64,
    any: bool,
    /// This is true after Ctrl-C, or when the output has been closed.
    has_stopped: bool,
}

impl Feeder {
    pub fn new(
        task: Box<dyn Task>,
        settings: Arc<Settings>,
        threads: usize,
        printer: SyncSender<AwaitedChunk>,
    ) -> Self {
        let weights = Weights::of(&*task, &settings);
        let takes = task.takes();
        let pool = Pool::new(task, settings.clone(), threads);
        Self {
            pool,
            settings,
            printer,
            takes,
            weights,
            requests: Vec::new(),
            weight: 0,
            any: false,
            has_stopped: false,
        }
    }

    pub fn feed(mut self, Feed { source, options }: Feed) {
        let read = match source {
            InputSource::Arguments(arguments) => {
                arguments.iter().for_each(|text| self.add_argument(text, &options));
                Ok(())
            }
            InputSource::File(file) => self.feed_file(file, options),
            InputSource::StandardInput => self.feed_file(io::stdin(), options),
            InputSource::StandardInputOr(default) => {
                self.feed_file(io::stdin(), options).map(|()| {
                    if !self.any {
                        self.add_text(InputPlace::Argument, default);
                    }
                })
            }
        };
        if let Err(error) = read {
            self.add(Request::Tell(Failure::io("cannot read the input", &error)));
        }
        self.send();
    }

    fn add_argument(&mut self, argument: &str, options: &FileOptions) {
        let place = InputPlace::Argument;
        match separate(argument, options.brackets, options.grouping) {
            Separated::One { text, note } => {
                if let Some(note) = note {
                    self.note(place, argument, note);
                }
                self.add_text(place, &text);
            }
            Separated::Several(items) => {
                if options.has_equations && share_an_unknown(&items) {
                    self.note(place, argument, ONE_BY_ONE);
                }
                items.iter().for_each(|item| self.add_text(place, item));
            }
            Separated::Refused(reason) => {
                self.add(Request::Tell(Failure::bad(place.message(argument, reason))))
            }
        }
    }

    fn feed_file(
        &mut self,
        mut file: impl Read + Send + 'static,
        options: FileOptions,
    ) -> io::Result<()> {
        let mut reader = FileReader::new(options);
        let mut buffer = vec![0; BLOCK_BYTES];
        while !self.has_stopped && !reader.has_given_up() {
            if reader.is_looking_ahead() {
                return self.feed_with_deadline(file, reader);
            }
            let found = &mut |line, found| self.add_found(line, found);
            let Some(length) = next_block(&mut file, &mut buffer)? else {
                reader.finish(found);
                break;
            };
            reader.push(&buffer[..length], found);
            // The writer may be waiting for the answers so far.
            self.send();
        }
        Ok(())
    }

    /// The rest of a file whose lines are being held, which must not wait for ever.
    fn feed_with_deadline(
        &mut self,
        file: impl Read + Send + 'static,
        mut reader: FileReader,
    ) -> io::Result<()> {
        let blocks = blocks(file)?;
        let mut deadline = None;
        while !self.has_stopped && !reader.has_given_up() {
            let next = blocks.try_recv().or_else(|_| {
                self.send();
                if !reader.is_looking_ahead() {
                    deadline = None;
                    return blocks.recv().map_err(RecvTimeoutError::from);
                }
                let deadline = deadline.get_or_insert_with(|| Instant::now() + LOOK_AHEAD);
                blocks.recv_timeout(deadline.saturating_duration_since(Instant::now()))
            });
            let found = &mut |line, found| self.add_found(line, found);
            match next {
                Ok(Ok(block)) => reader.push(&block, found),
                Ok(Err(error)) => {
                    reader.settle(found);
                    return Err(error);
                }
                Err(RecvTimeoutError::Timeout) => reader.settle(found),
                Err(RecvTimeoutError::Disconnected) => {
                    reader.finish(found);
                    break;
                }
            }
        }
        Ok(())
    }

    #[inline]
    fn add_found(&mut self, line: u64, found: FileEntry) {
        let place = InputPlace::Line(line);
        match found {
            FileEntry::Word(n) => self.add_word(place, n),
            FileEntry::Input(text) => self.add_text(place, &text),
            FileEntry::Listed(text) => self.add_text(InputPlace::Within(line), &text),
            FileEntry::Note(note) => self.note(place, "", &note),
            FileEntry::Refused(reason) => {
                self.add(Request::Tell(Failure::bad(place.message("", &reason))))
            }
        }
    }

    fn note(&mut self, place: InputPlace, input: &str, note: &str) {
        let message = place.message(input, &format!("note: {note}"));
        self.add(Request::Tell(Failure { status: Status::Answered, message }));
    }

    /// Anything that might be slow goes alone, so that no finished answer waits behind it.
    fn add_text(&mut self, place: InputPlace, text: &str) {
        if let Ok(n) = text.parse() {
            return self.add_word(place, n);
        }
        if text.replacen('−', "-", 1).parse::<i64>().is_ok() {
            return self.add(Request::Text(place, text.into()));
        }
        if self.takes == Takes::Equations && is_quick_equation(text) {
            self.requests.push(Request::Text(place, text.into()));
            return self.weigh(EQUATION_WEIGHT);
        }
        self.send();
        if !text.contains("..") {
            self.add(Request::Text(place, text.into()));
            return self.send();
        }
        match read_one(text, self.takes, &self.settings.control()) {
            Ok(Reading { query: Query::Range { first, last }, notes, .. }) => {
                notes.iter().for_each(|note| self.note(place, text, &note.to_string()));
                self.add_range(place.within(), first, &last);
            }
            Ok(Reading { query: Query::Pairs { n, first, last }, notes, .. })
                if self.takes.pairs() =>
            {
                notes.iter().for_each(|note| self.note(place, text, &note.to_string()));
                self.add_pairs(place.within(), &n, first, &last);
            }
            Ok(_) => self.add(Request::Text(place, text.into())),
            Err(error) => {
                let failure = Failure::from(error);
                let message = place.message(text, &failure.message);
                self.add(Request::Tell(Failure { message, ..failure }));
            }
        }
        self.send();
    }

    fn add_range(&mut self, place: InputPlace, mut n: BigInt, last: &BigInt) {
        while n <= *last && !self.has_stopped {
            let Some(first) = n.to_u64() else {
                self.add_text(place, &n.to_string());
                n += 1;
                continue;
            };
            let room = (CHUNK_WEIGHT - self.weight).div_ceil(self.weights.of_word(first));
            let last = first.saturating_add(room - 1).min(last.to_u64().unwrap_or(u64::MAX));
            self.requests.push(Request::Span { place, first, last });
            self.weigh((last - first + 1) * self.weights.of_word(first));
            n = BigInt::from(last) + 1;
        }
    }

    fn add_pairs(&mut self, place: InputPlace, n: &BigUint, mut first: BigUint, last: &BigUint) {
        // A long pair may be slow, and goes alone.
        let weight = n.to_u64().map_or(CHUNK_WEIGHT, |n| self.weights.of_word(n));
        while first <= *last && !self.has_stopped {
            let left = (last - &first + 1u32).to_u64().unwrap_or(u64::MAX);
            let count = (CHUNK_WEIGHT - self.weight).div_ceil(weight).min(left);
            self.requests.push(Request::Pairs { place, n: n.clone(), first: first.clone(), count });
            self.weigh(count * weight);
            first += count;
        }
    }

    /// Numbers that count up join one span, which can be sieved.
    #[inline]
    fn add_word(&mut self, place: InputPlace, n: u64) {
        match self.requests.last_mut() {
            Some(Request::Span { place: start, first, last })
                if n.checked_sub(1) == Some(*last) && start.after(n - *first) == place =>
            {
                *last = n
            }
            _ => self.requests.push(Request::Span { place, first: n, last: n }),
        }
        self.weigh(self.weights.of_word(n));
    }

    fn add(&mut self, request: Request) {
        self.requests.push(request);
        self.weigh(OTHER_WEIGHT);
    }

    #[inline]
    fn weigh(&mut self, weight: u64) {
        self.any = true;
        self.weight += weight;
        if self.weight >= CHUNK_WEIGHT {
            self.send();
        }
    }

    fn send(&mut self) {
        let requests = std::mem::take(&mut self.requests);
        self.weight = 0;
        self.has_stopped |= self.settings.interrupted.load(Relaxed);
        if requests.is_empty() || self.has_stopped {
            return;
        }
        let (chunk, pending) = chunk(requests);
        match self.printer.send(pending) {
            Ok(()) => self.pool.submit(chunk),
            Err(_) => self.has_stopped = true,
        }
    }
}

/// Whether an equation is short, and has only squares and numbers that about fit a word.
fn is_quick_equation(text: &str) -> bool {
    let is_square = |exponent: &str| {
        exponent
            .strip_prefix('2')
            .is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit() || c == '^'))
    };
    text.len() <= 80
        && text.bytes().all(|byte| {
            byte.is_ascii_digit() || byte.is_ascii_lowercase() || b"+-*^=() ".contains(&byte)
        })
        && text.bytes().filter(u8::is_ascii_digit).count() <= 32
        && text.split(|c: char| !c.is_ascii_alphabetic()).all(|name| name.len() <= 2 && name != "e")
        && text.split('^').skip(1).chain(text.split("**").skip(1)).all(is_square)
}
