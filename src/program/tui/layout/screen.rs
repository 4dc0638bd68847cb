//! Draws a frame: the borders and their titles, each panel inside them, the caption and the footer.

use super::arrangement::{Arrangement, Slot};
use super::tabs;
use crate::program::notation::{Formula, Role, formula};
use crate::program::question::Question;
use crate::program::session::Session;
use crate::program::tui::action::{Action, Pane};
use crate::program::tui::drawing::{
    Cut, Painter, TextRow, bottom_border, draw_borders, draw_focus_border, top_border,
};
use crate::program::tui::panel::Panel;
use crate::program::tui::panels::Panels;
use crate::program::tui::panes::no_run;
use crate::program::tui::panes::quotients::QuotientsPane;
use crate::program::tui::panes::remainders::RemaindersPane;
use crate::program::tui::views;
use ratatui::layout::Margin;
use ratatui::style::Style;

const INVITATION: &str = "New here? Press L for a short course";

/// What decides the look of the panels, besides the session.
#[derive(Clone, Copy)]
pub struct Look {
    /// No pane has the focus while a dialog is open.
    pub focus: Option<Pane>,
    /// Whether the top border may offer the course.
    pub invites: bool,
}

pub fn draw_panels(
    painter: &mut Painter,
    arrangement: &Arrangement,
    panels: &Panels,
    session: &Session,
    Look { focus, invites }: Look,
) {
    let slots = &arrangement.slots;
    if arrangement.is_framed {
        draw_borders(painter, slots.iter().map(|slot| slot.frame).chain(arrangement.lesson));
        if let Some(focused) = slots.iter().find(|slot| Some(slot.pane) == focus) {
            draw_focus_border(painter, focused.frame);
        }
    }
    for slot in slots {
        painter.pane = Some(slot.pane);
        painter.focused = Some(slot.pane) == focus;
        painter.marks.clicks.push((slot.frame, Action::Pick(slot.pane, None)));
        let panel = panels.get(slot.pane, session);
        panel.draw(painter, slot.inside, session);
        if !painter.focused {
            // Only one thing is highlighted. Other panes show their cursors by colour and mark.
            painter.buffer.set_style(slot.inside, Style::new().not_reversed());
        }
        if slot.pane != Pane::Input && panels.input.editor.is_ahead() {
            painter.buffer.set_style(slot.inside, painter.theme.style(Role::Faint).not_bold());
        }
        if arrangement.is_framed {
            draw_on_borders(painter, slot, arrangement, panel, session);
        }
    }
    if let Some(input) = slots.first().filter(|_| !panels.input.editor.is_ahead()) {
        draw_notice(painter, input, arrangement.is_framed, session, invites);
    }
    painter.pane = None;
}

fn draw_on_borders(
    painter: &mut Painter,
    slot: &Slot,
    arrangement: &Arrangement,
    panel: &dyn Panel,
    session: &Session,
) {
    let border = top_border(slot.frame);
    let wordings = titles(slot.pane, panel, session);
    let title = painter.text.first_that_fits(&wordings, border.column_count().saturating_sub(2));
    let role = if painter.focused { Role::Key } else { Role::Strong };
    let rest = painter.title(border, title.restyled(role));
    if slot.has_tabs {
        tabs::draw(painter, rest, &arrangement.slots, session);
    }
    // A border that is shared with a box below belongs to that box's title.
    let frames = arrangement.slots.iter().map(|other| other.frame).chain(arrangement.lesson);
    let is_lowest = frames.into_iter().all(|other| other.bottom() <= slot.frame.bottom());
    // A view's note is about its cursor, which only the focused view shows.
    let has_note = is_lowest && (painter.focused || !matches!(slot.pane, Pane::View(_)));
    if let Some(note) = panel.footnote(session).filter(|_| has_note) {
        painter.note(bottom_border(slot.frame), painter.text.phrase(&note.tagged(Role::Faint)));
    }
}

/// The wordings of a pane's title, the fullest first.
fn titles(pane: Pane, panel: &dyn Panel, session: &Session) -> Vec<Formula> {
    let title = match pane {
        Pane::Quotients => return QuotientsPane::title(session),
        Pane::Remainders => return RemaindersPane::title(session),
        Pane::Input => session.subject().map_or(&Question::Number, |it| &it.question).title(),
        Pane::Identities if session.explored().is_none() => no_run::title(session),
        Pane::Identities => "Identities",
        Pane::View(id) => panel.name().unwrap_or(views::view(id).name),
    };
    vec![formula!(title)]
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
