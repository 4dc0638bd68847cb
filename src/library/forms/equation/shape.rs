//! The change of variables that makes an equation simple. It needs no factoring and no search.

use super::{Equation, Unknowns};
use crate::library::arith::lehmer::gcd_with_cofactor;
use crate::library::arith::{exact_sqrt, gcd};
use crate::library::control::{Control, Stopped};
use crate::library::forms::substitution::times;
use crate::library::forms::{BinaryForm, Point};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};

/// An equation with one constant, and what it becomes.
#[derive(Clone, Debug)]
pub struct Reduction {
    /// The greatest common divisor of A, B, C, D and E. It is 1 for a congruence.
    pub divisor: BigUint,
    /// A to F, over the divisor if it divides F. The shape is that of this equation.
    pub coefficients: [BigInt; 6],
    pub shape: Shape,
}

#[derive(Clone, Debug)]
pub enum Shape {
    /// No unknown is left: F = 0.
    Constant,
    /// The divisor does not divide F.
    Indivisible,
    /// au² + bu + c = 0, where a may be 0. Each whole root u gives a line, or in one unknown is x.
    Lines {
        u: Linear,
        polynomial: [BigInt; 3],
    },
    /// ax² + bx + c ≡ 0 modulo a number.
    Congruence {
        polynomial: [BigInt; 3],
        modulus: BigUint,
    },
    Parabola(Parabola),
    /// An ellipse, or a hyperbola whose discriminant is no square.
    Centred(Centred),
    /// A hyperbola, or two lines that cross, whose discriminant is a square.
    Product(Product),
}

/// ax + by + c.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Linear {
    pub a: BigInt,
    pub b: BigInt,
    pub c: BigInt,
}

/// The polynomial in u, plus `step`·v, is 0. Then x and y are whole exactly when u and v are, so u
/// can be any root of the polynomial modulo the step.
#[derive(Clone, Debug)]
pub struct Parabola {
    pub u: Linear,
    pub v: Linear,
    /// The coefficients of u², u and 1.
    pub polynomial: [BigInt; 3],
    pub step: BigInt,
}

/// With X = `scale`·x + `offset`.x and Y = `scale`·y + `offset`.y, the form at (X, Y) is n. That is
/// the equation times scale². A solution counts if (X, Y) ≡ `offset` modulo the scale.
#[derive(Clone, Debug)]
pub struct Centred {
    pub scale: BigInt,
    pub offset: Point,
    pub form: BinaryForm,
    pub n: BigInt,
}

/// The two factors multiply to n. That is the equation times `multiplier`.
#[derive(Clone, Debug)]
pub struct Product {
    pub factors: [Linear; 2],
    pub multiplier: BigInt,
    pub n: BigInt,
}

impl Equation {
    /// The first steps of the solution, for F and then for each other constant.
    pub(crate) fn reductions(&self, control: &Control) -> Result<Vec<Reduction>, Stopped> {
        self.constants.iter().map(|constant| self.reduction(constant, control)).collect()
    }

    fn reduction(&self, constant: &BigInt, control: &Control) -> Result<Reduction, Stopped> {
        let [a, b, c, d, e] = self.terms.clone();
        if let Unknowns::Residue(n) = &self.unknowns {
            let polynomial = [a.clone(), d.clone(), constant.clone()];
            return Ok(Reduction {
                divisor: BigUint::ONE,
                coefficients: [a, b, c, d, e, constant.clone()],
                shape: Shape::Congruence { polynomial, modulus: n.clone() },
            });
        }
        let mut coefficients = [a, b, c, d, e, constant.clone()];
        let common = common_divisor(&self.terms);
        let shape = if common.is_zero() {
            Shape::Constant
        } else if !(constant % &common).is_zero() {
            Shape::Indivisible
        } else {
            coefficients.iter_mut().for_each(|coefficient| *coefficient /= &common);
            Shape::of(&coefficients, control)?
        };
        Ok(Reduction { divisor: common.into_parts().1, coefficients, shape })
    }
}

