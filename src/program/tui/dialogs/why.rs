//! The dialog that `w` opens. It explains what is under the cursor a step at a time, and its links
//! lead to further explanations.

use super::dialog::{Context, Dialog, Reply};
use crate::program::explain::{Attempt, Explanation, Places, Step, Task, Topic};
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::{Direction, Session};
use crate::program::tui::action::{Action, Spot};
use crate::program::tui::drawing::{Cut, Painter, TextRow, Typesetter, dialog_inside};
use crate::program::tui::panel::Hint;
use crate::program::tui::widgets::answer_field::AnswerField;
use crate::program::tui::widgets::article::Article;
use crate::program::tui::widgets::reasons::{self, Reasons};
use crate::program::tui::widgets::step::{ShownStep, draw_heading};
use ratatui::layout::{Margin, Rect};
use std::collections::VecDeque;

/// A click on a question's tab is reported in this column, to tell it from a click on a link.
const QUESTION_COLUMN: usize = 1;
const ALL_STEPS_KEY: char = 'a';

/// A topic, and the step of it that is shown.
struct Visit {
    topic: Topic,
    place: usize,
    attempt: Attempt,
}

impl Visit {
    fn to(topic: Topic) -> Self {
        Self { topic, place: 0, attempt: Attempt::default() }
    }
}

pub struct Why {
    /// What can be asked about this screen, each with the name of its tab.
    questions: Vec<(&'static str, Topic)>,
    asked: usize,
    places: Places,
    visit: Visit,
    /// The steps from which links were followed.
    trail: Vec<Visit>,
    answer: AnswerField,
    /// These keys were pressed before the explanation was ready, and are applied once it is.
    typed_ahead: VecDeque<Action>,
    reasons: Reasons,
    /// The page that shows all the steps at once, if the user has asked for it.
    page: Option<Article>,
}

impl Why {
    pub fn new(topic: Topic, step: usize, places: Places, session: &Session) -> Self {
        let (topic, (i, j, sign)) = (topic.following(places), places.cell);
        let mut questions = reasons::subject(session).topics(Topic::identity(i, j, sign));
        questions.insert(questions.len().min(2), ("The paper", Topic::PAPER));
        let known = questions.iter().position(|(_, known)| *known == topic);
        if known.is_none() {
            questions.insert(0, ("Selected", topic.clone()));
        }
        Self {
            questions,
            asked: known.unwrap_or(0),
            places,
            visit: Visit { place: step, ..Visit::to(topic) },
            trail: Vec::new(),
            answer: AnswerField::default(),
            typed_ahead: VecDeque::new(),
            reasons: Reasons::default(),
            page: None,
        }
    }

    fn steps(&self) -> Option<&Explanation> {
        self.reasons.about(&self.visit.topic)
    }

    fn step(&self) -> Option<&Step> {
        let steps = &self.steps()?.steps;
        steps.get(self.visit.place).or(steps.last())
    }

    fn is_last_step(&self) -> bool {
        self.steps().is_none_or(|found| self.visit.place + 1 >= found.steps.len())
    }

    /// The task that the step sets, or `None` once the user has done it.
    fn awaited(&self) -> Option<&Task> {
        self.step()?.task.as_ref().filter(|_| !self.visit.attempt.is_done && self.page.is_none())
    }

    fn shown(&self) -> Option<ShownStep<'_>> {
        let field = self.awaited().map(|_| &self.answer);
        Some(ShownStep { step: self.step()?, attempt: &self.visit.attempt, field })
    }

    /// Shows `visit`, and returns the visit that was shown before.
    fn turn_to(&mut self, visit: Visit) -> Visit {
        self.answer.clear();
        self.page.iter_mut().for_each(Article::rewind);
        std::mem::replace(&mut self.visit, visit)
    }

    fn ask(&mut self, question: usize) {
        self.asked = question % self.questions.len();
        self.trail.clear();
        self.typed_ahead.clear();
        self.turn_to(Visit::to(self.questions[self.asked].1.clone()));
    }

    fn descend_to(&mut self, topic: Topic) {
        let left = self.turn_to(Visit::to(topic.following(self.places)));
        self.trail.push(left);
    }

