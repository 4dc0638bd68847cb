//! Figures: each is described once, as shapes and labels, and then drawn on screen or for print.
//!
//! A [`Picture`] says what to show. Given a [`Room`] it makes a [`Figure`], in which everything has
//! its place, so that the writers for text, pixels, SVG and TikZ have nothing left to decide.

mod drafting;
mod geometry;
mod pictures;
mod room;
mod shape;
#[cfg(test)]
mod tests;
mod words;
mod writers;

pub use pictures::{
    Circle, Entry, Extra, Frame, Labels, Lattice, Layer, Multipliers, NumberLine, Picture, Tiling,
};
pub use room::Room;
pub use shape::{Figure, Ink};
pub use writers::{Colours, FileKind, KITTY_FORGET_ALL, Rgb, Width, kitty_forget};
