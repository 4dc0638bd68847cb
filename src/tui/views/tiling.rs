//! The rectangle that the algorithm cuts into squares. Mirrored quotients share a colour.

use crate::euclid::Run;
use crate::notation::{Formula, Role, formula};
use crate::session::{Pane, Session, Square, tiling};
use crate::tui::canvas::{Canvas, below, part, size};
use crate::tui::panes::quotients::strip;
use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::widgets::{Block, Widget};

/// A longer row of equal squares would leave the others too small to see.
const MOST_IN_A_ROW: usize = 4;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session) -> Option<()> {
    let (explored, first) = (session.explored()?, session.zoom());
    let (run, count) = (&explored.run, explored.run.quotients().len());
    let zoom =
        if first > 1 { formula!(" • zoomed to step {}", first) } else { Formula::default() };
    let title =
        formula!("Tiling • {} × {}{}", run.remainder(first)?, run.remainder(first + 1)?, zoom);
    let inside = canvas.pane(area, &title, Pane::View, session.focus);
    let (width, height) = size(inside);
    if count == 0 {
        canvas.paragraphs(inside, &[formula!("A rectangle of height 0 has no squares to cut.")]);
        return Some(());
    }
    let theme = canvas.theme;
    let colour =
        |k: usize| theme.tile(if explored.is_mirrored() { k.min(count + 1 - k) } else { k } - 1);
    let lit = |k| if k == first { colour(k).reversed().bold() } else { colour(k).bold() };
    strip(canvas, inside, run, &[first, count + 1 - first], explored.palindrome.is_ok(), lit);
    // A tall pane has room to magnify the corner that is left after two steps, and then its corner.
    let mut rest = part(inside, 0, 1, width, height.saturating_sub(2));
    for k in (first..=count).step_by(2) {
        if k > first && rest.height < 9 {
            break;
        }
        rest = below(rectangle(canvas, rest, run, k, colour), 1);
    }
    let note = formula!("Cut off the largest square, again and again. ↓ and → zoom in.");
    canvas.centre(below(inside, height.max(2) - 1), &canvas.fit(&note.tagged(Role::Faint), width));
    Some(())
}

/// The rₖ × rₖ₊₁ rectangle, with its first divisions below it. Returns what is left of `area`.
fn rectangle(
    canvas: &mut Canvas,
    area: Rect,
    run: &Run,
    k: usize,
    colour: impl Fn(usize) -> Style,
) -> Rect {
    let ((width, height), (ratio, squares)) = (size(area), tiling(run, k, MOST_IN_A_ROW));
    let sides: Vec<_> = run.remainders_from(k).take(18).collect();
    // Rows to a unit of length. A cell is twice as high as it is wide.
    let scale = (height.saturating_sub(1) as f64).min(width as f64 / (2.0 * ratio));
    let margin = width.saturating_sub((2.0 * ratio * scale).round() as usize) / 2;
    let picture = part(area, margin, 0, width, scale.round() as usize);
    for &Square { left, top, side, k: step, abridged } in &squares {
        let [x, right] = [left, left + side].map(|x| (2.0 * x * scale).round() as usize);
        let [y, bottom] = [top, top + side].map(|y| (y * scale).round() as usize);
        let tile = part(picture, x, y, right.saturating_sub(x), bottom.saturating_sub(y));
        if tile.width < 2 || tile.height < 2 {
            canvas.text(tile, &"■".repeat(tile.width.into()), colour(step));
            continue;
        }
        Block::bordered().border_style(colour(step)).render(tile, canvas.buffer);
        let room = tile.inner(Margin::new(1, 1));
        let more = abridged.then(|| formula!("… {} in all", &run.quotients()[step - 1]));
        for (line, label) in
            [Some(formula!("{}", &sides[step - k + 1])), more].into_iter().flatten().enumerate()
        {
            let label = canvas.fit(&label, room.width.into());
            if label.width() <= room.width.into() {
                canvas.centre(
                    below(room, usize::from(room.height.saturating_sub(1)) / 2 + line),
                    &label,
                );
            }
        }
        canvas.buffer.set_style(room, colour(step).bold());
    }
    let division = |(three, quotient): (&[num_bigint::BigUint], &num_bigint::BigUint)| {
        formula!(
            "{} = {}·{} + {}",
            &three[0],
            Formula::of(quotient, Role::Strong),
            &three[1],
            &three[2]
        )
    };
    let divisions = sides.windows(3).zip(&run.quotients()[k - 1..]).take(if sides[0].bits() < 30 {
        2
    } else {
        1
    });
    let abridged = squares.iter().any(|square| square.abridged && square.side * scale >= 1.0);
    let caption = formula!(
        "{}{}",
        Formula::join(divisions.map(division), ",  "),
        if abridged { "  (long rows are cut short)" } else { "" }
    );
    let rest = below(area, picture.height.into());
    canvas.centre(rest, &canvas.fit(&caption, width));
    below(rest, 1)
}
