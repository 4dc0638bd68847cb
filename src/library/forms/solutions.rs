//! The answer to Ax² + Bxy + Cy² = n.

use super::{BinaryForm, Point};
use num_bigint::BigUint;

/// The solutions of Ax² + Bxy + Cy² = n, or the reason that there is none.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormSolutions {
    /// By rising x, then y. Of each pair ±(x, y), the one with x > 0, or with x = 0 ≤ y. A definite
    /// form has no others. For an indefinite form these are the nearest to (0, 0) of each class, and
    /// the powers of its [automorph](crate::BinaryForm::automorph) give the rest.
    pub points: Vec<Point>,
    /// The reason that there is no solution, if there is none.
    pub obstruction: Option<FormObstruction>,
    /// With [`FormObstruction::OtherClass`], a reduced form of the same discriminant that does have
    /// the value n, and a point where it does. For x² + 27y² = 103 that is 4x² + 2xy + 7y².
    pub other_form: Option<(BinaryForm, Point)>,
    /// Whether the answer takes a probable prime to be prime.
    pub has_probable_prime: bool,
}

/// Why a form never has the value n.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FormObstruction {
    /// The form is definite, and its values have the other sign.
    Sign,
    /// This number divides A, B and C, but not n.
    Content(BigUint),
    /// With any common factor of A, B and C taken out of the equation, this divisor of n has an odd
    /// exponent, and the discriminant is no square modulo it (modulo 8, if it is 2). It need not be
    /// prime.
    NoRoot(BigUint),
    /// This prime divides n, and its square divides the discriminant. That leaves only certain
    /// powers of it in the form's values, and n has another.
    SharedPrime(BigUint),
    /// Some form with the same discriminant has the value n, but no change of variables makes it
    /// this one. [`FormSolutions::other_form`] names it.
    OtherClass,
}

impl FormSolutions {
    pub(super) fn at(mut points: Vec<Point>) -> Self {
        points.sort_unstable();
        Self { points, obstruction: None, other_form: None, has_probable_prime: false }
    }

    pub(super) fn none(obstruction: FormObstruction) -> Self {
        Self { obstruction: Some(obstruction), ..Self::at(Vec::new()) }
    }
}
