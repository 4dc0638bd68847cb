//! Finds the run of Euclid's algorithm that an input stands for.

use super::listing::say_none;
use super::messages::Unanswered;
use super::work::{TypedNumber, Work};
use crate::library::forms::Pattern;
use crate::library::limits::SORTED_BYTES;
use crate::library::paper::{Asymmetry, Run, Triangle};
use crate::library::primes::Goal;
use crate::library::squares::{Obstruction, Roots, fits};
use crate::program::input::{Query, Reading};
use crate::program::notation::phrases::{NEGATIVE, asymmetry, obstruction};
use crate::program::notation::{Formula, Printer, formula};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

/// An input that has no run, or none of the kind that the command needs.
pub struct NoRun {
    pub n: BigInt,
    pub a: Option<BigUint>,
    pub reason: Formula,
}

impl NoRun {
    pub fn of(run: &Run, fault: Asymmetry) -> Self {
        Self { n: run.n().clone().into(), a: Some(run.a().clone()), reason: asymmetry(run, fault) }
    }

    pub fn write_sentence(&self, printer: &mut Printer) {
        match &self.a {
            Some(a) => say_none(printer, formula!("{}/{}", &self.n, a), &self.reason),
            None => say_none(printer, &self.n, &self.reason),
        }
    }
}

/// Returns the run of a pair, of a list of quotients, or of a number and its least root of −1.
pub fn run_of(work: &mut Work, reading: Reading) -> Result<Result<Run, NoRun>, Unanswered> {
    Ok(match reading.query {
        Query::Pair { n, a } => Ok(Run::new(&n, &a, work.control)?),
        Query::Quotients(quotients) => Ok(Run::from_quotients(quotients, work.control)?),
        _ => {
            let typed = work.number(reading)?;
            match least_root(work, &typed)? {
                Ok(a) => Ok(Run::new(typed.n.magnitude(), &a, work.control)?),
                Err(reason) => Err(NoRun { n: typed.n, a: None, reason }),
            }
        }
    })
}

/// Returns the run with its mirror, which any coprime pair n > a has.
pub fn triangle_of(run: &Run) -> Result<Triangle, NoRun> {
    let is_coprime = *run.gcd() == BigUint::ONE;
    let fault = if is_coprime { Asymmetry::Improper } else { Asymmetry::NotCoprime };
    run.triangle().ok_or_else(|| NoRun::of(run, fault))
}

/// Returns the pair's pattern. If that spells the last quotient in the other way, a reader is told.
pub fn pattern_of(work: &mut Work, triangle: &Triangle) -> Result<Pattern, Unanswered> {
    let pattern = Pattern::new(triangle, work.control)?;
    let [typed, taken] = [triangle, pattern.triangle()].map(|own| own.run().quotients().len());
    if typed != taken && !work.printer.writes_fields() {
        work.notes.push(format!(
            "the last quotient q is {} here, since that makes K smaller",
            if taken > typed { "written as q - 1, 1" } else { "not split into q - 1, 1" }
        ));
    }
    Ok(pattern)
}

/// Returns the root, or the reason that there is none.
fn least_root(
    work: &mut Work,
    typed: &TypedNumber,
) -> Result<Result<BigUint, Formula>, Unanswered> {
    let n = typed.n.magnitude();
    let no_root =
        |found: &Obstruction| Ok(Err(formula!("no root of −1: {}", obstruction(found, true))));
    if typed.n.is_negative() {
        return Ok(Err(formula!(NEGATIVE)));
    }
    if let Some(found) = Obstruction::to_roots_at_sight(n) {
        return no_root(&found);
    }
    let roots = Roots::from_factorization(&work.factor(typed, Goal::Roots), work.control)?;
    if let Some(found) = roots.obstruction() {
        return no_root(found);
    }
    let searchable = fits(&roots.count(), n, SORTED_BYTES);
    work.notes.extend(
        (!searchable)
            .then(|| "there are too many roots to find the least, so this is another".into()),
    );
    Ok(Ok(roots.iter().take(if searchable { usize::MAX } else { 1 }).min().unwrap_or_default()))
}
