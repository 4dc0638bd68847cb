//! Completing the square in an equation, written out so that a reader can follow it.

use crate::program::explain::script::Scope;
use crate::program::notation::equations::{Spelling, plus};
use crate::program::notation::{Formula, formula, phrases};
use num_bigint::BigInt;
use num_traits::Zero;

/// Names the working for Ax² + Bxy + Cy² + Dx + Ey + F, whose discriminant is not 0.
pub fn name_working(scope: &mut Scope, coefficients: &[BigInt; 6], spelling: Spelling) {
    let whole = plus(spelling.terms(&coefficients[..5]), &coefficients[5]);
    let ([a, b, c, d, e, f], [x, y]) = (coefficients, spelling.letters());
    scope.set("has_square", !a.is_zero() || !c.is_zero());
    if a.is_zero() && c.is_zero() {
        let bracket = formula!("({})", spelling.linear([a, b, d]));
        let groups = [(b, formula!("{}{}", x, &bracket)), (e, bracket)];
        let grouped = plus(phrases::combination(groups, ""), &(b * f - d * e));
        return scope.set("first_working", formula!("{}·({}) = {}", b, whole, grouped));
    }
    // The first square is completed in an unknown that is squared.
    let ([a, c, d, e], [x, y]) =
        if a.is_zero() { ([c, a, e, d], [y, x]) } else { ([a, c, d, e], [x, y]) };
    let sum = |terms: Vec<(&BigInt, Formula)>, constant: &BigInt| {
        plus(phrases::combination(terms, ""), constant)
    };
    let (discriminant, half_linear, constant) =
        (b * b - a * c * 4, b * d - a * e * 2, d * d - a * f * 4);
    let first = sum(vec![(&(a * 2), x.clone()), (b, y.clone())], d);
    let left_over = sum(
        vec![(&discriminant, formula!("{}²", &y)), (&(&half_linear * 2), y.clone())],
        &constant,
    );
    let second = formula!("({})²", sum(vec![(&discriminant, y.clone())], &half_linear));
    let second = plus(second, &(&discriminant * &constant - &half_linear * &half_linear));
    scope.set(
        "first_working",
        formula!("{}·({}) = ({})² − ({})", &(a * 4), whole, first, &left_over),
    );
    scope.set("second_working", formula!("{}·({}) = {}", &discriminant, left_over, second));
    scope.set("first_letter", x);
    scope.set("second_letter", y);
}
