//! The command `prime` says whether n is prime.

use super::common::inputs::Inputs;
use super::common::messages::{Failure, Unanswered};
use super::common::settings::Settings;
use super::common::shortcut::{Shortcut, WordLine};
use super::common::task::{Batch, BatchCommand, FactorsNeeded, Help, Task};
use super::common::work::Work;
use crate::library::arith::gcd;
use crate::library::control::Stopped;
use crate::library::primes::{Primality, primality};
use crate::program::input::Reading;
use crate::program::notation::phrases::primality_status;
use crate::program::notation::{Columns, Printer, formula, record};
use clap::Args;
use num_bigint::{BigInt, BigUint};

const COLUMNS: Columns = "n,status,note";

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "prime",
        summary: "Whether n is prime",
        about: "Whether n is prime, with no search for its factors",
        examples: Some(
            "Example:
  brillhart prime 97 '2^127-1' '2^128+1'",
        ),
    };

    fn batch(self, _: &Settings) -> Result<Batch, Failure> {
        Ok(Batch::new(Prime, self.inputs))
    }
}

struct Prime;

impl Task for Prime {
    fn columns(&self) -> Columns {
        COLUMNS
    }

    fn factoring(&self) -> FactorsNeeded {
        FactorsNeeded::None
    }

    fn shortcut(&self) -> Option<Shortcut<'_>> {
        Some(Shortcut::Line(WordLine::Prime))
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        let typed = work.number(reading)?;
        let n = typed.n.magnitude();
        let is_proper = |common: BigUint| common != BigUint::ONE && common != *n;
        let verdict = if typed.n <= BigInt::ONE {
            None
        } else if typed.hints.iter().any(|hint| is_proper(gcd(n, hint))) {
            Some(Primality::Composite)
        } else {
            Some(primality(n, work.control))
        };
        if verdict == Some(Primality::Unknown) {
            return Err(Stopped.into());
        }
        print(&mut work.printer, &typed.n, verdict);
        Ok(())
    }
}

/// The `verdict` is missing for an n below 2.
fn print(printer: &mut Printer, n: &BigInt, verdict: Option<Primality>) {
    let status = verdict.map_or("neither", primality_status);
    if printer.writes_fields() {
        record(printer, COLUMNS, |fields| {
            fields.field("n", n).field("status", status);
        });
    } else if verdict == Some(Primality::Probable) {
        printer.sentence(&formula!("{}: probable prime", n));
    } else {
        printer.sentence(&formula!("{}: {}", n, status));
    }
}
