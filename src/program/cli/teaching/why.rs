//! The command `why` gives the reason for an answer, a step at a time.

use super::asked::{Place, answered, topic_named};
use crate::library::paper::Sign;
use crate::program::cli::command::{Command, Context};
use crate::program::cli::interrupt;
use crate::program::cli::stdout::deliver_bytes;
use crate::program::commands::common::messages::{Failure, Status, tell};
use crate::program::commands::common::settings::OutputFlag;
use crate::program::commands::common::task::Help;
use crate::program::explain::{Places, Topic};
use crate::program::notation::{Format, Style, formula};
use crate::program::printing::{self, Chapter, handout};
use crate::program::question::Subject;
use crate::program::tui::{DEFAULT_INPUT, has_unicode};
use clap::Args;
use std::io::{self, IsTerminal};

const ALL: &str = "all";

#[derive(Args)]
pub struct Arguments {
    /// Whatever the explorer takes [default: 829]
    input: Option<String>,
    /// What to explain: one topic, several with commas, or all [default: the answer]
    #[arg(long, value_name = "NAME")]
    topic: Option<String>,
    /// The identity of this cell, or with I,J,- its minus half. One number picks the row for the
    /// topics remainder, lemma, theorem-1, wagon, tiling and descent
    #[arg(long, value_name = "I,J", value_parser = Place::parse)]
    at: Option<Place>,
    /// Name the topics
    #[arg(long, conflicts_with_all = ["topic", "at"])]
    list: bool,
    #[command(flatten)]
    _output: OutputFlag,
}

impl Command for Arguments {
    const HELP: Help = Help {
        name: "why",
        summary: "The reason, a step at a time",
        about: "The reason for the answer, step by step; in LaTeX, a handout",
        examples: Some(
            "Examples:
  brillhart why 829
  brillhart why 829 --at 2,1
  brillhart why 325 --topic ways
  brillhart why 829 --topic paper
  brillhart why 829 --format latex

To open the explorer there: brillhart INPUT [--view NAME] [--at I,J] [--why TOPIC]",
        ),
    };

    fn run(self, Context { cli, settings, .. }: Context) -> Result<Status, Failure> {
        if settings.format == Format::Csv {
            return Err(Failure::bad("why writes text, json or latex"));
        }
        if self.list {
            return deliver_bytes(&settings, list(settings.format).as_bytes());
        }
        let is_all = self.topic.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(ALL));
        let names = self.topic.iter().filter(|_| !is_all).flat_map(|names| names.split(','));
        let named: Vec<Topic> =
            names.map(|name| topic_named(name.trim())).collect::<Result<_, _>>()?;
        interrupt::watch(&settings)?;
        let input = self.input.as_deref().unwrap_or(DEFAULT_INPUT);
        let subject = answered(input, &settings, &settings.control())?;

        let identity = || placed(Topic::identity(2, 1, Sign::Plus), self.at, &subject);
        let is_main = named.is_empty() && self.at.is_none() && !is_all;
        let chapters = match named.is_empty() {
            true if is_all => Chapter::all(&subject, identity()?),
            true if self.at.is_some() => Vec::from_iter(Chapter::of(&identity()?, &subject)),
            true => Vec::from_iter(Chapter::of(&subject.main_topic(), &subject)),
            false => chapters_named(named, self.at, &subject)?,
        };
        if chapters.is_empty() {
            return Err(Failure::bad("this topic needs a run of Euclid on an n below ten million"));
        }
        // A reader gets ≡ and √ as the explorer has them, and a program gets ASCII.
        let is_at_terminal = settings.output.is_none() && io::stdout().is_terminal();
        let has_symbols = !cli.shared.ascii && is_at_terminal && has_unicode();
        let style = if has_symbols { Style::Unicode } else { Style::Plain };
        let is_complete = subject.is_settled();
        let text = match settings.format {
            Format::Json => chapters.iter().map(|chapter| chapter.json(is_complete)).collect(),
            Format::Latex if is_main => handout::whole(&subject),
            Format::Latex => handout::chapters(&chapters, &subject),
            _ => printing::text(&chapters, is_complete, style),
        };
        let status = deliver_bytes(&settings, text.as_bytes())?;
        if is_complete {
            return Ok(status);
        }
        tell("stopped before n was factored, so this is not the whole answer");
        Ok(Status::Incomplete)
    }
}

