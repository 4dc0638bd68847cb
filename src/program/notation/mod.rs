//! How results are written. The screen, the clipboard, files and the command line all use it.
//!
//! A [`Formula`] describes one line once, and is written as plain text, Unicode or LaTeX.
//! A [`Printer`] writes whole answers, and [`Fields`] writes them as JSON and CSV.
//!
//! `text` is at the bottom. `phrases` builds shared sentences from it, `output` and `latex` write it
//! to a stream, and `report` puts the working of an answer into sections.

pub mod equations;
pub mod latex;
mod output;
pub mod pell;
pub mod phrases;
pub mod report;
mod section;
#[cfg(test)]
mod tests;
mod text;

pub use latex::Binder;
pub use output::fields::{Columns, Fields, json_line, json_record, record};
pub use output::incomplete::{say_if_incomplete, stopped};
pub use output::printer::{Format, Outcome, Printer};
pub use output::value::{EMPTY_LIST, List, NULL, Small, Value, Verbatim};
pub use section::{Section, SectionLine};
pub use text::cells::{first_cells, is_wide, text_width};
pub use text::digits::push_digits;
pub use text::formula::{Formula, Piece};
pub use text::part::{Meaning, Role};
pub use text::shorten::{Shortened, shorten};
pub use text::size::{Size, size_or_value};
#[cfg(test)]
pub use text::symbols::SYMBOLS;
pub use text::symbols::{Style, is_script, subscript, superscript, transcribe};

pub(crate) use text::formula::{formula, math};

use text::symbols;
