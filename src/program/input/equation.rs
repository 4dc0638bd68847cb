//! An equation as it was read: multiplied out, with its unknowns on the left, and with whatever was
//! joined to it by `and`.

use crate::library::forms::equation::{Interval, System};
use crate::library::forms::{BinaryForm, Equation, Point, Region};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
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
    pub conditions: Conditions,
}

/// What else a solution must meet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Conditions {
    /// The further equations of a system. They have the same letters, and no conditions of their own.
    pub others: Vec<TypedEquation>,
    /// The values that the first and the second unknown may take.
    pub bounds: [Interval; 2],
    /// A to F of each polynomial that must not be 0, such as a denominator.
    pub nonzero: Vec<[BigInt; 6]>,
}

impl Conditions {
    pub fn has_bounds(&self) -> bool {
        !self.bounds.iter().all(Interval::is_everything)
    }

    pub fn is_empty(&self) -> bool {
        self.others.is_empty() && self.nonzero.is_empty() && !self.has_bounds()
    }
}

impl TypedEquation {
    /// The form = n, in x and y.
    pub fn of_form(form: &BinaryForm, n: BigInt, hints: Vec<BigUint>) -> Self {
        let [a, b, c] = form.coefficients().map(BigInt::clone);
        let terms = [a, b, c, BigInt::ZERO, BigInt::ZERO];
        Self {
            letters: vec!['x', 'y'],
            terms,
            right: vec![n],
            modulus: None,
            hints,
            conditions: Conditions::default(),
        }
    }

    /// x² ≡ `of` (mod n).
    pub fn of_square_roots(of: BigInt, n: BigUint, hints: Vec<BigUint>) -> Self {
        let terms = [1, 0, 0, 0, 0].map(BigInt::from);
        Self {
            letters: vec!['x'],
            terms,
            right: vec![of],
            modulus: Some(n),
            hints,
            conditions: Conditions::default(),
        }
    }

    /// Whether it is x² ≡ A (mod n), for one A.
    pub fn asks_for_square_roots(&self) -> bool {
        let [a, .., d, _] = &self.terms;
        let is_alone = self.right.len() == 1 && self.conditions.is_empty();
        self.modulus.is_some() && a.is_one() && d.is_zero() && is_alone
    }

    /// The terms of degree two.
    pub fn quadratic_part(&self) -> BinaryForm {
        let [a, b, c, ..] = self.terms.clone();
        BinaryForm::new(a, b, c)
    }

    /// The left side, if it is a form that `squares` solves: one with no square discriminant.
    pub fn plain_form(&self) -> Option<BinaryForm> {
        let has_linear_term = self.terms[3..].iter().any(|term| !term.is_zero());
        (!has_linear_term && self.conditions.is_empty())
            .then(|| self.quadratic_part())
            .filter(|form| form.check_discriminant().is_ok())
    }

    /// A to F, with this right side taken to the left.
    pub fn coefficients(&self, right: &BigInt) -> [BigInt; 6] {
        let [a, b, c, d, e] = self.terms.clone();
        [a, b, c, d, e, -right]
    }

    pub fn is_linear(&self) -> bool {
        self.terms[..3].iter().all(Zero::is_zero)
    }

    /// This equation, and then the others of its system.
    pub fn parts(&self) -> impl Iterator<Item = &Self> + Clone {
        std::iter::once(self).chain(&self.conditions.others)
    }

    /// The modulus of the residues that are listed. With bounds, the integers within them are listed.
    pub fn listed_modulus(&self) -> Option<BigUint> {
        let moduli = self.parts().filter_map(|part| part.modulus.clone());
        moduli.reduce(|all, next| all.lcm(&next)).filter(|_| !self.conditions.has_bounds())
    }

    /// The part of a region that the bounds allow.
    pub fn narrowed(&self, region: Region) -> Region {
        region.inside(&self.conditions.bounds)
    }

    /// The right side that a solution gives. With a ± there are two.
    pub fn right_at(&self, point: &Point) -> &BigInt {
        let gives = |right: &&BigInt| self.solver_for(self.coefficients(right)).holds_at(point);
        self.right[1..].iter().find(gives).unwrap_or(&self.right[0])
    }

    /// The equation with its conditions, but for the bounds, as the solver takes it.
    pub fn system(&self) -> System {
        let with_hints = |part: &Self| part.equation().with_hints(self.hints.iter().cloned());
        let others = self.conditions.others.iter().map(with_hints);
        System {
            equations: std::iter::once(self.equation()).chain(others).collect(),
            forbidden: self
                .conditions
                .nonzero
                .iter()
                .map(|it| self.solver_for(it.clone()))
                .collect(),
        }
    }

    fn solver_for(&self, [a, b, c, d, e, f]: [BigInt; 6]) -> Equation {
        match &self.modulus {
            Some(modulus) => Equation::congruence([a, d, f], modulus.clone()),
            None if self.letters.len() == 1 => Equation::in_one_unknown([a, d, f]),
            None => Equation::new([a, b, c, d, e, f]),
        }
    }

    /// This equation alone, as the solver takes it.
    pub fn equation(&self) -> Equation {
        let equation = self.solver_for(self.coefficients(&self.right[0]));
        let equation = self.right[1..].iter().fold(equation, |all, other| all.or_constant(-other));
        equation.with_hints(self.hints.iter().cloned())
    }
}
