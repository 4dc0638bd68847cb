//! The change of variables that makes any other equation simple, and what it then gives.

use crate::library::control::Control;
use crate::library::forms::equation::{
    Centred, Linear, Parabola, Product, Reduction, Shape, small_modulus,
};
use crate::library::forms::{EquationObstruction, Orbits, Point, Rule};
use crate::program::explain::page::Page;
use crate::program::explain::script::{Fault, Scope};
use crate::program::notation::equations::{Spelling, bracketed, plus, terms_in};
use crate::program::notation::{Formula, formula, phrases};
use crate::program::question::{Equation, Solutions};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};
use std::collections::BTreeSet;

pub const SOLUTIONS_SHOWN: usize = 12;
const FAMILIES_SHOWN: usize = 6;

/// The equation with one of its right sides, and the part of the rule that solves it.
struct Case<'a> {
    equation: &'a Equation,
    spelling: Spelling,
    rule: Rule,
    /// The first few solutions, a positive one first.
    points: Vec<Point>,
}

pub fn explain(page: &mut Page, equation: &Equation) -> Result<(), Fault> {
    let typed = equation.typed();
    let reductions = typed.equation().reductions(&Control::new()).map_err(|_| "stopped")?;
    let reasons = match equation.solutions() {
        Solutions::None(reasons) => reasons,
        _ => &[],
    };
    let spelling = equation.spelling();
    let [u, v] = spelling.changed().letters();
    page.scope.set("U", u);
    page.scope.set("V", v);
    page.scope.set("T", spelling.parameter());
    if typed.terms.iter().all(Zero::is_zero) {
        page.scope.set("holds", reasons.is_empty());
        return page.add_passage("equation.constant");
    }
    page.add_passage("equation.gathered")?;
    for (place, (n, reduction)) in typed.right.iter().zip(&reductions).enumerate() {
        let case = Case::new(equation, n);
        page.scope.set("n", n);
        page.scope.set("is_first", place == 0);
        page.scope.list("xs", case.points.iter().map(|point| &point.x));
        page.scope.list("ys", case.points.iter().map(|point| &point.y));
        if typed.right.len() > 1 {
            page.add_passage("equation.case")?;
        }
        case.explain(page, n, reduction, reasons.get(place))?;
    }
    Ok(())
}

fn value_at(linear: &Linear, point: &Point) -> BigInt {
    &linear.a * &point.x + &linear.b * &point.y + &linear.c
}

/// The left side at the point that the step leads to from (x, y).
fn after_step(equation: &Equation, orbits: &Orbits) -> Formula {
    let [[a, b], [c, d]] = &orbits.matrix.rows;
    let moved = [[a, b, &orbits.shift.x], [c, d, &orbits.shift.y]]
        .map(|row| formula!("({})", equation.spelling().linear(row)));
    terms_in(&equation.typed().terms, moved, "")
}

/// au² + bu + c, for anything in the place of u.
fn in_one([a, b, c]: &[BigInt; 3], u: &Formula) -> Formula {
    plus(phrases::combination([(a, formula!("{}²", u)), (b, u.clone())], ""), c)
}

impl<'a> Case<'a> {
    fn new(equation: &'a Equation, n: &BigInt) -> Self {
        let is_own = |point: &Point| equation.typed().right_at(point) == n;
        let mut rule = Rule::default();
        if let Solutions::Found(whole) = equation.solutions() {
            let families = whole.families.iter().filter(|family| is_own(&family.at(&BigInt::ZERO)));
            rule.families = families.cloned().collect();
            rule.orbits = whole.orbits.clone();
            rule.orbits.iter_mut().for_each(|orbits| orbits.starts.retain(is_own));
            rule.orbits.take_if(|orbits| orbits.starts.is_empty());
        }
        let is_positive = |point: &&Point| point.x.is_positive() && point.y.is_positive();
        let first = equation.points().iter().filter(is_positive).find(|point| is_own(point));
        let listed = equation.points().iter().filter(|point| Some(*point) != first);
        let mut points: Vec<Point> = first
            .into_iter()
            .chain(listed)
            .filter(|it| is_own(it))
            .take(SOLUTIONS_SHOWN)
            .cloned()
            .collect();
        if points.is_empty() {
            points.extend(rule.families.first().map(|family| family.at(&BigInt::ZERO)));
            points.extend(rule.orbits.as_ref().map(|orbits| orbits.starts[0].clone()));
        }
        Self { equation, spelling: equation.spelling(), rule, points }
    }

    fn linear(&self, Linear { a, b, c }: &Linear) -> Formula {
        self.spelling.linear([a, b, c])
    }

    /// As a factor, or as the base of a power.
    fn factor(&self, linear: &Linear) -> Formula {
        let is_a_letter = linear.c.is_zero() && (linear.a.abs() + linear.b.abs()).is_one();
        formula!(if is_a_letter { "{}" } else { "({})" }, self.linear(linear))
    }

