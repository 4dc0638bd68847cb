//! The explorer in a terminal. Keys become actions, the explorer applies them, and the panes and
//! views draw what the session holds.

mod action;
mod dialogs;
mod drawing;
mod explorer;
mod keys;
mod layout;
mod panel;
mod panels;
mod panes;
mod system;
#[cfg(test)]
mod tests;
mod theme;
mod tutor;
mod views;
mod widgets;
mod wording;

pub use crate::program::session::DEFAULT_INPUT;
pub use action::ViewId;
#[cfg(unix)]
pub use system::is_ignored;
pub use system::{
    Background, Link, Options, PictureChoice, Protocol, Start, has_terminal, has_unicode, run,
    view_named,
};
