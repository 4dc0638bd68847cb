//! What a user can ask of the explorer, and what the explorer asks of the terminal.

use crate::program::explain::Topic;
use crate::program::session::{Clipping, Direction, Exportable, TextEdit};

/// The index of a view in the table `VIEWS`.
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

/// A place within a pane or a dialog. Each of those decides what its rows and columns count.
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
    /// Shows or hides the trivial identities.
    Trivial,
    Find,
    Focus {
        forward: bool,
    },
    ShowIdentities,
    Show(ViewId),
    Toggle(ViewId),
    Build,
    /// A key whose meaning the focused pane decides.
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
    /// Opens the copy menu on this item.
    Offer(Exportable),
    Save,
    Mouse,
    /// Switches figures between pixels and text.
    SwitchFigures,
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
    /// The key `q` closes a page that is being read, and otherwise quits.
    Leave,
    Quit,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Effect {
    Copy(Clipping),
    /// Adds an input to the history that is stored between runs.
    KeepInput(String),
    /// Stores the place in the course for the next run.
    KeepBookmark(String),
    Redraw,
    Suspend,
    Quit,
}
