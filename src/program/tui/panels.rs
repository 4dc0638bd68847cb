//! The panes and the views that are on screen, and which of them has the focus.

use super::action::{Pane, ViewId};
use super::panel::Panel;
use super::panes::identities::IdentitiesPane;
use super::panes::input::InputPane;
use super::panes::needs::Needs;
use super::panes::quotients::QuotientsPane;
use super::panes::remainders::RemaindersPane;
use super::views;
use crate::program::session::{Editor, Session};
use std::collections::BTreeMap;

/// A panel, and what stands in for it while it has nothing to show.
struct Guarded {
    panel: Box<dyn Panel>,
    needs: Needs,
}

impl Guarded {
    fn get(&self, session: &Session) -> &dyn Panel {
        if self.needs.are_met(session) { &*self.panel } else { &self.needs }
    }

    fn get_mut(&mut self, session: &Session) -> &mut dyn Panel {
        if self.needs.are_met(session) { &mut *self.panel } else { &mut self.needs }
    }
}

pub struct Panels {
    pub input: InputPane,
    quotients: QuotientsPane,
    remainders: RemaindersPane,
    identities: Guarded,
    views: BTreeMap<ViewId, Guarded>,
    /// The view that the user asked for.
    pub open: Option<ViewId>,
    /// The views that the user went through on the way to the open one. Esc goes back through them.
    trail: Vec<ViewId>,
    /// The session's count of questions when the views were made.
    openings: u64,
    /// The view that was opened to answer the last input. The next input closes it.
    answering: Option<ViewId>,
    focus: Pane,
}

impl Panels {
    pub fn new(editor: Editor) -> Self {
        Self {
            input: InputPane::new(editor),
            quotients: QuotientsPane::default(),
            remainders: RemaindersPane::default(),
            identities: Guarded { panel: Box::<IdentitiesPane>::default(), needs: Needs::Triangle },
            views: BTreeMap::new(),
            open: None,
            trail: Vec::new(),
            openings: 0,
            answering: None,
            focus: Pane::Identities,
        }
    }

    pub fn get(&self, pane: Pane, session: &Session) -> &dyn Panel {
        match pane {
            Pane::Input => &self.input,
            Pane::Quotients => &self.quotients,
            Pane::Remainders => &self.remainders,
            Pane::Identities => self.identities.get(session),
            Pane::View(id) => match self.views.get(&id) {
                Some(view) => view.get(session),
                None => &views::view(id).needs,
            },
        }
    }

    pub fn get_mut(&mut self, pane: Pane, session: &Session) -> &mut dyn Panel {
        match pane {
            Pane::Input => &mut self.input,
            Pane::Quotients => &mut self.quotients,
            Pane::Remainders => &mut self.remainders,
            Pane::Identities => self.identities.get_mut(session),
            Pane::View(id) => self.view(id, session).get_mut(session),
        }
    }

    fn view(&mut self, id: ViewId, session: &Session) -> &mut Guarded {
        let row = views::view(id);
        self.views
            .entry(id)
            .or_insert_with(|| Guarded { panel: (row.create)(session), needs: row.needs })
    }

    /// Drops the views that are neither open, on the trail nor on screen, and their jobs with them.
    /// A new question drops all, so that no zoom or scroll carries over.
    pub fn keep_views(&mut self, session: &Session, is_on_screen: impl Fn(ViewId) -> bool) {
        if std::mem::replace(&mut self.openings, session.openings()) != session.openings() {
            self.views.clear();
            self.remainders = RemaindersPane::default();
            self.input.go_to_answer();
        }
        self.views.retain(|&id, view| {
            let suits = session.subject().is_none_or(|subject| view.panel.suits(subject));
            suits && (self.open == Some(id) || self.trail.contains(&id) || is_on_screen(id))
        });
    }

    pub fn focus(&self, session: &Session) -> Pane {
        match self.focus {
            _ if self.input.editor.is_typing() => Pane::Input,
            // Without a run, the header has all of the answer.
            Pane::Remainders | Pane::Identities if session.explored().is_none() => Pane::Input,
            focus => focus,
        }
    }

    /// Where the focus rests when nothing else has asked for it.
    fn home(&self) -> Pane {
        self.open.map_or(Pane::Identities, Pane::View)
    }

    /// Whether the header's answer is highlighted above a view that opened with it. The arrows then
    /// lead into that view.
    pub fn is_above_answering_view(&self) -> bool {
        let has_view = self.open.is_some() && self.open == self.answering;
        self.focus == Pane::Input && self.input.is_on_answer() && has_view
    }

    pub fn go_home(&mut self) {
        self.focus = self.home();
    }

    /// Moves the focus to a pane. A view that only filled spare room becomes the open one.
    pub fn focus_on(&mut self, pane: Pane) {
        if let Pane::View(id) = pane {
            self.open = Some(id);
        }
        self.focus = pane;
    }

    pub fn cycle_focus(&mut self, forward: bool, session: &Session) {
        let mut panes = vec![Pane::Input, Pane::Quotients];
        if session.explored().is_some() {
            panes.extend([Pane::Remainders, Pane::Identities]);
        }
        panes.extend(self.open.map(Pane::View));
        let place = panes.iter().position(|&pane| pane == self.focus(session)).unwrap_or(0);
        let step = if forward { 1 } else { panes.len() - 1 };
        self.focus = panes[(place + step) % panes.len()];
    }

    pub fn show(&mut self, id: ViewId, session: &mut Session) {
        self.focus_on(Pane::View(id));
        self.view(id, session).panel.opened(session);
    }

    /// Shows a view, and remembers the one that it replaces.
    pub fn visit(&mut self, id: ViewId, session: &mut Session) {
        self.trail.extend(self.open);
        self.trail.retain(|&earlier| earlier != id);
        self.show(id, session);
    }

    /// Goes back to the view before, or else to the panes.
    pub fn leave_view(&mut self) {
        match self.trail.pop() {
            Some(id) => self.focus_on(Pane::View(id)),
            None => self.close_view(),
        }
    }

    pub fn close_view(&mut self) {
        self.trail.clear();
        self.open = None;
        self.answering = None;
        self.go_home();
    }

    /// Opens the view that answers the input just accepted, if there is such a view.
    pub fn show_answering_view(&mut self, session: &mut Session) {
        let Some(subject) = session.subject() else { return };
        let answering = views::answering(subject);
        let last = std::mem::replace(&mut self.answering, answering);
        // The curve highlights a solution. Any other answer stands in the header alone.
        let is_in_header = subject.equation().is_none();
        self.trail.clear();
        match answering {
            Some(id) => {
                self.show(id, session);
                if is_in_header {
                    self.focus = Pane::Input;
                }
            }
            None if last.is_some() && last == self.open => self.close_view(),
            None => {}
        }
    }
}
