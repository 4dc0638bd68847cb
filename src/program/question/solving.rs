//! Solves a typed equation, for the command line and the explorer alike.

use crate::library::arith::jacobi;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::{BinaryForm, EquationObstruction, EquationSolutions};
use crate::library::primes::{Factorizer, Goal};
use crate::library::squares::residue;
use crate::program::input::TypedEquation;
use num_bigint::BigInt;
use num_traits::Signed;

/// Up to this size, n is factored just to give the form's own reason. That takes milliseconds.
const REASON_BITS: u64 = 128;

pub struct Solved {
    pub solutions: EquationSolutions,
    /// If there is no solution, why not, for each right side.
    pub reasons: Vec<EquationObstruction>,
}

pub fn solve(typed: &TypedEquation, control: &Control) -> Result<Solved, Error> {
    let solutions = typed.equation().solve(control)?;
    let mut reasons = solutions.obstructions().to_vec();
    if let Some(form) = (!reasons.is_empty()).then(|| typed.plain_form()).flatten() {
        for (reason, n) in reasons.iter_mut().zip(&typed.right) {
            if !matches!(reason, EquationObstruction::Form { form: own, .. } if *own == form)
                && let Some(own) = reason_of_form(&form, n, typed, control)
            {
                *reason = own;
            }
        }
    }
    Ok(Solved { solutions, reasons })
}

/// The reason that `squares` gives, so that one question has one. `None` if that would take a long
/// search, which the solver's own reason has spared.
fn reason_of_form(
    form: &BinaryForm,
    n: &BigInt,
    typed: &TypedEquation,
    control: &Control,
) -> Option<EquationObstruction> {
    let size = n.magnitude();
    // Jacobi's symbol can rule n out with no factors at all.
    let odd = size >> size.trailing_zeros().unwrap_or(0);
    let is_ruled_out = || jacobi(&residue(form.discriminant(), &odd), &odd) == -1;
    let factors = if size.bits() <= REASON_BITS || is_ruled_out() {
        form.factor_as_needed(size, &typed.hints, control)
    } else {
        Factorizer::new(Goal::Primes, control).without_search().run(size, &typed.hints)
    };
    let answer = form.solutions_from(&factors, n.is_negative(), control).ok()?.into();
    Some(EquationObstruction::Form { form: form.clone(), n: n.clone(), answer })
}
