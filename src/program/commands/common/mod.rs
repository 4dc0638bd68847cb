//! The parts that the commands are built from.

pub mod amount;
pub mod factors;
pub mod inputs;
pub mod listing;
pub mod messages;
pub mod runs;
pub mod settings;
pub mod shortcut;
pub mod solutions;
pub mod task;
pub mod work;
