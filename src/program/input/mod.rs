//! Text to a query. The explorer, arguments and the lines of files all come through here.
//!
//! [`file`] finds the inputs in a file, and `list` those in a line. `syntax` compiles one input to a
//! `program` of postfix steps. `evaluation` sizes that up in floating point, so that anything beyond
//! a limit is refused before the work starts, and then runs it to give a `reading`.

mod equation;
mod evaluation;
pub mod file;
mod list;
mod program;
mod reading;
mod syntax;
#[cfg(test)]
mod tests;

pub use equation::TypedEquation;
pub use list::{Brackets, Grouping, ONE_BY_ONE, Separated, separate, share_an_unknown};
pub use reading::{LINE_LIMIT, Note, Query, ReadError, Reading, Takes, printable};
pub use syntax::names::nearest;

use crate::library::control::Control;
use evaluation::meaning;
use list::Parts;
use num_bigint::BigInt;
use num_traits::Zero;
use reading::bad;
use syntax::convention::Convention;
use syntax::equation::Expecting;
use syntax::statement;

/// Reads the explorer's input. A list is an error, and is never joined into one number.
pub fn read(text: &str, control: &Control) -> Result<Reading, ReadError> {
    match list::parts(text, Brackets::Quotients) {
        Parts::Several { items, .. } if share_an_unknown(&items) => {
            bad(1, "this is a list of equations; join them with 'and' to solve them together")
        }
        Parts::Several { items, .. } => {
            bad(1, format!("this is a list of {} numbers; the explorer takes one", items.len()))
        }
        Parts::Lakh(_) => bad(1, "lakh grouping, or a list? Give one number, without commas"),
        _ => read_one(text, Takes::NumbersAndPairs, control),
    }
}

/// Reads a text that is already known to be no list.
pub fn read_one(text: &str, takes: Takes, control: &Control) -> Result<Reading, ReadError> {
    if let Ok(small) = text.parse::<u64>() {
        return Ok(Query::Number { n: small.into(), hints: Vec::new() }.into());
    }
    let expecting =
        if takes == Takes::Equations { Expecting::Equation } else { Expecting::Anything };
    read_expecting(text, expecting, takes, control)
}

fn read_expecting(
    text: &str,
    expecting: Expecting,
    takes: Takes,
    control: &Control,
) -> Result<Reading, ReadError> {
    let mut statement = statement::parse(text, Convention::Programs, expecting)?;
    let doubt = statement.doubt.take();
    let reading = meaning::of(statement, takes, control);
    let Some(doubt) = doubt else { return reading };
    let other = statement::parse(text, Convention::Mathematics, expecting)
        .and_then(|statement| meaning::of(statement, takes, control));
    match (reading, other) {
        (Err(ReadError::Stopped), _) | (_, Err(ReadError::Stopped)) => Err(ReadError::Stopped),
        (Err(error), Err(_)) => Err(error),
        (Ok(reading), Ok(other)) if reading.query.asks_the_same_as(&other.query) => Ok(reading),
        _ => Err(doubt.into()),
    }
}

/// Whether any command would read the text as an equation or a congruence, well formed or not.
pub fn is_equation(text: &str) -> bool {
    statement::has_unknowns(text, Expecting::Anything)
}

/// The coefficients of Ax² + Bxy + Cy², if the text has unknowns.
pub fn read_form(text: &str, control: &Control) -> Option<Result<[BigInt; 3], ReadError>> {
    statement::has_unknowns(text, Expecting::Form).then(|| {
        let Reading { query, notes, .. } =
            read_expecting(text, Expecting::Form, Takes::Numbers, control)?;
        if let Query::Equation(equation) = query
            && let TypedEquation {
                terms: [a, b, c, d, e], right, modulus: None, conditions, ..
            } = *equation
            && conditions.is_empty()
            && notes.contains(&Note::EqualsZero)
            && [d, e].iter().chain(&right).all(Zero::is_zero)
            && !notes.contains(&Note::Cleared)
        {
            return Ok([a, b, c]);
        }
        bad(1, "each term of a form is a number times x^2, xy or y^2; solve takes any equation")
    })
}

/// A cell, written `2,1`, `2 1` or `(2, 1)`.
pub fn cell(text: &str) -> Option<(usize, usize)> {
    let mut numbers =
        text.split([',', ' ', '(', ')']).filter(|part| !part.is_empty()).map(str::parse);
    let cell = (numbers.next()?.ok()?, numbers.next()?.ok()?);
    numbers.next().is_none().then_some(cell)
}
