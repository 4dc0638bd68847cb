//! The lesson files. The first passage of each has its title and draws its fresh numbers, and every
//! further passage is a step.

use super::lesson_step::LessonStep;
use crate::explain::script::{Fault, Output, Scope, Script, ScriptValue, render};
use crate::notation::formula;
use crate::random::Random;
use num_bigint::BigInt;
use std::sync::LazyLock;

/// How often the dice are thrown for numbers that meet a lesson's `@require`.
const MOST_THROWS: usize = 10_000;
/// A step's hints are worked out before anything is typed too, and then see this many zeros.
const MOST_TYPED: usize = 4;

macro_rules! lessons {
    ($($id:literal),*) => {
        [$(($id, include_str!(concat!("../../assets/lessons/", $id, ".txt")))),*]
    };
}

/// In the order of the course. Saved progress names a lesson by its id, so ids do not change.
pub const LESSONS: &[(&str, &str)] = &lessons![
    "which-numbers",
    "euclid",
    "starting-number",
    "palindrome",
    "fermat",
    "counting",
    "identities",
    "descent",
    "beyond"
];

static SCRIPTS: LazyLock<Vec<Result<Script, Fault>>> =
    LazyLock::new(|| LESSONS.iter().map(|&file| Script::parse(&[file])).collect());

pub fn title(index: usize) -> &'static str {
    let opening = SCRIPTS[index].as_ref().ok().and_then(|script| script.passages().first());
    opening.map_or(LESSONS[index].0, |passage| passage.label)
}

#[derive(Clone)]
pub struct Lesson {
    pub index: usize,
    scope: Scope,
    /// There is at least one.
    pub steps: Vec<LessonStep>,
}

impl Lesson {
    /// The tests see to it that no file is faulty. If one were, its only step would say so.
    pub fn open(index: usize, seed: u64) -> Self {
        Self::read(index, seed).unwrap_or_else(|fault| {
            let text = formula!("This lesson cannot be shown ({}).", fault);
            Self {
                index,
                scope: Scope::default(),
                steps: vec![LessonStep { text, ..LessonStep::default() }],
            }
        })
    }

    pub fn read(index: usize, seed: u64) -> Result<Self, Fault> {
        let script = SCRIPTS[index].as_ref()?;
        let [opening, passages @ ..] = script.passages() else { return Err("it is empty".into()) };
        let scope = draw_numbers(script, opening.name, seed)?;
        let mut lesson = Self { index, scope, steps: Vec::new() };
        for passage in passages {
            let input = lesson.steps.last().map_or("", |step| &step.setup.input);
            let step = lesson.fill(passage.name, input, &vec![BigInt::ZERO; MOST_TYPED])?;
            lesson.steps.push(step);
        }
        if lesson.steps.is_empty() { Err("it has no steps".into()) } else { Ok(lesson) }
    }

    /// A step as it reads once the student has typed these numbers.
    pub fn fill(
        &self,
        id: &'static str,
        input: &str,
        typed: &[BigInt],
    ) -> Result<LessonStep, Fault> {
        let mut scope = self.scope.clone();
        scope.set("typed", ScriptValue::List(typed.to_vec()));
        let outputs = render(SCRIPTS[self.index].as_ref()?, id, &mut scope)?;
        LessonStep::of(id, input, outputs).map_err(|fault| format!("{id}: {fault}"))
    }
}

fn draw_numbers(script: &Script, opening: &str, seed: u64) -> Result<Scope, Fault> {
    let mut random = Random(seed);
    for _ in 0..MOST_THROWS {
        let mut scope = Scope::default();
        scope.set("dice", ScriptValue::list([(); 4].map(|()| random.word())));
        let mut is_fit = true;
        for output in render(script, opening, &mut scope)? {
            match output {
                Output::Directive(test) if test.word == "require" && test.values.len() == 1 => {
                    is_fit &= test.values[0].is_true()?;
                }
                _ => return Err("the first passage holds only `@let` and `@require`".into()),
            }
        }
        if is_fit {
            return Ok(scope);
        }
    }
    Err("no numbers meet its `@require`".into())
}
