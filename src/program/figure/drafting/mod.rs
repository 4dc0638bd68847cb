//! The tools with which a picture becomes a figure.

mod conic;
mod label;
mod real;
mod sketch;
mod view;

pub use conic::{Conic, Kind};
pub use label::Label;
pub use real::{Pair, Real};
pub use sketch::Sketch;
pub use view::{Stretch, View};
