//! The one state that every pane reads, the actions that change it, and the jobs behind it.
//!
//! The session knows no terminal and starts no thread. Its owner passes in [`Action`]s, runs the
//! jobs that it hands out, and passes their reports back, in any order.

mod action;
mod changes;
mod copying;
mod dialog;
mod editing;
mod export;
mod figures;
mod items;
mod jobs;
mod navigation;
mod save;
mod searching;
mod subject;
#[cfg(test)]
pub mod tests;

pub use action::{Action, Direction, Effect, Pane, QuotientChange, Target, View};
pub use dialog::{Dialog, Menu};
pub use figures::{Selection, Square, direction, tiling};
pub use items::{FORMATS, ITEMS};
pub use jobs::{JobReport, Lane, WorkOptions};
pub use navigation::Cursor;
pub use subject::{Explored, Search, Subject};
pub use tui_input::{Input as TextField, InputRequest as TextEdit};

use crate::notation::{Formula, Role};
use crate::primes::Factorization;
use num_bigint::BigUint;
use std::cell::OnceCell;
use std::collections::HashMap;

pub struct Session {
    /// The last input that could be read, and what is known about it.
    pub subject: Option<Subject>,
    pub editor: Option<editing::Editor>,
    /// Why the text being edited cannot be read.
    pub error: Option<String>,
    pub focus: Pane,
    pub view: Option<View>,
    pub dialog: Option<Dialog>,
    /// A message that lasts until the next key.
    pub status: Option<Formula>,
    pub mouse: bool,
    places: navigation::Places,
    selection: OnceCell<Option<Selection>>,
    history: Vec<String>,
    undo: Vec<changes::Snapshot>,
    /// Every factorization so far, finished or not.
    memory: HashMap<BigUint, Factorization>,
    last_menu: Menu,
    jobs: jobs::Jobs,
    effects: Vec<Effect>,
}

impl Session {
    pub fn new(input: String, effort: WorkOptions, mouse: bool) -> Self {
        let mut session = Self {
            subject: None,
            editor: None,
            error: None,
            focus: Pane::Explorer,
            view: None,
            dialog: None,
            status: None,
            mouse,
            places: navigation::Places::default(),
            selection: OnceCell::new(),
            history: vec![input.clone()],
            undo: Vec::new(),
            memory: HashMap::new(),
            last_menu: Menu::default(),
            jobs: jobs::Jobs::new(effort),
            effects: Vec::new(),
        };
        session.start_reading(input);
        session
    }

    pub fn apply(&mut self, action: Action) {
        self.status = None;
        match action {
            Action::Quit => self.effects.push(Effect::Quit),
            Action::Suspend => self.effects.push(Effect::Suspend),
            Action::Redraw => self.effects.push(Effect::Redraw),
            Action::Help if !matches!(self.dialog, Some(Dialog::Help { .. })) => {
                self.dialog = Some(Dialog::Help { scroll: 0 })
            }
            _ if self.dialog.is_some() => self.apply_in_dialog(action),
            _ if self.editor.is_some() => self.apply_in_editor(action),
            _ => self.apply_in_panes(action),
        }
    }

    fn apply_in_panes(&mut self, action: Action) {
        match action {
            Action::Move(direction) => self.go(self.focus, direction),
            Action::Scroll(pane, direction) => self.scroll(pane, direction),
            Action::Pick(target) => self.pick(target),
            Action::Sign => self.switch_sign(),
            Action::Focus { forward } => self.cycle_focus(forward),
            Action::Toggle(view) => self.toggle(view),
            Action::Build => {
                self.focus =
                    if self.focus == Pane::Quotients { self.home() } else { Pane::Quotients }
            }
            Action::Replace => self.begin_editing(String::new()),
            Action::Insert(text) => self.begin_editing(text),
            Action::EditInPlace => self.edit_in_place(),
            Action::Accept if self.focus == Pane::Input => self.edit_in_place(),
            Action::Accept if self.view == Some(View::Descent) => self.descend(),
            Action::Back => self.go_back(),
            Action::Root { forward } => self.step_root(forward),
            Action::Neighbour { forward } => self.find_neighbour(forward),
            Action::Factor => self.factor_on_request(),
            Action::Quotient(change) => self.change_quotient(change),
            Action::Undo => self.undo(),
            Action::GoTo => self.ask_for_cell(),
            Action::Copy => self.copy_focused(),
            Action::CopyMenu => {
                self.dialog = Some(Dialog::Menu(Menu { saving: false, ..self.last_menu }))
            }
            Action::Save => {
                self.dialog = Some(Dialog::Menu(Menu { saving: true, ..self.last_menu }))
            }
            Action::Mouse => {
                self.mouse = !self.mouse;
                self.say(if self.mouse {
                    "The mouse is on."
                } else {
                    "The mouse is off, so that text can be selected. M turns it on."
                });
            }
            _ => {}
        }
    }

    /// Closes the view, or else stops what is running.
    fn go_back(&mut self) {
        if self.focus == Pane::Quotients {
            self.focus = self.home();
        } else if let Some(view) = self.view {
            self.toggle(view);
        } else {
            self.stop_work();
        }
    }

    /// Where the focus rests after editing.
    fn home(&self) -> Pane {
        if self.view.is_some() { Pane::View } else { Pane::Explorer }
    }

    pub fn explored(&self) -> Option<&Explored> {
        self.subject.as_ref()?.explored.as_ref()
    }

    /// Whether keys are text just now.
    pub fn is_typing(&self) -> bool {
        match &self.dialog {
            Some(dialog) => matches!(dialog, Dialog::GoTo(_) | Dialog::SaveAs(..)),
            None => self.editor.is_some(),
        }
    }

    /// Whether the panes show an earlier input than the text does.
    pub fn is_outdated(&self) -> bool {
        self.error.is_some()
            || self.is_running(Lane::Read)
            || self.editor.as_ref().is_some_and(|editor| editor.unread || editor.is_blank())
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    fn say(&mut self, message: impl crate::notation::Piece) {
        self.status = Some(Formula::of(message, Role::Plain));
    }

    fn complain(&mut self, message: impl crate::notation::Piece) {
        self.status = Some(Formula::of(message, Role::Bad));
    }
}
