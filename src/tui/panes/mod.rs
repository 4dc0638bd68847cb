//! The four linked panes, and the one that stands in for the lower two when there is no run.

mod grid;
pub mod identities;
pub mod input;
pub mod no_run;
pub mod quotients;
pub mod remainders;
mod summary;
