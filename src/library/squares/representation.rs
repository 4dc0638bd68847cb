//! One way to write n as a sum of two squares, and what two ways reveal.

use crate::library::arith::{abs_diff, gcd};
use num_bigint::{BigInt, BigUint};

/// A solution of x² + y² = n with 0 ≤ x ≤ y, or of x² + D·y² = n with x, y ≥ 0. They sort by x.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Representation {
    /// The first number that is squared.
    pub x: BigUint,
    /// The second.
    pub y: BigUint,
    /// Whether gcd(x, y) = 1.
    pub primitive: bool,
}

impl Representation {
    /// x and y as given.
    pub fn new(x: BigUint, y: BigUint) -> Self {
        Self { primitive: gcd(&x, &y) == BigUint::ONE, x, y }
    }

    /// The sizes of two integers, the lesser first.
    pub(crate) fn of_signed(x: &BigInt, y: &BigInt) -> Self {
        let (x, y) = (x.magnitude(), y.magnitude());
        Self::new(x.min(y).clone(), x.max(y).clone())
    }
}

/// Euler's method: two factors above 1 whose product is n = a² + b² = c² + d², the smaller first.
/// `None` unless these are two different ways to write one n.
///
/// ```
/// use brillhart::{Representation, euler_split};
///
/// let way = |x: u32, y: u32| Representation::new(x.into(), y.into());
/// assert_eq!(euler_split(&way(1, 8), &way(4, 7)), Some((5u32.into(), 13u32.into())));
/// ```
pub fn euler_split(first: &Representation, second: &Representation) -> Option<(BigUint, BigUint)> {
    let (a, b, c, d) = (&first.x, &first.y, &second.x, &second.y);
    let n = a * a + b * b;
    if n != c * c + d * d || a == c || a == d {
        return None;
    }
    // n divides (ad − bc)(ad + bc), and both brackets lie strictly between −n and n.
    let factor = gcd(&n, &abs_diff(a * d, b * c));
    let other = n / &factor;
    Some(if factor <= other { (factor, other) } else { (other, factor) })
}