    /// Names the new unknowns, and their values at each solution.
    fn name_change(&self, scope: &mut Scope, [u, v]: [&Linear; 2]) {
        scope.set("u", self.linear(u));
        scope.set("v", self.linear(v));
        scope.list("us", self.points.iter().map(|point| value_at(u, point)));
        scope.list("vs", self.points.iter().map(|point| value_at(v, point)));
    }

    fn explain(
        &self,
        page: &mut Page,
        n: &BigInt,
        Reduction { divisor, coefficients, shape }: &Reduction,
        reason: Option<&EquationObstruction>,
    ) -> Result<(), Fault> {
        let typed = self.equation.typed();
        let scope = &mut page.scope;
        scope.set("divisor", divisor);
        scope.set("zeroed", plus(self.spelling.terms(&typed.terms), &-n));
        scope.set("reduced", plus(self.spelling.terms(&coefficients[..5]), &coefficients[5]));
        let [a, b, c, ..] = coefficients;
        scope.set("D", b * b - a * c * 4);
        if matches!(shape, Shape::Indivisible) {
            return page.add_passage("equation.indivisible");
        }
        if !divisor.is_one() {
            page.add_passage("equation.divide")?;
        }
        let wants_modulus =
            reason.is_none_or(|reason| matches!(reason, EquationObstruction::Modulus(_)));
        if let Some(modulus) = small_modulus(coefficients).filter(|_| wants_modulus) {
            page.scope.set("form", self.spelling.terms(&coefficients[..5]));
            page.scope.set("n", -&coefficients[5]);
            name_residues(&mut page.scope, coefficients, &modulus);
            return page.add_passage("equation.modulus");
        }
        if matches!(shape, Shape::Centred(_) | Shape::Product(_)) {
            super::squares::name_working(&mut page.scope, coefficients, self.spelling);
        }
        match shape {
            Shape::Lines { u, polynomial } => self.lines(page, u, polynomial)?,
            Shape::Parabola(parabola) => self.parabola(page, parabola)?,
            Shape::Centred(centred) => self.centred(page, centred)?,
            Shape::Product(product) => self.product(page, product)?,
            Shape::Constant | Shape::Indivisible | Shape::Congruence { .. } => {}
        }
        if self.points.is_empty() {
            page.scope.set("has_reason", reason.is_some());
            page.scope.set(
                "reason",
                Formula::words(
                    reason.map(|it| self.spelling.reason(typed, it)).unwrap_or_default(),
                ),
            );
            return page.add_passage("equation.none");
        }
        self.rule(page)
    }

    fn lines(&self, page: &mut Page, u: &Linear, polynomial: &[BigInt; 3]) -> Result<(), Fault> {
        let scope = &mut page.scope;
        let [a, b, c] = polynomial;
        let roots = self.rule.families.iter().map(|line| value_at(u, &line.at(&BigInt::ZERO)));
        let roots = Vec::from_iter(roots);
        scope.set("u", self.linear(u));
        scope.set("changed", in_one(polynomial, &self.factor(u)));
        scope.set("simple", in_one(polynomial, &self.spelling.changed().letters()[0]));
        scope.set("discriminant", b * b - a * c * 4);
        scope.list("roots", &roots);
        if !a.is_zero() {
            page.add_passage("equation.lines")?;
        }
        let Some(root) = roots.first() else { return Ok(()) };
        let v = u.complement(&Control::new()).map_err(|_| "stopped")?;
        let sign = u.determinant(&v);
        let unit = Point { x: &v.b * &sign, y: -&v.a * sign };
        let at =
            |values: [Formula; 2]| phrases::combination([&u.a, &u.b].into_iter().zip(values), "·");
        let ([x, y], t) = (self.spelling.letters(), self.spelling.parameter());
        let moved = |letter, by: &BigInt| {
            formula!("({})", phrases::combination([(&BigInt::ONE, letter), (by, t.clone())], ""))
        };
        let scope = &mut page.scope;
        scope.set("a", &u.a);
        scope.set("b", &u.b);
        scope.set("root", root);
        scope.set("makes_one", at([&unit.x, &unit.y].map(bracketed)));
        scope.set("makes_root", at([&unit.x, &unit.y].map(|value| bracketed(&(value * root)))));
        scope.set("moved", at([moved(x, &u.b), moved(y, &-&u.a)]));
        page.add_passage("equation.line")
    }

