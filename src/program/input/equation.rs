//! An equation as it was read: multiplied out, with its unknowns on the left.

use crate::library::forms::{BinaryForm, Equation};
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

/// Ax² + Bxy + Cy² + Dx + Ey = n, in the user's letters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypedEquation {
    /// One or two, in alphabetical order. The first stands for x.
    pub letters: Vec<char>,
    /// A, B, C, D and E.
    pub terms: [BigInt; 5],
    /// n, and then its other value if a ± gives it two.
    pub right: Vec<BigInt>,
    /// Present in a congruence, which has one unknown.
    pub modulus: Option<BigUint>,
    /// The factors that were typed for any of its numbers.
    pub hints: Vec<BigUint>,
}

impl TypedEquation {
    /// The form = n, in x and y.
    pub fn of_form(form: &BinaryForm, n: BigInt, hints: Vec<BigUint>) -> Self {
        let [a, b, c] = form.coefficients().map(BigInt::clone);
        let terms = [a, b, c, BigInt::ZERO, BigInt::ZERO];
        Self { letters: vec!['x', 'y'], terms, right: vec![n], modulus: None, hints }
    }

    /// x² ≡ `of` (mod n).
    pub fn of_square_roots(of: BigInt, n: BigUint, hints: Vec<BigUint>) -> Self {
        let terms = [1, 0, 0, 0, 0].map(BigInt::from);
        Self { letters: vec!['x'], terms, right: vec![of], modulus: Some(n), hints }
    }

    /// Whether it is x² ≡ A (mod n), for one A.
    pub fn asks_for_square_roots(&self) -> bool {
        let [a, .., d, _] = &self.terms;
        self.modulus.is_some() && a.is_one() && d.is_zero() && self.right.len() == 1
    }

    /// The terms of degree two.
    pub fn quadratic_part(&self) -> BinaryForm {
        let [a, b, c, ..] = self.terms.clone();
        BinaryForm::new(a, b, c)
    }

    /// The left side, if it is a form that `squares` solves: one with no square discriminant.
    pub fn plain_form(&self) -> Option<BinaryForm> {
        let has_linear_term = self.terms[3..].iter().any(|term| !term.is_zero());
        (!has_linear_term)
            .then(|| self.quadratic_part())
            .filter(|form| form.check_discriminant().is_ok())
    }

    /// A to F, with this right side taken to the left.
    pub fn coefficients(&self, right: &BigInt) -> [BigInt; 6] {
        let [a, b, c, d, e] = self.terms.clone();
        [a, b, c, d, e, -right]
    }

    /// The same for the solver.
    pub fn equation(&self) -> Equation {
        let [a, b, c, d, e, f] = self.coefficients(&self.right[0]);
        let equation = match &self.modulus {
            Some(modulus) => Equation::congruence([a, d, f], modulus.clone()),
            None if self.letters.len() == 1 => Equation::in_one_unknown([a, d, f]),
            None => Equation::new([a, b, c, d, e, f]),
        };
        let equation = self.right[1..].iter().fold(equation, |all, other| all.or_constant(-other));
        equation.with_hints(self.hints.iter().cloned())
    }
}
