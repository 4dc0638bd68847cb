//! Works out an equation in letters, with the values that the letters have in its step.

use crate::program::explain::printed::for_gp;
use crate::program::explain::script::{Expression, Scope, Value};
use crate::program::notation::{Formula, formula};
use num_bigint::BigInt;
use num_integer::Integer;

/// How the notation of the texts spells what PARI/GP's spells otherwise.
const RESPELLINGS: [(&str, &str); 5] =
    [("c(", "c(q, "), ("r^+", "r_plus"), ("r^-", "r_minus"), ("a'", "mirror"), ("q1", "q[1]")];

fn value(text: &str, scope: &Scope) -> Option<BigInt> {
    let text = RESPELLINGS.iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to));
    Expression::parse(text.leak()).ok()?.evaluate(scope).ok()?.number().ok().cloned()
}

fn verdict(line: &str, scope: &Scope) -> Option<bool> {
    if line.contains(['<', '>']) {
        return value(line, scope).map(|truth| truth == BigInt::from(1));
    }
    let (line, modulus) = match line.split_once(" (mod ") {
        Some((line, modulus)) => (line, Some(value(modulus.strip_suffix(')')?, scope)?)),
        None => (line, None),
    };
    let side = |side| {
        let value = value(side, scope)?;
        Some(modulus.as_ref().map_or(value.clone(), |modulus| value.mod_floor(modulus)))
    };
    let sides: Vec<BigInt> = line.split(" = ").map(side).collect::<Option<_>>()?;
    Some(sides.len() > 1 && sides.iter().all(|side| *side == sides[0]))
}

pub fn holds_in(equation: &Formula, scope: &Scope) -> bool {
    verdict(&for_gp(equation), scope) == Some(true)
}

#[test]
fn letters_take_their_values_from_the_step() {
    let mut scope = Scope::default();
    scope.set("q", Value::list([3u64, 2, 1, 2]));
    scope.set("r", Value::list([27u64, 8, 3, 2, 1, 0]));
    scope.set("s", 4u64);
    assert!(holds_in(&formula!("rₛ₋₂ = c(2, s)"), &scope));
    assert!(!holds_in(&formula!("rₛ₋₁ = c(2, s)"), &scope));
    assert!(!holds_in(&formula!("rₖ = rₖ"), &scope));
}
