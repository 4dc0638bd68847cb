//! What takes the place of the lower panes when there is nothing to divide: the rule that n breaks,
//! or how far the search for its factors has come.

use crate::library::primes::Factor;
use crate::program::notation::{Role, formula, phrases};
use crate::program::question::Solutions;
use crate::program::session::{Factoring, Session, Subject};
use crate::program::tui::drawing::{Cut, Painter, TextRow, Typesetter};
use crate::program::tui::wording::words;
use num_traits::Signed;
use ratatui::layout::Rect;

const RULE: &str = "A positive number is a sum of two squares exactly when each of its primes of the form 4k + 3 appears an even number of times.";
/// Longer lines of prose are hard to read.
const WIDEST_TEXT: usize = 90;
const MOST_PRIMES: usize = 8;

/// Whether it is known yet if n is a sum of two squares.
fn is_decided(subject: &Subject) -> bool {
    match subject.equation() {
        Some(equation) => !matches!(equation.solutions(), Solutions::Unknown),
        None => {
            subject.obstruction.is_some()
                || !subject.n.is_positive()
                || subject.factoring == Factoring::Done
        }
    }
}

pub fn title(session: &Session) -> &'static str {
    match session.subject() {
        None => "Welcome",
        Some(subject) if !is_decided(subject) && subject.is_solving() => "Solving",
        Some(subject) if !is_decided(subject) => "Factoring",
        Some(subject) if subject.equation().is_some() => "No run of Euclid",
        Some(subject) if subject.n.is_negative() || subject.obstruction.is_some() => "Why not",
        Some(_) => "No run of Euclid",
    }
}

fn breaks_the_rule(factor: &Factor) -> bool {
    factor.mod_four() == 3 && factor.exponent() % 2 == 1
}

/// A row for each prime of n, with those that break the rule first.
fn prime_table(factors: &[Factor], text: Typesetter) -> Vec<TextRow> {
    let mut shown: Vec<&Factor> =
        factors.iter().filter(|found| found.primality().passed()).collect();
    shown.sort_by_key(|found| !breaks_the_rule(found));
    shown.truncate(MOST_PRIMES);
    let primes = Vec::from_iter(shown.iter().map(|found| text.phrase(&phrases::factor(found))));
    let width = primes.iter().map(TextRow::width).max().unwrap_or(0);
    let row = |(found, prime): (&&Factor, TextRow)| {
        let power = found.exponent();
        let times = if power == 1 { formula!("once") } else { formula!("{} times", power) };
        let verdict = match found.mod_four() {
            3 if power % 2 == 1 => {
                formula!("has the form 4k + 3, and appears {}, which is odd", times)
                    .tagged(Role::Warning)
            }
            3 => formula!("has the form 4k + 3, but appears {}, which is even", times)
                .tagged(Role::Faint),
            _ => formula!("is not of the form 4k + 3, so it may appear any number of times")
                .tagged(Role::Faint),
        };
        let indent = 2 + width - prime.width();
        prime.emphasised().indented(indent).then(text.phrase(&verdict).indented(1))
    };
    shown.iter().zip(primes).map(row).collect()
}

fn rows(subject: &Subject, session: &Session, text: Typesetter, width: usize) -> Vec<TextRow> {
    if !is_decided(subject) {
        let mut paragraphs = words::waiting_for_factors(subject, session);
        paragraphs[0] = paragraphs[0].clone().tagged(Role::Strong);
        return text.paragraphs(&paragraphs, width);
    }
    let reason = match &subject.obstruction {
        _ if subject.equation().is_some() => {
            "Press c for the solutions of this equation, or w for its steps."
        }
        _ if subject.n.is_negative() => {
            "A square is never negative, so neither is a sum of two squares."
        }
        Some(_) => RULE,
        None => "Here Euclid's algorithm has nothing to divide.",
    };
    let mut rows = text.prose(&formula!(reason), width);
    if let Some(factors) = subject.factors.as_ref().filter(|_| reason == RULE) {
        rows.push(TextRow::default());
        rows.extend(prime_table(factors.factors(), text));
    }
    rows
}

pub fn draw(painter: &mut Painter, area: Rect, session: &Session) {
    if let Some(subject) = session.subject() {
        let width = area.column_count().min(WIDEST_TEXT);
        painter.rows(area, &rows(subject, session, painter.text, width));
    }
}
