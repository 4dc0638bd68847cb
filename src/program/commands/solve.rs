//! The command `solve` solves a quadratic equation or a congruence in integers. It also answers the
//! equations that `pell` and `squares` are given.

use super::common::amount::Amount;
use super::common::inputs::{Inputs, LayoutArgs};
use super::common::listing::Counted;
use super::common::messages::{Failure, Unanswered};
use super::common::settings::Settings;
use super::common::solutions::{Signs, Solutions, Wish};
use super::common::task::{Batch, BatchCommand, FactorsNeeded, Help, Task};
use super::common::work::Work;
use crate::library::error::Error;
use crate::library::forms::{Point, Rule};
use crate::program::input::{Query, Reading, Takes, TypedEquation};
use crate::program::notation::equations::{self, RuleLine, Spelling};
use crate::program::notation::{
    Columns, EMPTY_LIST, Fields, Format, Formula, List, NULL, Printer, Style, formula, json_record,
    record, say_if_incomplete, stopped,
};
use crate::program::question;
use clap::Args;
use num_bigint::BigInt;
use num_traits::One;
use std::path::PathBuf;

const COLUMNS: Columns = "equation,x,y,note";
const COUNT_COLUMNS: Columns = "equation,count,note";
const NO_UNKNOWN: Unanswered =
    Unanswered::Usage("expected an equation with an unknown in it, such as x^2+y^2 = 25");
const TOO_MANY: Unanswered = Unanswered::Usage(
    "over the limit of 2^20 roots or divisors to try; --count may still answer, without --within",
);

#[derive(Args)]
pub struct Arguments {
    /// Equations in any letters; with none, standard input is read
    #[arg(value_name = "EQUATION")]
    inputs: Vec<String>,
    /// Read the equations from a file: one a line, or a table
    #[arg(long = "input", value_name = "FILE", conflicts_with = "inputs")]
    file: Option<PathBuf>,
    #[command(flatten)]
    layout: LayoutArgs,
    /// Only those with every unknown at least 1
    #[arg(long)]
    positive: bool,
    /// Only those with every unknown at least 0
    #[arg(long)]
    nonnegative: bool,
    /// All those with no unknown above B in size
    #[arg(long, value_name = "B")]
    within: Option<String>,
    #[command(flatten)]
    amount: Amount,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "solve",
        summary: "Any quadratic equation in two unknowns, in whole numbers",
        about: "Every solution in integers of a quadratic equation in one or two unknowns, or of a congruence",
        examples: Some(
            "Examples:
  brillhart solve 'a^2+b^2 = 25'
  brillhart solve '2b(b-1) = n(n-1)' --positive --limit 20
  brillhart solve 'x^2-5y^2 = +-4' --within 10^100 --count
  brillhart solve '1/x + 1/y = 1/6 and x > 0 and y > 0'
  brillhart solve 'x^2+x+1 = 0 (mod 91) and x = 1 (mod 4)'",
        ),
    };

    fn batch(self, settings: &Settings) -> Result<Batch, Failure> {
        let Self {
            inputs,
            file,
            layout,
            positive,
            nonnegative,
            within,
            amount: Amount { count, limit },
        } = self;
        let bound = |text: String| {
            let bound = settings.number("--within", &text)?.to_biguint();
            bound.ok_or_else(|| Failure::bad("--within: must not be negative"))
        };
        let signs = match (positive, nonnegative) {
            (true, _) => Signs::Positive,
            (false, true) => Signs::Nonnegative,
            (false, false) => Signs::Any,
        };
        let wish = Wish { signs, within: within.map(bound).transpose()?, limit, count };
        Ok(Batch::new(Solve(wish), Inputs { inputs, file, primes: false, layout }))
    }
}

pub struct Solve(pub Wish);

impl Task for Solve {
    fn columns(&self) -> Columns {
        columns(&self.0)
    }

    fn takes(&self) -> Takes {
        Takes::Equations
    }

    fn factoring(&self) -> FactorsNeeded {
        FactorsNeeded::None
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        match reading.query {
            Query::Equation(typed) => solve(work, *typed, &self.0),
            Query::Congruence { of, n, hints } => {
                solve(work, TypedEquation::of_square_roots(of, n, hints), &self.0)
            }
            // A known factor that does not divide the number still gets its note.
            Query::Number { .. } => work.number(reading).and(Err(NO_UNKNOWN)),
            _ => Err(NO_UNKNOWN),
        }
    }
}

