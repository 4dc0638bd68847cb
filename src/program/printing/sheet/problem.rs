//! One problem with its answer.

use crate::program::explain::{Step, Task};
use crate::program::notation::{Formula, Style, formula};
use num_bigint::BigInt;
use num_traits::Zero;

pub struct Problem {
    pub(super) kind: String,
    /// The input that the problem is about.
    pub(super) n: Option<String>,
    pub(super) question: Step,
    /// The expected answer, and then any others that are right too. An answer is some numbers, yes or
    /// no, or a model answer in prose.
    pub(super) answers: Vec<Vec<Formula>>,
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
        if let Some(Task::Prose(model)) = &question.task {
            let (answers, worked_answer) = (vec![vec![model.clone()]], model.clone());
            return Some(Self { kind, n, question, answers, worked_answer, working });
        }
        let quiz = question.quiz()?;
        let written = |number: &BigInt| match quiz.is_yes_or_no {
            true if number.is_zero() => formula!("no"),
            true => formula!("yes"),
            false => formula!("{}", number),
        };
        let answers =
            Vec::from_iter(quiz.answers.iter().map(|one| Vec::from_iter(one.iter().map(written))));
        // A lesson's worked answer follows "Right" on the screen, and need not repeat the numbers.
        let listed = Formula::join(answers.iter().map(|one| Formula::join(one, ", ")), "; or ");
        let worked_answer = match working.is_empty() {
            true if quiz.outcome.width(Style::Unicode) == 0 => formula!("{}.", listed),
            true => formula!("{}. ({})", listed, &quiz.outcome),
            false => quiz.outcome.clone(),
        };
        Some(Self { kind, n, question, answers, worked_answer, working })
    }

    pub(super) fn question_text(&self, style: Style) -> String {
        step_text(&self.question, style, false)
    }

    /// A hash (FNV-1a) of the questions of a copy. It is the same on every machine, and tells nothing
    /// that the sheet itself does not.
    pub(super) fn fingerprint(copy: &[Self]) -> u64 {
        let text =
            String::from_iter(copy.iter().map(|problem| problem.question_text(Style::Unicode)));
        text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
        })
    }
}

pub(super) fn step_text(step: &Step, style: Style, is_revealed: bool) -> String {
    let equations = step.equations.iter().map(|equation| equation.for_reader(style).text(style));
    let table = step.table.iter().flat_map(|table| table.lines(style, is_revealed, usize::MAX));
    let table = table.map(|line| line.into_iter().map(|(text, _)| text).collect::<String>());
    let shown = equations.chain(table).map(|line| format!("     {}\n", line.trim_end()));
    step.words.for_reader(style).text(style) + "\n" + &shown.collect::<String>()
}
