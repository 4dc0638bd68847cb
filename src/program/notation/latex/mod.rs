//! LaTeX that stays on its pages, however long it is.
//!
//! `typeset` sets the sentences of the handout and the sheets. All else needs amsmath alone: what
//! fits is an ordinary display, and anything wider is set flush left, a line at a time, so that it
//! breaks across pages and TeX never holds more than a line of it.

mod binder;
mod characters;
mod displays;
mod lines;
mod mathematics;
mod measure;
mod prose;
mod typeset;
mod worksheet;

pub use binder::Binder;
pub use characters::{needs_other_fonts, symbol};
pub use typeset::{DEFINITIONS, equation, sentence};
pub use worksheet::worksheet;

pub(super) use displays::{Chain, Equations, write_congruence};
pub(super) use prose::write_paragraph;
