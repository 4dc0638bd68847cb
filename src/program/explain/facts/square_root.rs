//! The continued fraction of √n, and Pell's equation.

use super::example::turn_after;
use super::run::{about_root, describe, recurrence};
use crate::library::arith::exact_sqrt;
use crate::library::control::Control;
use crate::library::forms::{CompleteQuotient, Pell, pell};
use crate::library::paper::Run;
use crate::program::explain::by_hand::can_check_by_hand;
use crate::program::explain::page::Page;
use crate::program::explain::script::{Fault, Scope};
use crate::program::notation::{Formula, formula};
use crate::program::question::Explored;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// A longer period is no longer something to follow by hand.
const LONGEST_PERIOD: usize = 24;

pub fn explain(page: &mut Page) -> Result<(), Fault> {
    let n = match page.subject.form().map(|form| form.discriminant()) {
        Some(discriminant) if discriminant.is_multiple_of(&4.into()) => discriminant / 4,
        Some(discriminant) => discriminant.clone(),
        None => page.subject.n.clone(),
    };
    let short = n.to_biguint().filter(can_check_by_hand);
    let found = short.and_then(|n| pell(&n, &Control::new()).ok().flatten());
    let Some(found) = found.filter(|found| found.period.len() <= LONGEST_PERIOD) else {
        page.scope.set("is_square", n.is_negative() || exact_sqrt(n.magnitude()).is_some());
        page.scope.set("n", n);
        turn_after(page, "square-root.long", "√29")?;
        return explain(page);
    };
    if let Some((x, _)) = &found.negative {
        let run = Run::new(&found.n, &(x % &found.n), &Control::new()).map_err(|_| "stopped")?;
        page.subject.explored = Some(Explored::new(run, BigUint::ONE));
        describe(page);
    }
    name_steps(&mut page.scope, &found);
    name_convergents(&mut page.scope, &found);
    page.add_passage("square-root")
}

/// (√n + P)/Q, with no 0 or 1 written.
fn surd(n: &BigUint, p: &BigInt, q: &BigUint) -> Formula {
    let sign = if p.is_negative() { "−" } else { "+" };
    match (p.is_zero(), *q == BigUint::ONE) {
        (true, _) => formula!("√{}", n),
        (false, true) => formula!("√{} {} {}", n, sign, p.magnitude()),
        (false, false) => formula!("(√{} {} {})/{}", n, sign, p.magnitude(), q),
    }
}

pub fn name_steps(scope: &mut Scope, found: &Pell) {
    let (n, size) = (&found.n, found.period.len());
    let steps: Vec<CompleteQuotient> = found.complete_quotients().take(size + 1).collect();
    let left = |step: &CompleteQuotient| {
        surd(n, &(BigInt::from(step.p.clone()) - BigInt::from(&step.quotient * &step.q)), &step.q)
    };
    scope.set("n", n);
    scope.set("root", about_root(n));
    scope.set("floor", &found.first);
    scope.set("size", size);
    scope.list("period", &found.period);
    let numbers = steps.iter().map(|step| surd(n, &step.p.clone().into(), &step.q));
    scope.list("next_number", numbers.clone().skip(1));
    scope.list("number", numbers);
    scope.list("whole", steps.iter().map(|step| &step.quotient));
    scope.list("left", steps.iter().map(left));
    scope.set("half", size / 2);
    scope.set("P", &steps[size / 2 + 1].p);
    scope.set("Q", &steps[size / 2].q);
}

pub fn name_convergents(scope: &mut Scope, found: &Pell) {
    let n = &found.n;
    let quotients: Vec<_> = [&found.first].into_iter().chain(&found.period).cloned().collect();
    let (x_from, xs) = recurrence(&quotients, [0, 1]);
    let (y_from, ys) = recurrence(&quotients, [1, 0]);
    let value = |(x, y): (&BigUint, &BigUint)| BigInt::from(x * x) - BigInt::from(n * y * y);
    let (x, y) = found.negative.as_ref().unwrap_or(&found.solution);
    scope.list("values", xs.iter().zip(&ys).map(value));
    scope.list("x_from", x_from);
    scope.list("y_from", y_from);
    scope.list("xs", xs);
    scope.list("ys", ys);
    scope.set("x", x);
    scope.set("y", y);
    scope.set("x2", x * x + n * y * y);
    scope.set("y2", x * y * 2u32);
}
