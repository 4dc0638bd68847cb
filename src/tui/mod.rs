//! The explorer in a terminal. Keys become actions, the explorer applies them, and the panes and
//! views draw what the session holds.

// What is drawn with.
mod action;
mod area;
mod marks;
mod painter;
mod panel;
mod text;
mod theme;
mod widgets;

// What is drawn.
mod cell;
mod dialogs;
mod equations;
mod needs;
mod panes;
mod views;
mod words;

// How it is put together.
mod arrangement;
mod explorer;
mod footer;
mod keys;
mod panels;
mod screen;
mod tabs;
#[cfg(test)]
mod tests;
mod tutor;

// The world outside.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod allocator;
mod background;
mod clipboard;
mod event_loop;
mod keeper;
mod options;
mod osc52;
mod reader;
#[cfg(unix)]
mod signals;
mod terminal;

pub use background::Background;
pub use event_loop::run;
pub use options::{DEFAULT_INPUT, Options};
#[cfg(unix)]
pub use signals::is_ignored;
pub use terminal::has_terminal;
