//! Gives one input to the task, unless `--primes` passes over it.

use crate::library::control::Stopped;
use crate::library::paper::fraction;
use crate::library::primes::{Primality, primality};
use crate::program::commands::common::messages::Unanswered;
use crate::program::commands::common::task::Task;
use crate::program::commands::common::work::Work;
use crate::program::input::{Query, Reading};
use crate::program::notation::stopped;
use num_bigint::BigUint;

/// Prints the answer, or as much of it as there was time for. An error means that the input is bad.
pub fn answer_input(work: &mut Work, task: &dyn Task, reading: Reading) -> Result<(), Unanswered> {
    let n = match &reading.query {
        Query::Number { n, .. } => Some(n.clone()),
        Query::Equation(typed) => Some(typed.right[0].clone()),
        Query::Pair { n, .. } | Query::Congruence { n, .. } | Query::SquareRoot(n) => {
            Some(n.clone().into())
        }
        _ => None,
    };
    let result = answer_if_wanted(work, task, reading);
    if result.as_ref().is_err_and(Unanswered::is_stop) {
        stopped(&mut work.printer, task.columns(), n.as_ref());
        return Ok(());
    }
    result
}

fn answer_if_wanted(work: &mut Work, task: &dyn Task, reading: Reading) -> Result<(), Unanswered> {
    if work.settings.only_primes && !is_about_a_prime(work, &reading.query)? {
        return Ok(());
    }
    task.answer(work, reading)
}

fn is_about_a_prime(work: &mut Work, query: &Query) -> Result<bool, Unanswered> {
    let n = match query {
        Query::Number { n, .. } => n.to_biguint().unwrap_or_default(),
        Query::Equation(typed) => typed.right[0].to_biguint().unwrap_or_default(),
        Query::Pair { n, .. } | Query::Congruence { n, .. } | Query::SquareRoot(n) => n.clone(),
        Query::Quotients(quotients) => fraction(quotients).0,
        Query::Gaussian { .. } => return Err(Unanswered::Usage("--primes is not for a+bi")),
        // A range gets here only if the command refuses it, which it should then say.
        Query::Range { .. } | Query::Pairs { .. } => return Ok(true),
    };
    if n <= BigUint::ONE {
        return Ok(false);
    }
    match primality(&n, work.control) {
        Primality::Unknown => Err(Stopped.into()),
        verdict => {
            work.probable = verdict == Primality::Probable;
            Ok(verdict.passed())
        }
    }
}
