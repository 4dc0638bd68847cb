//! A figure in the cells of a terminal: curves in braille dots, or in ASCII characters.
//!
//! A cell has one colour, so it belongs to the topmost shape that touches it. Ratatui's `Canvas`
//! has no dashes, no ASCII lines, no joins between rules and no styles but colours.

use crate::program::figure::geometry::{At, Bounds, at};
use crate::program::figure::room::{LINE, Medium, Room};
use crate::program::figure::shape::{Figure, Ink, Mark, Shape, Stroke};
use crate::program::notation;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::symbols::braille::BRAILLE;

/// The distance between braille dots, which is the same across and down.
const DOT: f64 = 0.5;
/// By the sides that a rule leaves a cell on: 1 for left, 2 for right, 4 for up and 8 for down.
const RULES: [char; 16] =
    [' ', '─', '─', '─', '│', '┘', '└', '┴', '│', '┐', '┌', '┬', '│', '┤', '├', '┼'];

#[derive(Clone, Copy, PartialEq)]
enum Glyph {
    Dots(u8),
    Rule(u8),
    Character(char),
}

/// Dots of one kind gather in a cell. Those of another kind are rubbed out, to keep lines apart.
#[derive(Clone, Copy, PartialEq)]
enum Depth {
    Shade,
    Grid,
    Front,
}

#[derive(Clone, Copy)]
struct Cell {
    glyph: Glyph,
    ink: Ink,
    depth: Depth,
}

struct Raster {
    room: Room,
    cells: Vec<Option<Cell>>,
}

impl Figure {
    /// Draws it in an area of the size that it was made for. Nothing is written outside the area.
    pub fn draw(&self, buffer: &mut Buffer, area: Rect, style: &dyn Fn(Ink) -> Style) {
        let columns = self.room.size.x as usize;
        let cells = vec![None; columns * (self.room.size.y / LINE) as usize];
        let mut raster = Raster { room: self.room, cells };
        for (shape, ink) in &self.shapes {
            raster.add(shape, *ink);
        }
        for position in area.intersection(buffer.area).positions() {
            let (column, row) =
                (usize::from(position.x - area.x), usize::from(position.y - area.y));
            let drawn = raster.cells.get(row * columns + column).filter(|_| column < columns);
            buffer[position].reset();
            if let Some(Some(cell)) = drawn {
                buffer[position].set_char(raster.character(cell.glyph)).set_style(style(cell.ink));
            }
        }
    }
}

impl Raster {
    fn is_ascii(&self) -> bool {
        self.room.medium == Medium::Ascii
    }

    fn character(&self, glyph: Glyph) -> char {
        match glyph {
            Glyph::Dots(dots) => BRAILLE[usize::from(dots)],
            Glyph::Rule(1..=3) if self.is_ascii() => '-',
            Glyph::Rule(4 | 8 | 12) if self.is_ascii() => '|',
            Glyph::Rule(_) if self.is_ascii() => '+',
            Glyph::Rule(sides) => RULES[usize::from(sides)],
            Glyph::Character(character) if self.is_ascii() && !character.is_ascii() => '?',
            Glyph::Character(character) => character,
        }
    }

    fn cell(&mut self, place: At) -> Option<&mut Option<Cell>> {
        let is_inside = place.x >= 0.0 && place.y >= 0.0 && place.x < self.room.size.x;
        let index = (place.y / LINE) as usize * self.room.size.x as usize + place.x as usize;
        self.cells.get_mut(index).filter(|_| is_inside)
    }

    fn put(&mut self, place: At, glyph: Glyph, ink: Ink, depth: Depth) {
        let Some(cell) = self.cell(place) else { return };
        // Neither the grid's lines nor the axes break up a shaded cell.
        let is_shaded = cell.is_some_and(|cell| cell.depth == Depth::Shade);
        if is_shaded && ink == Ink::Rule {
            return;
        }
        let glyph = match (cell.filter(|old| old.depth == depth).map(|old| old.glyph), glyph) {
            (Some(Glyph::Dots(old)), Glyph::Dots(new)) => Glyph::Dots(old | new),
            (Some(Glyph::Rule(old)), Glyph::Rule(new)) => Glyph::Rule(old | new),
            _ => glyph,
        };
        *cell = Some(Cell { glyph, ink, depth });
    }

    fn dot(&mut self, place: At, ink: Ink, depth: Depth) {
        let (across, down) = ((place.x / DOT) as usize % 2, (place.y / DOT) as usize % 4);
        self.put(place, Glyph::Dots(1 << (2 * down + across)), ink, depth);
    }

    fn add(&mut self, shape: &Shape, ink: Ink) {
        match shape {
            Shape::Shade(corners) => self.shade(corners, ink),
            Shape::Fill(_) => {}
            Shape::Line(path, Stroke::Ruled) => {
                path.windows(2).for_each(|ends| self.rule(ends[0], ends[1], ink));
            }
            Shape::Line(path, stroke) if self.is_ascii() => self.ascii_line(path, *stroke, ink),
            Shape::Line(path, stroke) => self.dotted_line(path, *stroke, ink),
            Shape::Mark(place, mark) if mark.is_of_the_grid() => {
                self.grid_point(*place, *mark, ink)
            }
            Shape::Mark(place, Mark::Bead) if self.is_ascii() => self.write(*place, "+", ink),
            Shape::Mark(place, mark) => self.write(*place, mark.symbol(), ink),
            Shape::Text { place, text, .. } => {
                let middle = place.centre().y;
                for beside in [place.least.x - 0.5, place.most.x + 0.5] {
                    if let Some(cell) = self.cell(at(beside, middle)) {
                        cell.take_if(|cell| cell.depth != Depth::Front);
                    }
                }
                let text = text.text(notation::Style::Unicode);
                self.write(at(place.least.x + 0.5, middle), &text, ink);
            }
        }
    }

