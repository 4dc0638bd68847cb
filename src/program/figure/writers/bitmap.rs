//! A figure in pixels, for a terminal that shows them and for a PNG file.

use super::indexed::Indexed;
use super::page::{self, Page, Part, TINT};
use crate::program::figure::geometry::{At, at};
use crate::program::figure::room::POINTS;
use crate::program::figure::shape::{Figure, Ink, Shape, Stroke};
use crate::program::notation::Style;
use ab_glyph::{Font, FontRef};
use std::sync::LazyLock;
use tiny_skia::{
    Color, FillRule, LineJoin, Paint, Path, PathBuilder, Pixmap, StrokeDash, Transform,
};

pub type Rgb = [u8; 3];

/// All its letters have one width, as those of a terminal do.
static FONT: LazyLock<Option<FontRef>> =
    LazyLock::new(|| FontRef::try_from_slice(dejavu::sans_mono::regular()).ok());
/// How far below the middle of a line of text the letters of that font stand.
const BASELINE: f64 = 0.6;
/// The share of its colour that a line of the grid has on the screen.
const HAIR_OPACITY: f64 = 0.55;

pub struct Colours<'a> {
    pub background: Rgb,
    pub of_ink: &'a dyn Fn(Ink) -> Rgb,
}

struct Canvas<'a> {
    pixmap: Pixmap,
    /// The number of pixels in a unit of the figure.
    scale: f64,
    /// The place of the figure's corner, in units.
    corner: At,
    colours: &'a Colours<'a>,
}

impl Figure {
    /// Draws the figure with `scale` pixels to the unit and a border of this many units. A figure
    /// with no area gives `None`.
    pub fn bitmap(
        &self,
        scale: f64,
        border: f64,
        colours: &Colours,
        most_colours: usize,
    ) -> Option<Indexed> {
        let page = Page::of(self);
        let pixels = |size: f64| ((size + 2.0 * border) * scale).round() as u32;
        let mut pixmap = Pixmap::new(pixels(page.size.x), pixels(page.size.y))?;
        let [red, green, blue] = colours.background;
        pixmap.fill(Color::from_rgba8(red, green, blue, u8::MAX));
        let mut canvas = Canvas { pixmap, scale, corner: at(border, border), colours };
        let mut inks = vec![colours.background];
        for (shape, ink) in &page.shapes {
            let colour = (colours.of_ink)(*ink);
            canvas.draw(shape, colour);
            if !inks.contains(&colour) {
                inks.push(colour);
            }
        }
        let Canvas { pixmap, .. } = canvas;
        Some(Indexed::of(pixmap.data(), pixmap.width() as usize, inks, most_colours))
    }
}

fn paint([red, green, blue]: Rgb, opacity: f64) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, (255.0 * opacity) as u8);
    paint
}

impl Canvas<'_> {
    fn pixel(&self, place: At) -> (f32, f32) {
        let place = (place + self.corner) * self.scale;
        (place.x as f32, place.y as f32)
    }

    /// With `is_crisp`, the path runs through the centres of pixels, so that a level line is not blurred.
    fn path(&self, places: &[At], is_closed: bool, is_crisp: bool) -> Option<Path> {
        let mut builder = PathBuilder::new();
        for (index, &place) in places.iter().enumerate() {
            let (x, y) = self.pixel(place);
            let (x, y) = if is_crisp { (x.floor() + 0.5, y.floor() + 0.5) } else { (x, y) };
            if index == 0 { builder.move_to(x, y) } else { builder.line_to(x, y) }
        }
        if is_closed {
            builder.close();
        }
        builder.finish()
    }

    fn fill(&mut self, path: Option<&Path>, paint: &Paint) {
        if let Some(path) = path {
            self.pixmap.fill_path(path, paint, FillRule::Winding, Transform::identity(), None);
        }
    }

    fn stroke(&mut self, path: Option<&Path>, stroke: Stroke, colour: Rgb) {
        let point = (self.scale / POINTS) as f32;
        let dashes = (stroke == Stroke::Dashed).then(|| vec![3.0 * point, 2.0 * point]);
        let pen = tiny_skia::Stroke {
            width: (page::thickness(stroke) as f32 * point).max(1.0),
            line_join: LineJoin::Round,
            dash: dashes.and_then(|dashes| StrokeDash::new(dashes, 0.0)),
            ..Default::default()
        };
        let paint = paint(colour, if stroke == Stroke::Hair { HAIR_OPACITY } else { 1.0 });
        if let Some(path) = path {
            self.pixmap.stroke_path(path, &paint, &pen, Transform::identity(), None);
        }
    }

    fn draw(&mut self, shape: &Shape, colour: Rgb) {
        match shape {
            Shape::Shade(corners) => {
                self.fill(self.path(corners, true, false).as_ref(), &paint(colour, TINT))
            }
            Shape::Fill(corners) => {
                self.fill(self.path(corners, true, false).as_ref(), &paint(colour, 1.0))
            }
            Shape::Line(places, stroke) => self.stroke(
                self.path(places, false, *stroke == Stroke::Ruled).as_ref(),
                *stroke,
                colour,
            ),
            Shape::Mark(centre, mark) => page::parts(*centre, *mark)
                .iter()
                .for_each(|part| self.draw_part(*centre, part, colour)),
            Shape::Text { place, text, .. } => {
                let start = at(place.least.x, place.centre().y + BASELINE);
                self.write(start, &text.text(Style::Unicode), colour);
            }
        }
    }

    fn draw_part(&mut self, centre: At, part: &Part, colour: Rgb) {
        let (path, is_filled) = match part {
            Part::Circle { radius, is_filled } => {
                let (x, y) = self.pixel(centre);
                (PathBuilder::from_circle(x, y, (radius * self.scale) as f32), *is_filled)
            }
            Part::Polygon { corners, is_filled } => (self.path(corners, true, false), *is_filled),
        };
        let inside = if is_filled { colour } else { self.colours.background };
        self.fill(path.as_ref(), &paint(inside, 1.0));
        if !is_filled {
            self.stroke(path.as_ref(), Stroke::Solid, colour);
        }
    }

    fn write(&mut self, start: At, text: &str, colour: Rgb) {
        let Some(font) = FONT.as_ref() else { return };
        let size = self.scale as f32 * font.height_unscaled()
            / font.h_advance_unscaled(font.glyph_id('0'));
        let (width, height) = (self.pixmap.width(), self.pixmap.height());
        for (index, character) in text.chars().enumerate() {
            let (x, y) = self.pixel(start + at(index as f64, 0.0));
            let glyph =
                font.glyph_id(character).with_scale_and_position(size, (x.round(), y.round()));
            let Some(outline) = font.outline_glyph(glyph) else { continue };
            let corner = outline.px_bounds().min;
            let data = self.pixmap.data_mut();
            outline.draw(|across, down, coverage| {
                let x = across.wrapping_add_signed(corner.x as i32);
                let y = down.wrapping_add_signed(corner.y as i32);
                if x < width && y < height {
                    let pixel = &mut data[4 * (y * width + x) as usize..];
                    for (old, new) in pixel.iter_mut().zip(colour) {
                        let change = (f32::from(new) - f32::from(*old)) * coverage.min(1.0);
                        *old = (f32::from(*old) + change).round() as u8;
                    }
                }
            });
        }
    }
}
