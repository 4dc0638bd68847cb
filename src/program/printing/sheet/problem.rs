//! One problem with its answer, and the sheets that problems make up.

use crate::program::explain::Step;
use crate::program::notation::{Formula, formula};
use num_bigint::BigInt;
use num_traits::Zero;

pub struct Sheets {
    pub title: Formula,
    pub seed: u64,
    pub copies: Vec<Vec<Problem>>,
}

pub struct Problem {
    pub(super) kind: String,
    /// The input that the problem is about.
    pub(super) n: Option<String>,
    pub(super) question: Step,
    pub(super) answer: Vec<Formula>,
    pub(super) worked_answer: Formula,
    pub(super) working: Vec<Step>,
}

impl Problem {
    /// Returns `None` unless the step asks for an answer.
    pub(super) fn new(
        kind: String,
        n: Option<String>,
        question: Step,
        working: Vec<Step>,
    ) -> Option<Self> {
        let quiz = question.quiz()?;
        let written = |number: &BigInt| match quiz.is_yes_or_no {
            true if number.is_zero() => formula!("no"),
            true => formula!("yes"),
            false => formula!("{}", number),
        };
        let answer = Vec::from_iter(quiz.answers[0].iter().map(written));
        // A lesson's worked answer follows "Right" on the screen, and need not repeat the numbers.
        let worked_answer = match working.is_empty() {
            true => formula!("{}. {}", Formula::join(&answer, ", "), &quiz.outcome),
            false => quiz.outcome.clone(),
        };
        Some(Self { kind, n, question, answer, worked_answer, working })
    }
}
