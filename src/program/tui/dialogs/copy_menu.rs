//! The choice of what to copy or save, and in which format, beside a preview of the exact text.

use super::dialog::{Context, Dialog, Reply, centred};
use super::menu::{self, MenuRow};
use super::saving::SaveAs;
use crate::program::explain::Topic;
use crate::program::notation::{Formula, Role, formula};
use crate::program::question::Question;
use crate::program::session::{
    Direction, Export, Exportable, FORMATS, Memo, OnScreen, Pace, Session,
};
use crate::program::tui::action::{Action, Pane, Spot};
use crate::program::tui::drawing::{Cut, Painter, TextRow, Typesetter};
use crate::program::tui::panel::Hint;
use crate::program::tui::panels::Panels;
use crate::program::tui::views;
use crate::program::tui::widgets::reasons;
use ratatui::layout::Rect;

const WIDTH: usize = 100;
const LEAST_HEIGHT: usize = 12;
const LIST_WIDTH: usize = 26;
/// In a narrower box the preview goes under the list.
const NARROWEST_SIDE_BY_SIDE: usize = 58;
const PREVIEW_ROWS_UNDER_LIST: usize = 4;
/// This is more text than the preview ever has room for.
const PREVIEW_BYTES: usize = 4000;
/// A click on a format is reported in this column, to tell it from a click on an item.
const FORMAT_COLUMN: usize = 1;

const GROUPS: [(&str, &[Exportable]); 3] = {
    use Exportable::*;
    [
        ("About n", &[Answer, Factorization, Representations, Roots, Gaussian, Euler]),
        ("Euclid's run", &[Identity, Identities, Quotients, Remainders, Descent]),
        ("Documents", &[Worksheet, Handout]),
    ]
};

/// What Enter does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Copy,
    Save,
}

enum Source {
    /// The export was taken from the screen when the menu opened.
    Screen(Export),
    /// The export is made when it is wanted, since it may wait for the factors of n.
    Session(Exportable),
}

struct Item {
    group: &'static str,
    source: Source,
}

impl Item {
    fn name(&self) -> &'static str {
        match &self.source {
            Source::Screen(export) => export.name,
            Source::Session(item) => item.name(),
        }
    }
}

pub struct CopyMenu {
    purpose: Purpose,
    items: Vec<Item>,
    chosen: usize,
    format: usize,
    /// The preview depends on the item, the format and what the session knows.
    preview: Memo<(usize, usize, u64), String>,
}

impl CopyMenu {
    /// Opens on `wanted`, or else on what is highlighted, which is the open `explanation` if there is one.
    pub fn new(
        purpose: Purpose,
        wanted: Option<Exportable>,
        explanation: Option<(Topic, usize)>,
        panels: &Panels,
        session: &Session,
    ) -> Self {
        let is_short = purpose == Purpose::Copy && wanted.is_none_or(Exportable::is_in_short_menu);
        let focused = panels.get(panels.focus(session), session);
        let highlighted = match &explanation {
            Some((topic, _)) => [Some(reasons::export(topic.clone(), session)), None],
            None => [focused.copy(session).ok(), focused.copy_all(session)],
        };
        let from_screen = |group| move |export| Item { group, source: Source::Screen(export) };
        let mut items =
            Vec::from_iter(highlighted.into_iter().flatten().map(from_screen("Highlighted")));
        let has_ways = session.subject().is_some_and(|subject| {
            matches!(subject.question, Question::Number) && subject.representation().is_some()
        });
        for (group, members) in GROUPS {
            for &member in members {
                let is_offered = !is_short
                    || (member.is_in_short_menu() && member.unavailable(session).is_none());
                // The answer for a number is all its ways.
                let is_listed = items.iter().any(|item| item.name() == member.name())
                    || (member == Exportable::Answer
                        && has_ways
                        && is_short
                        && wanted != Some(member));
                if (is_offered || wanted == Some(member)) && !is_listed {
                    items.push(Item { group, source: Source::Session(member) });
                }
            }
        }
        // The figure is that of the focused panel, or else of the open view, or else the triangle.
        let other = panels.get(panels.open.map_or(Pane::Identities, Pane::View), session);
        let picture =
            focused.picture(session).or_else(|| other.picture(session)).filter(|_| !is_short);
        let screen =
            OnScreen { picture, view: panels.open.map(views::command_line_name), explanation };
        items.extend(
            screen
                .figures()
                .into_iter()
                .chain(screen.command(session))
                .map(from_screen("This screen")),
        );

        let chosen =
            wanted.and_then(|wanted| items.iter().position(|item| item.name() == wanted.name()));
        Self { purpose, items, chosen: chosen.unwrap_or(0), format: 0, preview: Memo::default() }
    }

    pub fn in_format(self, format: usize) -> Self {
        Self { format, ..self }
    }

