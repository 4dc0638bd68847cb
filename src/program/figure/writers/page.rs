//! What SVG, TikZ and bitmaps share: the legend and notes under the figure, and the look of each shape.

use crate::program::figure::geometry::{At, Bounds, at};
use crate::program::figure::room::{LINE, POINTS, Room};
use crate::program::figure::shape::{Align, Figure, Ink, Key, Mark, Sample, Shape, Stroke};
use crate::program::figure::words;
use crate::program::notation::{Formula, Role};

/// The distance from one line of the legend or the notes to the next.
const PITCH: f64 = 2.4;
const SAMPLE_WIDTH: f64 = 3.0;
const BETWEEN_KEYS: f64 = 2.0;
/// The share of its colour that a shade has.
pub const TINT: f64 = 0.14;
/// The white border round an SVG or a PNG, in points.
pub const BORDER: f64 = 6.0;
pub const TYPE_POINTS: f64 = 9.0;
/// How far below the middle of a line of text its letters stand.
pub const BASELINE: f64 = 0.5;

pub struct Page {
    pub size: At,
    pub shapes: Vec<(Shape, Ink)>,
    room: Room,
}

impl Page {
    pub fn of(figure: &Figure) -> Self {
        let room = figure.room;
        let mut page = Self { size: room.size, shapes: figure.shapes.clone(), room };
        if !room.is_page {
            return page;
        }
        if !figure.legend.is_empty() || !figure.notes.is_empty() {
            page.size.y += 0.8;
        }
        let width = |key: &Key| SAMPLE_WIDTH + room.width_of(&key.text) + BETWEEN_KEYS;
        for keys in lines(&figure.legend, room.size.x + BETWEEN_KEYS, width) {
            let used = keys.iter().map(width).sum::<f64>() - BETWEEN_KEYS;
            let mut x = ((room.size.x - used) / 2.0).max(0.0);
            page.size.y += PITCH;
            for key in keys {
                page.add_sample(at(x + 1.2, page.size.y - PITCH / 2.0), key.sample, key.ink);
                page.add_words(x + SAMPLE_WIDTH, &key.text, Align::Left, Ink::PLAIN);
                x += width(key);
            }
        }
        if !figure.notes.is_empty() {
            page.size.y += PITCH;
            page.add_words(0.0, &Formula::join(&figure.notes, " "), Align::Centre, Ink::FAINT);
        }
        page
    }

    fn add_sample(&mut self, centre: At, sample: Sample, ink: Ink) {
        let half = at(1.1, 0.0);
        let [a, b, c, d] = Bounds::centred(centre, at(1.4, 1.4)).corners();
        let shape = match sample {
            Sample::Mark(mark) => Shape::Mark(centre, mark),
            Sample::Line(stroke) => Shape::Line(vec![centre - half, centre + half], stroke),
            Sample::Outline => Shape::Line(vec![a, b, c, d, a], Stroke::Solid),
            Sample::Shade => {
                self.shapes.push((Shape::Shade(vec![a, b, c, d]), ink));
                Shape::Line(vec![a, b, c, d, a], Stroke::Ruled)
            }
        };
        self.shapes.push((shape, ink));
    }

    /// Writes on the last line, and adds more lines as they are needed.
    fn add_words(&mut self, left: f64, text: &Formula, align: Align, ink: Ink) {
        let (room, free) = (self.room, self.size.x - left);
        let words = words::split(text, " ");
        let space = room.width_of(" ");
        let lines = lines(&words, free + space + 1e-6, |word| room.width_of(word) + space);
        for (index, text) in lines.into_iter().map(|words| Formula::join(words, " ")).enumerate() {
            self.size.y += if index > 0 { PITCH } else { 0.0 };
            let width = room.width_of(&text);
            let indent = if align == Align::Centre { (free - width) / 2.0 } else { 0.0 };
            let corner = at(left + indent, self.size.y - (PITCH + LINE) / 2.0);
            let place = Bounds::new(corner, at(width, LINE));
            self.shapes.push((Shape::Text { place, text, align }, ink));
        }
    }
}

