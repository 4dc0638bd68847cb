//! A figure in the making. Whatever is added is cut to the room, and labels are placed last.

use super::Label;
use super::label::Placer;
use crate::program::figure::geometry::{At, Bounds, at};
use crate::program::figure::room::{LINE, Room};
use crate::program::figure::shape::{Align, Figure, Ink, Key, Mark, Sample, Shape, Stroke};
use crate::program::figure::words;
use crate::program::notation::{Formula, Piece, math};

/// The length of an arrow's head on paper, and how far short of a marked point it stops.
const HEAD: f64 = 1.6;
const CLEARANCE: f64 = 0.65;

/// How far beyond a label's place the lines under it are rubbed out.
const LABEL_CLEARANCE: At = at(0.15, -0.1);

pub struct Sketch {
    pub room: Room,
    figure: Figure,
    labels: Vec<Label>,
    /// The notes in a few words each, for a corner of the screen.
    cautions: Vec<Formula>,
    points: Vec<At>,
}

impl Sketch {
    pub fn new(room: Room) -> Self {
        let figure = Figure {
            title: Formula::default(),
            description: Formula::default(),
            legend: Vec::new(),
            notes: Vec::new(),
            room,
            shapes: Vec::new(),
            targets: Vec::new(),
        };
        Self { room, figure, labels: Vec::new(), cautions: Vec::new(), points: Vec::new() }
    }

    /// Gives up the part of a page that lies below this height.
    pub fn end_at(&mut self, height: f64) {
        self.room = self.room.with_height(height);
        self.figure.room = self.room;
    }

    /// The room without its very edge, which belongs to the next cell.
    pub fn bounds(&self) -> Bounds {
        self.room.bounds().shrunk(at(0.01, 0.01))
    }

    fn push(&mut self, shape: Shape, ink: Ink) {
        self.figure.shapes.push((shape, ink));
    }

    pub fn line(&mut self, path: &[At], stroke: Stroke, ink: Ink) {
        for stretch in self.bounds().clip_path(path) {
            self.push(Shape::Line(stretch, stroke), ink);
        }
    }

    pub fn outline(&mut self, [a, b, c, d]: [At; 4], stroke: Stroke, ink: Ink) {
        self.line(&[a, b, c, d, a], stroke, ink);
    }

    pub fn shade(&mut self, corners: &[At], ink: Ink) {
        let corners = self.bounds().clip_polygon(corners);
        if corners.len() > 2 {
            self.push(Shape::Shade(corners), ink);
        }
    }

    /// Draws a line with a head, which stops short of the mark at its tip.
    pub fn arrow(&mut self, from: At, to: At, stroke: Stroke, ink: Ink) {
        let along = (to - from).unit();
        let length = if stroke == Stroke::Bold { HEAD } else { 0.75 * HEAD };
        let has_head = (to - from).length() > 1.5 * length
            && self.bounds().shrunk(at(1.0, 1.0)).contains(to)
            && self.room.is_fine();
        if !has_head {
            // On screen it must meet its marks, which are at the centres of their cells.
            return self.line(&[from, to].map(|end| self.room.snap(end)), stroke, ink);
        }
        let tip = to - along * CLEARANCE;
        let (back, side) = (tip - along * length, along.normal() * (0.33 * length));
        self.line(&[from, back + along * 0.2], stroke, ink);
        self.push(Shape::Fill(vec![tip, back + side, back - side]), ink);
    }

    /// Draws both axes through this origin, as far as they are in the room.
    pub fn axes(&mut self, origin: At) {
        let size = self.room.size;
        self.line(&[at(0.0, origin.y), at(size.x, origin.y)], Stroke::Ruled, Ink::Rule);
        self.line(&[at(origin.x, 0.0), at(origin.x, size.y)], Stroke::Ruled, Ink::Rule);
    }

    /// Names the axes at their ends. On screen each name takes the last cell of its axis if that
    /// is left free, since anywhere else it would be read as part of a label.
    pub fn name_axes(&mut self, origin: At, letters: [char; 2]) {
        let ends = [at(self.room.size.x - 0.5, origin.y), at(origin.x, LINE / 2.0)];
        for (end, letter) in ends.into_iter().zip(letters) {
            let name = math!("{}", letter.to_string());
            match (self.bounds().contains(end), self.room.is_fine()) {
                (true, true) => {
                    self.labels.insert(0, Label::beside(end, name, Ink::FAINT).if_room())
                }
                (true, false) => self.label(Label::exactly_at(end, name, Ink::FAINT)),
                (false, _) => {}
            }
        }
    }

