//! A binary quadratic form, as a value.

use super::classes::Class;
use super::quadratic::Quadratic;
use super::substitution::{Point, Substitution};
use crate::library::arith::exact_sqrt;
use crate::library::control::Control;
use crate::library::error::Error;
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};
use std::fmt;
use std::sync::{Arc, OnceLock};

/// Ax² + Bxy + Cy², for any integers A, B and C.
///
/// The work that does not depend on n is done once and shared by clones, so keep one form to
/// solve for many n.
///
/// ```
/// use brillhart::{BinaryForm, Control, Point};
///
/// let (form, control) = (BinaryForm::new(1, 3, 1), Control::new());
/// assert_eq!(form.to_string(), "x^2 + 3xy + y^2");
/// assert_eq!(*form.discriminant(), 5.into());
///
/// let found = form.solutions(&829.into(), &control)?;
/// assert_eq!(found.points, [Point::new(9, 17), Point::new(17, 9)]);
///
/// let automorph = form.automorph(&control)?.expect("the form is indefinite");
/// assert_eq!(form.value(&automorph.apply(&found.points[0])), 829.into());
/// # Ok::<(), brillhart::Error>(())
/// ```
#[derive(Clone)]
pub struct BinaryForm(Arc<Known>);

struct Known {
    quadratic: Quadratic,
    discriminant: BigInt,
    is_a_product: OnceLock<bool>,
    primitive: OnceLock<(BigInt, Quadratic)>,
    /// `None` if the period is too long.
    class: OnceLock<Option<Class>>,
}

impl BinaryForm {
    /// The form with these coefficients of x², xy and y².
    pub fn new(a: impl Into<BigInt>, b: impl Into<BigInt>, c: impl Into<BigInt>) -> Self {
        let quadratic = Quadratic { a: a.into(), b: b.into(), c: c.into() };
        Self(Arc::new(Known {
            discriminant: quadratic.discriminant(),
            quadratic,
            is_a_product: OnceLock::new(),
            primitive: OnceLock::new(),
            class: OnceLock::new(),
        }))
    }

    /// A, B and C.
    pub fn coefficients(&self) -> [&BigInt; 3] {
        let Quadratic { a, b, c } = self.quadratic();
        [a, b, c]
    }

    /// B² − 4AC.
    pub fn discriminant(&self) -> &BigInt {
        &self.0.discriminant
    }

    /// Whether the discriminant is negative, so that the values have one sign and each lies on an ellipse.
    pub fn is_definite(&self) -> bool {
        self.discriminant().is_negative()
    }

    /// The value at a point.
    pub fn value(&self, point: &Point) -> BigInt {
        self.quadratic().value(point)
    }

    /// Refuses, with the reason, a form whose discriminant is a square. Every other can be solved.
    ///
    /// # Errors
    ///
    /// [`Error::Domain`] if the discriminant is a square.
    pub fn check_discriminant(&self) -> Result<(), Error> {
        let is_square =
            || !self.is_definite() && exact_sqrt(self.discriminant().magnitude()).is_some();
        if *self.0.is_a_product.get_or_init(is_square) {
            return Err(Error::Domain(
                "the discriminant B^2 - 4AC is a square, so the form is a product of two linear \
                 factors, and its solutions come from the divisors of n",
            ));
        }
        Ok(())
    }

    /// For an indefinite form, the substitution of determinant 1 that leaves it unchanged and whose
    /// powers are, up to sign, all that do. `None` for a definite form.
    ///
    /// # Errors
    ///
    /// [`Error::Domain`] if the discriminant is a square, [`Error::PeriodTooLong`] beyond the limit
    /// on a period, and [`Error::Stopped`] if `control` stops the work.
    pub fn automorph(&self, control: &Control) -> Result<Option<&Substitution>, Error> {
        if self.is_definite() {
            return Ok(None);
        }
        Ok(self.class(control)?.cycle.as_ref().map(|cycle| &cycle.automorph))
    }

    pub(super) fn quadratic(&self) -> &Quadratic {
        &self.0.quadratic
    }

    /// The form as a number times a primitive form that is not negative definite. It must not be 0.
    pub(super) fn primitive(&self) -> &(BigInt, Quadratic) {
        self.0.primitive.get_or_init(|| {
            let content = BigInt::from(self.quadratic().content());
            let is_negative = self.is_definite() && self.quadratic().a.is_negative();
            let scale = if is_negative { -content } else { content };
            let primitive = self.quadratic().divided(&scale);
            (scale, primitive)
        })
    }

    /// The class of the primitive form.
    pub(super) fn class(&self, control: &Control) -> Result<&Class, Error> {
        self.check_discriminant()?;
        let known = match self.0.class.get() {
            Some(known) => known,
            None => match Class::new(&self.primitive().1, control) {
                Ok(class) => self.0.class.get_or_init(|| Some(class)),
                Err(Error::PeriodTooLong) => self.0.class.get_or_init(|| None),
                Err(error) => return Err(error),
            },
        };
        known.as_ref().ok_or(Error::PeriodTooLong)
    }
}

impl PartialEq for BinaryForm {
    fn eq(&self, other: &Self) -> bool {
        self.quadratic() == other.quadratic()
    }
}

impl Eq for BinaryForm {}

impl fmt::Debug for BinaryForm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "BinaryForm({self})")
    }
}

/// As `2x^2 - xy + 3y^2`.
impl fmt::Display for BinaryForm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let terms = self.coefficients().into_iter().zip(["x^2", "xy", "y^2"]);
        if self.coefficients().into_iter().all(Zero::is_zero) {
            return f.write_str("0");
        }
        for (sign, size, variables) in signed_terms(terms) {
            f.write_str(&sign.replace('−', "-"))?;
            if let Some(size) = size {
                write!(f, "{size}")?;
            }
            f.write_str(variables)?;
        }
        Ok(())
    }
}

/// How each term of a sum such as 2x − y is written: the sign before it, and the size of its
/// coefficient unless that is 1. Terms that are 0 are left out.
pub fn signed_terms<'a, T>(
    terms: impl IntoIterator<Item = (&'a BigInt, T)>,
) -> impl Iterator<Item = (&'static str, Option<&'a BigUint>, T)> {
    let written = terms.into_iter().filter(|(coefficient, _)| !coefficient.is_zero());
    written.enumerate().map(|(place, (coefficient, term))| {
        let sign = match (place, coefficient.is_negative()) {
            (0, false) => "",
            (0, true) => "−",
            (_, false) => " + ",
            (_, true) => " − ",
        };
        (sign, Some(coefficient.magnitude()).filter(|size| **size != BigUint::ONE), term)
    })
}
