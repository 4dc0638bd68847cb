//! A picture of the lattice while it is being drawn.

use super::grid::Grid;
use super::naming::Naming;
use super::scene::Scene;
use super::specification::Lattice;
use crate::program::figure::drafting::{Sketch, View};

pub struct Drawing<'a> {
    pub scene: &'a Scene<'a>,
    pub lattice: &'a Lattice,
    pub view: View,
    pub is_stretched: bool,
    /// There is no grid if it is too fine to draw.
    pub grid: Option<Grid>,
    pub naming: Naming,
    pub sketch: Sketch,
}
