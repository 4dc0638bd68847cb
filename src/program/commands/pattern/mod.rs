//! The command `pattern` gives the mirror of a pair, its form, and that form's value in each row.

mod shapes;

use super::common::inputs::Inputs;
use super::common::messages::{Failure, Unanswered};
use super::common::runs::{NoRun, pattern_of, run_of, triangle_of};
use super::common::settings::Settings;
use super::common::shortcut::Shortcut;
use super::common::task::{Batch, BatchCommand, Cost, Help, Task};
use super::common::work::Work;
use crate::library::forms::{KnownCase, Pattern};
use crate::library::paper::{Core, Triangle};
use crate::program::input::{Reading, Takes};
use crate::program::notation::phrases::{self, counted, form_at, fraction};
use crate::program::notation::{
    Columns, Fields, NULL, Printer, Small, formula, record, say_if_incomplete,
};
use clap::Args;
use num_bigint::BigUint;

const COLUMNS: Columns = "n,a,mirror,k,quotients,agreeing_ends,form_a,form_b,form_c,case,note";
const CORE_COLUMNS: Columns = "n,a,mirror,k,quotients,agreeing_ends,form_a,form_b,form_c,case,\
    core,core_a,core_b,core_c,core_x,core_y,note";

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
    /// Also the core between the mirrored ends of the quotients, and its form
    #[arg(long)]
    core: bool,
    /// The shapes that a core can have if a - a' is K or -K, for K up to 10000
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    #[arg(conflicts_with_all = ["inputs", "file", "core", "primes"])]
    shapes: Option<String>,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "pattern",
        summary: "What takes the place of x^2 + y^2 for any pair n/a",
        about: "The mirror of a pair n/a, its form, and the multiple of n that each row gives",
        examples: Some(
            "Examples:
  brillhart pattern 829/125 --core
  brillhart pattern --shapes 4
  brillhart pattern 829/1..828 --format csv",
        ),
    };

    fn batch(self, _: &Settings) -> Result<Batch, Failure> {
        Ok(match self.shapes {
            Some(gap) => {
                Batch::new(shapes::FindShapes, Inputs { inputs: vec![gap], ..self.inputs })
            }
            None => Batch::new(FindPattern { with_core: self.core }, self.inputs),
        })
    }
}

struct FindPattern {
    with_core: bool,
}

impl Task for FindPattern {
    fn columns(&self) -> Columns {
        if self.with_core { CORE_COLUMNS } else { COLUMNS }
    }

    fn takes(&self) -> Takes {
        Takes::Pairs
    }

    fn cost(&self) -> Cost {
        Cost::Medium
    }

    fn shortcut(&self) -> Option<Shortcut<'_>> {
        (!self.with_core).then_some(Shortcut::PatternRow)
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        match run_of(work, reading)?.and_then(|run| triangle_of(&run)) {
            Ok(triangle) => {
                let pattern = pattern_of(work, &triangle)?;
                self.print(&mut work.printer, &pattern);
            }
            Err(none) => self.print_none(&mut work.printer, &none),
        }
        Ok(())
    }
}

impl FindPattern {
    fn print(&self, printer: &mut Printer, pattern: &Pattern) {
        let run = pattern.triangle().run();
        let core = self.with_core.then(|| pattern.triangle().core());
        if printer.writes_fields() {
            record(printer, self.columns(), |fields| {
                fields.field("n", run.n()).field("a", run.a());
                describe(fields, Some(pattern));
                core.iter().for_each(|core| describe_core(fields, core));
            });
        } else {
            text(printer, pattern, core.as_ref());
        }
        say_if_incomplete(printer, self.columns(), fraction(run));
    }

    fn print_none(&self, printer: &mut Printer, none: &NoRun) {
        if !printer.writes_fields() {
            return none.write_sentence(printer);
        }
        record(printer, self.columns(), |fields| {
            fields.field("n", &none.n).field("a", none.a.as_ref());
            describe(fields, None);
            for name in ["core", "core_form", "core_point"] {
                fields.field_if(self.with_core, name, NULL);
            }
            fields.reason(Some(&none.reason));
        });
    }
}

fn describe_core(fields: &mut Fields, core: &Core) {
    fields.list("core", core.quotients(), false).spread("core_form", "core_a", core.form()).spread(
        "core_point",
        "core_x",
        core.point(),
    );
}

fn core_text(printer: &mut Printer, core: &Core) {
    let [x, y] = core.point();
    printer.sequence(Some("core"), core.quotients().iter().cloned());
    let form = phrases::core_form(core);
    printer.sentence(&formula!(
        "the core gives {}, and the ends give X = {} and Y = {}",
        form,
        x,
        y
    ));
    printer
        .equations([(phrases::core_value(core), formula!("{}", core.triangle().run().n()))], false);
}

fn describe(fields: &mut Fields, pattern: Option<&Pattern>) {
    let triangle = pattern.map(Pattern::triangle);
    fields
        .field("mirror", triangle.map(|triangle| triangle.mirror().a()))
        .field("k", pattern.map(Pattern::k))
        .list("quotients", triangle.iter().flat_map(|triangle| triangle.run().quotients()), false)
        .field("agreeing_ends", triangle.map(Triangle::agreeing_ends).map(Small));
    match pattern {
        Some(pattern) => fields.spread("form", "form_a", pattern.form().coefficients()),
        None => fields.field("form", NULL),
    };
    let rows = pattern.iter().flat_map(|pattern| pattern.rows_from(1));
    fields.objects("rows", rows, true, |fields, row| {
        fields.field("x", &row.point.x).field("y", &row.point.y).field("multiple", &row.multiple);
    });
    fields.field("case", pattern.and_then(Pattern::known_case).map(case_name)).say_if_incomplete();
}

fn text(printer: &mut Printer, pattern: &Pattern, core: Option<&Core>) {
    let triangle = pattern.triangle();
    let (run, mirror) = (triangle.run(), triangle.mirror());
    printer.sentence(&formula!(
        "{}: the mirror is {}, so K = {} − {} = {}",
        fraction(run),
        fraction(mirror),
        run.a(),
        mirror.a(),
        pattern.k()
    ));
    printer.sequence(Some("quotients"), run.quotients().iter().cloned());
    let agreeing = counted(BigUint::from(triangle.agreeing_ends()), "quotient");
    printer.sentence(&formula!("the two ends agree for {}", agreeing));
    core.inspect(|core| core_text(printer, core));
    let case = pattern.known_case().map_or("", case_in_prose);
    printer.sentence(&formula!("the form is {}{}", phrases::form(pattern.form()), case));
    let sides = pattern.rows_from(1).map(|row| {
        (form_at(pattern.form(), &row.point), formula!("{}·{}", &row.multiple, run.n()))
    });
    printer.equations(sides, true);
}

/// Returns the name of a case in JSON and CSV.
pub fn case_name(case: KnownCase) -> &'static str {
    match case {
        KnownCase::Brillhart => "brillhart",
        KnownCase::Eisenstein => "eisenstein",
        KnownCase::Inverse => "inverse",
        KnownCase::Golden => "golden",
        KnownCase::OddPalindrome => "odd_palindrome",
    }
}

fn case_in_prose(case: KnownCase) -> &'static str {
    match case {
        KnownCase::Brillhart => " (Brillhart's case: two squares)",
        KnownCase::Eisenstein => " (the norm of the Eisenstein integers)",
        KnownCase::Inverse => " (a square: the case of the inverse)",
        KnownCase::Golden => " (a case of Doran, Lu and Smith)",
        KnownCase::OddPalindrome => " (the case of an odd palindrome)",
    }
}
