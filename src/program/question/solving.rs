//! Solves a typed equation, for the command line and the explorer alike.

use crate::library::arith::jacobi;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::equation::Demand;
use crate::library::forms::{BinaryForm, EquationObstruction, EquationSolutions};
use crate::library::primes::{Factorizer, Goal};
use crate::library::squares::residue;
use crate::program::input::TypedEquation;
use num_bigint::BigInt;
use num_traits::Signed;

/// Up to this size, n is factored just to give the form's own reason. That takes milliseconds.
const REASON_BITS: u64 = 128;
/// With a longer discriminant, the cycle of a hyperbola's form could take over a few milliseconds.
const CYCLE_BITS: u64 = 28;

pub struct Solved {
    pub solutions: EquationSolutions,
    /// If the equation itself has no solution, why not, for each right side.
    pub reasons: Vec<EquationObstruction>,
}

/// With a demand, only the solutions that it asks for are sure to be found.
pub fn solve(
    typed: &TypedEquation,
    demand: Option<&Demand>,
    control: &Control,
) -> Result<Solved, Error> {
    let mut solutions = typed.system().solve(demand, control)?;
    if typed.conditions.has_bounds() {
        solutions.list_beyond_the_modulus();
    }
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
    let needs_long_cycle = !form.is_definite()
        && form.discriminant().bits() > CYCLE_BITS
        && form.obstruction_from_factors(&factors, n.is_negative()).is_none();
    if needs_long_cycle {
        return None;
    }
    let answer = form.solutions_from(&factors, n.is_negative(), control).ok()?.into();
    Some(EquationObstruction::Form { form: form.clone(), n: n.clone(), answer })
}
