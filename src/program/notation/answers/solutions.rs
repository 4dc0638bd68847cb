//! The answer of `solve`.

use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::{Point, Region, Rule, SolutionList};
use crate::program::input::TypedEquation;
use crate::program::notation::equations::{RuleLine, Spelling};
use crate::program::notation::phrases::csv_none;
use crate::program::notation::{Counted, CsvTable, Format, Formula, Printer, Style, formula};
use crate::program::question::Solved;
use num_bigint::{BigInt, BigUint};
use num_traits::{One, ToPrimitive, Zero};

/// How many of infinitely many are listed, unless a limit is given.
const FIRST_LISTED: usize = 10;
/// A list is streamed, but nobody waits for a longer one.
const MOST_LISTED: u64 = 1_000_000_000;
const TOO_LONG: Error =
    Error::OverLimit("over the limit of 10^9 solutions for a list; use --count or --limit K");
/// A list up to this length is found before any of it is written.
const SHORT_LIST: usize = 256;

/// Which solutions are asked for.
#[derive(Clone, Default)]
pub struct Wish {
    pub positive: bool,
    pub within: Option<BigUint>,
    pub limit: Option<usize>,
    /// Whether only their number is wanted.
    pub count: bool,
}

/// The solutions that a [`Wish`] asks for, ready to print.
pub struct Solutions<'a> {
    typed: &'a TypedEquation,
    wish: &'a Wish,
    solved: &'a Solved,
    /// How many there are, unless infinitely many.
    count: Option<BigUint>,
    /// Whether there would be finitely many without a bound too.
    is_finite: bool,
    /// Those that have been found, and the rest of the list.
    first: Vec<Point>,
    rest: Option<std::iter::Take<SolutionList>>,
    /// How many are listed, if not all.
    cut_to: Option<usize>,
}

impl Wish {
    fn unbounded(&self) -> Region {
        if self.positive { Region::all().positive() } else { Region::all() }
    }

    fn region(&self) -> Region {
        self.within.iter().cloned().fold(self.unbounded(), Region::within)
    }

    pub fn table(&self) -> CsvTable {
        if self.count { CsvTable::SolutionCount } else { CsvTable::Solutions }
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

    fn points(&mut self) -> impl Iterator<Item = Point> + use<> {
        std::mem::take(&mut self.first).into_iter().chain(self.rest.take().into_iter().flatten())
    }

    /// The rule, if the equation has no end of solutions. A congruence lists its residues instead.
    fn rule(&self) -> Option<&'a Rule> {
        let rule = self.solved.solutions.rule().ok();
        rule.filter(|rule| !rule.is_finite() && self.typed.modulus.is_none())
    }

    /// "solutions", "positive solutions within 700".
    fn noun(&self, is_one: bool) -> Formula {
        let positive = if self.wish.positive { "positive " } else { "" };
        let mut noun = formula!("{}solution{}", positive, if is_one { "" } else { "s" });
        if let Some(bound) = &self.wish.within {
            noun.push(formula!(" within {}", bound));
        }
        noun
    }

    fn reason(&self, spelling: Spelling) -> Option<Formula> {
        self.count.as_ref().filter(|count| count.is_zero())?;
        Some(match &self.solved.reasons[..] {
            [] => formula!("it has solutions, but no {}", self.noun(true)),
            reasons => spelling.reasons(self.typed, reasons),
        })
    }
}

