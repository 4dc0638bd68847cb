//! The solutions of an equation, or why there is none. A plain form = n is explained here.

mod conditions;
mod lagrange;
mod reduction;
mod squares;

use super::example::turn_after;
use super::on_run::{Need, explored};
use super::run::{describe, is_checkable, name_rows_of, signed};
use super::square_root;
use crate::library::control::Control;
use crate::library::forms::equation::small_moduli;
use crate::library::forms::{BinaryForm, EquationObstruction, FormObstruction, FormSolutions};
use crate::library::primes::primality;
use crate::program::explain::page::Page;
use crate::program::explain::script::{Fault, Scope};
use crate::program::notation::equations::Spelling;
use crate::program::notation::{Formula, formula, phrases};
use crate::program::question::{Equation, Solutions};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

const EXAMPLE: &str = "x^2+3y^2=79";
const MOST_TRIED: u64 = 11;

/// The user's equation if it `fits`, and otherwise an example after a step that says so.
fn settle(page: &mut Page, fits: bool) -> Result<Equation, Fault> {
    if !fits {
        turn_after(page, "equation.example", EXAMPLE)?;
    }
    let equation = page.subject.equation().ok_or("there is no equation")?.clone();
    let (form, spelling) = (equation.form(), equation.spelling());
    let [x, y] = spelling.letters();
    let scope = &mut page.scope;
    scope.set("X", x);
    scope.set("Y", y);
    scope.set("equation", equation.written());
    scope.set("n", &equation.typed().right[0]);
    scope.set("form", spelling.form(form));
    scope.set("D", form.discriminant());
    scope.set("four_a", form.coefficients()[0] * 4);
    scope.set("completed", completed(form, spelling));
    Ok(equation)
}

/// 4A times the form, as (2Ax + By)² − D·y².
fn completed(form: &BinaryForm, spelling: Spelling) -> Formula {
    let ([a, b, _], [_, y]) = (form.coefficients(), spelling.letters());
    let inside = spelling.linear([&(a * 2), b, &BigInt::ZERO]);
    formula!("({})² {}{}²", inside, signed(&-form.discriminant()), y)
}

pub fn explain(page: &mut Page) -> Result<(), Fault> {
    let equation = settle(page, page.subject.equation().is_some())?;
    name_solutions(&mut page.scope, &equation);
    let has_conditions = !equation.has_curve() || !equation.typed().conditions.is_empty();
    match equation.solutions() {
        Solutions::Found(_) | Solutions::None(_) if has_conditions => {
            conditions::explain(page, &equation, explain)
        }
        Solutions::Found(_) if equation.is_pell() && equation.letters() == ['x', 'y'] => {
            square_root::explain(page)
        }
        Solutions::Found(rule) if equation.is_plain() => {
            if let Some(orbits) = &rule.orbits {
                let first = &equation.points()[equation.first_shown()];
                reduction::name_step(&mut page.scope, &equation, orbits, first);
            }
            page.add_passage("equation")
        }
        Solutions::None([EquationObstruction::Form { answer, .. }]) if equation.is_plain() => {
            no_solution(page, &equation, answer)
        }
        Solutions::Found(_) | Solutions::None(_) => reduction::explain(page, &equation),
        Solutions::Refused(error) => {
            page.scope.set("is_refused", true);
            page.scope.set("refusal", Formula::words(error.to_string()));
            page.add_passage("equation.unsolved")
        }
        Solutions::Unknown => {
            page.scope.set("is_refused", false);
            page.scope.set("n", &page.subject.n);
            page.add_passage("equation.unsolved")
        }
    }
}

fn name_solutions(scope: &mut Scope, equation: &Equation) {
    let points = equation.points();
    let shown = &points[..points.len().min(reduction::SOLUTIONS_SHOWN)];
    let solved = equation.solved_in_full();
    scope.set("probable", solved.is_some_and(|solved| solved.solutions.has_probable_prime()));
    scope.set("total", equation.count().cloned().unwrap_or_default());
    scope.set("has_more", equation.count() != Some(&shown.len().into()));
    scope.list("xs", shown.iter().map(|point| &point.x));
    scope.list("ys", shown.iter().map(|point| &point.y));
    if let Some(first) = points.get(equation.first_shown()) {
        scope.set("at_first", equation.checked_at(first));
    }
}