    /// Marks a point, unless it is outside or an earlier mark is there. Says whether it did.
    pub fn mark(&mut self, place: At, mark: Mark, ink: Ink) -> bool {
        let cell = self.room.snap(place);
        let is_taken = || self.points.iter().any(|&point| (point - cell).length() < 0.7);
        let margin = if self.room.is_fine() { 0.3 } else { 0.0 };
        let is_inside = self.bounds().shrunk(at(margin, margin)).contains(place);
        if !is_inside || (!mark.is_of_the_grid() && is_taken()) {
            return false;
        }
        if !mark.is_of_the_grid() {
            self.points.push(cell);
        }
        self.push(Shape::Mark(place, mark), ink);
        true
    }

    /// Lets a click pick this number.
    pub fn target(&mut self, place: Bounds, number: usize) {
        self.figure.targets.push((place, number));
    }

    pub fn target_point(&mut self, place: At, number: usize) {
        self.target(Bounds::of([self.room.snap(place)]), number);
    }

    /// Puts text at a fixed place, where `anchor` is the middle of its left end, its centre or its
    /// right end. It is left out if it does not fit the room.
    pub fn text(&mut self, anchor: At, align: Align, text: impl Piece, ink: Ink) {
        let text = words::shortened(text);
        let width = self.room.width_of(&text);
        let left = match align {
            Align::Left => anchor.x,
            Align::Centre => anchor.x - width / 2.0,
            Align::Right => anchor.x - width,
        };
        let first = self.room.snap(at(left + 0.5, anchor.y));
        let place = Bounds::new(first - at(0.5, LINE / 2.0), at(width, LINE));
        let room = self.room.bounds().grown(at(1e-6, 1e-6));
        if room.contains(place.least) && room.contains(place.most) {
            self.push(Shape::Text { place, text, align }, ink);
        }
    }

    /// An earlier label has the first choice of a place.
    pub fn label(&mut self, label: Label) {
        self.labels.push(label);
    }

    pub fn key(&mut self, sample: Sample, ink: Ink, text: impl Piece) {
        self.figure.legend.push(Key { sample, ink, text: words::shortened(text) });
    }

    pub fn note(&mut self, sentence: impl Piece) {
        self.figure.add_note(sentence);
    }

    /// Adds a note without which the figure would mislead, so the screen shows it too, in brief.
    pub fn caution(&mut self, brief: impl Piece, sentence: impl Piece) {
        self.cautions.push(words::shortened(brief));
        self.note(sentence);
    }

    pub fn finish(mut self, title: impl Piece, description: impl Piece) -> Figure {
        let mut placer = Placer::new(self.room, &self.figure.shapes);
        let Bounds { least, most } = self.bounds();
        let corners = vec![most, at(least.x, most.y), at(most.x, least.y), least];
        let cautions = self.cautions.iter().filter(|_| !self.room.is_page);
        let cautions = cautions.map(|brief| Label::in_a_corner(corners.clone(), brief));
        for (text, ink) in cautions.chain(self.labels).filter_map(|label| placer.place(&label)) {
            if let Shape::Text { place, .. } = text
                && self.room.is_fine()
            {
                rub_out(&mut self.figure.shapes, place.grown(LABEL_CLEARANCE));
            }
            self.figure.shapes.push((text, ink));
        }
        self.figure.shapes.sort_by_key(|(shape, _)| match shape {
            Shape::Shade(_) => (0, None),
            Shape::Line(_, stroke @ (Stroke::Hair | Stroke::Ruled)) => (1, Some(*stroke)),
            Shape::Line(_, stroke) => (2, Some(*stroke)),
            Shape::Fill(_) => (3, None),
            Shape::Mark(_, mark) if mark.is_of_the_grid() => (4, None),
            Shape::Text { .. } => (5, None),
            Shape::Mark(..) => (6, None),
        });
        let (title, description) = (words::shortened(title), words::shortened(description));
        Figure { title, description, ..self.figure }
    }
}

/// Takes away the stretches of lines and the points of the grid that lie in `place`. So no writer
/// needs a halo round its labels, which not every program can draw.
fn rub_out(shapes: &mut Vec<(Shape, Ink)>, place: Bounds) {
    for (shape, ink) in std::mem::take(shapes) {
        match shape {
            Shape::Line(path, stroke) => {
                let stretches = place.outside_of_path(path).into_iter();
                shapes.extend(stretches.map(|stretch| (Shape::Line(stretch, stroke), ink)));
            }
            Shape::Mark(point, mark) if mark.is_of_the_grid() && place.contains(point) => {}
            shape => shapes.push((shape, ink)),
        }
    }
}
