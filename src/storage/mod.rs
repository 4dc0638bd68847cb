//! Files: saving one safely, and what is kept between runs.

mod history;
mod progress;
mod save;
mod state_file;
mod store;
#[cfg(test)]
mod tests;

pub use save::save;
pub use {
    progress::{Bookmark, CourseProgress},
    state_file::StateError,
    store::{Store, default_folder},
};