    /// Returns to the step from which a link was followed, and says whether there was one.
    fn come_back(&mut self) -> bool {
        self.trail.pop().map(|visit| self.turn_to(visit)).is_some()
    }

    fn go_to_step(&mut self, place: usize) {
        self.turn_to(Visit { place, ..Visit::to(self.visit.topic.clone()) });
    }

    fn go_on(&mut self) {
        match self.awaited() {
            Some(Task::Answer(quiz)) => {
                let outcome = quiz.outcome.clone();
                self.visit.attempt.finish(Role::Plain, outcome);
            }
            _ if !self.is_last_step() => self.go_to_step(self.visit.place + 1),
            _ => drop(self.come_back()),
        }
    }

    fn go_back(&mut self) {
        match self.visit.place.checked_sub(1) {
            Some(place) => self.go_to_step(place),
            None => drop(self.come_back()),
        }
    }

    fn check_answer(&mut self) {
        let typed = self.answer.take();
        match self.awaited().cloned() {
            Some(Task::Answer(quiz)) if !typed.is_empty() => {
                self.visit.attempt.answer(&quiz, &typed)
            }
            Some(Task::Answer(_)) => {}
            Some(Task::Choose) if !typed.is_empty() => {
                self.descend_to(Topic::new(self.visit.topic.name).on(Some(typed)));
            }
            _ => self.go_on(),
        }
    }

    /// Applies an action whose meaning depends on the step that is shown.
    fn act_on_step(&mut self, action: Action) {
        if let Some(topic) = self.shown().and_then(|shown| shown.linked_topic(&action)) {
            return self.descend_to(topic);
        }
        let is_awaiting = self.awaited().is_some();
        match action {
            Action::Insert(text) if is_awaiting => self.answer.insert(&text),
            Action::Key('-') if is_awaiting => self.answer.insert("-"),
            Action::Edit(edit) => self.answer.edit(edit),
            Action::Accept => self.check_answer(),
            Action::Sign | Action::Move(Direction::Down | Direction::PageDown) => self.go_on(),
            Action::StepBack | Action::Move(Direction::Up | Direction::PageUp) => self.go_back(),
            Action::Move(Direction::Home) => self.go_to_step(0),
            Action::Move(Direction::End) => {
                self.go_to_step(self.steps().map_or(0, |found| found.steps.len() - 1));
            }
            _ => {}
        }
    }

    fn draw_questions(&self, painter: &mut Painter, frame: Rect) {
        let mut rest = frame.inner(Margin::new(1, 0)).row(frame.row_count().saturating_sub(1));
        let tab = |(index, (name, _)): (usize, &(&str, Topic))| match index == self.asked {
            true => TextRow::of(format!("[{name}]"), Role::Selected),
            false => TextRow::of(format!(" {name} "), Role::Faint),
        };
        let tabs: Vec<TextRow> = self.questions.iter().enumerate().map(tab).collect();
        let width_from =
            |first: usize| tabs[first..=self.asked].iter().map(TextRow::width).sum::<usize>();
        let first = (0..self.asked).find(|&first| width_from(first) <= rest.column_count());
        for (index, tab) in tabs.iter().enumerate().skip(first.unwrap_or(self.asked)) {
            if tab.width() > rest.column_count() {
                break;
            }
            let place = rest.columns_at(0, tab.width());
            painter.clear(place);
            painter.put(place, tab);
            painter.clickable(place, Spot { row: index, column: QUESTION_COLUMN });
            rest = rest.beyond(tab.width());
        }
    }
}

impl Dialog for Why {
    fn update(&mut self, screen: Rect, text: Typesetter, session: &Session) {
        self.reasons.want(self.visit.topic.clone(), session);
        if let Some(found) = self.steps() {
            self.visit.place = self.visit.place.min(found.steps.len() - 1);
        }
        while self.steps().is_some()
            && let Some(action) = self.typed_ahead.pop_front()
        {
            self.act_on_step(action);
            self.reasons.want(self.visit.topic.clone(), session);
        }
        if let Some(page) = &mut self.page {
            let inside = dialog_inside(screen);
            let found = self.reasons.about(&self.visit.topic);
            let rows = found.map(|found| reasons::page(found, text, inside.column_count(), true));
            page.set(rows.unwrap_or_default(), inside.row_count());
        }
    }