    fn export(&self, session: &Session) -> Result<Export, &'static str> {
        let export = match &self.items.get(self.chosen).ok_or("There is no n yet.")?.source {
            Source::Screen(export) => export.clone(),
            Source::Session(item) => item.export(session)?,
        };
        Ok(export.in_format(FORMATS[self.format].0))
    }

    fn preview_key(&self, session: &Session) -> (usize, usize, u64) {
        (self.chosen, self.format, session.revision())
    }

    fn turn_format(&mut self, forward: bool) {
        let step = if forward { 1 } else { FORMATS.len() - 1 };
        self.format = (self.format + step) % FORMATS.len();
    }

    fn carry_out(&self, purpose: Purpose, context: Context) -> Reply {
        *context.last_format = self.format;
        match self.export(context.session) {
            Err(reason) => {
                context.session.complain(reason);
                Reply::Stay
            }
            Ok(export) if purpose == Purpose::Save => Reply::Replace(Box::new(SaveAs::new(export))),
            Ok(export) => {
                context.exporter.copy(export, context.session);
                Reply::Close
            }
        }
    }

    fn rows(&self, text: Typesetter, session: &Session) -> Vec<MenuRow> {
        let mut rows = Vec::new();
        for (place, item) in self.items.iter().enumerate() {
            if place == 0 || self.items[place - 1].group != item.group {
                rows.push(MenuRow { place: None, text: TextRow::of(item.group, Role::Faint) });
            }
            let role = match item.source {
                Source::Session(item) if item.unavailable(session).is_some() => Role::Faint,
                _ => Role::Plain,
            };
            rows.push(MenuRow {
                place: Some(place),
                text: text.phrase(&Formula::of(item.name(), role)),
            });
        }
        rows
    }

    fn draw_formats(&self, painter: &mut Painter, mut row: Rect) {
        for (index, (_, name)) in FORMATS.into_iter().enumerate() {
            let label = match index == self.format {
                true => formula!("[{}]", name).tagged(Role::Key),
                false => formula!(" {} ", name).tagged(Role::Faint),
            };
            let width = painter.line(row, &label);
            painter.clickable(row.columns_at(0, width), Spot { row: index, column: FORMAT_COLUMN });
            row = row.beyond(width);
        }
    }

    fn draw_preview(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let text_area = area.below(if area.row_count() > PREVIEW_ROWS_UNDER_LIST { 2 } else { 1 });
        match self.export(session) {
            Err(reason) => {
                painter.prose(area, &Formula::of(reason, Role::Faint));
                return;
            }
            Ok(export) if export.own_ending.is_none() => self.draw_formats(painter, area.row(0)),
            Ok(_) => drop(painter.line(area, &Formula::of("This has one format.", Role::Faint))),
        }
        let Some(preview) = self.preview.get(&self.preview_key(session)) else { return };
        // Two cells are kept for the dots that show that the text goes on.
        let width = text_area.column_count().saturating_sub(2).max(1);
        let mut rows = Vec::new();
        for line in preview.lines() {
            let mut rest = Vec::from_iter(line.chars());
            while rest.len() > width {
                // A line is broken after a space if it has one, so that a number stays whole.
                let space = rest[..width].iter().rposition(|&character| character == ' ');
                let end = space.map_or(width, |space| space + 1);
                rows.push(TextRow::of(String::from_iter(rest.drain(..end)), Role::Plain));
            }
            rows.push(TextRow::of(String::from_iter(rest), Role::Plain));
        }
        painter.rows(text_area, &rows);
    }
}

impl Dialog for CopyMenu {
    fn update(&mut self, _: Rect, _: Typesetter, session: &Session) {
        if let Ok(export) = self.export(session) {
            self.preview.want(self.preview_key(session), Pace::Later(&session.jobs), || {
                move |control: &_| {
                    let text = export.beginning(PREVIEW_BYTES, control);
                    control.check().map(|()| text)
                }
            });
        }
    }

    fn draw(&self, painter: &mut Painter, screen: Rect, session: &Session) {
        let title = if self.purpose == Purpose::Save { "Save to a file" } else { "Copy" };
        let rows = self.rows(painter.text, session);
        let width =
            WIDTH.min(screen.column_count().saturating_sub(6).max(NARROWEST_SIDE_BY_SIDE + 4));
        let area = centred(screen, width, (rows.len() + 2).max(LEAST_HEIGHT));
        let inside = painter.dialog_box(area, &formula!(title));
        let (list, preview) = if inside.column_count() >= NARROWEST_SIDE_BY_SIDE {
            for y in 0..inside.row_count() {
                painter.symbols(inside.row(y).beyond(LIST_WIDTH + 1), "│", painter.theme.border());
            }
            (inside.columns_at(0, LIST_WIDTH), inside.beyond(LIST_WIDTH + 3))
        } else {
            let list_rows = inside.row_count().saturating_sub(PREVIEW_ROWS_UNDER_LIST).max(1);
            (inside.rows_at(0, list_rows), inside.below(list_rows))
        };
        menu::draw(painter, list, &rows, self.chosen);
        self.draw_preview(painter, preview, session);
    }

    fn hints(&self) -> Vec<Hint> {
        let [enter, other] = match self.purpose {
            Purpose::Copy => [("enter", "copy"), ("s", "save it")],
            Purpose::Save => [("enter", "save"), ("y", "copy it")],
        };
        vec![("↑↓", "what"), ("←→", "format"), enter, other, ("esc", "close")]
    }

    fn handle(&mut self, action: Action, context: Context) -> Reply {
        let last = self.items.len().saturating_sub(1);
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
            Action::Move(direction) => self.chosen = direction.step(self.chosen, 0, last),
            Action::Choose(Spot { row, column: FORMAT_COLUMN }) => {
                self.format = row.min(FORMATS.len() - 1)
            }
            Action::Choose(Spot { row, .. }) => self.chosen = row.min(last),
            _ => {}
        }
        Reply::Stay
    }
}
