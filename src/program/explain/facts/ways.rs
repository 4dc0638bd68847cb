//! The topics that are about n and its factors: how many ways it has, and what they show.

use super::example::turn_after;
use super::run::divisions_until;
use crate::library::arith::{gcd, rem_word, remove_factor};
use crate::library::control::Control;
use crate::library::primes::{Factor, Factorization, factor};
use crate::library::squares::{
    Gaussian, GaussianFactorization, Obstruction, Origin, TwoSquares, least,
};
use crate::program::explain::by_hand::can_check_by_hand;
use crate::program::explain::page::Page;
use crate::program::explain::script::{Fault, Scope};
use crate::program::notation::{Formula, formula, math, phrases};
use crate::program::question::Question;
use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

const FACTORS_SHOWN: usize = 11;
const WAYS_SHOWN: usize = 4;
const CHOICES_SHOWN: u64 = 12;
const NUMBERS_SHOWN: u64 = 12;
/// Up to this many ways, every candidate for the least n is listed.
const FEW_WAYS: u64 = 12;
const FIRST_PRIMES: [u64; 4] = [5, 13, 17, 29];

/// The topic is `ways` or `conjugates`, which differ only for a short n that has a way.
pub fn count(page: &mut Page, topic: &str) -> Result<(), Fault> {
    if page.subject.equation().is_some() {
        turn_after(page, "ways.equation", "325")?;
    }
    let subject = page.subject.clone();
    let n = subject.n.magnitude();
    page.scope.set("n", &subject.n);
    page.scope.set("is_small", can_check_by_hand(n));
    if subject.n <= BigInt::ONE {
        return page.add_passage("ways.below-two");
    }
    let factors = subject.factors.as_ref();
    name_primes(&mut page.scope, factors.map_or(&[], Factorization::factors));
    page.scope.set("probable", factors.is_some_and(Factorization::has_probable_prime));
    if let Some(obstruction) = &subject.obstruction {
        return none(page, obstruction);
    }
    let Some((survey, factors)) = subject.survey.as_ref().zip(factors) else {
        return page.add_passage("ways.unknown");
    };
    page.scope.set("total", survey.squares.count());
    if !can_check_by_hand(n) {
        turn_after(page, "ways.long", "325")?;
        return count(page, topic);
    }
    name_ways(page)?;
    name_choices(&mut page.scope, factors.factors());
    page.add_passage(topic)
}

pub fn name_ways(page: &mut Page) -> Result<(), Fault> {
    let ways = page.subject.representations();
    let shown = &ways[..ways.len().min(NUMBERS_SHOWN as usize)];
    let written = |way| phrases::representation(way, None);
    let origins =
        shown.iter().map(|way| Origin::of(way, &Control::new()).map_err(|_| "it was stopped"));
    let origins: Vec<Origin> = origins.collect::<Result<_, _>>()?;
    let roots = |Origin { m, a, .. }: &Origin| match m.bits() {
        ..=2 => formula!("{}", a),
        _ => formula!("±{}", a.min(&(m - a))),
    };
    let scope = &mut page.scope;
    scope.set("whole", &page.subject.n);
    scope.set("total", ways.len());
    scope.set("sums", Formula::join(shown.iter().take(WAYS_SHOWN).map(written), " = "));
    scope.list("each_way", shown.iter().map(written));
    scope.list("common", origins.iter().map(|origin| &origin.scale));
    scope.list("rest", origins.iter().map(|origin| &origin.m));
    scope.list("its_root", origins.iter().map(roots));
    Ok(())
}

fn gaussian_number(z: &Gaussian) -> Formula {
    phrases::gaussian_sum(z, false)
}

/// The Gaussian prime x + yi with x ≥ y that divides a short prime, if that splits.
fn split(prime: &Factor) -> Option<Gaussian> {
    let p = Some(prime.value()).filter(|p| can_check_by_hand(p))?;
    let way = TwoSquares::new(p, &Control::new()).ok()?.representations().next()?;
    Some(Gaussian::new(way.y, way.x))
}

