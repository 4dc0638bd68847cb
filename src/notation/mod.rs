//! How results are written. The screen, the clipboard, files and the command line all use it.
//!
//! A [`Formula`] describes one line once, and is written as plain text, Unicode or LaTeX.
//! A [`Printer`] writes whole answers, also as JSON and CSV.

mod factors;
mod formula;
pub mod formulas;
mod json;
mod lists;
mod printer;
pub mod proof;
mod report;
mod runs;
mod shorten;
mod symbols;
#[cfg(test)]
mod tests;
mod worksheet;

pub use formula::{Formula, Piece, Role};
pub use lists::Listing;
pub use printer::{Format, Outcome, Printer, Table};
pub use report::Report;
pub use shorten::shorten;
pub use symbols::{Style, subscript, superscript, transcribe};

pub(crate) use formula::formula;
