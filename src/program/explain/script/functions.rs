//! What a text file can ask of the core. Whatever needs factors takes only numbers below 2⁶⁴.

use super::value::{Fault, Value};
use crate::library::arith::gcd;
use crate::library::control::Control;
use crate::library::paper::{Run, continuant, inverse};
use crate::library::primes::{factor, primality};
use crate::library::squares::{Roots, TwoSquares};
use crate::program::notation::phrases::prime_powers;
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

pub fn call(name: &str, arguments: &[Value]) -> Result<Value, Fault> {
    value_of(name, arguments).map_err(|fault| format!("{name}: {fault}"))
}

fn value_of(name: &str, arguments: &[Value]) -> Result<Value, Fault> {
    let control = Control::new();
    Ok(match (name, arguments) {
        ("len", [list]) => list.entries()?.len().into(),
        ("c", [list, first, last]) => {
            continuant_of(list.entries()?, first.index()?, last.number()?)?
        }
        ("part", [list, first, last]) => {
            let stretch = first.index()?.saturating_sub(1)..last.index()?;
            Value::list(list.entries()?.get(stretch).ok_or("the list is too short")?.to_vec())
        }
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

/// The paper's c(first, last), with its two boundary values.
fn continuant_of(list: &[Value], first: usize, last: &BigInt) -> Result<Value, Fault> {
    if last + 2 == first.into() {
        return Ok(BigInt::ZERO.into());
    }
    let stretch = last.to_usize().and_then(|last| list.get(first.checked_sub(1)?..last));
    let entries = stretch.ok_or("the list has no such stretch")?.iter();
    let entries: Result<Vec<_>, _> = entries.map(|entry| natural(entry).cloned()).collect();
    Ok(continuant(&entries?).into())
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
