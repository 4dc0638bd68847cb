//! The identities written out one below another, in the paper's order: a diagonal of the triangle
//! at a time, so that the multipliers of each group are a run of Euclid.

use crate::library::control::{Control, Stopped};
use crate::library::paper::{Identity, Triangle};
use crate::program::notation::{Formula, Role, formula, phrases};
use crate::program::session::{Cursor, Memo, Session, drawn_rows};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{
    Cut, NARROWEST_NUMBER, Painter, SHORTENED_WIDTH, TextRow, Typesetter,
};
use crate::program::tui::widgets::window::Window;
use crate::program::tui::wording::{cell, words};
use ratatui::layout::Rect;
use std::ops::Range;

/// The pointer before a line takes two cells, and so does the tick after it.
const MARKS_WIDTH: usize = 4;
const GAP_BEFORE_NAMES: usize = 3;

/// Where each identity stands in the whole list, which may have billions of lines.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Order {
    first_diagonal: usize,
    last_diagonal: usize,
    /// The diagonal d has 2d fewer identities than this.
    longest: usize,
    /// The number of blank lines between two diagonals.
    gap: usize,
}

impl Order {
    fn of(triangle: &Triangle, shows_trivial: bool, gap: usize) -> Self {
        let (first_diagonal, last_diagonal) = drawn_rows(triangle, shows_trivial).into_inner();
        let longest = triangle.run().quotients().len() + 1 + usize::from(shows_trivial);
        Self { first_diagonal, last_diagonal, longest, gap }
    }

    /// The lines that hold the identities of a diagonal.
    fn lines(self, diagonal: usize) -> Range<usize> {
        let before = diagonal - self.first_diagonal;
        let start = before * (self.longest + self.gap + 1 - diagonal - self.first_diagonal);
        start..start + self.longest - 2 * diagonal
    }

    fn line_count(self) -> usize {
        self.lines(self.last_diagonal).end
    }

    /// The identities on these lines, each with its line. They lie near the diagonal `near`.
    fn identities(
        self,
        triangle: &Triangle,
        shown: Range<usize>,
        near: usize,
        control: &Control,
    ) -> Result<Vec<(usize, Identity)>, Stopped> {
        let first = near.saturating_sub(shown.len()).max(self.first_diagonal);
        let mut found = Vec::new();
        for diagonal in first..=self.last_diagonal.min(near + shown.len()) {
            let own = self.lines(diagonal);
            let lines = own.start.max(shown.start)..own.end.min(shown.end);
            if lines.is_empty() {
                continue;
            }
            control.check()?;
            let place = lines.start - own.start;
            let Cursor { i, j, sign } = Cursor::at(diagonal + place / 2, place, triangle);
            let identities =
                triangle.cell(i, j).into_iter().flat_map(|cell| cell.identities_from(sign));
            found.extend(lines.zip(identities));
        }
        Ok(found)
    }
}

/// One line of the list, in the columns that are lined up.
struct Line {
    left: TextRow,
    multiplier: TextRow,
    times_n: TextRow,
}

/// How much of an identity is written in numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Wording {
    Numbers,
    /// The terms are numbers, and n goes by its name.
    NamedN,
    /// The terms go by their names too, and a multiplier is shortened to this width.
    Names(usize),
}

impl Line {
    fn of(identity: &Identity, wording: Wording, triangle: &Triangle, text: Typesetter) -> Self {
        let whole = |formula: Formula| text.fit(&formula, usize::MAX);
        let multiplier = Formula::of(&identity.multiplier, Role::Multiplier);
        Self {
            left: whole(match wording {
                Wording::Names(_) => cell::term_names(identity, triangle),
                _ => phrases::identity_sides(identity).0,
            }),
            multiplier: match wording {
                Wording::Names(0) => TextRow::of("m", Role::Multiplier),
                Wording::Names(digits) => text.fit(&multiplier, digits),
                _ => whole(multiplier),
            },
            times_n: whole(match wording {
                Wording::Numbers => formula!("·{}", &identity.n),
                _ => formula!("·n"),
            }),
        }
    }
}

/// Pads the lines so that their equals signs and their multipliers stand one below another.
fn lined_up(lines: Vec<Line>) -> Vec<TextRow> {
    let widest = |part: fn(&Line) -> &TextRow| lines.iter().map(|line| part(line).width()).max();
    let left_width = widest(|line| &line.left).unwrap_or(0);
    let multiplier_width = widest(|line| &line.multiplier).unwrap_or(0);
    let row = |Line { left, multiplier, times_n }: Line| {
        let after_left = left_width - left.width();
        let before_multiplier = multiplier_width - multiplier.width();
        let multiplier = multiplier.indented(before_multiplier);
        left.then(TextRow::of(" = ", Role::Plain).indented(after_left))
            .then(multiplier)
            .then(times_n)
    };
    lines.into_iter().map(row).collect()
}

