//! The topics that are about n and its factors: how many ways it has, and what they show.

use super::facts::{Facts, is_short};
use super::page::Page;
use super::script::ScriptValue;
use crate::control::Control;
use crate::notation::{Formula, formula, phrases};
use crate::primes::{Factor, Factorization, factor};
use crate::squares::{Obstruction, Representation, euler_split};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;
use std::time::Duration;

const FACTORS_SHOWN: usize = 8;
const WAYS_SHOWN: usize = 4;
/// How long a neighbour on the number line may take to factor.
const NEIGHBOUR_ALLOWANCE: Duration = Duration::from_millis(300);

pub fn count(page: &mut Page, facts: &Facts) {
    describe(page, facts);
    if facts.n <= BigInt::ONE {
        return page.say("ways.below-two");
    }
    match (facts.reason_for_none(), facts.complete_factors()) {
        (Some(Obstruction::Prime(p)), _) => spoiled(page, facts, &p, "ways.spoiled"),
        (Some(Obstruction::Divisor(d)), _) => spoiled(page, facts, &d, "ways.spoiled-by-divisor"),
        (Some(_), _) => page.say("ways.odd-part"),
        (None, Some(factors)) => {
            sort_primes(page, factors);
            page.say("ways");
        }
        (None, None) => page.say("ways.unknown"),
    }
}

pub fn on_number_line(page: &mut Page, facts: &Facts, n: &BigInt) {
    let neighbour = if *n == facts.n {
        facts.clone()
    } else if let Ok(word) = u64::try_from(n) {
        page.turn_to(word, None);
        Facts::of(word)
    } else {
        let control = Control::new().with_timeout(NEIGHBOUR_ALLOWANCE);
        Facts::factored(n.clone(), factor(n.magnitude(), &control))
    };
    count(page, &neighbour);
    page.say("number-line");
}

pub fn circle(page: &mut Page, facts: &Facts) {
    describe(page, facts);
    page.set("total", facts.survey.as_ref().map(|all| all.squares.count()).unwrap_or_default());
    page.say("circle");
}

pub fn gaussian(page: &mut Page, facts: &Facts) {
    describe(page, facts);
    page.set("splits", ScriptValue::List(Vec::new()));
    if let Some(factors) = facts.complete_factors() {
        sort_primes(page, factors);
    }
    page.say("gaussian");
}

pub fn two_ways(page: &mut Page, facts: &Facts, other: &Representation) {
    describe(page, facts);
    let other_way =
        Representation::new((&other.x).min(&other.y).clone(), (&other.x).max(&other.y).clone());
    let current = facts.way().map(|[x, y]| Representation::new(x, y));
    let listed = facts.survey.iter().flat_map(|survey| survey.representations.iter().take(2));
    let split =
        current.iter().chain(listed).find_map(|own| Some((own, euler_split(own, &other_way)?)));
    let Some((own, (low, high))) = split else {
        return page.say("two-ways");
    };
    let numbers = [
        ("x", &own.x),
        ("y", &own.y),
        ("u", &other_way.x),
        ("v", &other_way.y),
        ("low", &low),
        ("high", &high),
    ];
    for (name, number) in numbers {
        page.set(name, number);
    }
    page.say("two-ways.given");
}

/// Gives the text what is known of any n.
fn describe(page: &mut Page, facts: &Facts) {
    page.set("n", facts.n.clone());
    page.set("short", is_short(facts.n.magnitude()));
    page.set("none", facts.n.is_negative() || facts.reason_for_none().is_some());
    page.set("twos", facts.n.trailing_zeros().unwrap_or(0));

    let factors = facts.factors.as_ref().map_or(&[][..], Factorization::factors);
    page.set("factored", product_of_primes(factors));
    page.set("split_up", factors.len() > 1 || factors.iter().any(|found| found.exponent() > 1));
    page.set("probable", facts.factors.as_ref().is_some_and(Factorization::has_probable_prime));

    let way = facts.way();
    page.set("has_way", way.is_some());
    let [x, y] = way.unwrap_or_default();
    page.set("x", x);
    page.set("y", y);

    let listed = facts.survey.as_ref().map_or(&[][..], |survey| &survey.representations);
    let shown =
        &listed[..listed.len().min(if is_short(facts.n.magnitude()) { WAYS_SHOWN } else { 1 })];
    page.set("listed", shown.len());
    page.set(
        "sums",
        Formula::join(shown.iter().map(|way| phrases::representation(way, None)), " = "),
    );

    let fewest = facts.fewest.as_ref().map_or(&[][..], |fewest| &fewest.squares);
    page.set("fewest", fewest.len());
    page.set("fewest_sum", phrases::sum_of_squares(fewest));
}

fn spoiled(page: &mut Page, facts: &Facts, culprit: &BigUint, passage: &str) {
    let mut rest = facts.n.magnitude().clone();
    page.set("p", culprit);
    page.set("e", crate::arith::remove_factor(&mut rest, culprit));
    page.set("rest", rest);
    page.say(passage);
}

/// Gives the text the primes 4k + 1 with their choices, and the first prime 4k + 3.
fn sort_primes(page: &mut Page, factors: &Factorization) {
    let of_kind = |kind| factors.factors().iter().filter(move |found| found.mod_four() == kind);
    let splits: Vec<&Factor> = of_kind(1).collect();
    let choices = splits.iter().map(|found| BigUint::from(found.exponent() + 1));
    let written = splits.iter().map(|found| formula!("({} + 1)", found.exponent()));
    page.set(
        "splits",
        ScriptValue::list(splits.iter().take(WAYS_SHOWN).map(|p| p.value().clone())),
    );
    page.set("kinds", splits.len());
    page.set("choices", choices.product::<BigUint>());
    page.set("each_choice", product(written, splits.len()));
    page.set("inert", of_kind(3).next().map(|p| p.value().clone()).unwrap_or_default());
}

pub fn product_of_primes(factors: &[Factor]) -> Formula {
    let power = |found: &Factor| phrases::power(phrases::factor(found), found.exponent());
    product(factors.iter().map(power), factors.len())
}

/// The first few of `count` factors, multiplied.
fn product(factors: impl Iterator<Item = Formula>, count: usize) -> Formula {
    let more = if count > FACTORS_SHOWN { "·…" } else { "" };
    formula!("{}{}", Formula::join(factors.take(FACTORS_SHOWN), "·"), more)
}
