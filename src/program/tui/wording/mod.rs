//! What several panes and views say alike.

pub mod cell;
pub mod equations;
pub mod words;
