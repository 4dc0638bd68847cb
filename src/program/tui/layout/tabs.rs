//! The views that go with the question, offered with their keys on a pane's upper border.

use super::arrangement::Slot;
use crate::program::notation::Role;
use crate::program::session::Session;
use crate::program::tui::action::{Action, Pane};
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::views;
use ratatui::layout::Rect;

struct Tab {
    label: TextRow,
    click: Action,
}

impl Tab {
    fn new(key: char, name: &str, click: Action) -> Self {
        let label = TextRow::of(format!(" {key}"), Role::Key);
        Self { label: label.then(TextRow::of(format!(" {name} "), Role::Faint)), click }
    }
}

/// Draws at the right end of `border` as many tabs as fit. What is on screen already needs no tab,
/// and the last tab leads to all the other views.
pub fn draw(painter: &mut Painter, border: Rect, on_screen: &[Slot], session: &Session) {
    let is_on_screen = |pane: Pane| {
        on_screen.iter().any(|slot| match slot.pane {
            Pane::View(id) => Pane::View(views::listed_as(id)) == pane,
            other => other == pane,
        })
    };
    let mut tabs = Vec::new();
    if session.triangle().is_some() && !is_on_screen(Pane::Identities) {
        tabs.push(Tab::new('I', "Identities", Action::ShowIdentities));
    }
    for id in session.subject().into_iter().flat_map(views::belonging_to) {
        let view = views::view(id);
        if view.needs.are_met(session) && !is_on_screen(Pane::View(id)) {
            let name = match session.subject().and_then(|subject| subject.equation()) {
                Some(equation) if view.key == 'c' && equation.has_curve() => "Curve",
                Some(_) if view.key == 'c' => "Solutions",
                _ => view.name,
            };
            tabs.push(Tab::new(view.key, name, Action::Show(id)));
        }
    }
    tabs.push(Tab::new('v', "more", Action::ViewMenu));

    let width = |tabs: &[Tab]| tabs.iter().map(|tab| tab.label.width()).sum::<usize>();
    while !tabs.is_empty() && width(&tabs) + 2 > border.column_count() {
        tabs.remove(tabs.len().saturating_sub(2));
    }
    let mut rest = border.beyond(border.column_count().saturating_sub(width(&tabs) + 1));
    for Tab { label, click } in tabs {
        let place = rest.columns_at(0, label.width());
        painter.clear(place);
        painter.put(place, &label);
        painter.marks.clicks.push((place, click));
        rest = rest.beyond(label.width());
    }
}
