//! Gauss's composition: from a value of one form and a value of another, their product as a value
//! of a third. The forms stay reduced, so only the points grow.

use crate::library::arith::lehmer::gcd_with_cofactor;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::quadratic::Quadratic;
use crate::library::forms::reduction::Discriminant;
use crate::library::forms::substitution::{Point, times};
use crate::library::squares::residue;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

/// A number, written as the value of a reduced primitive form at a point.
#[derive(Clone)]
pub struct Value {
    pub form: Quadratic,
    pub point: Point,
}

impl Value {
    /// The form's first coefficient.
    pub fn leading(form: &Quadratic) -> Self {
        Self { form: form.clone(), point: Point::new(1, 0) }
    }

    /// The same form, at a multiple of the point.
    pub fn scaled(self, factor: BigUint) -> Self {
        let (Point { x, y }, factor) = (self.point, factor.into());
        Self { form: self.form, point: Point { x: times(&x, &factor), y: times(&y, &factor) } }
    }
}

/// The arithmetic of the values of one discriminant.
#[derive(Clone, Copy)]
pub struct Composer<'a> {
    pub discriminant: &'a Discriminant,
    pub control: &'a Control,
}

impl Composer<'_> {
    /// m, from a square root b < 2|m| of the discriminant modulo 4m.
    pub fn value_of(self, m: &BigInt, b: BigUint) -> Result<Value, Error> {
        let (form, point) = self.discriminant.shortened(m, b, self.control)?;
        self.reduced(form, point)
    }

    /// 1 or −1.
    pub fn unit(self, negative: bool) -> Result<Value, Error> {
        let unit = BigInt::from(if negative { -1 } else { 1 });
        self.value_of(&unit, self.discriminant.value.bit(0).into())
    }

    /// The same number, from the other square root of the discriminant.
    pub fn opposite(self, Value { form, point }: Value) -> Result<Value, Error> {
        self.reduced(Quadratic { b: -form.b, ..form }, Point { x: point.x, y: -point.y })
    }

    /// With ω = (b + √D)/2 for each form, (a₁x₁ + ω₁y₁)(a₂x₂ + ω₂y₂) = d·(ax + ωy). Dirichlet's
    /// formulas give d, a and b, and comparing the two sides gives x and y.
    pub fn product(self, first: &Value, second: &Value) -> Result<Value, Error> {
        self.control.check()?;
        let discriminant = &self.discriminant.value;
        let (Quadratic { a: a1, b: b1, .. }, Quadratic { a: a2, b: b2, .. }) =
            (&first.form, &second.form);
        let mean: BigInt = (b1 + b2) >> 1;
        let cross: BigInt = (b1 * b2 + discriminant) >> 1;
        let [common, u, v] = self.bezout(a1, a2)?;
        let [d, of_mean, of_common] = self.bezout(&mean, &common)?;
        let a = a1 / &d * (a2 / &d);
        let b = (of_common * (u * a1 * b2 + v * a2 * b1) + of_mean * &cross) / &d;
        let b = b.mod_floor(&(&a * 2));
        let c = ((&b * &b - discriminant) >> 2) / &a;

        let (Point { x: x1, y: y1 }, Point { x: x2, y: y2 }) = (&first.point, &second.point);
        let mut point = Point { x: times(&times(x1, x2), &d), y: BigInt::ZERO };
        let divisor = &d * &a * 2;
        for (term, in_x, in_y) in [
            (times(x1, y2), a1 * (b2 - &b), a1),
            (times(y1, x2), a2 * (b1 - &b), a2),
            (times(y1, y2), cross - &mean * &b, &mean),
        ] {
            point.x += times(&term, &(in_x / &divisor));
            point.y += times(&term, &(in_y / &d));
        }
        self.reduced(Quadratic { a, b, c }, point)
    }

    pub fn power(self, base: &Value, exponent: u64) -> Result<Value, Error> {
        let Some(top) = exponent.checked_ilog2() else { return self.unit(false) };
        (0..top).rev().try_fold(base.clone(), |power, bit| {
            let square = self.product(&power, &power)?;
            if exponent >> bit & 1 == 1 { self.product(&square, base) } else { Ok(square) }
        })
    }

    fn reduced(self, mut form: Quadratic, mut point: Point) -> Result<Value, Error> {
        self.discriminant.reduce(&mut form, std::slice::from_mut(&mut point), self.control)?;
        Ok(Value { form, point })
    }

    /// g = gcd(a, b), and u and v with ua + vb = g, for b > 0.
    fn bezout(self, a: &BigInt, b: &BigInt) -> Result<[BigInt; 3], Error> {
        let modulus = b.magnitude();
        let (common, u) = gcd_with_cofactor(&residue(a, modulus), modulus, self.control)?;
        let (common, u) = (BigInt::from(common), BigInt::from(u));
        let v = (&common - &u * a) / b;
        Ok([common, u, v])
    }
}
