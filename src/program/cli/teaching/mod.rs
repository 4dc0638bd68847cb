//! The commands that explain and teach. Unlike those in `commands`, they need the explorer or the
//! terminal, and they run no batch.

pub mod asked;
pub mod figure;
pub mod learn;
pub mod sheet;
pub mod why;