/// Sets the identities in the fullest wording that fits.
fn typeset(
    identities: &[(usize, Identity)],
    triangle: &Triangle,
    text: Typesetter,
    width: usize,
) -> (Vec<TextRow>, Wording) {
    let set = |wording| {
        let lines =
            identities.iter().map(|(_, identity)| Line::of(identity, wording, triangle, text));
        (lined_up(lines.collect()), wording)
    };
    // The two products have about as many digits as n each, so a longer n need not be written to see.
    let may_fit = triangle.run().n().bits() <= 4 * width as u64;
    let is_n_short = words::fits_in_sentence(triangle.run().n());
    let in_numbers = [(Wording::Numbers, is_n_short), (Wording::NamedN, may_fit)];
    let in_numbers = in_numbers.into_iter().filter_map(|(wording, suits)| suits.then_some(wording));
    let mut fitting =
        in_numbers.chain([30, SHORTENED_WIDTH, NARROWEST_NUMBER].map(Wording::Names)).map(set);
    fitting
        .find(|(rows, _)| rows.iter().all(|row| row.width() + MARKS_WIDTH <= width))
        // With no room for its digits, the multiplier is named too, so that the tick stays in sight.
        .unwrap_or_else(|| set(Wording::Names(0)))
}

/// The first line in view, and the identities in view with the line of each.
type InView = (usize, Vec<(usize, Identity)>);

#[derive(Default)]
pub struct IdentityList {
    window: Window,
    line_count: usize,
    identities: Memo<(u64, (Order, Range<usize>)), InView>,
}

/// The number of rows that the whole list takes, with a blank row between its groups.
pub fn full_height(triangle: &Triangle, shows_trivial: bool) -> usize {
    Order::of(triangle, shows_trivial, 1).line_count()
}

impl IdentityList {
    pub fn update(&mut self, height: usize, session: &Session) {
        let (Some(explored), Some(triangle)) = (session.explored(), session.triangle()) else {
            return;
        };
        let height = height.saturating_sub(usize::from(cell::scaled_answer(session).is_some()));
        let [close, spaced] = [0, 1].map(|gap| Order::of(triangle, session.shows_trivial(), gap));
        let fits_only_close = (close.line_count()..spaced.line_count()).contains(&height);
        let order = if fits_only_close || height < 3 { close } else { spaced };
        self.line_count = order.line_count();

        let cursor = session.cursor();
        let diagonal = order.lines(cursor.depth());
        let line = diagonal.start + cursor.place(triangle);
        // The whole of the cursor's group comes into view if it fits, and else the lines beside it.
        let beside = [line.saturating_sub(1).max(diagonal.start), (line + 1).min(diagonal.end - 1)];
        let ends =
            if diagonal.len() <= height { [diagonal.start, diagonal.end - 1] } else { beside };
        for wanted in ends.into_iter().chain([line]) {
            self.window.follow(wanted, height, self.line_count);
        }
        let shown = self.window.places();
        self.identities.want((explored.id, (order, shown.clone())), session.pace(), || {
            let triangle = triangle.clone();
            move |control: &Control| {
                Ok((shown.start, order.identities(&triangle, shown, cursor.depth(), control)?))
            }
        });
    }

    pub fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let (Some(explored), Some(triangle)) = (session.explored(), session.triangle()) else {
            return;
        };
        let Some((first_line, identities)) = self.identities.latest(&explored.id) else { return };
        let (rows, wording) = typeset(identities, triangle, painter.text, area.column_count());
        let names_start = rows.first().map_or(0, TextRow::width) + MARKS_WIDTH + GAP_BEFORE_NAMES;
        let cursor = session.cursor();
        let mut extra_rows = 0;
        for ((line, identity), written) in identities.iter().zip(rows) {
            let place = Cursor { i: identity.i, j: identity.j, sign: identity.sign };
            let row = area.row(line - first_line + extra_rows);
            painter.clickable(row, Spot { row: place.i, column: place.place(triangle) });
            let names = painter.text.phrase(&cell::term_names(identity, triangle));
            let has_names = !matches!(wording, Wording::Names(_))
                && names_start + names.width() <= area.column_count();
            if place != cursor {
                let is_in_group = place.depth() == cursor.depth() && !identity.is_trivial();
                let written = match is_in_group {
                    true => written.plain_except(Role::Multiplier),
                    false => written.restyled(Role::Faint),
                };
                painter.put(row, &written.indented(2));
                continue;
            }
            if has_names {
                painter.put(row.beyond(names_start), &names);
            }
            match cell::scaled_answer(session) {
                Some(answer) => {
                    painter.put(row, &written.indented(2));
                    extra_rows = 1;
                    let width = area.column_count().saturating_sub(MARKS_WIDTH);
                    let answer = painter.text.fit(&answer.tagged(Role::Strong), width);
                    draw_picked(painter, area.row(line - first_line + 1), answer, session);
                }
                None => draw_picked(painter, row, written, session),
            }
        }
        painter.scrollbar(area, *first_line, self.line_count);
    }
}

/// Draws the line under the cursor, with a tick once its two sides have been multiplied out.
fn draw_picked(painter: &mut Painter, row: Rect, written: TextRow, session: &Session) {
    let Cursor { i, j, sign } = session.cursor();
    let checked = session
        .selection()
        .filter(|found| (found.identity.i, found.identity.j, found.identity.sign) == (i, j, sign));
    let tick = match checked.map(|found| found.holds) {
        Some(true) => Formula::of(" ✓", Role::Good),
        Some(false) => Formula::of(" ✗", Role::Bad),
        None => Formula::default(),
    };
    let pointer = painter.text.phrase(&Formula::of("▸ ", Role::Key));
    painter.put(row, &pointer.then(written).then(painter.text.phrase(&tick)));
}
