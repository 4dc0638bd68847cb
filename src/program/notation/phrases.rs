//! The formulas and sentences that more than one output shares.

use super::{Formula, Piece, Role, formula, math, subscript, superscript};
use crate::library::forms::{BinaryForm, FormObstruction, FormSolutions, Point, signed_terms};
use crate::library::paper::{Asymmetry, Core, Identity, Palindrome, Run, Sign};
use crate::library::primes::{Factor, Factorization, Primality};
use crate::library::squares::{
    Conjugates, Gaussian, GaussianFactorization, Obstruction, Representation, Unit,
};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};

pub const NEGATIVE: &str = "it is negative";

pub fn power(base: Formula, exponent: u64) -> Formula {
    if exponent == 1 { base } else { formula!("{}{}", base, superscript(exponent)) }
}

pub fn fraction(run: &Run) -> Formula {
    formula!("{}/{}", run.n(), run.a())
}

pub fn even_palindrome(palindrome: &Palindrome) -> Formula {
    formula!("{}: an even palindrome, s = {}", fraction(palindrome.run()), palindrome.s())
}

pub fn sum_of_squares<'a>(roots: impl IntoIterator<Item = &'a BigUint>) -> Formula {
    let mut sum = Formula::default();
    for (index, root) in roots.into_iter().enumerate() {
        sum.fill(if index == 0 { "{}" } else { " + {}" }, root);
        sum.push("²");
    }
    sum
}

/// x² + y², or x² + D·y².
pub fn representation(found: &Representation, d: Option<&BigUint>) -> Formula {
    match d {
        None => formula!("{}² + {}²", &found.x, &found.y),
        Some(d) => formula!("{}² + {}·{}²", &found.x, d, &found.y),
    }
}

pub fn sign(sign: Sign) -> &'static str {
    if sign == Sign::Plus { "+" } else { "−" }
}

/// The two products, with a square written as one.
fn products<T: Piece>(identity: &Identity, term: impl Fn(usize) -> T) -> Formula {
    let mut sum = Formula::with_room();
    // Terms 0 and 3 are the coordinates of the lattice's first arrow, and 1 and 2 of its second.
    for (first, roles) in [(0, [Role::Early, Role::Late]), (2, [Role::Late, Role::Early])] {
        if first > 0 {
            sum.push(if identity.sign == Sign::Plus { " + " } else { " − " });
        }
        // In a pair that is no palindrome, one index names two remainders: its own and the mirror's.
        let is_square = identity.indices[first] == identity.indices[first + 1]
            && identity.terms[first] == identity.terms[first + 1];
        if is_square {
            sum.push_as(term(first), Role::Early);
            sum.push_as("²", Role::Early);
        } else {
            sum.push_as(term(first), roles[0]);
            sum.push("·");
            sum.push_as(term(first + 1), roles[1]);
        }
    }
    sum
}

fn push_multiple(identity: &Identity, formula: &mut Formula) {
    formula.push_as(&identity.multiplier, Role::Multiplier);
    formula.fill("·{}", &identity.n);
}

pub fn identity_sides(identity: &Identity) -> (Formula, Formula) {
    let mut right = Formula::with_room();
    push_multiple(identity, &mut right);
    (products(identity, |place| &identity.terms[place]), right)
}

pub fn identity(identity: &Identity) -> Formula {
    let mut whole = products(identity, |place| &identity.terms[place]);
    whole.push(" = ");
    push_multiple(identity, &mut whole);
    whole
}

/// The left side by name: r₂r₄ + r₇r₉.
pub fn identity_names(identity: &Identity) -> Formula {
    products(identity, |place| remainder_name(identity.indices[place]))
}

pub fn remainder_name(k: usize) -> Formula {
    formula!("r{}", subscript(k))
}

/// A factor that is not known to be prime says so, and no longer reads as a number.
pub fn factor(factor: &Factor) -> Formula {
    let called = |word| formula!("{}({})", Formula::words(word), &factor.value);
    match factor.primality {
        Primality::Composite => called("composite").tagged(Role::Warning),
        Primality::Unknown => called("untested").tagged(Role::Warning),
        _ => formula!("{}", &factor.value),
    }
}

