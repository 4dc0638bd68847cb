//! One topic, as it is told on paper.

use super::json;
use crate::program::explain::{Explanation, Step, Table, Task, Topic, explain, for_gp};
use crate::program::notation::{Formula, Style};
use crate::program::question::Subject;
use std::collections::VecDeque;

pub(super) const INCOMPLETE: &str = "This is incomplete: the work was stopped early.";

pub struct Chapter {
    pub name: &'static str,
    pub explanation: Explanation,
}

impl Chapter {
    /// There is none if the topic only asks for an input, which paper cannot do.
    pub fn of(topic: &Topic, subject: &Subject) -> Option<Self> {
        let mut explanation = explain(topic, subject);
        explanation.steps.retain(|step| !matches!(step.task, Some(Task::Choose)));
        explanation.title = explanation.steps.first()?.title.clone();
        Some(Self { name: topic.name, explanation })
    }

    /// The subject's own topics, and then all that their links lead to. Each comes once.
    pub fn all(subject: &Subject, identity: Topic) -> Vec<Self> {
        let own = subject.topics(identity).into_iter().map(|(_, topic)| topic);
        let mut waiting = VecDeque::from_iter(own);
        let mut chapters: Vec<Self> = Vec::new();
        while let Some(topic) = waiting.pop_front() {
            if chapters.iter().all(|chapter| chapter.name != topic.name)
                && let Some(chapter) = Self::of(&topic, subject)
            {
                waiting.extend(chapter.links().cloned());
                chapters.push(chapter);
            }
        }
        chapters
    }

    fn links(&self) -> impl Iterator<Item = &Topic> {
        self.explanation.steps.iter().flat_map(|step| &step.links).map(|link| &link.topic)
    }

    /// One line. It is not complete if the work on the subject was stopped early.
    pub fn json(&self, is_complete: bool) -> String {
        let mut links = Vec::new();
        for topic in self.links() {
            if topic.name != self.name && !links.contains(&topic.name) {
                links.push(topic.name);
            }
        }
        let mut fields = vec![
            ("topic", json::string(self.name)),
            ("title", json::plain(&self.explanation.title)),
            ("steps", json::list(self.explanation.steps.iter().map(step_json))),
            ("links", json::list(links.into_iter().map(json::string))),
        ];
        fields.extend((!is_complete).then(|| ("complete", "false".into())));
        json::object(fields) + "\n"
    }
}

pub(super) fn step_json(step: &Step) -> String {
    let equations = step.equations.iter().map(|equation| json::string(&for_gp(equation)));
    let mut fields = vec![
        ("text", json::plain(&step.words_with_answer())),
        ("equations", json::list(equations)),
    ];
    fields.extend(step.table.as_ref().map(|table| ("table", table_json(table))));
    fields.extend(step.on.as_deref().map(|input| ("input", json::string(input))));
    json::object(fields)
}

/// The headings, and then the rows.
fn table_json(table: &Table) -> String {
    let rows = std::iter::once(&table.headings).chain(table.rows.iter().map(|row| &row.cells));
    json::list(rows.map(|cells| json::list(cells.iter().map(json::plain))))
}

/// A line of the list of topics.
pub fn topic_json(name: &str, label: &Formula) -> String {
    json::object([("topic", json::string(name)), ("title", json::plain(label))]) + "\n"
}

pub fn text(chapters: &[Chapter], is_complete: bool, style: Style) -> String {
    let mut texts = Vec::from_iter(chapters.iter().map(|chapter| chapter.explanation.text(style)));
    texts.extend((!is_complete).then(|| format!("{INCOMPLETE}\n")));
    texts.join("\n\n")
}