/// Among several topics, `--at` is for those that can take it.
fn chapters_named(
    topics: Vec<Topic>,
    at: Option<Place>,
    subject: &Subject,
) -> Result<Vec<Chapter>, Failure> {
    let chapters_of = |topic: &Topic, at: Option<Place>| match *topic == Topic::PAPER {
        true => Ok(Chapter::paper(subject, at.map(|at| places_of(at, subject)).transpose()?)),
        false => Ok(Vec::from_iter(Chapter::of(&placed(topic.clone(), at, subject)?, subject))),
    };
    let mut found: Vec<Result<_, Failure>> =
        topics.iter().map(|topic| chapters_of(topic, at)).collect();
    if found.iter().all(Result::is_err) {
        return found.swap_remove(0);
    }
    let mut chapters = Vec::new();
    for (topic, own) in topics.iter().zip(found) {
        chapters.extend(own.or_else(|_| chapters_of(topic, None))?);
    }
    Ok(chapters)
}

fn places_of(at: Place, subject: &Subject) -> Result<Places, Failure> {
    let (i, j, sign) = at.cell_of(subject)?;
    let quotient_count = subject.explored.as_ref().map_or(0, |own| own.run.quotients().len());
    Ok(Places::of_cell(i, j, sign, quotient_count))
}

/// Puts the topic at the place. It refuses one out of range, which an explanation would round.
fn placed(topic: Topic, at: Option<Place>, subject: &Subject) -> Result<Topic, Failure> {
    let Some(at) = at else { return Ok(topic) };
    let run = subject.explored.as_ref().map(|explored| &explored.run);
    let no_run = || Failure::bad("--at: this input has no run of Euclid");
    let t = run.map(|run| run.quotients().len()).ok_or_else(no_run)?;
    let places = match (topic.name, at) {
        ("identity" | "theorem-2", _) | ("wagon" | "lemma" | "theorem-1", Place::Cell(..)) => {
            return Ok(Topic::new(topic.name).following(places_of(at, subject)?));
        }
        ("wagon", _) => vec![at.number_in(0, t / 2, "a row of the triangle")?],
        ("remainder" | "lemma" | "theorem-1", _) => {
            vec![at.number_in(1, t + 2, "the number of a remainder")?]
        }
        ("tiling", _) => vec![at.number_in(1, t, "the number of a division")?],
        ("descent", _) => vec![at.number_in(0, (t / 2).saturating_sub(1), "a depth")?],
        ("continuant" | "euler-identity", Place::Cell(l, m, _)) if 1 <= l && l <= m && m <= t => {
            vec![l, m]
        }
        ("continuant" | "euler-identity", _) => {
            return Err(Failure::bad(format!("--at: expected L,M with 1 <= L <= M <= {t}")));
        }
        _ => {
            return Err(Failure::bad(
                "--at is for the topics identity, remainder, tiling, descent, continuant, \
                 euler-identity, lemma, theorem-1, theorem-2, wagon and paper",
            ));
        }
    };
    Ok(topic.at(&places))
}

fn list(format: Format) -> String {
    let width = Topic::all().map(|(topic, _)| topic.name.len()).max().unwrap_or(0);
    let line = |(topic, label): (Topic, &'static str)| {
        let label = formula!("{}", label);
        match format {
            Format::Json => printing::topic_json(topic.name, &label),
            _ => format!(
                "{:width$}  {}\n",
                topic.name,
                label.for_reader(Style::Plain).text(Style::Plain)
            ),
        }
    };
    Topic::all().map(line).collect()
}
