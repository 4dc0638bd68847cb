//! Defines what passes between the feeder, the workers and the printer.

use crate::library::control::Progress;
use crate::program::commands::common::messages::{Failure, Status, quoted};
use num_bigint::BigUint;
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::sync::{Arc, Mutex};

/// A chunk may have this many pieces of output ready before its turn to print.
const PIECES_AHEAD: usize = 16;

/// Says where an input was given.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum InputPlace {
    Argument,
    Line(u64),
    /// The input is part of a list or a range on this line.
    Within(u64),
}

impl InputPlace {
    /// Returns the place of the number that comes `count` after this one in a span.
    pub fn after(self, count: u64) -> Self {
        match self {
            Self::Line(number) => Self::Line(number + count),
            other => other,
        }
    }

    /// Returns the place of each input of a range that was given here.
    pub fn within(self) -> Self {
        match self {
            Self::Line(number) => Self::Within(number),
            other => other,
        }
    }

    pub fn message(self, input: &str, message: &str) -> String {
        match self {
            Self::Argument => format!("{}: {message}", quoted(input)),
            Self::Line(number) => format!("line {number}: {message}"),
            Self::Within(number) => format!("line {number}, {}: {message}", quoted(input)),
        }
    }
}

pub enum Request {
    /// These consecutive numbers below 2⁶⁴ are a range, lines that count up, or just one number.
    Span {
        place: InputPlace,
        first: u64,
        last: u64,
    },
    /// There are `count` pairs, from n/`first` on.
    Pairs {
        place: InputPlace,
        n: BigUint,
        first: BigUint,
        count: u64,
    },
    Text(InputPlace, Box<str>),
    /// This message goes to standard error in its turn. A note has the status of an answer.
    Tell(Failure),
}

pub enum Handover {
    Output(Vec<u8>),
    Message(String),
    Done(Status),
}

/// Inputs that one worker answers in a row.
pub struct Chunk {
    pub requests: Vec<Request>,
    pub handovers: SyncSender<Handover>,
    pub progress: Arc<Mutex<Option<Progress>>>,
}

/// The printer's end of a chunk.
pub struct AwaitedChunk {
    pub handovers: Receiver<Handover>,
    pub progress: Arc<Mutex<Option<Progress>>>,
}

pub fn chunk(requests: Vec<Request>) -> (Chunk, AwaitedChunk) {
    let (sender, receiver) = mpsc::sync_channel(PIECES_AHEAD);
    let progress = Arc::default();
    let pending = AwaitedChunk { handovers: receiver, progress: Arc::clone(&progress) };
    (Chunk { requests, handovers: sender, progress }, pending)
}
