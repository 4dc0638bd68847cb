//! The ways to get from one run to another without typing. Each is a job, since a long run takes
//! many frames to build.

use super::cursor::Cursor;
use super::quotient_edit::QuotientEdit;
use super::undo::Snapshot;
use crate::library::arith::has_more_digits;
use crate::library::control::{Control, Stopped};
use crate::library::error::Error;
use crate::library::forms::BinaryForm;
use crate::library::limits::DIGITS;
use crate::library::paper::Run;
use crate::library::ranges::{next_with_ways, previous_sum};
use crate::library::squares::{Origin, Representation, Survey};
use crate::program::question::{Explored, Question, Subject};
use num_bigint::{BigInt, BigUint};

const TOO_LONG: &str = "That would be over the limit of 100,000 digits for n.";

pub enum Change {
    Root {
        forward: bool,
    },
    Representation(Representation),
    Quotient(QuotientEdit),
    /// Goes to the palindrome that is left when this many quotients are dropped at each end.
    Descend(usize),
    /// Goes to the next or the previous sum of two squares.
    Neighbour {
        forward: bool,
    },
    /// Goes to the least number above `from` that has at least `ways` ways.
    NextWithWays {
        from: BigInt,
        ways: BigUint,
    },
    Number(BigInt),
    /// Goes to the equation in which this form equals the same n.
    Form(BinaryForm),
    Undo,
    /// Goes back to a snapshot. Unlike other changes, this one cannot be undone.
    Restore(Box<Snapshot>),
}

pub enum Changed {
    /// The subject keeps its n and gets another run.
    Run(Explored),
    /// The new n was built from the last one's quotients, so the cursor may stay where it is.
    Built(Subject),
    Opened(Subject),
    Undone(Subject, Cursor),
    Restored(Subject, Cursor),
}

/// Why nothing changed, in words for the user.
pub struct Refusal(pub String);

impl From<&str> for Refusal {
    fn from(reason: &str) -> Self {
        Self(reason.into())
    }
}

impl From<Stopped> for Refusal {
    fn from(_: Stopped) -> Self {
        "Time ran out before such an n was found.".into()
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        match error {
            Error::Stopped | Error::Incomplete => Stopped.into(),
            error => Self(format!("Nothing was changed: {error}.")),
        }
    }
}

impl Change {
    /// Whether the change has to factor numbers, and so may never end.
    pub fn is_search(&self) -> bool {
        matches!(self, Self::Neighbour { .. } | Self::NextWithWays { .. })
    }

    /// Works out the result of the change. `earlier` is the snapshot that `Undo` goes back to.
    pub fn carry_out(
        self,
        subject: &Subject,
        earlier: Option<Snapshot>,
        control: &Control,
    ) -> Result<Changed, Refusal> {
        let quotients = subject.explored.as_ref().map_or(&[][..], |shown| shown.run.quotients());
        Ok(match self {
            Self::Root { forward } => Changed::Run(next_root(subject, forward, control)?),
            Self::Representation(found) => {
                Changed::Run(Explored::at(Origin::of(&found, control)?, 0, control)?)
            }
            Self::Quotient(edit) => Changed::Built(built(edit.apply(quotients)?, control)?),
            Self::Descend(depth) => {
                let inner = quotients.get(depth..quotients.len().saturating_sub(depth));
                Changed::Opened(built(inner.unwrap_or_default().to_vec(), control)?)
            }
            Self::Neighbour { forward: true } => opened(next(&subject.n, &BigUint::ONE, control)?),
            Self::Neighbour { forward: false } => {
                let previous =
                    subject.n.to_biguint().map(|n| previous_sum(&n, control)).transpose()?;
                opened(previous.flatten().ok_or("0 is the least sum of two squares.")?.into())
            }
            Self::NextWithWays { from, ways } => opened(next(&from, &ways, control)?),
            Self::Number(n) if has_more_digits(n.magnitude(), DIGITS) => {
                return Err(TOO_LONG.into());
            }
            Self::Number(n) => opened(n),
            Self::Form(form) => {
                Changed::Opened(Subject::with_form(form, subject.n.clone(), subject.hints.clone()))
            }
            Self::Undo => {
                let earlier = earlier.ok_or("There is nothing to undo.")?;
                let cursor = earlier.cursor;
                Changed::Undone(earlier.rebuild(control)?, cursor)
            }
            Self::Restore(snapshot) => {
                let cursor = snapshot.cursor;
                Changed::Restored(snapshot.rebuild(control)?, cursor)
            }
        })
    }
}

fn next_root(subject: &Subject, forward: bool, control: &Control) -> Result<Explored, Refusal> {
    let survey = subject.survey.as_ref().ok_or("The other choices of a need the factors of n.")?;
    let current = subject.explored.as_ref().filter(|explored| *explored.run.n() == survey.base);
    let steps = steps_to_next_root(survey, current, forward);
    let a = survey
        .root(steps)
        .ok_or("−1 has no square root mod n. < and > go to the nearest sums of two squares.")?;
    if current.is_some_and(|explored| *explored.run.a() == a) {
        return Err("This is the only choice of a.".into());
    }
    let origin = Origin { scale: survey.scale.clone(), m: survey.base.clone(), a };
    Ok(Explored::at(origin, steps, control)?)
}

fn steps_to_next_root(survey: &Survey, current: Option<&Explored>, forward: bool) -> i64 {
    let Some(current) = current else { return if forward { 0 } else { -1 } };
    let a = current.run.a();
    match &survey.sorted_roots {
        None if forward => current.steps + 1,
        None => current.steps - 1,
        Some(roots) if forward => roots.partition_point(|root| root <= a) as i64,
        Some(roots) => roots.partition_point(|root| root < a) as i64 - 1,
    }
}

fn built(quotients: Vec<BigUint>, control: &Control) -> Result<Subject, Refusal> {
    let run = Run::from_quotients(quotients, control)?;
    if has_more_digits(run.n(), DIGITS) {
        return Err(TOO_LONG.into());
    }
    Ok(Subject::pair(run))
}

fn opened(n: BigInt) -> Changed {
    Changed::Opened(Subject::new(Question::Number, n, Vec::new()))
}

fn next(from: &BigInt, ways: &BigUint, control: &Control) -> Result<BigInt, Refusal> {
    let Some(from) = from.to_biguint() else { return Ok(BigInt::ZERO) };
    let found = next_with_ways(&from, ways, control)?;
    if has_more_digits(&found, DIGITS) { Err(TOO_LONG.into()) } else { Ok(found.into()) }
}
