//! Problem sheets: copies with different numbers, and a key with the working. Each copy is set and
//! written by itself, so any number of them takes little memory.

mod kind;
mod numbers;
mod problem;
mod setting;
mod supply;
mod table;
mod writing;

pub use kind::Kind;
pub use numbers::MOST_DIGITS;
pub use setting::{OfKinds, OfLesson, Setter, Unset};
pub use writing::{Layout, Part, SheetWriter};
