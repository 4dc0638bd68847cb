//! Steps and figures, written to be printed: explanations, the handout and problem sheets.
//!
//! Nothing here has a text or a drawing of its own. The words come from `explain` and `course`, and
//! the pictures from `figure`.

mod chapter;
mod document;
pub mod figures;
pub mod handout;
pub mod sheet;

pub use chapter::{Chapter, text, topic_json};
