//! Consecutive numbers in rows of four, with those that are sums of two squares picked out.

use crate::library::primes::Primality;
use crate::program::figure::drafting::Sketch;
use crate::program::figure::geometry::{Bounds, at};
use crate::program::figure::room::LINE;
use crate::program::figure::shape::{Align, Ink, Mark, Sample, Stroke};
use crate::program::figure::words;
use crate::program::figure::{Figure, Room};
use crate::program::notation::{Formula, Style, formula, math, phrases};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};
use std::cmp::Ordering;
use std::ops::Range;

/// This many rows leave room on a page for the legend, if each has one line, or if each has two.
const MOST_ROWS: usize = 26;
const MOST_TALL_ROWS: usize = 15;
/// This margin keeps the outermost lines within the page.
const EDGE: f64 = 0.2;
const HEADING_HEIGHT: f64 = 2.8;
/// The space between the edge of a number's box and what is in it.
const PADDING: f64 = 0.8;
/// The room for the mark of a prime.
const MARK_WIDTH: f64 = 1.4;

#[derive(Clone, Debug)]
pub struct NumberLine {
    pub first: BigInt,
    /// There is an entry for the first number, and for each after it.
    pub entries: Vec<Entry>,
    /// An index into `entries`.
    pub selected: Option<usize>,
}

/// What is known of one number. `None` is for what is not known.
#[derive(Clone, Debug)]
pub struct Entry {
    pub ways: Option<BigUint>,
    pub primality: Option<Primality>,
}

impl Entry {
    fn is_sum(&self) -> bool {
        self.ways.as_ref().is_some_and(|ways| !ways.is_zero())
    }

    fn mark(&self) -> Option<Mark> {
        match self.primality? {
            Primality::Prime => Some(Mark::Disc),
            Primality::Probable => Some(Mark::Ring),
            _ => None,
        }
    }

    /// The number of ways, first in words and then as a bare count.
    fn wordings(&self) -> [Formula; 2] {
        match &self.ways {
            None => [formula!("unknown"), formula!("?")],
            Some(ways) if ways.is_zero() => Default::default(),
            Some(ways) => [phrases::counted(ways.clone(), "way"), math!("{}", ways)],
        }
    }
}

impl NumberLine {
    /// How many places in the first row come before the first number.
    fn skipped(&self) -> usize {
        self.first.mod_floor(&4.into()).to_usize().unwrap_or(0)
    }

    /// The entries in the rows round this one.
    fn shown(&self, index: usize, rows: usize) -> Range<usize> {
        let skipped = self.skipped();
        let last_top = (self.entries.len() + skipped).div_ceil(4).saturating_sub(rows);
        let top = ((index + skipped) / 4).saturating_sub(rows / 2).min(last_top);
        (4 * top).saturating_sub(skipped)..(4 * (top + rows) - skipped).min(self.entries.len())
    }

    fn number(&self, index: usize) -> BigInt {
        &self.first + index
    }

    pub(super) fn figure(&self, room: Room) -> Figure {
        self.in_rows(MOST_ROWS, room)
    }

