//! The explorer is stepped by keys, without a terminal.

mod changing;
mod copying;
mod course;
mod driver;
mod first_screen;
#[cfg(unix)]
mod panic;
mod paper;
mod questions;
mod screens;
mod storm;
mod views;
