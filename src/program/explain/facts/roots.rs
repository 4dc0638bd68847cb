//! Where a square root of −1 comes from, and the two proofs of Fermat's theorem.

use super::example::turn_after;
use super::on_run::{Need, explored, has_no_root};
use super::run::{describe, is_checkable};
use crate::library::control::Control;
use crate::library::primes::{Factorization, factor, primality};
use crate::library::squares::Roots;
use crate::program::explain::by_hand::can_check_by_hand;
use crate::program::explain::page::Page;
use crate::program::explain::script::{Fault, Scope};
use crate::program::notation::{Formula, formula, phrases, superscript};
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

/// Beyond this prime, working out its factorial would hold up a frame.
const GREATEST_PAIRED_PRIME: u64 = 1_000_000;
const PAIRS_SHOWN: usize = 8;
/// Of a longer search by hand, only the first tries and the last are shown.
const TRIES_SHOWN: u64 = 6;

fn power(base: u64, exponent: u64, modulus: u64) -> u64 {
    BigUint::from(base).modpow(&exponent.into(), &modulus.into()).to_u64().unwrap_or(0)
}

/// The n and a of a run that is known to be short.
fn short_pair(page: &Page) -> Result<(u64, u64), Fault> {
    let run = explored(page)?.run;
    run.n().to_u64().zip(run.a().to_u64()).ok_or_else(|| "the run is too long".into())
}

pub fn root(page: &mut Page) -> Result<(), Fault> {
    page.scope.set("n", &page.subject.n);
    describe(page);
    let Some(own) = page.subject.explored.clone() else {
        page.scope.set("has_none", has_no_root(page));
        page.scope.set("is_equation", page.subject.equation().is_some());
        return page.add_passage("root.none");
    };
    let (n, a) = (own.run.n(), own.run.a());
    if own.palindrome.is_err() {
        let square = if n.is_zero() { BigUint::ZERO } else { a * a % n };
        page.scope.set("is_root", &square + 1u32 == *n);
        page.scope.set("a_squared", square);
        return page.add_passage("root.other");
    }
    if !Need::Squares.is_met_by(&own) {
        return page.add_passage("root.tiny");
    }
    if !is_checkable(&own.run) {
        let factors = page.subject.factors.as_ref().filter(|factors| factors.is_complete());
        let is_prime = factors.is_some_and(|found| found.factors().iter().any(|p| p.value() == n));
        page.scope.set("is_given", factors.is_none());
        page.scope.set("is_prime", is_prime);
        turn_after(page, "root.long", if is_prime || factors.is_none() { "97" } else { "325" })?;
        describe(page);
    }
    let (n, a) = short_pair(page)?;
    let is_prime = primality(&n.into(), &Control::new()).passed();
    page.scope.set("is_prime", is_prime);
    if is_prime {
        name_search(&mut page.scope, n, a.min(n - a));
        name_powers(&mut page.scope, n);
    } else {
        name_pieces(&mut page.scope, &factor(&n.into(), &Control::new()), a);
    }
    page.add_passage("root")
}

fn name_search(scope: &mut Scope, p: u64, least: u64) {
    let count = (least * least + 1) / p;
    let mut tries = Vec::new();
    let mut leaves = Vec::new();
    for multiple in (1..count.min(TRIES_SHOWN)).chain([count]) {
        if multiple > TRIES_SHOWN {
            tries.push(formula!("…"));
            leaves.push(Formula::words("no"));
        }
        tries.push(formula!("{}·{} − 1 = {}", multiple, p, multiple * p - 1));
        leaves.push(if multiple == count { formula!("{}²", least) } else { Formula::words("no") });
    }
    scope.set("least", least);
    scope.list("tries", tries);
    scope.list("leaves", leaves);
}

pub fn name_powers(scope: &mut Scope, p: u64) {
    let b = (2..p).find(|&b| power(b, p / 2, p) == p - 1).unwrap_or(2);
    let quarter = p / 4;
    let exponents = (0..=quarter.ilog2()).rev().map(|dropped| quarter >> dropped);
    scope.set("b", b);
    scope.set("half", p / 2);
    scope.set("quarter", quarter);
    scope.set("powered", power(b, quarter, p));
    scope.list("exponents", exponents.clone().map(|e| formula!("{}{}", b, superscript(e))));
    scope.list("powers", exponents.map(|e| power(b, e, p)));
}

fn name_pieces(scope: &mut Scope, factors: &Factorization, a: u64) {
    let primes = factors.factors().iter().filter_map(|p| Some((p.value().to_u64()?, p.exponent())));
    let pieces = primes.clone().map(|(p, exponent)| p.pow(exponent as u32));
    let (p, exponent) = primes.clone().find(|&(_, exponent)| exponent > 1).unwrap_or((1, 0));
    let lifted = (1..=exponent as u32).map(|exponent| p.pow(exponent));
    let roots = Roots::from_factorization(factors, &Control::new());
    scope.set("factored", phrases::prime_powers(factors));
    scope.set("last_prime", primes.map(|(p, _)| p).max().unwrap_or(5));
    scope.list("piece_roots", pieces.clone().map(|piece| a % piece));
    scope.list("pieces", pieces);
    scope.list("lifted_roots", lifted.clone().map(|piece| a % piece));
    scope.list("lifted", lifted);
    scope.set("root_count", roots.map(|roots| roots.count()).unwrap_or_default());
}

