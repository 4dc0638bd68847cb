//! The notation of the text files under `assets/`: prose with holes that the core fills in.
//! `assets/README.md` describes it for those who write them.

mod expression;
mod functions;
mod render;
mod syntax;
mod template;
#[cfg(test)]
mod tests;
mod value;

pub use render::{Directive, Output, render};
pub use syntax::Script;
pub use value::{Fault, Scope, ScriptValue};
