//! What an input asks beyond "which squares make n?", and the answer to an equation.

use crate::control::Control;
use crate::error::Error;
use crate::forms::{BinaryForm, FormRoot, FormSolutions, Substitution};
use crate::primes::Factorization;
use crate::squares::Gaussian;
use num_bigint::BigInt;

#[derive(Clone)]
pub enum Question {
    /// The numbers from n to this one.
    RangeTo(BigInt),
    /// This form = n.
    Equation(BinaryForm),
    /// A point whose norm is n.
    Point(Gaussian),
    SquareRoot,
}

pub struct Solved {
    pub solutions: Result<FormSolutions, Error>,
    /// For a hyperbola, the change of variables that leads from each solution to the next.
    pub automorph: Option<Substitution>,
    /// The a that belongs to the form. Only a positive n can have one.
    pub root: Option<FormRoot>,
}

impl Solved {
    /// `factors` are those of n without its sign.
    pub fn new(
        form: &BinaryForm,
        negative: bool,
        factors: &Factorization,
        control: &Control,
    ) -> Result<Self, Error> {
        let solutions = match form.solutions_from(factors, negative, control) {
            Err(error @ (Error::Stopped | Error::Incomplete)) => return Err(error),
            solutions => solutions,
        };
        let has_points = solutions.as_ref().is_ok_and(|found| !found.points.is_empty());
        let automorph = if has_points { form.automorph(control)?.cloned() } else { None };
        let root = if negative { None } else { form.root(factors, control).ok() };
        Ok(Self { solutions, automorph, root })
    }
}
