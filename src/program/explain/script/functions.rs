//! What a text file can ask of the core. Whatever needs factors takes only numbers below 2⁶⁴.

use super::value::{Fault, Value};
use crate::library::arith::gcd;
use crate::library::control::Control;
use crate::library::paper::{Run, inverse};
use crate::library::primes::{factor, primality};
use crate::library::squares::{Roots, TwoSquares};
use crate::program::notation::phrases::prime_powers;
use num_bigint::BigUint;
use num_traits::Signed;

pub fn call(name: &str, arguments: &[Value]) -> Result<Value, Fault> {
    value_of(name, arguments).map_err(|fault| format!("{name}: {fault}"))
}

fn value_of(name: &str, arguments: &[Value]) -> Result<Value, Fault> {
    let control = Control::new();
    Ok(match (name, arguments) {
        ("len", [list]) => list.entries()?.len().into(),
        ("abs", [n]) => n.number()?.abs().into(),
        ("min", [a, b]) => a.number()?.min(b.number()?).into(),
        ("max", [a, b]) => a.number()?.max(b.number()?).into(),
        ("sqrt", [n]) => natural(n)?.sqrt().into(),
        ("gcd", [a, b]) => gcd(a.number()?.magnitude(), b.number()?.magnitude()).into(),
        ("inverse", [a, n]) => core(inverse(natural(a)?, natural(n)?, &control))?.into(),
        ("prime", [n]) => primality(small(n)?, &control).passed().into(),
        ("factors", [n]) => prime_powers(&factor(small(n)?, &control)).into(),
        ("ways", [n]) => core(TwoSquares::new(small(n)?, &control))?.count().into(),
        ("root", [n]) => {
            core(Roots::new(small(n)?, &control))?.iter().min().unwrap_or_default().into()
        }
        ("quotients", [n, a]) => {
            Value::list(core(Run::new(small(n)?, small(a)?, &control))?.quotients())
        }
        _ => return Err("there is no such function of so many values".into()),
    })
}

fn core<T>(result: Result<T, impl std::fmt::Display>) -> Result<T, Fault> {
    result.map_err(|error| error.to_string())
}

fn natural(value: &Value) -> Result<&BigUint, Fault> {
    let number = value.number()?;
    if number.is_negative() { Err("the number is negative".into()) } else { Ok(number.magnitude()) }
}

fn small(value: &Value) -> Result<&BigUint, Fault> {
    let number = natural(value)?;
    if number.bits() > 64 { Err("the number is above 2^64".into()) } else { Ok(number) }
}
