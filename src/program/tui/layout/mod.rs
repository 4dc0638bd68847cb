//! Where each pane goes, and what is drawn around them: borders, titles, tabs and the footer.

pub mod arrangement;
pub mod footer;
pub mod screen;
mod tabs;
