//! Problem sheets: copies with different numbers, and a key with the working.

mod kind;
mod numbers;
mod problem;
mod writing;

pub use kind::Kind;
pub use numbers::MOST_DIGITS;
pub use problem::{Problem, Sheets};
pub use writing::Part;

use crate::library::control::{Control, Stopped};
use crate::library::random::Random;
use crate::program::course::Lesson;
use crate::program::explain::Step;
use crate::program::explain::script::Fault;
use crate::program::notation::Style;
use numbers::Supply;
use std::collections::HashSet;

/// How often a lesson is played for a copy that is unlike all before it.
const TRIES: usize = 50;

pub enum Unset {
    Stopped,
    /// There are only so many numbers of this kind and length.
    TooFew {
        kind: Kind,
        digits: u32,
        found: usize,
    },
    Faulty(Fault),
}

impl From<Stopped> for Unset {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}

impl From<Fault> for Unset {
    fn from(fault: Fault) -> Self {
        Self::Faulty(fault)
    }
}

/// No two copies share the number of a problem. The first copies do not depend on how many follow.
pub fn of_kinds(
    kinds: &[Kind],
    digits: Option<u32>,
    count: usize,
    seed: u64,
    control: &Control,
) -> Result<Vec<Vec<Problem>>, Unset> {
    let digits = |kind: Kind| digits.unwrap_or(kind.digits_by_hand());
    let mut supplies = Kind::ALL.map(|kind| Supply::new(kind, digits(kind), seed));
    let mut copies = Vec::new();
    for found in 0..count {
        let mut numbers = Vec::new();
        let mut problems = Vec::new();
        for &kind in kinds {
            // One problem must not give away another on the same sheet.
            let n = supplies[kind as usize].next_but(&numbers, control)?;
            let n = n.ok_or(Unset::TooFew { kind, digits: digits(kind), found })?;
            numbers.push(n);
            let mut working = kind.steps(n)?;
            let question = working.remove(0);
            problems.extend(Problem::new(
                kind.name().into(),
                Some(n.to_string()),
                question,
                working,
            ));
        }
        copies.push(problems);
    }
    Ok(copies)
}

/// The lesson's own questions, and how many of the copies differ.
pub fn of_lesson(
    lesson: &Lesson,
    count: usize,
    seed: u64,
    control: &Control,
) -> Result<(Vec<Vec<Problem>>, usize), Unset> {
    let mut random = Random(seed);
    let mut seen = HashSet::new();
    let mut copies = Vec::new();
    for _ in 0..count {
        // Once the lesson has run out of numbers, the search is not made again.
        let tries = if lesson.draws() && seen.len() == copies.len() { TRIES } else { 1 };
        let mut problems = Vec::new();
        for _ in 0..tries {
            control.check()?;
            problems = exercises(lesson, random.word())?;
            let text = |problem: &Problem| problem.question_text(Style::Unicode);
            if seen.insert(problems.iter().map(text).collect::<String>()) {
                break;
            }
        }
        copies.push(problems);
    }
    Ok((copies, seen.len()))
}

/// A question that needs the explorer, or that belongs to an explanation, cannot stand alone.
fn exercises(lesson: &Lesson, seed: u64) -> Result<Vec<Problem>, Fault> {
    let steps = lesson.steps(seed)?.steps.into_iter();
    let own = steps.filter(|step| !step.is_played && step.view.is_none());
    let problem = |step: Step| Problem::new(step.id.clone(), step.on.clone(), step, Vec::new());
    let problems: Vec<_> = own.filter_map(problem).collect();
    if problems.is_empty() {
        return Err(
            "the lesson has no exercise: a step with @answer or @yes-if, and no @view".into()
        );
    }
    Ok(problems)
}
