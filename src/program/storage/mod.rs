//! Files: saving one whole or not at all, and what is kept between runs.

mod history;
mod metadata;
mod progress;
mod saving;
mod state_file;
mod store;
mod streams;
mod temporary;
#[cfg(test)]
mod tests;

pub use progress::{Bookmark, CourseProgress};
pub use saving::save;
pub use state_file::StateError;
pub use store::{Store, default_folder};
pub use streams::open_stream;
pub use temporary::prepare_to_exit;
