//! The course, and a teacher's own lessons. It knows nothing of the terminal.
//!
//! The lessons are in `assets/lessons`. Each is a list of the steps that `explain` makes, most of
//! them those of an explanation. A [`Course`] keeps the place in them.

mod bookmark;
mod file;
mod lesson;
mod position;
#[cfg(test)]
mod tests;
mod unmarked;

pub use file::as_text;
pub use lesson::{COURSE, Lesson};
pub use position::{Course, MenuEntry, Moved};
pub use unmarked::marked_sentence;
