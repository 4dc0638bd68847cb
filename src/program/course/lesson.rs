//! A lesson file, and those that make the course.

use super::unmarked::{mark_step, marked_sentence};
use crate::program::explain::script::{Fault, Marks, Passage};
use crate::program::explain::{Explanation, Step, lesson};
use crate::program::notation::{Formula, formula};
use std::sync::{Arc, LazyLock};

/// The first line of a lesson is this and the version of the notation.
const KIND: &str = "brillhart lesson ";
const VERSION: &str = "1";

macro_rules! lessons {
    ($($id:literal),*) => {
        [$(($id, include_str!(concat!("../../../assets/lessons/", $id, ".txt")))),*]
    };
}

/// In the order of the course. Stored progress names a lesson by its id, so ids do not change.
const FILES: [(&str, &str); 9] = lessons![
    "which-numbers",
    "euclid",
    "starting-number",
    "lattice",
    "palindrome",
    "fermat",
    "counting",
    "identities",
    "beyond"
];

pub static COURSE: LazyLock<Vec<Lesson>> =
    LazyLock::new(|| FILES.iter().map(|&(id, text)| Lesson::read(id, text)).collect());

#[derive(Clone)]
pub struct Lesson {
    pub id: &'static str,
    pub title: Formula,
    text: &'static str,
    passage: Arc<Result<Passage, Fault>>,
}

impl Lesson {
    /// A fault in the text shows when its [steps](Self::steps) are asked for.
    pub fn read(id: &'static str, text: &'static str) -> Self {
        let passage = match text.lines().next().and_then(|line| line.trim().strip_prefix(KIND)) {
            Some(VERSION) => Passage::parse(text, 1, Marks::Absent),
            Some(_) => Err("line 1: this lesson needs a later version of brillhart".into()),
            None => Err(format!("line 1: a lesson begins with the line `{KIND}{VERSION}`")),
        };
        let title =
            text.lines().find_map(|line| line.strip_prefix("@title:")).map_or(id, str::trim);
        Self {
            id,
            title: marked_sentence(&formula!("{}", title)),
            text,
            passage: Arc::new(passage),
        }
    }

    /// The steps of the lesson, with the numbers that `seed` draws.
    pub fn steps(&self, seed: u64) -> Result<Explanation, Fault> {
        let mut found = lesson(self.passage.as_ref().as_ref()?, seed).map_err(|fault| {
            // What is missing from the last step shows only at the end of the file.
            let last = self.text.lines().count();
            if fault.starts_with("line ") { fault } else { format!("line {last}: {fault}") }
        })?;
        found.steps.iter_mut().filter(|step| !step.is_played).for_each(mark_step);
        Ok(found)
    }

    /// Whether the seed can change anything.
    pub fn draws(&self) -> bool {
        self.text.lines().any(|line| line.starts_with("@draw"))
    }

    /// Each view that the lesson names, with the number of the line. Only the explorer knows which exist.
    pub fn views(&self) -> impl Iterator<Item = (usize, &'static str)> {
        (1..).zip(self.text.lines()).filter_map(|(number, line)| {
            let (directive, name) = line.split_once(':').unwrap_or((line, ""));
            let words = Vec::from_iter(directive.split([' ', '(']).filter(|word| !word.is_empty()));
            matches!(words[..], ["@view", ..] | ["@reach", "view", ..])
                .then(|| (number, name.trim()))
        })
    }

    /// If the text is faulty, its only step says so.
    pub(super) fn steps_or_apology(&self, seed: u64) -> Vec<Step> {
        self.steps(seed).map(|found| found.steps).unwrap_or_else(|fault| {
            vec![Step {
                words: formula!("This lesson cannot be shown ({}).", fault),
                ..Step::default()
            }]
        })
    }
}
