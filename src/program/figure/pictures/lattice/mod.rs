//! The rows of Euclid as points (r, y), in the lattice of all points with r ≡ a·y (mod n).

mod background;
mod drawing;
mod framing;
mod grid;
mod layers;
mod naming;
mod points;
mod scene;
mod specification;

pub use specification::{Extra, Frame, Labels, Lattice, Layer};

use crate::program::figure::{Figure, Room};

impl Lattice {
    pub(super) fn figure(&self, room: Room) -> Figure {
        let scene = scene::Scene::new(self);
        let mut drawing = framing::frame(&scene, room);
        drawing.draw_grid();
        drawing.draw_points();
        drawing.draw_layers();
        drawing.label_other_rows();
        drawing.sketch.name_axes(drawing.view.origin, ['r', 'y']);
        drawing.sketch.finish(scene.title(), scene.description())
    }
}