fn no_solution(page: &mut Page, equation: &Equation, found: &FormSolutions) -> Result<(), Fault> {
    let (n, form, spelling) = (page.subject.n.clone(), equation.form(), equation.spelling());
    let coefficients = equation.typed().coefficients(&n);
    // Where a prime is blamed, the modulus is a power of it.
    let modulus = small_moduli(&coefficients).find(|modulus| match &found.obstruction {
        Some(FormObstruction::SharedPrime(p)) => modulus.is_multiple_of(p),
        _ => true,
    });
    page.scope.set("has_modulus", modulus.is_some());
    if let Some(modulus) = &modulus {
        reduction::name_residues(&mut page.scope, &coefficients, modulus);
    }
    let scope = &mut page.scope;
    let passage = match found.obstruction.as_ref().ok_or("there is no reason")? {
        FormObstruction::Sign => "equation.sign",
        FormObstruction::Content(p) => {
            scope.set("p", p);
            "equation.content"
        }
        FormObstruction::NoRoot(p) => {
            name_search(scope, form, &n);
            name_reduced(scope, form, p, spelling);
            scope.set("P", formula!(if equation.letters().contains(&'p') { "P" } else { "p" }));
            "equation.non-residue"
        }
        FormObstruction::SharedPrime(p) => {
            scope.set("p", p);
            "equation.shared-prime"
        }
        FormObstruction::OtherClass => {
            name_search(scope, form, &n);
            scope.set("has_other", found.other_form.is_some());
            if let Some((other, point)) = &found.other_form {
                scope.set("other", spelling.form(other));
                scope.set("at_other", phrases::form_at(other, point));
            }
            "equation.other-class"
        }
    };
    page.add_passage(passage)
}

/// The form without the common factor of its coefficients.
fn name_reduced(scope: &mut Scope, form: &BinaryForm, p: &BigUint, spelling: Spelling) {
    let [a, b, c] = form.coefficients();
    let content = a.gcd(b).gcd(c);
    let reduced = BinaryForm::new(a / &content, b / &content, c / &content);
    scope.set("p", p);
    scope.set("is_prime", p.bits() <= 64 && primality(p, &Control::new()).passed());
    scope.set("reduced", spelling.form(&reduced));
    scope.set("reduced_D", reduced.discriminant());
    scope.set("reduced_four_a", a / &content * 4);
    scope.set("reduced_completed", completed(&reduced, spelling));
    scope.set("content", content);
}

/// For an ellipse with few y: what (2Ax + By)² would have to be for each.
fn name_search(scope: &mut Scope, form: &BinaryForm, n: &BigInt) {
    let (four_a_n, discriminant) = (form.coefficients()[0] * n * 4u32, form.discriminant());
    let greatest_y = Some(&four_a_n / -discriminant).filter(|_| discriminant.is_negative());
    let greatest_y = greatest_y.and_then(|square| square.to_biguint()?.sqrt().to_u64());
    let count = greatest_y.filter(|&y| y <= MOST_TRIED).map_or(0, |y| y + 1);
    scope.list("tried", 0..count);
    scope.list("needed", (0..count).map(|y| &four_a_n + discriminant * y * y));
}

pub fn lagrange(page: &mut Page) -> Result<(), Fault> {
    if page.subject.equation().and_then(lagrange::Working::of).is_none() {
        turn_after(page, "reduction.example", EXAMPLE)?;
    }
    let working =
        lagrange::Working::of(&settle(page, true)?).ok_or("the example has no working")?;
    working.name(&mut page.scope);
    page.add_passage("reduction")
}

pub fn rows(page: &mut Page) -> Result<(), Fault> {
    let own = page.subject.explored.as_ref().filter(|_| page.subject.equation().is_some());
    let fits = own.is_some_and(|own| Need::Pair.is_met_by(own) && is_checkable(&own.run));
    let equation = settle(page, fits)?;
    describe(page);
    // The columns of the run are called x and y, whatever the user's letters are.
    page.scope.set("form", phrases::form(equation.form()));
    name_rows_of(page, equation.form(), &explored(page)?.run);
    page.add_passage("equation-rows")
}
