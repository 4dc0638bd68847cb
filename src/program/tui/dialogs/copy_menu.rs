//! The choice of what to copy or save, and in which format.

use super::dialog::{Context, Dialog, MenuChoice, Reply, centred};
use super::menu::{self, MenuRow};
use super::saving::SaveAs;
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::{Direction, Exportable, FORMATS, OfScreen, OnScreen, Session};
use crate::program::tui::action::{Action, Pane, Spot};
use crate::program::tui::drawing::{Cut, Painter};
use crate::program::tui::panel::Hint;
use crate::program::tui::panels::Panels;
use crate::program::tui::views;
use ratatui::layout::Rect;

const WIDTH: usize = 46;
const ITEMS: usize = Exportable::ALL.len() + OfScreen::ALL.len();
/// Where a click on a format is reported, to tell it from a click on an item.
const FORMAT_COLUMN: usize = 1;

#[derive(Clone, Copy)]
enum Item {
    OfSession(Exportable),
    OfScreen(OfScreen),
}

/// The whole documents come last.
fn items() -> Vec<Item> {
    let of_session = |is_document| {
        let chosen = move |item: &Exportable| item.is_worksheet() == is_document;
        Exportable::ALL.into_iter().filter(chosen).map(Item::OfSession)
    };
    of_session(false).chain(OfScreen::ALL.map(Item::OfScreen)).chain(of_session(true)).collect()
}

/// What Enter does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Copy,
    Save,
}

pub struct CopyMenu {
    purpose: Purpose,
    choice: MenuChoice,
    screen: OnScreen,
}

impl CopyMenu {
    /// The figure is that of the focused panel, or else of the open view, or else the triangle.
    pub fn new(purpose: Purpose, choice: MenuChoice, panels: &Panels, session: &Session) -> Self {
        let panes = [panels.focus(session), panels.open.map_or(Pane::Identities, Pane::View)];
        let picture = panes.into_iter().find_map(|pane| panels.get(pane, session).picture(session));
        let view = panels.open.map(views::command_line_name);
        Self { purpose, choice, screen: OnScreen { picture, view } }
    }

    fn turn_format(&mut self, forward: bool) {
        let step = if forward { 1 } else { FORMATS.len() - 1 };
        self.choice.format = (self.choice.format + step) % FORMATS.len();
    }

    fn carry_out(&self, purpose: Purpose, context: Context) -> Reply {
        *context.last_choice = self.choice;
        let (format, _) = FORMATS[self.choice.format];
        let (export, file_name) = match items()[self.choice.item] {
            Item::OfSession(item) => (item.export(context.session, format), item.file_name(format)),
            Item::OfScreen(item) => {
                (item.export(&self.screen, context.session), item.file_name().into())
            }
        };
        match export {
            Err(reason) => {
                context.session.complain(reason);
                Reply::Stay
            }
            Ok(export) if purpose == Purpose::Save => {
                Reply::Replace(Box::new(SaveAs::new(export, file_name)))
            }
            Ok(export) => {
                context.exporter.copy(export, context.session);
                Reply::Close
            }
        }
    }
}

impl Dialog for CopyMenu {
    fn draw(&self, painter: &mut Painter, screen: Rect, session: &Session) {
        let title = if self.purpose == Purpose::Save { "Save to a file" } else { "Copy" };
        let inside = painter.dialog_box(centred(screen, WIDTH, ITEMS + 4), &formula!(title));
        let mut rest = inside.row(0);
        for (index, (_, name)) in FORMATS.into_iter().enumerate() {
            let label = match index == self.choice.format {
                true => formula!("[{}]", name).tagged(Role::Selected),
                false => formula!(" {} ", name),
            };
            let width = painter.line(rest, &label);
            painter
                .clickable(rest.columns_at(0, width), Spot { row: index, column: FORMAT_COLUMN });
            rest = rest.beyond(width + 2);
        }
        let row = |(place, item): (usize, Item)| {
            let (name, is_available) = match item {
                Item::OfSession(item) => (item.name(), item.unavailable(session).is_none()),
                Item::OfScreen(item) => (item.name(), item.is_available(&self.screen, session)),
            };
            let role = if is_available { Role::Plain } else { Role::Faint };
            MenuRow { place: Some(place), text: painter.text.phrase(&Formula::of(name, role)) }
        };
        let rows: Vec<_> = items().into_iter().enumerate().map(row).collect();
        menu::draw(
            painter,
            inside.below(if inside.height > 4 { 2 } else { 1 }),
            &rows,
            self.choice.item,
        );
    }

    fn hints(&self) -> Vec<Hint> {
        let [enter, other] = match self.purpose {
            Purpose::Copy => [("enter", "copy"), ("s", "save to a file")],
            Purpose::Save => [("enter", "save"), ("y", "copy")],
        };
        vec![("↑↓", "what"), ("←→", "format"), enter, other, ("esc", "close")]
    }

    fn handle(&mut self, action: Action, context: Context) -> Reply {
        match action {
            Action::Back | Action::CopyMenu => return Reply::Close,
            Action::Leave => return Reply::Then(Action::Quit),
            Action::Accept => return self.carry_out(self.purpose, context),
            Action::Copy => return self.carry_out(Purpose::Copy, context),
            Action::Save => return self.carry_out(Purpose::Save, context),
            Action::Move(direction) if direction.is_sideways() => {
                self.turn_format(direction == Direction::Right)
            }
            Action::Focus { forward } => self.turn_format(forward),
            Action::Move(direction) => {
                self.choice.item = direction.step(self.choice.item, 0, ITEMS - 1)
            }
            Action::Choose(Spot { row, column: FORMAT_COLUMN }) => {
                self.choice.format = row.min(FORMATS.len() - 1)
            }
            Action::Choose(Spot { row, .. }) => self.choice.item = row.min(ITEMS - 1),
            _ => {}
        }
        Reply::Stay
    }
}
