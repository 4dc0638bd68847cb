//! The command `descent` lists the ever smaller palindromes inside a palindrome of quotients.

use super::common::inputs::Inputs;
use super::common::messages::{Failure, Unanswered};
use super::common::runs::{NoRun, pattern_of, run_of, triangle_of};
use super::common::settings::Settings;
use super::common::task::{Batch, BatchCommand, Help, Task};
use super::common::work::Work;
use crate::library::paper::Core;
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
    #[command(flatten)]
    flags: Descent,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "descent",
        summary: "The smaller palindromes inside the quotients",
        about: "The chain of ever smaller fractions from n/a down to 1/0",
        examples: Some(
            "Examples:
  brillhart descent 829
  brillhart descent --core 829/125",
        ),
    };

    fn batch(self, _: &Settings) -> Result<Batch, Failure> {
        Ok(Batch::new(self.flags, self.inputs))
    }
}

#[derive(Args)]
struct Descent {
    /// For any coprime pair n > a: drop the ends that mirror each other, down to the core
    #[arg(long)]
    core: bool,
}

impl Task for Descent {
    fn columns(&self) -> Columns {
        COLUMNS
    }

    fn takes(&self) -> Takes {
        Takes::NumbersAndPairs
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        let triangle = run_of(work, reading)?.and_then(|run| match run.palindrome() {
            Err(fault) if !self.core => {
                let advice = "--core gives this pair's chain, down to its core";
                work.notes.extend(run.triangle().map(|_| advice.into()));
                Err(NoRun::of(&run, fault))
            }
            _ => triangle_of(&run),
        });
        match triangle {
            Ok(triangle) => {
                let core = pattern_of(work, &triangle)?.triangle().core();
                print(&mut work.printer, &core);
            }
            Err(none) => print_none(&mut work.printer, &none),
        }
        Ok(())
    }
}

pub fn print(printer: &mut Printer, core: &Core) {
    if printer.writes_fields() {
        record(printer, COLUMNS, |fields| describe(fields, core));
    } else {
        text(printer, core);
    }
    say_if_incomplete(printer, COLUMNS, core.triangle().run().n());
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

fn describe(fields: &mut Fields, core: &Core) {
    fields.field("n", core.triangle().run().n()).field("a", core.triangle().run().a());
    // CSV numbers the steps, and begins with n/a itself.
    if fields.is_csv() {
        fields.rows("steps", core.levels_from(0).enumerate(), true, |row, (step, level)| {
            row.field("step", Small(step)).field("step_n", level.n).field("step_a", level.a);
        });
    } else {
        fields.objects("steps", core.descent(), true, |step, level| {
            step.field("n", level.n).field("a", level.a);
        });
    }
    fields.say_if_incomplete();
}

fn text(printer: &mut Printer, core: &Core) {
    let arrow = if printer.format() == Format::Latex { "\n → " } else { " → " };
    let links = core.levels_from(0).enumerate().map(|(step, level)| {
        formula!("{}{}/{}", if step == 0 { "" } else { arrow }, level.n, level.a)
    });
    printer.chain(None, links, |_| "");
}
