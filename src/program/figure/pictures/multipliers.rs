//! The paper's triangle: for each identity, the number of times that n goes into it.

use crate::library::arith::digit_count;
use crate::library::paper::{Identity, Sign, Triangle};
use crate::program::figure::drafting::Sketch;
use crate::program::figure::geometry::{Bounds, at};
use crate::program::figure::room::LINE;
use crate::program::figure::shape::{Align, Ink, Sample, Stroke};
use crate::program::figure::words;
use crate::program::figure::{Figure, Room};
use crate::program::notation::{Formula, Role, formula, math, phrases, size_or_value, subscript};
use num_bigint::BigUint;
use std::ops::Range;

const MOST_ROWS: usize = 12;
/// A longer multiplier is rounded to one digit.
const MOST_DIGITS: usize = 7;
/// The space on each side of a multiplier.
const PADDING: f64 = 0.7;

#[derive(Clone, Debug)]
pub struct Multipliers {
    pub triangle: Triangle,
    /// The row i, the column j and the sign of one identity.
    pub selected: Option<(usize, usize, Sign)>,
}

/// The identities of one column j, as pairs for the rows that have them.
struct Column {
    j: usize,
    cells: Vec<(usize, Vec<(Sign, BigUint)>)>,
    /// The width of each of the column's two halves.
    half_width: f64,
}

fn written(multiplier: &BigUint) -> Formula {
    math!("{}", size_or_value(multiplier, MOST_DIGITS, false))
}

/// The height of the headings, and that of a row. In text there is no room for lines between rows.
fn heights(room: Room) -> (f64, f64) {
    if room.is_fine() { (4.6, 3.0) } else { (2.0 * LINE, LINE) }
}

impl Multipliers {
    fn selected_identity(&self) -> Option<Identity> {
        let (i, j, sign) = self.selected?;
        Some(self.triangle.cell(i, j)?.identity(sign))
    }

    /// The rows round the selected one, or else the last, whose multipliers are the smallest.
    fn rows(&self, selected: Option<&Identity>, room: Room) -> Range<usize> {
        let (heading, row) = heights(room);
        let most = (((room.size.y - heading - if room.is_fine() { 0.2 } else { 0.0 }) / row)
            as usize)
            .clamp(1, MOST_ROWS);
        let count = self.triangle.last_row() + 1;
        let end = selected.map_or(count, |found| found.i + most.div_ceil(2)).max(most).min(count);
        end.saturating_sub(most)..end
    }

    fn column(&self, j: usize, rows: Range<usize>, room: Room) -> Column {
        let cell = |i| {
            let cell = self.triangle.cell(i, j)?;
            let multipliers = cell.inner_remainders();
            Some((i, cell.signs().iter().copied().zip(multipliers).collect::<Vec<_>>()))
        };
        let cells: Vec<_> = rows.filter_map(cell).collect();
        let widths =
            cells.iter().flat_map(|cell| &cell.1).map(|half| room.width_of(written(&half.1)));
        let least = (room.width_of(math!("j = {}", j)) / 2.0 + 0.3).max(3.0);
        Column {
            j,
            half_width: widths.map(|width| width + 2.0 * PADDING).fold(least, f64::max),
            cells,
        }
    }

    /// Takes as many columns as fit, from the first if that leaves the selected one in sight.
    fn columns(&self, rows: &Range<usize>, selected: usize, width: f64, room: Room) -> Vec<Column> {
        let from = |first: usize| {
            let mut left = width;
            let columns = (first..rows.end).map(|j| self.column(j, rows.clone(), room));
            let fits = |column: &Column| {
                left -= 2.0 * column.half_width;
                left >= 0.0 || column.j == first
            };
            columns.take_while(fits).collect::<Vec<_>>()
        };
        let mut firsts = [0, selected.saturating_sub(2), selected].into_iter().map(from);
        firsts.find(|columns| columns.iter().any(|column| column.j == selected)).unwrap_or_default()
    }

