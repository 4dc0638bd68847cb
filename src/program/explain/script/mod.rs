//! The notation of the text files under `assets/`, and of a teacher's lessons: prose with holes that
//! the core fills in. `docs/lessons.md` describes it for those who write them.

mod expression;
mod functions;
#[cfg(test)]
mod names;
mod nesting;
mod render;
mod syntax;
mod template;
#[cfg(test)]
mod tests;
mod value;

#[cfg(test)]
pub use expression::Expression;
pub use render::{Directive, Output, Renderer, Sink};
pub use syntax::{Passage, Script, unknown_directive};
pub use template::{Marks, Template};
pub use value::{Fault, Scope, Value};
