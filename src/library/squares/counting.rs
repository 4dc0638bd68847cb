//! The ways to count representations. Each follows from the product of e + 1 over the prime
//! powers pᵉ of n with p ≡ 1 mod 4, which is Jacobi's r₂(n)/4.

use num_integer::Integer;

/// Which solutions of x² + y² = n count as different ways.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Counting {
    /// 0 ≤ x ≤ y, so 25 has 2.
    #[default]
    Unordered,
    /// 1 ≤ x ≤ y, so 25 has 1.
    Positive,
    /// Any integers, in either order, so 25 has 12. This is r₂(n).
    Signed,
}

impl Counting {
    /// The count for n > 0, from its solutions up to turning by a right angle, and whether
    /// (0, √n) is among them.
    pub(crate) fn of_choices<T: Integer + From<u8>>(self, choices: T, is_square: bool) -> T {
        match self {
            Self::Unordered => (choices + T::one()) / T::from(2),
            Self::Positive => (choices + T::from(u8::from(!is_square))) / T::from(2),
            Self::Signed => choices * T::from(4),
        }
    }

    /// The count for n = 0, whose one solution is (0, 0).
    pub(crate) fn of_zero(self) -> u8 {
        u8::from(self != Self::Positive)
    }
}
