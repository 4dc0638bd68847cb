//! Checks one line of output by arithmetic, for the rows that have no peer to agree with.

use crate::answers::numbers;
use brillhart::{BigInt, BigUint, Control, primality};

/// Whether a line of JSON has one solution, and it solves Ax² + Bxy + Cy² = n.
pub fn solves(line: &str, [a, b, c]: [i32; 3]) -> bool {
    let holds = || {
        let answer: serde_json::Value = serde_json::from_str(line).ok()?;
        let [point] = answer["representations"].as_array()?.as_slice() else { return None };
        let number = |value: &serde_json::Value| value.as_str()?.parse::<BigInt>().ok();
        let (x, y) = (number(&point["x"])?, number(&point["y"])?);
        Some(a * &x * &x + b * &x * &y + c * &y * &y == number(&answer["n"])?)
    };
    holds() == Some(true)
}

fn values(line: &str) -> Vec<BigUint> {
    numbers(line).iter().filter_map(|digits| digits.parse().ok()).collect()
}

/// `n: p q`.
pub fn is_two_primes(line: &str) -> bool {
    let is_prime = |p| primality(p, &Control::new()).passed();
    matches!(&values(line)[..], [n, p, q] if p * q == *n && is_prime(p) && is_prime(q))
}

/// `n = a^2 + b^2 + …`.
pub fn is_sum_of_squares(line: &str) -> bool {
    let values = values(line);
    let squares = values.iter().skip(1).step_by(2).map(|root| root * root);
    values.first() == Some(&squares.sum())
}
