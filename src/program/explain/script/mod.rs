//! The notation of the text files under `assets/`, and of a teacher's lessons: prose with holes that
//! the core fills in. `docs/lessons.md` describes it for those who write them.

mod expression;
mod functions;
mod render;
mod syntax;
mod template;
#[cfg(test)]
mod tests;
mod value;

pub use render::{Audience, Directive, Output, Performance};
pub use syntax::{Passage, Script};
pub use value::{Fault, Scope, Value};

/// How deep brackets, choices and `@if` may lie within each other. It keeps the stack small
/// whatever a file holds.
const DEEPEST_NESTING: usize = 20;

fn deeper(depth: usize) -> Result<usize, Fault> {
    if depth >= DEEPEST_NESTING {
        return Err(format!("this is nested more than {DEEPEST_NESTING} deep"));
    }
    Ok(depth + 1)
}
