//! A picture as a file of its own, laid out for the width that is asked for.

use super::bitmap::Colours;
use super::page::{self, BORDER, Page};
use crate::program::figure::geometry::at;
use crate::program::figure::room::{Medium, POINTS, Room, SLIDE};
use crate::program::figure::{Figure, Picture};
use std::ops::RangeInclusive;

/// Labels keep their size, so a narrower figure would be all labels.
const WIDTHS_IN_POINTS: RangeInclusive<f64> = 130.0..=1500.0;
const POINTS_IN_AN_INCH: f64 = 72.27;
const UNITS: [(&str, f64); 4] = [
    ("pt", 1.0),
    ("in", POINTS_IN_AN_INCH),
    ("cm", POINTS_IN_AN_INCH / 2.54),
    ("mm", POINTS_IN_AN_INCH / 25.4),
];
/// However long its legend is, the drawing keeps this many units of height.
const LEAST_HEIGHT: f64 = 22.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileKind {
    Svg,
    Tikz,
    Png,
}

#[derive(Clone, Copy, Default)]
pub enum Width {
    #[default]
    OfASlide,
    Points(f64),
    Pixels(f64),
}

impl Width {
    pub fn parse(text: &str) -> Result<Self, &'static str> {
        let number = |unit| text.strip_suffix(unit)?.trim().parse::<f64>().ok();
        let points =
            UNITS.iter().find_map(|&(unit, size)| Some(Self::Points(number(unit)? * size)));
        points
            .or(number("px").map(Self::Pixels))
            .ok_or("expected a width such as 8cm, 300pt or 1200px")
    }

    /// The pixels to the point, and the points that the drawing may take across.
    fn measures(self, kind: FileKind) -> (f64, f64) {
        let zoom = match (kind, self) {
            (FileKind::Png, _) => 4.0,
            // A browser has 96 pixels to the inch.
            (_, Self::Points(_)) => 96.0 / POINTS_IN_AN_INCH,
            _ => 2.0,
        };
        let borders = if kind == FileKind::Tikz { 0.0 } else { 2.0 * BORDER };
        match self {
            Self::OfASlide => (zoom, SLIDE.x),
            Self::Points(points) => (zoom, points - borders),
            Self::Pixels(pixels) => (zoom, pixels / zoom - borders),
        }
    }

    /// Says which widths are possible, if this is not one of them.
    pub fn check(self, kind: FileKind) -> Result<(), String> {
        let (zoom, points) = self.measures(kind);
        if WIDTHS_IN_POINTS.contains(&points) {
            return Ok(());
        }
        let [least, most] = [WIDTHS_IN_POINTS.start() + 2.0 * BORDER, *WIDTHS_IN_POINTS.end()];
        Err(match self {
            Self::Pixels(_) => format!("expected {}px to {}px", least * zoom, most * zoom),
            _ => format!("expected {least}pt to {most}pt, which is 5cm to 52cm"),
        })
    }
}

impl Picture {
    /// Lays the picture out in the shape of a slide. The drawing gives up the height that its legend needs.
    pub fn for_file(&self, kind: FileKind, width: Width) -> Figure {
        let medium = if kind == FileKind::Png { Medium::Pixels } else { Medium::Print };
        let across = width.measures(kind).1 / POINTS;
        let allowed = across * SLIDE.y / SLIDE.x;
        let with_height =
            |height: f64| self.figure(Room::page(at(across, height.max(LEAST_HEIGHT)), medium));
        let figure = with_height(allowed);
        let page = Page::of(&figure).size.y;
        if page <= allowed {
            figure
        } else {
            with_height((allowed - (page - figure.room.size.y)).floor())
        }
    }
}

impl Figure {
    pub fn file(&self, kind: FileKind, width: Width) -> Vec<u8> {
        let (zoom, _) = width.measures(kind);
        match kind {
            FileKind::Svg => self.svg(zoom).into(),
            FileKind::Tikz => self.tikz().into(),
            FileKind::Png => {
                let colours =
                    Colours { background: [u8::MAX; 3], of_ink: &|ink| page::colour(ink, None) };
                let bitmap = self.bitmap(zoom * POINTS, BORDER / POINTS, &colours, 256);
                bitmap.and_then(|bitmap| bitmap.png(false).ok()).unwrap_or_default()
            }
        }
    }
}
