//! The explorer in a terminal. Keys become actions, the session applies them, and the panes draw
//! what it holds; they compute no mathematics.

mod background;
mod canvas;
mod clipboard;
mod dialogs;
mod event_loop;
mod fold;
mod help;
mod keys;
mod osc52;
mod panes;
mod reader;
mod screen;
#[cfg(unix)]
mod signals;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod views;

pub use event_loop::run;
#[cfg(unix)]
#[allow(unused_imports)] // UNWIRED
pub use signals::is_ignored;
pub use terminal::has_terminal;

/// The paper's example.
pub const DEFAULT_INPUT: &str = "829";

pub struct Options {
    pub input: Option<String>,
    pub ascii: bool,
    pub mouse: bool,
    pub effort: crate::session::WorkOptions,
}