/// The product of the prime powers; 0 and 1 stand for themselves.
pub fn prime_powers(factorization: &Factorization) -> Formula {
    match factorization.factors() {
        [] => formula!("{}", factorization.n()),
        factors => {
            Formula::join(factors.iter().map(|found| power(factor(found), found.exponent)), "·")
        }
    }
}

/// PARI/GP calls the unit I, and wants every product written out.
fn gaussian(z: &Gaussian, for_gp: bool) -> Formula {
    if z.im.is_zero() {
        return formula!("{}", &z.re);
    }
    formula!("({})", gaussian_sum(z, for_gp))
}

/// a + bi, without brackets.
pub fn gaussian_sum(z: &Gaussian, for_gp: bool) -> Formula {
    let sign = if z.im.is_negative() { "−" } else { "+" };
    let size = z.im.magnitude();
    match (for_gp, *size == BigUint::ONE) {
        (true, true) => formula!("{}{}I", &z.re, sign),
        (true, false) => formula!("{}{}{}·I", &z.re, sign, size),
        (false, true) => formula!("{} {} {}", &z.re, sign, Formula::imaginary_unit()),
        (false, false) => formula!("{} {} {}{}", &z.re, sign, size, Formula::imaginary_unit()),
    }
}

fn gaussian_powers(lead: Option<Formula>, powers: &[(Gaussian, u64)], for_gp: bool) -> Formula {
    let factors: Vec<_> = lead
        .into_iter()
        .chain(powers.iter().map(|(z, exponent)| power(gaussian(z, for_gp), *exponent)))
        .collect();
    if factors.is_empty() { formula!("1") } else { Formula::join(factors, "·") }
}

pub fn unit(unit: Unit) -> &'static str {
    match unit {
        Unit::One => "1",
        Unit::I => "i",
        Unit::MinusOne => "-1",
        Unit::MinusI => "-i",
    }
}

pub fn gaussian_product(found: &GaussianFactorization, for_gp: bool) -> Formula {
    let i = || if for_gp { formula!("I") } else { Formula::imaginary_unit() };
    let lead = match found.unit {
        Unit::One => None,
        Unit::I => Some(i()),
        Unit::MinusOne => Some(formula!("−1")),
        Unit::MinusI => Some(formula!("−{}", i())),
    };
    gaussian_powers(lead, &found.factors, for_gp)
}

/// The chosen primes, and their product.
pub fn conjugates(choice: &Conjugates, for_gp: bool) -> (Formula, Formula) {
    let scale = (choice.scale != BigUint::ONE).then(|| formula!("{}", &choice.scale));
    (gaussian_powers(scale, &choice.chosen, for_gp), gaussian(&choice.product, for_gp))
}

/// Why there is no representation or, if `of_roots`, no root.
pub fn obstruction(obstruction: &Obstruction, of_roots: bool) -> Formula {
    match obstruction {
        Obstruction::Zero => formula!("0 is no modulus"),
        Obstruction::Four => formula!("4 divides it"),
        Obstruction::OddPart => formula!("its odd part is 3 mod 4"),
        Obstruction::Prime(p) | Obstruction::Divisor(p) if of_roots => {
            formula!("{} divides it and is 3 mod 4", p)
        }
        Obstruction::Prime(p) => formula!("{} divides it to an odd power", p),
        Obstruction::Divisor(d) => {
            formula!("its factor {} is 3 mod 4 and divides it to an odd power", d)
        }
    }
}

/// A sum of multiples, such as 2x − y, with `times` after each coefficient. Those that are 0 are
/// left out.
pub fn combination<'a>(
    terms: impl IntoIterator<Item = (&'a BigInt, Formula)>,
    times: &'static str,
) -> Formula {
    let mut terms = signed_terms(terms).peekable();
    let mut sum = formula!(if terms.peek().is_none() { "0" } else { "" });
    for (sign, size, term) in terms {
        sum.push(sign);
        if let Some(size) = size {
            sum.push(size);
            sum.push(times);
        }
        sum.push(term);
    }
    sum
}

