//! Selects the solutions of an equation that are asked for.

use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::equation::Demand;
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

/// The signs that the unknowns may have.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Signs {
    #[default]
    Any,
    Nonnegative,
    Positive,
}

/// A wish says which solutions are asked for.
#[derive(Clone, Default)]
pub struct Wish {
    pub signs: Signs,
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
    fn unbounded(&self, typed: &TypedEquation) -> Region {
        typed.narrowed(match self.signs {
            Signs::Any => Region::all(),
            Signs::Nonnegative => Region::all().nonnegative(),
            Signs::Positive => Region::all().positive(),
        })
    }

    fn region(&self, typed: &TypedEquation) -> Region {
        self.within.iter().cloned().fold(self.unbounded(typed), Region::within)
    }

    /// What the solver must find. JSON says more than the other formats: it gives the rule with any
    /// list, and says whether there would be finitely many solutions without `--within`.
    pub fn demand(&self, typed: &TypedEquation, is_json: bool) -> Demand {
        let region = self.region(typed);
        let lists_everything = self.within.is_none() && !typed.conditions.has_bounds();
        Demand {
            most: if self.count { Some(0) } else { self.limit },
            needs_rule: !self.count && (is_json || lists_everything),
            needs_finiteness: is_json,
            region,
        }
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
        let region = wish.region(typed);
        let list = (!wish.count).then(|| all.list(&region, control)).transpose()?;
        let count = match (&all.tally, &list) {
            (Some(tally), _) => tally.count.clone(),
            (None, Some(list)) => list.total().cloned(),
            (None, None) => all.count(&region, control)?,
        };
        let is_finite = match (&all.tally, &wish.within) {
            (Some(tally), _) => tally.is_finite,
            (None, None) => count.is_some(),
            (None, Some(_)) => all.count(&wish.unbounded(typed), control)?.is_some(),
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
        rule.filter(|rule| !rule.is_finite() && self.typed.listed_modulus().is_none())
    }

    /// Names what is listed, as in "positive solutions within 700".
    pub fn noun(&self, is_one: bool) -> Formula {
        let kind = match self.wish.signs {
            Signs::Any => "",
            Signs::Nonnegative => "nonnegative ",
            Signs::Positive => "positive ",
        };
        let mut noun = formula!("{}solution{}", kind, if is_one { "" } else { "s" });
        // A single congruence shows its modulus itself.
        if let Some(modulus) =
            self.typed.listed_modulus().filter(|_| self.typed.parts().count() > 1)
        {
            noun.push(formula!(" modulo {}", &modulus));
        }
        if let Some(bound) = &self.wish.within {
            noun.push(formula!(" within {}", bound));
        }
        noun
    }

    pub fn reason(&self, spelling: Spelling) -> Option<Formula> {
        self.count.as_ref().filter(|count| count.is_zero())?;
        Some(match &self.solved.reasons[..] {
            [] if self.typed.conditions.is_empty() => {
                formula!("it has solutions, but no {}", self.noun(true))
            }
            [] => formula!("no {} meets every condition", self.noun(true)),
            reasons => spelling.reasons(self.typed, reasons),
        })
    }
}
