//! The world outside the explorer: the terminal, signals, the clipboard and the disk.

#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod allocator;
mod capabilities;
mod clipboard;
mod event_loop;
#[cfg(unix)]
mod foreground;
#[cfg(unix)]
mod job_control;
mod keyboard;
mod light_or_dark;
mod link;
mod options;
mod pictures;
mod pixel_support;
mod questions;
#[cfg(unix)]
mod signal_action;
#[cfg(unix)]
mod signals;
mod state_writer;
pub mod terminal;
mod terminal_clipboard;
#[cfg(windows)]
mod window_closing;

pub use capabilities::has_unicode;
pub use event_loop::run;
pub use light_or_dark::Background;
pub use link::{Link, view_named};
pub use options::{Options, Start};
pub use pixel_support::{PictureChoice, Protocol};
#[cfg(unix)]
pub use signal_action::is_ignored;
pub use terminal::has_terminal;
