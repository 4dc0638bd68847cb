//! What there is to learn from an input that has no identities, or not yet.

use crate::euclid::Asymmetry;
use crate::notation::phrases::{self, fraction, sum_of_squares};
use crate::notation::{Formula, Role, formula};
use crate::session::{Explored, Lane, Pane, Search, Session, Subject};
use crate::squares::Obstruction;
use crate::tui::canvas::{Canvas, part};
use num_bigint::BigUint;
use num_traits::{Signed, Zero};
use ratatui::layout::Rect;

const ONWARD: &str = "Press < or > for the nearest n that has a root, or n to type another.";

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session) {
    let (title, paragraphs) = lesson(session);
    let focus = if session.explored().is_none() && session.focus == Pane::Remainders {
        Pane::Explorer
    } else {
        session.focus
    };
    let inside = canvas.pane(area, &formula!(title), Pane::Explorer, focus);
    canvas.paragraphs(part(inside, 0, 0, 90, usize::MAX), &paragraphs);
}

pub fn lesson(session: &Session) -> (&'static str, Vec<Formula>) {
    let Some(subject) = &session.subject else {
        return (
            "Sums of two squares",
            vec![formula!(
                "Type a number such as 1105, an expression such as 2^32+1, a pair such as 829/246, or half a palindrome such as [3,2,1,2|]."
            )],
        );
    };
    match (&subject.explored, &subject.obstruction) {
        (Some(explored @ Explored { palindrome: Err(asymmetry), .. }), _) => {
            ("No identities", asymmetric(explored, *asymmetry))
        }
        _ if subject.n.is_negative() => (
            "Not a sum of two squares",
            vec![
                formula!("A square is never negative, so neither is a sum of squares."),
                formula!(ONWARD),
            ],
        ),
        _ if subject.n.is_zero() => (
            "Zero",
            vec![
                formula!("0 = 0² + 0², and in no other way."),
                formula!(
                    "The algorithm needs a square root of −1 modulo n, and 0 is no modulus, so there is nothing to run."
                ),
                formula!("Press > for 1, or n to type another number."),
            ],
        ),
        (_, Some(obstruction)) => ("Not a sum of two squares", obstructed(subject, obstruction)),
        _ => (
            if subject.search == Search::Running { "Factoring" } else { "Incomplete" },
            searching(session, subject),
        ),
    }
}

fn asymmetric(explored: &Explored, asymmetry: Asymmetry) -> Vec<Formula> {
    let why = match asymmetry {
        Asymmetry::NotCoprime => {
            "The run ends on that common factor and not on 1. A root of −1 shares no factor with n."
        }
        Asymmetry::Improper => {
            "The theorems are about a root below n. Subtract n from a until it is smaller."
        }
        Asymmetry::OddPalindrome => {
            "An odd palindrome has one middle quotient, not a middle pair. The identities need an even one."
        }
        Asymmetry::NotARoot => {
            "The quotients form an even palindrome exactly when a² ≡ −1 mod n, and the identities come from that symmetry."
        }
    };
    let opening =
        formula!("{}: {}.", fraction(&explored.run), phrases::asymmetry(&explored.run, asymmetry));
    vec![
        opening.tagged(Role::Strong),
        formula!(why),
        formula!("Press ] to look for a root of n, or b to change the quotients."),
    ]
}

fn obstructed(subject: &Subject, obstruction: &Obstruction) -> Vec<Formula> {
    let why = match obstruction {
        Obstruction::Prime(p) => formula!(
            "{} is a {}prime ≡ 3 mod 4, so −1 is no square modulo it. It can then divide x² + y² only by dividing both x and y, and so only to an even power.",
            p,
            if p.bits() > 64 { "probable " } else { "" }
        ),
        Obstruction::Divisor(_) => formula!(
            "That factor holds a prime that is 3 mod 4 to an odd power, and such a prime divides a sum of two squares only to an even power."
        ),
        _ => formula!(
            "A square is 0 or 1 mod 4, so an odd sum of two squares is 1 mod 4. Halving an even sum of two squares gives another."
        ),
    };
    let fewest = match &subject.fewest {
        Some(Some(fewest)) => formula!(
            "It takes {} squares: {} = {}",
            fewest.squares.len(),
            &subject.n,
            sum_of_squares(&fewest.squares).tagged(Role::Early)
        ),
        Some(None) => formula!(
            "Three or four squares will do, but there was no time to find them. Try brillhart squares --fewest."
        ),
        None => formula!("Looking for three or four squares…"),
    };
    vec![
        formula!("{}: {}.", &subject.n, phrases::obstruction(obstruction, false))
            .tagged(Role::Strong),
        why,
        fewest,
        formula!(ONWARD),
    ]
}

fn searching(session: &Session, subject: &Subject) -> Vec<Formula> {
    let state = match session.progress(Lane::Factor) {
        _ if subject.search != Search::Running => {
            formula!("The search was stopped. Press f to carry on.")
        }
        Some(progress) => {
            let (done, rest) =
                ((progress.fraction * 30.0) as usize, 30 - (progress.fraction * 30.0) as usize);
            formula!(
                "{}{} {}. Esc stops.",
                Formula::of("█".repeat(done), Role::Early),
                Formula::of("─".repeat(rest), Role::Faint),
                progress.to_string()
            )
        }
        None => formula!("Working. Esc stops."),
    };
    let so_far = subject
        .factors
        .as_ref()
        .map(|factors| formula!("Factors so far: {}", phrases::prime_powers(factors)));
    let advice = formula!(
        "If you know the factors, type n as their product, p*q. If you know a root, type the pair n/a, which needs no factoring."
    );
    [
        formula!("The square roots of −1 modulo n come from its prime factors.")
            .tagged(Role::Strong),
        state,
    ]
    .into_iter()
    .chain(so_far)
    .chain([advice])
    .collect()
}

/// What is special about the palindrome on screen, the most special first.
pub fn remarks(session: &Session) -> Vec<Formula> {
    let (Some(explored), Some(palindrome)) = (session.explored(), session.palindrome()) else {
        return Vec::new();
    };
    let scaled =
        explored.representation.as_ref().filter(|_| explored.scale != BigUint::ONE).map(|found| {
            formula!(
                "{} is imprimitive: divide x and y by {} and explore {}.",
                phrases::representation(found, None),
                &explored.scale,
                fraction(&explored.run)
            )
        });
    let convention = match palindrome.half().first() {
        None => Some(formula!("1 = 0² + 1². Its root is 0, and 1/0 has no quotients, so s = 0.")),
        Some(first) => (*first == BigUint::ONE).then(|| formula!("The last quotient q is written q − 1, 1 to keep the palindrome, so the remainders end 1, 1, 0.")),
    };
    let general = formula!(
        "Each cell shows which multiples of n its two identities give. Press p for the proof."
    );
    scaled.into_iter().chain(convention).chain([general]).collect()
}
