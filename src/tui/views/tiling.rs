//! The rectangle that the algorithm cuts into squares. Mirrored quotients share a colour.

use crate::notation::{Formula, Role, formula};
use crate::session::{Pane, Session, Square, tiling};
use crate::tui::canvas::{Canvas, below, part, size};
use crate::tui::panes::quotients::strip;
use ratatui::layout::{Margin, Rect};
use ratatui::widgets::{Block, Widget};

/// A longer row of equal squares would leave the others too small to see.
const MOST_IN_A_ROW: usize = 4;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session) -> Option<()> {
    let (explored, k) = (session.explored()?, session.zoom());
    let (run, count, theme) = (&explored.run, explored.run.quotients().len(), canvas.theme);
    let sides: Vec<_> = run.remainders_from(k).take(18).collect();
    let title = formula!(
        "Tiling • {} × {}{}",
        &sides[0],
        &sides[1],
        if k > 1 { formula!(" • zoomed to step {}", k) } else { Formula::default() }
    );
    let inside = canvas.pane(area, &title, Pane::View, session.focus);
    if count == 0 {
        canvas.paragraphs(inside, &[formula!("A rectangle of height 0 has no squares to cut.")]);
        return Some(());
    }
    let colour =
        |k: usize| theme.tile(if explored.is_mirrored() { k.min(count + 1 - k) } else { k } - 1);
    let (width, height) = size(inside);
    let (ratio, squares) = tiling(run, k, MOST_IN_A_ROW);
    // Rows to a unit of length. A cell is twice as high as it is wide.
    let scale = (height.saturating_sub(4) as f64).min(width as f64 / (2.0 * ratio));
    let picture = part(
        inside,
        (width - width.min((2.0 * ratio * scale).round() as usize)) / 2,
        0,
        width,
        scale.round() as usize,
    );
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
    let rest = below(inside, picture.height.into());
    strip(canvas, below(rest, 1), run, &[k, count + 1 - k], explored.palindrome.is_ok(), |step| {
        if step == k { colour(step).reversed().bold() } else { colour(step).bold() }
    });
    let division = formula!(
        "{} = {}·{} + {}",
        &sides[0],
        Formula::of(&run.quotients()[k - 1], Role::Strong),
        &sides[1],
        &sides[2]
    );
    canvas.centre(below(rest, 2), &canvas.fit(&division, width));
    let abridged = squares.iter().any(|square| square.abridged && square.side * scale >= 1.0);
    let note = if abridged {
        "Long rows are drawn as four squares. ↓ and → zoom in."
    } else {
        "Cut off the largest square, again and again. ↓ and → zoom in."
    };
    canvas.centre(below(rest, 3), &canvas.fit(&formula!(note).tagged(Role::Faint), width));
    Some(())
}