fn columns(wish: &Wish) -> Columns {
    if wish.count { COUNT_COLUMNS } else { COLUMNS }
}

fn solve(work: &mut Work, mut typed: TypedEquation, wish: &Wish) -> Result<(), Unanswered> {
    // What has to be factored is seldom a number that was typed, so a known factor that does not
    // divide the right side gets no note.
    typed.hints.extend(work.settings.effort.hints.iter().cloned());
    let demand = wish.demand(&typed, work.printer.format() == Format::Json);
    let printed = question::solve(&typed, Some(&demand), work.control).and_then(|solved| {
        work.probable = solved.solutions.has_probable_prime();
        print(&mut work.printer, Solutions::new(&typed, &solved, wish, work.control)?);
        Ok(())
    });
    match printed {
        Err(Error::Stopped | Error::Incomplete) => print_stopped(&mut work.printer, &typed, wish),
        Err(Error::TooMany) if !wish.count || wish.within.is_some() => return Err(TOO_MANY),
        other => other?,
    }
    Ok(())
}

/// Solves an equation that was given to another command, whose CSV has other columns.
pub fn solve_for_other_command(
    work: &mut Work,
    typed: TypedEquation,
    wish: &Wish,
) -> Result<(), Unanswered> {
    if work.printer.format() == Format::Csv {
        return Err(Unanswered::Usage("this equation needs other CSV columns; give it to solve"));
    }
    solve(work, typed, wish)
}

fn spelling(printer: &Printer, typed: &TypedEquation) -> Spelling {
    match printer.format() {
        Format::Unicode | Format::Latex => Spelling::of(typed),
        Format::Plain | Format::Json | Format::Csv => Spelling::of(typed).for_gp(),
    }
}

/// JSON and CSV are described apart, since they share neither their fields nor their order.
pub fn print(printer: &mut Printer, found: Solutions) {
    let spelling = spelling(printer, found.typed);
    // A reason names forms as `squares` does.
    let reason = found.reason(Spelling::of(found.typed));
    match printer.format() {
        Format::Json => json_record(printer, |fields| json(fields, found, spelling, reason)),
        Format::Csv => csv(printer, found, spelling, reason),
        _ => text(printer, found, spelling, reason),
    }
}

/// Prints the whole answer if the work was stopped. It lists no solution, since none is known to be
/// the first.
pub fn print_stopped(printer: &mut Printer, typed: &TypedEquation, wish: &Wish) {
    let equation = spelling(printer, typed).equation(typed);
    if printer.format() != Format::Json {
        return stopped(printer, columns(wish), Some(equation));
    }
    printer.mark_incomplete();
    json_record(printer, |fields| {
        fields
            .field("unknowns", List(typed.letters.iter().map(char::to_string)))
            .field("complete", false)
            .field("finite", NULL)
            .field("solutions", EMPTY_LIST)
            .field("rule", NULL)
            .field("equation", &equation);
    });
}

fn json(fields: &mut Fields, mut found: Solutions, spelling: Spelling, reason: Option<Formula>) {
    let (typed, is_long) = (found.typed, found.is_long());
    let width = typed.letters.len();
    // A long list may be stopped on the way, so whether it is complete is said after it.
    fields
        .field("unknowns", List(typed.letters.iter().map(char::to_string)))
        .field_if(!is_long, "complete", true)
        .field("finite", found.is_finite);
    if found.wish.count {
        let counted = match found.wish.signs {
            Signs::Any => Counted::Signed.name(),
            Signs::Nonnegative => "nonnegative",
            Signs::Positive => Counted::Positive.name(),
        };
        fields.field("count", found.count.as_ref()).field("counted", counted);
    } else {
        let values = |Point { x, y }| List([x, y].into_iter().take(width));
        fields.list("solutions", found.points().map(values), is_long);
        let is_complete = fields.is_complete();
        fields.field_if(is_long, "complete", is_complete);
        match found.rule() {
            Some(rule) => fields.object("rule", |fields| rule_fields(fields, rule, width)),
            None => fields.field("rule", NULL),
        };
        match &found.count {
            Some(count) if found.cut_to.is_none() && is_complete => fields.field("count", count),
            _ => fields.field_if(found.cut_to.is_some(), "truncated", true),
        };
    }
    fields
        .optional("modulus", typed.listed_modulus().as_ref())
        .optional("conditions", spelling.restrictions(typed).as_ref())
        .reason(reason.as_ref())
        .field_if(found.solved.solutions.has_probable_prime(), "probable", true)
        .field("equation", spelling.equation(typed));
}

