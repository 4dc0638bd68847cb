//! An explanation, and its steps.

use super::table::Table;
use super::topic::Topic;
use crate::program::figure::Picture;
use crate::program::notation::{Formula, Style};
use num_bigint::BigInt;

#[derive(Clone, Debug, Default)]
pub struct Explanation {
    pub title: Formula,
    /// There is at least one step.
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, Default)]
pub struct Step {
    /// The id is unique in its explanation or lesson. Stored progress refers to a step by its id.
    pub id: String,
    /// The title that holds here. It changes where an explanation turns to an example.
    pub title: Formula,
    /// The input that the step is about, if that is not the user's.
    pub on: Option<String>,
    pub table: Option<Table>,
    pub picture: Option<Picture>,
    /// In a lesson, the explorer itself can be the scene.
    pub view: Option<View>,
    /// If the step states a result in letters, this is the result's name, and the words begin with it.
    pub statement: Option<Formula>,
    pub words: Formula,
    pub equations: Vec<Formula>,
    pub task: Option<Task>,
    pub links: Vec<Link>,
    /// Whether a handout leaves the step out, as it is only for a beginner.
    pub is_aside: bool,
    /// Whether a lesson took the step from an explanation.
    pub is_played: bool,
    /// The values of the names, for the tests to put into equations in letters.
    #[cfg(test)]
    pub scope: super::script::Scope,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct View {
    /// The name of the view in the menu, in lower case.
    pub name: String,
    pub cell: Option<(usize, usize)>,
}

#[derive(Clone, Debug)]
pub enum Task {
    Answer(Quiz),
    /// Answer in words, on paper, and then compare with this model answer.
    Prose(Formula),
    /// Bring the explorer to some state, and then read this.
    Reach(Goal, Formula),
    /// Type the input that the later steps are to be about.
    Choose,
}

#[derive(Clone, Debug, Default)]
pub struct Quiz {
    /// The expected numbers first, and then any others that are right too.
    pub answers: Vec<Vec<BigInt>>,
    /// The answer to a question of yes or no is stored as 1 or 0.
    pub is_yes_or_no: bool,
    /// The worked answer.
    pub outcome: Formula,
    /// Likely wrong answers, each with its own hint.
    pub mistakes: Vec<(Vec<BigInt>, Formula)>,
    pub hint: Formula,
}

#[derive(Clone, Debug)]
pub enum Goal {
    Number(BigInt),
    /// The run on this a.
    Root(BigInt),
    /// A palindrome on any n but this.
    OtherPalindrome(BigInt),
    View(String),
    Cell(usize, usize),
}

#[derive(Clone, Debug)]
pub struct Link {
    pub label: Formula,
    pub topic: Topic,
}

impl Step {
    /// The name of the result that the step states, and its words without that name.
    pub fn stated(&self) -> Option<(&Formula, Formula)> {
        let name = self.statement.as_ref()?;
        Some((name, self.words.slice(name.text(Style::Unicode).len() + ". ".len()..usize::MAX)))
    }

    pub fn quiz(&self) -> Option<&Quiz> {
        if let Some(Task::Answer(quiz)) = &self.task { Some(quiz) } else { None }
    }
}
