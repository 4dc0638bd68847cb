//! Draws the axes and the lattice's own points and lines, behind what is marked.

use super::drawing::Drawing;
use super::specification::Layer;
use crate::program::figure::geometry::Bounds;
use crate::program::figure::room::Medium;
use crate::program::figure::shape::{Ink, Mark, Sample, Stroke};

impl Drawing<'_> {
    pub fn draw_grid(&mut self) {
        let origin = self.view.origin;
        self.sketch.axes(origin);
        let Some(grid) = self.grid else {
            let sentence = "The grid is left out: at this scale its points would run together.";
            return self.sketch.caution("grid too fine to draw", sentence);
        };
        let corners = self.sketch.bounds().corners();
        let Bounds { least, most } = Bounds::of(corners.map(|corner| grid.steps(corner - origin)));
        let whole = |least: f64, most: f64| (least.ceil() as i32..=most as i32).map(f64::from);
        let [first, second] = grid.sides();
        let place = |u: f64, v: f64| origin + first * u + second * v;

        if self.lattice.has(Layer::Grid)
            && grid.has_room_for_lines()
            && (self.view.room.is_fine() || !self.is_stretched)
        {
            for u in whole(least.x, most.x) {
                self.sketch.line(&[place(u, least.y), place(u, most.y)], Stroke::Hair, Ink::Rule);
            }
            for v in whole(least.y, most.y) {
                self.sketch.line(&[place(least.x, v), place(most.x, v)], Stroke::Hair, Ink::Rule);
            }
        }
        let is_braille = self.view.room.medium == Medium::Braille;
        let is_coarse = if is_braille { grid.is_roomy() } else { grid.is_clear() };
        let mark = if is_coarse { Mark::Node } else { Mark::Speck };
        for u in whole(least.x, most.x) {
            for v in whole(least.y, most.y) {
                self.sketch.mark(place(u, v), mark, Ink::FAINT);
            }
        }
        if self.view.room.is_page {
            self.sketch.key(Sample::Mark(mark), Ink::FAINT, self.scene.congruence());
        }
    }
}
