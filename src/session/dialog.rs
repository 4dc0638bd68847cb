//! The boxes that open over the panes: help, the copy menu, and questions.

use super::editing::insert;
use super::{Action, Direction, FORMATS, ITEMS, Lane, Pane, Session, Target, TextField};
use crate::notation::formula;
use std::path::PathBuf;

#[derive(Clone, Copy, Debug, Default)]
pub struct Menu {
    /// Places in `ITEMS` and `FORMATS`.
    pub item: usize,
    pub format: usize,
    /// Whether Enter saves rather than copies.
    pub saving: bool,
}

pub enum Dialog {
    Help { scroll: usize },
    Menu(Menu),
    GoTo(TextField),
    SaveAs(Menu, TextField),
    Overwrite(Menu, PathBuf),
}

impl Session {
    pub(super) fn ask_for_cell(&mut self) {
        match self.palindrome() {
            Some(_) => self.dialog = Some(Dialog::GoTo(TextField::default())),
            None => self.say("There are no identities to go to."),
        }
    }

    /// Only the screen knows how far the help and the proof can scroll.
    pub fn limit_scroll(&mut self, help: usize, proof: usize) {
        if let Some(Dialog::Help { scroll }) = &mut self.dialog {
            *scroll = help.min(*scroll);
        }
        self.places.proof_page = self.places.proof_page.min(proof);
    }

    pub(super) fn apply_in_dialog(&mut self, action: Action) {
        let action = if let Action::Scroll(_, direction) = action {
            Action::Move(direction)
        } else {
            action
        };
        self.dialog = match (self.dialog.take(), action) {
            (_, Action::Back)
            | (Some(Dialog::Help { .. }), Action::Help | Action::Accept)
            | (Some(Dialog::Menu(_)), Action::CopyMenu) => None,
            (Some(Dialog::Help { scroll }), Action::Move(direction)) => {
                Some(Dialog::Help { scroll: super::navigation::along(scroll, direction, 0, 999) })
            }
            (Some(Dialog::Menu(menu)), action) => self.apply_in_menu(menu, action),
            (Some(Dialog::GoTo(field)), Action::Accept) => self.go_to(field),
            (Some(Dialog::SaveAs(menu, field)), Action::Accept) => self.save_as(menu, field),
            (Some(Dialog::Overwrite(menu, path)), Action::Copy) => {
                self.save(menu, path, true);
                None
            }
            (Some(Dialog::Overwrite(menu, path)), Action::Replace | Action::Accept) => {
                Some(Dialog::SaveAs(menu, TextField::new(path.to_string_lossy().into())))
            }
            (Some(mut dialog), action) => {
                if let Dialog::GoTo(field) | Dialog::SaveAs(_, field) = &mut dialog {
                    match action {
                        Action::Insert(text) if text.len() <= 4096 => {
                            insert(field, &text.replace(char::is_control, ""))
                        }
                        Action::Edit(edit) => drop(field.handle(edit)),
                        _ => {}
                    }
                }
                Some(dialog)
            }
            (None, _) => None,
        };
    }

    fn apply_in_menu(&mut self, mut menu: Menu, action: Action) -> Option<Dialog> {
        let turn = |place: usize, count: usize, forward: bool| {
            (place + if forward { 1 } else { count - 1 }) % count
        };
        match action {
            Action::Move(way @ (Direction::Left | Direction::Right)) => {
                menu.format = turn(menu.format, FORMATS.len(), way == Direction::Right)
            }
            Action::Focus { forward } => menu.format = turn(menu.format, FORMATS.len(), forward),
            Action::Move(direction) => {
                menu.item = super::navigation::along(menu.item, direction, 0, ITEMS.len() - 1)
            }
            Action::Pick(Target::MenuItem(item)) => menu.item = item,
            Action::Pick(Target::MenuFormat(format)) => menu.format = format,
            Action::Accept | Action::Copy | Action::Save => {
                self.last_menu = menu;
                let (item, format) = (ITEMS[menu.item], FORMATS[menu.format].0);
                match self.export(item, format) {
                    Err(reason) => self.complain(reason),
                    Ok(_)
                        if action == Action::Save || (action == Action::Accept && menu.saving) =>
                    {
                        return Some(Dialog::SaveAs(menu, TextField::new(item.file_name(format))));
                    }
                    Ok(export) => {
                        self.copy(export);
                        return None;
                    }
                }
            }
            _ => {}
        }
        Some(Dialog::Menu(menu))
    }

    fn go_to(&mut self, field: TextField) -> Option<Dialog> {
        let s = self.palindrome()?.s();
        match crate::input::cell(field.value()) {
            Some((i, j)) if j <= i && i <= s => self.set_cursor(i, j, self.cursor().sign),
            _ if field.value().trim().is_empty() => {}
            _ => {
                self.complain(formula!("Expected i,j with 0 ≤ j ≤ i ≤ {}.", s));
                return Some(Dialog::GoTo(field));
            }
        }
        self.focus = if self.focus == Pane::View { Pane::View } else { Pane::Explorer };
        None
    }

    fn save_as(&mut self, menu: Menu, field: TextField) -> Option<Dialog> {
        let path = super::save::expand_home(field.value().trim());
        if path.as_os_str().is_empty() || self.is_running(Lane::Save) {
            self.complain(if self.is_running(Lane::Save) {
                "The last file is still being written."
            } else {
                "Expected a file name."
            });
            return Some(Dialog::SaveAs(menu, field));
        }
        if path.symlink_metadata().is_ok_and(|found| !found.is_dir()) {
            return Some(Dialog::Overwrite(menu, path));
        }
        self.save(menu, path, false);
        None
    }
}
