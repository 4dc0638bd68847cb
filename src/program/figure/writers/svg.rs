//! A figure as an SVG 1.1 file in ASCII, for a slide or a web page.

use super::page::{self, BORDER, Page, Part, TINT, TYPE_POINTS, points};
use crate::program::figure::geometry::At;
use crate::program::figure::shape::{Align, Figure, Ink, Shape, Stroke};
use crate::program::notation::{Formula, Role, Style};

const FONTS: &str = "'Latin Modern Roman', 'Times New Roman', Times, 'Liberation Serif', serif";
const ITALIC: &str = r#" font-style="italic""#;
/// Not every renderer turns to another font for a symbol that the first one lacks.
const SYMBOL_FONTS: &str =
    r#" font-family="'DejaVu Serif', 'Cambria Math', 'Apple Symbols', serif""#;
const RARE_SYMBOLS: &str = "≡≤◆◇";
const SCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉";
/// How far raised and lowered digits are moved down.
const SHIFTS: [f64; 2] = [-3.3, 1.6];

impl Figure {
    /// `zoom` is the number of a browser's pixels to the point.
    pub fn svg(&self, zoom: f64) -> String {
        let page = Page::of(self);
        let [width, height] = [page.size.x, page.size.y].map(|size| points(size) + 2.0 * BORDER);
        let mut lines = vec![
            format!(
                r#"<svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="{:.0}" height="{:.0}" viewBox="0 0 {width} {height}" xml:space="preserve">"#,
                zoom * width,
                zoom * height
            ),
            format!("<title>{}</title>", escaped(&self.title.text(Style::Unicode))),
            format!("<desc>{}</desc>", escaped(&self.description.text(Style::Unicode))),
            format!(r#"<rect width="{width}" height="{height}" fill="white"/>"#),
            format!(
                r#"<g transform="translate({BORDER} {BORDER})" font-family="{FONTS}" font-size="{TYPE_POINTS}" stroke-linejoin="round">"#
            ),
        ];
        lines.extend(page.shapes.iter().map(|(shape, ink)| element(shape, *ink)));
        lines.push("</g>\n</svg>\n".to_owned());
        lines.join("\n")
    }
}

fn element(shape: &Shape, ink: Ink) -> String {
    let paint = colour(ink, None);
    match shape {
        Shape::Shade(corners) => {
            format!(r#"<polygon points="{}" fill="{paint}" opacity="{TINT}"/>"#, list(corners))
        }
        Shape::Fill(corners) => format!(r#"<polygon points="{}" fill="{paint}"/>"#, list(corners)),
        Shape::Line(path, stroke) => format!(
            r#"<polyline points="{}" fill="none" stroke="{}" stroke-width="{}"{}/>"#,
            list(path),
            colour(ink, Some(*stroke)),
            page::thickness(*stroke),
            if *stroke == Stroke::Dashed { r#" stroke-dasharray="3 2""# } else { "" }
        ),
        Shape::Mark(centre, mark) => page::parts(*centre, *mark)
            .iter()
            .map(|part| mark_part(*centre, part, &paint))
            .collect(),
        Shape::Text { place, text, align } => {
            let text = set(text);
            // Several renderers anchor each part of a text by itself, unless it is anchored at its start.
            let align = if text.contains("<tspan") { Align::Left } else { *align };
            let start = page::anchor(*place, align);
            let anchor = match align {
                Align::Left => "start",
                Align::Centre => "middle",
                Align::Right => "end",
            };
            let weight = if ink.role() == Role::Strong { r#" font-weight="bold""# } else { "" };
            format!(
                r#"<text x="{}" y="{}" text-anchor="{anchor}" fill="{paint}"{weight}>{text}</text>"#,
                points(start.x),
                points(start.y),
            )
        }
    }
}

fn mark_part(centre: At, part: &Part, paint: &str) -> String {
    let (outline, is_filled) = match part {
        Part::Circle { radius, is_filled } => {
            let [x, y, radius] = [centre.x, centre.y, *radius].map(points);
            (format!(r#"circle cx="{x}" cy="{y}" r="{radius}""#), is_filled)
        }
        Part::Polygon { corners, is_filled } => {
            (format!(r#"polygon points="{}""#, list(corners)), is_filled)
        }
    };
    let thickness = page::thickness(Stroke::Solid);
    match is_filled {
        true => format!(r#"<{outline} fill="{paint}"/>"#),
        false => {
            format!(r#"<{outline} fill="white" stroke="{paint}" stroke-width="{thickness}"/>"#)
        }
    }
}

fn colour(ink: Ink, stroke: Option<Stroke>) -> String {
    let [red, green, blue] = page::colour(ink, stroke);
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn list(places: &[At]) -> String {
    let pairs = places.iter().map(|place| format!("{},{}", points(place.x), points(place.y)));
    pairs.collect::<Vec<_>>().join(" ")
}

/// Sets variables in italics. Few fonts have every raised and lowered digit, so those are set as small
/// ordinary ones.
fn set(text: &Formula) -> String {
    let script = |character| SCRIPTS.chars().position(|script| script == character);
    let mut letters = Vec::new();
    for (span, meaning) in text.spans() {
        letters.extend(span.chars().map(|character| match script(character) {
            Some(place) => (char::from(b'0' + place as u8 % 10), "", SHIFTS[place / 10]),
            None if meaning.is_math() && character.is_ascii_alphabetic() => {
                (character, ITALIC, 0.0)
            }
            None => {
                (character, if RARE_SYMBOLS.contains(character) { SYMBOL_FONTS } else { "" }, 0.0)
            }
        }));
    }
    let (mut written, mut last_shift) = (String::new(), 0.0);
    for run in letters.chunk_by(|one, other| (one.1, one.2) == (other.1, other.2)) {
        let (_, font, shift) = run[0];
        let mut attributes = String::from(font);
        attributes.extend((shift != 0.0).then_some(r#" font-size="6.5""#));
        attributes
            .extend((shift != last_shift).then(|| format!(r#" dy="{:.1}""#, shift - last_shift)));
        last_shift = shift;
        let text = escaped(&String::from_iter(run.iter().map(|letter| letter.0)));
        written += &if attributes.is_empty() {
            text
        } else {
            format!("<tspan{attributes}>{text}</tspan>")
        };
    }
    written
}

/// XML has no way to write a control character, so each becomes a space.
fn escaped(text: &str) -> String {
    let escape = |character: char| match character {
        _ if character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}') => " ".into(),
        '&' | '<' | '>' | '\u{80}'.. => format!("&#{};", u32::from(character)),
        _ => character.to_string(),
    };
    text.chars().map(escape).collect()
}