pub fn name_primes(scope: &mut Scope, factors: &[Factor]) {
    let mut shown: Vec<&Factor> = factors.iter().collect();
    if shown.len() > FACTORS_SHOWN {
        // Whatever rules a way out must stay in the table.
        shown.sort_by_key(|found| found.mod_four() != 3 || found.exponent() % 2 == 0);
        shown.truncate(FACTORS_SHOWN);
    }
    let column = |cell: &dyn Fn(&Factor) -> Formula| {
        let more = (shown.len() < factors.len()).then(|| formula!("…"));
        shown.iter().map(|found| cell(found)).chain(more).collect::<Vec<_>>()
    };
    scope.list("primes", column(&|found| phrases::power(phrases::factor(found), found.exponent())));
    let kind = |found: &Factor| match found.mod_four() {
        2 => formula!("2"),
        kind => formula!("4k + {}", kind),
    };
    scope.list("kinds", column(&kind));
    let conjugates = |found: &Factor| match split(found) {
        Some(z) => {
            let [one, other] = [&z, &z.conjugate()].map(gaussian_number);
            let power = |z| phrases::power(formula!("({})", z), found.exponent());
            formula!("{}·{}", power(one), power(other))
        }
        None => Formula::words("stays whole"),
    };
    scope.list("splits", column(&conjugates));
    let options = |found: &Factor| if found.mod_four() == 1 { found.exponent() + 1 } else { 1 };
    scope.list("options", column(&|found| formula!("{}", options(found))));
}

/// Each choice of conjugates, written out and multiplied out.
fn all_choices(factors: &[Factor]) -> Vec<(Vec<Formula>, Gaussian)> {
    let mut choices = vec![(Vec::new(), Gaussian::new(1, 0))];
    for found in factors {
        let exponent = found.exponent();
        let options: Vec<Vec<(Gaussian, u64)>> = match (split(found), found.mod_four()) {
            (Some(z), 1) => (0..=exponent)
                .map(|others| vec![(z.clone(), exponent - others), (z.conjugate(), others)])
                .collect(),
            (Some(z), _) => vec![vec![(z, exponent)]],
            (None, _) => vec![vec![(Gaussian::new(found.value().clone(), 0), exponent / 2)]],
        };
        let extended = |(written, product): &(Vec<Formula>, Gaussian),
                        option: &[(Gaussian, u64)]| {
            let (mut written, mut product) = (written.clone(), product.clone());
            for (z, times) in option.iter().filter(|(_, times)| *times > 0) {
                let base = match z.im == BigInt::ZERO {
                    true => formula!("{}", &z.re),
                    false => formula!("({})", gaussian_number(z)),
                };
                written.push(phrases::power(base, *times));
                product = product.times(&z.pow(*times));
            }
            (written, product)
        };
        let each =
            choices.iter().flat_map(|choice| options.iter().map(|one| extended(choice, one)));
        choices = each.collect();
    }
    choices
}

