//! The topics that are about a run of the Euclidean algorithm.
//!
//! If the user's run does not fit a topic, or is too long to check by hand, one step says so and the
//! topic is told on an example.

use super::example::turn_after;
use super::run::{describe, divisions_until, is_checkable, name_rows_of, recurrence};
use super::ways::name_ways;
use crate::library::arith::gcd;
use crate::library::control::Control;
use crate::library::forms::Pattern;
use crate::library::paper::{Run, fraction};
use crate::program::explain::by_hand::can_check_by_hand;
use crate::program::explain::page::Page;
use crate::program::explain::passages::passages;
use crate::program::explain::script::Fault;
use crate::program::figure::Lattice;
use crate::program::notation::{Formula, formula, phrases};
use crate::program::question::{Explored, Question};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Zero;

/// The paper's example, and a pair on the same n that is no palindrome.
pub const PALINDROME: &str = "829";
const OTHER_PAIR: &str = "829/100";

/// What a topic asks of a run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Need {
    Division,
    /// Coprime n > a ≥ 1.
    Pair,
    TwoDivisions,
    /// A palindrome on an n above 2.
    Squares,
    /// A palindrome of at least six quotients.
    FullTriangle,
}

impl Need {
    pub fn is_met_by(self, explored: &Explored) -> bool {
        let run = &explored.run;
        let is_pair = *run.gcd() == BigUint::ONE && run.n() > run.a() && !run.a().is_zero();
        match self {
            Self::Division => !run.a().is_zero() && !run.n().is_zero(),
            Self::Pair => is_pair,
            Self::TwoDivisions => is_pair && run.quotients().len() > 1,
            Self::Squares => explored.palindrome.is_ok() && *run.n() > 2u32.into(),
            Self::FullTriangle => explored.palindrome.is_ok() && run.quotients().len() > 4,
        }
    }
}

pub fn explored(page: &Page) -> Result<Explored, Fault> {
    page.subject.explored.clone().ok_or_else(|| "there is no run".into())
}

/// Names a short run that meets the need: the user's, or else an example after a step that says why.
pub fn settle(page: &mut Page, need: Need, topic: &str) -> Result<Run, Fault> {
    settle_if(page, need, topic, is_checkable)
}

/// Does as [`settle`] does, with another idea of what is short.
pub fn settle_if(
    page: &mut Page,
    need: Need,
    topic: &str,
    is_short: fn(&Run) -> bool,
) -> Result<Run, Fault> {
    page.scope.set("n", &page.subject.n);
    describe(page);
    match page.subject.explored.clone() {
        Some(own) if need.is_met_by(&own) && is_short(&own.run) => {}
        Some(own) if need.is_met_by(&own) => {
            let long = format!("{topic}.long");
            let passage = if passages()?.passage(&long).is_ok() { &long } else { "too-long" };
            turn_after(
                page,
                passage,
                if own.palindrome.is_ok() { PALINDROME } else { OTHER_PAIR },
            )?;
        }
        own => {
            page.scope.set("has_run", own.is_some());
            page.scope.set("has_none", has_no_root(page));
            page.scope.set("is_equation", page.subject.equation().is_some());
            page.scope.set("needs_palindrome", matches!(need, Need::Squares | Need::FullTriangle));
            turn_after(page, "unfit", PALINDROME)?;
        }
    }
    describe(page);
    Ok(explored(page)?.run)
}

pub fn has_no_root(page: &Page) -> bool {
    let subject = &page.subject;
    subject.n <= BigInt::ZERO || subject.obstruction.is_some() || subject.equation().is_some()
}

pub fn whole(page: &mut Page, need: Need, topic: &str) -> Result<(), Fault> {
    settle(page, need, topic)?;
    page.add_passage(topic)
}

/// A number with several ways shows them all before it follows one.
pub fn euclid(page: &mut Page) -> Result<(), Fault> {
    let subject = &page.subject;
    let is_short_number =
        matches!(subject.question, Question::Number) && can_check_by_hand(subject.n.magnitude());
    if is_short_number && subject.representations().len() > 1 {
        name_ways(page)?;
        page.add_passage("euclid.ways")?;
        page.opening_steps = 1;
    }
    whole(page, Need::Squares, "euclid")
}

pub fn continued_fraction(page: &mut Page) -> Result<(), Fault> {
    let run = settle(page, Need::Division, "continued-fraction")?;
    let (quotients, remainders) = (run.quotients(), Vec::from_iter(run.remainders()));
    let with_fractions = |(three, quotient): (&[BigUint], &BigUint)| {
        let line = formula!("{}/{} = {}", &three[0], &three[1], quotient);
        if three[2].is_zero() { line } else { formula!("{} + {}/{}", line, &three[2], &three[1]) }
    };
    let mut nested = Formula::default();
    for (depth, quotient) in quotients.iter().rev().enumerate() {
        let pattern = ["{}{}", "{} + 1/{}", "{} + 1/({})"][depth.min(2)];
        nested = formula!(pattern, quotient, nested);
    }
    page.scope.list("as_fractions", remainders.windows(3).zip(quotients).map(with_fractions));
    page.scope.set("nested", nested);
    page.scope.list("tops", recurrence(quotients, [0, 1]).0);
    page.scope.list("bottoms", recurrence(quotients, [1, 0]).0);
    page.add_passage("continued-fraction")
}

