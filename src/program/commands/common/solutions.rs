//! Selects the solutions of an equation that are asked for.

use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::{Point, Region, Rule, SolutionList};
use crate::program::input::TypedEquation;
use crate::program::notation::equations::Spelling;
use crate::program::notation::{Formula, formula};
use crate::program::question::Solved;
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

/// Of infinitely many solutions, this many are listed unless a limit is given.
const FIRST_LISTED: usize = 10;
/// A longer list than this is refused, since it would take too long to print.
const MOST_LISTED: u64 = 1_000_000_000;
const TOO_LONG: Error =
    Error::OverLimit("over the limit of 10^9 solutions for a list; use --count or --limit K");
/// A list up to this length is found before any of it is written.
const SHORT_LIST: usize = 256;

/// A wish says which solutions are asked for.
#[derive(Clone, Default)]
pub struct Wish {
    pub positive: bool,
    pub within: Option<BigUint>,
    pub limit: Option<usize>,
    /// This is true if only their number is wanted.
    pub count: bool,
}

/// The solutions that a [`Wish`] asks for, ready to print.
pub struct Solutions<'a> {
    pub typed: &'a TypedEquation,
    pub wish: &'a Wish,
    pub solved: &'a Solved,
    /// The count is missing if there are infinitely many.
    pub count: Option<BigUint>,
    /// This is true if there would be finitely many even without a bound.
    pub is_finite: bool,
    /// A short list is found whole, and kept here.
    first: Vec<Point>,
    /// A long list is found while it is written.
    rest: Option<std::iter::Take<SolutionList>>,
    /// Only this many are listed, if that is not all of them.
    pub cut_to: Option<usize>,
}

impl Wish {
    fn unbounded(&self) -> Region {
        if self.positive { Region::all().positive() } else { Region::all() }
    }

    fn region(&self) -> Region {
        self.within.iter().cloned().fold(self.unbounded(), Region::within)
    }
}

impl<'a> Solutions<'a> {
    pub fn new(
        typed: &'a TypedEquation,
        solved: &'a Solved,
        wish: &'a Wish,
        control: &Control,
    ) -> Result<Self, Error> {
        let all = &solved.solutions;
        let list = (!wish.count).then(|| all.list(&wish.region(), control)).transpose()?;
        let count = match &list {
            Some(list) => list.total().cloned(),
            None => all.count(&wish.region(), control)?,
        };
        let is_finite = match wish.within {
            None => count.is_some(),
            Some(_) => all.count(&wish.unbounded(), control)?.is_some(),
        };
        let mut found = Self {
            typed,
            wish,
            solved,
            count,
            is_finite,
            first: Vec::new(),
            rest: None,
            cut_to: None,
        };
        let Some(list) = list else { return Ok(found) };
        let length = match (&found.count, wish.limit) {
            (None, limit) => limit.unwrap_or(FIRST_LISTED),
            (Some(count), Some(limit)) => count.to_usize().map_or(limit, |count| count.min(limit)),
            (Some(count), None) => {
                count.to_usize().filter(|&count| count as u64 <= MOST_LISTED).ok_or(TOO_LONG)?
            }
        };
        found.cut_to = Some(length).filter(|&length| found.count != Some(length.into()));
        if length > SHORT_LIST {
            found.rest = Some(list.take(length));
            return Ok(found);
        }
        for point in list.take(length) {
            if point.x.bits().max(point.y.bits()) > 1 << 16 {
                control.check()?;
            }
            found.first.push(point);
        }
        Ok(found)
    }

    pub fn is_long(&self) -> bool {
        self.rest.is_some()
    }

    pub fn points(&mut self) -> impl Iterator<Item = Point> + use<> {
        std::mem::take(&mut self.first).into_iter().chain(self.rest.take().into_iter().flatten())
    }

    /// Returns the rule for infinitely many solutions. A congruence lists its residues instead.
    pub fn rule(&self) -> Option<&'a Rule> {
        let rule = self.solved.solutions.rule().ok();
        rule.filter(|rule| !rule.is_finite() && self.typed.modulus.is_none())
    }

    /// Names what is listed, as in "positive solutions within 700".
    pub fn noun(&self, is_one: bool) -> Formula {
        let positive = if self.wish.positive { "positive " } else { "" };
        let mut noun = formula!("{}solution{}", positive, if is_one { "" } else { "s" });
        if let Some(bound) = &self.wish.within {
            noun.push(formula!(" within {}", bound));
        }
        noun
    }

    pub fn reason(&self, spelling: Spelling) -> Option<Formula> {
        self.count.as_ref().filter(|count| count.is_zero())?;
        Some(match &self.solved.reasons[..] {
            [] => formula!("it has solutions, but no {}", self.noun(true)),
            reasons => spelling.reasons(self.typed, reasons),
        })
    }
}
