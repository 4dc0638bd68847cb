//! The functions, under the names that Python, PARI/GP, Mathematica and LaTeX give them.

use crate::program::input::program::{Binary, Op, Unary};
use crate::program::input::reading::printable;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Arity {
    One,
    Two,
    /// Two or more, combined from the left.
    Many,
    /// Two, or three for a power modulo the third.
    Power,
}

/// A call is the steps `before`, its arguments, and the steps `after`.
pub struct Function {
    /// In lower case and without `_`. The first is the one that messages offer.
    names: &'static [&'static str],
    pub arity: Arity,
    pub before: &'static [Op],
    pub after: &'static [Op],
}

const fn one(names: &'static [&'static str], after: &'static [Op]) -> Function {
    Function { names, arity: Arity::One, before: &[], after }
}

const fn of(arity: Arity, names: &'static [&'static str], after: &'static [Op]) -> Function {
    Function { names, arity, before: &[], after }
}

const POWER: Op = Op::Binary(Binary::Power);
const MINUS: Op = Op::Binary(Binary::Subtract);
const DIVIDE: Op = Op::Binary(Binary::Divide);
const INTEGER: Op = Op::Unary(Unary::Integer);
const PREVIOUS_PRIME: Op = Op::Unary(Unary::PreviousPrime);

static FUNCTIONS: [Function; 23] = [
    one(&["nextprime"], &[Op::Unary(Unary::NextPrime)]),
    one(&["prevprime", "previousprime"], &[PREVIOUS_PRIME]),
    one(&["precprime"], &[Op::Small(1), Op::Binary(Binary::Add), PREVIOUS_PRIME]),
    one(&["prime", "nthprime"], &[Op::Unary(Unary::NthPrime)]),
    one(&["fib", "fibonacci"], &[Op::Unary(Unary::Fibonacci)]),
    one(&["lucas", "lucasl"], &[Op::Unary(Unary::Lucas)]),
    one(&["least"], &[Op::Unary(Unary::Least)]),
    one(&["fermat"], &[Op::Unary(Unary::Fermat)]),
    Function { before: &[Op::Small(2)], ..one(&["mersenne"], &[POWER, Op::Small(1), MINUS]) },
    Function {
        before: &[Op::Small(10)],
        ..one(&["repunit"], &[POWER, Op::Small(1), MINUS, Op::Small(9), DIVIDE, INTEGER])
    },
    one(&["factorial", "fac", "fact"], &[Op::Unary(Unary::Factorial)]),
    one(&["factorial2", "doublefactorial"], &[Op::Unary(Unary::DoubleFactorial)]),
    one(&["isqrt", "sqrtint"], &[Op::Unary(Unary::FloorRoot)]),
    one(&["sqrt"], &[Op::Unary(Unary::ExactRoot)]),
    one(&["abs"], &[Op::Unary(Unary::Abs)]),
    one(&["int", "integer", "bigint", "mpz", "zz", "lift"], &[INTEGER]),
    of(Arity::Many, &["gcd", "igcd"], &[Op::Binary(Binary::Gcd)]),
    of(Arity::Many, &["lcm", "ilcm"], &[Op::Binary(Binary::Lcm)]),
    of(Arity::Power, &["pow", "power", "powmod", "powermod"], &[POWER]),
    of(Arity::Two, &["binomial", "binom", "comb", "choose"], &[Op::Binary(Binary::Binomial)]),
    of(Arity::Two, &["mod"], &[Op::Binary(Binary::Mod)]),
    of(Arity::Two, &["quotient"], &[Op::Binary(Binary::FloorDivide)]),
    of(Arity::Two, &["frac", "dfrac", "tfrac"], &[DIVIDE]),
];

/// What PARI/GP's `Mod(a, n)` and Sage's `mod(a, n)` call. Elsewhere that name is a remainder.
pub static RESIDUE: Function = of(Arity::Two, &["mod"], &[Op::Binary(Binary::Residue)]);

/// `sympy.Next_Prime` is `nextprime`.
fn plain(name: &str) -> String {
    name.rsplit('.').next().unwrap_or(name).replace(['_', '\\'], "").to_ascii_lowercase()
}

pub fn function(name: &str) -> Option<&'static Function> {
    let name = plain(name);
    FUNCTIONS.iter().find(|function| function.names.contains(&name.as_str()))
}

/// What a capital before a number stands for in the factor tables.
#[derive(Clone, Copy)]
pub enum Short {
    Function(&'static str),
    /// F is for Fermat, or for Fibonacci.
    Ambiguous,
    /// A prime or a composite that is given only by its number of digits.
    DigitCount,
}

/// `M7`, `M_7` or `M_{7}`: the meaning, and the digits if any follow.
pub fn short_name(name: &str) -> Option<(Short, &str)> {
    let (letters, index) =
        name.split_at(name.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(name.len()));
    let digits = index.trim_matches(['_', '{', '}']);
    let meaning = match letters {
        "M" => Short::Function("mersenne"),
        "R" => Short::Function("repunit"),
        "L" => Short::Function("lucas"),
        "F" => Short::Ambiguous,
        "P" | "C" | "PRP" | "prp" if digits == index => Short::DigitCount,
        _ => return None,
    };
    let is_index = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_index.then_some((meaning, digits))
}

/// Why a name has no meaning. `argument` is what it was called with.
pub fn complaint(name: &str, argument: &str) -> String {
    let k = argument;
    let known = FUNCTIONS.iter().flat_map(|function| function.names).copied();
    let typed = printable(name, 30);
    match plain(name).as_str() {
        _ if name == "F" => format!("F has two meanings; write fermat({k}) or fib({k})"),
        "primorial" => format!(
            "primorial has two meanings; write {k}# for the primes up to {k}, \
             or prime({k})# for the first {k} primes"
        ),
        other => match nearest(other, known) {
            Some(nearest) => format!("unknown name '{typed}'; did you mean {nearest}?"),
            None => format!(
                "unknown name '{typed}'; expected a number, or a function such as nextprime, \
                 fib, binomial or gcd"
            ),
        },
    }
}

/// The known name that `name` is likely to be a slip for.
pub fn nearest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    // Comparing takes time in the product of the lengths.
    if !(3..=40).contains(&name.len()) {
        return None;
    }
    let distances = known.into_iter().map(|known| (strsim::osa_distance(name, known), known));
    let (distance, nearest) = distances.min_by_key(|&(distance, _)| distance)?;
    (distance <= name.len() / 3).then_some(nearest)
}
