//! The limit on nesting.

use super::value::Fault;

/// How deep brackets, choices and `@if` may lie within each other. The limit keeps the stack small
/// whatever a file holds.
const DEEPEST_NESTING: usize = 20;

/// The depth one level further in, if that is allowed.
pub fn deeper(depth: usize) -> Result<usize, Fault> {
    if depth >= DEEPEST_NESTING {
        return Err(format!("this is nested more than {DEEPEST_NESTING} deep"));
    }
    Ok(depth + 1)
}
