//! Asks for an explanation, keeps it once it is ready, and sets it as a page.

use super::step::{idea, row_of};
use crate::program::explain::{Explanation, Topic, explain};
use crate::program::notation::{Role, Style};
use crate::program::question::{Question, Subject};
use crate::program::session::{Export, Memo, Pace, Session};
use crate::program::tui::drawing::{TextRow, Typesetter};

#[derive(Default)]
pub struct Reasons(Memo<(u64, Topic), Explanation>);

/// The subject to explain. Before any input has been read, that is the paper's example.
pub fn subject(session: &Session) -> Subject {
    let nothing = || Subject::new(Question::Number, 829.into(), Vec::new());
    session.subject().cloned().unwrap_or_else(nothing)
}

impl Reasons {
    pub fn want(&mut self, topic: Topic, session: &Session) {
        // A topic about another input can take long, however small this n is.
        let pace =
            if topic.on.is_some() { Pace::Later(&session.jobs) } else { session.pace_of_n() };
        self.0.want((session.revision(), topic.clone()), pace, || {
            let subject = subject(session);
            move |_: &_| Ok(explain(&topic, &subject))
        });
    }

    pub fn about(&self, topic: &Topic) -> Option<&Explanation> {
        let ((_, known), explanation) = self.0.last_finished()?;
        (known == topic).then_some(explanation)
    }

    /// The explanation that was last finished for the present subject, on whichever topic.
    pub fn latest(&self, session: &Session) -> Option<&Explanation> {
        self.0.latest(&session.revision())
    }
}

/// Sets all the steps of an explanation, one below another.
pub fn page(
    explanation: &Explanation,
    text: Typesetter,
    width: usize,
    tables: bool,
) -> Vec<TextRow> {
    let mut paragraphs = Vec::new();
    for (title, table, step) in explanation.pages() {
        paragraphs
            .extend(title.map(|title| text.prose(&title.clone().tagged(Role::Strong), width)));
        paragraphs.push(idea(&step.words_with_answer(), &step.equations, text, width));
        if let Some(table) = table.filter(|_| tables) {
            let lines = table.lines(text.style(), true, width);
            paragraphs.push(lines.into_iter().map(|line| row_of(line).indented(2)).collect());
        }
    }
    paragraphs.join(&TextRow::default())
}

/// The whole explanation as plain text.
pub fn export(topic: Topic, session: &Session) -> Export {
    let subject = subject(session);
    Export::document("the explanation", "txt", move || explain(&topic, &subject).text(Style::Plain))
}