/// x² + 3xy + y².
pub fn form(form: &BinaryForm) -> Formula {
    let terms = ["x²", "xy", "y²"].map(|term| formula!(term));
    combination(form.coefficients().into_iter().zip(terms), "")
}

/// The form with the point's numbers put in: 9² + 3·9·17 + 17².
pub fn form_at(form: &BinaryForm, point: &Point) -> Formula {
    let [x, y] = [&point.x, &point.y]
        .map(|value| formula!(if value.is_negative() { "({})" } else { "{}" }, value));
    let terms = [formula!("{}²", &x), formula!("{}·{}", &x, &y), formula!("{}²", y)];
    combination(form.coefficients().into_iter().zip(terms), "·")
}

/// 3X² + 3XY + Y².
pub fn core_form(core: &Core) -> Formula {
    let terms = ["X²", "XY", "Y²"].map(|term| formula!(term));
    combination(core.form().map(BigInt::from).iter().zip(terms), "")
}

/// The core's form with X and Y put in: 3·13² + 3·13·7 + 7².
pub fn core_value(core: &Core) -> Formula {
    let ([a, b, c], [x, y]) = (core.form(), core.point());
    form_at(&BinaryForm::new(a, b, c), &Point::new(x, y))
}

/// Why an equation in this form has no solution, if it has none. A form of another class that has
/// the value is named.
pub fn no_solution(found: &FormSolutions, discriminant: &BigInt) -> Option<Formula> {
    let mut reason = form_obstruction(found.obstruction.as_ref()?, discriminant);
    if let Some((other, point)) = &found.other_form {
        reason.push(formula!(
            ", such as {} at {}",
            form(other).into_math(),
            math!("({}, {})", &point.x, &point.y)
        ));
    }
    Some(reason)
}

/// Why a form never has the value n.
pub fn form_obstruction(obstruction: &FormObstruction, discriminant: &BigInt) -> Formula {
    match obstruction {
        FormObstruction::Sign => formula!("the form's values all have the other sign"),
        FormObstruction::Content(common) => {
            formula!("the form's values are multiples of {}", common)
        }
        FormObstruction::NoRoot(divisor) => formula!(
            "its factor {} has an odd exponent, and the discriminant {} is no square modulo {}",
            divisor,
            discriminant,
            if divisor.bit(0) { formula!("it") } else { formula!("8") }
        ),
        FormObstruction::SharedPrime(p) => {
            formula!("no value of the form has the same power of {}", p)
        }
        FormObstruction::OtherClass => {
            formula!("only other forms of discriminant {} have this value", discriminant)
        }
    }
}

/// Why a run has no identities.
pub fn asymmetry(run: &Run, asymmetry: Asymmetry) -> Formula {
    match asymmetry {
        Asymmetry::NotCoprime => {
            formula!("n and a are not coprime: both are divisible by {}", run.gcd())
        }
        Asymmetry::Improper => formula!("a is greater than n, so the first quotient is 0"),
        Asymmetry::OddPalindrome if *run.n() == BigUint::ONE => {
            formula!("the quotients are an odd palindrome, and two squares need an even one")
        }
        Asymmetry::OddPalindrome => {
            formula!("the quotients are an odd palindrome, so a² ≡ +1 mod n, not −1")
        }
        Asymmetry::NotARoot => formula!("a² ≡ {} mod n, not −1", run.a() * run.a() % run.n()),
    }
}

/// "1 root", "8 roots".
pub fn counted(count: impl Into<BigUint>, noun: &'static str) -> Formula {
    let count = count.into();
    let plural = if count == BigUint::ONE { "" } else { "s" };
    formula!("{} {}{}", count, noun, plural)
}

/// Its name in JSON and CSV.
pub fn primality_status(primality: Primality) -> &'static str {
    match primality {
        Primality::Prime => "prime",
        Primality::Probable => "probable",
        Primality::Composite => "composite",
        Primality::Unknown => "unknown",
    }
}
