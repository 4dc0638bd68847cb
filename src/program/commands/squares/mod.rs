//! The command `squares` writes n as x² + y², as a value of another form, or with the fewest squares.
//! Each of those methods has a file of its own.

mod answer;
mod fewest;
mod forms;
mod left_side;
mod options;
mod two_squares;

pub use answer::{COLUMNS, print};

use super::common::amount::Wanted;
use super::common::inputs::Inputs;
use super::common::listing::COUNT_COLUMNS;
use super::common::messages::{Failure, Unanswered};
use super::common::settings::Settings;
use super::common::shortcut::{Shortcut, WordLine};
use super::common::solutions::{Signs, Wish};
use super::common::task::{Batch, BatchCommand, Help, Task};
use super::common::work::Work;
use super::solve::solve_for_other_command;
use crate::library::squares::Counting;
use crate::program::input::{Query, Reading, TypedEquation};
use crate::program::notation::Columns;
use clap::Args;
use fewest::FewestSquares;
use forms::{binary_form, diagonal_form};
use left_side::LeftSide;
use num_traits::ToPrimitive;
use options::{Flags, Options};
use two_squares::two_squares;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    flags: Flags,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "squares",
        summary: "Every way to write n as x^2 + y^2, or why there is none",
        about: "Every way to write n = x^2 + y^2, or the reason that there is none",
        examples: Some(
            "Examples:
  brillhart squares 25 21
  brillhart squares --ways 3 --positive 1..1000
  brillhart squares --count --signed 25
  brillhart squares --form 'x^2+3xy+y^2' 829
  brillhart squares --form 27 --primes --skip-none 1..200
  brillhart squares --fewest 7",
        ),
    };

    fn batch(self, settings: &Settings) -> Result<Batch, Failure> {
        Ok(match Options::of(self.flags, settings)? {
            Some(options) => Batch::new(options, self.inputs),
            None => Batch::new(FewestSquares, self.inputs),
        })
    }
}

impl Task for Options {
    fn columns(&self) -> Columns {
        if self.amount.count { COUNT_COLUMNS } else { COLUMNS }
    }

    fn shortcut(&self) -> Option<Shortcut<'_>> {
        let (primitive, counting, wanted) = (self.primitive, self.counting, &self.wanted);
        let lists_all =
            self.amount.is_whole_list() && !primitive && counting == Counting::Unordered;
        match &self.left_side {
            LeftSide::TwoSquares if self.amount.count => {
                let counted = self.counted();
                Some(Shortcut::Line(WordLine::Count { primitive, counting, counted, wanted }))
            }
            LeftSide::TwoSquares if lists_all => Some(Shortcut::Line(WordLine::Squares(wanted))),
            LeftSide::Diagonal(diagonal) if lists_all => {
                let d = diagonal.d.to_u64().filter(|&d| d > 1)?;
                Some(Shortcut::DiagonalForm { d, wanted })
            }
            _ => None,
        }
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        if let Query::Equation(typed) = reading.query {
            return answer_equation(work, *typed, self);
        }
        let typed = work.number(reading)?;
        match &self.left_side {
            LeftSide::TwoSquares => two_squares(work, &typed, self),
            LeftSide::Diagonal(diagonal) => diagonal_form(work, &typed, diagonal, self),
            LeftSide::Binary(form) => binary_form(work, &typed, form, self),
        }
    }
}

/// A plain form = n is answered as `--form` is, and any other equation as `solve` does.
fn answer_equation(
    work: &mut Work,
    typed: TypedEquation,
    options: &Options,
) -> Result<(), Unanswered> {
    if !matches!(options.left_side, LeftSide::TwoSquares) {
        return Err(Unanswered::Usage("the equation has its own form; leave out --form"));
    }
    let Some(form) = typed.plain_form() else {
        let is_signed = options.counting == Counting::Signed;
        if options.primitive || is_signed || !matches!(options.wanted, Wanted::All) {
            return Err(Unanswered::Usage(
                "these flags need a form = n with no square discriminant; solve takes any equation",
            ));
        }
        let (limit, count) = (options.amount.limit, options.amount.count);
        let signs = if options.is_positive() { Signs::Positive } else { Signs::Any };
        let wish = Wish { signs, within: None, limit, count };
        return solve_for_other_command(work, typed, &wish);
    };
    if let Some(reason) = options.refuses_signed_points() {
        return Err(Unanswered::Usage(reason));
    }
    for n in typed.right {
        let number = work.with_known_factors(n, typed.hints.clone());
        binary_form(work, &number, &form, options)?;
    }
    Ok(())
}
