//! The picture that `@figure kind(places): options` stands for.

use super::page::Page;
use super::script::{Directive, Fault};
use crate::library::forms::Point;
use crate::library::paper::{Run, Sign};
use crate::program::figure::{
    Circle, Extra, Frame, Labels, Lattice, Layer, Multipliers, Picture, Tiling,
};
use crate::program::notation::Style;
use crate::program::question::Subject;

const NO_RUN: &str = "this figure needs an input that has a run of Euclid";

pub fn named(directive: &Directive, page: &Page) -> Result<Picture, Fault> {
    let subject = &page.subject;
    let explored = subject.explored.as_ref().ok_or(NO_RUN);
    Ok(match (directive.name, &directive.places()?[..]) {
        ("lattice", rows) if rows.len() <= 2 => {
            let run = &explored?.run;
            let mut lattice = Lattice::new(run);
            for (place, &row) in rows.iter().enumerate() {
                if run.row(row).is_none() {
                    return Err(format!("there is no row {row}"));
                }
                if !rows[..place].contains(&row) {
                    lattice = lattice.arrow(row);
                }
            }
            for option in directive.text().text(Style::Plain).split_whitespace() {
                lattice = with_option(lattice, option, run, page)?;
            }
            lattice.into()
        }
        ("tiling", &[division]) => Tiling { run: explored?.run.clone(), division }.into(),
        ("triangle", &[i, j]) => {
            let triangle = explored?.triangle.clone().ok_or(NO_RUN)?;
            Multipliers { triangle, selected: Some((i, j, Sign::Plus)) }.into()
        }
        ("circle", []) => subject.circle(),
        ("curve", []) => {
            let equation = subject.equation().ok_or("this figure needs an equation")?;
            equation.curve(equation.first_shown()).into()
        }
        (name, _) => return Err(format!("there is no figure `{name}` with these values")),
    })
}

impl Subject {
    /// The circle of n, with the point that was typed selected, or else the explored way.
    pub fn circle(&self) -> Picture {
        let is_listed = self.survey.as_ref().is_some_and(|survey| survey.all_listed());
        Picture::Circle(Circle {
            n: self.n.magnitude().clone(),
            ways: self.representations().to_vec(),
            is_complete: is_listed || self.obstruction.is_some(),
            selected: self.picked_point(),
        })
    }

    pub fn picked_point(&self) -> Option<Point> {
        let typed = self.typed_point().map(|z| Point::new(z.re.clone(), z.im.clone()));
        typed.or_else(|| self.representation().map(|way| Point::new(way.x.clone(), way.y.clone())))
    }
}

fn with_option(lattice: Lattice, option: &str, run: &Run, page: &Page) -> Result<Lattice, Fault> {
    let middle = Lattice::middle(run);
    Ok(match option {
        "grid" => lattice.with(Layer::Grid),
        "cell" => lattice.with(Layer::Cell),
        "area" => lattice.with(Layer::Area),
        "circle" => lattice.with(Layer::Circle),
        "double" => lattice.with(Layer::DoubleCircle),
        "box" => lattice.with(Layer::Box),
        "turn" => lattice.with(Layer::TurnToMirror),
        "quarter-turn" => lattice.with(Layer::QuarterTurn),
        "subtraction" => lattice.with(Layer::Subtraction),
        "path" => lattice.with(Layer::FirstPath),
        "steps" => lattice.labelled(Labels::GridSteps),
        "walk" => lattice.walk(middle.saturating_sub(2).max(1)..=middle),
        "sides" => run.rows_from(middle).take(2).fold(lattice, |lattice, side| {
            lattice.extra(Extra { point: Point::new(side.r, side.y), label: None, is_arrow: true })
        }),
        // One frame for several steps, so that the picture does not jump.
        "near" => {
            let rows = middle.saturating_sub(1).max(1)..=middle + 1;
            lattice.framed(Frame::RowsAnd(rows, Layer::DoubleCircle))
        }
        "form" => lattice.form(page.form.as_ref().ok_or("there is no form here")?),
        _ => return Err(format!("a lattice has no option `{option}`")),
    })
}
