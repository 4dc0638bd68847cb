//! The command `solve`, which also answers the equations that `pell` and `squares` are given.

use super::answer::Answer;
use super::flags::SolveArgs;
use super::messages::{Failure, Unanswered};
use super::settings::Settings;
use super::squares_task::{LeftSide, SquaresTask, Wanted};
use crate::library::error::Error;
use crate::library::squares::Counting;
use crate::program::input::TypedEquation;
use crate::program::notation::{Format, Solutions, Wish};
use crate::program::question::solve;

const TOO_MANY: Unanswered = Unanswered::Usage(
    "over the limit of 2^20 roots or divisors to try; --count may still answer, without --within",
);

pub fn wish(flags: SolveArgs, settings: &Settings) -> Result<Wish, Failure> {
    let bound = |text: String| {
        let bound = settings.number("--within", &text)?.to_biguint();
        bound.ok_or_else(|| Failure::bad("--within: must not be negative"))
    };
    let within = flags.within.map(bound).transpose()?;
    Ok(Wish {
        positive: flags.positive,
        within,
        limit: flags.amount.limit,
        count: flags.amount.count,
    })
}

/// What `pell` asks of an equation.
pub fn pells_wish() -> Wish {
    Wish { positive: true, ..Wish::default() }
}

impl Answer<'_> {
    pub fn solve(&mut self, mut typed: TypedEquation, wish: &Wish) -> Result<(), Unanswered> {
        // What has to be factored is seldom a number that was typed, so a known factor that does not
        // divide the right side gets no note.
        typed.hints.extend(self.settings.effort.hints.iter().cloned());
        let printed = solve(&typed, self.control).and_then(|solved| {
            self.probable = solved.solutions.has_probable_prime();
            self.printer.solutions(Solutions::new(&typed, &solved, wish, self.control)?);
            Ok(())
        });
        match printed {
            Err(Error::Stopped | Error::Incomplete) => self.printer.unsolved(&typed, wish),
            Err(Error::TooMany) if !wish.count || wish.within.is_some() => return Err(TOO_MANY),
            other => other?,
        }
        Ok(())
    }

    /// For another command than `solve`, whose CSV has other columns.
    pub fn solve_instead(&mut self, typed: TypedEquation, wish: &Wish) -> Result<(), Unanswered> {
        if self.settings.format == Format::Csv {
            return Err(Unanswered::Usage(
                "this equation needs other CSV columns; give it to solve",
            ));
        }
        self.solve(typed, wish)
    }

    /// A plain form = n is answered as `--form` is, and any other equation as `solve` does.
    pub fn equation_to_squares(
        &mut self,
        typed: TypedEquation,
        task: &SquaresTask,
    ) -> Result<(), Unanswered> {
        if !matches!(task.left_side, LeftSide::TwoSquares) {
            return Err(Unanswered::Usage("the equation has its own form; leave out --form"));
        }
        let Some(form) = typed.plain_form() else {
            let is_signed = task.counting == Counting::Signed;
            if task.primitive || is_signed || !matches!(task.wanted, Wanted::All) {
                return Err(Unanswered::Usage(
                    "these flags need a form = n with no square discriminant; solve takes any equation",
                ));
            }
            let (limit, count) = (task.amount.limit, task.amount.count);
            let wish = Wish { positive: task.is_positive(), within: None, limit, count };
            return self.solve_instead(typed, &wish);
        };
        if let Some(reason) = task.refuses_signed_points() {
            return Err(Unanswered::Usage(reason));
        }
        for n in typed.right {
            let number = self.with_known_factors(n, typed.hints.clone());
            self.binary_form(&number, &form, task)?;
        }
        Ok(())
    }
}
