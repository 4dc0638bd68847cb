//! The answers to "why?": a short chain of steps in the user's own numbers.
//!
//! The words are in `assets/why`. The code here picks the passage that fits the [`Facts`], and
//! hands it the numbers.

mod answer;
mod beyond;
mod explanation;
mod facts;
mod on_run;
mod page;
pub mod script;
mod start;
#[cfg(test)]
pub mod tests;
mod topic;
mod ways;

pub use answer::explain;
pub use explanation::{Explanation, Reasoning};
pub use facts::Facts;
pub use topic::Topic;
