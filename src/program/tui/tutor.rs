//! Runs the course in the explorer: opens what each step needs, takes its answer, and puts back
//! what the user had open when they leave.

use super::action::{Action, Pane, ViewId};
use super::drawing::{Cut, Painter, Typesetter, top_border};
use super::layout::arrangement::{Bottom, inside_of};
use super::panel::Hint;
use super::panels::Panels;
use super::views;
use super::widgets::answer_field::AnswerField;
use super::widgets::step::{ShownStep, draw_heading};
use crate::library::paper::Sign;
use crate::program::course::{Course, Lesson, MenuEntry, Moved};
use crate::program::explain::{Goal, Task};
use crate::program::session::{Author, Cursor, DEFAULT_INPUT, Session, SetAside, TextEdit};
use ratatui::layout::Rect;

/// The state that lasts from entering the course until leaving it.
struct Visit {
    course: Course,
    answer: AnswerField,
    /// Whether keys go to the panes although an answer is awaited.
    is_looking: bool,
    /// Whether the step's view and cell still wait for its n to be read.
    is_opening: bool,
    before: SetAside,
    view_before: Option<ViewId>,
}

pub struct Tutor {
    visit: Option<Visit>,
    /// The place in the course, as [`Course::saved`] writes it. It is empty for a newcomer.
    bookmark: String,
    is_bookmark_new: bool,
    /// A teacher's lesson that waits to be begun or taken up. It has no bookmark.
    own: Option<Course>,
    /// The seed from which the numbers of the exercises are picked.
    seed: u64,
}

impl Visit {
    fn awaits_answer(&self) -> bool {
        matches!(self.course.awaited(), Some(Task::Answer(_)))
    }

    fn awaited_goal(&self) -> Option<&Goal> {
        if let Some(Task::Reach(goal, _)) = self.course.awaited() { Some(goal) } else { None }
    }

    /// Whether the step is shown below the explorer's panes. Otherwise it covers them with its own
    /// table or picture.
    fn shows_explorer(&self) -> bool {
        self.course.step().view.is_some()
    }

    fn view(&self) -> Option<ViewId> {
        views::named(&self.course.step().view.as_ref()?.name)
    }

    fn begin_step(&mut self, panels: &mut Panels, session: &mut Session) {
        let input = self.course.step().on.as_deref().unwrap_or(DEFAULT_INPUT);
        panels.input.editor.submit(input.into(), Author::Lesson, session);
        self.is_opening = true;
        self.answer.clear();
        self.is_looking = false;
    }

    fn shown(&self) -> ShownStep<'_> {
        let field = self.awaits_answer().then_some(&self.answer);
        ShownStep { step: self.course.step(), attempt: self.course.attempt(), field }
    }
}

impl Tutor {
    pub fn new(bookmark: String, seed: u64) -> Self {
        Self { visit: None, bookmark, is_bookmark_new: false, own: None, seed }
    }

    /// Until it has been played to its end, this lesson stands in for the course.
    pub fn take_on(&mut self, lesson: Lesson) {
        self.own = Some(Course::of_own(lesson, self.seed));
    }

    pub fn is_teaching(&self) -> bool {
        self.visit.is_some()
    }

    /// Whether the user has never opened the course.
    pub fn is_unvisited(&self) -> bool {
        self.bookmark.is_empty()
    }

    pub fn is_typing(&self) -> bool {
        self.visit.as_ref().is_some_and(|visit| visit.awaits_answer() && !visit.is_looking)
    }

    pub fn menu(&self) -> Vec<MenuEntry> {
        self.visit.as_ref().map_or(Vec::new(), |visit| visit.course.menu())
    }

    #[cfg(test)]
    pub fn course(&self) -> Option<&Course> {
        self.visit.as_ref().map(|visit| &visit.course)
    }

    /// The bookmark, if it has changed since it was last taken.
    pub fn take_bookmark(&mut self) -> Option<&str> {
        std::mem::take(&mut self.is_bookmark_new).then_some(&self.bookmark)
    }

