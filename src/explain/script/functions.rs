//! What a text file can ask of the core. Whatever needs factors takes only numbers of one word.

use super::value::{Fault, ScriptValue, written_list};
use crate::arith::gcd;
use crate::control::Control;
use crate::euclid::{Run, continuant, inverse};
use crate::notation::phrases::prime_powers;
use crate::notation::{Formula, formula};
use crate::primes::{factor, primality};
use crate::squares::{Roots, TwoSquares};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};

pub fn call(name: &str, arguments: &[ScriptValue]) -> Result<ScriptValue, Fault> {
    let value = match arguments.first() {
        Some(ScriptValue::List(list)) => on_list(name, list, &arguments[1..]),
        _ => on_numbers(name, arguments),
    };
    value.map_err(|fault| format!("{name}: {fault}"))
}

fn on_list(name: &str, list: &[BigInt], rest: &[ScriptValue]) -> Result<ScriptValue, Fault> {
    Ok(match (name, rest) {
        ("len", []) => list.len().into(),
        ("reversed", []) => ScriptValue::list(list.iter().rev().cloned()),
        ("joined", [other]) => ScriptValue::List([list, other.entries()?].concat()),
        ("part", [first, last]) => ScriptValue::List(part(list, first, last)?.to_vec()),
        ("marked", [place]) => written_list(list, place.index()?.checked_sub(1)).into(),
        ("form", []) => written_form(list, ["x²", "xy", "y²"].map(|term| formula!("{}", term)), ""),
        ("form", [x, y]) => {
            let (x, y) = (x.bracketed()?, y.bracketed()?);
            let terms = [formula!("{}²", &x), formula!("{}·{}", &x, &y), formula!("{}²", &y)];
            written_form(list, terms, "·")
        }
        ("climb", []) => ScriptValue::List(climb(list)),
        ("c", []) => continuant_of(list).into(),
        ("c", [first, last]) if *first.number()? == last.number()? + 2 => 0.into(),
        ("c", [first, last]) => continuant_of(part(list, first, last)?).into(),
        _ => return Err("no such function of a list".into()),
    })
}

fn on_numbers(name: &str, arguments: &[ScriptValue]) -> Result<ScriptValue, Fault> {
    let control = Control::new();
    Ok(match (name, arguments) {
        ("abs", [n]) => n.number()?.abs().into(),
        ("min", [a, b]) => a.number()?.min(b.number()?).clone().into(),
        ("max", [a, b]) => a.number()?.max(b.number()?).clone().into(),
        ("sqrt", [n]) => natural(n)?.sqrt().into(),
        ("gcd", [a, b]) => gcd(a.number()?.magnitude(), b.number()?.magnitude()).into(),
        ("inverse", [a, n]) => core(inverse(natural(a)?, natural(n)?, &control))?.into(),
        ("power", [base, exponent, n]) if !natural(n)?.is_zero() => {
            natural(base)?.modpow(natural(exponent)?, natural(n)?).into()
        }
        ("quotients", [n, a]) => {
            let run = core(Run::new(word(n)?, word(a)?, &control))?;
            ScriptValue::list(run.quotients().iter().cloned())
        }
        ("remainders", [n, a]) => {
            ScriptValue::list(core(Run::new(word(n)?, word(a)?, &control))?.remainders())
        }
        ("prime", [n]) => word(n).is_ok_and(|n| primality(n, &control).passed()).into(),
        ("factors", [n]) => prime_powers(&factor(word(n)?, &control)).into(),
        ("primes", [n]) => {
            let found = factor(word(n)?, &control);
            ScriptValue::list(found.factors().iter().map(|factor| factor.value().clone()))
        }
        ("exponents", [n]) => ScriptValue::list(
            factor(word(n)?, &control).factors().iter().map(|factor| factor.exponent()),
        ),
        ("starts", [n]) => {
            ScriptValue::list(core(core(Roots::new(word(n)?, &control))?.sorted(&control))?)
        }
        ("ways", [n]) => core(TwoSquares::new(word(n)?, &control))?.count().into(),
        ("way", [n, place]) => {
            let all = core(core(TwoSquares::new(word(n)?, &control))?.sorted(&control))?;
            let way = all.get(place.index()?.wrapping_sub(1)).ok_or("no such way")?;
            ScriptValue::list([way.x.clone(), way.y.clone()])
        }
        _ => return Err("no such function of numbers".into()),
    })
}

fn core<T>(result: Result<T, impl std::fmt::Display>) -> Result<T, Fault> {
    result.map_err(|error| error.to_string())
}

fn natural(value: &ScriptValue) -> Result<&BigUint, Fault> {
    let number = value.number()?;
    if number.is_negative() { Err("the number is negative".into()) } else { Ok(number.magnitude()) }
}

fn word(value: &ScriptValue) -> Result<&BigUint, Fault> {
    let number = natural(value)?;
    if number.bits() > 64 { Err("the number is too long".into()) } else { Ok(number) }
}

fn part<'a>(
    list: &'a [BigInt],
    first: &ScriptValue,
    last: &ScriptValue,
) -> Result<&'a [BigInt], Fault> {
    let range = first.index()?.wrapping_sub(1)..last.index()?;
    list.get(range).ok_or_else(|| "the list has no such part".into())
}

fn continuant_of(list: &[BigInt]) -> BigUint {
    continuant(&list.iter().map(|entry| entry.magnitude().clone()).collect::<Vec<_>>())
}

/// The terms with these coefficients, leaving out any 0 and 1.
fn written_form(coefficients: &[BigInt], terms: [Formula; 3], times: &'static str) -> ScriptValue {
    let mut sum: Option<Formula> = None;
    for (coefficient, term) in coefficients.iter().zip(terms).filter(|(c, _)| !c.is_zero()) {
        let size = coefficient.magnitude();
        let term = if *size == BigUint::ONE { term } else { formula!("{}{}{}", size, times, term) };
        sum = Some(match (sum, coefficient.is_negative()) {
            (None, false) => term,
            (None, true) => formula!("−{}", term),
            (Some(sum), false) => formula!("{} + {}", sum, term),
            (Some(sum), true) => formula!("{} − {}", sum, term),
        });
    }
    sum.unwrap_or_else(|| formula!("0")).into()
}

/// 0, 1, and then the continuant of each beginning of the list.
fn climb(list: &[BigInt]) -> Vec<BigInt> {
    let mut rungs = vec![BigInt::ZERO, BigInt::ONE];
    for (place, quotient) in list.iter().enumerate() {
        rungs.push(quotient * &rungs[place + 1] + &rungs[place]);
    }
    rungs
}