    fn draw(&self, painter: &mut Painter, screen: Rect, _: &Session) {
        match (self.steps().zip(self.shown()), &self.page) {
            (Some((explanation, shown)), None) => {
                let count = explanation.steps.len();
                let progress = formula!("step {} of {}", count.min(self.visit.place + 1), count);
                shown.draw(painter, screen, &shown.step.title, &progress);
            }
            (Some(_), Some(page)) => {
                let inside = painter.dialog_box(screen, &Formula::default());
                page.draw(painter, inside);
                draw_heading(painter, screen, &formula!("Why?"), &formula!("all steps"));
            }
            (None, _) => {
                let inside = painter.dialog_box(screen, &formula!("Why?"));
                painter.line(inside, &Formula::of("Working…", Role::Faint));
            }
        }
        if screen.height >= 8 {
            self.draw_questions(painter, screen);
        }
    }

    fn explanation(&self) -> Option<(Topic, usize)> {
        Some((self.visit.topic.clone(), self.visit.place))
    }

    fn hints(&self) -> Vec<Hint> {
        let mut hints = match self.awaited() {
            _ if self.page.is_some() => vec![("↑↓", "scroll"), ("a", "step by step")],
            Some(Task::Answer(_)) => vec![("enter", "check"), ("space", "show me")],
            Some(_) => vec![("enter", "begin")],
            None if !self.is_last_step() => vec![("space", "next")],
            None if !self.trail.is_empty() => vec![("space", "return")],
            None => Vec::new(),
        };
        if self.page.is_none() && self.visit.place > 0 {
            hints.push(("backspace", "back"));
        }
        hints.push(("←→", "other question"));
        if self.page.is_none() {
            hints.push(("a", "all steps"));
        }
        hints.extend([
            ("y", "copy"),
            ("esc", if self.trail.is_empty() { "close" } else { "return" }),
        ]);
        hints
    }

    fn handle(&mut self, action: Action, context: Context) -> Reply {
        let is_ready = self.steps().is_some();
        match (action, &mut self.page) {
            (Action::Back, _) if self.typed_ahead.pop_back().is_some() => {}
            (Action::Back, _) if !self.answer.is_empty() => self.answer.clear(),
            (Action::Back, _) if !self.trail.is_empty() => drop(self.come_back()),
            (Action::Back | Action::Leave | Action::Why, _) => return Reply::Close,
            (
                action @ (Action::Learn
                | Action::NewInput
                | Action::Toggle(_)
                | Action::ViewMenu
                | Action::Find
                | Action::LessonStep { .. }),
                _,
            ) => return Reply::Then(action),
            (Action::Move(Direction::Right) | Action::Focus { forward: true }, _) => {
                self.ask(self.asked + 1)
            }
            (Action::Move(Direction::Left) | Action::Focus { forward: false }, _) => {
                self.ask(self.asked + self.questions.len() - 1)
            }
            (Action::Choose(Spot { row, column: QUESTION_COLUMN }), _) => self.ask(row),
            (Action::Copy, _) => {
                let export = reasons::export(self.visit.topic.clone(), context.session);
                context.exporter.copy(export, context.session);
            }
            (Action::Key(ALL_STEPS_KEY), page) => *page = page.is_none().then(Article::default),
            (Action::Move(direction), Some(page)) => page.scroll(direction),
            (Action::Sign, Some(page)) => page.scroll(Direction::PageDown),
            (Action::StepBack, Some(page)) => page.scroll(Direction::PageUp),
            (_, Some(_)) => {}
            (action, None) if !is_ready => self.typed_ahead.push_back(action),
            (action, None) => self.act_on_step(action),
        }
        Reply::Stay
    }

    /// Until an answer has been begun with a digit, the other keys keep their meaning.
    fn is_typing(&self) -> bool {
        !self.answer.is_empty()
    }
}
