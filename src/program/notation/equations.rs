//! An equation, its solutions, its rule and its reasons, in the user's letters.

use super::phrases::{self, combination};
use super::{Formula, formula, math};
use crate::library::forms::{
    BinaryForm, EquationObstruction, Family, Orbits, Point, Rule, signed_terms,
};
use crate::program::input::TypedEquation;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

/// What stands for a letter that the user has not taken. The first that is free is used.
const PARAMETERS: [char; 3] = ['t', 'k', 'm'];
const NEW_UNKNOWNS: [[char; 2]; 3] = [['u', 'v'], ['s', 'w'], ['g', 'h']];

/// How the unknowns of one equation are written.
#[derive(Clone, Copy)]
pub struct Spelling {
    letters: [char; 2],
    has_two: bool,
    /// What goes between the factors of a term.
    times: &'static str,
}

/// A part of a rule: words, or an equation.
pub enum RuleLine {
    Words(Formula),
    Math(Formula),
}

fn letter(letter: char) -> Formula {
    math!("{}", letter.to_string())
}

/// A sum of multiples, and then a constant.
fn sum<'a>(
    terms: impl IntoIterator<Item = (&'a BigInt, Formula)>,
    constant: &BigInt,
    times: &'static str,
) -> Formula {
    let mut terms = terms.into_iter().filter(|(coefficient, _)| !coefficient.is_zero()).peekable();
    if terms.peek().is_none() {
        return formula!("{}", constant);
    }
    plus(combination(terms, times), constant)
}

/// `sum` + `constant`, with the sign that it needs.
pub fn plus(mut sum: Formula, constant: &BigInt) -> Formula {
    if !constant.is_zero() {
        sum.push(if constant.is_negative() { " − " } else { " + " });
        sum.push(constant.magnitude());
    }
    sum
}

/// A number as a factor.
pub fn bracketed(value: &BigInt) -> Formula {
    formula!(if value.is_negative() { "({})" } else { "{}" }, value)
}

/// Ax² + Bxy + Cy² + Dx + Ey, with anything in the places of x and y.
pub fn terms_in(terms: &[BigInt], [x, y]: [Formula; 2], times: &'static str) -> Formula {
    let product = formula!("{}{}{}", &x, times, &y);
    let powers = [formula!("{}²", &x), product, formula!("{}²", &y), x, y];
    combination(terms.iter().zip(powers), times)
}

/// The left side with the point's numbers put in.
pub fn left_at(typed: &TypedEquation, point: &Point) -> Formula {
    terms_in(&typed.terms, [&point.x, &point.y].map(bracketed), "·")
}

/// The word stays a word, even where the relations round it are set as mathematics.
pub fn joined_by_and(relations: impl IntoIterator<Item = Formula>) -> Formula {
    let mut joined = Formula::default();
    for (place, relation) in relations.into_iter().enumerate() {
        if place > 0 {
            joined.push(Formula::words(" and "));
        }
        joined.push(relation);
    }
    joined
}

/// The two sides with `=` between them, or as a congruence if `typed` is one.
pub fn relation(typed: &TypedEquation, left: Formula, right: Formula) -> Formula {
    match &typed.modulus {
        None => formula!("{} = {}", left, right),
        Some(modulus) => formula!("{} ≡ {} (mod {})", left, right, modulus),
    }
}

pub fn right(typed: &TypedEquation) -> Formula {
    match &typed.right[..] {
        [high, low] => {
            let (middle, half) = ((high + low) / 2, (high - low) / 2);
            match BigInt::is_zero(&middle) {
                true => formula!("±{}", &half),
                false => formula!("{} ± {}", &middle, &half),
            }
        }
        values => formula!("{}", &values[0]),
    }
}

impl Spelling {
    pub fn of(typed: &TypedEquation) -> Self {
        let has_two = typed.letters.len() == 2;
        Self {
            letters: [typed.letters[0], typed.letters[usize::from(has_two)]],
            has_two,
            times: "",
        }
    }

    /// With every product written out, as PARI/GP needs.
    pub fn for_gp(self) -> Self {
        Self { times: "·", ..self }
    }

    /// Two other letters, for a change of variables.
    pub fn changed(self) -> Self {
        let is_free = |pair: &[char; 2]| !pair.iter().any(|new| self.letters.contains(new));
        Self { letters: NEW_UNKNOWNS.into_iter().find(is_free).unwrap_or(self.letters), ..self }
    }

