//! The selected identity, derived with its own numbers.

use crate::notation::{Role, formula, proof};
use crate::session::{Pane, Session};
use crate::tui::canvas::{Canvas, Row, size};
use crate::tui::panes::explorer::explanation;
use crate::tui::screen::Scroll;
use ratatui::layout::Rect;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, scroll: &mut Scroll) -> Option<()> {
    let (proof, identity, s) = (session.proof()?, session.identity()?, session.palindrome()?.s());
    let crossing = if proof.crosses { ", across the middle" } else { "" };
    let title = formula!(
        "Proof • i = {}, j = {}, sign {}{}",
        identity.i,
        identity.j,
        crate::notation::phrases::sign(identity.sign),
        crossing
    );
    let inside = canvas.pane(area, &title, Pane::View, session.focus);
    let (width, height) = size(inside);

    let mut parts = vec![Vec::new()];
    let letters = proof::letters(&proof, s);
    let together = canvas.fit(&formula!("{}   {}", &letters[1], &letters[2]), width);
    let gloss = if identity.n.bits() < 40 && width >= 74 {
        "   (continuants of the first half)"
    } else {
        ""
    };
    parts[0].extend(
        canvas.fit_wrapped(
            &formula!("{}{}", &letters[0], formula!(gloss).tagged(Role::Faint)),
            width,
        ),
    );
    if together.width() <= width {
        parts[0].push(together);
    } else {
        parts[0].extend(letters[1..].iter().flat_map(|line| canvas.fit_wrapped(line, width)));
    }
    for step in proof::steps(&proof, identity) {
        parts
            .extend(step.heading.map(|heading| canvas.prose(&heading.tagged(Role::Strong), width)));
        let joined =
            canvas.fit(&formula!("  {}{}{}", &step.letters, step.joint, &step.numbers), width);
        let rows = match joined.width() <= width && (step.joint == " = " || identity.n.bits() < 64)
        {
            true => vec![joined],
            false => [formula!("  {}", &step.letters), formula!("    {}", &step.numbers)]
                .iter()
                .flat_map(|line| canvas.fit_wrapped(line, width))
                .collect(),
        };
        parts.last_mut()?.extend(rows);
    }
    let indent = |mut row: Row| {
        row.0.insert(0, ("  ".into(), Role::Plain));
        row
    };
    parts.last_mut()?.extend(
        explanation(canvas, session, session.selection()?, width.saturating_sub(2))
            .into_iter()
            .map(indent),
    );

    let roomy = parts.iter().map(|rows| rows.len() + 1).sum::<usize>() <= height + 1;
    let rows = if roomy { parts.join(&Row::default()) } else { parts.concat() };
    let (hidden, page) = (rows.len().saturating_sub(height), height.saturating_sub(1).max(1));
    scroll.proof_limit = hidden.div_ceil(page);
    let first = (session.proof_page() * page).min(hidden);
    canvas.rows(inside, &rows[first..]);
    if hidden > 0 {
        canvas.footnote(
            area,
            &formula!(if first < hidden { "PgDn for the rest" } else { "PgUp for the start" }),
        );
    }
    Some(())
}
