//! The command `inverse` finds the inverse of A modulo N.

use super::common::inputs::{GroupingArgs, Inputs, LayoutArgs};
use super::common::messages::{Failure, Unanswered, quoted};
use super::common::settings::Settings;
use super::common::task::{Batch, BatchCommand, Cost, FactorsNeeded, Help, Task};
use super::common::work::Work;
use crate::library::paper::inverse;
use crate::program::input::Reading;
use crate::program::notation::{Columns, Format, Printer, formula, record};
use clap::Args;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

const COLUMNS: Columns = "a,n,inverse,note";

#[derive(Args)]
pub struct Arguments {
    /// The number to invert
    a: String,
    /// The modulus, above 1 and coprime to A
    n: String,
    #[command(flatten)]
    grouping: GroupingArgs,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "inverse",
        summary: "The inverse of A modulo N",
        about: "The inverse of A modulo N, from the run on N^2 and A*N + 1",
        examples: Some(
            "Example:
  brillhart inverse 246 829",
        ),
    };

    fn batch(self, settings: &Settings) -> Result<Batch, Failure> {
        let modulus = settings.number("N", &self.n)?;
        if modulus <= BigInt::ONE {
            return Err(Failure::bad("the modulus must be greater than 1").of(&quoted(&self.n)));
        }
        let layout = LayoutArgs { column: None, grouping: self.grouping };
        let inputs = Inputs { inputs: vec![self.a], layout, ..Inputs::default() };
        Ok(Batch::new(Inverse { n: modulus.into_parts().1 }, inputs))
    }
}

struct Inverse {
    n: BigUint,
}

impl Task for Inverse {
    fn columns(&self) -> Columns {
        COLUMNS
    }

    fn cost(&self) -> Cost {
        Cost::Medium
    }

    fn factoring(&self) -> FactorsNeeded {
        FactorsNeeded::None
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        let a = work.number(reading)?.n;
        let residue = a.mod_floor(&self.n.clone().into());
        let found = inverse(residue.magnitude(), &self.n, work.control)?;
        print(&mut work.printer, &a, &self.n, &found);
        Ok(())
    }
}

fn print(printer: &mut Printer, a: &BigInt, n: &BigUint, inverse: &BigUint) {
    match printer.format() {
        Format::Json | Format::Csv => record(printer, COLUMNS, |fields| {
            fields.field("a", a).field("n", n).field("inverse", inverse);
        }),
        Format::Latex => {
            let product = formula!("{}·{}", a, inverse);
            printer.latex_congruence(&product, &formula!("1"), &formula!("{}", n));
        }
        Format::Plain | Format::Unicode => printer.sentence(&formula!("{}", inverse)),
    }
}
