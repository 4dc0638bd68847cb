//! Answers many inputs at once and prints them in order. Every queue is bounded, so memory does
//! not grow with the input, and nothing is held back while the next line is awaited.

mod answer;
mod chunk;
mod feeder;
mod outlet;
mod pool;
mod source;
mod word_lines;
mod words;
mod worker;

pub use source::{Feed, InputSource};

use super::interrupt;
use super::progress::Meter;
use super::stdout::deliver;
use crate::library::control::lock;
use crate::program::commands::common::messages::{Failure, Status, tell};
use crate::program::commands::common::settings::Settings;
use crate::program::commands::common::task::{Batch, Task};
use crate::program::notation::{Binder, Format};
use chunk::{AwaitedChunk, Handover};
use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

/// The feeder may be this many chunks ahead of the printer, for each thread.
const CHUNKS_PER_THREAD: usize = 4;
/// A wait is broken this often, to check for Ctrl-C or to show progress.
const TICK: Duration = Duration::from_millis(100);

pub fn run(Batch { task, inputs }: Batch, settings: Settings) -> Result<Status, Failure> {
    interrupt::watch(&settings)?;
    let settings = Settings { only_primes: inputs.primes, ..settings };
    let feed = Feed::of(inputs, &*task)?;
    run_on(task, feed, settings)
}

pub fn run_on(task: Box<dyn Task>, feed: Feed, settings: Settings) -> Result<Status, Failure> {
    let header = (settings.format == Format::Csv).then(|| task.columns());
    let is_document = settings.format == Format::Latex && task.writes_documents();
    let settings = Arc::new(settings);
    let is_one_input = feed.is_one_input();
    let threads = if is_one_input { 1 } else { settings.control().threads() };
    let (sender, chunks) = mpsc::sync_channel(CHUNKS_PER_THREAD * threads);
    let feeder = feeder::Feeder::new(task, settings.clone(), threads, sender);
    if is_one_input {
        // One input and its note cannot fill the queue, so feeding it here cannot block, and saves
        // the time of starting a thread.
        feeder.feed(feed);
    } else {
        // This thread is never joined, since it may be waiting for input when the output is closed.
        std::thread::Builder::new()
            .spawn(move || feeder.feed(feed))
            .map_err(|error| Failure::io("cannot start a thread", &error))?;
    }
    deliver(&settings, |mut out| {
        if is_document {
            let mut binder = Binder::new(&mut out);
            let status = print(&chunks, &settings, &mut binder)?;
            return binder.finish().map(|()| status);
        }
        if let Some(header) = header {
            writeln!(out, "{header}")?;
        }
        print(&chunks, &settings, &mut out)
    })
}

fn print(
    chunks: &Receiver<AwaitedChunk>,
    settings: &Settings,
    out: &mut impl Write,
) -> io::Result<Status> {
    let mut status = Status::Answered;
    loop {
        match chunks.recv_timeout(TICK) {
            Ok(chunk) => status = status.max(print_chunk(&chunk, out)?),
            Err(RecvTimeoutError::Timeout) if !settings.interrupted.load(Relaxed) => {}
            Err(_) => break,
        }
    }
    if settings.interrupted.load(Relaxed) {
        tell("interrupted; any later inputs were not answered");
        status = status.max(Status::Incomplete);
    }
    Ok(status)
}

fn print_chunk(chunk: &AwaitedChunk, out: &mut impl Write) -> io::Result<Status> {
    loop {
        let mut meter = Meter::new();
        let handover = loop {
            match chunk.handovers.recv_timeout(TICK) {
                Ok(handover) => break handover,
                Err(RecvTimeoutError::Timeout) => meter.show(*lock(&chunk.progress)),
                // The worker panicked, and has said so.
                Err(RecvTimeoutError::Disconnected) => return Ok(Status::Failed),
            }
        };
        drop(meter);
        match handover {
            Handover::Output(bytes) => out.write_all(&bytes).and_then(|()| out.flush())?,
            Handover::Message(message) => tell(&message),
            Handover::Done(status) => return Ok(status),
        }
    }
}
