//! What a picture of the lattice is asked to show.

use crate::library::arith::log2;
use crate::library::forms::{BinaryForm, Point};
use crate::library::paper::Run;
use crate::program::notation::Formula;
use std::ops::RangeInclusive;

/// The lattice's points and the axes are always drawn, and all else is asked for. A row that the
/// run does not have is ignored.
#[derive(Clone, Debug)]
pub struct Lattice {
    pub run: Run,
    /// The rows that are arrows from the origin: first ◆ and then ◇.
    pub arrows: Vec<usize>,
    /// These other rows are marked ●.
    pub rows: Option<RangeInclusive<usize>>,
    /// Whether the rows that are marked ● are joined in order.
    pub is_walk: bool,
    pub layers: Vec<Layer>,
    pub labels: Labels,
    pub extras: Vec<Extra>,
    /// If there is a form, its conic is drawn in place of the circle.
    pub form: Option<BinaryForm>,
    pub frame: Frame,
    /// Whether one axis may be stretched, where far-out rows would make a smear of the grid.
    pub may_stretch: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    /// The lines through the points, along the two middle rows.
    Grid,
    /// The parallelogram that the two arrows span, shaded.
    Cell,
    /// That parallelogram, with its area written in it.
    Area,
    /// r² + y² = n.
    Circle,
    /// r² + y² = 2n.
    DoubleCircle,
    /// |r|, |y| ≤ √n.
    Box,
    /// The first arrow, turned from (r, y) to (−y, r).
    QuarterTurn,
    /// The quarter turn of the first arrow that keeps r ≥ 0. In a palindrome it is the mirror row.
    TurnToMirror,
    /// In a palindrome, the way along the grid to the first arrow's tip.
    FirstPath,
    SecondPath,
    /// From the first arrow's row k, its quotient's steps back along row k + 1, to row k + 2.
    Subtraction,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Labels {
    /// If the coordinates are too long, grid steps or the numbers of the rows are used instead.
    #[default]
    Coordinates,
    GridSteps,
}

/// A point that need not be a row. Its x is r.
#[derive(Clone, Debug)]
pub struct Extra {
    pub point: Point,
    /// A point without a label is labelled with its coordinates.
    pub label: Option<Formula>,
    pub is_arrow: bool,
}

/// What must be in sight besides the origin.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Frame {
    #[default]
    Marked,
    /// These rows and this circle or box are in sight whatever is marked, so that the picture
    /// stands still from step to step.
    RowsAnd(RangeInclusive<usize>, Layer),
}

impl Lattice {
    pub fn new(run: &Run) -> Self {
        Self {
            run: run.clone(),
            arrows: Vec::new(),
            rows: None,
            is_walk: false,
            layers: Vec::new(),
            labels: Labels::default(),
            extras: Vec::new(),
            form: None,
            frame: Frame::default(),
            may_stretch: true,
        }
    }

    /// The first row with r ≤ √n, or the last but one. In a palindrome it is row s + 1.
    pub fn middle(run: &Run) -> usize {
        if let Ok(palindrome) = run.palindrome() {
            return palindrome.s() + 1;
        }
        let is_above = |k| run.remainder(k).is_some_and(|r| 2.0 * log2(&r) > log2(run.n()) + 1e-12);
        let (mut low, mut high) = (1, run.quotients().len() + 1);
        while low < high {
            let k = low.midpoint(high);
            if is_above(k) { low = k + 1 } else { high = k }
        }
        low
    }

    pub fn arrow(mut self, k: usize) -> Self {
        self.arrows.push(k);
        self
    }

    pub fn rows(self, rows: RangeInclusive<usize>) -> Self {
        Self { rows: Some(rows), ..self }
    }

    pub fn walk(self, rows: RangeInclusive<usize>) -> Self {
        Self { is_walk: true, ..self.rows(rows) }
    }

    pub fn with(mut self, layer: Layer) -> Self {
        self.layers.push(layer);
        self
    }

    pub fn labelled(self, labels: Labels) -> Self {
        Self { labels, ..self }
    }

    pub fn extra(mut self, extra: Extra) -> Self {
        self.extras.push(extra);
        self
    }

    pub fn form(self, form: &BinaryForm) -> Self {
        Self { form: Some(form.clone()), ..self }
    }

    pub fn framed(self, frame: Frame) -> Self {
        Self { frame, ..self }
    }

    pub(super) fn has(&self, layer: Layer) -> bool {
        self.layers.contains(&layer)
    }
}
