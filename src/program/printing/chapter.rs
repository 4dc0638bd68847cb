//! One topic, as it is told on paper.

use crate::program::explain::{Explanation, Places, Step, Task, Topic, explain, for_gp};
use crate::program::notation::{Fields, Formula, List, Style, Verbatim, json_line};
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

    /// The paper's table of contents, and then each result in it.
    pub fn paper(subject: &Subject, places: Option<Places>) -> Vec<Self> {
        let contents = Vec::from_iter(Self::of(&Topic::PAPER, subject));
        let links = contents.iter().flat_map(|contents| &contents.explanation.steps[0].links);
        let results = Vec::from_iter(links.filter_map(|link| {
            Self::of(&places.into_iter().fold(link.topic.clone(), Topic::following), subject)
        }));
        contents.into_iter().chain(results).collect()
    }

    fn links(&self) -> impl Iterator<Item = &Topic> {
        self.explanation.steps.iter().flat_map(|step| &step.links).map(|link| &link.topic)
    }

    /// Returns one line of JSON. It is not complete if the work on the subject was stopped early.
    pub fn json(&self, is_complete: bool) -> String {
        let mut links = Vec::new();
        for topic in self.links() {
            if topic.name != self.name && !links.contains(&topic.name) {
                links.push(topic.name);
            }
        }
        json_line(|fields| {
            topic_fields(fields, self.name, &self.explanation.title);
            let stated = self.explanation.steps.iter().filter(|step| step.statement.is_some());
            if let [step] = Vec::from_iter(stated)[..] {
                fields.object("statement", |fields| statement_fields(fields, step));
            }
            fields
                .objects("steps", &self.explanation.steps, false, step_fields)
                .field("links", List(links.into_iter().map(Verbatim)))
                .field_if(!is_complete, "complete", false);
        })
    }
}

pub(super) fn step_fields(fields: &mut Fields, step: &Step) {
    let equations = step.equations.iter().map(|equation| Verbatim(for_gp(equation)));
    let table = step.table.as_ref().map(|table| {
        let rows = std::iter::once(&table.headings).chain(table.rows.iter().map(|row| &row.cells));
        List(rows.map(|cells| List(cells.iter().map(|cell| cell.for_reader(Style::Plain)))))
    });
    fields
        .field("text", step.words_with_answer().for_reader(Style::Plain))
        .field("equations", List(equations))
        .optional("table", table)
        .optional("input", step.on.as_deref().map(Verbatim));
}

fn statement_fields(fields: &mut Fields, step: &Step) {
    let Some((name, text)) = step.stated() else { return };
    let equations = step.equations.iter().map(|equation| Verbatim(for_gp(equation)));
    fields
        .field("name", name.for_reader(Style::Plain))
        .field("text", text.for_reader(Style::Plain))
        .field("equations", List(equations));
}

fn topic_fields(fields: &mut Fields, name: &str, title: &Formula) {
    fields.field("topic", Verbatim(name)).field("title", title.for_reader(Style::Plain));
}

/// Returns one line of the list of topics.
pub fn topic_json(name: &str, label: &Formula) -> String {
    json_line(|fields| topic_fields(fields, name, label))
}

pub fn text(chapters: &[Chapter], is_complete: bool, style: Style) -> String {
    let mut texts = Vec::from_iter(chapters.iter().map(|chapter| chapter.explanation.text(style)));
    texts.extend((!is_complete).then(|| format!("{INCOMPLETE}\n")));
    texts.join("\n\n")
}
