//! Brings each program's answer to a common form.

use std::collections::BTreeSet;

/// One line of output, as a set of tuples of numbers.
pub type Answer = BTreeSet<Vec<String>>;
pub type Reading = fn(&str) -> Answer;

pub fn numbers(text: &str) -> Vec<String> {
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

pub fn all_numbers(line: &str) -> Answer {
    Answer::from([numbers(line)])
}

/// Without the n that the line begins with.
pub fn later_numbers(line: &str) -> Answer {
    Answer::from([numbers(line).split_off(1)])
}

pub fn our_squares(line: &str) -> Answer {
    our_pairs(line).map(unordered).collect()
}

pub fn gp_squares(line: &str) -> Answer {
    gp_pairs(line).map(unordered).collect()
}

/// The two numbers of each solution, in order and without signs.
pub fn our_diagonal(line: &str) -> Answer {
    our_pairs(line).collect()
}

pub fn gp_solutions(line: &str) -> Answer {
    gp_pairs(line).collect()
}

/// The same from each `"x":…,"y":…` of a line of JSON.
pub fn json_solutions(line: &str) -> Answer {
    line.split("\"x\":").skip(1).map(|rest| numbers(rest)[..2].to_vec()).collect()
}

/// The pairs of numbers in a line, with their signs.
pub fn signed_pairs(line: &str) -> Answer {
    let pieces = line.split(|c: char| !c.is_ascii_digit() && c != '-');
    let numbers = Vec::from_iter(pieces.filter(|piece| !piece.is_empty()).map(str::to_owned));
    numbers.chunks(2).map(<[String]>::to_vec).collect()
}

/// The same from the `"solutions"` in a line of JSON.
pub fn json_pairs(line: &str) -> Answer {
    let answer: serde_json::Value = serde_json::from_str(line).unwrap_or_default();
    signed_pairs(&answer["solutions"].to_string())
}

/// The solution of x² − ny² = 1, which comes before the others.
pub fn json_pell(line: &str) -> Answer {
    json_solutions(line.split("\"negative\"").next().unwrap_or_default())
}

pub fn our_gaussian(line: &str) -> Answer {
    let product = line.split(" = ").last().unwrap_or_default();
    let pieces = product.split(['(', ')']).enumerate().flat_map(|(index, piece)| {
        if index % 2 == 1 { vec![piece] } else { piece.split('*').collect() }
    });
    gaussian_primes(pieces.filter_map(|piece| piece.split('^').next()))
}

pub fn gp_gaussian(line: &str) -> Answer {
    gaussian_primes(line.split(','))
}

/// The cells of a row of `pattern`, up to the last coefficient of the form.
pub fn pattern_cells(line: &str) -> Answer {
    Answer::from([line.split(',').take(9).map(str::to_owned).collect()])
}
