//! The lattice points on x² + y² = n, beside the list of representations and their roots.

use crate::notation::phrases::{counted, representation};
use crate::notation::{Formula, Role, formula};
use crate::session::{Pane, Session, Target, direction};
use crate::squares::Representation;
use crate::tui::canvas::{Canvas, below, beyond, part, size};
use crate::tui::fold::follow;
use crate::tui::screen::Scroll;
use num_bigint::BigUint;
use ratatui::layout::Rect;
use std::collections::BTreeMap;
use std::f64::consts::TAU;

/// More points than this would only land on each other.
const MOST_POINTS: usize = 400;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, scroll: &mut Scroll) -> Option<()> {
    let subject = session.subject.as_ref()?;
    let current = session.explored().and_then(|explored| explored.representation.as_ref());
    let listed = subject
        .survey
        .as_ref()
        .map_or(current.map_or(&[][..], std::slice::from_ref), |survey| &survey.representations);
    listed.first()?;
    let inside = canvas.pane(
        area,
        &formula!("Circle • x² + y² = {}", &subject.n),
        Pane::View,
        session.focus,
    );
    let (width, height) = size(inside);
    // A cell is twice as high as it is wide. An odd height gives the centre a cell of its own.
    let (above_list, beside_list) =
        ((width / 2).min(height * 2 / 3), height.min((width / 4).saturating_sub(1)));
    let stacked = above_list > beside_list;
    let rows = above_list.max(beside_list).saturating_sub(1) | 1;
    let picture = part(
        inside,
        if stacked { (width + 1).saturating_sub(2 * rows) / 2 } else { 0 },
        0,
        2 * rows - 1,
        rows,
    );
    plot(canvas, picture, listed, current);

    let rest = if stacked { below(inside, rows + 1) } else { beyond(inside, 2 * rows + 2) };
    let summary = match &subject.survey {
        Some(survey) if survey.all_listed() => counted(survey.squares.count(), "representation"),
        Some(survey) => formula!("{} of {}, unsorted", listed.len(), survey.squares.count()),
        None => formula!("There may be more: f factors n"),
    };
    canvas.line(rest, &summary.tagged(Role::Strong));
    canvas.line(
        below(rest, 1),
        &formula!(
            "{} primitive  {} imprimitive",
            Formula::of("●", Role::Early),
            Formula::of("○", Role::Late)
        ),
    );
    let list = below(rest, 3);
    let (picked, pitch) = (
        subject.representation_index().or(subject.survey.is_none().then_some(0)),
        if subject.n.bits() > 24 { 2 } else { 1 },
    );
    // Each root costs a modular inverse, which is slow for the longest numbers.
    let visible = (size(list).1 / pitch).min((400_000 / subject.n.bits().max(1)).max(1) as usize);
    for (y, index) in
        follow(&mut scroll.list, picked.unwrap_or(0), visible, listed.len()).enumerate()
    {
        let (found, row) = (&listed[index], part(list, 0, y * pitch, usize::MAX, pitch));
        let sum = representation(found, None).tagged(if picked == Some(index) {
            Role::Selected
        } else {
            Role::Plain
        });
        let used = canvas.line(
            row,
            &formula!("{}{} {}", if picked == Some(index) { "▸" } else { " " }, mark(found), sum),
        );
        let roots = session.origin_of(found).map(|origin| match origin.scale == BigUint::ONE {
            true if origin.m.bits() <= 2 => formula!("a = {}", &origin.a),
            true => formula!("a = {}, {}", &origin.a, &origin.m - &origin.a),
            false => formula!("{} times {}/{}", &origin.scale, &origin.m, &origin.a),
        });
        canvas.line(
            if pitch == 1 { beyond(row, (used + 2).max(17)) } else { beyond(below(row, 1), 5) },
            &roots.unwrap_or_default().tagged(Role::Faint),
        );
        canvas.targets.push((row, Target::Representation(index)));
    }
    Some(())
}

fn mark(found: &Representation) -> Formula {
    if found.primitive { Formula::of("●", Role::Early) } else { Formula::of("○", Role::Late) }
}

fn plot(
    canvas: &mut Canvas,
    area: Rect,
    listed: &[Representation],
    current: Option<&Representation>,
) {
    let (width, height) = size(area);
    if height < 3 || width < 2 * height - 1 {
        return;
    }
    let (faint, radius) = (canvas.theme.style(Role::Faint), (height / 2) as f64);
    // In cells from the top left corner.
    let place = |x: f64, y: f64| (2.0 * radius * (1.0 + x) + 0.5, radius * (1.0 - y) + 0.5);
    canvas.text(below(area, height / 2), &"─".repeat(width), faint);
    (0..height).for_each(|y| {
        canvas.text(part(area, width / 2, y, 1, 1), if y == height / 2 { "┼" } else { "│" }, faint)
    });
    let mut dots = BTreeMap::<(usize, usize), u32>::new();
    for step in 0..32 * height {
        let (y, x) = (TAU * step as f64 / (32 * height) as f64).sin_cos();
        let (column, row) = place(x, y);
        // A Braille cell has two columns of four dots.
        *dots.entry((column as usize, row as usize)).or_default() |=
            [[1, 2, 4, 64], [8, 16, 32, 128]][(column.fract() * 2.0) as usize]
                [(row.fract() * 4.0) as usize];
    }
    for ((x, y), bits) in dots {
        canvas.text(
            part(area, x, y, 1, 1),
            &String::from_iter(char::from_u32(0x2800 + bits)),
            faint,
        );
    }
    let mut point = |x: f64, y: f64, symbol: Formula, target: Option<usize>| {
        let cell = part(area, place(x, y).0 as usize, place(x, y).1 as usize, 1, 1);
        canvas.buffer.set_style(cell, ratatui::style::Style::reset());
        canvas.line(cell, &symbol);
        canvas.targets.extend(target.map(|index| (cell, Target::Representation(index))));
    };
    let images = |(x, y): (f64, f64)| {
        [(x, y), (y, x)].into_iter().flat_map(|(x, y)| [(x, y), (-x, y), (x, -y), (-x, -y)])
    };
    for (index, found) in listed.iter().enumerate().step_by(listed.len().div_ceil(MOST_POINTS)) {
        images(direction(found)).for_each(|(x, y)| point(x, y, mark(found), Some(index)));
    }
    if let Some(found) = current {
        let symbol = |role| Formula::of(if found.primitive { "●" } else { "○" }, role);
        images(direction(found)).for_each(|(x, y)| point(x, y, symbol(Role::Good), None));
        point(direction(found).0, direction(found).1, symbol(Role::Selected), None);
    }
}
