//! The answer of each command, in every format, as methods of the `Printer`.

mod factors;
mod forms;
pub mod listing;
mod lists;
mod patterns;
mod runs;
pub mod solutions;
mod verdicts;
pub mod word_lines;
