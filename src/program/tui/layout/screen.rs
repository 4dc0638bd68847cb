//! Draws a frame: the borders and their titles, each panel inside them, the caption and the footer.

use super::arrangement::{Arrangement, Slot};
use super::tabs;
use crate::program::notation::{Formula, Role, formula};
use crate::program::question::Question;
use crate::program::session::Session;
use crate::program::tui::action::{Action, Pane};
use crate::program::tui::drawing::{
    Cut, Painter, TextRow, bottom_border, draw_borders, top_border,
};
use crate::program::tui::panels::Panels;
use crate::program::tui::panes::no_run::NoRunPane;
use crate::program::tui::panes::quotients::QuotientsPane;
use crate::program::tui::panes::remainders::RemaindersPane;
use crate::program::tui::views;
use ratatui::layout::Margin;

const INVITATION: &str = "New here? Press L for a short course";

/// `invites` says whether the top border may offer the course.
pub fn draw_panels(
    painter: &mut Painter,
    arrangement: &Arrangement,
    panels: &Panels,
    session: &Session,
    invites: bool,
) {
    let focus = panels.focus(session);
    if arrangement.is_framed {
        draw_borders(painter, arrangement.frames().into_iter().chain(arrangement.bottom));
    }
    for slot in &arrangement.slots {
        painter.pane = Some(slot.pane);
        painter.focused = slot.pane == focus;
        painter.marks.clicks.push((slot.frame, Action::Pick(slot.pane, None)));
        let panel = panels.get(slot.pane, session);
        panel.draw(painter, slot.inside, session);
        if slot.pane != Pane::Input && panels.input.editor.is_ahead() {
            painter.buffer.set_style(slot.inside, painter.theme.style(Role::Faint).not_bold());
        }
        // On a view that only fills room, a note would be taken for its neighbour's.
        let is_filler = matches!(slot.pane, Pane::View(id) if panels.open != Some(id));
        if arrangement.is_framed
            && !is_filler
            && let Some(note) = panel.footnote(session)
        {
            painter.note(bottom_border(slot.frame), painter.text.phrase(&note.tagged(Role::Faint)));
        }
    }
    for slot in arrangement.slots.iter().filter(|_| arrangement.is_framed) {
        let is_apart = |other: &Slot| other.pane == Pane::Identities && other.pane != slot.pane;
        if slot.has_tabs {
            let offers_identities = !arrangement.slots.iter().any(is_apart);
            tabs::draw(
                painter,
                top_border(slot.frame),
                slot.pane,
                panels.get(slot.pane, session).name(),
                slot.pane == focus,
                offers_identities,
            );
        } else {
            draw_title(painter, slot, slot.pane == focus, session);
        }
    }
    if let Some(input) = arrangement.slots.first().filter(|_| !panels.input.editor.is_ahead()) {
        draw_notice(painter, input, arrangement.is_framed, session, invites);
    }
    painter.pane = None;
}

fn draw_title(painter: &mut Painter, slot: &Slot, is_focused: bool, session: &Session) {
    let border = top_border(slot.frame);
    let wordings = match slot.pane {
        Pane::Input => {
            let question = session.subject().map_or(&Question::Number, |subject| &subject.question);
            vec![formula!(question.title())]
        }
        Pane::Quotients => QuotientsPane::title(session),
        Pane::Remainders => RemaindersPane::title(session),
        Pane::Identities if session.explored().is_none() => {
            vec![formula!(NoRunPane::title(session))]
        }
        Pane::Identities => vec![formula!("Identities")],
        Pane::View(id) => {
            let view = views::view(id);
            vec![formula!("{} {}", Formula::of(view.key.to_string(), Role::Key), view.name)]
        }
    };
    let title = painter.text.first_that_fits(&wordings, border.column_count().saturating_sub(4));
    let title = match is_focused {
        true => TextRow::of("[", Role::Plain)
            .then(title)
            .then(TextRow::of("]", Role::Plain))
            .restyled(Role::Selected),
        false => title.emphasised(),
    };
    painter.title(border, title);
}

/// A note on how the input was read, or else the invitation.
fn draw_notice(
    painter: &mut Painter,
    input: &Slot,
    is_framed: bool,
    session: &Session,
    invites: bool,
) {
    let border = input.frame.inner(Margin::new(2, 0)).row(0);
    let title = session.subject().map_or(0, |subject| subject.question.title().len());
    match session.subject().and_then(|subject| subject.notes.first()) {
        Some(note) => {
            let note = painter.text.phrase(&Formula::of(format!("note: {note}"), Role::Warning));
            if is_framed && note.width() + 2 <= border.column_count() {
                if title + 2 + note.width() + 2 > border.column_count() {
                    // The note takes the title's place, rather than half of it.
                    let top = top_border(input.frame);
                    painter.clear(top);
                    painter.symbols(top, &"─".repeat(top.column_count()), painter.theme.border());
                }
                painter.note(border, note);
            } else {
                let last_row = input.inside.row(input.inside.row_count().saturating_sub(1));
                painter.clear(last_row);
                painter.put(last_row, &note);
            }
        }
        None if invites && is_framed && border.column_count() >= title + 6 + INVITATION.len() => {
            painter.note(border, TextRow::of(INVITATION, Role::Key));
        }
        None => {}
    }
}
