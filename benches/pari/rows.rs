//! What is compared, and how each program's answer is brought to a common form.

use crate::inputs::{consecutive, coprime_pair, primes, semiprimes};
use std::collections::BTreeSet;

/// An answer as a set of tuples of numbers.
type Answer = BTreeSet<Vec<String>>;

pub struct Row {
    pub name: &'static str,
    pub inputs: fn() -> Vec<String>,
    pub arguments: &'static [&'static str],
    pub kernel: &'static str,
    /// A GP expression in n.
    pub gp: &'static str,
    pub read_ours: fn(&str) -> Answer,
    pub read_gp: fn(&str) -> Answer,
}

fn numbers(text: &str) -> Vec<String> {
    text.split(|c: char| !c.is_ascii_digit())
        .filter(|digits| !digits.is_empty())
        .map(str::to_owned)
        .collect()
}

fn unordered(mut tuple: Vec<String>) -> Vec<String> {
    tuple.sort();
    tuple
}

/// The x and y of each `x^2 + y^2` or `x^2 + D*y^2`.
fn our_pairs(line: &str) -> impl Iterator<Item = Vec<String>> {
    line.split(" = ").skip(1).map(|sum| {
        let numbers = numbers(sum);
        vec![numbers[0].clone(), numbers[numbers.len() - 2].clone()]
    })
}

fn gp_pairs(line: &str) -> impl Iterator<Item = Vec<String>> {
    numbers(line).chunks(2).map(<[String]>::to_vec).collect::<Vec<_>>().into_iter()
}

/// The two parts of each Gaussian prime, whichever associate was printed, without its exponent.
fn gaussian_primes<'a>(primes: impl Iterator<Item = &'a str>) -> Answer {
    let parts =
        |prime: &str| unordered(numbers(prime).into_iter().filter(|part| part != "1").collect());
    primes.map(parts).filter(|parts| !parts.is_empty()).collect()
}

fn squares(name: &'static str, gp: &'static str, inputs: fn() -> Vec<String>) -> Row {
    Row {
        name,
        inputs,
        arguments: &["squares"],
        kernel: "",
        gp,
        read_ours: |line| our_pairs(line).map(unordered).collect(),
        read_gp: |line| gp_pairs(line).map(unordered).collect(),
    }
}

fn form(row: Row) -> Row {
    Row {
        arguments: &["squares", "--form", "7"],
        read_ours: |line| our_pairs(line).collect(),
        read_gp: |line| gp_pairs(line).collect(),
        ..row
    }
}

fn inverse(name: &'static str, inputs: fn() -> Vec<String>) -> Row {
    let read = |line: &str| Answer::from([numbers(line)]);
    Row {
        arguments: &["inverse"],
        read_ours: read,
        read_gp: read,
        ..squares(name, "lift(1/Mod(n[1], n[2]))", inputs)
    }
}

pub fn all() -> Vec<Row> {
    const PRIME: &str = "if(ispseudoprime(n), qfbcornacchia(1, n))";
    const ANY: &str = "qfbsolve(Qfb(1, 0, 1), n, 3)";
    vec![
        squares("300-digit primes", PRIME, || primes(200, 300, 4)),
        squares("1,000-digit primes", PRIME, || primes(20, 1000, 4)),
        Row {
            kernel: "portable",
            ..squares("1,000-digit primes, portable kernel", PRIME, || primes(20, 1000, 4))
        },
        squares("One 1,000-digit prime", PRIME, || primes(1, 1000, 4)),
        squares("One 3,000-digit prime", PRIME, || primes(1, 3000, 4)),
        // A search at this size would take longer than all the rest.
        squares("One 10,000-digit prime", PRIME, || vec!["10^9999+55377".into()]),
        squares("Consecutive n from 10^18", ANY, || consecutive(50_000)),
        squares("16 primes, 32,768 representations", ANY, || {
            vec![
                [5u128, 13, 17, 29, 37, 41, 53, 61, 73, 89, 97, 101, 109, 113, 137, 149]
                    .iter()
                    .product::<u128>()
                    .to_string(),
            ]
        }),
        squares("Two 20-digit primes", ANY, || semiprimes(40, 20, 20)),
        squares("Two 30-digit primes", ANY, || semiprimes(4, 30, 30)),
        squares("An 18-digit and an 82-digit prime", ANY, || semiprimes(12, 18, 82)),
        Row {
            arguments: &["factor"],
            read_ours: |line| Answer::from([numbers(line)[1..].to_vec()]),
            read_gp: |line| Answer::from([numbers(line)]),
            ..squares("`factor` of 2^256+1", "factor(n)[, 1]", || vec!["2^256+1".into()])
        },
        Row {
            arguments: &["factor", "--gaussian"],
            read_ours: |line| {
                let product = line.split(" = ").last().unwrap_or_default();
                let pieces = product.split(['(', ')']).enumerate().flat_map(|(index, piece)| {
                    if index % 2 == 1 { vec![piece] } else { piece.split('*').collect() }
                });
                gaussian_primes(pieces.filter_map(|piece| piece.split('^').next()))
            },
            read_gp: |line| gaussian_primes(line.split(',')),
            ..squares("`factor --gaussian` from 10^18", "factor(n, I)[, 1]", || consecutive(5000))
        },
        form(squares(
            "`--form 7` on 300-digit primes",
            "if(ispseudoprime(n), qfbcornacchia(7, n))",
            || primes(100, 300, 14),
        )),
        form(squares("`--form 7` from 10^18", "qfbsolve(Qfb(1, 0, 7), n, 3)", || {
            consecutive(5000)
        })),
        inverse("`inverse`, 1,000 digits", || coprime_pair(1000)),
        inverse("`inverse`, 10,000 digits", || coprime_pair(10_000)),
        inverse("`inverse`, 100,000 digits", || coprime_pair(100_000)),
    ]
}
