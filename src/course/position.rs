//! Where the student is in the course, and how the current step is going.

use super::bookmark::SavedPlace;
use super::card::{Assignment, Card, Feedback, MenuEntry, Setup};
use super::goal::Observed;
use super::lesson::{LESSONS, Lesson, title};
use super::lesson_step::{Expected, LessonStep};
use super::reply;
use crate::notation::{Formula, formula};
use crate::random::Random;
use std::collections::BTreeSet;

/// After so many wrong answers, the worked one is shown.
const MISSES_ALLOWED: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moved {
    Step,
    /// There is no step in that direction, and nothing has changed.
    End,
}

#[derive(Clone, Default)]
struct StepState {
    misses: usize,
    passed: bool,
    feedback: Option<Feedback>,
}

enum Verdict {
    Right,
    Wrong {
        hint: Option<Formula>,
    },
    /// It was not the kind of answer asked for, which is no miss.
    Unread {
        advice: Formula,
    },
}

#[derive(Clone)]
pub struct Course {
    seed: u64,
    lesson: Lesson,
    place: usize,
    attempt: StepState,
    finished: BTreeSet<String>,
}

impl Course {
    /// Goes on from what [`saved`](Self::saved) gave, or else starts. `seed` picks the exercises.
    pub fn resume(saved: &str, seed: u64) -> Self {
        let bookmark = SavedPlace::read(saved);
        let lesson = Lesson::open(index_of(&bookmark.lesson).unwrap_or(0), seed);
        let place = lesson.steps.iter().position(|step| step.id == bookmark.step).unwrap_or(0);
        Self { seed, lesson, place, attempt: StepState::default(), finished: bookmark.finished }
    }

    /// One line of ASCII.
    pub fn saved(&self) -> String {
        let lesson = LESSONS[self.lesson.index].0.into();
        SavedPlace { lesson, step: self.step().id.into(), finished: self.finished.clone() }
            .to_string()
    }

    pub fn menu(&self) -> Vec<MenuEntry> {
        let entry = |(index, &(id, _))| MenuEntry {
            id,
            title: title(index),
            finished: self.finished.contains(id),
            current: index == self.lesson.index,
        };
        LESSONS.iter().enumerate().map(entry).collect()
    }

    /// Begins a lesson, with new numbers for its exercise. Says whether there is such a lesson.
    pub fn open(&mut self, id: &str) -> bool {
        let Some(index) = index_of(id) else { return false };
        self.begin(index);
        true
    }

    pub fn card(&self) -> Card {
        let step = self.step();
        let step_count = self.lesson.steps.len();
        let ends_lesson = self.attempt.passed && self.place + 1 == step_count;
        let progress = match ends_lesson {
            true => formula!("finished ✓"),
            false => formula!("step {} of {}", self.place + 1, step_count),
        };
        let heading = formula!(
            "Lesson {} of {}: {} • {}",
            self.lesson.index + 1,
            LESSONS.len(),
            title(self.lesson.index),
            progress
        );
        Card {
            heading,
            text: step.text.clone(),
            task: step.task(),
            passed: self.attempt.passed,
            ends_lesson,
            hides_panes: step.hides_panes && !self.attempt.passed,
            feedback: self.attempt.feedback.clone(),
        }
    }

    pub fn setup(&self) -> Setup {
        self.step().setup.clone()
    }

    /// Goes on, whether the step has been passed or not.
    pub fn forward(&mut self) -> Moved {
        if self.place + 1 < self.lesson.steps.len() {
            self.go_to(self.place + 1);
        } else if self.lesson.index + 1 < LESSONS.len() {
            self.begin(self.lesson.index + 1);
        } else {
            return Moved::End;
        }
        Moved::Step
    }

    pub fn back(&mut self) -> Moved {
        if self.place > 0 {
            self.go_to(self.place - 1);
        } else if self.lesson.index > 0 {
            self.begin(self.lesson.index - 1);
            self.go_to(self.lesson.steps.len() - 1);
        } else {
            return Moved::End;
        }
        Moved::Step
    }

