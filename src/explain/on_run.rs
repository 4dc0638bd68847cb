//! The topics that are about a run of the Euclidean algorithm.
//!
//! Each has a passage for numbers that can be checked by hand, and one called `….long` that goes by
//! name. After that one, or if the user has no fitting run, the first is told on a stand-in.

use super::facts::{Facts, is_short};
use super::page::Page;
use super::script::ScriptValue;
use crate::control::Control;
use crate::euclid::{Run, Sign};
use num_bigint::BigUint;
use num_traits::Zero;

/// The paper's example, and a pair on the same n that is no palindrome.
const PALINDROME: (u64, u64) = (829, 246);
const OTHER_PAIR: (u64, u64) = (829, 100);

/// What a topic asks of a run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Need {
    Division,
    /// Coprime n > a ≥ 1.
    Pair,
    /// Such a pair, with a² + 1 a multiple of n.
    Palindrome,
}

impl Need {
    pub fn is_met_by(self, run: &Run) -> bool {
        let is_pair = *run.gcd() == BigUint::ONE && run.n() > run.a();
        !run.a().is_zero()
            && match self {
                Self::Division => true,
                Self::Pair => is_pair,
                Self::Palindrome => run.palindrome().is_ok(),
            }
    }
}

/// The name of an index in the text, its value as asked for, and the nearest that exists.
type CellPlace = (&'static str, usize, usize);

pub fn whole(page: &mut Page, facts: &Facts, need: Need, passage: &str) {
    at(page, facts, need, passage, |_| Vec::new());
}

/// `places` is given the number of quotients.
pub fn at(
    page: &mut Page,
    facts: &Facts,
    need: Need,
    passage: &str,
    places: impl Fn(usize) -> Vec<CellPlace>,
) {
    let Some(run) = facts.run.as_ref().filter(|run| need.is_met_by(run)) else {
        say_what_is_lacking(page, facts);
        return stand_in(page, PALINDROME, passage);
    };
    describe(page, run);
    let places = places(run.quotients().len());
    for &(name, _, nearest) in &places {
        page.set(name, nearest);
    }
    if places.iter().any(|(_, asked, nearest)| asked != nearest) {
        page.say("nearest");
    }
    if is_checkable(run) {
        page.say(passage);
        return page.say("scaled");
    }
    page.say(&format!("{passage}.long"));
    page.say("too-long");
    let is_other_pair = Need::Pair.is_met_by(run) && run.palindrome().is_err();
    stand_in(page, if is_other_pair { OTHER_PAIR } else { PALINDROME }, passage);
}

/// A cell has a first and a second identity. With an even number of quotients + is the first.
pub fn at_cell(page: &mut Page, facts: &Facts, passage: &str, (i, j, sign): (usize, usize, Sign)) {
    at(page, facts, Need::Pair, passage, |t| {
        let row = i.min(t.div_ceil(2));
        let second = usize::from((sign == Sign::Minus) == t.is_multiple_of(2));
        let has_second = 2 * row <= t;
        vec![("i", i, row), ("j", j, j.min(row)), ("second", second, second.min(has_second.into()))]
    });
}

pub fn quotients(page: &mut Page, facts: &Facts) {
    match &facts.run {
        Some(run) if !Need::Pair.is_met_by(run) => {
            describe(page, run);
            page.say("quotients.unfit");
        }
        _ => whole(page, facts, Need::Pair, "quotients"),
    }
}

/// A term takes its example from the user's palindrome, if that has enough to show.
pub fn term(page: &mut Page, facts: &Facts, name: &str) {
    let is_good_example = |run: &&Run| {
        is_checkable(run) && Need::Palindrome.is_met_by(run) && run.quotients().len() >= 4
    };
    match facts.run.as_ref().filter(is_good_example) {
        Some(run) => {
            describe(page, run);
            page.say(name);
        }
        None => stand_in(page, PALINDROME, name),
    }
}

fn say_what_is_lacking(page: &mut Page, facts: &Facts) {
    match &facts.run {
        Some(run) => {
            describe(page, run);
            page.say("unfit-run");
        }
        None => {
            page.set("none", facts.reason_for_none().is_some() || facts.n <= 0.into());
            page.say("no-run");
        }
    }
}

fn stand_in(page: &mut Page, (n, a): (u64, u64), passage: &str) {
    if let Ok(run) = Run::new(&n.into(), &a.into(), &Control::new()) {
        page.turn_to(n, Some(a));
        describe(page, &run);
        page.say("stand-in");
        page.say(passage);
    }
}

fn is_checkable(run: &Run) -> bool {
    is_short(run.n()) && is_short(run.a())
}

/// Gives the text its names for a run. Only a short one has its lists.
pub fn describe(page: &mut Page, run: &Run) {
    page.set("n", run.n());
    page.set("a", run.a());
    page.set("g", run.gcd());
    page.set("t", run.quotients().len());
    page.set("palindrome", run.palindrome().is_ok());
    page.set("pair", Need::Pair.is_met_by(run));
    page.set("checkable", is_checkable(run));
    if is_checkable(run) {
        page.set("q", ScriptValue::list(run.quotients().iter().cloned()));
        page.set("r", ScriptValue::list(run.remainders()));
        page.say("lists");
    }
}