    pub(super) fn figure(&self, room: Room) -> Figure {
        let selected = self.selected_identity();
        let rows = self.rows(selected.as_ref(), room);
        let (heading_height, row_height) = heights(room);
        let margin = room.width_of(math!("i = {}", rows.end - 1)) + 1.2;
        let j = selected.as_ref().map_or(0, |found| found.j);
        let columns = self.columns(&rows, j, room.size.x - margin - 0.2, room);
        let rows = rows.start.max(columns.first().map_or(0, |column| column.j))..rows.end;
        let width = margin + columns.iter().map(|column| 2.0 * column.half_width).sum::<f64>();
        let mut sketch =
            Sketch::new(room.with_height(heading_height + row_height * rows.len() as f64 + 0.2));

        let top = |i: usize| heading_height + row_height * (i - rows.start) as f64;
        let mut left = ((room.size.x - width) / 2.0).max(0.0) + margin;
        for i in rows.clone() {
            let place = at(left - 1.0, top(i) + row_height / 2.0);
            sketch.text(place, Align::Right, math!("i = {}", i), Ink::FAINT);
        }
        let signs = self.triangle.cell(0, 0).map_or(&[][..], |cell| cell.signs());
        let picked = selected.as_ref().map(|found| (found.i, found.j, found.sign));
        for column in &columns {
            let half = |index: usize, top: f64| {
                Bounds::new(
                    at(left + index as f64 * column.half_width, top),
                    at(column.half_width, row_height),
                )
            };
            sketch.text(
                at(left + column.half_width, 1.1),
                Align::Centre,
                math!("j = {}", column.j),
                Ink::FAINT,
            );
            for (index, &sign) in signs.iter().enumerate() {
                sketch.text(
                    at(half(index, 0.0).centre().x, 3.3),
                    Align::Centre,
                    phrases::sign(sign),
                    Ink::FAINT,
                );
            }
            for (i, halves) in &column.cells {
                let whole = Bounds { least: half(0, top(*i)).least, most: half(1, top(*i)).most };
                if room.is_fine() {
                    sketch.outline(whole.corners(), Stroke::Ruled, Ink::Rule);
                }
                for (index, (sign, multiplier)) in halves.iter().enumerate() {
                    let place = half(index, top(*i));
                    let is_picked = picked == Some((*i, column.j, *sign));
                    if is_picked && room.is_fine() {
                        sketch.shade(&place.corners(), Ink::MULTIPLIER);
                        sketch.outline(place.corners(), Stroke::Solid, Ink::MULTIPLIER);
                    }
                    let role = match (is_picked, room.is_fine()) {
                        (true, true) => Role::Strong,
                        (true, false) => Role::Selected,
                        (false, _) => Role::Plain,
                    };
                    sketch.text(
                        place.centre(),
                        Align::Centre,
                        written(multiplier),
                        Ink::Role(role),
                    );
                }
            }
            left += 2.0 * column.half_width;
        }
        if let Some(identity) = &selected {
            sketch.key(Sample::Shade, Ink::MULTIPLIER, self.equation(identity));
        }
        self.add_notes(&mut sketch, &rows, &columns);

        let run = self.triangle.run();
        let description = formula!(
            "A triangular table. Each entry says how many times {} goes into a sum or a \
             difference of two products of remainders.",
            run.n()
        );
        sketch.finish(
            formula!("The triangle of multipliers of {} and {}", run.n(), run.a()),
            description,
        )
    }

    fn equation(&self, identity: &Identity) -> Formula {
        let [a, b, c, d] = [0, 1, 2, 3].map(|term| {
            if words::has_few_digits(&identity.n) {
                return math!("{}", &identity.terms[term]);
            }
            let is_of_the_mirror = term % 2 == 0 && !self.triangle.is_symmetric();
            let prime = if is_of_the_mirror { "′" } else { "" };
            math!("r{}{}", prime, subscript(identity.indices[term]))
        });
        let (sign, n) = (phrases::sign(identity.sign), words::named("n", &identity.n));
        math!("{}·{} {} {}·{} = {}·{}", a, b, sign, c, d, &identity.multiplier, n)
    }

    fn add_notes(&self, sketch: &mut Sketch, rows: &Range<usize>, columns: &[Column]) {
        let n = words::named("n", self.triangle.run().n());
        sketch.note(formula!(
            "Each entry is the number of times that {} goes into a sum (+) or a difference (−) of \
             two products of remainders.",
            n
        ));
        let count = self.triangle.last_row() + 1;
        if let (Some(first), Some(last)) = (columns.first(), columns.last())
            && (rows.len() < count || columns.len() < count)
        {
            sketch.note(formula!(
                "The triangle goes on to {}. This is the part with {} from {} to {} and {} from {} to {}.",
                math!("i = j = {}", count - 1),
                math!("i"),
                rows.start,
                rows.end - 1,
                math!("j"),
                first.j,
                last.j
            ));
        }
        let mut entries = columns.iter().flat_map(|column| &column.cells).flat_map(|cell| &cell.1);
        if entries.any(|(_, multiplier)| digit_count(multiplier) > MOST_DIGITS as u64) {
            sketch.note("Long entries are rounded to one digit.");
        }
    }
}