    fn in_rows(&self, most: usize, room: Room) -> Figure {
        let base = self.selected.filter(|&index| index < self.entries.len()).unwrap_or(0);
        let shown = self.shown(base, most);
        let entries = &self.entries[shown.clone()];
        let width = (room.size.x - 2.0 * EDGE) / 4.0;
        let ends = [shown.start, shown.end.max(1) - 1].map(|index| self.number(index));
        let fits_whole = |end: &BigInt| {
            !words::is_shortened(end.magnitude()) && room.width_of(end) + PADDING <= width
        };
        let numbers_fit = ends.iter().all(fits_whole);
        let name = |index: usize| match index.cmp(&base) {
            _ if numbers_fit => math!("{}", &self.number(index)),
            Ordering::Less => math!("n−{}", base - index),
            Ordering::Equal => math!("n"),
            Ordering::Greater => math!("n+{}", index - base),
        };
        let names: Vec<Formula> = shown.clone().map(name).collect();

        // Where a number and its ways do not fit side by side, the ways go underneath.
        let fits = |(name, entry): (&Formula, &Entry)| {
            room.width_of(name) + room.width_of(&entry.wordings()[1]) + MARK_WIDTH + 3.0 * PADDING
                <= width
        };
        let lines = if names.iter().zip(entries).all(fits) { 1.0 } else { 2.0 };
        if lines > 1.0 && most > MOST_TALL_ROWS {
            return self.in_rows(MOST_TALL_ROWS, room);
        }
        let size = at(width, 1.0 + LINE * lines);
        let before = (shown.start + self.skipped()) % 4;
        let height = HEADING_HEIGHT + size.y * (before + entries.len()).div_ceil(4) as f64 + EDGE;
        let mut sketch = Sketch::new(room.with_height(height));
        for (column, heading) in ["4k", "4k + 1", "4k + 2", "4k + 3"].into_iter().enumerate() {
            let place = at(EDGE + width * (column as f64 + 0.5), 1.2);
            sketch.text(place, Align::Centre, math!(heading), Ink::FAINT);
        }
        for ((index, name), slot) in shown.zip(names).zip(before..) {
            let corner =
                at(EDGE + width * (slot % 4) as f64, HEADING_HEIGHT + size.y * (slot / 4) as f64);
            let place = Bounds::new(corner, size);
            draw_entry(&mut sketch, place, name, &self.entries[index]);
            sketch.target(place, index);
            if self.selected == Some(index) {
                sketch.outline(place.corners(), Stroke::Bold, Ink::PLAIN);
            }
        }
        if !numbers_fit {
            sketch.note(formula!("Here {}.", math!("n = {}", &self.number(base))));
        }
        self.explain(&mut sketch, entries);

        let [first, last] = ends;
        let description = formula!(
            "The numbers stand in rows of four, so that each column has one remainder \
             modulo 4. The sums of two squares are shaded, and none is in the column of {}.",
            math!("4k + 3")
        );
        sketch.finish(formula!("Sums of two squares from {} to {}", &first, &last), description)
    }

    fn explain(&self, sketch: &mut Sketch, shown: &[Entry]) {
        sketch.key(Sample::Shade, Ink::MULTIPLIER, "a sum of two squares, with its number of ways");
        for (mark, meaning) in [(Mark::Disc, "prime"), (Mark::Ring, "probable prime")] {
            if shown.iter().any(|entry| entry.mark() == Some(mark)) {
                sketch.key(Sample::Mark(mark), Ink::EARLY, meaning);
            }
        }
        if shown.iter().any(|entry| entry.ways.is_none()) {
            sketch.note("Where the factors were out of reach, the ways are unknown (?).");
        }
        if shown.len() < self.entries.len() {
            let (count, all) = (shown.len(), self.entries.len());
            sketch.note(formula!("Only {} of the {} numbers are shown.", count, all));
        }
    }
}

fn draw_entry(sketch: &mut Sketch, place: Bounds, name: Formula, entry: &Entry) {
    let room = sketch.room;
    sketch.outline(place.corners(), Stroke::Hair, Ink::Rule);
    if entry.is_sum() {
        sketch.shade(&place.corners(), Ink::MULTIPLIER);
    }
    let (name_ink, ways_ink) =
        if entry.is_sum() { (Ink::PLAIN, Ink::MULTIPLIER) } else { (Ink::FAINT, Ink::FAINT) };
    let Bounds { least: first, most: last } = place.grown(at(-PADDING, -(1.0 + LINE) / 2.0));
    let mut free = last.x - first.x - MARK_WIDTH;
    if last.y > first.y + 1.0 {
        sketch.text(at(place.centre().x, first.y), Align::Centre, name, name_ink);
    } else {
        free -= room.width_of(&name) + PADDING / 2.0;
        sketch.text(first + at(MARK_WIDTH, 0.0), Align::Left, name, name_ink);
    }
    if let Some(mark) = entry.mark() {
        sketch.mark(at(first.x + 0.4, last.y), mark, Ink::EARLY);
    }
    let fitting = entry.wordings().into_iter().find(|text| room.width_of(text) <= free);
    let text = fitting.unwrap_or_else(|| formula!("…"));
    if text.width(Style::Unicode) > 0 {
        sketch.text(last, Align::Right, text, ways_ink);
    }
}