fn rule_fields(fields: &mut Fields, rule: &Rule, width: usize) {
    fields.list("points", rule.points.iter().map(coordinates), false);
    fields.objects("families", &rule.families, false, |fields, family| {
        let polynomials = [&family.x, &family.y].into_iter().take(width);
        fields
            .field("polynomials", List(polynomials.map(List)))
            .field("skips_zero", family.skips_zero);
    });
    match &rule.orbits {
        Some(orbits) => fields.object("orbits", |fields| {
            fields
                .list("starts", orbits.starts.iter().map(coordinates), false)
                .field("matrix", List(orbits.matrix.rows.iter().map(List)))
                .field("shift", coordinates(&orbits.shift));
        }),
        None => fields.field("orbits", NULL),
    };
    fields.field("every_pair", rule.every_pair);
}

fn coordinates(point: &Point) -> List<[&BigInt; 2]> {
    List([&point.x, &point.y])
}

fn csv(printer: &mut Printer, mut found: Solutions, spelling: Spelling, reason: Option<Formula>) {
    let (typed, columns) = (found.typed, columns(found.wish));
    let equation = Formula::spelled_out(spelling.equation(typed));
    record(printer, columns, |fields| {
        fields.field("equation", &equation).reason(reason.as_ref());
        if !found.wish.count {
            let is_long = found.is_long();
            fields.rows("solutions", found.points(), is_long, |row, Point { x, y }| {
                row.field("x", &x).field_if(typed.letters.len() > 1, "y", &y);
            });
        } else if let Some(count) = &found.count {
            fields.field("count", count);
        } else {
            fields.note("infinite");
        }
    });
    printer.each(rule_lines(&found, spelling), false, |printer, _, line| {
        let (RuleLine::Words(line) | RuleLine::Math(line)) = line;
        record(printer, columns, |fields| {
            fields.field("equation", &equation).note(format!("rule: {}", line.text(Style::Plain)));
        });
    });
    say_if_incomplete(printer, columns, equation);
}

/// Returns the rule that follows a list of some of infinitely many solutions.
fn rule_lines<'a>(
    found: &Solutions<'a>,
    spelling: Spelling,
) -> impl Iterator<Item = RuleLine> + use<'a> {
    let rule = found.rule().filter(|_| found.count.is_none() && !found.wish.count);
    let typed = found.typed;
    rule.into_iter().flat_map(move |rule| spelling.rule(typed, rule))
}

fn text(printer: &mut Printer, mut found: Solutions, spelling: Spelling, reason: Option<Formula>) {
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
    let is_long = found.is_long();
    if printer.format() == Format::Latex {
        latex_equation(printer, typed, spelling);
        printer.sentence(&verdict);
        let side = |point: Point| (spelling.unknowns(), spelling.point(&point));
        printer.equations(found.points().map(side), is_long);
    } else {
        printer.sentence(&formula!("{}: {}", spelling.equation(typed), verdict));
        printer.each(found.points(), is_long, |printer, _, point| {
            printer.sentence(&spelling.values(&point));
        });
    }
    printer.each(rule_lines(&found, spelling), false, |printer, _, line| match line {
        RuleLine::Words(words) => printer.sentence(&words),
        RuleLine::Math(line) => printer.chain(None, [line], |_| ""),
    });
    if !printer.is_complete() {
        stopped(printer, columns(found.wish), Some(spelling.equation(typed)));
    }
}

fn latex_equation(printer: &mut Printer, typed: &TypedEquation, spelling: Spelling) {
    for part in typed.parts() {
        let (left, right) = (spelling.terms(&part.terms), equations::right(part));
        match &part.modulus {
            Some(modulus) => printer.latex_congruence(&left, &right, &formula!("{}", modulus)),
            None => printer.equations([(left, right)], false),
        }
    }
    if let Some(restrictions) = spelling.restrictions(typed) {
        printer.sentence(&formula!("with {}:", restrictions));
    }
}