/// The largest prime factor of a short n, if it is 4k + 1 and n is a sum of two squares.
fn largest_prime(page: &Page) -> Option<u64> {
    page.subject.representation().filter(|_| can_check_by_hand(page.subject.n.magnitude()))?;
    let factors = factor(page.subject.n.magnitude(), &Control::new());
    factors.factors().last()?.value().to_u64().filter(|p| p % 4 == 1)
}

fn turn_to_a_prime(page: &mut Page, example: u64) -> Result<u64, Fault> {
    let factors = page.subject.factors.as_ref().map_or(&[][..], Factorization::factors);
    let is_prime = matches!(factors, [only] if only.exponent() == 1 && only.mod_four() == 1 && only.primality().passed());
    page.scope.set("is_prime", is_prime && page.subject.representation().is_some());
    turn_after(page, "fermat.example", &example.to_string())?;
    Ok(example)
}

/// The first few cells of a column, and dots if there are more.
fn first_few(cells: impl Iterator<Item = Formula>) -> Vec<Formula> {
    let mut cells = Vec::from_iter(cells.take(PAIRS_SHOWN + 1));
    if let Some(extra) = cells.get_mut(PAIRS_SHOWN) {
        *extra = formula!("…");
    }
    cells
}

pub fn fermat(page: &mut Page) -> Result<(), Fault> {
    let own =
        largest_prime(page).filter(|&p| page.subject.n == p.into() && p <= GREATEST_PAIRED_PRIME);
    let p = own.map_or_else(|| turn_to_a_prime(page, 13), Ok)?;
    describe(page);
    let half = p / 2;
    let inverses = (1..p).map(|x| (x, power(x, p - 2, p))).filter(|(x, inverse)| x <= inverse);
    let pair = |(x, inverse): (u64, u64)| match x * inverse / p {
        0 => formula!("{}·{} = 1", x, inverse),
        times => formula!("{}·{} = {}·{} + 1", x, inverse, times, p),
    };
    page.scope.list("pairs", first_few(inverses.map(pair)));
    page.scope.set("half", half);
    page.scope.set("factorial", (1..=half).fold(1, |product, factor| product * factor % p));
    page.scope.list("lower", first_few((1..=half).map(|x| formula!("{}", x))));
    page.scope.list("upper", first_few((1..=half).map(|x| formula!("{} ≡ −{}", p - x, x))));
    page.add_passage("fermat")
}

/// The two numbers from which the user's input can descend to the prime: its own way if it is a
/// multiple of that prime, and otherwise a root and 1.
fn start_of_descent(page: &Page, p: u64) -> Option<(i64, i64)> {
    let way = page.subject.representation()?;
    let (first, second) = match page.subject.n == p.into() {
        true => (page.subject.explored.as_ref()?.run.a().to_i64()?, 1),
        false => (way.x.to_i64()?, way.y.to_i64()?),
    };
    let multiple = (first * first + second * second) as u64 / p;
    (2..p).contains(&multiple).then_some((first, second))
}

pub fn descent(page: &mut Page) -> Result<(), Fault> {
    let own = largest_prime(page).filter(|&p| start_of_descent(page, p).is_some());
    let p = own.map_or_else(|| turn_to_a_prime(page, 829), Ok)?;
    let (mut first, mut second) =
        start_of_descent(page, p).ok_or("there is nothing to descend from")?;
    page.scope.set("p", p);
    page.scope.set("is_from_root", page.subject.n == p.into());
    let mut rounds = Vec::new();
    let mut residues = Vec::new();
    loop {
        let m = (first * first + second * second) / p as i64;
        rounds.push((first, second, m));
        if m == 1 {
            break;
        }
        let [u, v] = [first, second].map(|root| (root + m / 2).rem_euclid(m) - m / 2);
        residues.push((u, v));
        (first, second) = ((u * first + v * second).abs() / m, (v * first - u * second).abs() / m);
    }
    let scope = &mut page.scope;
    let sum =
        |&(first, second, _): &(i64, i64, i64)| formula!("{}² + {}²", first as u64, second as u64);
    scope.list("sums", rounds.iter().map(sum));
    scope.list("As", rounds.iter().map(|round| round.0));
    scope.list("Bs", rounds.iter().map(|round| round.1));
    scope.list("ms", rounds.iter().map(|round| round.2));
    scope.list("us", residues.iter().map(|(u, _)| *u));
    scope.list("vs", residues.iter().map(|(_, v)| *v));
    page.add_passage("fermat-descent")
}
