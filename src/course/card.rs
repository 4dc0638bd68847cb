//! What the course hands to the screen.

use crate::euclid::Sign;
use crate::notation::Formula;

/// The current step, as it is shown.
#[derive(Clone, Debug)]
pub struct Card {
    pub heading: Formula,
    /// At most four rows of 76 columns.
    pub text: Formula,
    pub task: Assignment,
    pub passed: bool,
    /// Whether this is a lesson's last step, and it has been passed.
    pub ends_lesson: bool,
    /// Whether the explorer would give the answer away.
    pub hides_panes: bool,
    pub feedback: Option<Feedback>,
}

/// The one thing that a step asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assignment {
    Read,
    /// Type an answer.
    Answer,
    /// Bring the explorer to some state.
    Reach,
}

#[derive(Clone, Debug)]
pub struct Feedback {
    /// At most two rows of 76 columns.
    pub text: Formula,
    pub right: bool,
}

/// What the explorer shows when a step begins.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Setup {
    pub input: String,
    /// A view by its key. Without one it is the triangle.
    pub view: Option<char>,
    pub cell: Option<(usize, usize, Sign)>,
}

#[derive(Clone, Debug)]
pub struct MenuEntry {
    pub id: &'static str,
    pub title: &'static str,
    /// Whether its last exercise has been done.
    pub finished: bool,
    pub current: bool,
}
