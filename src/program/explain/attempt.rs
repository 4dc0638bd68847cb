//! How a reader is getting on with one step's task.

use super::reply;
use super::step::Quiz;
use crate::program::notation::{Formula, Role, formula};

/// After so many wrong answers, the worked one is shown.
const MISSES_ALLOWED: usize = 2;

#[derive(Clone, Debug, Default)]
pub struct Attempt {
    misses: usize,
    /// Whether the task is over, so that nothing is masked any more.
    pub is_done: bool,
    pub feedback: Option<Feedback>,
}

#[derive(Clone, Debug)]
pub struct Feedback {
    pub text: Formula,
    /// `Good` for a right answer, `Warning` for a wrong one, and `Plain` if it was only shown.
    pub tone: Role,
}

impl Attempt {
    /// What is not the kind of answer that was asked for is no miss.
    pub fn answer(&mut self, quiz: &Quiz, text: &str) {
        if self.is_done || text.trim().is_empty() {
            return;
        }
        let count = quiz.answers[0].len();
        let typed = match quiz.is_yes_or_no {
            true => reply::yes_or_no(text).map(|yes| vec![yes.into()]),
            false => reply::numbers(text, count),
        };
        let Some(typed) = typed else {
            return self.say(
                Role::Warning,
                match count {
                    _ if quiz.is_yes_or_no => formula!("Type yes or no."),
                    1 => formula!("Type one whole number, worked out."),
                    _ => formula!("Type {} whole numbers, with a space between.", count),
                },
            );
        };
        if quiz.answers.contains(&typed) {
            return self.finish(Role::Good, formula!("Right. {}", &quiz.outcome));
        }
        self.misses += 1;
        if self.misses == MISSES_ALLOWED {
            return self.finish(Role::Warning, formula!("Not quite. {}", &quiz.outcome));
        }
        let known = quiz.mistakes.iter().find(|(mistake, _)| *mistake == typed);
        self.say(
            Role::Warning,
            formula!("Not yet; one more try. {}", known.map_or(&quiz.hint, |(_, hint)| hint)),
        );
    }

    pub fn finish(&mut self, tone: Role, text: Formula) {
        self.is_done = true;
        self.say(tone, text);
    }

    pub fn say(&mut self, tone: Role, text: Formula) {
        self.feedback = Some(Feedback { text, tone });
    }
}
