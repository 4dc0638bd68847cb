//! The derivation of one identity, in its own numbers.

use super::phrases::{identity_sides, remainder_name};
use super::{Formula, Role, formula};
use crate::library::paper::{Identity, Proof, Sign, Tail};
use num_bigint::BigUint;

/// One line of a proof, in letters and then as an equation in numbers of the same value.
pub struct ProofLine {
    /// The sentence that opens a new part of the proof.
    pub heading: Option<Formula>,
    pub letters: Formula,
    /// The text that goes between the letters and the numbers, if they share a row.
    pub joint: &'static str,
    pub numbers: Formula,
}

/// A number and its letter.
#[derive(Clone, Copy)]
struct Letter<'a> {
    name: &'static str,
    value: &'a BigUint,
}

/// A continuant of the outer tail times one of the inner.
#[derive(Clone, Copy)]
struct LetterProduct<'a>(Letter<'a>, Letter<'a>);

impl LetterProduct<'_> {
    fn name(self) -> Formula {
        formula!("{}{}", self.0.name, self.1.name)
    }

    fn value(self) -> BigUint {
        self.0.value * self.1.value
    }

    fn factors(self) -> Formula {
        formula!("{}·{}", self.0.value, self.1.value)
    }
}

/// The identity's first product multiplied out: u²·lead ± v²·trail + xy(cross ± other).
/// The second is the same with u and v exchanged and the sign of xy changed.
struct ExpandedProduct<'a> {
    u: Letter<'a>,
    v: Letter<'a>,
    lead: LetterProduct<'a>,
    trail: LetterProduct<'a>,
    cross: LetterProduct<'a>,
    other: LetterProduct<'a>,
    join: &'static str,
}

impl<'a> ExpandedProduct<'a> {
    fn of(proof: &'a Proof) -> Self {
        let x = Letter { name: "x", value: &proof.x };
        let y = Letter { name: "y", value: &proof.y };
        let a = Letter { name: "A", value: &proof.outer.whole };
        let b = Letter { name: "B", value: &proof.outer.short };
        let c = Letter { name: "C", value: &proof.inner.whole };
        let d = Letter { name: "D", value: &proof.inner.short };
        let [ac, ad, bc, bd] =
            [LetterProduct(a, c), LetterProduct(a, d), LetterProduct(b, c), LetterProduct(b, d)];
        if !proof.crosses {
            Self { u: y, v: x, lead: ac, trail: bd, cross: ad, other: bc, join: "+" }
        } else if proof.inner.flipped {
            Self { u: x, v: y, lead: bc, trail: ad, cross: ac, other: bd, join: "−" }
        } else {
            Self { u: y, v: x, lead: ad, trail: bc, cross: bd, other: ac, join: "−" }
        }
    }

    /// Writes in letters the factor that is left when n is taken out of the sum.
    fn rest(&self) -> Formula {
        formula!("{} {} {}", self.lead.name(), self.join, self.trail.name())
    }
}

/// Derives Theorem 2 for this identity from Theorem 1.
pub fn lines(proof: &Proof, identity: &Identity) -> Vec<ProofLine> {
    let expansion = ExpandedProduct::of(proof);
    let mut lines: Vec<ProofLine> = (0..4).map(|place| term_line(proof, identity, place)).collect();
    lines.extend(product_lines(proof, identity, &expansion));
    lines.push(sum_line(proof, identity, &expansion));
    lines.push(multiplier_line(identity, &expansion));
    lines
}

/// Writes one of the identity's four remainders by Theorem 1.
fn term_line(proof: &Proof, identity: &Identity, place: usize) -> ProofLine {
    let is_outer = place == 0 || place == 3;
    let inner_mirror = if proof.crosses { 1 } else { 2 };
    let is_mirror = place == 3 || place == inner_mirror;
    let tail = if is_outer { &proof.outer } else { &proof.inner };
    let names = if is_outer { ["x", "y", "A", "B"] } else { ["x", "y", "C", "D"] };
    let values = [&proof.x, &proof.y, &tail.whole, &tail.short];
    let letters = theorem_one(tail, is_mirror, names.map(|name| formula!(name)), "");
    let numbers = theorem_one(tail, is_mirror, values.map(|value| formula!("{}", value)), "·");
    let role = if place < 2 { Role::Early } else { Role::Late };
    let heading = "Theorem 1 writes each remainder with x, y and two continuants:";
    ProofLine {
        heading: (place == 0).then(|| formula!(heading)),
        letters: formula!("{} = {}", remainder_name(identity.indices[place]).tagged(role), letters),
        joint: " = ",
        numbers: formula!("{} = {}", numbers, Formula::of(&identity.terms[place], role)),
    }
}