pub fn name_choices(scope: &mut Scope, factors: &[Factor]) {
    let splitting: Vec<&Factor> = factors.iter().filter(|found| found.mod_four() == 1).collect();
    let choices: u64 = splitting.iter().map(|found| found.exponent() + 1).product();
    let each = splitting.iter().map(|found| formula!("({} + 1)", found.exponent()));
    scope.set("choices", choices);
    scope.set("each_choice", Formula::join(each, "·"));
    scope.set("has_inert", factors.iter().any(|found| found.mod_four() == 3));
    scope.set("has_two", factors.iter().any(|found| found.mod_four() == 2));
    if let Some(z) = splitting.first().and_then(|first| split(first)) {
        let [one, other] = [&z, &z.conjugate()].map(gaussian_number);
        scope.set("first_prime", z.norm());
        scope.set("first_squares", formula!("{}² + {}²", &z.re, &z.im));
        scope.set("first_split", formula!("({})·({})", one, other));
    }
    let half = |found: &Factor, pick: fn(Gaussian) -> Gaussian| match split(found) {
        Some(z) => phrases::power(formula!("({})", gaussian_number(&pick(z))), found.exponent()),
        None => phrases::power(formula!("{}", found.value()), found.exponent() / 2),
    };
    let may_take = |found: &Factor| match split(found).filter(|_| found.mod_four() == 1) {
        Some(z) => {
            let fewer = Formula::join(0..found.exponent(), ", ");
            let prime = math!("({})", gaussian_number(&z));
            Formula::words(formula!("{} or {} of {}", fewer, found.exponent(), prime))
        }
        None => half(found, |z| z),
    };
    scope.list("one_side", factors.iter().map(|found| half(found, |z| z)));
    scope.list("other_side", factors.iter().map(|found| half(found, |z| z.conjugate())));
    scope.list("may_take", factors.iter().map(may_take));
    scope.set("is_listed", choices <= CHOICES_SHOWN);
    let listed = if choices <= CHOICES_SHOWN { all_choices(factors) } else { Vec::new() };
    let taken = |(written, product): &(Vec<Formula>, Gaussian)| match written.len() {
        1 if splitting.iter().all(|found| found.exponent() == 1) => gaussian_number(product),
        _ => formula!("{} = {}", Formula::join(written, "·"), gaussian_number(product)),
    };
    let way = |(_, z): &(Vec<Formula>, Gaussian)| {
        let (x, y) = (z.re.magnitude(), z.im.magnitude());
        formula!("{}² + {}²", x.min(y), x.max(y))
    };
    scope.list("taken", listed.iter().map(taken));
    scope.list("gives", listed.iter().map(way));
}

fn none(page: &mut Page, obstruction: &Obstruction) -> Result<(), Fault> {
    let n = page.subject.n.magnitude();
    let culprit = match obstruction {
        Obstruction::Prime(culprit) | Obstruction::Divisor(culprit) => Some(culprit),
        _ => None,
    };
    let fewest = page.subject.fewest().map_or(&[][..], |fewest| &fewest.squares);
    let scope = &mut page.scope;
    scope.set("is_three", rem_word(n, 4) == 3);
    scope.set("twos", n.trailing_zeros().unwrap_or(0));
    scope.set("culprit", culprit.cloned().unwrap_or_default());
    scope.set("exponent", culprit.map_or(0, |culprit| remove_factor(&mut n.clone(), culprit)));
    scope.set("is_prime", matches!(obstruction, Obstruction::Prime(_)));
    scope.set("fewest", fewest.len());
    scope.set("fewest_sum", phrases::sum_of_squares(fewest));
    page.add_passage("ways.none")
}

/// The table begins at the start of the user's range, if that is small.
pub fn which(page: &mut Page) -> Result<(), Fault> {
    let subject = &page.subject;
    let is_range = matches!(subject.question, Question::Range { .. });
    let own = subject.n.to_u64().filter(|&n| is_range && can_check_by_hand(&n.into()));
    let first = own.map_or(12, |first| first.max(2));
    let all: Vec<_> =
        (first..first + NUMBERS_SHOWN).map(|n| factor(&n.into(), &Control::new())).collect();
    let verdict = |factors: &Factorization| match Obstruction::among(factors) {
        Some(Obstruction::Prime(p)) => Formula::words(formula!("no: {} to an odd power", p)),
        _ => {
            let squares = TwoSquares::from_factorization(factors, &Control::new()).ok();
            let way = squares.and_then(|squares| squares.representations().next());
            way.map(|way| phrases::representation(&way, None)).unwrap_or_default()
        }
    };
    page.scope.list("numbers", all.iter().map(Factorization::n));
    page.scope.list("factored", all.iter().map(phrases::prime_powers));
    page.scope.list("verdict", all.iter().map(verdict));
    page.add_passage("which")
}

/// Uses the explored way and the way at the place `second`, or else any other way.
pub fn two_ways(page: &mut Page, second: Option<usize>) -> Result<(), Fault> {
    let has_two_ways = page.subject.representations().len() > 1;
    page.scope.set("has_two_ways", has_two_ways);
    if !has_two_ways || !can_check_by_hand(page.subject.n.magnitude()) {
        turn_after(page, "two-ways.long", "221")?;
    }
    name_two_ways(page, second);
    page.add_passage("two-ways")
}

