//! How results are written. The screen, the clipboard, files and the command line all use it.
//!
//! A [`Formula`] describes one line once, and is written as plain text, Unicode or LaTeX.
//! A [`Printer`] writes whole answers, also as JSON and CSV.
//!
//! `text` is at the bottom. `phrases` builds shared sentences from it, `output` and `latex` write it
//! to a stream, and `answers` and `report` say what each command prints.

mod answers;
pub mod equations;
pub mod latex;
mod output;
pub mod phrases;
pub mod proof;
mod report;
mod section;
#[cfg(test)]
mod tests;
mod text;

pub use answers::listing::{Counted, Listing};
pub use answers::solutions::{Solutions, Wish};
pub use answers::word_lines;
pub use latex::Binder;
pub use output::printer::{CsvTable, Format, Outcome, Printer};
pub use section::Section;
pub use text::formula::{Formula, Piece};
pub use text::part::{Meaning, Role};
pub use text::shorten::{Shortened, shorten};
pub use text::symbols::{Style, is_script, subscript, superscript, transcribe};

pub(crate) use text::formula::{formula, math};

use text::symbols;