    pub fn enter(&mut self, panels: &mut Panels, session: &mut Session) {
        self.seed = self.seed.wrapping_add(1);
        let mut visit = Visit {
            course: self.own.take().unwrap_or_else(|| Course::resume(&self.bookmark, self.seed)),
            answer: AnswerField::default(),
            is_looking: false,
            is_opening: false,
            before: session.set_aside(),
            view_before: panels.open,
        };
        visit.begin_step(panels, session);
        self.visit = Some(visit);
        self.move_bookmark();
    }

    fn leave(&mut self, panels: &mut Panels, session: &mut Session) {
        let Some(visit) = self.visit.take() else { return };
        panels.input.editor.stop(session);
        panels.open = visit.view_before;
        panels.go_home();
        if !session.take_up(visit.before) {
            panels.input.editor.submit(DEFAULT_INPUT.into(), Author::Default, session);
        }
        self.own = Some(visit.course).filter(Course::is_own);
        let left = if self.own.is_some() { "lesson" } else { "course" };
        session.say(format!("You have left the {left}. L takes you back to the same step."));
    }

    fn move_bookmark(&mut self) {
        let Some(visit) = self.visit.as_ref().filter(|visit| !visit.course.is_own()) else {
            return;
        };
        let bookmark = visit.course.saved();
        self.is_bookmark_new |= bookmark != self.bookmark;
        self.bookmark = bookmark;
    }

    fn step(&mut self, forward: bool, panels: &mut Panels, session: &mut Session) {
        let Some(visit) = &mut self.visit else { return };
        match if forward { visit.course.forward() } else { visit.course.back() } {
            Moved::Step => visit.begin_step(panels, session),
            Moved::End if forward => {
                self.leave(panels, session);
                let last = if self.own.take().is_some() { "step" } else { "lesson" };
                session.say(format!(
                    "That was the last {last}. Press w on anything that still puzzles you."
                ));
            }
            Moved::End => session.say("This is the first step."),
        }
    }

    /// Gives back an action that is not for the course.
    pub fn handle(
        &mut self,
        action: Action,
        panels: &mut Panels,
        session: &mut Session,
    ) -> Option<Action> {
        let is_typing = self.is_typing();
        let Some(visit) = &mut self.visit else { return Some(action) };
        if let Some(topic) = visit.shown().linked_topic(&action) {
            return Some(Action::Explain(topic));
        }
        let is_covered = !visit.shows_explorer();
        let has_strayed = !is_covered
            && (panels.focus(session) == Pane::Quotients
                || panels.open.is_some_and(|id| Some(id) != visit.view()));
        let is_blank = visit.answer.is_empty();
        match action {
            Action::LessonStep { forward } => self.step(forward, panels, session),
            Action::OpenLesson(id) => {
                visit.course.open(id);
                visit.begin_step(panels, session);
            }
            Action::Back if visit.is_looking && !has_strayed => visit.is_looking = false,
            Action::Back if has_strayed && !is_typing => return Some(action),
            Action::Back | Action::LeaveCourse => self.leave(panels, session),
            Action::Focus { .. } | Action::Accept if visit.is_looking => visit.is_looking = false,
            Action::Focus { .. } if is_typing => visit.is_looking = !is_covered,
            Action::Accept if is_typing => visit.course.answer(&visit.answer.take()),
            Action::Accept | Action::Sign
                if matches!(visit.course.awaited(), Some(Task::Prose(_))) =>
            {
                visit.course.show_model();
            }
            Action::Accept if visit.awaited_goal().is_none() => self.step(true, panels, session),
            Action::Sign if visit.course.awaited().is_none() => self.step(true, panels, session),
            Action::StepBack => self.step(false, panels, session),
            Action::Edit(TextEdit::DeletePrevChar) if is_blank => self.step(false, panels, session),
            // No answer begins with a space or holds an L, so those keys keep a meaning of their
            // own.
            Action::Insert(text) if is_typing && is_blank && text == " " => {
                session.say("Type your answer and press Enter, or skip this step with Ctrl-N.");
            }
            Action::Insert(text) if is_typing && text == "L" => return Some(Action::Learn),
            Action::Insert(text) if is_typing => visit.answer.insert(&text),
            Action::Edit(edit) if is_typing => visit.answer.edit(edit),
            Action::Why
            | Action::Find
            | Action::Explain(_)
            | Action::Learn
            | Action::Leave
            | Action::Mouse => return Some(action),
            // Any other key would change panes that the step is covering.
            _ if is_covered => {}
            action => return Some(action),
        }
        self.move_bookmark();
        None
    }

