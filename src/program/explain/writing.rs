//! Writes a whole explanation, lesson or problem.

use super::facts;
use super::page::{Page, complete};
use super::passages::passages;
use super::script::{Directive, Fault, Output, Passage, Renderer, Scope, Script, Sink};
use super::step::{Explanation, Step, Task};
use super::topic::Topic;
use super::warnings::{Warning, false_equation, mistake_that_is_right};
use crate::program::notation::{Formula, Role, Style, formula};
use crate::program::question::{Question, Subject};

/// With a longer input, one line of a lesson could take any amount of time and memory.
const MOST_INPUT_BITS: u64 = 3322;

/// Any topic has an explanation on any subject. A place that does not exist gives the nearest.
pub fn explain(topic: &Topic, subject: &Subject) -> Explanation {
    steps_of(topic, subject).unwrap_or_else(|fault| {
        let words =
            formula!("This text cannot be shown ({}: {}).", topic.name, fault).tagged(Role::Bad);
        Explanation { title: Formula::default(), steps: vec![Step { words, ..Step::default() }] }
    })
}

pub(super) fn steps_of(topic: &Topic, subject: &Subject) -> Result<Explanation, Fault> {
    page_of(topic, subject)?.finish()
}

pub(super) fn page_of(topic: &Topic, subject: &Subject) -> Result<Page, Fault> {
    let mut page = Page::new(subject.clone());
    page.own_topic = Some(topic.name);
    match &topic.on {
        Some(input) => page.turn_to(input)?,
        None => complete(&mut page.subject),
    }
    facts::explain(&mut page, topic)?;
    page.lead_with_statement(topic.name)?;
    Ok(page)
}

/// The steps of a lesson, with the numbers that `seed` draws. A lesson may use no other passage.
pub fn lesson(passage: &Passage, seed: u64) -> Result<Explanation, Fault> {
    let mut lesson = LessonPage::new();
    Renderer::new(&Script::default(), seed).render(passage, &mut lesson)?;
    lesson.0.finish()
}

/// Plays a lesson, and gives what looks wrong with the numbers that `seed` draws.
pub fn lesson_warnings(passage: &Passage, seed: u64) -> Result<Vec<Warning>, Fault> {
    let mut reader = ProofReader {
        lesson: LessonPage::new(),
        line: 0,
        draws: String::new(),
        warnings: Vec::new(),
    };
    Renderer::new(&Script::default(), seed).render(passage, &mut reader)?;
    Ok(reader.warnings)
}

/// The steps of a problem on the subject. The problem has the names that `topic` has, however long n is.
pub fn problem(passage: &Passage, topic: &Topic, subject: Subject) -> Result<Explanation, Fault> {
    let mut page = Page::new(subject);
    facts::name_for_problem(&mut page, topic)?;
    Renderer::new(passages()?, 0).render(passage, &mut page)?;
    page.finish()
}

/// A page that also obeys `@open` and `@play`, which only lessons have.
struct LessonPage(Page);

impl LessonPage {
    fn new() -> Self {
        Self(Page::new(Subject::new(Question::Number, 0.into(), Vec::new())))
    }
}

impl Sink for LessonPage {
    fn scope(&mut self) -> &mut Scope {
        &mut self.0.scope
    }

    fn accept(&mut self, output: Output) -> Result<(), Fault> {
        match output {
            Output::Directive(directive) if directive.word == "open" => {
                open(&mut self.0, &directive)
            }
            Output::Directive(directive) if directive.word == "play" => {
                play(&mut self.0, &directive)
            }
            output => self.0.accept(output),
        }
    }
}

/// A lesson's page that looks over each line as it is written.
struct ProofReader {
    lesson: LessonPage,
    line: usize,
    draws: String,
    warnings: Vec<Warning>,
}

impl Sink for ProofReader {
    fn scope(&mut self) -> &mut Scope {
        self.lesson.scope()
    }

    fn accept(&mut self, output: Output) -> Result<(), Fault> {
        let mut slip = false_equation(&output);
        let adds_answer =
            matches!(&output, Output::Directive(Directive { word: "mistake" | "also", .. }));
        let clash = |page: &Page| page.open.as_ref()?.quiz().and_then(mistake_that_is_right);
        let had_clash = clash(&self.lesson.0).is_some();
        self.lesson.accept(output)?;
        if adds_answer && !had_clash {
            slip = slip.or(clash(&self.lesson.0));
        }
        self.warnings
            .extend(slip.map(|text| Warning { line: self.line, text: text + &self.draws }));
        Ok(())
    }

    fn move_to(&mut self, line: usize, draws: &str) {
        (self.line, self.draws) = (line, draws.into());
    }
}

fn open(page: &mut Page, directive: &Directive) -> Result<(), Fault> {
    page.close_step()?;
    page.turn_to(&directive.text().text(Style::Plain))?;
    let a = page.subject.explored.as_ref().map_or(0, |own| own.run.a().bits());
    if page.subject.n.bits().max(a) > MOST_INPUT_BITS {
        return Err("a lesson's input has at most 1,000 digits".into());
    }
    facts::name_for_lesson(page);
    Ok(())
}

/// Takes the steps of an explanation on the input that is open, or just some of them, as in
/// `@play ways: only scale four` or `@play ways: without look`.
fn play(page: &mut Page, directive: &Directive) -> Result<(), Fault> {
    page.close_step()?;
    let name = directive.name;
    let (topic, _) = Topic::named(name).ok_or_else(|| format!("there is no topic `{name}`"))?;
    if page.on.is_none() {
        return Err("`@open` must come first".into());
    }
    let topic = topic.at(&directive.places()?).on(page.on.clone());
    let choice = directive.text().text(Style::Plain);
    let steps = steps_of(&topic, &page.subject)?.steps;
    let wanted = choice.strip_prefix("only ");
    let mut names = wanted.into_iter().flat_map(str::split_whitespace);
    if let Some(missing) = names.find(|id| steps.iter().all(|step| step.id != *id)) {
        return Err(format!("the topic `{name}` has no step `{missing}`"));
    }
    for step in steps {
        let is_left_out = choice.split_whitespace().any(|id| id == step.id) != wanted.is_some();
        if !is_left_out && !matches!(step.task, Some(Task::Choose)) {
            page.add_step(Step { id: format!("{name}.{}", step.id), is_played: true, ..step })?;
        }
    }
    Ok(())
}
