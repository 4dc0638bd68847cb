//! The explorer without its terminal. An action changes it, `update` readies the next frame, and
//! `draw` only reads.

use super::action::{Action, Effect, Pane};
use super::dialogs::{
    CopyMenu, Dialogs, Finder, GoTo, Help, LessonMenu, Purpose, ViewMenu, WholeNumbers, Why,
};
use super::drawing::{Cut, Marks, Painter, Typesetter};
use super::keys;
use super::layout::arrangement::{Arrangement, arrange_and_update, inside_of};
use super::layout::{footer, screen};
use super::panel::{Entered, Hint};
use super::panels::Panels;
use super::panes::quotients::BUILD_KEYS;
use super::theme::{PixelGrid, Theme, ascii_stand_in};
use super::tutor::Tutor;
use super::wording::cell;
use crate::program::explain::Topic;
use crate::program::session::{
    Author, Change, Direction, Editor, Exportable, Exporter, Factoring, History, Session, Subject,
    WorkOptions,
};
use crossterm::event::Event;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

const MOST_STATUS_ROWS: usize = 3;

pub struct Explorer {
    pub session: Session,
    pub panels: Panels,
    pub exporter: Exporter,
    pub tutor: Tutor,
    pub theme: Theme,
    pub mouse: bool,
    /// The measures of the terminal's pixels, if it can show pictures.
    pixels: Option<PixelGrid>,
    prefers_text_figures: bool,
    dialogs: Dialogs,
    arrangement: Arrangement,
    /// The marks of the frame that the user is looking at.
    pub marks: Marks,
    effects: Vec<Effect>,
    /// The invitation to the course is shown until the first key.
    invites: bool,
}

impl Explorer {
    pub fn new(
        options: WorkOptions,
        history: History,
        tutor: Tutor,
        theme: Theme,
        mouse: bool,
    ) -> Self {
        Self {
            invites: true,
            session: Session::new(options),
            panels: Panels::new(Editor::new(history)),
            exporter: Exporter::default(),
            tutor,
            theme,
            mouse,
            pixels: None,
            prefers_text_figures: false,
            dialogs: Dialogs::default(),
            arrangement: Arrangement::default(),
            marks: Marks::default(),
            effects: Vec::new(),
        }
    }

    pub fn open(&mut self, input: String, source: Author) {
        self.panels.input.editor.submit(input, source, &mut self.session);
    }

    /// Takes in what the terminal has said about its pixels.
    pub fn offer_pixels(&mut self, pixels: Option<PixelGrid>) {
        self.pixels = pixels;
        self.theme.pixels = pixels.filter(|_| !self.prefers_text_figures);
    }

    fn switch_figures(&mut self) {
        self.prefers_text_figures = self.theme.pixels.is_some();
        self.offer_pixels(self.pixels);
        self.session.say(match (self.pixels, self.prefers_text_figures) {
            (None, _) => {
                "Pixels are off here. To force them, start with --pictures sixel or kitty."
            }
            (Some(_), true) => "Figures are now drawn with text.",
            (Some(_), false) => "Figures are now drawn in pixels.",
        });
    }

    /// Whether keys are taken as typed text just now, and not as commands.
    pub fn is_typing(&self) -> bool {
        match self.dialogs.top() {
            Some(dialog) => dialog.is_typing(),
            None => self.panels.input.editor.is_typing() || self.tutor.is_typing(),
        }
    }

    /// Whether a key typed ahead had better wait a moment, so as to act on the n that is coming.
    pub fn is_opening(&self) -> bool {
        let is_quick = |subject: &Subject| subject.digits <= 1000;
        let is_awaited = |subject: &Subject| {
            let awaits_answer = !subject.question.rests_on_factors() && !subject.is_settled();
            awaits_answer || (subject.factoring == Factoring::Running && subject.explored.is_none())
        };
        self.panels.input.editor.is_reading()
            || self.session.subject().is_some_and(|subject| {
                is_awaited(subject) || (self.session.is_changing() && is_quick(subject))
            })
    }