    pub fn parameter(self) -> Formula {
        letter(PARAMETERS.into_iter().find(|new| !self.letters.contains(new)).unwrap_or('t'))
    }

    pub fn letters(self) -> [Formula; 2] {
        self.letters.map(letter)
    }

    /// (x, y), or x alone.
    pub fn unknowns(self) -> Formula {
        self.tuple(self.letters())
    }

    fn tuple(self, [x, y]: [Formula; 2]) -> Formula {
        if self.has_two { formula!("({}, {})", x, y) } else { x }
    }

    /// (3, 2), or 3 alone.
    pub fn point(self, point: &Point) -> Formula {
        self.tuple([formula!("{}", &point.x), formula!("{}", &point.y)])
    }

    /// x = 3, y = 2.
    pub fn values(self, point: &Point) -> Formula {
        let [x, y] = self.letters();
        match self.has_two {
            true => formula!("{} = {}, {} = {}", x, &point.x, y, &point.y),
            false => formula!("{} = {}", x, &point.x),
        }
    }

    /// The polynomial with these first coefficients of x², xy, y², x and y.
    pub fn terms(self, terms: &[BigInt]) -> Formula {
        terms_in(terms, self.letters(), self.times)
    }

    pub fn form(self, form: &BinaryForm) -> Formula {
        self.terms(&form.coefficients().map(BigInt::clone))
    }

    /// ax + by + c.
    pub fn linear(self, [a, b, c]: [&BigInt; 3]) -> Formula {
        sum([a, b].into_iter().zip(self.letters()), c, self.times)
    }

    /// The equation, and all that was joined to it.
    pub fn equation(self, typed: &TypedEquation) -> Formula {
        let parts = typed.parts().map(|part| self.one_equation(part));
        joined_by_and(parts.chain(self.restrictions(typed)))
    }

    /// The equation without its conditions.
    pub fn one_equation(self, typed: &TypedEquation) -> Formula {
        relation(typed, self.terms(&typed.terms), right(typed))
    }

    /// The bounds and what must not be 0, as in "1 ≤ x ≤ 9 and y ≠ 0".
    pub fn restrictions(self, typed: &TypedEquation) -> Option<Formula> {
        let mut all = Vec::new();
        for (name, bounds) in self.letters.into_iter().zip(&typed.conditions.bounds) {
            let unknown = || letter(name);
            let last: Option<BigInt> = bounds.end.as_ref().map(|end| end - 1);
            all.extend(match (&bounds.start, &last) {
                (Some(first), Some(last)) => Some(math!("{} ≤ {} ≤ {}", first, unknown(), last)),
                (Some(first), None) => Some(math!("{} ≥ {}", unknown(), first)),
                (None, Some(last)) => Some(math!("{} ≤ {}", unknown(), last)),
                (None, None) => None,
            });
        }
        for [terms @ .., constant] in &typed.conditions.nonzero {
            all.push(math!("{} ≠ {}", self.terms(terms), &-constant));
        }
        (!all.is_empty()).then(|| joined_by_and(all))
    }

    /// (19 + 64t, −27 − 91t).
    pub fn family(self, family: &Family) -> Formula {
        let t = self.parameter();
        self.tuple([&family.x, &family.y].map(|[constant, linear, square]| {
            let terms = [(linear, t.clone()), (square, formula!("{}²", &t))];
            if constant.is_zero() {
                return combination(terms, self.times);
            }
            // The constant comes first, so each other term takes its sign as a later one does.
            let mut written = formula!("{}", constant);
            let all = [(constant, Formula::default())].into_iter().chain(terms);
            for (sign, size, power) in signed_terms(all).skip(1) {
                written.push(sign);
                written
                    .push(size.map(|size| formula!("{}{}", size, self.times)).unwrap_or_default());
                written.push(power);
            }
            written
        }))
    }

    /// Where the step takes (x, y): forwards, and back.
    pub fn steps(self, orbits: &Orbits) -> [Formula; 2] {
        let back = (orbits.matrix.inverse(), orbits.before(&Point::new(0, 0)));
        [(&orbits.matrix, &orbits.shift), (&back.0, &back.1)].map(|(matrix, shift)| {
            let [[a, b], [c, d]] = &matrix.rows;
            self.tuple([self.linear([a, b, &shift.x]), self.linear([c, d, &shift.y])])
        })
    }