/// Explains the topic at row k of a list that has `extra` more rows than there are quotients.
pub fn at_row(page: &mut Page, topic: &str, k: usize, extra: usize) -> Result<(), Fault> {
    let run = settle(page, Need::Division, topic)?;
    page.scope.set("k", k.clamp(1, run.quotients().len() + extra));
    page.add_passage(topic)
}

pub fn palindrome(page: &mut Page) -> Result<(), Fault> {
    let run = settle(page, Need::Pair, "palindrome")?;
    let n = run.n();
    let is_unlike = |a: &BigUint| {
        let square = a * a % n;
        gcd(a, n) == BigUint::ONE && square != BigUint::ONE && square + 1u32 != *n
    };
    let neighbours = (1u32..9).map(|more| run.a() + more).filter(|a| a < n);
    let other = neighbours.into_iter().find(is_unlike).map(|a| formula!("{}/{}", n, a));
    page.scope.set("other_pair", other.unwrap_or(formula!("97/23")));
    page.add_passage("palindrome")
}

pub fn descent(page: &mut Page, depth: usize) -> Result<(), Fault> {
    settle(page, Need::Pair, "descent")?;
    let core = respell(page)?.triangle().core();
    let (quotients, half) = (core.triangle().run().quotients(), core.end().len());
    if half == 0 {
        return page.add_passage("descent.none");
    }
    let inner = |depth: usize| &quotients[depth..quotients.len() - depth];
    let fractions: Vec<_> = (0..=half).map(|depth| fraction(inner(depth))).collect();
    let scope = &mut page.scope;
    scope.set("level", depth.min(half - 1) + 1);
    scope.list("fraction", fractions.iter().map(|(top, bottom)| formula!("{}/{}", top, bottom)));
    scope.list("inner", (0..=half).map(|depth| Formula::join(inner(depth), ", ")));
    let mirror = |depth| fraction(&Vec::from_iter(inner(depth).iter().rev().cloned())).1;
    scope.list("mirrors", (0..=half).map(mirror));
    scope.list("tops", fractions.iter().map(|(top, _)| top));
    scope.list("bottoms", fractions.iter().map(|(_, bottom)| bottom));
    page.add_passage("descent")
}

pub fn inverse(page: &mut Page) -> Result<(), Fault> {
    let own = page.subject.explored.as_ref().map(|own| own.run.clone());
    let is_reducible =
        |run: &Run| *run.gcd() > BigUint::ONE && run.n() > run.a() && !run.a().is_zero();
    if let Some(run) = own.filter(|run| is_checkable(run) && is_reducible(run)) {
        describe(page);
        turn_after(
            page,
            "inverse.none",
            &format!("{}/{}", run.n() / run.gcd(), run.a() / run.gcd()),
        )?;
    }
    let run = settle(page, Need::Pair, "inverse")?;
    let (n, a) = (run.n(), run.a());
    let last = run.row(run.quotients().len() + 1).ok_or("there is no last row")?;
    let (divisions, first_below) = divisions_until(&(n * n), &(a * n + 1u32), n);
    page.scope.set("inverse", last.y.mod_floor(&n.clone().into()));
    page.scope.list("wide_divisions", divisions);
    page.scope.set("first_below", first_below);
    page.add_passage("inverse")
}

/// A fraction has two lists of quotients. This turns to the one with the lesser |K|, as the views do.
pub fn respell(page: &mut Page) -> Result<Pattern, Fault> {
    let triangle = explored(page)?.triangle.ok_or("there is no triangle")?;
    let pattern = Pattern::new(&triangle, &Control::new()).map_err(|_| "it was stopped")?;
    page.scope.set("is_respelled", pattern.triangle().t() != triangle.t());
    page.subject.explored = Some(Explored::new(pattern.triangle().run().clone(), BigUint::ONE));
    describe(page);
    Ok(pattern)
}

pub fn pattern(page: &mut Page) -> Result<(), Fault> {
    settle(page, Need::Pair, "pattern")?;
    let pattern = respell(page)?;
    page.scope.set("K", pattern.k());
    page.scope.set("form", phrases::form(pattern.form()));
    name_rows_of(page, pattern.form(), pattern.triangle().run());
    page.add_passage("pattern")
}

pub fn by_hand(page: &mut Page) -> Result<(), Fault> {
    let fits = |own: &&Explored| is_checkable(&own.run) && Need::Pair.is_met_by(own);
    let is_ready = page.subject.explored.as_ref().filter(fits).is_some();
    page.scope.set("is_ready", is_ready);
    page.scope.set("whole", &page.subject.n);
    if page.on.is_none() {
        page.add_passage("by-hand")?;
        if !is_ready {
            return Ok(());
        }
    }
    let run = settle(page, Need::Pair, "by-hand")?;
    let has_squares = Need::Squares.is_met_by(&explored(page)?);
    let (divisions, _) = divisions_until(run.n(), run.a(), &BigUint::ONE);
    let count = if has_squares { Lattice::middle(&run) - 1 } else { divisions.len() };
    page.scope.list("divisions", divisions);
    if has_squares {
        page.add_passage("by-hand.root")?;
    }
    for k in 1..=count {
        page.scope.set("k", k);
        page.add_passage("by-hand.division")?;
    }
    if has_squares { page.add_passage("by-hand.squares") } else { Ok(()) }
}
