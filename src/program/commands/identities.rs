//! The command `identities` lists the identities among the remainders of a run.

use super::common::inputs::Inputs;
use super::common::messages::{Failure, Unanswered};
use super::common::runs::{NoRun, run_of, triangle_of};
use super::common::settings::Settings;
use super::common::task::{Batch, BatchCommand, Cost, Help, Task};
use super::common::work::Work;
use crate::library::paper::{Identity, Run, Sign, Triangle};
use crate::program::input::{Reading, Takes};
use crate::program::notation::phrases::identity_sides;
use crate::program::notation::{
    Columns, Fields, Format, Formula, Printer, Small, Style, record, shorten, stopped,
};
use clap::Args;
use num_bigint::BigUint;

pub const COLUMNS: Columns = "n,i,j,sign,k1,k2,k3,k4,term1,term2,term3,term4,multiplier,note";
pub const MIRROR_COLUMNS: Columns =
    "n,i,j,sign,k1,k2,k3,k4,term1,term2,term3,term4,multiplier,mirror,note";

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    flags: Identities,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "identities",
        summary: "The triangle of identities among those remainders",
        about: "The s^2 identities that are not trivial, in the paper's order",
        examples: Some(
            "Examples:
  brillhart identities 829 --format latex
  brillhart identities 829/583 --at 2,1
  brillhart identities --mirror 829/100",
        ),
    };

    fn batch(self, _: &Settings) -> Result<Batch, Failure> {
        Ok(Batch::new(self.flags, self.inputs))
    }
}

#[derive(Args, Clone, Copy)]
struct Identities {
    /// The trivial ones too
    #[arg(long)]
    all: bool,
    /// For any coprime pair n > a, with the remainders of its quotients reversed
    #[arg(long)]
    mirror: bool,
    /// Only the two identities of this cell
    #[arg(long, value_name = "I,J", value_parser = cell)]
    at: Option<(usize, usize)>,
    /// Print at most K
    #[arg(long, value_name = "K")]
    limit: Option<usize>,
}

fn cell(text: &str) -> Result<(usize, usize), &'static str> {
    crate::program::input::cell(text).ok_or("expected a row and a column, such as 2,1")
}

impl Task for Identities {
    fn columns(&self) -> Columns {
        columns(self.mirror)
    }

    fn takes(&self) -> Takes {
        Takes::NumbersAndPairs
    }

    fn cost(&self) -> Cost {
        Cost::Medium
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        match run_of(work, reading)?.and_then(|run| self.triangle_of(&run, &mut work.notes)) {
            Ok(triangle) => identities(work, &triangle, *self),
            Err(none) => {
                print_none(work, self.columns(), &none);
                Ok(())
            }
        }
    }
}

impl Identities {
    fn triangle_of(&self, run: &Run, notes: &mut Vec<String>) -> Result<Triangle, NoRun> {
        match run.palindrome() {
            Err(fault) if !self.mirror => {
                let advice = "--mirror gives this pair's identities, with its quotients reversed";
                notes.extend(run.triangle().map(|_| advice.into()));
                Err(NoRun::of(run, fault))
            }
            _ => triangle_of(run),
        }
    }
}

fn columns(has_mirror: bool) -> Columns {
    if has_mirror { MIRROR_COLUMNS } else { COLUMNS }
}

fn identities(work: &mut Work, triangle: &Triangle, flags: Identities) -> Result<(), Unanswered> {
    let n = triangle.run().n();
    let limit = flags.limit.unwrap_or(usize::MAX);
    let mirror = flags.mirror.then(|| triangle.mirror().a());
    if let Some(mirror) =
        mirror.filter(|_| matches!(work.printer.format(), Format::Plain | Format::Latex))
    {
        let [n, mirror] = [n, mirror].map(|number| shorten(number, 60, Style::Plain));
        work.notes.push(format!("the mirror is {n}/{mirror}"));
    }
    match flags.at {
        Some((i, j)) => {
            let Some(cell) = triangle.cell(i, j) else {
                work.notes.push(format!("here s = {}", triangle.last_row()));
                return Err(Unanswered::Usage(
                    "--at: there is no such cell; it needs 0 <= J <= I <= s",
                ));
            };
            let both = cell.signs().iter().map(|&sign| cell.identity(sign));
            print(&mut work.printer, n, mirror, both.take(limit));
        }
        None if flags.all => {
            print(&mut work.printer, n, mirror, triangle.all_identities().take(limit))
        }
        None => {
            let mut identities = triangle.identities().peekable();
            if identities.peek().is_none() {
                let s = triangle.last_row();
                work.notes.push(format!("s = {s}, so every identity is trivial; --all shows them"));
            }
            print(&mut work.printer, n, mirror, identities.take(limit));
        }
    }
    Ok(())
}

/// `mirror` is the a′ of the run that the first term of each product is from.
pub fn print(
    printer: &mut Printer,
    n: &BigUint,
    mirror: Option<&BigUint>,
    identities: impl Iterator<Item = Identity>,
) {
    let columns = columns(mirror.is_some());
    let n = Formula::spelled_out(n);
    let mirror = mirror.map(Formula::spelled_out);
    if printer.writes_fields() {
        printer.each(identities, true, |printer, _, identity| {
            record(printer, columns, |fields| describe(fields, &n, mirror.as_ref(), identity));
        });
    } else {
        printer.equations(identities.map(|identity| identity_sides(&identity)), true);
    }
    if !printer.is_complete() {
        stopped(printer, columns, Some(n));
    }
}

fn print_none(work: &mut Work, columns: Columns, none: &NoRun) {
    match work.printer.format() {
        // Each JSON object is an identity, so the reason goes to standard error.
        Format::Json => {
            work.notes.push(format!("no identities ({})", none.reason.text(Style::Plain)))
        }
        Format::Csv => record(&mut work.printer, columns, |fields| {
            fields.field("n", &none.n).reason(Some(&none.reason));
        }),
        _ => none.write_sentence(&mut work.printer),
    }
}

fn describe(fields: &mut Fields, n: &Formula, mirror: Option<&Formula>, identity: Identity) {
    fields
        .field("n", n)
        .field("i", Small(identity.i))
        .field("j", Small(identity.j))
        .field("sign", if identity.sign == Sign::Plus { "+" } else { "-" })
        .spread("indices", "k1", identity.indices.map(Small))
        .spread("terms", "term1", identity.terms)
        .field("multiplier", identity.multiplier)
        .optional("mirror", mirror);
}
