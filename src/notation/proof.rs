//! The derivation of one identity, in its own numbers.

use super::phrases::{identity_sides, remainder_name, sign};
use super::{Formula, Role, formula};
use crate::euclid::{Identity, Proof, Sign, Tail};

/// One line of a proof, in letters and then as an equation in numbers of the same value.
pub struct Step {
    /// The sentence that opens a new part of the proof.
    pub heading: Option<Formula>,
    pub letters: Formula,
    /// What goes between the two, if they share a line.
    pub joint: &'static str,
    pub numbers: Formula,
}

/// Theorem 2 for this identity, from Theorem 1.
pub fn steps(proof: &Proof, identity: &Identity) -> Vec<Step> {
    let Proof { x, y, outer, inner, crosses } = proof;
    let (a, b, c, d) = (&outer.whole, &outer.short, &inner.whole, &inner.short);
    let mut steps = Vec::new();
    let mut step = |heading: Option<Formula>, letters: Formula, numbers: Formula| {
        let joint = if matches!(steps.len(), 4..=6) { ":  " } else { " = " };
        steps.push(Step { heading, letters, joint, numbers });
    };

    let heading = formula!("Theorem 1 writes each remainder with x, y and two continuants:");
    for place in 0..4 {
        let mirror = place == 3 || place == if *crosses { 1 } else { 2 };
        let (tail, names) =
            if place == 0 || place == 3 { (outer, ["A", "B"]) } else { (inner, ["C", "D"]) };
        let letters = theorem_one(
            tail,
            mirror,
            ["x", "y", names[0], names[1]].map(|name| formula!(name)),
            "",
        );
        let numbers = theorem_one(
            tail,
            mirror,
            [x, y, &tail.whole, &tail.short].map(|n| formula!("{}", n)),
            "·",
        );
        let role = if place < 2 { Role::Early } else { Role::Late };
        let letters =
            formula!("{} = {}", remainder_name(identity.indices[place]).tagged(role), letters);
        step(
            (place == 0).then(|| heading.clone()),
            letters,
            formula!("{} = {}", numbers, Formula::of(&identity.terms[place], role)),
        );
    }

    // The second product is the first with x² and y² exchanged and the sign of xy changed.
    let [ac, ad, bc, bd] = [(a, c, "AC"), (a, d, "AD"), (b, c, "BC"), (b, d, "BD")];
    let pairs = match (crosses, inner.flipped) {
        (false, _) => [ac, bd, ad, bc],
        (true, false) => [ad, bc, bd, ac],
        (true, true) => [bc, ad, ac, bd],
    };
    let [(lead, lead_name), (trail, trail_name), (cross, cross_name), (other, other_name)] =
        pairs.map(|(first, second, name)| (first * second, name));
    let join = if *crosses { "−" } else { "+" };
    let (u, v) =
        if *crosses && inner.flipped { ((x, "x"), (y, "y")) } else { ((y, "y"), (x, "x")) };
    let terms = &identity.terms;
    let minus = if identity.sign == Sign::Minus { "−" } else { "" };
    for (second, (u, v)) in [(false, (u, v)), (true, (v, u))] {
        let cancel = if second { "−" } else { "+" };
        let letters = formula!(
            "{}²{} {} {}²{} {}",
            u.1,
            lead_name,
            join,
            v.1,
            trail_name,
            formula!("{} xy({} {} {})", cancel, cross_name, join, other_name).tagged(Role::Faint)
        );
        let cross_term =
            formula!("{} {}·{}·({} {} {})", cancel, x, y, &cross, join, &other).tagged(Role::Faint);
        let product = if second {
            formula!("{}{}·{}", minus, &terms[2], &terms[3]).tagged(Role::Late)
        } else {
            formula!("{}·{}", &terms[0], &terms[1]).tagged(Role::Early)
        };
        let heading = (!second).then(|| formula!("Multiply out. The cross terms in xy cancel:"));
        step(
            heading,
            letters,
            formula!(
                "{} = {}²·{} {} {}²·{} {}",
                product,
                u.0,
                &lead,
                join,
                v.0,
                &trail,
                cross_term
            ),
        );
    }

    let (left, right) = identity_sides(identity);
    let rest = formula!("{} {} {}", &lead, join, &trail).tagged(Role::Multiplier);
    let letters = formula!(
        "(x² + y²)({})",
        formula!("{} {} {}", lead_name, join, trail_name).tagged(Role::Multiplier)
    );
    step(
        Some(formula!("Add the two, and n = x² + y² comes out:")),
        letters,
        formula!("{} = ({}² + {}²)·({}) = {}", left, x, y, &rest, right),
    );

    let place = identity.multiplier_index();
    let heading =
        formula!("By Theorem 1 again, the rest is remainder {} of the inner palindrome:", place);
    let written = |place: usize| formula!("{}·{}", pairs[place].0, pairs[place].1);
    let numbers = formula!(
        "{} {} {} = {}",
        written(0),
        join,
        written(1),
        Formula::of(&identity.multiplier, Role::Multiplier)
    );
    step(Some(heading), formula!("{} {} {}", lead_name, join, trail_name), numbers);
    steps
}

/// The letters of the proof: each name, which continuant of the half sequence it is, and its value.
pub fn letters(proof: &Proof, s: usize) -> [Formula; 3] {
    let pair = |names: [&'static str; 2], index: usize, values: [&num_bigint::BigUint; 2]| {
        let one =
            |name, last: Formula, value| formula!("{} = c({},{}) = {}", name, index, last, value);
        let before = s.checked_sub(1).map_or(formula!("−1"), |last| formula!("{}", last));
        formula!(
            "{}   {}",
            one(names[0], formula!("{}", s), values[0]),
            one(names[1], before, values[1])
        )
    };
    let Proof { x, y, outer, inner, .. } = proof;
    [
        pair(["y", "x"], 1, [y, x]),
        pair(["A", "B"], outer.index, [&outer.whole, &outer.short]),
        pair(["C", "D"], inner.index, [&inner.whole, &inner.short]),
    ]
}

/// y·whole + x·short, or for the mirror ±(y·short − x·whole) with the sign multiplied in.
fn theorem_one(
    tail: &Tail,
    mirror: bool,
    [x, y, whole, short]: [Formula; 4],
    times: &'static str,
) -> Formula {
    let product = |a: &Formula, b: &Formula| formula!("{}{}{}", a, times, b);
    let (first, operator, second) = match (mirror, tail.flipped) {
        (false, _) => (product(&y, &whole), Sign::Plus, product(&x, &short)),
        (true, false) => (product(&y, &short), Sign::Minus, product(&x, &whole)),
        (true, true) => (product(&x, &whole), Sign::Minus, product(&y, &short)),
    };
    formula!("{} {} {}", first, sign(operator), second)
}