/// Breaks the items into lines, with as many to a line as fit, and at least one.
fn lines<Item>(mut items: &[Item], room: f64, width: impl Fn(&Item) -> f64) -> Vec<&[Item]> {
    let mut lines = Vec::new();
    while !items.is_empty() {
        let mut used = 0.0;
        let fitting = items.iter().take_while(|item| {
            used += width(item);
            used <= room
        });
        let (line, rest) = items.split_at(fitting.count().max(1));
        lines.push(line);
        items = rest;
    }
    lines
}

/// The red, green and blue of an ink. All but the rules are dark enough to be read in grey.
pub fn colour(ink: Ink, stroke: Option<Stroke>) -> [u8; 3] {
    match (ink, ink.role()) {
        (Ink::Rule, _) if stroke == Some(Stroke::Hair) => [190, 195, 202],
        (Ink::Rule, _) => [135, 139, 145],
        (_, Role::Faint) => [95, 99, 105],
        (_, Role::Early) => [20, 80, 180],
        (_, Role::Late) => [160, 30, 140],
        (_, Role::Multiplier) => [175, 90, 0],
        (_, Role::Good) => [20, 115, 60],
        (_, Role::Warning | Role::Bad) => [180, 35, 30],
        (_, Role::Selected | Role::Key | Role::Term) => [0, 95, 135],
        (_, Role::Plain | Role::Strong) => [20, 20, 20],
    }
}

/// The thickness of a stroke, in points.
pub fn thickness(stroke: Stroke) -> f64 {
    match stroke {
        Stroke::Hair => 0.35,
        Stroke::Ruled => 0.5,
        Stroke::Dashed => 0.7,
        Stroke::Solid => 0.85,
        Stroke::Bold => 1.5,
    }
}

/// A part of a mark. One that is not filled is white inside a solid line.
pub enum Part {
    Circle { radius: f64, is_filled: bool },
    Polygon { corners: Vec<At>, is_filled: bool },
}

pub fn parts(centre: At, mark: Mark) -> Vec<Part> {
    let circle = |radius, is_filled| Part::Circle { radius, is_filled };
    let round = |steps: &[At]| -> Vec<At> {
        let quarter = |turns: u8| {
            steps.iter().map(move |&step| (0..turns).fold(step, |step, _| step.normal()))
        };
        (0..4).flat_map(quarter).map(|step| centre + step).collect()
    };
    match mark {
        Mark::Speck => vec![circle(0.13, true)],
        Mark::Node => vec![circle(0.25, true)],
        Mark::Bead => vec![circle(0.3, true)],
        Mark::Disc => vec![circle(0.45, true)],
        Mark::Ring => vec![circle(0.42, false)],
        Mark::Picked => vec![circle(0.7, false), circle(0.38, true)],
        Mark::Diamond => vec![Part::Polygon { corners: round(&[at(0.72, 0.0)]), is_filled: true }],
        Mark::OpenDiamond => {
            vec![Part::Polygon { corners: round(&[at(0.62, 0.0)]), is_filled: false }]
        }
        Mark::Cross => {
            let corners = round(&[at(0.18, 0.0), at(0.58, -0.4), at(0.4, -0.58)]);
            vec![Part::Polygon { corners, is_filled: true }]
        }
    }
}

/// Cuts a span of mathematics into runs of variables, which are set in italics, and what lies
/// between them. Each piece comes with whether it is a run of variables.
pub fn variables_apart(math: &str) -> Vec<(&str, bool)> {
    let mut pieces = Vec::new();
    let mut rest = math;
    while let Some(first) = rest.chars().next() {
        let is_variable = first.is_ascii_alphabetic();
        let end = rest.find(|next: char| next.is_ascii_alphabetic() != is_variable);
        let (piece, after) = rest.split_at(end.unwrap_or(rest.len()));
        pieces.push((piece, is_variable));
        rest = after;
    }
    pieces
}

/// Where a text is anchored, on its baseline.
pub fn anchor(place: Bounds, align: Align) -> At {
    let x = match align {
        Align::Left => place.least.x,
        Align::Centre => place.centre().x,
        Align::Right => place.most.x,
    };
    at(x, place.centre().y + BASELINE)
}

/// A length in points, to a tenth.
pub fn points(length: f64) -> f64 {
    // Adding 0 turns −0 into 0.
    (length * POINTS * 10.0).round() / 10.0 + 0.0
}
