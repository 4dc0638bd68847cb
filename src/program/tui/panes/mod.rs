//! The four linked panes, and what stands in for a pane or a view that has nothing to show.

mod grid;
mod header;
pub mod identities;
mod identity_list;
pub mod input;
pub mod needs;
pub mod no_run;
pub mod quotients;
pub mod remainders;
