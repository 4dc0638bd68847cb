//! Reads what `why` and `figure` are asked about: an input, a topic and a place in the run.

use crate::library::control::{Control, lock};
use crate::library::error::Error;
use crate::library::paper::Sign;
use crate::program::cli::progress::Meter;
use crate::program::commands::common::messages::{Failure, Status, quoted, tell};
use crate::program::commands::common::settings::Settings;
use crate::program::explain::Topic;
use crate::program::input::{ReadError, nearest, read};
use crate::program::question::Subject;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::time::Duration;

const TICK: Duration = Duration::from_millis(100);

/// The value of `--at`.
#[derive(Clone, Copy)]
pub enum Place {
    /// One number picks a remainder, a division or a depth.
    One(usize),
    Cell(usize, usize, Sign),
}

impl Place {
    pub fn parse(text: &str) -> Result<Self, &'static str> {
        let (numbers, sign) = match text.strip_suffix(['-', '−']) {
            Some(numbers) => (numbers, Sign::Minus),
            None => (text.trim_end_matches('+'), Sign::Plus),
        };
        let cell = crate::program::input::cell(numbers).map(|(i, j)| Self::Cell(i, j, sign));
        cell.or_else(|| text.trim().parse().ok().map(Self::One))
            .ok_or("expected a row and a column, such as 2,1, or 2,1,- for the cell's minus half")
    }

    /// Returns the cell, if the subject's triangle has it.
    pub fn cell_of(self, subject: &Subject) -> Result<(usize, usize, Sign), Failure> {
        let triangle = subject.explored.as_ref().and_then(|explored| explored.triangle.as_ref());
        let triangle = triangle.ok_or_else(|| Failure::bad("--at: this input has no triangle"))?;
        match self {
            Self::Cell(i, j, sign) if triangle.cell(i, j).is_some() => Ok((i, j, sign)),
            _ => Err(Failure::bad(format!(
                "--at: expected a cell I,J with 0 <= J <= I <= {}",
                triangle.last_row()
            ))),
        }
    }

    /// Returns the number, if it is from `first` to `last`. The error calls it `counted`.
    pub fn number_in(self, first: usize, last: usize, counted: &str) -> Result<usize, Failure> {
        match self {
            Self::One(number) if (first..=last).contains(&number) => Ok(number),
            _ => Err(Failure::bad(format!("--at: expected {counted}, from {first} to {last}"))),
        }
    }
}

/// Returns the error for a name that is not one of `names`. The message lists them.
pub fn unknown(kind: &str, name: &str, names: &[&str]) -> Failure {
    let guess = nearest(&name.to_lowercase(), names.iter().copied());
    let guess = guess.map(|guess| format!("; did you mean {guess}?")).unwrap_or(".".into());
    Failure::bad(format!(
        "there is no {kind} {}{guess} The {kind}s are: {}",
        quoted(name),
        names.join(", ")
    ))
}

pub fn topic_named(name: &str) -> Result<Topic, Failure> {
    Topic::named(name).map(|(topic, _)| topic).ok_or_else(|| {
        unknown("topic", name, &Vec::from_iter(Topic::all().map(|(topic, _)| topic.name)))
    })
}

pub fn stopped() -> Failure {
    Failure { status: Status::Incomplete, message: Error::Stopped.to_string() }
}

/// Reads the input as the explorer does, and works nothing out yet.
pub fn read_subject(
    input: &str,
    settings: &Settings,
    control: &Control,
) -> Result<Subject, Failure> {
    let reading = read(input, control).map_err(|error| match error {
        ReadError::Stopped => stopped(),
        error => Failure::from(error).of(&quoted(input)),
    })?;
    let mut subject = Subject::of(reading, control).map_err(|error| refused(&error, input))?;
    subject.notes.iter().for_each(|note| tell(&format!("note: {note}")));
    subject.hints.extend(settings.effort.hints.iter().cloned());
    Ok(Subject { text: Some(input.into()), ..subject })
}

/// Reads the input, and finds as much of its answer as there was time for.
pub fn answered(input: &str, settings: &Settings, control: &Control) -> Result<Subject, Failure> {
    let mut subject = read_subject(input, settings, control)?;
    with_meter(control, |control| subject.answer(control));
    match subject.refusal() {
        Some(error) => Err(refused(error, input)),
        None => Ok(subject),
    }
}

fn refused(error: &Error, input: &str) -> Failure {
    match error {
        Error::Stopped | Error::Incomplete => stopped(),
        _ => Failure::bad(error.to_string()).of(&quoted(input)),
    }
}

/// Shows at a terminal how long work is going.
pub fn with_meter<T>(control: &Control, work: impl FnOnce(&Control) -> T) -> T {
    let progress = Arc::new(Mutex::new(None));
    let latest = progress.clone();
    let control = control.clone().with_progress(move |news| *lock(&latest) = Some(news));
    let (working, finished) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        // If no thread can be had, the work goes on unseen.
        let _ = std::thread::Builder::new().spawn_scoped(scope, move || {
            let mut meter = Meter::new();
            while finished.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                meter.show(*lock(&progress));
            }
        });
        let _working = working;
        work(&control)
    })
}
