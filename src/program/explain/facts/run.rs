//! The names that a text may use for a run of Euclid's algorithm.

use crate::library::forms::{BinaryForm, Point};
use crate::library::paper::{Row, Run};
use crate::program::explain::by_hand::can_check_by_hand;
use crate::program::explain::page::Page;
use crate::program::explain::script::Scope;
use crate::program::figure::Lattice;
use crate::program::notation::equations::bracketed;
use crate::program::notation::{Formula, Role, formula, phrases};
use crate::program::question::Explored;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// The names that only some inputs give, which a lesson must not keep from the input before.
const NAMES_OF_A_RUN: [&str; 13] = [
    "a",
    "t",
    "stop",
    "q",
    "r",
    "y",
    "size",
    "r_from",
    "y_from",
    "divisions",
    "made",
    "multiple",
    "steps",
];

pub fn is_checkable(run: &Run) -> bool {
    can_check_by_hand(run.n()) && can_check_by_hand(run.a())
}

/// Names the values that a lesson may use after `@open`.
pub fn name_for_lesson(page: &mut Page) {
    for name in NAMES_OF_A_RUN {
        page.scope.remove(name);
    }
    page.scope.set("n", &page.subject.n);
    describe(page);
}

/// Names what is known of the subject's run, if it has one. Only a short run has its lists.
pub fn describe(page: &mut Page) {
    let scope = &mut page.scope;
    scope.set("whole", &page.subject.n);
    let Some(explored @ Explored { run, .. }) = &page.subject.explored else { return };
    let (n, a) = (run.n(), run.a());
    scope.set("n", n);
    scope.set("a", a);
    scope.set("scale", &explored.scale);
    scope.set("gcd", run.gcd());
    scope.set("t", run.quotients().len());
    scope.set("is_palindrome", explored.palindrome.is_ok());
    scope.set("stop", Lattice::middle(run));
    if is_checkable(run) && !n.is_zero() {
        scope.set("a_squared", a * a % n);
        scope.set("root", about_root(n));
        name_rows(scope, run);
        name_grid_steps(scope, explored);
    }
}

/// √n to one decimal place. It is never rounded up to a whole number, which may be a remainder.
pub fn about_root(n: &BigUint) -> Formula {
    let (whole, hundredths) = (n * 10_000u32).sqrt().div_rem(&100u32.into());
    if whole.pow(2) == *n {
        return formula!("{}", whole);
    }
    // "About 47.0" would hide that 47 is below the root.
    if hundredths < 5u32.into() {
        return formula!("{}.0{}", whole, hundredths.max(BigUint::ONE));
    }
    let tenths = ((hundredths + 5u32) / 10u32).min(9u32.into());
    formula!("{}.{}", whole, tenths)
}

/// `+ 5` or `− 5`.
pub fn signed(number: &BigInt) -> Formula {
    formula!("{} {}", if number.is_negative() { "−" } else { "+" }, number.magnitude())
}

fn point(row: &Row) -> Formula {
    formula!("({}, {})", &row.r, &row.y)
}

fn division(dividend: &BigUint, quotient: &BigUint, divisor: &BigUint) -> Formula {
    let rest = dividend - quotient * divisor;
    formula!("{} = {}·{} + {}", dividend, Formula::of(quotient, Role::Multiplier), divisor, rest)
}

/// Euclid's divisions as one does them by hand, until a remainder is below `bound`, and that
/// remainder.
pub fn divisions_until(n: &BigUint, a: &BigUint, bound: &BigUint) -> (Vec<Formula>, BigUint) {
    let (mut dividend, mut divisor) = (n.clone(), a.clone());
    let mut divisions = Vec::new();
    while divisor >= *bound {
        let (quotient, rest) = dividend.div_rem(&divisor);
        divisions.push(division(&dividend, &quotient, &divisor));
        dividend = std::mem::replace(&mut divisor, rest);
    }
    (divisions, divisor)
}

/// The recurrence for convergents from two first terms: each line of working, and its result.
pub fn recurrence(quotients: &[BigUint], first_terms: [u32; 2]) -> (Vec<Formula>, Vec<BigUint>) {
    let [mut before, mut last] = first_terms.map(BigUint::from);
    let mut lines = Vec::new();
    let mut terms = Vec::new();
    for quotient in quotients {
        let next = quotient * &last + &before;
        let quotient = Formula::of(quotient, Role::Multiplier);
        lines.push(formula!("{}·{} + {} = {}", quotient, &last, &before, &next));
        terms.push(next.clone());
        before = std::mem::replace(&mut last, next);
    }
    (lines, terms)
}