impl Printer<'_> {
    fn spelling(&self, typed: &TypedEquation) -> Spelling {
        match self.format {
            Format::Unicode | Format::Latex => Spelling::of(typed),
            Format::Plain | Format::Json | Format::Csv => Spelling::of(typed).for_gp(),
        }
    }

    pub fn solutions(&mut self, found: Solutions) {
        let spelling = self.spelling(found.typed);
        // A reason names forms as `squares` does.
        let reason = found.reason(Spelling::of(found.typed));
        match self.format {
            Format::Json => self.solved_json(found, spelling, reason),
            Format::Csv => self.solved_csv(found, spelling, reason),
            _ => self.solved_text(found, spelling, reason),
        }
    }

    /// The whole answer if the work was stopped. No part of a list is known to be its start.
    pub fn unsolved(&mut self, typed: &TypedEquation, wish: &Wish) {
        let equation = self.spelling(typed).equation(typed);
        if self.format != Format::Json {
            return self.stopped(wish.table(), Some(equation));
        }
        self.mark_incomplete();
        self.open_with_unknowns(typed).flag("complete", false).flag("finite", "null");
        self.flag("solutions", "[]")
            .flag("rule", "null")
            .string("equation", &equation)
            .close_line();
    }

    fn open_with_unknowns(&mut self, typed: &TypedEquation) -> &mut Self {
        self.open().list("unknowns", typed.letters.iter().map(char::to_string), false, Self::quoted)
    }

    fn numbers<'a>(&mut self, numbers: impl IntoIterator<Item = &'a BigInt>) {
        self.raw("[");
        for (index, number) in numbers.into_iter().enumerate() {
            self.raw(if index > 0 { "," } else { "" });
            self.quoted(number);
        }
        self.raw("]");
    }

    fn solved_json(&mut self, mut found: Solutions, spelling: Spelling, reason: Option<Formula>) {
        let (typed, is_long) = (found.typed, found.rest.is_some());
        let width = typed.letters.len();
        // A long list may be stopped on the way, so whether it is complete is said after it.
        self.open_with_unknowns(typed).flag_if(!is_long, "complete", true);
        self.flag("finite", found.is_finite);
        if found.wish.count {
            let counted = if found.wish.positive { Counted::Positive } else { Counted::Signed };
            self.optional("count", found.count.as_ref()).string("counted", counted.name());
        } else {
            self.list("solutions", found.points(), is_long, |printer, Point { x, y }| {
                printer.numbers([&x, &y].into_iter().take(width))
            });
            let is_complete = self.is_complete();
            self.flag_if(is_long, "complete", is_complete).rule_json(found.rule(), width);
            match &found.count {
                Some(count) if found.cut_to.is_none() && is_complete => self.string("count", count),
                _ => self.flag_if(found.cut_to.is_some(), "truncated", true),
            };
        }
        if let Some(modulus) = &typed.modulus {
            self.string("modulus", modulus);
        }
        self.reason(reason.as_ref());
        self.flag_if(found.solved.solutions.has_probable_prime(), "probable", true);
        self.string("equation", spelling.equation(typed)).close_line();
    }

    fn rule_json(&mut self, rule: Option<&Rule>, width: usize) {
        let Some(rule) = rule else {
            self.flag("rule", "null");
            return;
        };
        let point = |printer: &mut Self, point: &Point| printer.numbers([&point.x, &point.y]);
        self.flag("rule", "").open().list("points", &rule.points, false, point);
        self.list("families", &rule.families, false, |printer, family| {
            let polynomials = [&family.x, &family.y].into_iter().take(width);
            printer.open().list("polynomials", polynomials, false, Self::numbers);
            printer.flag("skips_zero", family.skips_zero).close();
        });
        match &rule.orbits {
            None => self.flag("orbits", "null").raw(""),
            Some(orbits) => {
                self.flag("orbits", "").open().list("starts", &orbits.starts, false, point);
                self.list("matrix", &orbits.matrix.rows, false, Self::numbers).flag("shift", "");
                point(self, &orbits.shift);
                self.close();
            }
        }
        self.flag("every_pair", rule.every_pair).close();
    }

    fn solved_csv(&mut self, mut found: Solutions, spelling: Spelling, reason: Option<Formula>) {
        let (typed, table) = (found.typed, found.wish.table());
        let equation = Formula::spelled_out(spelling.equation(typed));
        let alone = std::slice::from_ref(&equation);
        let note = reason.as_ref().map(csv_none);
        if found.wish.count {
            let Some(count) = &found.count else { return self.row(table, alone, "infinite") };
            let cells = [equation.clone(), formula!("{}", count)];
            return self.row(table, &cells, &note.unwrap_or_default());
        }
        if let Some(note) = note {
            return self.row(table, alone, &note);
        }
        let is_long = found.rest.is_some();
        self.each(found.points(), is_long, |printer, _, Point { x, y }| {
            let cells = [equation.clone(), formula!("{}", &x), formula!("{}", &y)];
            printer.row(table, &cells[..=typed.letters.len()], "");
        });
        if let Some(rule) = found.rule().filter(|_| found.count.is_none()) {
            self.each(spelling.rule(rule), false, |printer, _, line| {
                let (RuleLine::Words(line) | RuleLine::Math(line)) = line;
                printer.row(table, alone, &format!("rule: {}", line.text(Style::Plain)));
            });
        }
        self.say_if_incomplete(table, equation);
    }

    fn solved_text(&mut self, mut found: Solutions, spelling: Spelling, reason: Option<Formula>) {
        let typed = found.typed;
        let mut verdict = match (&found.count, reason) {
            (None, _) if found.wish.count => formula!("infinitely many"),
            (Some(count), _) if found.wish.count => formula!("{}", count),
            (_, Some(reason)) => formula!("none ({})", reason),
            (None, _) => formula!("infinitely many {}", found.noun(false)),
            (Some(count), _) => formula!("{} {}", count, found.noun(count.is_one())),
        };
        match found.cut_to {
            None | Some(0) => {}
            Some(1) => verdict.push(", of which the first is"),
            Some(length) => verdict.push(formula!(", of which the first {} are", length)),
        }
        let is_long = found.rest.is_some();
        if self.format == Format::Latex {
            self.latex_equation(typed, spelling);
            self.sentence(&verdict);
            let side = |point: Point| (spelling.unknowns(), spelling.point(&point));
            self.equations(found.points().map(side), is_long);
        } else {
            self.sentence(&formula!("{}: {}", spelling.equation(typed), verdict));
            self.each(found.points(), is_long, |printer, _, point| {
                printer.sentence(&spelling.values(&point));
            });
        }
        if let Some(rule) = found.rule().filter(|_| found.count.is_none() && !found.wish.count) {
            self.each(spelling.rule(rule), false, |printer, _, line| match line {
                RuleLine::Words(words) => printer.sentence(&words),
                RuleLine::Math(line) => printer.chain(None, [line], |_| ""),
            });
        }
        if !self.is_complete() {
            self.say_if_incomplete(found.wish.table(), spelling.equation(typed));
        }
    }

    fn latex_equation(&mut self, typed: &TypedEquation, spelling: Spelling) {
        let (left, right) =
            (spelling.terms(&typed.terms), crate::program::notation::equations::right(typed));
        match &typed.modulus {
            Some(modulus) => self.latex_congruence(&left, &right, &formula!("{}", modulus)),
            None => self.equations([(left, right)], false),
        }
    }
}
