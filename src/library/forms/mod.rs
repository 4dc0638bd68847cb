//! Binary quadratic forms: their solutions, the equations that reduce to them, the pattern that
//! ties one to every run, and √n.

mod binary_form;
mod candidates;
mod classes;
mod congruence;
pub mod equation;
mod form_root;
mod pattern;
mod pell;
mod period;
mod position;
mod quadratic;
mod reduction;
mod selection;
mod solutions;
mod solve;
mod sublattice;
mod substitution;
#[cfg(test)]
mod tests;

pub use binary_form::BinaryForm;
pub use equation::{
    Equation, EquationObstruction, EquationSolutions, Family, Orbits, Region, Rule, SolutionList,
};
pub use form_root::FormRoot;
pub use pattern::{KnownCase, Pattern, PatternRow};
pub use pell::{CompleteQuotient, Pell, pell};
pub use solutions::{FormObstruction, FormSolutions};
pub use substitution::{Point, Substitution};

pub(crate) use binary_form::signed_terms;
pub(crate) use selection::{Request, Selection};
