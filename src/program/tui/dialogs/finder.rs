//! Finds a view, an explanation, something to copy or an action by part of its name. The entries
//! come from the tables that the help and the menus read.

use super::dialog::{Context, Dialog, Reply, centred};
use super::menu::{self, MenuRow};
use super::prompt;
use crate::program::explain::Topic;
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::{Exportable, Session, TextField};
use crate::program::tui::action::Action;
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::keys::BINDINGS;
use crate::program::tui::panel::Hint;
use crate::program::tui::views;
use ratatui::layout::Rect;

const WIDTH: usize = 78;
const HEIGHT: usize = 16;
const KEY_WIDTH: usize = 6;
const KIND_WIDTH: usize = 7;

struct Entry {
    kind: &'static str,
    key: String,
    name: &'static str,
    description: &'static str,
    action: Action,
}

fn entries() -> Vec<Entry> {
    let mut entries = Vec::new();
    for id in views::ids() {
        let view = views::view(id);
        let (name, description) = (view.name, view.question);
        let key = view.key.to_string();
        entries.push(Entry { kind: "view", key, name, description, action: Action::Show(id) });
    }
    for binding in BINDINGS {
        let action = binding.keys[0].1.clone();
        // These keys mean something only where they are pressed.
        let needs_a_place = matches!(
            action,
            Action::Move(_)
                | Action::Key(_)
                | Action::Accept
                | Action::Back
                | Action::StepBack
                | Action::Find
        );
        if !needs_a_place {
            let key = binding.label.into();
            entries.push(Entry {
                kind: "action",
                key,
                name: binding.help,
                description: "",
                action,
            });
        }
    }
    entries.push(Entry {
        kind: "action",
        key: String::new(),
        name: "switch the figures between pixels and text",
        description: "pictures",
        action: Action::SwitchFigures,
    });
    for item in Exportable::ALL {
        let key = if item.is_in_short_menu() { "Y" } else { "s" }.into();
        let (name, description) = (item.name(), item.description());
        entries.push(Entry { kind: "copy", key, name, description, action: Action::Offer(item) });
    }
    for (topic, name) in Topic::all() {
        let (description, action) = (topic.name, Action::Explain(topic));
        entries.push(Entry { kind: "why", key: "w".into(), name, description, action });
    }
    entries
}

pub struct Finder {
    entries: Vec<Entry>,
    field: TextField,
    /// The place of the cursor among the entries that match.
    chosen: usize,
}

impl Default for Finder {
    fn default() -> Self {
        Self { entries: entries(), field: TextField::default(), chosen: 0 }
    }
}

impl Finder {
    /// The entries that have every typed word. Those whose names begin with the words come first,
    /// and then those that have them all in their names.
    fn matches(&self) -> Vec<&Entry> {
        let simplified = |text: &str| text.to_lowercase().replace('−', "-");
        let typed = simplified(self.field.value());
        let has_all = |text: &str| {
            let text = simplified(text);
            typed.split_whitespace().all(|word| text.contains(word))
        };
        let is_match =
            |entry: &&Entry| has_all(&[entry.kind, entry.name, entry.description].join(" "));
        let mut found: Vec<&Entry> = self.entries.iter().filter(is_match).collect();
        let begins_so = |name: &str| {
            simplified(name)
                .trim_start_matches("the ")
                .starts_with(typed.trim_start_matches("the "))
        };
        found.sort_by_key(|entry| (!begins_so(entry.name), !has_all(entry.name)));
        found
    }

    fn choose(&self, place: usize) -> Reply {
        self.matches().get(place).map_or(Reply::Stay, |entry| Reply::Then(entry.action.clone()))
    }
}

impl Dialog for Finder {
    fn draw(&self, painter: &mut Painter, screen: Rect, _: &Session) {
        let inside = painter.dialog_box(centred(screen, WIDTH, HEIGHT), &formula!("Find"));
        painter.field(inside.row(0), &self.field);
        let list = inside.below(if inside.height > 6 { 2 } else { 1 });
        let row = |(place, entry): (usize, &Entry)| {
            // An explanation's description is its name for `why --topic`, which is only searched.
            let description = if entry.kind == "why" { "" } else { entry.description };
            let words = formula!("{}  {}", entry.name, Formula::of(description, Role::Faint));
            let text = TextRow::of(format!("{:KEY_WIDTH$}", entry.key), Role::Key)
                .then(TextRow::of(format!("{:KIND_WIDTH$}", entry.kind), Role::Faint))
                .then(painter.text.phrase(&words));
            MenuRow { place: Some(place), text }
        };
        let rows: Vec<_> = self.matches().into_iter().enumerate().map(row).collect();
        if rows.is_empty() {
            let advice =
                "Nothing has these words. Try others, such as proof, paper, prime or copy.";
            painter.prose(list, &Formula::of(advice, Role::Faint));
        }
        menu::draw(painter, list, &rows, self.chosen);
    }

    fn hints(&self) -> Vec<Hint> {
        vec![("type", "part of a name"), ("↑↓", "choose"), ("enter", "open"), ("esc", "close")]
    }

    fn handle(&mut self, action: Action, _: Context) -> Reply {
        match action {
            Action::Back => return Reply::Close,
            Action::Accept => return self.choose(self.chosen),
            Action::Choose(spot) => return self.choose(spot.row),
            Action::Move(direction) => {
                self.chosen =
                    direction.step(self.chosen, 0, self.matches().len().saturating_sub(1));
            }
            action => {
                prompt::edit(&mut self.field, action);
                self.chosen = 0;
            }
        }
        Reply::Stay
    }

    fn is_typing(&self) -> bool {
        true
    }
}