    /// How to get every solution, of infinitely many.
    pub fn rule<'a>(
        self,
        typed: &TypedEquation,
        rule: &'a Rule,
    ) -> impl Iterator<Item = RuleLine> + use<'a> {
        let unknowns = self.unknowns();
        let is = move |value: Formula| RuleLine::Math(formula!("{} = {}", self.unknowns(), value));
        let mut parts: Vec<Box<dyn Iterator<Item = RuleLine>>> = Vec::new();
        let words = |words| Box::new(std::iter::once(RuleLine::Words(words)));
        if rule.every_pair {
            parts.push(words(formula!("Every pair of integers is a solution.")));
        }
        if !rule.families.is_empty() {
            let all = if rule.points.is_empty() { "All solutions" } else { "Solutions" };
            parts.push(words(formula!("{}, with any integer for {}:", all, self.parameter())));
            parts.push(Box::new(rule.families.iter().map(move |family| is(self.family(family)))));
        }
        if let Some(crossing) =
            rule.families.iter().find(|family| family.skips_zero && rule.families.len() > 1)
        {
            let point = self.point(&crossing.at(&BigInt::ZERO));
            parts.push(words(formula!("The two lines cross at {}, which counts once.", point)));
        }
        if let Some(orbits) = &rule.orbits {
            let all = if rule.points.is_empty() { "All solutions come" } else { "Solutions come" };
            parts.push(words(formula!("{} from these:", all)));
            parts.push(Box::new(orbits.starts.iter().map(move |start| is(self.point(start)))));
            parts.push(words(formula!(
                "by the first of these steps, or the second, which undoes it, any number of times:"
            )));
            let steps =
                self.steps(orbits).map(|to| RuleLine::Math(formula!("{} → {}", &unknowns, to)));
            parts.push(Box::new(steps.into_iter()));
        }
        if !rule.points.is_empty() {
            parts.push(words(formula!("The only others are:")));
            parts.push(Box::new(rule.points.iter().map(move |point| is(self.point(point)))));
        }
        if let Some(restrictions) = self.restrictions(typed) {
            parts.push(words(formula!("Of these, keep only those with {}.", restrictions)));
        }
        parts.into_iter().flatten()
    }

    /// Why there is no solution. With a ±, each right side has its own reason.
    pub fn reasons(self, typed: &TypedEquation, reasons: &[EquationObstruction]) -> Formula {
        if reasons.is_empty() {
            return formula!("no solution meets every condition");
        }
        if let [only] = reasons {
            return self.reason(typed, only);
        }
        let each = |(n, reason)| formula!("for {}, {}", n, self.reason(typed, reason));
        Formula::join(typed.right.iter().zip(reasons).map(each), "; ")
    }

    pub fn reason(self, typed: &TypedEquation, reason: &EquationObstruction) -> Formula {
        let changed = |form, n| {
            let form = self.changed().form(form);
            formula!("completing the square turns it into {}", math!("{} = {}", form, n))
        };
        match reason {
            EquationObstruction::NoRealSolution => formula!("no real numbers satisfy it"),
            EquationObstruction::Modulus(modulus) => {
                formula!("the two sides are never congruent modulo {}", modulus)
            }
            EquationObstruction::Irrational(discriminant) => formula!(
                "it is a quadratic in one integer, and its discriminant {} is no square",
                discriminant
            ),
            EquationObstruction::Fractions => {
                formula!("it is a quadratic in one integer, and its roots are fractions")
            }
            EquationObstruction::Product(n) if n.is_zero() => {
                formula!("it says that two linear factors multiply to 0, and neither is ever 0")
            }
            EquationObstruction::Product(n) => formula!(
                "it says that two linear factors multiply to {}, and no pair of divisors makes both unknowns integers",
                n
            ),
            EquationObstruction::Form { form, n, answer } => {
                let own = phrases::no_solution(answer, form.discriminant()).unwrap_or_default();
                match typed.terms[3..].iter().all(Zero::is_zero) {
                    true => own,
                    false => formula!("{}, which has none: {}", changed(form, n), own),
                }
            }
            EquationObstruction::NotWhole { form, n, divisor } => formula!(
                "{}; going back takes a division by {}, which is exact for none of its solutions",
                changed(form, n),
                divisor
            ),
        }
    }
}
