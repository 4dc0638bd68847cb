//! What a user can ask of the explorer, and what the explorer asks of the terminal.

use crate::program::explain::Topic;
use crate::program::session::{Clipping, Direction, TextEdit};

/// A row of the table of views.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ViewId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Input,
    Quotients,
    Remainders,
    Identities,
    View(ViewId),
}

/// A place within a pane or a dialog. What the two numbers count is its own affair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spot {
    pub row: usize,
    pub column: usize,
}

impl Spot {
    pub fn row(row: usize) -> Self {
        Self { row, column: 0 }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    Move(Direction),
    Scroll(Option<Pane>, Direction),
    /// A click in a pane.
    Pick(Pane, Option<Spot>),
    /// A click on a pane's figure.
    Point(Pane, Spot),
    /// A click in a dialog.
    Choose(Spot),
    Sign,
    Focus {
        forward: bool,
    },
    ShowIdentities,
    Show(ViewId),
    Toggle(ViewId),
    Build,
    /// A key that is the focused pane's own.
    Key(char),
    NewInput,
    EditInPlace,
    /// Typed or pasted text.
    Insert(String),
    Edit(TextEdit),
    Accept,
    Back,
    Root {
        forward: bool,
    },
    Neighbour {
        forward: bool,
    },
    Factor,
    Undo,
    GoTo,
    Copy,
    CopyMenu,
    Save,
    Mouse,
    Why,
    Explain(Topic),
    StepBack,
    WholeNumbers,
    ViewMenu,
    Learn,
    LessonStep {
        forward: bool,
    },
    OpenLesson(&'static str),
    LeaveCourse,
    Help,
    Redraw,
    Suspend,
    /// `q`, which closes a page that is being read before it quits.
    Leave,
    Quit,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Effect {
    Copy(Clipping),
    /// An input for the history that is kept between runs.
    KeepInput(String),
    /// The place in the course, as it is kept between runs.
    KeepBookmark(String),
    Redraw,
    Suspend,
    Quit,
}
