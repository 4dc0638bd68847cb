//! The command `roots` lists the square roots of −1, or of any A, modulo n.

use super::common::amount::Amount;
use super::common::inputs::Inputs;
use super::common::listing::{
    self, COUNT_COLUMNS, Counted, ListKind, Listing, or_stopped, write_line,
};
use super::common::messages::{Failure, Unanswered};
use super::common::settings::Settings;
use super::common::shortcut::{Shortcut, WordLine};
use super::common::task::{Batch, BatchCommand, Help, Task};
use super::common::work::{TypedNumber, Work};
use crate::library::error::Error;
use crate::library::limits::SORTED_BYTES;
use crate::library::primes::{Factorizer, Goal};
use crate::library::squares::{Obstruction, Roots, SquareRoots, fits};
use crate::program::input::{Query, Reading, Takes};
use crate::program::notation::phrases::{NEGATIVE, obstruction};
use crate::program::notation::{Columns, Fields, Format, Printer, formula};
use clap::Args;
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};
use std::iter::repeat;

pub const COLUMNS: Columns = "n,root,note";

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
    /// The number whose roots are wanted [default: -1]
    #[arg(long, value_name = "A")]
    of: Option<String>,
    #[command(flatten)]
    amount: Amount,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "roots",
        summary: "The square roots of -1, or of any A, modulo n",
        about: "The square roots of -1, or of any A, modulo n",
        examples: Some(
            "Examples:
  brillhart roots 1105
  brillhart roots --of 2 49
  brillhart roots --count '5^9*13'",
        ),
    };

    fn batch(self, settings: &Settings) -> Result<Batch, Failure> {
        let of = self.of.map(|text| settings.number("--of", &text)).transpose()?;
        Ok(Batch::new(ListRoots { of, amount: self.amount }, self.inputs))
    }
}

struct ListRoots {
    of: Option<BigInt>,
    amount: Amount,
}

impl Task for ListRoots {
    fn columns(&self) -> Columns {
        if self.amount.count { COUNT_COLUMNS } else { COLUMNS }
    }

    fn takes(&self) -> Takes {
        Takes::Congruences
    }

    fn shortcut(&self) -> Option<Shortcut<'_>> {
        let lists_all = self.of.is_none() && self.amount.is_whole_list();
        lists_all.then_some(Shortcut::Line(WordLine::Roots))
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        if let Query::Congruence { of, n, hints } = reading.query {
            if self.of.is_some() {
                return Err(Unanswered::Usage("the congruence has its own A; leave out --of"));
            }
            let typed = work.with_known_factors(n.into(), hints);
            return square_roots(work, typed, &of, self.amount);
        }
        let typed = work.number(reading)?;
        match &self.of {
            None => roots_of_minus_one(work, &typed, self.amount),
            Some(of) => square_roots(work, typed, of, self.amount),
        }
    }
}

fn roots_of_minus_one(
    work: &mut Work,
    typed: &TypedNumber,
    amount: Amount,
) -> Result<(), Unanswered> {
    let (n, control) = (&typed.n, work.control);
    let at_sight =
        Obstruction::to_roots_at_sight(n.magnitude()).map(|found| obstruction(&found, true));
    if let Some(reason) = n.is_negative().then(|| formula!(NEGATIVE)).or(at_sight) {
        let listing = work.cut_to(Listing::none(n, reason), amount, Counted::Roots);
        print(&mut work.printer, listing, None);
        return Ok(());
    }
    let factors = work.factor(typed, Goal::Roots);
    let roots = Roots::from_factorization(&factors, control);
    let listing =
        roots.as_ref().map_err(|error| error.clone().into()).and_then(|roots| {
            match roots.obstruction() {
                Some(found) => Ok(Listing::none(n, obstruction(found, true))),
                None => work.in_order(
                    n,
                    roots.count(),
                    amount,
                    || Ok(roots.sorted(control)?.into_iter()),
                    roots.iter(),
                ),
            }
        });
    let listing = work.cut_to(or_stopped(n, listing)?, amount, Counted::Roots);
    print(&mut work.printer, Listing { factors: Some(&factors), ..listing }, None);
    Ok(())
}

fn square_roots(
    work: &mut Work,
    mut typed: TypedNumber,
    of: &BigInt,
    amount: Amount,
) -> Result<(), Unanswered> {
    typed.hints.push(of.magnitude().clone());
    let n = &typed.n;
    let control = work.control;
    if !n.is_positive() {
        let reason =
            if n.is_zero() { obstruction(&Obstruction::Zero, true) } else { formula!(NEGATIVE) };
        let listing = work.cut_to(Listing::none(n, reason), amount, Counted::Roots);
        print(&mut work.printer, listing, Some(of));
        return Ok(());
    }
    // The easy factors often show that there is no root.
    let factorizer = || Factorizer::new(Goal::Primes, control);
    let mut factors =
        work.factor_by(|| factorizer().without_search().run(n.magnitude(), &typed.hints));
    let mut roots = SquareRoots::from_factorization(of, &factors, control);
    if matches!(roots, Err(Error::Incomplete)) {
        factors = work.factor_by(|| factorizer().resume(factors, &[]));
        roots = SquareRoots::from_factorization(of, &factors, control);
    }
    let listing = roots.as_ref().map_err(|error| error.clone().into()).and_then(|roots| {
        if let Some(divisor) = roots.obstruction() {
            return Ok(Listing::none(n, formula!("{} is no square modulo {}", of, divisor)));
        }
        let count = roots.count();
        let is_too_long = amount.limit.is_none() && !fits(&count, n.magnitude(), SORTED_BYTES);
        let sort = || if is_too_long { Err(Error::TooMany) } else { roots.rising(control) };
        work.in_order(n, count, amount, sort, roots.iter())
    });
    let listing = Listing { factors: Some(&factors), ..or_stopped(n, listing)? };
    let listing = work.cut_to(listing, amount, Counted::Roots);
    print(&mut work.printer, listing, Some(of));
    Ok(())
}

/// Prints the square roots of `of`, or else of −1.
pub fn print(printer: &mut Printer, listing: Listing<BigUint>, of: Option<&BigInt>) {
    listing::print(printer, listing, &RootsOf(of));
}

struct RootsOf<'a>(Option<&'a BigInt>);

impl ListKind for RootsOf<'_> {
    type Entry = BigUint;
    const COLUMNS: Columns = COLUMNS;

    fn entry_fields(
        &self,
        fields: &mut Fields,
        roots: impl Iterator<Item = BigUint>,
        stoppable: bool,
    ) {
        if fields.is_csv() {
            fields.rows("roots", roots, stoppable, |row, root| {
                row.field("root", root);
            });
        } else {
            fields.list("roots", roots, stoppable);
        }
    }

    fn question_fields(&self, fields: &mut Fields) {
        fields.optional("of", self.0);
    }

    fn entry_text(
        &self,
        printer: &mut Printer,
        n: &BigInt,
        roots: impl Iterator<Item = BigUint>,
        stoppable: bool,
    ) {
        let roots = roots.map(|root| formula!("{}", root));
        if printer.format() != Format::Latex {
            return write_line(printer, &formula!("{}:", n), " ", roots, stoppable);
        }
        let of = self.0.map_or_else(|| formula!("−1"), |of| formula!("{}", of));
        printer.sentence(&formula!("The roots a of a² ≡ {} mod {}:", of, n));
        printer.equations(repeat(formula!("a")).zip(roots), stoppable);
    }
}
