//! The four linked panes, and the lesson that stands in when there is nothing to explore.

pub mod explorer;
pub mod header;
pub mod lesson;
pub mod quotients;
pub mod remainders;
