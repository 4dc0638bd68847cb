//! Asks for a file name, and again before it overwrites a file.

use super::dialog::{Context, Dialog, Reply, centred};
use super::prompt;
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::{Export, Session, TextField};
use crate::program::tui::action::Action;
use crate::program::tui::drawing::Painter;
use crate::program::tui::panel::Hint;
use ratatui::layout::Rect;
use std::path::PathBuf;

pub struct SaveAs {
    what: &'static str,
    /// This is `None` once the save has begun.
    export: Option<Export>,
    name: TextField,
    /// Whether a file of this name exists, so that the dialog is asking whether to overwrite it.
    confirming: bool,
}

impl SaveAs {
    pub fn new(export: Export) -> Self {
        let name = TextField::new(export.file_name());
        Self { what: export.name, export: Some(export), name, confirming: false }
    }

    fn path(&self) -> PathBuf {
        let name = self.name.value().trim();
        match (name.strip_prefix("~/"), std::env::home_dir()) {
            (Some(rest), Some(home)) => home.join(rest),
            _ => name.into(),
        }
    }

    fn accept_name(&mut self, context: Context) -> Reply {
        if context.exporter.is_saving() {
            context.session.complain("The last file is still being written.");
        } else if self.path().as_os_str().is_empty() {
            context.session.complain("Expected a file name.");
        } else if self.path().symlink_metadata().is_ok_and(|found| !found.is_dir()) {
            self.confirming = true;
        } else {
            return self.save(context);
        }
        Reply::Stay
    }

    fn save(&mut self, Context { session, exporter, .. }: Context) -> Reply {
        if let Some(export) = self.export.take() {
            exporter.save(export, self.path(), self.confirming, session);
        }
        Reply::Close
    }
}

impl Dialog for SaveAs {
    fn draw(&self, painter: &mut Painter, screen: Rect, _: &Session) {
        if !self.confirming {
            let title = formula!("Save {}", self.what);
            return prompt::draw(painter, screen, title, &self.name, formula!("Type a file name."));
        }
        let area = centred(screen, prompt::WIDTH, prompt::HEIGHT);
        let inside = painter.dialog_box(area, &formula!("Overwrite? (y/n)"));
        let name: String =
            self.path().to_string_lossy().chars().map(|c| painter.visible(c)).collect();
        painter.prose(inside, &formula!("{} already exists.", Formula::of(name, Role::Strong)));
    }

    fn hints(&self) -> Vec<Hint> {
        match self.confirming {
            true => vec![("y", "overwrite"), ("n", "another name"), ("esc", "cancel")],
            false => prompt::HINTS.into(),
        }
    }

    fn handle(&mut self, action: Action, context: Context) -> Reply {
        match action {
            Action::Back => return Reply::Close,
            Action::Leave => return Reply::Then(Action::Quit),
            Action::Copy if self.confirming => return self.save(context),
            Action::NewInput | Action::Accept if self.confirming => self.confirming = false,
            _ if self.confirming => {}
            Action::Accept => return self.accept_name(context),
            action => prompt::edit(&mut self.name, action),
        }
        Reply::Stay
    }

    fn is_typing(&self) -> bool {
        !self.confirming
    }
}
