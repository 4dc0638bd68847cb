//! A figure as an SVG file, for a slide or a web page.

use super::page::{self, Page, Part, TINT, TYPE_POINTS, points};
use crate::program::figure::geometry::At;
use crate::program::figure::shape::{Align, Figure, Ink, Shape, Stroke};
use crate::program::notation::{Formula, Meaning, Role, Style};

const FONTS: &str = "'Latin Modern Roman', 'Times New Roman', Times, 'Liberation Serif', serif";
const SCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉";
/// The white border, in points.
const BORDER: f64 = 6.0;
/// The figure's size in a browser, in pixels to the point.
const ZOOM: f64 = 2.0;

impl Figure {
    pub fn svg(&self) -> String {
        let page = Page::of(self);
        let [width, height] =
            [page.size.x, page.size.y].map(|size| points(size).ceil() + 2.0 * BORDER);
        let mut lines = vec![
            format!(
                r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{}" height="{}" viewBox="0 0 {width} {height}">"#,
                ZOOM * width,
                ZOOM * height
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
        Shape::Text { place, text, align, backed } => {
            let start = page::anchor(*place, *align);
            let anchor = match align {
                Align::Left => "start",
                Align::Centre => "middle",
                Align::Right => "end",
            };
            let weight = if ink.role() == Role::Strong { r#" font-weight="bold""# } else { "" };
            let halo = r#" stroke="white" stroke-width="2.5" paint-order="stroke""#;
            format!(
                r#"<text x="{}" y="{}" text-anchor="{anchor}" fill="{paint}"{weight}{}>{}</text>"#,
                points(start.x),
                points(start.y),
                if *backed { halo } else { "" },
                set(text)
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

fn set(text: &Formula) -> String {
    let span = |(span, meaning): (String, Meaning)| match meaning.is_math() {
        true => set_math(&span),
        false => with_scripts(&escaped(&span)),
    };
    text.spans().into_iter().map(span).collect()
}

fn set_math(math: &str) -> String {
    let piece = |(piece, is_variable)| match is_variable {
        true => format!(r#"<tspan font-style="italic">{piece}</tspan>"#),
        false => with_scripts(&escaped(piece)),
    };
    page::variables_apart(math).into_iter().map(piece).collect()
}

/// Few fonts have every raised and lowered digit, so these are set as small ordinary ones.
fn with_scripts(text: &str) -> String {
    let place = |character| SCRIPTS.chars().position(|script| script == character);
    let characters: Vec<char> = text.chars().collect();
    let level = |character| place(character).map(|place| place / 10);
    let run = |run: &[char]| {
        let Some(shift) = level(run[0]).map(|level| [-3.3, 1.6][level]) else {
            return run.iter().collect::<String>();
        };
        let digits: String =
            run.iter().filter_map(|&each| Some((place(each)? % 10).to_string())).collect();
        // The word joiner carries the move back to the baseline.
        format!(
            r#"<tspan dy="{shift}" font-size="6.5">{digits}</tspan><tspan dy="{}">&#x2060;</tspan>"#,
            -shift
        )
    };
    characters.chunk_by(|&a, &b| level(a) == level(b)).map(run).collect()
}

/// XML has no way to write a control character, so each becomes a space.
fn escaped(text: &str) -> String {
    let is_barred =
        |character: char| character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}');
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(is_barred, " ")
}
