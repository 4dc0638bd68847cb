//! What the header says about two squares: the ways of n, and the a that Euclid starts from.

use super::line::HeaderLine;
use crate::library::paper::Asymmetry;
use crate::library::squares::{Obstruction, Survey};
use crate::program::notation::phrases::{counted, representation, sum_of_squares};
use crate::program::notation::{Formula, Role, formula};
use crate::program::question::{Explored, FewestSquares, Subject};
use crate::program::tui::wording::words;
use num_bigint::BigUint;
use num_traits::{Signed, Zero};

/// No row has room for more ways than this.
const MOST_LISTED: usize = 24;

pub fn ways(subject: &Subject) -> HeaderLine {
    let n = words::n(subject);
    if subject.n.is_negative() {
        return HeaderLine::of([formula!("{} is not a sum of two squares: it is negative.", n)]);
    }
    if let Some(obstruction) = &subject.obstruction {
        return no_way(n, obstruction);
    }
    let current = subject.representation();
    let listed = subject.representations();
    let Some(shown) = current.or(listed.first()) else {
        let unknown = formula!("Whether {} is a sum of two squares depends on its factors.", n);
        return HeaderLine::of([unknown.tagged(Role::Faint)]);
    };
    let lit = |found| {
        let role = if Some(found) == current { Role::Strong } else { Role::Plain };
        representation(found, None).tagged(role)
    };
    let Some(survey) = &subject.survey else {
        let line = HeaderLine::of([formula!("{} = {}", n, lit(shown))]);
        return line.with_tallies([formula!("there may be more ways")], Role::Faint);
    };
    let mut wordings = Vec::new();
    if survey.all_listed() && (listed.len() == 1 || words::fits_in_sentence(subject.n.magnitude()))
    {
        let all = Formula::join(listed.iter().take(MOST_LISTED + 1).map(lit), " = ");
        wordings.extend((listed.len() <= MOST_LISTED).then(|| formula!("{} = {}", &n, all)));
    }
    if listed.len() > 1 {
        let more = Formula::of("(Circle, key c, lists all)", Role::Faint);
        wordings.push(formula!("{} = {} = … {}", &n, lit(shown), more));
        wordings.push(formula!("{} = {} = …", &n, lit(shown)));
    }
    let (count, primitive) = (survey.squares.count(), survey.squares.primitive_count());
    let is_probable = subject.factors.as_ref().is_some_and(|factors| factors.has_probable_prime());
    let doubt = if is_probable { ", probably" } else { "" };
    let some = match primitive == count || primitive.is_zero() {
        true => formula!(doubt),
        false => formula!(", {} coprime{}", primitive, doubt),
    };
    if is_probable && count == BigUint::ONE {
        let tallies = [formula!("probably the only way"), formula!("1 way, probably")];
        return HeaderLine::of(wordings).with_tallies(tallies, Role::Strong);
    }
    let count = counted(count, "way");
    let order = if listed.len() > 1 { " up to order and sign" } else { "" };
    let tallies = [
        formula!("{}{}{}", &count, order, &some),
        formula!("{}{}", &count, some),
        formula!("{}{}", count, doubt),
    ];
    let line = HeaderLine::of(wordings).with_tallies(tallies, Role::Strong);
    HeaderLine { tally_comes_first: listed.len() > 1, ..line }
}

fn no_way(n: Formula, obstruction: &Obstruction) -> HeaderLine {
    let claim = formula!("{} is not a sum of two squares", n).tagged(Role::Strong);
    let reason = match obstruction {
        Obstruction::Prime(p) if p.bits() <= 64 => {
            formula!("its prime {} = 4·{} + 3 has an odd power", p, p >> 2u32)
        }
        _ => formula!("a prime 4k + 3 has an odd power in it"),
    };
    let wordings = [formula!("{}: {}.", &claim, reason), formula!("{}.", claim)];
    HeaderLine::of(wordings).with_tallies([formula!("0 ways")], Role::Strong)
}