    fn parabola(&self, page: &mut Page, parabola: &Parabola) -> Result<(), Fault> {
        let Parabola { u, v, polynomial, step } = parabola;
        let with_step = |mut sum: Formula, v: Formula| {
            sum.push(if step.is_negative() { " − " } else { " + " });
            formula!("{}{}", sum, phrases::combination([(&step.abs(), v)], ""))
        };
        let [new_u, _] = self.spelling.changed().letters();
        let scope = &mut page.scope;
        self.name_change(scope, [u, v]);
        scope.set("determinant", u.determinant(v));
        scope.set("changed", with_step(in_one(polynomial, &self.factor(u)), self.factor(v)));
        scope.set("simple", in_one(polynomial, &new_u));
        scope.set("modulus", step.magnitude());
        if let Some(first) = self.points.first() {
            let [a, b, c] = polynomial;
            let u = bracketed(&value_at(u, first));
            let terms = [(a, formula!("{}²", &u)), (b, u)];
            scope.set("at_root", plus(phrases::combination(terms, "·"), c));
        }
        page.add_passage("equation.parabola")
    }

    fn centred(&self, page: &mut Page, centred: &Centred) -> Result<(), Fault> {
        let Centred { scale, offset, form, n } = centred;
        let u = Linear { a: scale.clone(), b: BigInt::ZERO, c: offset.x.clone() };
        let v = Linear { a: BigInt::ZERO, b: scale.clone(), c: offset.y.clone() };
        let is_moved = *offset != Point::new(0, 0);
        let spelling = if is_moved { self.spelling.changed() } else { self.spelling };
        let coefficients = form.coefficients().map(BigInt::clone);
        let changed = terms_in(&coefficients, [self.factor(&u), self.factor(&v)], "");
        let scope = &mut page.scope;
        self.name_change(scope, [&u, &v]);
        scope.set("is_moved", is_moved);
        scope.set("has_cross_term", !coefficients[1].is_zero());
        scope.set("scale", scale);
        scope.list("offsets", [&offset.x, &offset.y].map(|offset| offset.mod_floor(scale)));
        scope.set("changed", plus(changed, &-n));
        scope.set("simple", spelling.form(form));
        scope.set("m", n);
        if let Some(first) = self.points.first() {
            let moved = Point { x: value_at(&u, first), y: value_at(&v, first) };
            scope.set("at_simple", phrases::form_at(form, &moved));
        }
        page.add_passage("equation.centred")
    }

    fn product(&self, page: &mut Page, product: &Product) -> Result<(), Fault> {
        let Product { factors: [u, v], multiplier, n } = product;
        let scope = &mut page.scope;
        self.name_change(scope, [u, v]);
        scope.set("multiplier", multiplier);
        scope.set("changed", plus(formula!("{}{}", self.factor(u), self.factor(v)), &-n));
        scope.set("m", n);
        if let Some(first) = self.points.first() {
            let [u, v] = [u, v].map(|factor| bracketed(&value_at(factor, first)));
            scope.set("at_simple", formula!("{}·{}", u, v));
        }
        page.add_passage("equation.product")
    }

    fn rule(&self, page: &mut Page) -> Result<(), Fault> {
        let scope = &mut page.scope;
        if let Some(orbits) = &self.rule.orbits {
            name_step(scope, self.equation, orbits, &self.points[0]);
            return page.add_passage("equation.step");
        }
        let Some(first) = self.rule.families.first() else { return Ok(()) };
        let shown = self.rule.families.iter().take(FAMILIES_SHOWN);
        scope.list("families", shown.map(|family| self.spelling.family(family)));
        scope.set("family_count", self.rule.families.len());
        scope.set("at_one", self.equation.checked_at(&first.at(&BigInt::ONE)));
        page.add_passage("equation.families")
    }
}

/// The step from one solution to the next, and where it takes `first`.
pub fn name_step(scope: &mut Scope, equation: &Equation, orbits: &Orbits, first: &Point) {
    let [next, _] = equation.spelling().steps(orbits);
    scope.set("next", next);
    scope.set("starts", orbits.starts.len());
    scope.set("left", equation.spelling().terms(&equation.typed().terms));
    scope.set("after_step", after_step(equation, orbits));
    scope.set("at_next", equation.checked_at(&orbits.after(first)));
}

/// The residues of the first five terms, for one of the solver's small moduli.
pub fn name_residues(scope: &mut Scope, coefficients: &[BigInt; 6], modulus: &BigUint) {
    let whole = BigInt::from(modulus.clone());
    let small = |value: &BigInt| value.to_u64().unwrap_or_default();
    let [a, b, c, d, e, f] = coefficients.each_ref().map(|value| small(&value.mod_floor(&whole)));
    let m = small(&whole);
    let value = |x: u64, y: u64| ((a * x + b * y + d) * x + (c * y + e) * y) % m;
    let residues: BTreeSet<u64> = (0..m).flat_map(|x| (0..m).map(move |y| value(x, y))).collect();
    scope.set("modulus", modulus);
    scope.set("is_reached", residues.contains(&((m - f) % m)));
    scope.set("residues", Formula::join(residues, ", "));
}
