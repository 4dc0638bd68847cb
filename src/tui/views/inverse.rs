//! Doran, Lu and Smith's run on n² and an + 1, with its middle and the inverse marked.

use crate::error::Error;
use crate::euclid::InverseRun;
use crate::notation::{Formula, Role, formula};
use crate::session::{Pane, Session};
use crate::tui::canvas::{Canvas, below};
use crate::tui::panes::quotients::strip;
use crate::tui::panes::remainders::table;
use ratatui::layout::Rect;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session) -> Option<()> {
    let explored = session.explored()?;
    let (n, a, theme) = (explored.run.n(), explored.run.a(), canvas.theme);
    let inside =
        canvas.pane(area, &formula!("Inverse of {} mod {}", a, n), Pane::View, session.focus);
    let InverseRun { run, inverse, index } = match &explored.inverse {
        Some(Ok(found)) => found,
        other => {
            let message = match other {
                Some(Err(Error::NotCoprime { common })) => formula!(
                    "There is no inverse: {} and {} have the common factor {}.",
                    a,
                    n,
                    common
                ),
                Some(Err(error)) => formula!("There is no inverse to show: {}.", error.to_string()),
                _ => formula!("Working…"),
            };
            canvas.paragraphs(inside, &[message]);
            return Some(());
        }
    };
    let (width, middle) = (inside.width.into(), run.quotients().len() / 2);
    let idea = formula!(
        "In the run on n² and an + 1, the first remainder below n is the inverse. The quotients are a palindrome, but the middle two differ by 2."
    );
    let mut rows = if inside.height >= 12 { canvas.prose(&idea, width) } else { Vec::new() };
    rows.extend(canvas.fit_wrapped(
        &formula!("{}·{} ≡ 1 mod {}", a, Formula::of(inverse, Role::Multiplier), n),
        width,
    ));
    let rest = below(canvas.rows(inside, &rows), 1);
    let is_middle = |k: usize| k == middle || k == middle + 1;
    strip(canvas, rest, run, &[middle, middle + 1, 1, 2 * middle], true, |k| {
        theme.style(if is_middle(k) { Role::Selected } else { Role::Plain })
    });
    let mark = |k: usize| {
        if k == *index {
            (Formula::of(" ← inverse", Role::Multiplier), Role::Multiplier)
        } else {
            (formula!("          "), Role::Plain)
        }
    };
    table(
        canvas,
        below(rest, 2),
        run,
        &[session.inverse_row().unwrap_or(*index), 1],
        Some(middle),
        session.inverse_row(),
        mark,
    );
    Some(())
}
