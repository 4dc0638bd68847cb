//! The ways in which a figure is drawn.

mod bitmap;
mod file;
mod indexed;
mod page;
mod protocols;
mod svg;
mod terminal;
mod tikz;

pub use bitmap::{Colours, Rgb};
pub use file::{FileKind, Width};
pub use protocols::{KITTY_FORGET_ALL, kitty_forget};
