//! One centred row of quotients: those nearest to a few anchors, with folds between.

use super::fold::fold;
use crate::program::notation::{Role, formula};
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use num_bigint::BigUint;
use ratatui::layout::Rect;
use ratatui::style::Style;

const WIDEST_QUOTIENT: usize = 14;
const FOLD_WIDTH: usize = 3;

pub struct Strip<'a> {
    pub quotients: &'a [BigUint],
    /// The places to keep in view, counted from 1, with the most important first.
    pub anchors: &'a [usize],
    /// A line is drawn after the quotient at each of these places.
    pub breaks: &'a [usize],
}

impl Strip<'_> {
    /// Draws the strip, and returns the place and the area of each quotient that is shown.
    pub fn draw(
        &self,
        painter: &mut Painter,
        area: Rect,
        style: impl Fn(usize) -> Style,
    ) -> Vec<(usize, Rect)> {
        let text = painter.text;
        let count = self.quotients.len();
        let written = |k: usize| text.fit(&formula!("{}", &self.quotients[k - 1]), WIDEST_QUOTIENT);
        let gap = if count * 4 <= area.column_count() { 2 } else { 1 };
        let budget = area.column_count().saturating_sub(2);
        let runs = fold(1..count + 1, self.anchors, budget, FOLD_WIDTH + gap, |k| {
            written(k).width() + gap
        });

        let dots = || (None, TextRow::of(if text.ascii { "..." } else { " … " }, Role::Faint));
        let mut words = Vec::new();
        for run in &runs {
            if run.start > 1 {
                words.push(dots());
            }
            for k in run.clone() {
                words.push((Some(k), written(k)));
                if self.breaks.contains(&k) && k < count {
                    words.push((None, TextRow::of("┊", Role::Faint)));
                }
            }
        }
        if runs.last().is_some_and(|run| run.end <= count) {
            words.push(dots());
        }

        let total: usize = words.iter().map(|(_, word)| word.width() + gap).sum();
        let mut x = (area.column_count() + gap).saturating_sub(total) / 2;
        let mut places = Vec::new();
        for (k, word) in words {
            let place = area.row(0).columns_at(x, word.width());
            if place.column_count() == word.width() && !place.is_empty() {
                painter.put(place, &word);
                if let Some(k) = k {
                    painter.buffer.set_style(place, style(k));
                    places.push((k, place));
                }
            }
            x += word.width() + gap;
        }
        places
    }
}