fn product_lines(
    proof: &Proof,
    identity: &Identity,
    expansion: &ExpandedProduct,
) -> [ProofLine; 2] {
    let &ExpandedProduct { u, v, lead, trail, cross, other, join } = expansion;
    let line = |product: Formula, u: Letter, v: Letter, cross_sign: &'static str| {
        let square_letters =
            formula!("{}²{} {} {}²{}", u.name, lead.name(), join, v.name, trail.name());
        let cross_letters =
            formula!("{} xy({} {} {})", cross_sign, cross.name(), join, other.name());
        let squares =
            formula!("{}²·{} {} {}²·{}", u.value, lead.value(), join, v.value, trail.value());
        let bracket = formula!("({} {} {})", cross.value(), join, other.value());
        let cross_term = formula!("{} {}·{}·{}", cross_sign, &proof.x, &proof.y, bracket);
        ProofLine {
            heading: None,
            letters: formula!("{} {}", square_letters, cross_letters.tagged(Role::Faint)),
            joint: ":  ",
            numbers: formula!("{} = {} {}", product, squares, cross_term.tagged(Role::Faint)),
        }
    };
    let terms = &identity.terms;
    let minus = if identity.sign == Sign::Minus { "−" } else { "" };
    let first = formula!("{}·{}", &terms[0], &terms[1]).tagged(Role::Early);
    let second = formula!("{}{}·{}", minus, &terms[2], &terms[3]).tagged(Role::Late);
    let heading = Some(formula!("Multiply out. The cross terms in xy cancel:"));
    [ProofLine { heading, ..line(first, u, v, "+") }, line(second, v, u, "−")]
}

fn sum_line(proof: &Proof, identity: &Identity, expansion: &ExpandedProduct) -> ProofLine {
    let ExpandedProduct { lead, trail, join, .. } = *expansion;
    let (left, right) = identity_sides(identity);
    let rest = formula!("{} {} {}", lead.value(), join, trail.value()).tagged(Role::Multiplier);
    ProofLine {
        heading: Some(formula!("Add the two, and n = x² + y² comes out:")),
        letters: formula!("(x² + y²)({})", expansion.rest().tagged(Role::Multiplier)),
        joint: ":  ",
        numbers: formula!("{} = ({}² + {}²)·({}) = {}", left, &proof.x, &proof.y, rest, right),
    }
}

fn multiplier_line(identity: &Identity, expansion: &ExpandedProduct) -> ProofLine {
    let ExpandedProduct { lead, trail, join, .. } = *expansion;
    let multiplier = Formula::of(&identity.multiplier, Role::Multiplier);
    ProofLine {
        heading: Some(formula!(
            "By Theorem 1 again, the rest is remainder {} of the inner palindrome:",
            identity.multiplier_index()
        )),
        letters: expansion.rest(),
        joint: " = ",
        numbers: formula!("{} {} {} = {}", lead.factors(), join, trail.factors(), multiplier),
    }
}

/// Defines the letters of the proof. Each gets its name, the continuant of the first half that it
/// stands for, and its value.
pub fn letters(proof: &Proof, s: usize) -> [Formula; 3] {
    let before_s = if s == 0 { formula!("−1") } else { formula!("{}", s - 1) };
    let pair = |names: [&'static str; 2], first: usize, values: [&BigUint; 2]| {
        let whole = formula!("{} = c({},{}) = {}", names[0], first, s, values[0]);
        let short = formula!("{} = c({},{}) = {}", names[1], first, &before_s, values[1]);
        formula!("{}   {}", whole, short)
    };
    let Proof { x, y, outer, inner, .. } = proof;
    [
        pair(["y", "x"], 1, [y, x]),
        pair(["A", "B"], outer.index, [&outer.whole, &outer.short]),
        pair(["C", "D"], inner.index, [&inner.whole, &inner.short]),
    ]
}

/// Writes y·whole + x·short, or for the mirror ±(y·short − x·whole) with the sign multiplied in.
fn theorem_one(
    tail: &Tail,
    mirror: bool,
    [x, y, whole, short]: [Formula; 4],
    times: &'static str,
) -> Formula {
    let product = |a: &Formula, b: &Formula| formula!("{}{}{}", a, times, b);
    match (mirror, tail.flipped) {
        (false, _) => formula!("{} + {}", product(&y, &whole), product(&x, &short)),
        (true, false) => formula!("{} − {}", product(&y, &short), product(&x, &whole)),
        (true, true) => formula!("{} − {}", product(&x, &whole), product(&y, &short)),
    }
}
