//! Each operation on integers. Its size has been checked, unless it says otherwise.

use super::estimate::{Size, inner_limit};
use super::functions;
use crate::library::arith::{exact_sqrt, fibonacci, gcd};
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::paper::inverse;
use crate::library::primes::{next_prime, previous_prime};
use crate::library::squares::least;
use crate::program::input::program::{Binary, Unary};
use crate::program::input::reading::{ReadError, bad};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Euclid, Pow, Signed, ToPrimitive, Zero};

/// The primes are counted one by one to find the k-th.
const PRIME_INDEX: u64 = 10_000_000;

pub fn unary(op: Unary, n: BigInt, column: u32, control: &Control) -> Result<BigInt, ReadError> {
    let index = || n.to_u64().map_or_else(|| inner_limit(column), Ok);
    let value = match op {
        Unary::Negate => return Ok(-n),
        Unary::Abs => return Ok(n.abs()),
        Unary::Integer => return Ok(n),
        Unary::NextPrime => next_prime(&n.to_biguint().unwrap_or_default(), control)?,
        Unary::PreviousPrime => match previous_prime(&n.to_biguint().unwrap_or_default(), control)?
        {
            Some(prime) => prime,
            None => return bad(column, "there is no prime below 2"),
        },
        _ if n.is_negative() => return bad(column, "expected a number that is not negative"),
        Unary::FloorRoot => n.magnitude().sqrt(),
        Unary::ExactRoot => match exact_sqrt(n.magnitude()) {
            Some(root) => root,
            None => return bad(column, "the square root is not an integer; isqrt rounds it down"),
        },
        Unary::NthPrime => match n.to_u64() {
            Some(0) => return bad(column, "the primes are counted from prime(1) = 2"),
            Some(k @ ..=PRIME_INDEX) => functions::nth_prime(k, control)?.into(),
            _ => return bad(column, "over the size limit of 10,000,000 for the k of prime(k)"),
        },
        Unary::Least => match least(n.magnitude(), false) {
            Ok(found) => found.n,
            Err(error) => return bad(column, format!("over the size limit: {error}")),
        },
        Unary::DoubleFactorial => functions::double_factorial(index()?),
        Unary::Factorial => functions::factorial(index()?),
        Unary::Primorial => functions::primorial(index()?),
        Unary::Fibonacci => fibonacci(index()?).0,
        Unary::Lucas => functions::lucas(index()?),
        Unary::Fermat => (BigUint::ONE << (1u64 << index()?)) + 1u32,
    };
    Ok(value.into())
}

pub fn binary(op: Binary, a: BigInt, b: BigInt, column: u32) -> Result<BigInt, ReadError> {
    Ok(match op {
        Binary::Add => a + b,
        Binary::Subtract => a - b,
        Binary::Multiply => a * b,
        Binary::Divide
        | Binary::Modulo
        | Binary::Mod
        | Binary::Residue
        | Binary::FloorDivide
        | Binary::EuclidDivide
            if b.is_zero() =>
        {
            return bad(column, "division by zero");
        }
        Binary::FloorDivide => a.div_floor(&b),
        Binary::EuclidDivide => a.div_euclid(&b),
        Binary::Divide => match a.div_rem(&b) {
            (quotient, rest) if rest.is_zero() => quotient,
            _ => return bad(column, "division is not exact"),
        },
        Binary::Modulo | Binary::Mod | Binary::Residue => a.mod_floor(&b.abs()),
        Binary::Power if b.is_negative() => return bad(column, "negative exponent"),
        // A huge exponent has passed the size check only if the base is 0 or ±1.
        Binary::Power => a.pow(b.to_u32().unwrap_or(2 + u32::from(b.is_odd()))),
        Binary::Gcd => gcd(a.magnitude(), b.magnitude()).into(),
        Binary::Lcm if a.is_zero() => a,
        Binary::Lcm => (a.magnitude() / gcd(a.magnitude(), b.magnitude()) * b.magnitude()).into(),
        Binary::Binomial => binomial(a, b, column)?,
    })
}

/// A negative n has its usual meaning, C(n, k) = (−1)ᵏ·C(k − n − 1, k).
fn binomial(n: BigInt, k: BigInt, column: u32) -> Result<BigInt, ReadError> {
    if k.is_negative() {
        return bad(column, "expected a second number that is not negative");
    }
    let is_negative = n.is_negative() && k.is_odd();
    let n = if n.is_negative() { &k - n - 1 } else { n };
    if k > n {
        return Ok(BigInt::ZERO);
    }
    let k = (&n - &k).min(k);
    Size::check(Size::binomial(Size::of(&n), Size::of(&k)), column)?;
    let Some(k) = k.to_u32() else { return inner_limit(column) };
    let size = BigInt::from(functions::binomial(n.magnitude(), k.into()));
    Ok(if is_negative { -size } else { size })
}

/// A negative exponent is a power of the inverse.
pub fn power_mod(
    [base, exponent, modulus]: [BigInt; 3],
    column: u32,
    control: &Control,
) -> Result<BigInt, ReadError> {
    if !modulus.is_positive() {
        return bad(column, "the modulus must be positive");
    }
    let mut base = base.mod_floor(&modulus).into_parts().1;
    let modulus = modulus.magnitude();
    if exponent.is_negative() {
        base = match inverse(&base, modulus, control) {
            Ok(inverse) => inverse,
            Err(Error::Stopped) => return Err(ReadError::Stopped),
            Err(_) => return bad(column, "negative exponent, and the base has no inverse"),
        };
    }
    Ok(functions::power_mod(&base, exponent.magnitude(), modulus, control)?.into())
}