    fn write(&mut self, start: At, text: &str, ink: Ink) {
        for (offset, character) in self.room.spell(text).chars().enumerate() {
            self.put(
                start + at(offset as f64, 0.0),
                Glyph::Character(character),
                ink,
                Depth::Front,
            );
        }
    }

    fn grid_point(&mut self, place: At, mark: Mark, ink: Ink) {
        let is_taken = self
            .cell(place)
            .is_some_and(|cell| cell.is_some_and(|cell| cell.depth == Depth::Front));
        match (self.is_ascii(), mark) {
            (_, Mark::Speck) if is_taken => {}
            (true, Mark::Speck) => self.put(place, Glyph::Character('.'), ink, Depth::Grid),
            (false, Mark::Speck) => self.dot(place, ink, Depth::Grid),
            (true, _) => self.put(place, Glyph::Character('+'), ink, Depth::Grid),
            (false, _) => self.put(place, Glyph::Character('•'), ink, Depth::Grid),
        }
    }

    fn shade(&mut self, corners: &[At], ink: Ink) {
        let is_inside = |place: At| {
            let edges = corners.iter().zip(corners.iter().cycle().skip(1));
            let sides = edges.map(|(&from, &to)| (to - from).cross(place - from));
            sides.clone().all(|side| side >= 0.0) || sides.clone().all(|side| side <= 0.0)
        };
        let Bounds { least, most } = Bounds::of(corners.iter().copied());
        for y in least.y as usize..=most.y as usize {
            for x in least.x as usize..=most.x as usize {
                // Alternate rows are staggered, which reads as a tint and not as lines.
                let place = at(x as f64 + DOT * (0.5 + (y % 2) as f64), y as f64 + DOT / 2.0);
                if self.is_ascii() && is_inside(self.room.snap(place)) {
                    self.put(place, Glyph::Character(':'), ink, Depth::Shade);
                } else if !self.is_ascii() && is_inside(place) {
                    self.dot(place, ink, Depth::Shade);
                }
            }
        }
    }

    fn rule(&mut self, from: At, to: At, ink: Ink) {
        let Bounds { least, most } = Bounds::of([from, to].map(|end| self.room.snap(end)));
        let (step, back, on) =
            if most.x > least.x { (at(1.0, 0.0), 1, 2) } else { (at(0.0, LINE), 4, 8) };
        let count = ((most - least).length() / step.length()).round() as usize;
        for done in (0..=count).filter(|_| count > 0) {
            let sides = if done > 0 { back } else { 0 } | if done < count { on } else { 0 };
            self.put(least + step * done as f64, Glyph::Rule(sides), ink, Depth::Front);
        }
    }

    fn dotted_line(&mut self, path: &[At], stroke: Stroke, ink: Ink) {
        for (count, (place, _)) in crossings(path, at(DOT, DOT)).enumerate() {
            match stroke {
                Stroke::Hair => self.dot(place, ink, Depth::Grid),
                Stroke::Dashed if count % 5 < 3 => self.dot(place, ink, Depth::Front),
                Stroke::Dashed => {}
                // Bold lines that lie close together would merge into one ribbon.
                Stroke::Ruled | Stroke::Solid | Stroke::Bold => self.dot(place, ink, Depth::Front),
            }
        }
    }

    fn ascii_line(&mut self, path: &[At], stroke: Stroke, ink: Ink) {
        for (count, (place, along)) in crossings(path, at(1.0, LINE)).enumerate() {
            let height = (3.0 * (place.y / LINE).fract()) as usize;
            let steepness = (along.y / along.x).abs();
            let character = match stroke {
                Stroke::Hair if count % 2 == 1 && steepness < 2.0 => continue,
                Stroke::Dashed if steepness > 2.0 => ':',
                Stroke::Hair | Stroke::Dashed => ['\'', '.', '.'][height],
                Stroke::Bold if steepness < 1.2 => ['"', '=', '_'][height],
                _ if steepness < 1.2 => ['\'', '-', '.'][height],
                _ if steepness > 4.0 => '|',
                _ if along.x * along.y > 0.0 => '\\',
                _ => '/',
            };
            let depth = if stroke == Stroke::Hair { Depth::Grid } else { Depth::Front };
            self.put(place, Glyph::Character(character), ink, depth);
        }
    }
}

/// Where a path crosses the middle of each column of a mesh, or of each row where it is steep, with
/// its direction there. Taking only these keeps a line thin and even.
fn crossings(path: &[At], mesh: At) -> impl Iterator<Item = (At, At)> + '_ {
    path.windows(2).flat_map(move |ends| {
        let (from, along) = (ends[0], ends[1] - ends[0]);
        let is_level = (along.x / mesh.x).abs() >= (along.y / mesh.y).abs();
        let measure = |place: At| if is_level { place.x / mesh.x } else { place.y / mesh.y };
        let (start, end) = (measure(from), measure(ends[1]));
        let (first, last) = (start.round() as i32, end.round() as i32);
        (0..(last - first).abs()).map(move |done| {
            let middle = f64::from(first) + (f64::from(done) + 0.5).copysign(end - start);
            (from + along * ((middle - start) / (end - start)), along)
        })
    })
}
