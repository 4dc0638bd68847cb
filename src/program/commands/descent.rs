//! The command `descent` lists the ever smaller palindromes inside a palindrome of quotients.

use super::common::inputs::Inputs;
use super::common::messages::{Failure, Unanswered};
use super::common::runs::{NoRun, run_of};
use super::common::settings::Settings;
use super::common::task::{Batch, BatchCommand, Help, Task};
use super::common::work::Work;
use crate::library::paper::Palindrome;
use crate::program::input::{Reading, Takes};
use crate::program::notation::{
    Columns, EMPTY_LIST, Fields, Format, Printer, Small, formula, record, say_if_incomplete,
};
use clap::Args;

pub const COLUMNS: Columns = "n,a,step,step_n,step_a,note";

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "descent",
        summary: "The smaller palindromes inside the quotients",
        about: "The chain of ever smaller fractions from n/a down to 1/0",
        examples: Some(
            "Example:
  brillhart descent 829",
        ),
    };

    fn batch(self, _: &Settings) -> Result<Batch, Failure> {
        Ok(Batch::new(Descent, self.inputs))
    }
}

struct Descent;

impl Task for Descent {
    fn columns(&self) -> Columns {
        COLUMNS
    }

    fn takes(&self) -> Takes {
        Takes::NumbersAndPairs
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        let palindrome = run_of(work, reading)?
            .and_then(|run| run.palindrome().map_err(|fault| NoRun::of(&run, fault)));
        match palindrome {
            Ok(palindrome) => print(&mut work.printer, &palindrome),
            Err(none) => print_none(&mut work.printer, &none),
        }
        Ok(())
    }
}

pub fn print(printer: &mut Printer, palindrome: &Palindrome) {
    if printer.writes_fields() {
        record(printer, COLUMNS, |fields| describe(fields, palindrome));
    } else {
        text(printer, palindrome);
    }
    say_if_incomplete(printer, COLUMNS, palindrome.run().n());
}

fn print_none(printer: &mut Printer, none: &NoRun) {
    if !printer.writes_fields() {
        return none.write_sentence(printer);
    }
    record(printer, COLUMNS, |fields| {
        let is_json = !fields.is_csv();
        fields.field("n", &none.n).field_if(is_json, "a", none.a.as_ref());
        fields.field("steps", EMPTY_LIST).reason(Some(&none.reason));
    });
}

fn describe(fields: &mut Fields, palindrome: &Palindrome) {
    fields.field("n", palindrome.run().n()).field("a", palindrome.run().a());
    // CSV numbers the steps, and begins with n/a itself.
    if fields.is_csv() {
        fields.rows("steps", palindrome.levels_from(0).enumerate(), true, |row, (step, level)| {
            row.field("step", Small(step)).field("step_n", level.n).field("step_a", level.a);
        });
    } else {
        fields.objects("steps", palindrome.descent(), true, |step, level| {
            step.field("n", level.n).field("a", level.a);
        });
    }
    fields.say_if_incomplete();
}

fn text(printer: &mut Printer, palindrome: &Palindrome) {
    let arrow = if printer.format() == Format::Latex { "\n → " } else { " → " };
    let links = palindrome.levels_from(0).enumerate().map(|(step, level)| {
        formula!("{}{}/{}", if step == 0 { "" } else { arrow }, level.n, level.a)
    });
    printer.chain(None, links, |_| "");
}
