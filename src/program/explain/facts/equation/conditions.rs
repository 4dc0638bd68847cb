//! Congruences, equations in one unknown, systems, and equations with bounds or denominators.

use crate::library::control::Control;
use crate::library::forms::{Equation as Solvable, Region};
use crate::library::primes::WordPrimes;
use crate::program::explain::page::Page;
use crate::program::explain::script::Fault;
use crate::program::input::TypedEquation;
use crate::program::notation::equations::{bracketed, plus, relation};
use crate::program::notation::{Formula, Style, formula, phrases};
use crate::program::question::Equation;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use std::time::Duration;

/// A longer equation is not written out and solved again without its conditions.
const LONGEST_BARE: usize = 100;
/// A table has at most so many rows, and so many values in a row. Each row may take so long.
const MOST_PIECES: usize = 12;
const MOST_VALUES: usize = 8;
const ALLOWANCE: Duration = Duration::from_millis(100);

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
    scope.set("listed_modulus", typed.listed_modulus().unwrap_or_default());
    scope.set("has_restrictions", restrictions.is_some());
    scope.set("restrictions", restrictions.unwrap_or_default());
    page.add_passage("equation.conditions")?;

    let line = typed.parts().find(|part| part.is_linear());
    let other = line.and_then(|line| typed.parts().find(|part| !std::ptr::eq(*part, line)));
    if !equation.has_curve() {
        in_one_unknown(page, equation)
    } else if let Some((line, other)) = line.zip(other) {
        along_a_line(page, equation, line, other)
    } else {
        let bare = spelling.for_gp().one_equation(typed);
        if bare.width(Style::Plain) > LONGEST_BARE {
            return Ok(());
        }
        page.scope.set("example", spelling.one_equation(typed));
        page.add_passage("equation.bare")?;
        page.turn_to(&bare.text(Style::Plain))?;
        explain_bare(page)
    }
}

/// The first few solutions of an equation in one unknown, or else a word that says why none are listed.
fn values(equation: &Solvable) -> Formula {
    let control = Control::new().with_timeout(ALLOWANCE);
    let list = equation.solve(&control).and_then(|all| all.list(&Region::all(), &control));
    match list.as_ref().map(|list| (list.total(), list.clone())) {
        Err(_) => Formula::words("not worked out here"),
        Ok((None, _)) => Formula::words("any"),
        Ok((Some(total), _)) if total.is_zero() => Formula::words("none"),
        Ok((Some(total), list)) => {
            let first =
                Formula::join(list.take(MOST_VALUES).map(|point| formula!("{}", &point.x)), ", ");
            formula!("{}{}", first, if *total > MOST_VALUES.into() { ", …" } else { "" })
        }
    }
}

/// A quadratic congruence with a short modulus is one for each prime power in the modulus.
fn pieces(part: &TypedEquation) -> Vec<TypedEquation> {
    let modulus = part
        .modulus
        .as_ref()
        .and_then(ToPrimitive::to_u32)
        .filter(|&it| it > 1 && !part.is_linear());
    let Some(modulus) = modulus else { return vec![part.clone()] };
    let piece = |&(p, exponent): &(u64, u32)| TypedEquation {
        modulus: Some(p.pow(exponent).into()),
        ..part.clone()
    };
    // With a ±, the pieces could choose different signs.
    if part.right.len() > 1 {
        vec![part.clone()]
    } else {
        WordPrimes::of(modulus.into()).iter().map(piece).collect()
    }
}

fn in_one_unknown(page: &mut Page, equation: &Equation) -> Result<(), Fault> {
    let (typed, spelling) = (equation.typed(), equation.spelling());
    let pieces = Vec::from_iter(typed.parts().flat_map(pieces).take(MOST_PIECES));
    let [x, _] = spelling.letters();
    let alone = |piece: &TypedEquation| {
        let found = values(&piece.equation());
        match found.text(Style::Unicode).starts_with(char::is_alphabetic) {
            true => found,
            false => relation(piece, x.clone(), found),
        }
    };
    let scope = &mut page.scope;
    scope.list("pieces", pieces.iter().map(|piece| spelling.one_equation(piece)));
    scope.list("alone", pieces.iter().map(alone));
    scope.set("has_linear", pieces.iter().any(TypedEquation::is_linear));
    let quadratic = pieces.iter().find(|piece| !piece.is_linear());
    scope.set("has_quadratic", quadratic.is_some());
    if typed.modulus.is_some() {
        return page.add_passage("equation.congruences");
    }
    if let Some(TypedEquation { terms: [a, .., b, _], right, .. }) = quadratic {
        let formula = |right: &BigInt| {
            let discriminant: BigInt = b * b + a * right * 4;
            formula!("({} ± √{})/{}", &-b, bracketed(&discriminant), bracketed(&(a * 2)))
        };
        scope.list("formulas", right.iter().map(formula));
    }
    page.add_passage("equation.one-unknown")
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
        polynomials.map(|polynomial| {
            let places = values(&Solvable::in_one_unknown(polynomial.clone()));
            (spelling.family(family), in_t(polynomial), places)
        })
    });
    let (families, quadratics, places): (Vec<_>, Vec<_>, Vec<_>) = rows.collect();
    let scope = &mut page.scope;
    scope.set("T", t.clone());
    scope.set("line", spelling.one_equation(line));
    scope.set("is_always_true", rule.every_pair);
    scope.list("families", families);
    scope.list("quadratics", quadratics);
    scope.list("places", places);
    page.add_passage("equation.system")
}
