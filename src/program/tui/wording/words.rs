//! Phrases that several panes and views share.

use crate::library::primes::{Factor, Factorization};
use crate::program::explain::Topic;
use crate::program::notation::{Formula, Role, formula, phrases};
use crate::program::session::{Export, Exportable, Factoring, Session, Subject};
use num_bigint::BigUint;

/// A sentence calls a number with more bits by its name, since the digits would crowd out the
/// words.
const NAMED_ABOVE_BITS: u64 = 40;
/// A product is cut down to this many factors, since a longer one would take many frames to
/// typeset.
pub const MOST_FACTORS: usize = 60;
const BAR_WIDTH: usize = 30;

pub const ONWARD: &str =
    "Press < or > for the nearest sum of two squares, or n to type another number.";

pub fn fits_in_sentence(value: &BigUint) -> bool {
    value.bits() <= NAMED_ABOVE_BITS
}

/// The number itself if it is short, and otherwise its name.
pub fn named(name: impl crate::program::notation::Piece, value: &BigUint) -> Formula {
    if fits_in_sentence(value) { formula!("{}", value) } else { formula!("{}", name) }
}

pub fn n(subject: &Subject) -> Formula {
    if fits_in_sentence(subject.n.magnitude()) { formula!("{}", &subject.n) } else { formula!("n") }
}

/// The prime powers, or the first and last of a great many.
pub fn factors(factorization: &Factorization) -> Formula {
    let product = |factors: &[Factor]| {
        let power = |found: &Factor| phrases::power(phrases::factor(found), found.exponent);
        Formula::join(factors.iter().map(power), "·")
    };
    match factorization.factors() {
        all if all.len() <= MOST_FACTORS => phrases::prime_powers(factorization),
        all => formula!("{}·…·{}", product(&all[..4]), product(&all[all.len() - 2..])),
    }
}

pub fn waiting_for_factors(subject: &Subject, session: &Session) -> Vec<Formula> {
    if subject.is_solving() {
        let state = match subject.factoring {
            Factoring::Running => "Esc stops the work.",
            _ => "The work was stopped. Press f to start it again.",
        };
        return vec![formula!("The equation is not solved yet."), formula!(state)];
    }
    let state = match (subject.factoring, session.progress()) {
        (Factoring::Running, Some(progress)) => {
            let done = (progress.fraction * BAR_WIDTH as f64) as usize;
            formula!(
                "{}{} {}. Esc stops.",
                Formula::of("█".repeat(done), Role::Early),
                Formula::of("─".repeat(BAR_WIDTH - done), Role::Faint),
                progress.to_string()
            )
        }
        (Factoring::Running, None) => formula!("Looking for them. Esc stops."),
        (Factoring::NotAsked, _) => formula!("Press f to look for them."),
        _ => formula!("The search was stopped. Press f to carry on."),
    };
    let mut paragraphs = vec![formula!("This needs the prime factors of n."), state];
    if let Some(factors) = &subject.factors {
        paragraphs.push(formula!("Factors so far: {}", self::factors(factors)));
    }
    paragraphs.push(formula!(
        "If you know the factors, type n as their product, p*q. If you know a square root a of −1 mod n, type the pair n/a, which needs no factoring."
    ));
    paragraphs
}

/// The topic that explains why n has a run or has none, whatever was asked about n.
pub fn topic_of_n(subject: &Subject) -> Topic {
    if subject.equation().is_some() { subject.main_topic() } else { Topic::WAYS }
}

/// The answer to what was asked, for `y`.
pub fn answer(session: &Session) -> Result<Export, &'static str> {
    Exportable::Answer.export(session)
}
