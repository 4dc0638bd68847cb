//! The table of remainders. The four in the selected identity are lit, and the rest folded away.

use crate::arith::digit_count;
use crate::euclid::Run;
use crate::notation::{Formula, Role, formula};
use crate::session::{Pane, Session, Target};
use crate::tui::canvas::{Canvas, below, beyond, part, size};
use crate::tui::fold::fold;
use ratatui::layout::Rect;

/// The widths of the index and the quotient column.
fn columns(run: &Run) -> (usize, usize) {
    let longest = run.quotients().iter().take(2000).map(digit_count).max().unwrap_or(1) as usize;
    (digit_count(&(run.quotients().len() + 2).into()).max(2) as usize, longest.clamp(2, 12))
}

/// The width at which nothing would be shortened.
pub fn width(session: &Session) -> usize {
    session.explored().map_or(0, |explored| {
        let (index, quotient) = columns(&explored.run);
        index + quotient + digit_count(explored.run.n().max(explored.run.a())) as usize + 12
    })
}

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session) {
    let inside = canvas.pane(area, &formula!("Remainders"), Pane::Remainders, session.focus);
    let Some(explored) = session.explored() else { return };
    let (middle, lit) = (
        session.palindrome().map(|palindrome| palindrome.s() + 1),
        session.identity().map(|identity| identity.indices),
    );
    let picked =
        (session.focus == Pane::Remainders || middle.is_none()).then(|| session.remainder());
    let anchors: Vec<_> = match picked {
        Some(k) => vec![k],
        None => {
            lit.into_iter().flatten().chain(middle.into_iter().flat_map(|k| [k, k + 1])).collect()
        }
    };
    let mark = |k: usize| {
        let (early, late) =
            lit.map_or((false, false), |lit| (lit[..2].contains(&k), lit[2..].contains(&k)));
        let role = if early {
            Role::Early
        } else if late {
            Role::Late
        } else {
            Role::Plain
        };
        let name = if middle == Some(k) {
            "y"
        } else if middle == Some(k - 1) {
            "x"
        } else {
            " "
        };
        (
            formula!(
                "{}{}",
                if early {
                    "◆"
                } else if late {
                    "◇"
                } else {
                    " "
                },
                Formula::of(name, Role::Strong)
            )
            .tagged(role),
            role,
        )
    };
    let rows = table(canvas, inside, &explored.run, &anchors, middle, picked, mark);
    canvas.targets.extend(rows.into_iter().map(|(k, row)| (row, Target::Remainder(k))));
}

/// The rows nearest to `anchors`, with a rule after row `middle`. Returns where each was put.
pub fn table(
    canvas: &mut Canvas,
    area: Rect,
    run: &Run,
    anchors: &[usize],
    middle: Option<usize>,
    picked: Option<usize>,
    mark: impl Fn(usize) -> (Formula, Role),
) -> Vec<(usize, Rect)> {
    let ((width, height), end) = (size(area), run.quotients().len() + 3);
    let (digits, (index_width, quotient_width)) =
        (digit_count(run.n().max(run.a())) as usize, columns(run));
    let mark_width = canvas.fit(&mark(anchors[0]).0, usize::MAX).width();
    let room = width.saturating_sub(index_width + mark_width + 3);
    let quotient_width = quotient_width.min(room.saturating_sub(digits.min(11) + 1));
    let remainder_width = digits.min(room.saturating_sub(quotient_width + 1));
    let gap = if room >= quotient_width + remainder_width + 3 { 2 } else { 1 };
    let cells = |canvas: &mut Canvas, row: Rect, [k, q, r, mark]: [Formula; 4]| {
        let mut x = 0;
        for (cell, width) in [(k, index_width), (q, quotient_width), (r, remainder_width)] {
            canvas.right(part(row, x, 0, width, 1), &cell);
            x += width + gap;
        }
        canvas.line(beyond(row, x + 1 - gap), &mark);
    };
    cells(canvas, area, ["k", "q", "r", ""].map(|name| Formula::of(name, Role::Faint)));
    let (mut y, mut next, mut places) = (1, 1, Vec::new());
    let runs =
        fold(1..end, anchors, height.saturating_sub(1), 1, |k| 1 + usize::from(middle == Some(k)));
    for rows in runs.into_iter().chain(std::iter::once(end..end)) {
        if rows.start > next {
            canvas.line(
                below(area, y),
                &formula!("{}{} more", format!("{:>index_width$} ", "⋮"), rows.start - next)
                    .tagged(Role::Faint),
            );
            y += 1;
        }
        next = rows.end;
        for (k, remainder) in rows.clone().zip(run.remainders_from(rows.start)) {
            let ((mark, role), row) = (mark(k), part(area, 0, y, width, 1));
            let index = Formula::of(k, if picked == Some(k) { Role::Strong } else { Role::Faint });
            cells(
                canvas,
                row,
                [
                    index,
                    Formula::join(run.quotients().get(k - 1), ""),
                    Formula::of(remainder, role),
                    mark,
                ],
            );
            if picked == Some(k) {
                canvas.buffer.set_style(row, canvas.theme.style(Role::Selected));
            }
            places.push((k, row));
            y += 1;
            if middle == Some(k) {
                canvas.text(below(area, y), &"┄".repeat(width), canvas.theme.style(Role::Faint));
                y += 1;
            }
        }
    }
    places
}
