//! Congruences, equations in one unknown, systems, and equations with bounds or denominators.

use crate::library::control::Control;
use crate::program::explain::facts::example::turn_after;
use crate::program::explain::page::Page;
use crate::program::explain::script::Fault;
use crate::program::input::TypedEquation;
use crate::program::notation::equations::plus;
use crate::program::notation::{Formula, Style, formula, phrases};
use crate::program::question::Equation;
use num_bigint::BigInt;

/// A longer equation is not written out and solved again without its conditions.
const LONGEST_BARE: usize = 100;

/// `explain_bare` explains an equation in two unknowns that has no conditions.
pub fn explain(
    page: &mut Page,
    equation: &Equation,
    explain_bare: fn(&mut Page) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let (typed, spelling) = (equation.typed(), equation.spelling());
    let restrictions = spelling.restrictions(typed);
    let scope = &mut page.scope;
    scope.set("has_curve", equation.has_curve());
    scope.set("tally", equation.tally());
    scope.set("has_restrictions", restrictions.is_some());
    scope.set("restrictions", restrictions.unwrap_or_default());
    scope.list("parts", typed.parts().map(|part| spelling.one_equation(part)));
    page.add_passage("equation.conditions")?;

    let line = typed.parts().find(|part| part.is_linear());
    let other = line.and_then(|line| typed.parts().find(|part| !std::ptr::eq(*part, line)));
    if typed.modulus.is_some() {
        page.scope.set("has_linear", line.is_some());
        page.scope.set("has_quadratic", !typed.parts().all(TypedEquation::is_linear));
        page.add_passage("equation.congruences")
    } else if !equation.has_curve() {
        let [a, .., b, _] = &typed.terms;
        page.scope.set("is_quadratic", !typed.is_linear());
        page.scope.list("discriminants", typed.right.iter().map(|right| b * b + a * right * 4));
        page.add_passage("equation.one-unknown")
    } else if let Some((line, other)) = line.zip(other) {
        along_a_line(page, equation, line, other)
    } else {
        let bare = spelling.for_gp().one_equation(typed);
        if bare.width(Style::Plain) > LONGEST_BARE {
            return Ok(());
        }
        turn_after(page, "equation.bare", &bare.text(Style::Plain))?;
        explain_bare(page)
    }
}

fn along_a_line(
    page: &mut Page,
    equation: &Equation,
    line: &TypedEquation,
    other: &TypedEquation,
) -> Result<(), Fault> {
    let spelling = equation.spelling();
    let solved = line.equation().solve(&Control::new()).map_err(|error| error.to_string())?;
    let rule = solved.rule().map_err(|error| error.to_string())?;
    let t = spelling.parameter();
    let in_t = |[a, b, c]: [BigInt; 3]| -> Formula {
        let terms = phrases::combination([(&a, formula!("{}²", &t)), (&b, t.clone())], "");
        formula!("{} = 0", plus(terms, &c))
    };
    let rows = rule.families.iter().flat_map(|family| {
        let polynomials = other.equation().along(family).into_iter();
        polynomials.map(|polynomial| (spelling.family(family), in_t(polynomial)))
    });
    let (families, quadratics): (Vec<_>, Vec<_>) = rows.unzip();
    let scope = &mut page.scope;
    scope.set("T", t.clone());
    scope.set("line", spelling.one_equation(line));
    scope.set("is_always_true", rule.every_pair);
    scope.list("families", families);
    scope.list("quadratics", quadratics);
    page.add_passage("equation.system")
}