impl Shape {
    /// For A, B, C, D and E with no common factor.
    fn of(coefficients: &[BigInt; 6], control: &Control) -> Result<Self, Stopped> {
        let [a, b, c, d, e, f] = coefficients;
        let form = BinaryForm::new(a.clone(), b.clone(), c.clone());
        if form.discriminant().is_zero() {
            return Self::without_centre(coefficients, control);
        }
        // The centre, where both partial derivatives are 0, is −offset/scale.
        let x = times(b, e) - times(c, d) * 2;
        let y = times(b, d) - times(a, e) * 2;
        let common = common_divisor([&x, &y, form.discriminant()]) * form.discriminant().signum();
        let scale = form.discriminant() / &common;
        let offset = Point { x: x / &common, y: y / common };
        let n = form.value(&offset) - times(&times(&scale, &scale), f);
        let centred = Centred { scale, offset, form, n };
        let discriminant = centred.form.discriminant();
        let root = discriminant.is_positive().then(|| exact_sqrt(discriminant.magnitude()));
        Ok(match root.flatten() {
            Some(root) => Self::Product(centred.factored(&root.into(), f)),
            None => Self::Centred(centred),
        })
    }

    /// With discriminant 0, the terms of degree two are a multiple of u², for a linear u.
    fn without_centre(coefficients: &[BigInt; 6], control: &Control) -> Result<Self, Stopped> {
        let [a, b, c, d, e, f] = coefficients;
        let (u, leading) = if !a.is_zero() {
            let u = Linear::primitive(&(a * 2), b);
            let leading = a / (&u.a * &u.a);
            (u, leading)
        } else if !c.is_zero() {
            (Linear::primitive(b, c), c.clone())
        } else {
            (Linear::primitive(d, e), BigInt::ZERO)
        };
        let v = u.complement(control)?;
        let sign = u.determinant(&v);
        let polynomial = [leading, (d * &v.b - e * &v.a) * &sign, f.clone()];
        let step = (e * &u.a - d * &u.b) * sign;
        Ok(if step.is_zero() {
            Self::Lines { u, polynomial }
        } else {
            Self::Parabola(Parabola { u, v, polynomial, step })
        })
    }
}

impl Centred {
    /// 4A times the form is (2AX + BY)² − (root·Y)², a difference of squares.
    fn factored(&self, root: &BigInt, constant: &BigInt) -> Product {
        let [a, b, c] = self.form.coefficients();
        let directions = if a.is_zero() {
            [Linear::primitive(b, c), Linear::primitive(a, b)]
        } else {
            let root = root * a.signum();
            [b - &root, b + &root].map(|middle| Linear::primitive(&(a * 2), &middle))
        };
        let [first, second] = directions.map(|Linear { a, b, .. }| {
            let c = &a * &self.offset.x + &b * &self.offset.y;
            let common = common_divisor([&c, &self.scale]);
            let scale = &self.scale / &common;
            Linear { a: a * &scale, b: b * scale, c: c / common }
        });
        let multiplier =
            if a.is_zero() { &first.a * &second.b / b } else { &first.a * &second.a / a };
        let n = &first.c * &second.c - &multiplier * constant;
        Product { factors: [first, second], multiplier, n }
    }
}

impl Linear {
    /// ax + by, which is not 0, without its common factor and with a positive first term.
    pub(super) fn primitive(a: &BigInt, b: &BigInt) -> Self {
        let common = common_divisor([a, b]);
        let Point { x: a, y: b } = Point { x: a / &common, y: b / common }.facing_right();
        Self { a, b, c: BigInt::ZERO }
    }

    /// For a primitive u, a v that has determinant ±1 with it.
    pub fn complement(&self, control: &Control) -> Result<Self, Stopped> {
        if self.b.is_zero() {
            return Ok(Self::primitive(&BigInt::ZERO, &BigInt::ONE));
        }
        let (_, cofactor) = gcd_with_cofactor(self.a.magnitude(), self.b.magnitude(), control)?;
        let b = BigInt::from(cofactor);
        let Point { x: a, y: b } = Point { x: (&self.a * &b - 1) / &self.b, y: b }.facing_right();
        Ok(Self { a, b, c: BigInt::ZERO })
    }

    pub fn determinant(&self, other: &Self) -> BigInt {
        times(&self.a, &other.b) - times(&self.b, &other.a)
    }

    /// By Cramer's rule, the determinant times the point where this is u and the other is v.
    pub(super) fn cramer(&self, other: &Self, u: &BigInt, v: &BigInt) -> Point {
        let (u, v) = (u - &self.c, v - &other.c);
        Point {
            x: times(&u, &other.b) - times(&v, &self.b),
            y: times(&v, &self.a) - times(&u, &other.a),
        }
    }
}

fn common_divisor<'a>(numbers: impl IntoIterator<Item = &'a BigInt>) -> BigInt {
    numbers.into_iter().fold(BigUint::ZERO, |common, next| gcd(next.magnitude(), &common)).into()
}
