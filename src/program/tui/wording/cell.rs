//! The identity under the cursor, as the triangle and the proofs name it and copy it.

use crate::library::paper::{Identity, Triangle};
use crate::program::explain::{Places, Topic};
use crate::program::notation::{Formula, Role, formula, phrases, subscript};
use crate::program::question::Question;
use crate::program::session::{Cursor, Session, Subject};
use num_bigint::BigUint;

pub fn place(session: &Session) -> Formula {
    let cursor = session.cursor();
    formula!("i = {}, j = {}", cursor.i, cursor.j)
}

pub fn places(session: &Session) -> Places {
    let Cursor { i, j, sign } = session.cursor();
    let quotient_count = session.explored().map_or(0, |explored| explored.run.quotients().len());
    Places::of_cell(i, j, sign, quotient_count)
}

pub fn topic(session: &Session) -> Topic {
    let Cursor { i, j, sign } = session.cursor();
    Topic::identity(i, j, sign)
}

/// Names one term of an identity. The first and the third are remainders of the mirror, and get a
/// prime unless the run is its own mirror.
fn term_name(identity: &Identity, term: usize, triangle: &Triangle) -> Formula {
    let prime = if !triangle.is_symmetric() && term.is_multiple_of(2) { "′" } else { "" };
    formula!("r{}{}", prime, subscript(identity.indices[term]))
}

/// Writes the identity's left side with names in place of numbers, as in r₂·r₄ + r₇·r₉.
pub fn term_names(identity: &Identity, triangle: &Triangle) -> Formula {
    if triangle.is_symmetric() {
        return phrases::identity_names(identity);
    }
    let roles = [Role::Early, Role::Late, Role::Late, Role::Early];
    let name = |term| term_name(identity, term, triangle).tagged(roles[term]);
    formula!("{}·{} {} {}·{}", name(0), name(1), phrases::sign(identity.sign), name(2), name(3))
}

pub fn named_numbers(session: &Session) -> Vec<(Formula, BigUint)> {
    let (Some(identity), Some(triangle)) = (session.identity(), session.triangle()) else {
        return Vec::new();
    };
    let mut numbers = vec![(formula!("m"), identity.multiplier.clone())];
    for (term, value) in identity.terms.iter().enumerate() {
        numbers.push((term_name(identity, term, triangle), value.clone()));
    }
    numbers
}

/// The explanation of the identity under the cursor. Where that identity is the two squares that
/// were asked for, the question is why Euclid finds them.
pub fn topic_or_answer(session: &Session) -> Topic {
    let asks_for_squares =
        |subject: &&Subject| matches!(subject.question, Question::Number | Question::Pair);
    match session.subject().filter(|_| session.is_on_answer() && session.palindrome().is_some()) {
        Some(subject) if asks_for_squares(&subject) => subject.main_topic(),
        Some(_) => Topic::EUCLID,
        None => topic(session),
    }
}

/// If Euclid works on n without a square factor, the answer is its last identity multiplied up.
/// This is that answer, while the cursor is on it.
pub fn scaled_answer(session: &Session) -> Option<Formula> {
    let subject = session.subject().filter(|_| session.is_on_answer())?;
    let way = subject
        .representation()
        .filter(|_| session.explored().is_some_and(|it| it.scale != BigUint::ONE))?;
    Some(formula!("{}² + {}² = {}", &way.y, &way.x, &subject.n))
}
