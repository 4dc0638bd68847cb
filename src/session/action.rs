//! What a user can ask of the session, and what the session asks of the terminal.

use super::TextEdit;
use crate::euclid::Sign;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Input,
    Quotients,
    Remainders,
    Explorer,
    View,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Proof,
    Descent,
    Continuants,
    Circle,
    Tiling,
    Inverse,
    Gaussian,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Up,
    Down,
    Left,
    Right,
    Home,
    End,
    PageUp,
    PageDown,
}

/// Something on screen that can be clicked. Indices are the paper's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Pane(Pane),
    Cell(usize, usize, Sign),
    Quotient(usize),
    Remainder(usize),
    Level(usize),
    Continuant(usize, usize),
    /// A place in the survey's list.
    Representation(usize),
    MenuItem(usize),
    MenuFormat(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QuotientChange {
    Raise,
    Lower,
    Insert,
    Delete,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    Move(Direction),
    Scroll(Pane, Direction),
    Pick(Target),
    Sign,
    Focus {
        forward: bool,
    },
    Toggle(View),
    Build,
    Quotient(QuotientChange),
    /// Starts a new input.
    Replace,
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
    /// Also the yes to a question.
    Copy,
    CopyMenu,
    Save,
    Mouse,
    Help,
    Redraw,
    Suspend,
    Quit,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Effect {
    /// `what` names the text for the status line.
    Copy {
        what: String,
        text: String,
    },
    Redraw,
    Suspend,
    Quit,
}