    pub fn answer(&mut self, text: &str) {
        let Some(expected) = &self.step().expected else { return };
        if self.attempt.passed || text.trim().is_empty() {
            return;
        }
        let outcome = self.step().outcome.clone();
        match self.judge(expected, text) {
            Verdict::Right => self.pass(formula!("Right. {}", outcome), true),
            Verdict::Wrong { .. } if self.attempt.misses + 1 == MISSES_ALLOWED => {
                self.pass(formula!("Not quite. {}", outcome), false);
            }
            Verdict::Wrong { hint } => {
                self.attempt.misses += 1;
                let text = formula!("Not yet. {}", hint.unwrap_or_default());
                self.attempt.feedback = Some(Feedback { text, right: false });
            }
            Verdict::Unread { advice } => {
                self.attempt.feedback = Some(Feedback { text: advice, right: false });
            }
        }
    }

    pub fn observe(&mut self, seen: &Observed) {
        let step = self.step();
        let is_waiting = step.task() == Assignment::Reach && !self.attempt.passed;
        if is_waiting && step.goals.iter().all(|goal| goal.is_met(seen)) {
            self.pass(step.outcome.clone(), true);
        }
    }

    fn judge(&self, expected: &Expected, text: &str) -> Verdict {
        let step = self.step();
        match expected {
            Expected::YesOrNo(wanted) => match reply::yes_or_no(text) {
                Some(given) if given == *wanted => Verdict::Right,
                Some(_) => Verdict::Wrong { hint: step.hint.clone() },
                None => Verdict::Unread { advice: formula!("Type yes or no.") },
            },
            Expected::Numbers(wanted) => {
                let Some(typed) = reply::numbers(text, wanted.len()) else {
                    let advice = match wanted.len() {
                        1 => formula!("Type one whole number, worked out."),
                        count => formula!("Type {} whole numbers, with a space between.", count),
                    };
                    return Verdict::Unread { advice };
                };
                match self.lesson.fill(step.id, "", &typed) {
                    _ if typed == *wanted => Verdict::Right,
                    Ok(filled) if filled.accepts => Verdict::Right,
                    filled => Verdict::Wrong { hint: filled.ok().and_then(|filled| filled.hint) },
                }
            }
        }
    }

    fn pass(&mut self, text: Formula, right: bool) {
        self.attempt.passed = true;
        self.attempt.feedback = Some(Feedback { text, right });
        if self.place + 1 == self.lesson.steps.len() {
            self.finished.insert(LESSONS[self.lesson.index].0.into());
        }
    }

    fn step(&self) -> &LessonStep {
        &self.lesson.steps[self.place]
    }

    fn begin(&mut self, index: usize) {
        self.seed = Random(self.seed).word();
        self.lesson = Lesson::open(index, self.seed);
        self.go_to(0);
    }

    fn go_to(&mut self, place: usize) {
        self.place = place;
        self.attempt = StepState::default();
    }
}

fn index_of(id: &str) -> Option<usize> {
    LESSONS.iter().position(|(known, _)| *known == id)
}

/// What passes a step.
#[cfg(test)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Solution {
    ReadOn,
    Type(String),
    /// Each is the name of a key, such as `Enter` or `Down`, or else text to type.
    Keys(Vec<String>),
}

#[cfg(test)]
impl Course {
    pub fn solution(&self) -> Solution {
        let step = self.step();
        match &step.expected {
            Some(Expected::YesOrNo(yes)) => Solution::Type(if *yes { "yes" } else { "no" }.into()),
            Some(Expected::Numbers(numbers)) => Solution::Type(
                numbers.iter().map(ToString::to_string).collect::<Vec<_>>().join(" "),
            ),
            None if step.goals.is_empty() => Solution::ReadOn,
            None => Solution::Keys(step.keys.clone()),
        }
    }
}
