//! Answers `squares --fewest`, which writes n with as few squares as possible.

use crate::library::limits::FEWEST_ALLOWANCE;
use crate::library::primes::{Factorizer, Goal};
use crate::library::squares::{Fewest, fewest_given};
use crate::program::commands::common::listing::say_none;
use crate::program::commands::common::messages::Unanswered;
use crate::program::commands::common::task::Task;
use crate::program::commands::common::work::Work;
use crate::program::input::Reading;
use crate::program::notation::phrases::{NEGATIVE, sum_of_squares};
use crate::program::notation::{Columns, EMPTY_LIST, Printer, Small, formula, record};
use num_bigint::BigInt;
use num_traits::Signed;

const COLUMNS: Columns = "n,count,x1,x2,x3,x4,note";
const DOUBT: &str = "two squares were not ruled out in the time allowed";

pub struct FewestSquares;

impl Task for FewestSquares {
    fn columns(&self) -> Columns {
        COLUMNS
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        let typed = work.number(reading)?;
        let n = typed.n.magnitude();
        let control = work.control;
        let known = || match work.sieved {
            Some(sieved) => sieved.to_factorization(),
            None => Factorizer::new(Goal::Squares, control).without_search().run(n, &typed.hints),
        };
        let search = |known| {
            let bounded = if control.has_timeout() {
                control.clone()
            } else {
                control.clone().with_timeout(FEWEST_ALLOWANCE)
            };
            Factorizer::new(Goal::Squares, &bounded).resume(known, &[])
        };
        let found = (!typed.n.is_negative())
            .then(|| fewest_given(n, known, search, control))
            .transpose()?;
        print(&mut work.printer, &typed.n, found.as_ref());
        Ok(())
    }
}

/// `fewest` is missing for a negative n.
fn print(printer: &mut Printer, n: &BigInt, fewest: Option<&Fewest>) {
    let Some(Fewest { squares, minimal, .. }) = fewest else { return print_negative(printer, n) };
    if !minimal {
        printer.mark_incomplete();
    }
    if printer.writes_fields() {
        return record(printer, COLUMNS, |fields| {
            let is_csv = fields.is_csv();
            fields
                .field("n", n)
                .field_if(is_csv, "count", Small(squares.len()))
                .spread("squares", "x1", squares);
            if !minimal {
                fields
                    .field("reason", DOUBT)
                    .note(format!("incomplete: {DOUBT}"))
                    .say_if_incomplete();
            }
        });
    }
    let sum = if squares.is_empty() { formula!("0") } else { sum_of_squares(squares) };
    printer.equations([(formula!("{}", n), sum)], false);
    if !minimal {
        printer.sentence(&formula!("{}: incomplete ({})", n, DOUBT));
    }
}

fn print_negative(printer: &mut Printer, n: &BigInt) {
    let reason = formula!(NEGATIVE);
    if !printer.writes_fields() {
        return say_none(printer, n, &reason);
    }
    record(printer, COLUMNS, |fields| {
        fields.field("n", n).field("squares", EMPTY_LIST).reason(Some(&reason));
    });
}
