//! The boxes that open over the panes. Each owns its state, and takes every key while it is open.

mod copy_menu;
mod dialog;
mod finder;
mod go_to;
mod help;
mod lesson_menu;
mod menu;
mod prompt;
mod saving;
mod stack;
mod view_menu;
mod whole_numbers;
mod why;

pub use copy_menu::{CopyMenu, Purpose};
pub use finder::Finder;
pub use go_to::GoTo;
pub use help::Help;
pub use lesson_menu::LessonMenu;
pub use stack::Dialogs;
pub use view_menu::ViewMenu;
pub use whole_numbers::WholeNumbers;
pub use why::Why;
