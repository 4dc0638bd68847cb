//! The topics beyond the paper: a pair's pattern, any binary form, √n, and the least n.

use super::facts::{Facts, is_short};
use super::on_run::{self, Need};
use super::page::Page;
use super::script::ScriptValue;
use super::ways::product_of_primes;
use crate::control::Control;
use crate::error::Error;
use crate::euclid::Run;
use crate::forms::{BinaryForm, FormObstruction, FormSolutions, Pattern, Point, pell};
use crate::squares::least;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;
use std::time::Duration;

/// How long an equation may take to solve, for the sake of its explanation.
const SOLVING_ALLOWANCE: Duration = Duration::from_millis(400);
const SOLUTIONS_SHOWN: usize = 3;
const ROOT_STAND_IN: u64 = 13;
/// A form, an n, and an a that belongs to them.
const FORM_STAND_IN: ([i8; 3], u64, u64) = ([1, 0, 3], 79, 32);
/// Up to this many ways, every candidate for the least n is listed.
const FEW_WAYS: u64 = 12;
const FIRST_PRIMES: [u64; 4] = [5, 13, 17, 29];

/// It is told on the list of quotients that the view shows, the one with the lesser |K|.
pub fn pattern(page: &mut Page, facts: &Facts) {
    let short_run = facts.run.as_ref().filter(|run| is_short(run.n()));
    let triangle = short_run.and_then(|run| run.triangle());
    let pattern = triangle.and_then(|triangle| Pattern::new(&triangle, &Control::new()).ok());
    let run = pattern.map(|pattern| pattern.triangle().run().clone()).or_else(|| facts.run.clone());
    on_run::whole(page, &Facts { run, ..facts.clone() }, Need::Pair, "pattern");
}

fn name_coefficients(page: &mut Page, form: &BinaryForm) {
    for (name, coefficient) in ["A", "B", "C"].into_iter().zip(form.coefficients()) {
        page.set(name, coefficient.clone());
    }
}

pub fn form_run(page: &mut Page, facts: &Facts, form: &BinaryForm) {
    let belongs_to_form = |run: &&Run| {
        let value = form.value(&Point::new(run.a().clone(), 1));
        is_short(run.n()) && Need::Pair.is_met_by(run) && value.magnitude().is_multiple_of(run.n())
    };
    let own_run = facts.run.as_ref().filter(belongs_to_form);
    page.set("own", own_run.is_some());
    if let Some(run) = own_run {
        return rows_of_form(page, form, run);
    }
    page.say("form.run.stand-in");
    let ([a, b, c], n, start) = FORM_STAND_IN;
    if let Ok(run) = Run::new(&n.into(), &start.into(), &Control::new()) {
        rows_of_form(page, &BinaryForm::new(a, b, c), &run);
    }
}

fn rows_of_form(page: &mut Page, form: &BinaryForm, run: &Run) {
    on_run::describe(page, run);
    name_coefficients(page, form);
    page.say("form.run");
}

pub fn form(page: &mut Page, facts: &Facts, form: &BinaryForm, n: &BigInt) {
    name_coefficients(page, form);
    page.set("n", n.clone());
    page.set("D", form.discriminant().clone());
    if form.check_discriminant().is_err() {
        return page.say("form.product");
    }
    let control = Control::new().with_timeout(SOLVING_ALLOWANCE);
    let found = match facts.factors.as_ref().filter(|factors| factors.n() == n.magnitude()) {
        Some(factors) => form.solutions_from(factors, n.is_negative(), &control),
        None => form.solutions(n, &control),
    };
    match found {
        Ok(FormSolutions { obstruction: Some(reason), .. }) => no_solution(page, reason),
        Ok(found) => solutions(page, form, &found, &control),
        Err(error) => {
            page.set("too_many", matches!(error, Error::TooMany));
            page.say("form.unsolved");
        }
    }
}

fn no_solution(page: &mut Page, reason: FormObstruction) {
    let (passage, divisor) = match reason {
        FormObstruction::Sign => ("form.sign", None),
        FormObstruction::Content(common) => ("form.content", Some(common)),
        FormObstruction::NoRoot(divisor) => ("form.no-root", Some(divisor)),
        FormObstruction::SharedPrime(p) => ("form.shared-prime", Some(p)),
        FormObstruction::OtherClass => ("form.other-class", None),
    };
    page.set("p", divisor.unwrap_or_default());
    page.say("form.none");
    page.say(passage);
}

fn solutions(page: &mut Page, form: &BinaryForm, found: &FormSolutions, control: &Control) {
    let shown = &found.points[..found.points.len().min(SOLUTIONS_SHOWN)];
    page.set("total", found.points.len());
    page.set("xs", ScriptValue::list(shown.iter().map(|point| point.x.clone())));
    page.set("ys", ScriptValue::list(shown.iter().map(|point| point.y.clone())));
    page.set("probable", found.has_probable_prime);
    let automorph = form.automorph(control).ok().flatten();
    let next = automorph.zip(shown.first()).map(|(automorph, point)| automorph.apply(point));
    page.set("next", ScriptValue::list(next.into_iter().flat_map(|Point { x, y }| [x, y])));
    page.say("form.solved");
}

pub fn square_root(page: &mut Page, facts: &Facts) {
    let n = facts.n.magnitude();
    page.set("n", facts.n.clone());
    if facts.n.is_negative() || crate::arith::exact_sqrt(n).is_some() {
        page.say("square-root.none");
    } else if is_short(n) {
        return expansion(page, n);
    } else {
        page.say("square-root.long");
        page.say("too-long");
    }
    page.turn_to(ROOT_STAND_IN, None);
    expansion(page, &ROOT_STAND_IN.into());
}

fn expansion(page: &mut Page, n: &num_bigint::BigUint) {
    let Ok(Some(found)) = pell(n, &Control::new()) else { return };
    let (x, y) = found.negative.as_ref().unwrap_or(&found.solution);
    page.set("n", n);
    page.set("x", x);
    page.set("y", y);
    page.set("period", ScriptValue::list(found.period.iter().cloned()));
    if let Some(middle) = found.complete_quotients().nth(found.period.len().div_ceil(2)) {
        page.set("P", middle.p);
        page.set("Q", middle.q);
    }
    page.say("square-root");
}

pub fn least_with(page: &mut Page, ways: u64) {
    page.set("k", ways);
    let Ok(found) = least(&ways.into(), false) else { return page.say("least.too-long") };
    page.set("n", found.n());
    page.set("factored", product_of_primes(found.factors()));
    let mut candidates = Vec::new();
    if (2..=FEW_WAYS).contains(&ways) {
        for choices in [2 * ways - 1, 2 * ways] {
            candidates.extend(with_choices(choices, choices, &FIRST_PRIMES));
        }
    }
    candidates.sort_unstable();
    page.set("candidates", ScriptValue::list(candidates));
    page.say("least");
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