pub fn root(subject: &Subject) -> HeaderLine {
    match (&subject.explored, &subject.fewest) {
        (Some(explored), _) => start(subject, explored),
        (None, FewestSquares::Found(fewest)) => HeaderLine::of([
            formula!(
                "It takes {} squares: {} = {}",
                fewest.squares.len(),
                words::n(subject),
                sum_of_squares(&fewest.squares)
            ),
            formula!("It takes {} squares.", fewest.squares.len()),
        ]),
        (None, FewestSquares::OutOfTime) => HeaderLine::of([formula!(
            "Three or four squares will do, but there was no time to find them."
        )]),
        (None, FewestSquares::Unknown) if subject.obstruction.is_some() => {
            HeaderLine::of([formula!("Looking for three or four squares…")])
        }
        (None, FewestSquares::Unknown) => HeaderLine::default(),
    }
}

fn start(subject: &Subject, explored: &Explored) -> HeaderLine {
    let m = explored.run.n();
    let a = Formula::of(explored.run.a(), Role::Strong);
    let a_name = words::named("a", explored.run.a());
    let m_name = words::named("n", m);
    let wordings = match explored.palindrome {
        Ok(_) if explored.scale != BigUint::ONE => {
            let rest = words::named("the rest", m);
            vec![
                formula!(
                    "Euclid works on {} = {}/{}², with a = {}.",
                    &rest,
                    words::n(subject),
                    &explored.scale,
                    &a
                ),
                formula!("Euclid works on {}, with a = {}.", rest, &a),
                formula!("a = {}", &a),
            ]
        }
        Ok(_) => vec![
            formula!(
                "a = {} is a square root of −1 mod {}: {} divides {}² + 1.",
                &a,
                &m_name,
                &m_name,
                &a_name
            ),
            formula!("a = {} is chosen so that {} divides {}² + 1.", &a, &m_name, &a_name),
            formula!("a = {}, as {} divides {}² + 1.", &a, &m_name, &a_name),
            formula!("a = {}", &a),
        ],
        Err(asymmetry) => {
            let remark = match asymmetry {
                Asymmetry::NotCoprime => formula!("shares a factor with {}", m_name),
                Asymmetry::Improper => formula!("is greater than {}", m_name),
                _ => formula!("leads to no two squares, but to another Pattern (key o)"),
            };
            vec![
                formula!("Your a = {} {}.", &a, remark),
                formula!("Your a = {} leads to no two squares.", &a),
                formula!("a = {}", &a),
            ]
        }
    };
    let survey = subject.survey.as_ref().filter(|survey| survey.base == *m && !m.is_zero());
    let tallies = survey.filter(|_| explored.palindrome.is_ok()).map(|it| choices(it, explored));
    let line = HeaderLine::of(wordings).with_tallies(tallies.into_iter().flatten(), Role::Faint);
    let good_wordings = if explored.scale == BigUint::ONE { line.wordings.len() - 1 } else { 1 };
    HeaderLine { good_wordings, ..line }
}

/// Which a this is, and how their number goes with the number of ways: a and n − a give the same.
fn choices(survey: &Survey, explored: &Explored) -> Vec<Formula> {
    let choice = match survey.position(explored.run.a()) {
        Some(index) => formula!("choice {} of {}", index + 1, survey.roots.count()),
        None => formula!("one of {} choices", survey.roots.count()),
    };
    let ways = survey.squares.count();
    let relation = match survey.squares.primitive_count() {
        _ if ways == BigUint::ONE => return vec![formula!("{} (key ])", &choice), choice],
        primitive if primitive == ways => formula!(", 2 per way"),
        primitive if primitive.is_zero() => {
            formula!(" for {}", words::named("the rest", &survey.base))
        }
        _ => formula!(", 2 per coprime way"),
    };
    vec![formula!("{}{} (key ])", &choice, relation), formula!("{} (key ])", &choice), choice]
}
