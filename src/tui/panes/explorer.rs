//! The triangle of identities, and the two under the cursor written out.

use super::lesson;
use crate::arith::digit_count;
use crate::euclid::{Palindrome, Sign};
use crate::notation::phrases::{self, identity_names};
use crate::notation::{Formula, Role, formula};
use crate::session::{Cursor, Pane, Selection, Session, Target};
use crate::tui::canvas::{Canvas, Row, below, part, size};
use crate::tui::fold::follow;
use crate::tui::screen::Scroll;
use ratatui::layout::Rect;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, scroll: &mut Scroll) {
    let (Some(palindrome), Some(selection), cursor) =
        (session.palindrome(), session.selection(), session.cursor())
    else {
        return;
    };
    let title = formula!("Identities • i = {}, j = {}", cursor.i, cursor.j);
    let inside = canvas.pane(area, &title, Pane::Explorer, session.focus);
    let (width, height) = size(inside);
    let [plus, minus] = [Sign::Plus, Sign::Minus]
        .map(|sign| written_out(canvas, selection, sign, cursor.sign == sign, width));
    let (own, other) = if cursor.sign == Sign::Plus { (&plus, &minus) } else { (&minus, &plus) };
    // As much detail as leaves the grid a few rows.
    let least_grid = (palindrome.s() + 2).min(5);
    let mut details = if own.len() + other.len() + least_grid < height {
        [plus.clone(), minus.clone()].concat()
    } else {
        own.clone()
    };
    let explanation = explanation(canvas, session, selection, width);
    if details.len() + explanation.len() + least_grid < height {
        details.extend(
            (details.len() + explanation.len() + palindrome.s() + 3 < height || height > 20)
                .then(Row::default),
        );
        details.extend(explanation);
    }
    if details.len() > height && height > 0 {
        details[height - 1].0.extend(canvas.fit(&formula!(" …"), width).0);
    }
    let grid_height = height.saturating_sub(details.len() + 1).min(palindrome.s() + 2);
    let grid_height = if grid_height >= 2 { grid_height } else { 0 };
    if grid_height > 0
        && !grid(canvas, part(inside, 0, 0, width, grid_height), palindrome, cursor, scroll)
    {
        canvas.footnote(
            area,
            &formula!("{} multipliers • space switches", phrases::sign(cursor.sign))
                .tagged(Role::Faint),
        );
    }
    let rest = canvas.rows(below(inside, grid_height + usize::from(grid_height > 0)), &details);
    let mut rest = below(rest, usize::from(rest.height > 4));
    for remark in lesson::remarks(session) {
        let rows = canvas.prose(&remark.tagged(Role::Faint), width.min(76));
        if rows.len() <= rest.height.into() {
            rest = below(canvas.rows(rest, &rows), 1);
        }
    }
}

fn written_out(
    canvas: &Canvas,
    selection: &Selection,
    sign: Sign,
    selected: bool,
    width: usize,
) -> Vec<Row> {
    let (identity, holds) = &selection.identities[sign as usize];
    let tick = if *holds { Formula::of("✓", Role::Good) } else { Formula::of("✗", Role::Bad) };
    let mut rows = canvas.fit_wrapped(
        &formula!("{} {} {}", if selected { "▸" } else { " " }, phrases::identity(identity), tick),
        width,
    );
    let names = canvas.fit(&identity_names(identity), usize::MAX);
    if let Some(last) = rows.last_mut().filter(|last| last.width() + names.width() + 2 <= width) {
        last.0.push((
            " ".repeat((width.min(48).saturating_sub(last.width() + names.width())).max(2)),
            Role::Plain,
        ));
        last.0.extend(names.0);
    }
    for (_, role) in rows
        .iter_mut()
        .flat_map(|row| &mut row.0)
        .filter(|(_, role)| !selected && *role != Role::Bad)
    {
        *role = Role::Faint;
    }
    rows
}

