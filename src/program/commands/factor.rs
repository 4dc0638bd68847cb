//! The command `factor` factors n among the integers or the Gaussian integers.

use super::common::factors::factor_fields;
use super::common::inputs::Inputs;
use super::common::messages::{Failure, Unanswered};
use super::common::settings::Settings;
use super::common::shortcut::{Shortcut, WordLine};
use super::common::task::{Batch, BatchCommand, FactorsNeeded, Help, Task};
use super::common::work::{TypedNumber, Work};
use crate::library::control::Control;
use crate::library::primes::{Factor, Factorization, Goal};
use crate::library::squares::{Gaussian, GaussianFactorization};
use crate::program::input::{Query, Reading};
use crate::program::notation::phrases::{self, gaussian_product, gaussian_sum, prime_powers};
use crate::program::notation::{
    Columns, EMPTY_LIST, Fields, Format, NULL, Printer, Small, Style, formula, record,
    say_if_incomplete,
};
use clap::Args;
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

pub const COLUMNS: Columns = "n,p,e,status,note";
pub const GAUSSIAN_COLUMNS: Columns = "n,unit,re,im,e,note";

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
    /// Factor among the Gaussian integers; an input may be a+bi
    #[arg(long)]
    gaussian: bool,
    /// Write a repeated prime as p^e
    #[arg(long)]
    exponents: bool,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "factor",
        summary: "The prime factors of n",
        about: "The prime factors of n",
        examples: Some(
            "Examples:
  brillhart factor 1105 '2^128+1'
  brillhart factor --exponents 3000
  brillhart factor --gaussian 50 7+9i",
        ),
    };

    fn batch(self, _: &Settings) -> Result<Batch, Failure> {
        Ok(if self.gaussian {
            Batch::new(GaussianFactors, self.inputs)
        } else {
            Batch::new(Factors { exponents: self.exponents }, self.inputs)
        })
    }
}

struct Factors {
    exponents: bool,
}

impl Task for Factors {
    fn columns(&self) -> Columns {
        COLUMNS
    }

    fn factoring(&self) -> FactorsNeeded {
        FactorsNeeded::All
    }

    fn shortcut(&self) -> Option<Shortcut<'_>> {
        Some(Shortcut::Line(WordLine::Factor { exponents: self.exponents }))
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        let typed = work.number(reading)?;
        let found = work.factor(&typed, Goal::Primes);
        match work.printer.format() {
            Format::Plain => print_line(&mut work.printer, &typed.n, &found, self.exponents),
            _ => print_product(&mut work.printer, &typed.n, &found),
        }
        Ok(())
    }
}

/// Prints the factors as GNU `factor` does.
fn print_line(printer: &mut Printer, n: &BigInt, found: &Factorization, exponents: bool) {
    printer.math(&formula!("{}:{}", n, if n.is_negative() { " -1" } else { "" }));
    for factor in found.factors() {
        let (power, copies) = if exponents { (factor.exponent, 1) } else { (1, factor.exponent) };
        let text =
            formula!(" {}", phrases::power(phrases::factor(factor), power)).text(Style::Plain);
        printer.each(0..copies, false, |printer, _, _| printer.raw(&text));
    }
    if !found.is_complete() {
        printer.mark_incomplete();
        printer.raw(" (incomplete)");
    }
    printer.raw("\n");
}

/// Prints the factors. As text, they are a product of powers.
pub fn print_product(printer: &mut Printer, n: &BigInt, found: &Factorization) {
    if !found.is_complete() {
        printer.mark_incomplete();
    }
    if printer.format() == Format::Csv && n.is_negative() {
        record(printer, COLUMNS, |fields| {
            fields.field("n", n).field("p", "-1").field("e", "1").field("status", "unit");
        });
    }
    if printer.writes_fields() {
        record(printer, COLUMNS, |fields| describe(fields, n, found));
    } else {
        let sign = if n.is_negative() { "−" } else { "" };
        let product = formula!("{}{}", sign, prime_powers(found));
        printer.equations([(formula!("{}", n), product)], false);
    }
    say_if_incomplete(printer, COLUMNS, n);
}

fn describe(fields: &mut Fields, n: &BigInt, found: &Factorization) {
    fields
        .field("n", n)
        .field("complete", found.is_complete())
        .rows("factors", found.factors(), false, factor_fields)
        .field_if(n.is_negative(), "unit", "-1");
    if found.factors().is_empty() && !n.is_negative() {
        fields.note("none: it has no prime factors");
    }
}

struct GaussianFactors;

