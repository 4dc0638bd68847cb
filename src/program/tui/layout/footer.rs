//! The keys that the last row offers. It drops the least useful until the rest fit.

use crate::program::session::Session;
use crate::program::tui::action::Pane;
use crate::program::tui::drawing::{Cut, Painter, TextRow, Typesetter};
use crate::program::tui::panel::Hint;
use crate::program::tui::panels::Panels;
use crate::program::tui::wording::words;
use ratatui::layout::Rect;

/// The ways out and to help, which the footer gives up last.
const LAST_TO_GO: [&str; 6] = ["y", "w", "esc", "/", "?", "q"];

pub const WHILE_TYPING: [Hint; 4] =
    [("enter", "explore"), ("esc", "cancel"), ("↑↓", "earlier inputs"), ("F1", "help")];

/// The focused panel's own keys, and then a few that work everywhere. `/` and `?` lead to the rest.
pub fn hints(panels: &Panels, session: &Session) -> Vec<Hint> {
    let focus = panels.focus(session);
    let mut hints = match panels.is_above_answering_view() {
        true => vec![("↓", "explore below")],
        false => panels.get(focus, session).hints(session),
    };
    hints.push(("y", "copy"));
    if session.subject().is_some_and(|subject| !words::fits_in_sentence(subject.n.magnitude())) {
        let is_enter_taken = focus == Pane::Input || hints.iter().any(|(key, _)| *key == "enter");
        hints.push((if is_enter_taken { "W" } else { "enter" }, "all digits"));
    }
    if matches!(focus, Pane::View(_) | Pane::Quotients) {
        hints.push(("esc", "back"));
    }
    hints.extend([("n", "new n"), ("w", "why?"), ("Y", "copy more"), ("tab", "pane")]);
    hints.extend([("/", "find"), ("?", "help"), ("q", "quit")]);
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

/// The rows of the message, or none if the footer shows the keys.
pub fn status_rows(session: &Session, text: Typesetter, width: usize) -> Vec<TextRow> {
    let rows = |status| text.prose(status, width.saturating_sub(2));
    session.status.as_ref().map_or(Vec::new(), rows)
}