pub fn name_rows(scope: &mut Scope, run: &Run) {
    let (n, a) = (BigInt::from(run.n().clone()), BigInt::from(run.a().clone()));
    let rows: Vec<Row> = run.rows().collect();
    let quotients = run.quotients();
    let t = quotients.len();
    scope.list("q", quotients);
    scope.list("row", 1..=rows.len());
    scope.list("r", rows.iter().map(|row| &row.r));
    scope.list("y", rows.iter().map(|row| &row.y));
    scope.list("size", rows.iter().map(|row| row.y.magnitude()));
    scope.list("point", rows.iter().map(point));
    scope.list("multiple", rows.iter().map(|row| row.dot(row) / &n));
    scope.set("mirror", rows[t].y.magnitude());
    scope.set("is_split", t > 1 && quotients[t - 1] == BigUint::ONE);
    // The row whose subtraction is near enough to the middle to be drawn well.
    scope.set("late", Lattice::middle(run).saturating_sub(1).clamp(1, t.max(1)));

    let times_n = |row: &Row| (BigInt::from(row.r.clone()) - &row.y * &a) / &n;
    let made = |row: &Row| formula!("{}·{} {}·{}", &row.y, &a, signed(&times_n(row)), &n);
    scope.list("made", rows.iter().map(made));
    let crosswise = |pair: &[Row]| {
        let (above, row) = (&pair[0], &pair[1]);
        let sum = above.cross(row).abs();
        formula!(
            "{}·{} + {}·{} = {}",
            &above.r,
            row.y.magnitude(),
            &row.r,
            above.y.magnitude(),
            &sum
        )
    };
    scope.list("crosswise", after_blanks(1, rows.windows(2).map(crosswise)));

    let steps = || rows.windows(2).zip(quotients).map(|(pair, q)| (&pair[0], q, &pair[1]));
    scope.list("divisions", steps().map(|(row, q, next)| division(&row.r, q, &next.r)));
    let r_from = steps().map(|(row, q, next)| formula!("{} − {}·{}", &row.r, q, &next.r));
    scope.list("r_from", [formula!("n"), formula!("a")].into_iter().chain(r_from));
    let y_from =
        steps().map(|(row, q, next)| formula!("{} − {}·{}", &row.y, q, bracketed(&next.y)));
    scope.list("y_from", after_blanks(2, y_from));
    let upwards = steps()
        .zip(&rows[2..])
        .map(|((_, q, next), after)| division(after.y.magnitude(), q, next.y.magnitude()));
    scope.list("upwards", after_blanks(2, upwards));
}

/// Names the form's value in each row of a run whose a belongs to it.
pub fn name_rows_of(page: &mut Page, form: &BinaryForm, run: &Run) {
    let n = BigInt::from(run.n().clone());
    let points: Vec<Point> = run.rows().map(|row| Point::new(row.r, row.y)).collect();
    let hit = points.iter().position(|point| (form.value(point) - &n).is_zero());
    let scope = &mut page.scope;
    scope.list("values", points.iter().map(|point| form.value(point) / &n));
    scope.set("at_a", phrases::form_at(form, &points[1]));
    scope.set("hit", hit.map_or(0, |hit| hit + 1));
    scope.set("at_hit", phrases::form_at(form, &points[hit.unwrap_or(0)]));
    page.form = Some(form.clone());
}

fn after_blanks(
    count: usize,
    cells: impl Iterator<Item = Formula>,
) -> impl Iterator<Item = Formula> {
    std::iter::repeat_n(Formula::default(), count).chain(cells)
}

fn name_grid_steps(scope: &mut Scope, explored: &Explored) {
    let Ok(palindrome) = &explored.palindrome else { return };
    let middle = palindrome.s() + 1;
    let sides = explored.run.row(middle).zip(explored.run.row(middle + 1));
    let Some((first, second)) = sides else { return };
    let steps: Vec<_> = (1..=2 * middle).filter_map(|k| palindrome.grid_steps(k)).collect();
    scope.set("middle", middle);
    scope.list("first_steps", steps.iter().map(|(along_first, _)| along_first));
    scope.list("second_steps", steps.iter().map(|(_, along_second)| along_second));
    scope.list("steps", steps.iter().map(|(one, other)| formula!("{}, {}", one, other)));
    let written = |k: usize| formula!("({}, {})", &steps[k].0, &steps[k].1);
    let quotients = explored.run.quotients();
    // Rows count from 0 here, so the middle ones are `middle − 1` and `middle`.
    let working = |k: usize| match k {
        _ if k + 1 < middle => {
            formula!("{}·{} + {}", &quotients[k], written(k + 1), written(k + 2))
        }
        _ if k + 1 == middle => Formula::words("the first side"),
        _ if k == middle => Formula::words("the second side"),
        _ => formula!("{} − {}·{}", written(k - 2), &quotients[k - 2], written(k - 1)),
    };
    scope.list("steps_from", (0..steps.len()).map(working));
    let in_sides = |(one, other): &(BigInt, BigInt)| {
        formula!("{}·{} {}·{}", one, point(&first), signed(other), point(&second))
    };
    scope.list("in_sides", steps.iter().map(in_sides));
}
