//! Lagrange's method on a small ellipse: from a square root of the discriminant down to a reduced form.

use crate::library::forms::BinaryForm;
use crate::program::explain::script::Scope;
use crate::program::notation::{Formula, formula, phrases};
use crate::program::question::Equation;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// The square roots are found by trying each number, so n and the coefficients are at most this.
const LARGEST: i64 = 100_000;

/// A form, the point at which it has the value n, and the change that led to it.
struct Stage {
    form: [i64; 3],
    point: [i64; 2],
    change: Formula,
}

pub struct Working {
    stages: Vec<Stage>,
    own_reduced: [i64; 3],
}

/// Goes down from the form, with the point (1, 0), until the form is reduced.
fn reduce(form: [i64; 3]) -> Vec<Stage> {
    let mut stages = vec![Stage { form, point: [1, 0], change: Formula::default() }];
    while let Some(&Stage { form: [a, b, c], point: [x, y], .. }) = stages.last() {
        let k = (b + a - 1).div_euclid(2 * a);
        stages.push(if k != 0 {
            let shifted = [(&1.into(), formula!("x")), (&(-k).into(), formula!("y"))];
            let change = formula!("x → {}", phrases::combination(shifted, ""));
            Stage { form: [a, b - 2 * a * k, (a * k - b) * k + c], point: [x + k * y, y], change }
        } else if a > c || (a == c && b < 0) {
            Stage { form: [c, -b, a], point: [y, -x], change: formula!("(x, y) → (−y, x)") }
        } else {
            break;
        });
    }
    stages
}

fn written([a, b, c]: [i64; 3]) -> Formula {
    phrases::form(&BinaryForm::new(a, b, c))
}

impl Working {
    /// Takes a square root that leads to the equation's own class, if there is one.
    pub fn of(equation: &Equation) -> Option<Self> {
        let small = |number: &BigInt| number.to_i64().filter(|own| own.abs() <= LARGEST);
        let [a, b, c] = equation.form().coefficients().map(small);
        let (a, b, c, n) = (a?, b?, c?, small(&equation.typed().right[0])?);
        let discriminant = b * b - 4 * a * c;
        if !equation.is_plain() || discriminant >= 0 || a < 0 || n < 1 {
            return None;
        }
        let own_reduced = reduce([a, b, c]).pop()?.form;
        let roots = (0..2 * n).filter(|root| (root * root - discriminant) % (4 * n) == 0);
        let each = roots.map(|root| reduce([n, root, (root * root - discriminant) / (4 * n)]));
        let misses =
            |stages: &Vec<Stage>| stages.last().is_none_or(|last| last.form != own_reduced);
        Some(Self { stages: each.min_by_key(misses)?, own_reduced })
    }

    pub fn name(&self, scope: &mut Scope) {
        let point = |stage: &Stage| {
            let [x, y] = stage.point.map(BigInt::from);
            formula!("({}, {})", &x, &y)
        };
        scope.set("b", self.stages[0].form[1]);
        scope.set("c", self.stages[0].form[2]);
        scope.list("forms", self.stages.iter().map(|stage| written(stage.form)));
        scope.list("points", self.stages.iter().map(point));
        scope.list("moves", self.stages.iter().map(|stage| stage.change.clone()));
        scope.set("own_reduced", written(self.own_reduced));
        scope.set(
            "is_reached",
            self.stages.last().is_some_and(|last| last.form == self.own_reduced),
        );
    }
}

#[test]
fn the_point_keeps_its_value_all_the_way_down() {
    for form in [[71, 50, 9], [103, 92, 21], [7, 5, 1], [5, -5, 5]] {
        let stages = reduce(form);
        for Stage { form: [a, b, c], point: [x, y], .. } in &stages {
            assert_eq!(a * x * x + b * x * y + c * y * y, form[0]);
        }
        let [a, b, c] = stages.last().unwrap().form;
        assert!(-a < b && b <= a && a <= c);
    }
}