    /// Runs when an input has been read. If a step asked for that input, this opens the step's view
    /// and cell.
    pub fn input_accepted(&mut self, panels: &mut Panels, session: &mut Session) {
        let Some(visit) = self.visit.as_mut().filter(|visit| visit.is_opening) else { return };
        visit.is_opening = false;
        match visit.view() {
            Some(id) => panels.show(id, session),
            None => panels.close_view(),
        }
        // A step that asks for a walk to some cell starts that walk at the top of the triangle.
        let start = matches!(visit.awaited_goal(), Some(Goal::Cell(..))).then_some((1, 0));
        let cell = visit.course.step().view.as_ref().and_then(|view| view.cell);
        if let Some((i, j)) = cell.or(start) {
            session.set_cursor(Cursor { i, j, sign: Sign::Plus });
        }
    }

    /// Marks the step's goal as reached if the explorer now shows what the step asked for.
    pub fn observe(&mut self, panels: &Panels, session: &Session) {
        let Some(visit) = &mut self.visit else { return };
        let is_settled = !visit.is_opening && panels.input.editor.field().is_none();
        if is_settled && visit.awaited_goal().is_some_and(|goal| is_met(goal, panels, session)) {
            visit.course.reach_goal();
            self.move_bookmark();
        }
    }

    /// What goes at the bottom of a screen of this width.
    pub fn bottom(&self, text: Typesetter, width: usize) -> Bottom {
        match &self.visit {
            None => Bottom::Caption,
            Some(visit) if !visit.shows_explorer() => Bottom::WholeStep,
            Some(visit) => {
                Bottom::Lesson { rows: visit.shown().text_rows(text, width).min(100) as u16 }
            }
        }
    }

    pub fn draw(&self, painter: &mut Painter, frame: Rect, is_framed: bool) {
        let Some(visit) = &self.visit else { return };
        let (heading, progress) = (visit.course.heading(), visit.course.progress());
        let caret = painter.marks.caret;
        if !visit.shows_explorer() || !is_framed {
            visit.shown().draw(painter, frame, &heading, &progress);
        } else {
            let rule = "─".repeat(frame.column_count());
            painter.symbols(top_border(frame), &rule, painter.theme.border());
            draw_heading(painter, frame, &heading, &progress);
            visit.shown().draw_text(painter, inside_of(frame));
        }
        if visit.is_looking {
            painter.marks.caret = caret;
        }
    }

    pub fn hints(&self) -> Option<Vec<Hint>> {
        let visit = self.visit.as_ref()?;
        let mut hints = match visit.course.awaited() {
            _ if visit.is_looking => vec![("tab", "back to the answer"), ("w", "why?")],
            Some(Task::Answer(_)) if visit.shows_explorer() => {
                vec![("enter", "check"), ("tab", "look around"), ("Ctrl-N", "skip")]
            }
            Some(Task::Answer(_)) => vec![("enter", "check"), ("Ctrl-N", "skip")],
            Some(Task::Prose(_)) => vec![("space", "show a model answer"), ("Ctrl-N", "skip")],
            Some(_) => vec![("w", "why?"), ("Ctrl-N", "skip")],
            None if visit.course.ends_lesson() && visit.course.is_own() => {
                vec![("space", "finish")]
            }
            None if visit.course.ends_lesson() => vec![("space", "next lesson")],
            None => vec![("space", "next")],
        };
        hints.extend([("backspace", "back"), ("L", "lessons"), ("esc", "leave")]);
        Some(hints)
    }
}

fn is_met(goal: &Goal, panels: &Panels, session: &Session) -> bool {
    let n = session.subject().map(|subject| &subject.n);
    let Cursor { i, j, .. } = session.cursor();
    match goal {
        Goal::Number(wanted) => n == Some(wanted),
        Goal::Root(a) => session.explored().is_some_and(|own| own.run.a() == a.magnitude()),
        Goal::OtherPalindrome(old) => n != Some(old) && session.palindrome().is_some(),
        Goal::View(name) => panels.open == views::named(name),
        Goal::Cell(row, column) => session.triangle().is_some() && (i, j) == (*row, *column),
    }
}