impl Task for GaussianFactors {
    fn columns(&self) -> Columns {
        GAUSSIAN_COLUMNS
    }

    fn factoring(&self) -> FactorsNeeded {
        FactorsNeeded::All
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        if let Query::Gaussian { z, hints } = reading.query {
            return factor_not_real(work, &z, hints);
        }
        let typed = work.number(reading)?;
        factor_real(work, &typed)
    }
}

fn factor_real(work: &mut Work, typed: &TypedNumber) -> Result<(), Unanswered> {
    let found = work.factor(typed, Goal::PrimesAndRoots);
    // The primes that were found come with their roots, so splitting them is quick.
    let split = GaussianFactorization::of_known_primes(&found, &Control::new())?;
    let split = if typed.n.is_negative() { split.negated() } else { split };
    print_gaussian(&mut work.printer, &typed.n, &found, &split);
    Ok(())
}

fn factor_not_real(
    work: &mut Work,
    z: &Gaussian,
    mut hints: Vec<BigUint>,
) -> Result<(), Unanswered> {
    hints.push(z.content());
    let norm = work.with_known_factors(z.norm().into(), hints);
    let found = work.factor(&norm, Goal::PrimesAndRoots);
    let split =
        found.is_complete().then(|| GaussianFactorization::from_norm(z, &found, &Control::new()));
    print_not_real(&mut work.printer, z, &found, split.transpose()?.as_ref());
    Ok(())
}

/// Prints the Gaussian factors of an integer. `split` holds the primes of `found`, and any
/// unfinished factors are shown beside them.
pub fn print_gaussian(
    printer: &mut Printer,
    n: &BigInt,
    found: &Factorization,
    split: &GaussianFactorization,
) {
    if !found.is_complete() {
        printer.mark_incomplete();
    }
    if printer.writes_fields() {
        record(printer, GAUSSIAN_COLUMNS, |fields| {
            describe_gaussian(fields.field("n", n), found, split)
        });
    } else {
        let mut product = gaussian_product(split, printer.format() == Format::Plain);
        for factor in unfinished(found) {
            product.push("·");
            product.push(phrases::power(phrases::factor(factor), factor.exponent));
        }
        printer.equations([(formula!("{}", n), product)], false);
    }
    say_if_incomplete(printer, GAUSSIAN_COLUMNS, n);
}

/// Prints the factors of a z that is not real. `split` is missing if its norm was not factored in
/// time.
pub fn print_not_real(
    printer: &mut Printer,
    z: &Gaussian,
    norm: &Factorization,
    split: Option<&GaussianFactorization>,
) {
    let for_gp = matches!(printer.format(), Format::Plain | Format::Csv);
    let name = gaussian_sum(z, for_gp);
    if split.is_none() {
        printer.mark_incomplete();
    }
    if printer.writes_fields() {
        return record(printer, GAUSSIAN_COLUMNS, |fields| {
            if fields.is_csv() {
                fields.field("n", &name);
            } else {
                fields.field("re", &z.re).field("im", &z.im);
            }
            match split {
                Some(split) => describe_gaussian(fields, norm, split),
                None => describe_unsplit(fields, norm),
            }
        });
    }
    match split {
        Some(split) => printer.equations([(name, gaussian_product(split, for_gp))], false),
        None => printer.sentence(&formula!(
            "{}: incomplete (stopped early; factors of its norm so far: {})",
            name,
            prime_powers(norm)
        )),
    }
}

fn describe_gaussian(fields: &mut Fields, found: &Factorization, split: &GaussianFactorization) {
    fields.field("complete", found.is_complete()).field("unit", phrases::unit(split.unit));
    fields.rows("factors", &split.factors, false, |fields, (z, e)| {
        fields.field("re", &z.re).field("im", &z.im).field("e", Small(e));
    });
    if split.factors.is_empty() {
        // An empty note gives the unit a row of its own.
        fields.note("");
    }
    if !found.is_complete() {
        fields.objects("unfactored", unfinished(found), false, factor_fields);
    }
    fields.field_if(found.has_probable_prime(), "probable", true);
}

fn describe_unsplit(fields: &mut Fields, norm: &Factorization) {
    fields
        .field("complete", false)
        .field("unit", NULL)
        .field("factors", EMPTY_LIST)
        .objects("norm_factors", norm.factors(), false, factor_fields)
        .note("incomplete");
}

fn unfinished(found: &Factorization) -> impl Iterator<Item = &Factor> {
    found.factors().iter().filter(|factor| !factor.primality.passed())
}
