//! The command `pattern` gives the mirror of a pair, its form, and that form's value in each row.

use super::common::inputs::Inputs;
use super::common::messages::{Failure, Unanswered};
use super::common::runs::{NoRun, run_of};
use super::common::settings::Settings;
use super::common::shortcut::Shortcut;
use super::common::task::{Batch, BatchCommand, Cost, Help, Task};
use super::common::work::Work;
use crate::library::forms::{KnownCase, Pattern};
use crate::library::paper::{Asymmetry, Triangle};
use crate::program::input::{Reading, Takes};
use crate::program::notation::phrases::{self, counted, form_at, fraction};
use crate::program::notation::{
    Columns, Fields, NULL, Printer, Small, formula, record, say_if_incomplete,
};
use clap::Args;
use num_bigint::BigUint;

const COLUMNS: Columns = "n,a,mirror,k,quotients,agreeing_ends,form_a,form_b,form_c,case,note";

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "pattern",
        summary: "What takes the place of x^2 + y^2 for any pair n/a",
        about: "The mirror of a pair n/a, its form, and the multiple of n that each row gives",
        examples: Some(
            "Examples:
  brillhart pattern 829/125
  brillhart pattern 829/1..828 --format csv",
        ),
    };

    fn batch(self, _: &Settings) -> Result<Batch, Failure> {
        Ok(Batch::new(FindPattern, self.inputs))
    }
}

struct FindPattern;

impl Task for FindPattern {
    fn columns(&self) -> Columns {
        COLUMNS
    }

    fn takes(&self) -> Takes {
        Takes::Pairs
    }

    fn cost(&self) -> Cost {
        Cost::Medium
    }

    fn shortcut(&self) -> Option<Shortcut<'_>> {
        Some(Shortcut::PatternRow)
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        let triangle = run_of(work, reading)?.and_then(|run| match run.triangle() {
            Some(triangle) => Ok(triangle),
            None if *run.gcd() != BigUint::ONE => Err(NoRun::of(&run, Asymmetry::NotCoprime)),
            None => Err(NoRun::of(&run, Asymmetry::Improper)),
        });
        match triangle {
            Ok(triangle) => print(&mut work.printer, &Pattern::new(&triangle, work.control)?),
            Err(none) => print_none(&mut work.printer, &none),
        }
        Ok(())
    }
}

fn print(printer: &mut Printer, pattern: &Pattern) {
    let run = pattern.triangle().run();
    if printer.writes_fields() {
        record(printer, COLUMNS, |fields| {
            fields.field("n", run.n()).field("a", run.a());
            describe(fields, Some(pattern));
        });
    } else {
        text(printer, pattern);
    }
    say_if_incomplete(printer, COLUMNS, fraction(run));
}

fn print_none(printer: &mut Printer, none: &NoRun) {
    if !printer.writes_fields() {
        return none.write_sentence(printer);
    }
    record(printer, COLUMNS, |fields| {
        fields.field("n", &none.n).field("a", none.a.as_ref());
        describe(fields, None);
        fields.reason(Some(&none.reason));
    });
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

fn text(printer: &mut Printer, pattern: &Pattern) {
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
