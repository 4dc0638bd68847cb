//! The keys that the last row offers. It drops the least useful until the rest fit.

use crate::program::notation::Formula;
use crate::program::session::Session;
use crate::program::tui::action::Pane;
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::panel::Hint;
use crate::program::tui::panels::Panels;
use crate::program::tui::wording::words;
use ratatui::layout::Rect;
use std::collections::HashSet;

/// A status message grows upwards over the panes, by at most this much.
const MOST_STATUS_ROWS: usize = 3;
/// The ways out and to help, which the footer gives up last.
const LAST_TO_GO: [&str; 4] = ["w", "esc", "?", "q"];

pub const WHILE_TYPING: [Hint; 4] =
    [("enter", "explore"), ("esc", "cancel"), ("↑↓", "earlier inputs"), ("F1", "help")];

/// The focused panel's own keys, then those that work everywhere.
pub fn hints(panels: &Panels, session: &Session) -> Vec<Hint> {
    let focus = panels.focus(session);
    let mut hints = panels.get(focus, session).hints(session);
    hints.push(("w", "why?"));
    if session.subject().is_some_and(|subject| !words::fits_in_sentence(subject.n.magnitude())) {
        let is_enter_taken = focus == Pane::Input || hints.iter().any(|(key, _)| *key == "enter");
        hints.push((if is_enter_taken { "W" } else { "enter" }, "all digits"));
    }
    if matches!(focus, Pane::View(_) | Pane::Quotients) {
        hints.push(("esc", "back"));
    }
    hints.extend([
        ("n", "new n"),
        ("y", "copy"),
        ("Y", "copy menu"),
        ("tab", "pane"),
        ("v", "views"),
    ]);
    hints.extend([
        ("L", "learn"),
        ("< >", "other n"),
        ("[ ]", "other a"),
        ("?", "help"),
        ("q", "quit"),
    ]);
    let mut seen = HashSet::new();
    hints.retain(|(key, _)| seen.insert(*key));
    hints
}

pub fn draw_hints(painter: &mut Painter, footer: Rect, hints: &[Hint]) {
    let hint = |&(key, word): &Hint| {
        (key, painter.text.hint(key, word).indented(1).then(TextRow::spaces(1)))
    };
    let mut hints: Vec<_> = hints.iter().map(hint).collect();
    // The space after the last needs no room.
    while hints.iter().map(|(_, row)| row.width()).sum::<usize>() > footer.column_count() + 1 {
        hints.remove(hints.iter().rposition(|(key, _)| !LAST_TO_GO.contains(key)).unwrap_or(0));
    }
    let mut row = TextRow(hints.into_iter().flat_map(|(_, row)| row.0).collect());
    row.0.pop();
    painter.put(footer, &row);
}

pub fn draw_status(painter: &mut Painter, screen: Rect, status: &Formula) {
    let rows = painter.text.prose(status, screen.column_count().saturating_sub(2));
    let area = screen.below(screen.row_count().saturating_sub(rows.len().min(MOST_STATUS_ROWS)));
    painter.clear(area);
    painter.rows(area.beyond(1), &rows);
}
