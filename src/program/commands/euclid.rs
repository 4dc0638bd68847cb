//! The command `euclid` lists the quotients and remainders of a run of Euclid's algorithm.

use super::common::inputs::Inputs;
use super::common::messages::{Failure, Unanswered, tell};
use super::common::runs::{NoRun, run_of};
use super::common::settings::Settings;
use super::common::task::{Batch, BatchCommand, Help, Task};
use super::common::work::Work;
use crate::library::paper::Run;
use crate::program::input::{Reading, Takes};
use crate::program::notation::phrases::{self, fraction};
use crate::program::notation::{
    Columns, Fields, Printer, Small, formula, record, say_if_incomplete,
};
use clap::Args;
use num_bigint::BigUint;
use num_traits::Zero;

pub const COLUMNS: Columns = "n,a,k,quotient,remainder,note";

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "euclid",
        summary: "The quotients and remainders of n and a",
        about: "The quotients and remainders of a pair n/a, or of n and its least root",
        examples: Some(
            "Examples:
  brillhart euclid 829 8/3
  brillhart euclid '[3,2,1,2|]'",
        ),
    };

    fn batch(self, _: &Settings) -> Result<Batch, Failure> {
        if let Some([larger, smaller]) = pair_that_may_be_meant(&self.inputs.inputs) {
            tell(&format!(
                "note: for Euclid's algorithm on these two numbers, give the pair {larger}/{smaller}"
            ));
        }
        Ok(Batch::new(Euclid, self.inputs))
    }
}

/// People ask for Euclid on two numbers as `1769 2378`, `(755, 15)` or `gcd(56, 72)`. Those are read as
/// two inputs or as one gcd, as in every other command.
fn pair_that_may_be_meant(arguments: &[String]) -> Option<[BigUint; 2]> {
    let text = arguments.join(" ").to_lowercase();
    let inside = text.trim().trim_start_matches(['\\', '$']).trim_start_matches("gcd");
    let is_quotients = inside.starts_with('[') && !text.contains("gcd");
    let words =
        inside.split([' ', ',', '(', ')', '[', ']', '{', '}', '$']).filter(|word| !word.is_empty());
    let numbers: Vec<BigUint> = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
    let [first, second]: [BigUint; 2] = numbers.try_into().ok()?;
    let groups = text.split_once([' ', ',']).filter(|_| arguments.len() == 1);
    let is_one_number = groups.is_some_and(|(thousands, rest)| {
        thousands.len() <= 3 && rest.len() == 3 && rest.bytes().all(|byte| byte.is_ascii_digit())
    });
    let pair = if first < second { [second, first] } else { [first, second] };
    (!is_quotients && !is_one_number && !pair[1].is_zero()).then_some(pair)
}

struct Euclid;

impl Task for Euclid {
    fn columns(&self) -> Columns {
        COLUMNS
    }

    fn takes(&self) -> Takes {
        Takes::NumbersAndPairs
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        match run_of(work, reading)? {
            Ok(run) => print(&mut work.printer, &run),
            Err(none) => print_none(&mut work.printer, &none),
        }
        Ok(())
    }
}

pub fn print(printer: &mut Printer, run: &Run) {
    if printer.writes_fields() {
        record(printer, COLUMNS, |fields| describe(fields, run));
    } else {
        text(printer, run);
    }
    say_if_incomplete(printer, COLUMNS, run.n());
}

fn print_none(printer: &mut Printer, none: &NoRun) {
    if !printer.writes_fields() {
        return none.write_sentence(printer);
    }
    record(printer, COLUMNS, |fields| {
        fields.field("n", &none.n).field("a", none.a.as_ref());
        run_fields(fields, false, None);
        fields.reason(Some(&none.reason));
    });
}

fn describe(fields: &mut Fields, run: &Run) {
    fields.field("n", run.n()).field("a", run.a());
    // CSV has the two lists side by side.
    if fields.is_csv() {
        fields.rows("divisions", run.remainders().enumerate(), true, |row, (index, remainder)| {
            row.field("k", Small(index + 1))
                .field("quotient", run.quotients().get(index))
                .field("remainder", remainder);
        });
        return;
    }
    let reason = run.palindrome().err().map(|asymmetry| phrases::asymmetry(run, asymmetry));
    run_fields(fields, reason.is_none(), Some(run));
    fields.reason(reason.as_ref()).say_if_incomplete();
}

fn run_fields(fields: &mut Fields, is_symmetric: bool, run: Option<&Run>) {
    fields
        .field("symmetric", is_symmetric)
        .list("quotients", run.into_iter().flat_map(Run::quotients), false)
        .list("remainders", run.into_iter().flat_map(Run::remainders), true);
}

fn text(printer: &mut Printer, run: &Run) {
    let opening = match run.palindrome() {
        Ok(palindrome) => phrases::even_palindrome(&palindrome),
        Err(asymmetry) => {
            formula!("{}: no identities ({})", fraction(run), phrases::asymmetry(run, asymmetry))
        }
    };
    printer.sentence(&opening);
    printer.sequence(Some("quotients"), run.quotients().iter().cloned());
    printer.sequence(Some("remainders"), run.remainders());
}
