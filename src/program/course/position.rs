//! Where the student is in the course, and how the current step is going.

use super::bookmark::SavedPlace;
use super::lesson::{COURSE, Lesson};
use crate::library::random::Random;
use crate::program::explain::{Attempt, Step, Task};
use crate::program::notation::{Formula, Role, formula};
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moved {
    Step,
    /// There is no step in that direction, and nothing has changed.
    End,
}

#[derive(Clone, Debug)]
pub struct MenuEntry {
    pub id: &'static str,
    pub title: Formula,
    /// Whether its last exercise has been done.
    pub finished: bool,
    pub current: bool,
}

#[derive(Clone)]
pub struct Course {
    lessons: Vec<Lesson>,
    seed: u64,
    lesson: usize,
    /// Those of the current lesson. There is at least one.
    steps: Vec<Step>,
    place: usize,
    attempt: Attempt,
    finished: BTreeSet<String>,
}

impl Course {
    /// Goes on from what [`saved`](Self::saved) gave, or else starts. `seed` picks the exercises.
    pub fn resume(saved: &str, seed: u64) -> Self {
        let bookmark = SavedPlace::read(saved);
        let lesson = COURSE.iter().position(|lesson| lesson.id == bookmark.lesson).unwrap_or(0);
        let steps = COURSE[lesson].steps_or_apology(seed);
        let place = steps.iter().position(|step| step.id == bookmark.step).unwrap_or(0);
        let (lessons, attempt) = (COURSE.clone(), Attempt::default());
        Self { lessons, seed, lesson, steps, place, attempt, finished: bookmark.finished }
    }

    /// A teacher's lesson, as a course by itself.
    pub fn of_own(lesson: Lesson, seed: u64) -> Self {
        let (steps, lessons) = (lesson.steps_or_apology(seed), vec![lesson]);
        let (attempt, finished) = Default::default();
        Self { lessons, seed, lesson: 0, steps, place: 0, attempt, finished }
    }

    pub fn is_own(&self) -> bool {
        self.lessons.len() == 1
    }

    /// One line of ASCII.
    pub fn saved(&self) -> String {
        let lesson = self.lessons[self.lesson].id.into();
        SavedPlace { lesson, step: self.step().id.clone(), finished: self.finished.clone() }
            .to_string()
    }

    pub fn menu(&self) -> Vec<MenuEntry> {
        let entry = |(index, lesson): (usize, &Lesson)| MenuEntry {
            id: lesson.id,
            title: lesson.title.clone(),
            finished: self.finished.contains(lesson.id),
            current: index == self.lesson,
        };
        self.lessons.iter().enumerate().map(entry).collect()
    }

    /// Begins a lesson, with new numbers for its exercise. Says whether there is such a lesson.
    pub fn open(&mut self, id: &str) -> bool {
        let index = self.lessons.iter().position(|lesson| lesson.id == id);
        index.inspect(|&index| self.begin(index)).is_some()
    }

    pub fn step(&self) -> &Step {
        &self.steps[self.place]
    }

    pub fn attempt(&self) -> &Attempt {
        &self.attempt
    }

    pub fn heading(&self) -> Formula {
        let title = &self.lessons[self.lesson].title;
        if self.is_own() {
            return title.clone();
        }
        formula!("Lesson {} of {}: {}", self.lesson + 1, self.lessons.len(), title)
    }

    pub fn progress(&self) -> Formula {
        match self.ends_lesson() {
            true => formula!("finished ✓"),
            false => formula!("step {} of {}", self.place + 1, self.steps.len()),
        }
    }

    /// Whether this is a lesson's last step, and the lesson has been passed.
    pub fn ends_lesson(&self) -> bool {
        let is_passed =
            self.step().task.is_none() && self.finished.contains(self.lessons[self.lesson].id);
        (self.attempt.is_done || is_passed) && self.place + 1 == self.steps.len()
    }

    /// What the step asks for, until that is done.
    pub fn awaited(&self) -> Option<&Task> {
        self.step().task.as_ref().filter(|_| !self.attempt.is_done)
    }

    /// Goes on, whether the step has been passed or not.
    pub fn forward(&mut self) -> Moved {
        if self.place + 1 < self.steps.len() {
            self.go_to(self.place + 1);
        } else if self.lesson + 1 < self.lessons.len() {
            self.begin(self.lesson + 1);
        } else {
            return Moved::End;
        }
        Moved::Step
    }

    pub fn back(&mut self) -> Moved {
        if self.place > 0 {
            self.go_to(self.place - 1);
        } else if self.lesson > 0 {
            self.begin(self.lesson - 1);
            self.go_to(self.steps.len() - 1);
        } else {
            return Moved::End;
        }
        Moved::Step
    }

    pub fn answer(&mut self, text: &str) {
        if let Some(quiz) = self.steps[self.place].quiz() {
            self.attempt.answer(quiz, text);
            self.note_if_finished();
        }
    }

    /// The explorer shows what the step asked for.
    pub fn reach_goal(&mut self) {
        if let Some(Task::Reach(_, outcome)) = self.awaited() {
            self.attempt.finish(Role::Good, outcome.clone());
            self.note_if_finished();
        }
    }

    /// Shows the model answer of a question that is answered in prose.
    pub fn show_model(&mut self) {
        if let Some(Task::Prose(model)) = self.awaited() {
            self.attempt.finish(Role::Plain, formula!("A model answer: {}", model));
            self.note_if_finished();
        }
    }

    fn note_if_finished(&mut self) {
        // A lesson of the course goes on from its last exercise to its result.
        let mut later = self.steps[self.place + 1..].iter();
        if self.attempt.is_done && later.all(|step| step.task.is_none() && !self.is_own()) {
            self.finished.insert(self.lessons[self.lesson].id.into());
        }
    }

    fn begin(&mut self, lesson: usize) {
        self.seed = Random(self.seed).word();
        self.lesson = lesson;
        self.steps = self.lessons[lesson].steps_or_apology(self.seed);
        self.go_to(0);
    }

    fn go_to(&mut self, place: usize) {
        self.place = place;
        self.attempt = Attempt::default();
    }
}