pub fn name_two_ways(page: &mut Page, second: Option<usize>) {
    let ways = page.subject.representations();
    let own = page.subject.representation_index().unwrap_or(0);
    let other = second.filter(|&other| other < ways.len() && other != own);
    let other = other.unwrap_or(usize::from(own == 0));
    // The ways are listed by rising x, so this order makes y·u − x·v positive.
    let (one, other) = (&ways[own.min(other)], &ways[own.max(other)]);
    let n = page.subject.n.magnitude();
    let difference = &one.y * &other.x - &one.x * &other.y;
    let low = gcd(n, &difference);
    let scope = &mut page.scope;
    for (name, number) in [("x", &one.x), ("y", &one.y), ("u", &other.x), ("v", &other.y), ("n", n)]
    {
        scope.set(name, number);
    }
    scope.set("sum", &one.y * &other.x + &one.x * &other.y);
    scope.list("divisions", divisions_until(n, &difference, &BigUint::ONE).0);
    scope.set("difference", difference);
    scope.set("high", n / &low);
    scope.set("low", low);
}

pub fn least_with(page: &mut Page, ways: usize) -> Result<(), Fault> {
    let found = least(&ways.into(), false).map_err(|error| error.to_string())?;
    let ways = ways as u64;
    let mut candidates = Vec::new();
    if (2..=FEW_WAYS).contains(&ways) {
        for choices in [2 * ways - 1, 2 * ways] {
            candidates.extend(with_choices(choices, choices, &FIRST_PRIMES));
        }
    }
    candidates.sort_unstable();
    let mut all: Vec<_> = candidates.iter().map(|&n| factor(&n.into(), &Control::new())).collect();
    page.scope.set("k", ways);
    page.scope.set("n", found.n());
    if all.is_empty() {
        all.push(found);
    }
    page.scope.list("candidates", all.iter().map(Factorization::n));
    page.scope.list("shapes", all.iter().map(phrases::prime_powers));
    page.add_passage("least")
}

/// Each product of powers of these primes whose exponents fall, and plus 1 multiply to `choices`.
fn with_choices(choices: u64, greatest_part: u64, primes: &[u64]) -> Vec<u64> {
    let Some((p, later)) = primes.split_first().filter(|_| choices > 1) else {
        return Vec::from_iter((choices == 1).then_some(1));
    };
    let mut products = Vec::new();
    for part in (2..=greatest_part).filter(|&part| choices.is_multiple_of(part)) {
        let rests = with_choices(choices / part, part, later);
        products.extend(rests.into_iter().map(|rest| rest * p.pow(part as u32 - 1)));
    }
    products
}

pub fn gaussian(page: &mut Page) -> Result<(), Fault> {
    let subject = &page.subject;
    let is_fit = can_check_by_hand(subject.n.magnitude()) && subject.n > BigInt::ONE;
    let (Question::Gaussian { z, .. }, Some(norm), true) =
        (&subject.question, &subject.factors, is_fit)
    else {
        turn_after(page, "gaussian.long", "7+9i")?;
        return gaussian(page);
    };
    let found = GaussianFactorization::from_norm(z, norm, &Control::new());
    let found = found.map_err(|error| error.to_string())?;
    let written = |(z, _): &(Gaussian, u64)| match z.im == BigInt::ZERO {
        true => formula!("{}", &z.re),
        false => gaussian_number(z),
    };
    let scope = &mut page.scope;
    scope.set("n", norm.n());
    scope.set("factored", phrases::prime_powers(norm));
    scope.set("z", gaussian_number(z));
    scope.set("conjugate", gaussian_number(&z.conjugate()));
    scope.set("product", phrases::gaussian_product(&found, false));
    scope.list("factors", found.factors.iter().map(written));
    scope.list("norms", found.factors.iter().map(|(z, _)| z.norm()));
    page.add_passage("gaussian")
}
