//! The answers to "why?", as steps: each has a scene, one idea, and perhaps a question.
//!
//! The words are in `assets/why`. The modules under `facts` pick the passage that fits a subject
//! and name the values that it speaks of. `w`, the proof view, the course and all that is printed
//! show the same steps.

mod attempt;
mod by_hand;
mod directives;
mod facts;
mod page;
mod passages;
mod pictures;
mod printed;
mod reply;
pub mod script;
mod step;
mod table;
#[cfg(test)]
pub mod tests;
mod topic;
mod warnings;
mod writing;

pub use attempt::Attempt;
pub use printed::for_gp;
pub use step::{Explanation, Goal, Step, Task};
pub use table::{Table, TableLine};
pub use topic::{Places, Topic};
pub use warnings::Warning;
pub use writing::{explain, lesson, lesson_warnings, problem};
