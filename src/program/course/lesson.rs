//! A lesson file, and those that make the course.

use super::unmarked::{mark_step, marked_sentence};
use crate::program::explain::script::{Fault, Marks, Passage, Scope, Template};
use crate::program::explain::{Explanation, Step, Warning, lesson, lesson_warnings};
use crate::program::notation::{Formula, formula};
use std::sync::{Arc, LazyLock};

/// The first line of a lesson is this and the version of the notation.
const KIND: &str = "brillhart lesson ";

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
    /// Format 2 marks its mathematics, and format 1 does not.
    marks: Marks,
    passage: Arc<Result<Passage, Fault>>,
}

impl Lesson {
    /// A fault in the text shows when its [steps](Self::steps) are asked for.
    pub fn read(id: &'static str, text: &'static str) -> Self {
        let version = text.lines().next().and_then(|line| line.trim().strip_prefix(KIND));
        let marks = if version == Some("2") { Marks::Present } else { Marks::Absent };
        let passage = match version {
            Some("1" | "2") => Passage::parse(text, 1, marks),
            Some(_) => Err("line 1: this lesson needs a later version of brillhart".into()),
            None => Err(format!("line 1: a lesson begins with the line `{KIND}2`")),
        };
        let title =
            text.lines().find_map(|line| line.strip_prefix("@title:")).map_or(id, str::trim);
        let marked = Template::parse(title, marks)
            .and_then(|title| title.fill(&Scope::default(), &mut Vec::new()));
        let title = match (marks, marked) {
            (Marks::Present, Ok(marked)) => marked,
            _ => marked_sentence(&formula!("{}", title)),
        };
        Self { id, title, text, marks, passage: Arc::new(passage) }
    }

    /// The steps of the lesson, with the numbers that `seed` draws.
    pub fn steps(&self, seed: u64) -> Result<Explanation, Fault> {
        let mut found = lesson(self.passage.as_ref().as_ref()?, seed).map_err(|fault| {
            // What is missing from the last step shows only at the end of the file.
            let last = self.text.lines().count();
            if fault.starts_with("line ") { fault } else { format!("line {last}: {fault}") }
        })?;
        if matches!(self.marks, Marks::Absent) {
            found.steps.iter_mut().filter(|step| !step.is_played).for_each(mark_step);
        }
        Ok(found)
    }

    /// What is probably a slip: in the text itself, or with the numbers that `seed` draws.
    pub fn warnings(&self, seed: u64) -> Result<Vec<Warning>, Fault> {
        let lines = (1..).zip(self.text.lines()).filter(|(_, text)| !text.starts_with('#'));
        let in_text =
            lines.filter_map(|(line, text)| Some(Warning { line, text: self.latex_in(text)? }));
        Ok(in_text.chain(lesson_warnings(self.passage.as_ref().as_ref()?, seed)?).collect())
    }

    /// Says so if a line is written as if it were LaTeX.
    fn latex_in(&self, line: &str) -> Option<String> {
        let names = line
            .split('\\')
            .skip(1)
            .filter_map(|rest| rest.split(|next: char| !next.is_ascii_alphabetic()).next());
        if let Some(name) =
            names.into_iter().find(|name| name.len() > 1).filter(|_| !line.starts_with("@open"))
        {
            return Some(format!(
                "`\\{name}` is LaTeX, which a lesson does not read, and braces hold values; write (n − 1)/2, √n or a² as they look"
            ));
        }
        let has_marks = matches!(self.marks, Marks::Absent) && line.matches('$').count() > 1;
        has_marks.then(|| format!("`$` is printed as it is; to mark mathematics with it, begin the file with `{KIND}2`"))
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
