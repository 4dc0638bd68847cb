//! The three ways in which a figure is drawn.

mod page;
mod svg;
mod terminal;
mod tikz;
