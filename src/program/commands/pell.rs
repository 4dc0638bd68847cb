//! The command `pell` expands √n as a continued fraction, and solves Pell's equation.

use super::common::inputs::Inputs;
use super::common::listing::say_none;
use super::common::messages::{Failure, Unanswered};
use super::common::settings::Settings;
use super::common::solutions::{Signs, Wish};
use super::common::task::{Batch, BatchCommand, Cost, FactorsNeeded, Help, Task};
use super::common::work::Work;
use super::solve::{Solve, solve_for_other_command};
use crate::library::forms::{Pell, pell};
use crate::program::input::{Query, Reading, is_equation};
use crate::program::notation::pell::{least_solution, never_negative, of_odd_period};
use crate::program::notation::phrases::{NEGATIVE, counted};
use crate::program::notation::{Columns, Fields, Printer, formula, record, say_if_incomplete};
use clap::Args;
use num_bigint::BigInt;
use num_traits::Signed;
use std::iter::once;

const COLUMNS: Columns = "n,first,period,x,y,negative_x,negative_y,square_x,square_y,note";

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "pell",
        summary: "The continued fraction of sqrt(n), and Pell's equation",
        about: "The period of the square root of N, and the least solutions of x^2 - N*y^2 = 1 and -1",
        examples: Some(
            "Examples:
  brillhart pell 13 61
  brillhart pell 'x^2-7y^2 = 2'",
        ),
    };

    fn batch(self, _: &Settings) -> Result<Batch, Failure> {
        let texts = &self.inputs.inputs;
        if !texts.is_empty() && texts.iter().all(|text| is_equation(text)) {
            return Ok(Batch::new(Solve(positive_solutions()), self.inputs));
        }
        Ok(Batch::new(Expand, self.inputs))
    }
}

/// An equation that is given to `pell` is answered as by `solve --positive`.
fn positive_solutions() -> Wish {
    Wish { signs: Signs::Positive, ..Wish::default() }
}

struct Expand;

impl Task for Expand {
    fn columns(&self) -> Columns {
        COLUMNS
    }

    fn cost(&self) -> Cost {
        Cost::High
    }

    fn factoring(&self) -> FactorsNeeded {
        FactorsNeeded::None
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        let n = match reading.query {
            Query::Equation(typed) => {
                return solve_for_other_command(work, *typed, &positive_solutions());
            }
            Query::SquareRoot(n) => n.into(),
            _ => work.number(reading)?.n,
        };
        let found = if n.is_negative() { None } else { pell(n.magnitude(), work.control)? };
        match found {
            Some(found) => print(&mut work.printer, &found),
            None => print_none(&mut work.printer, &n),
        }
        Ok(())
    }
}

pub fn print(printer: &mut Printer, found: &Pell) {
    if printer.writes_fields() {
        record(printer, COLUMNS, |fields| {
            fields.field("n", &found.n).field("first", &found.first);
            describe(fields, Some(found));
        });
    } else {
        text(printer, found);
    }
    say_if_incomplete(printer, COLUMNS, &found.n);
}

/// Prints the answer for a square, or for a negative n.
fn print_none(printer: &mut Printer, n: &BigInt) {
    let first = (!n.is_negative()).then(|| n.magnitude().sqrt());
    let reason = match first {
        Some(_) => formula!("it is a square, so its square root has no period"),
        None => formula!(NEGATIVE),
    };
    if !printer.writes_fields() {
        return say_none(printer, n, &reason);
    }
    record(printer, COLUMNS, |fields| {
        let is_json = !fields.is_csv();
        fields.field("n", n).field_if(is_json, "first", first);
        describe(fields, None);
        fields.reason(Some(&reason));
    });
}

fn describe(fields: &mut Fields, found: Option<&Pell>) {
    let negative = found.and_then(|found| found.negative.as_ref());
    let squares = found.and_then(|found| found.squares.as_ref());
    fields
        .list("period", found.iter().flat_map(|found| &found.period), false)
        .field("x", found.map(|found| &found.solution.0))
        .field("y", found.map(|found| &found.solution.1))
        .point("negative", "negative_x", negative.map(|(x, y)| [x, y]))
        .point("squares", "square_x", squares.map(|way| [&way.x, &way.y]));
}

fn text(printer: &mut Printer, found: &Pell) {
    let n = &found.n;
    printer.sentence(&formula!(
        "{}: the quotients of its square root are {}, then a period of {}",
        n,
        &found.first,
        counted(found.period.len(), "term")
    ));
    printer.sequence(Some("period"), found.period.iter().cloned());
    printer.equations(once(least_solution(found)).chain(of_odd_period(found)), false);
    if found.negative.is_none() {
        printer.sentence(&formula!("{}, since the period is even", never_negative(n)));
    }
}
