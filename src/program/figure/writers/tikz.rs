//! A figure as one `tikzpicture`, which needs the package tikz and none of its libraries.

use super::page::{self, Page, Part, TINT, TYPE_POINTS, points};
use crate::program::figure::geometry::At;
use crate::program::figure::shape::{Align, Figure, Ink, Shape, Stroke};
use crate::program::notation::{Formula, Role, Style, transcribe};
use std::collections::BTreeSet;

/// A long path is written on several lines, since TeX reads a whole line at once.
const PLACES_IN_A_LINE: usize = 6;

impl Figure {
    pub fn tikz(&self) -> String {
        let page = Page::of(self);
        let mut colours = Colours::default();
        let commands: Vec<_> =
            page.shapes.iter().map(|(shape, ink)| command(shape, *ink, &mut colours)).collect();
        let mut title = String::new();
        transcribe(&self.title.text(Style::Unicode), Style::Plain, &mut title);
        let mut lines = vec![
            "\\begin{tikzpicture}[x=1pt, y=-1pt, line join=round, inner sep=0.5pt,".to_owned(),
            format!("  font=\\fontsize{{{TYPE_POINTS}}}{{10}}\\selectfont]"),
            format!("% {}", title.replace(|character: char| !character.is_ascii_graphic(), " ")),
        ];
        lines.extend(colours.definitions());
        lines.push(format!("\\useasboundingbox (0,0) rectangle {};", place(page.size)));
        lines.extend(commands);
        lines.push("\\end{tikzpicture}\n".to_owned());
        lines.join("\n")
    }
}

/// The colours that have been used. Their names are local to the picture.
#[derive(Default)]
struct Colours(BTreeSet<[u8; 3]>);

impl Colours {
    fn name([red, green, blue]: [u8; 3]) -> String {
        format!("c{red:02x}{green:02x}{blue:02x}")
    }

    fn of(&mut self, ink: Ink, stroke: Option<Stroke>) -> String {
        let colour = page::colour(ink, stroke);
        self.0.insert(colour);
        Self::name(colour)
    }

    fn definitions(&self) -> impl Iterator<Item = String> {
        self.0.iter().map(|&colour @ [red, green, blue]| {
            format!("\\definecolor{{{}}}{{RGB}}{{{red},{green},{blue}}}", Self::name(colour))
        })
    }
}

fn command(shape: &Shape, ink: Ink, colours: &mut Colours) -> String {
    let stroke = if let Shape::Line(_, stroke) = shape { Some(*stroke) } else { None };
    let paint = colours.of(ink, stroke);
    match shape {
        Shape::Shade(corners) => {
            format!("\\fill[{paint}!{:.0}] {} -- cycle;", 100.0 * TINT, path(corners))
        }
        Shape::Fill(corners) => format!("\\fill[{paint}] {} -- cycle;", path(corners)),
        Shape::Line(places, stroke) => format!(
            "\\draw[{paint}, line width={}pt{}] {};",
            page::thickness(*stroke),
            if *stroke == Stroke::Dashed { ", dash pattern=on 3pt off 2pt" } else { "" },
            path(places)
        ),
        Shape::Mark(centre, mark) => page::parts(*centre, *mark)
            .iter()
            .map(|part| mark_part(*centre, part, &paint))
            .collect(),
        Shape::Text { place: bounds, text, align } => {
            let text = if ink.role() == Role::Strong {
                format!("\\textbf{{{}}}", set(text))
            } else {
                set(text)
            };
            let anchor = match align {
                Align::Left => "base west",
                Align::Centre => "base",
                Align::Right => "base east",
            };
            format!(
                "\\node[anchor={anchor}, text={paint}] at {} {{{text}}};",
                place(page::anchor(*bounds, *align)),
            )
        }
    }
}

fn mark_part(centre: At, part: &Part, paint: &str) -> String {
    let (outline, is_filled) = match part {
        Part::Circle { radius, is_filled } => {
            (format!("{} circle ({}pt)", place(centre), points(*radius)), is_filled)
        }
        Part::Polygon { corners, is_filled } => (format!("{} -- cycle", path(corners)), is_filled),
    };
    let thickness = page::thickness(Stroke::Solid);
    match is_filled {
        true => format!("\\fill[{paint}] {outline};"),
        false => format!("\\draw[{paint}, fill=white, line width={thickness}pt] {outline};"),
    }
}

fn place(place: At) -> String {
    format!("({},{})", points(place.x), points(place.y))
}

fn path(places: &[At]) -> String {
    let line =
        |places: &[At]| places.iter().map(|&each| place(each)).collect::<Vec<_>>().join(" -- ");
    places.chunks(PLACES_IN_A_LINE).map(line).collect::<Vec<_>>().join("\n  -- ")
}

fn set(text: &Formula) -> String {
    let mut out = String::new();
    for (span, meaning) in text.spans() {
        match meaning.is_math() {
            true => set_math(&span, &mut out),
            false => transcribe(&span, Style::LatexText, &mut out),
        }
    }
    // What is left is unknown to pdflatex, and would stop it.
    out.replace(|character: char| !character.is_ascii(), "?")
}

fn set_math(math: &str, out: &mut String) {
    let mut parts = math.split('√');
    set_without_roots(parts.next().unwrap_or_default(), out);
    for part in parts {
        let end = part.find(|next: char| !next.is_ascii_alphanumeric()).unwrap_or(part.len());
        out.extend(["$\\sqrt{", &part[..end], "}$"]);
        set_without_roots(&part[end..], out);
    }
}

fn set_without_roots(math: &str, out: &mut String) {
    for (piece, is_variable) in page::variables_apart(math) {
        match is_variable {
            true => out.extend(["$", piece, "$"]),
            false => transcribe(piece, Style::LatexText, out),
        }
    }
}
