//! LaTeX that compiles with amsmath alone and stays on its pages, however long it is.
//!
//! What fits is an ordinary display. Anything wider is set flush left, a line at a time, so that it
//! breaks across pages and TeX never holds more than a line of it.

mod binder;
mod displays;
mod lines;
mod measure;
mod prose;
#[cfg(test)]
mod tests;
mod worksheet;

pub use binder::Binder;
