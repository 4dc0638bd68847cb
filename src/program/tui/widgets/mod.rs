//! Parts that several panes, views and dialogs are made of.

pub mod answer_field;
pub mod article;
pub mod determinant;
pub mod divisions;
pub mod figure;
pub mod fold;
pub mod list_cursor;
pub mod reasons;
pub mod step;
pub mod strip;
pub mod window;
