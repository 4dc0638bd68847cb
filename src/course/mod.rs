//! The course: short lessons that drive the explorer. It knows nothing of the terminal.
//!
//! The lessons are in `assets/lessons`. A [`Course`] says what to show and what to open, and is
//! told what the student typed, or what the explorer now shows.

mod bookmark;
mod card;
mod goal;
mod lesson;
mod lesson_step;
mod position;
mod reply;
#[cfg(test)]
mod tests;

pub use card::{Assignment, Card, MenuEntry, Setup};
pub use goal::Observed;
#[cfg(test)]
pub use position::Solution;
pub use position::{Course, Moved};
