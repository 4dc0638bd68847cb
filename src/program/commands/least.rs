//! The command `least` finds the least n that is a sum of two squares in exactly K ways.

use super::common::inputs::Inputs;
use super::common::messages::{Failure, Unanswered};
use super::common::settings::Settings;
use super::common::task::{Batch, BatchCommand, Cost, FactorsNeeded, Help, Task};
use super::common::work::Work;
use crate::library::squares::least;
use crate::program::input::Reading;
use crate::program::notation::{Columns, Printer, formula, record};
use clap::Args;
use num_bigint::BigUint;

const COLUMNS: Columns = "ways,n,note";

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
    /// Count only those with x >= 1
    #[arg(long)]
    positive: bool,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "least",
        summary: "The least n with K ways",
        about: "The least n with exactly K representations, for each input K",
        examples: Some(
            "Examples:
  brillhart least 4
  brillhart least --positive 1..7",
        ),
    };

    fn batch(self, _: &Settings) -> Result<Batch, Failure> {
        Ok(Batch::new(Least { positive: self.positive }, self.inputs))
    }
}

struct Least {
    positive: bool,
}

impl Task for Least {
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
        let ways = work.number(reading)?.n.to_biguint();
        let ways = ways.ok_or(Unanswered::Usage("a number of ways is never negative"))?;
        print(&mut work.printer, &ways, least(&ways, self.positive)?.n());
        Ok(())
    }
}

fn print(printer: &mut Printer, ways: &BigUint, n: &BigUint) {
    if printer.writes_fields() {
        record(printer, COLUMNS, |fields| {
            fields.field("ways", ways).field("n", n);
        });
    } else {
        printer.sentence(&formula!("{}: {}", ways, n));
    }
}
