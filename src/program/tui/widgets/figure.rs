//! A view's figure. It is laid out once for each picture and size, and not on every frame.

use crate::program::figure::{Figure, Picture, Room};
use crate::program::notation::Style;
use crate::program::session::{Memo, Pace};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, Typesetter};
use ratatui::layout::{Constraint, Layout, Rect};
use std::sync::Arc;

/// A list keeps this many columns when it is beside its figure.
const NARROWEST_LIST: u16 = 34;
const GAP: u16 = 2;

/// A figure that has been laid out. `Key` tells apart the pictures of one run or subject.
pub struct LaidOut<Key> {
    figure: Memo<(u64, (Key, Room)), Arc<Figure>>,
    id: u64,
}

impl<Key> Default for LaidOut<Key> {
    fn default() -> Self {
        Self { figure: Memo::default(), id: 0 }
    }
}

impl<Key: PartialEq> LaidOut<Key> {
    /// Until the new figure is ready, the last one with this `id` stands in for it.
    pub fn want(
        &mut self,
        (id, key): (u64, Key),
        area: Rect,
        text: Typesetter,
        pace: Pace,
        picture: impl FnOnce() -> Picture,
    ) {
        let room = text.figure_room(area);
        self.id = id;
        self.figure.want((id, (key, room)), pace, || {
            let picture = picture();
            move |_: &_| Ok(Arc::new(picture.figure(room)))
        });
    }

    pub fn get(&self) -> Option<&Arc<Figure>> {
        self.figure.latest(&self.id)
    }

    /// Draws the figure. A click on it is passed to the panel's `pointed`.
    pub fn draw(&self, painter: &mut Painter, area: Rect) {
        // A figure that was made for a larger area would cover its neighbours.
        let room = painter.text.figure_room(area);
        let fits = self.figure.last_finished().is_some_and(|((_, (_, own)), _)| *own == room);
        if let Some(figure) = self.get().filter(|figure| fits || !figure.is_in_pixels()) {
            painter.figure(area, figure);
        }
    }

    /// Draws the wanted lines of the figure's legend after a blank row, as far as there is room.
    pub fn draw_legend(&self, painter: &mut Painter, area: Rect, is_wanted: fn(&str) -> bool) {
        let lines = self.get().into_iter().flat_map(|figure| &figure.legend).map(|key| key.line());
        for (y, line) in lines.filter(|line| is_wanted(&line.text(Style::Unicode))).enumerate() {
            painter.line(area.row(y + 1), &line);
        }
    }

    /// The number of the row, division or way that is nearest to a click.
    pub fn nearest(&self, click: Spot) -> Option<usize> {
        self.get()?.nearest(click.column.try_into().ok()?, click.row.try_into().ok()?)
    }
}

/// Divides `area` between a figure and a list of `rows`. The list goes beside the figure or under
/// it, whichever leaves the figure the larger square.
pub fn figure_and_list(area: Rect, rows: usize) -> [Rect; 2] {
    let columns = area.width.saturating_sub(NARROWEST_LIST + GAP);
    let above = area.row_count().saturating_sub(rows);
    if above.min(area.column_count() / 2) >= area.row_count().min(usize::from(columns / 2)) {
        return [area.rows_at(0, above), area.below(above)];
    }
    let width = Constraint::Length(columns.min(area.height.saturating_mul(3)));
    Layout::horizontal([width, Constraint::Fill(1)]).spacing(GAP).areas(area)
}
