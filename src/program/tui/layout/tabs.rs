//! The strip of views on a pane's upper border, each with its key.

use crate::program::notation::Role;
use crate::program::tui::action::{Action, Pane};
use crate::program::tui::drawing::{Cut, Painter};
use crate::program::tui::views;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Tabs, Widget};

/// A space on each side of a tab.
const PADDING: usize = 2;

struct Tab {
    pane: Option<Pane>,
    key: char,
    name: &'static str,
    click: Action,
}

impl Tab {
    /// "[Proof]" and "p Proof" are equally wide.
    fn width(&self) -> usize {
        self.name.chars().count() + 2 + PADDING
    }
}

/// As many tabs as fit, among them always `shown` and the way to the rest.
pub fn draw(
    painter: &mut Painter,
    border: Rect,
    shown: Pane,
    shown_name: Option<&'static str>,
    is_focused: bool,
    offers_identities: bool,
) {
    let identities = Tab {
        pane: Some(Pane::Identities),
        key: 'I',
        name: "Identities",
        click: Action::ShowIdentities,
    };
    let mut tabs = Vec::from_iter(offers_identities.then_some(identities));
    tabs.extend(views::listed().map(|listed| {
        // Another side of a view takes that view's place.
        let id = match shown {
            Pane::View(side) if views::listed_as(side) == listed => side,
            _ => listed,
        };
        let view = views::view(id);
        let name = shown_name.filter(|_| shown == Pane::View(id)).unwrap_or(view.name);
        Tab { pane: Some(Pane::View(id)), key: view.key, name, click: Action::Show(id) }
    }));
    tabs.push(Tab { pane: None, key: 'v', name: "more", click: Action::ViewMenu });
    while tabs.iter().map(Tab::width).sum::<usize>() > border.column_count() {
        let spare = tabs.iter().rposition(|tab| tab.pane.is_some_and(|pane| pane != shown));
        tabs.remove(spare.unwrap_or(tabs.len() - 1));
    }

    let theme = painter.theme;
    let title = |tab: &Tab| match tab.pane == Some(shown) {
        true => Line::from(format!("[{}]", tab.name)),
        false => Line::from(vec![
            Span::styled(tab.key.to_string(), theme.style(Role::Key)),
            Span::styled(format!(" {}", tab.name), theme.style(Role::Faint)),
        ]),
    };
    let strip = border.columns_at(0, tabs.iter().map(Tab::width).sum());
    painter.clear(strip);
    Tabs::new(tabs.iter().map(title))
        .select(tabs.iter().position(|tab| tab.pane == Some(shown)))
        .highlight_style(theme.style(if is_focused { Role::Selected } else { Role::Strong }))
        .divider("")
        .render(strip, painter.buffer);
    let mut rest = strip;
    for tab in tabs {
        let width = tab.width();
        painter.marks.clicks.push((rest.columns_at(0, width), tab.click));
        rest = rest.beyond(width);
    }
}
