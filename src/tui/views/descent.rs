//! The Corollary's tower: each fraction with its arithmetic and its shrinking palindrome.

use crate::notation::{Formula, Role, formula};
use crate::session::{Pane, Session, Target};
use crate::tui::canvas::{Canvas, below, beyond, part, size};
use crate::tui::fold::follow;
use crate::tui::screen::Scroll;
use num_bigint::BigUint;
use ratatui::layout::Rect;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, scroll: &mut Scroll) -> Option<()> {
    let (palindrome, cursor) = (session.palindrome()?, session.cursor());
    let (s, picked) = (palindrome.s(), cursor.i - cursor.j);
    let inside = canvas.pane(
        area,
        &formula!("Descent • level {} of {}", picked, s),
        Pane::View,
        session.focus,
    );
    let width = usize::from(inside.width);
    let idea = canvas.prose(&formula!("Drop the quotient q from both ends. What is left is the palindrome of n′/a′, where a² + 1 = n′·n and a′ = a − q·n′."), width);
    let list = if inside.height >= 10 { below(canvas.rows(inside, &idea), 1) } else { inside };
    let long = palindrome.run().n().bits() > 24;
    let pitch = if long { 3 } else { 2 } + usize::from(size(list).1 >= 4 * (s + 1));
    let shown = follow(&mut scroll.list, picked, (size(list).1 + 1) / pitch, s + 1);
    let levels: Vec<_> = palindrome.levels_from(shown.start).take(shown.len() + 1).collect();
    for (index, depth) in shown.enumerate() {
        let (level, rows) = (&levels[index], below(list, index * pitch));
        let name =
            formula!("{} {}/{}", if depth == picked { "▸" } else { " " }, &level.n, &level.a);
        canvas.line(
            part(rows, 0, 0, (width * 2 / 5).max(28), 1),
            &name.tagged(if depth == picked { Role::Selected } else { Role::Strong }),
        );
        let room = beyond(rows, if long { (width * 2 / 5).max(28) + 1 } else { 20 });
        let quotients = quotients(canvas, &palindrome.half()[depth..], room.width.into());
        canvas.centre(room, &quotients);
        canvas.targets.push((part(rows, 0, 0, width, pitch), Target::Level(depth)));
        if let Some(next) = levels.get(index + 1) {
            let square = formula!(
                "{}² + 1 = {}·{}",
                &level.a,
                Formula::of(&next.n, Role::Multiplier),
                &level.n
            );
            let root = formula!(
                "{} − {}·{} = {}",
                &level.a,
                Formula::of(&palindrome.half()[depth], Role::Early),
                &next.n,
                Formula::of(&next.a, Role::Multiplier)
            );
            let lines = if long {
                vec![formula!("  ↓ {}", square), formula!("    {}", root)]
            } else {
                vec![formula!("  ↓ {},  {}", square, root)]
            };
            for (y, line) in lines.iter().enumerate() {
                canvas.line(below(rows, y + 1), line);
            }
        }
    }
    Some(())
}

/// The palindrome with its two ends lit, and as much of the inside as fits.
fn quotients(canvas: &Canvas, half: &[BigUint], width: usize) -> crate::tui::canvas::Row {
    let written = |kept: usize| {
        let lit = |(index, quotient)| {
            Formula::of(quotient, if index == 0 { Role::Early } else { Role::Plain })
        };
        let side = || half[..kept].iter().enumerate().map(lit);
        let middle = if half.is_empty() {
            ""
        } else if kept == half.len() {
            " ┊ "
        } else {
            " … "
        };
        canvas.fit(
            &formula!(
                "[{}{}{}]",
                Formula::join(side(), " "),
                middle,
                Formula::join(side().rev(), " ")
            ),
            if kept > 1 { usize::MAX } else { width },
        )
    };
    let most = half.iter().take(width / 4).take_while(|quotient| quotient.bits() < 200).count();
    (2..=most)
        .rev()
        .map(written)
        .find(|row| row.width() <= width)
        .unwrap_or_else(|| written(half.len().min(1)))
}
