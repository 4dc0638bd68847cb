//! The explorer is stepped by keys, without a terminal.

mod changing;
mod copying;
mod course;
mod driver;
#[cfg(unix)]
mod first_screen;
mod panic;
mod paper;
mod questions;
mod screens;
mod storm;
mod views;
