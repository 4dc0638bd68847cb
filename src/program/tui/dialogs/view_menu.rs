//! The menu of views, each with the question that it answers.

use super::dialog::{Context, Dialog, Reply, centred};
use super::menu::{self, MenuRow};
use crate::program::explain::Topic;
use crate::program::notation::{Role, formula};
use crate::program::session::Session;
use crate::program::tui::action::Action;
use crate::program::tui::drawing::{Painter, TextRow};
use crate::program::tui::panel::Hint;
use crate::program::tui::views;
use ratatui::layout::Rect;

const WIDTH: usize = 70;
const NAME_WIDTH: usize = 14;
const PAPER_QUESTION: &str = "What do its results say about my numbers?";

#[derive(Default)]
pub struct ViewMenu {
    chosen: usize,
}

impl Dialog for ViewMenu {
    fn draw(&self, painter: &mut Painter, screen: Rect, _: &Session) {
        let row = |(place, id)| {
            let view = views::view(id);
            let name = TextRow::of(format!("  {:NAME_WIDTH$}", view.name), Role::Strong);
            let question = painter.text.phrase(&formula!(view.question));
            let text = TextRow::of(view.key, Role::Key).then(name).then(question);
            MenuRow { place: Some(place), text }
        };
        let mut rows: Vec<_> = views::listed().enumerate().map(row).collect();
        let paper = TextRow::of(format!("   {:NAME_WIDTH$}", "The paper"), Role::Strong);
        let text = paper.then(painter.text.phrase(&formula!(PAPER_QUESTION)));
        rows.push(MenuRow { place: Some(rows.len()), text });
        let inside = painter.dialog_box(centred(screen, WIDTH, rows.len() + 2), &formula!("Views"));
        menu::draw(painter, inside, &rows, self.chosen);
    }

    fn hints(&self) -> Vec<Hint> {
        vec![
            ("↑↓", "choose"),
            ("enter", "open"),
            ("I", "identities"),
            ("b", "change the quotients"),
            ("esc", "close"),
        ]
    }

    fn handle(&mut self, action: Action, _: Context) -> Reply {
        // The paper comes after the views.
        let show = |place| {
            Reply::Then(
                views::listed().nth(place).map_or(Action::Explain(Topic::PAPER), Action::Show),
            )
        };
        match action {
            Action::Back | Action::Leave | Action::ViewMenu => Reply::Close,
            Action::Accept => show(self.chosen),
            Action::Choose(spot) => show(spot.row),
            Action::Toggle(id) => Reply::Then(Action::Show(id)),
            Action::ShowIdentities | Action::Build | Action::Find => Reply::Then(action),
            Action::Move(direction) => {
                self.chosen = direction.step(self.chosen, 0, views::listed().count());
                Reply::Stay
            }
            _ => Reply::Stay,
        }
    }
}