    /// The size that the next frame was readied for.
    pub fn screen(&self) -> Rect {
        self.arrangement.body.union(self.arrangement.footer)
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    pub fn action(&self, event: &Event) -> Option<Action> {
        match event {
            Event::Key(key) => keys::action(key, self.is_typing()),
            Event::Paste(text) => Some(Action::Insert(text.clone())),
            Event::Mouse(mouse) if self.mouse => self.marks.mouse_action(mouse),
            _ => None,
        }
    }

    pub fn apply(&mut self, action: Action) {
        self.session.status = None;
        self.invites = false;
        match action {
            Action::Quit => self.effects.push(Effect::Quit),
            Action::Suspend => self.effects.push(Effect::Suspend),
            Action::Redraw => self.effects.push(Effect::Redraw),
            Action::Help if !self.dialogs.top().is_some_and(|dialog| dialog.is_help()) => {
                self.dialogs.open(Help::default())
            }
            Action::CopyMenu | Action::Save if self.dialogs.explanation().is_some() => {
                let purpose = if action == Action::Save { Purpose::Save } else { Purpose::Copy };
                self.open_copy_menu(purpose, None);
            }
            _ if self.dialogs.top().is_some() => {
                if let Some(next) =
                    self.dialogs.handle(action, &mut self.session, &mut self.exporter)
                {
                    self.apply(next);
                }
            }
            _ if self.panels.input.editor.is_typing() => self.apply_in_editor(action),
            _ => {
                if let Some(action) = self.tutor.handle(action, &mut self.panels, &mut self.session)
                {
                    self.apply_in_panes(action);
                }
            }
        }
    }

    fn apply_in_editor(&mut self, action: Action) {
        let editor = &mut self.panels.input.editor;
        match action {
            Action::Insert(text) => editor.insert(&text, &mut self.session),
            Action::Edit(edit) => editor.edit(edit),
            Action::Move(Direction::Up) => editor.recall(true),
            Action::Move(Direction::Down) => editor.recall(false),
            Action::Back => editor.abandon(&mut self.session),
            Action::Accept | Action::Focus { .. } | Action::Pick(..) | Action::Point(..) => {
                editor.accept(&mut self.session)
            }
            _ => {}
        }
        if !self.panels.input.editor.is_typing() {
            self.panels.go_home();
        }
    }

    fn apply_in_panes(&mut self, action: Action) {
        let session = &mut self.session;
        let focus = self.panels.focus(session);
        match action {
            Action::Move(Direction::Down | Direction::Left | Direction::Right)
                if self.panels.is_above_answering_view() =>
            {
                self.panels.go_home()
            }
            Action::Move(direction) => {
                self.panels.get_mut(focus, session).moved(direction, session)
            }
            Action::Scroll(Some(pane), direction) if pane != Pane::Input => {
                self.panels.focus_on(pane);
                self.panels.get_mut(pane, session).scrolled(direction, session);
            }
            Action::Pick(pane, spot) => {
                self.panels.focus_on(pane);
                if let Some(spot) = spot {
                    self.panels.get_mut(pane, session).picked(spot, session);
                }
            }
            Action::Point(pane, click) => {
                self.panels.focus_on(pane);
                self.panels.get_mut(pane, session).pointed(click, session);
            }
            Action::Key(key) if self.panels.get_mut(focus, session).key(key, session) => {}
            Action::Key(key) if BUILD_KEYS.contains(&key) => {
                session.say("Press b first, to pick a quotient.")
            }
            Action::Accept => match self.panels.get_mut(focus, session).entered(session) {
                Entered::Ignored => self.open_whole_numbers(),
                Entered::Handled => {}
                Entered::Left => self.panels.close_view(),
            },
            Action::WholeNumbers => self.open_whole_numbers(),
            Action::Sign if session.triangle().is_some() => {
                session.set_cursor(session.cursor().with_other_sign())
            }
            Action::Trivial => session.toggle_trivial(),
            Action::Find => self.dialogs.open(Finder::default()),
            Action::Focus { forward } => self.panels.cycle_focus(forward, session),
            Action::Toggle(id) if self.panels.open == Some(id) => self.panels.leave_view(),
            Action::Toggle(id) | Action::Show(id) => self.panels.visit(id, session),
            Action::ShowIdentities => self.panels.close_view(),
            Action::Build if focus == Pane::Quotients => self.panels.go_home(),
            Action::Build => self.panels.focus_on(Pane::Quotients),
            Action::NewInput => self.panels.input.editor.open(String::new(), session),
            Action::Insert(text) => {
                self.panels.input.editor.open(String::new(), session);
                self.panels.input.editor.insert(&text, session);
            }
            Action::EditInPlace => self.panels.input.edit_in_place(session),
            Action::Back => self.go_back(),
            Action::Root { forward } => session.request(Change::Root { forward }),
            Action::Neighbour { forward } => session.request(Change::Neighbour { forward }),
            Action::Undo => session.request(Change::Undo),
            Action::Factor => session.factor(),
            Action::Copy => match self.panels.get(focus, session).copy(session) {
                Ok(export) => self.exporter.copy(export, session),
                Err(reason) => session.complain(reason),
            },
            Action::GoTo if session.triangle().is_none() => {
                session.say("There are no identities to go to.")
            }
            Action::GoTo => {
                if !matches!(focus, Pane::View(_)) {
                    self.panels.focus_on(Pane::Identities);
                }
                self.dialogs.open(GoTo::default());
            }
            Action::CopyMenu => self.open_copy_menu(Purpose::Copy, None),
            Action::Offer(item) => self.open_copy_menu(Purpose::Copy, Some(item)),
            Action::Save => self.open_copy_menu(Purpose::Save, None),
            Action::ViewMenu => self.dialogs.open(ViewMenu::default()),
            Action::Why => {
                let topic = self.panels.get(focus, session).why(session);
                self.explain(topic, 0);
            }
            Action::Explain(topic) => self.explain(topic, 0),
            Action::SwitchFigures => self.switch_figures(),
            Action::Mouse => {
                self.mouse = !self.mouse;
                session.say(match self.mouse {
                    true => "The mouse is on.",
                    false => "The mouse is off, so that text can be selected. M turns it on.",
                });
            }
            Action::Learn if self.tutor.is_teaching() => {
                self.dialogs.open(LessonMenu::new(self.tutor.menu()))
            }
            Action::Learn => {
                self.tutor.enter(&mut self.panels, session);
                let lessons = self.tutor.menu();
                // A student whose current lesson is finished is offered the list of lessons.
                if lessons.iter().any(|lesson| lesson.current && lesson.finished) {
                    self.dialogs.open(LessonMenu::new(lessons));
                }
            }
            Action::Leave => self.effects.push(Effect::Quit),
            _ => {}
        }
    }

    /// Acts on Esc: leaves Build, stops what is running, or closes the view.
    fn go_back(&mut self) {
        let session = &mut self.session;
        if self.panels.focus(session) == Pane::Quotients {
            self.panels.go_home();
        } else if self.exporter.stop_saving() {
            session.say("Stopping the save…");
        } else if self.panels.input.editor.stop(session) || session.stop_changing() {
            session.say("Stopped.");
        } else if self.panels.open.is_some() {
            self.panels.leave_view();
        } else if session.pause_search() {
            session.say("Stopped. f carries on with the search.");
        } else {
            self.panels.go_home();
        }
    }

    /// Opens an explanation at one of its steps, counted from 0.
    pub fn explain(&mut self, topic: Topic, step: usize) {
        let (session, mut places) = (&self.session, cell::places(&self.session));
        self.panels.get(self.panels.focus(session), session).point_at(&mut places, session);
        self.dialogs.open(Why::new(topic, step, places, session));
    }

    fn open_copy_menu(&mut self, purpose: Purpose, item: Option<Exportable>) {
        let explanation = self.dialogs.explanation();
        let menu = CopyMenu::new(purpose, item, explanation, &self.panels, &self.session);
        self.dialogs.open(menu.in_format(self.dialogs.last_format));
    }

    fn open_whole_numbers(&mut self) {
        let focus = self.panels.focus(&self.session);
        let named = self.panels.get(focus, &self.session).named_numbers(&self.session);
        match WholeNumbers::on_screen(named, &self.session, &self.marks, focus) {
            Some(dialog) => self.dialogs.open(dialog),
            None => self
                .session
                .say("Enter shows long numbers whole, and none here is long. w explains."),
        }
    }

    /// Takes in what the jobs have found, and asks for what a screen of this size will show.
    pub fn update(&mut self, screen: Rect) {
        let editor = &mut self.panels.input.editor;
        editor.update(&mut self.session);
        self.effects.extend(editor.history.take_fresh().into_iter().map(Effect::KeepInput));
        if editor.take_finished() {
            self.panels.show_answering_view(&mut self.session);
            self.tutor.input_accepted(&mut self.panels, &mut self.session);
        }
        self.session.update();
        let clipping = self.exporter.update(&mut self.session);
        self.tutor.observe(&self.panels, &self.session);
        self.effects.extend(clipping.map(Effect::Copy));
        self.effects
            .extend(self.tutor.take_bookmark().map(|line| Effect::KeepBookmark(line.into())));

        let text = Typesetter::new(self.theme, screen.width);
        let bottom = self.tutor.bottom(text, inside_of(screen).width.into());
        let footer_rows = footer::status_rows(&self.session, text, screen.width.into())
            .len()
            .clamp(1, MOST_STATUS_ROWS);
        self.arrangement =
            arrange_and_update(screen, bottom, footer_rows, text, &mut self.panels, &self.session);
        self.dialogs.update(self.arrangement.body, text, &self.session);
    }

    /// Draws a frame. `buffer` must have the size that `update` was last given.
    pub fn draw(&self, buffer: &mut Buffer) -> Marks {
        let area = buffer.area;
        let session = &self.session;
        let mut painter = Painter::new(buffer, self.theme);
        let focus = Some(self.panels.focus(session)).filter(|_| self.dialogs.top().is_none());
        let look = screen::Look { focus, invites: self.invites && self.tutor.is_unvisited() };
        screen::draw_panels(&mut painter, &self.arrangement, &self.panels, session, look);
        if let Some(frame) = self.arrangement.lesson {
            self.tutor.draw(&mut painter, frame, self.arrangement.is_framed);
        }
        if let Some(focus) = focus {
            painter
                .prose(self.arrangement.caption, &self.panels.get(focus, session).caption(session));
        }
        self.dialogs.draw(&mut painter, self.arrangement.body, session);
        let status = footer::status_rows(session, painter.text, area.column_count());
        if status.is_empty() {
            footer::draw_hints(&mut painter, self.arrangement.footer, &self.hints());
        } else {
            painter.rows(self.arrangement.footer.beyond(1), &status);
        }
        if self.theme.ascii {
            for cell in painter.buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
                cell.set_char(cell.symbol().chars().next().map_or(' ', ascii_stand_in));
            }
        }
        painter.finish()
    }

    fn hints(&self) -> Vec<Hint> {
        match self.dialogs.top() {
            Some(dialog) => dialog.hints(),
            None if self.panels.input.editor.is_typing() => footer::WHILE_TYPING.into(),
            None => {
                self.tutor.hints().unwrap_or_else(|| footer::hints(&self.panels, &self.session))
            }
        }
    }
}
