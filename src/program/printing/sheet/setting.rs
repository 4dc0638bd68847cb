//! Sets one copy after another, from the kinds of problem or from a teacher's lesson.

use super::kind::Kind;
use super::problem::Problem;
use super::supply::Supply;
use crate::library::control::{Control, Stopped};
use crate::library::random::Random;
use crate::program::course::Lesson;
use crate::program::explain::script::Fault;
use std::collections::HashSet;

/// How often numbers are drawn, or a lesson is played, for a copy that is unlike all before it.
const DRAWS: usize = 1000;
const PLAYS: usize = 50;

pub enum Unset {
    Stopped,
    /// A sheet asks for more numbers of this kind and length than there are.
    TooFew {
        kind: Kind,
        digits: u32,
    },
    /// No sheet was found that differs from this many before it.
    NoOtherSheet(usize),
    Faulty(Fault),
}

impl From<Stopped> for Unset {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}

impl From<Fault> for Unset {
    fn from(fault: Fault) -> Self {
        Self::Faulty(fault)
    }
}

/// The first copies do not depend on how many follow.
pub trait Setter {
    fn next_copy(&mut self, control: &Control) -> Result<Vec<Problem>, Unset>;

    /// What the teacher should know of the copies so far.
    fn notes(&self) -> Vec<String>;
}

pub struct OfKinds {
    kinds: Vec<Kind>,
    /// There is one for each of [`Kind::ALL`].
    supplies: [Supply; 6],
    /// The numbers of each copy so far.
    sheets: HashSet<Vec<u64>>,
    /// For each kind, the numbers that are on any copy, and whether one of them is on two.
    used: [(HashSet<u64>, bool); 6],
}

impl OfKinds {
    pub fn new(kinds: Vec<Kind>, digits: Option<u32>, seed: u64) -> Self {
        let supply = |kind: Kind| Supply::new(kind, digits.unwrap_or(kind.digits_by_hand()), seed);
        Self {
            kinds,
            supplies: Kind::ALL.map(supply),
            sheets: HashSet::new(),
            used: Default::default(),
        }
    }

    fn numbers_of_a_new_sheet(&mut self, control: &Control) -> Result<Vec<u64>, Unset> {
        for _ in 0..DRAWS {
            let mut numbers = Vec::new();
            for &kind in &self.kinds {
                // One problem must not give away another on the same sheet.
                let supply = &mut self.supplies[kind as usize];
                let n = supply.next_but(&numbers, control)?;
                numbers.push(n.ok_or(Unset::TooFew { kind, digits: supply.digits })?);
            }
            // The same problems in another order are the same sheet.
            let mut problems =
                Vec::from_iter(self.kinds.iter().map(|&kind| kind as u8).zip(numbers.clone()));
            problems.sort_unstable();
            if self.sheets.insert(problems.into_iter().map(|(_, n)| n).collect()) {
                return Ok(numbers);
            }
        }
        Err(Unset::NoOtherSheet(self.sheets.len()))
    }
}

impl Setter for OfKinds {
    fn next_copy(&mut self, control: &Control) -> Result<Vec<Problem>, Unset> {
        let numbers = self.numbers_of_a_new_sheet(control)?;
        let mut problems = Vec::new();
        for (kind, n) in self.kinds.iter().zip(numbers) {
            let (used, has_repeated) = &mut self.used[*kind as usize];
            *has_repeated |= !used.insert(n);
            let mut working = kind.steps(n)?;
            let question = working.remove(0);
            problems.extend(Problem::new(
                kind.name().into(),
                Some(n.to_string()),
                question,
                working,
            ));
        }
        Ok(problems)
    }

    fn notes(&self) -> Vec<String> {
        let repeating = Kind::ALL.into_iter().filter(|&kind| self.used[kind as usize].1);
        let names = Vec::from_iter(repeating.map(Kind::name)).join(", ");
        let note = format!(
            "these kinds ran out of numbers and use some again: {names}; no two sheets are the same"
        );
        Vec::from_iter((!names.is_empty()).then_some(note))
    }
}

pub struct OfLesson {
    lesson: Lesson,
    random: Random,
    copies: usize,
    /// The fingerprint of each different copy so far.
    sheets: HashSet<u64>,
    /// The names of the steps that are on no sheet.
    left_out: Vec<String>,
}

impl OfLesson {
    pub fn new(lesson: Lesson, seed: u64) -> Self {
        Self {
            lesson,
            random: Random(seed),
            copies: 0,
            sheets: HashSet::new(),
            left_out: Vec::new(),
        }
    }

    /// A question that needs the explorer, or that belongs to an explanation, cannot stand alone.
    fn exercises(&mut self) -> Result<Vec<Problem>, Fault> {
        let mut problems = Vec::new();
        for step in self.lesson.steps(self.random.word())?.steps {
            let (id, is_played) = (step.id.clone(), step.is_played);
            let stands_alone = !is_played && step.view.is_none();
            match Problem::new(id.clone(), step.on.clone(), step, Vec::new())
                .filter(|_| stands_alone)
            {
                Some(problem) => problems.push(problem),
                None if is_played || self.left_out.contains(&id) => {}
                None => self.left_out.push(id),
            }
        }
        if problems.is_empty() {
            return Err(
                "the lesson has no exercise: a step with @answer, @yes-if or @model, and no @view"
                    .into(),
            );
        }
        Ok(problems)
    }
}

impl Setter for OfLesson {
    fn next_copy(&mut self, control: &Control) -> Result<Vec<Problem>, Unset> {
        // Once the lesson has run out of numbers, the search is not made again.
        let may_find_new = self.lesson.draws() && self.sheets.len() == self.copies;
        self.copies += 1;
        let mut problems = Vec::new();
        for _ in 0..if may_find_new { PLAYS } else { 1 } {
            control.check()?;
            problems = self.exercises()?;
            if self.sheets.insert(Problem::fingerprint(&problems)) {
                break;
            }
        }
        Ok(problems)
    }

    fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if !self.left_out.is_empty() {
            notes.push(format!(
                "these steps ask nothing or need the explorer, and are on no sheet: {}; @model sets a question that is answered in prose",
                self.left_out.join(", ")
            ));
        }
        if self.sheets.len() < self.copies {
            notes.push(format!(
                "some copies are alike, as the lesson gave only {} of {} that differ; @draw from a wider range gives more",
                self.sheets.len(),
                self.copies
            ));
        }
        notes
    }
}