/// Where the multiplier stands among the remainders of the inner palindrome.
pub fn explanation(
    canvas: &Canvas,
    session: &Session,
    selection: &Selection,
    width: usize,
) -> Vec<Row> {
    let (Some(cell), Some(identity)) = (session.cell(), session.identity()) else {
        return Vec::new();
    };
    let place = identity.multiplier_index();
    let trivial = if identity.is_trivial() { " (trivial)" } else { "" };
    let sentence = formula!(
        "{} is remainder {} of {}/{}{}",
        Formula::of(&identity.multiplier, Role::Multiplier),
        place,
        &selection.inner.n,
        &selection.inner.a,
        trivial
    );
    let mut rows = canvas.fit_wrapped(&sentence, width);
    if selection.inner.n.bits() < 64 {
        let remainders = cell
            .palindrome
            .cell(cell.i - cell.j, 0)
            .into_iter()
            .flat_map(|top| top.inner_remainders())
            .enumerate();
        let lit = |(index, remainder)| {
            if index + 1 == place {
                formula!("[{}]", remainder).tagged(Role::Multiplier)
            } else {
                Formula::of(remainder, Role::Plain)
            }
        };
        rows.extend(
            Some(canvas.fit(&Formula::join(remainders.map(lit), "  "), usize::MAX))
                .filter(|row| row.width() <= width),
        );
    }
    rows
}

/// Says whether there was room for both multipliers of each cell.
fn grid(
    canvas: &mut Canvas,
    area: Rect,
    palindrome: &Palindrome,
    cursor: Cursor,
    scroll: &mut Scroll,
) -> bool {
    let ((width, height), s) = (size(area), palindrome.s());
    let (digits, index_digits) =
        (digit_count(palindrome.run().n()) as usize, digit_count(&s.into()) as usize);
    let label_width = index_digits.max(3);
    let (room, wanted_columns) = (width.saturating_sub(label_width), (s + 1).min(4));
    let both = digits <= 4 || (2 * digits + 3) * wanted_columns <= room;
    let shortest = canvas.fit(&formula!("{}", palindrome.run().n()), 0).width().max(9);
    let number_width = if both {
        digits
    } else {
        digits.min((room / wanted_columns).saturating_sub(2).clamp(shortest, 20))
    }
    .max(index_digits)
    .max(2);
    let cell_width = if both { 2 * number_width + 3 } else { number_width + 2 };
    let rows = follow(&mut scroll.grid.0, cursor.i, height - 1, s + 1);
    let columns = follow(&mut scroll.grid.1, cursor.j, room / cell_width, rows.end);
    let place =
        |i: usize, j: usize| (label_width + (j - columns.start) * cell_width, i + 1 - rows.start);
    let role = |lit: bool| if lit { Role::Strong } else { Role::Faint };
    canvas.right(part(area, 0, 0, label_width, 1), &Formula::of("i\\j", Role::Faint));
    for j in columns.clone() {
        canvas.right(
            part(area, place(rows.start, j).0, 0, cell_width - 1, 1),
            &Formula::of(j, role(j == cursor.j)),
        );
    }
    for i in rows.clone() {
        canvas.right(
            part(area, 0, place(i, columns.start).1, label_width, 1),
            &Formula::of(i, role(i == cursor.i)),
        );
    }
    if columns.end < rows.end {
        canvas.text(
            part(area, width.saturating_sub(1), 0, 1, 1),
            "…",
            canvas.theme.style(Role::Faint),
        );
    }
    let mut selected = None;
    Session::multipliers(palindrome, rows.clone(), columns.clone(), |i, j, sign, multiplier| {
        if both || sign == cursor.sign {
            let (x, y) = place(i, j);
            let x = x + if both && sign == Sign::Minus { number_width + 1 } else { 0 };
            let trivial = i == j || multiplier.bits() == 0;
            let row = canvas.fit(
                &Formula::of(multiplier, if trivial { Role::Faint } else { Role::Plain }),
                number_width,
            );
            let slot = part(area, x + 1, y, number_width, 1);
            canvas.put_right(slot, &row);
            canvas.targets.push((part(area, x, y, number_width + 2, 1), Target::Cell(i, j, sign)));
            if (Cursor { i, j, sign }) == cursor {
                selected = Some((part(area, x, y, number_width + 2, 1), row));
            }
        }
    });
    if let Some((slot, row)) = selected {
        let text = row.into_text();
        canvas.buffer.set_style(slot, ratatui::style::Style::reset());
        canvas.put_right(slot, &Row(vec![(format!("[{text}]"), Role::Selected)]));
    }
    both
}
