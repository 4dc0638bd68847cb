//! Puts an explanation together from the passages in `assets/why`.

use super::explanation::{Explanation, Link, Reasoning};
use super::script::{Directive, Fault, Output, Scope, Script, ScriptValue, render};
use super::topic::Topic;
use crate::notation::{Formula, Role, Style, formula};
use std::sync::LazyLock;

/// One for each digit key.
pub const MOST_LINKS: usize = 9;
/// How the line begins that stands in for a faulty passage.
pub const APOLOGY: &str = "Part of this text cannot be shown";

macro_rules! files {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../assets/why/", $name)))),*]
    };
}

pub static PASSAGES: LazyLock<Result<Script, Fault>> = LazyLock::new(|| {
    Script::parse(&files![
        "beyond.txt",
        "glossary.txt",
        "identities.txt",
        "run.txt",
        "start.txt",
        "theorems.txt",
        "views.txt",
        "ways.txt"
    ])
});

#[derive(Default)]
pub struct Page {
    pub scope: Scope,
    title: Option<Formula>,
    steps: Vec<Reasoning>,
    /// The links that the text asks for, and those of its marked words.
    chosen: Vec<Link>,
    terms: Vec<Link>,
    /// The numbers that the text has turned to, in place of the user's.
    stand_in: Option<(u64, Option<u64>)>,
}

impl Page {
    pub fn set(&mut self, name: &'static str, value: impl Into<ScriptValue>) {
        self.scope.set(name, value);
    }

    /// From here on, links lead to these numbers.
    pub fn turn_to(&mut self, n: u64, a: Option<u64>) {
        self.stand_in = Some((n, a));
    }

    /// Adds a passage. The first to have a title or a label gives the page its title, and a
    /// later title is a heading within it.
    pub fn say(&mut self, passage: &str) {
        if let Err(fault) = self.try_to_say(passage) {
            self.steps
                .push(Reasoning::Words(formula!("{} ({}).", APOLOGY, fault).tagged(Role::Bad)));
        }
    }

    fn try_to_say(&mut self, passage: &str) -> Result<(), Fault> {
        for output in render(script()?, passage, &mut self.scope)? {
            match output {
                Output::Words(words) => self.steps.push(Reasoning::Words(words)),
                Output::Equation(equation) => self.steps.push(Reasoning::Equation(equation)),
                Output::Term(entry) => {
                    let topic = self.placed(Topic::named(entry, &[]));
                    self.terms.push(Link { label: label(entry)?, topic });
                }
                Output::Directive(directive) => self.obey(directive)?,
            }
        }
        if self.title.is_none() {
            self.title = label(passage).ok();
        }
        Ok(())
    }

    fn obey(&mut self, Directive { word, name, values, text }: Directive) -> Result<(), Fault> {
        if word == "title" {
            match self.title {
                None => self.title = Some(text),
                Some(_) => {
                    self.steps.push(Reasoning::Words(formula!("{}.", text).tagged(Role::Strong)))
                }
            }
            return Ok(());
        }
        let places = values.iter().map(ScriptValue::index).collect::<Result<Vec<_>, _>>()?;
        let topic = match (word, &places[..]) {
            ("see", _) => self.placed(Topic::named(name, &places)),
            ("example", &[n, a, ref places @ ..]) => {
                Topic::named(name, places).on(n as u64, (a > 0).then_some(a as u64))
            }
            _ => return Err(format!("there is no directive `@{word}` with these values")),
        };
        let label = if text.width(Style::Unicode) > 0 { text } else { label(name)? };
        self.chosen.push(Link { label, topic });
        Ok(())
    }

    /// A term finds its own example, so only the other topics follow the stand-in.
    fn placed(&self, topic: Topic) -> Topic {
        match self.stand_in {
            Some((n, a)) if !matches!(topic, Topic::Term(_)) => topic.on(n, a),
            _ => topic,
        }
    }

    pub fn finish(self, own: &Topic) -> Explanation {
        let mut links: Vec<Link> = Vec::new();
        for link in self.chosen.into_iter().chain(self.terms.iter().cloned()) {
            if link.topic != *own && links.iter().all(|known| known.topic != link.topic) {
                links.push(link);
            }
        }
        // A marked word promises a link, so the others give way first.
        while links.len() > MOST_LINKS {
            let is_spare = |link: &Link| self.terms.iter().all(|term| term.topic != link.topic);
            links.remove(links.iter().rposition(is_spare).unwrap_or(MOST_LINKS));
        }
        Explanation { title: self.title.unwrap_or_default(), steps: self.steps, links }
    }
}

fn script() -> Result<&'static Script, Fault> {
    PASSAGES.as_ref().map_err(Clone::clone)
}

pub fn label(name: &str) -> Result<Formula, Fault> {
    match script()?.passage(name)?.label {
        "" => Err(format!("the passage `{name}` has no label to link it by")),
        label => Ok(formula!("{}", label)),
    }
}
