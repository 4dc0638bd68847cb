//! The header's answer to an equation.

use super::line::HeaderLine;
use crate::library::forms::EquationObstruction;
use crate::program::notation::{Formula, Role, formula};
use crate::program::question::{Equation, Solutions, Subject};
use crate::program::tui::wording::{equations, words};
use num_traits::{One, Signed};

pub fn solution(equation: &Equation) -> HeaderLine {
    let Some(first) = equation.points().get(equation.first_shown()) else {
        let briefly = match equation.solutions() {
            Solutions::None(_) => "No whole numbers fit. Press w to see why.",
            Solutions::Refused(_) => "It is not solved here. Press w to see why.",
            Solutions::Unknown | Solutions::Found(_) => "It is not solved yet.",
        };
        return HeaderLine::of(equation.lack_in_words().into_iter().chain([formula!(briefly)]));
    };
    let point = equation.spelling().values(first).tagged(Role::Strong);
    let check = match equation.is_pell() && equation.typed().right[0].is_positive() {
        true => formula!("{} is the least without a 0", &point),
        false => formula!("{} fits: {}", &point, equation.checked_at(first)),
    };
    let count = equation.tally();
    let line = HeaderLine::of([check, formula!("{} fits", point)]);
    HeaderLine { good_wordings: 2, ..line.with_tallies([count], Role::Strong) }
}

/// Where the answer comes from.
pub fn method(equation: &Equation, subject: &Subject) -> HeaderLine {
    let (n, spelling) = (words::n(subject), equation.spelling());
    if equation.is_pell() {
        return HeaderLine::of([
            formula!("This is Pell's equation. Press w to see where the answer comes from."),
            formula!("Pell's equation"),
        ]);
    }
    if !equation.is_plain() {
        let steps = formula!("Press w for the steps.");
        let rests = formula!("The solutions rest on the factors of {}.", n);
        return HeaderLine::of(match subject.n.magnitude().is_one() {
            true => [formula!("It was read as {}. {}", equation.written(), &steps), steps],
            false => [formula!("{} {}", &rests, steps), rests],
        });
    }
    if let Solutions::None([EquationObstruction::Form { answer, .. }]) = equation.solutions()
        && let Some((form, point)) = &answer.other_form
    {
        let (form, point) = (spelling.form(form).tagged(Role::Strong), equations::point(point));
        return HeaderLine::of([
            formula!("{}, of the same discriminant, gives {} at {}.", &form, &n, point),
            formula!("{} gives {}.", form, n),
        ]);
    }
    let Some(explored) = &subject.explored else {
        return HeaderLine::of([equations::no_root(equation)]);
    };
    let (a, [x, y]) = (Formula::of(explored.run.a(), Role::Strong), spelling.letters());
    let at = formula!("{} = {} and {} = 1", &x, &a, &y);
    let reason = match equation.solutions() {
        Solutions::None(_) => formula!("With {} the left side is only a multiple of {}.", &at, n),
        _ if equation.letters().contains(&'a') => {
            formula!("Start from {}, where the left side is a multiple of {}.", &at, n)
        }
        _ => formula!(
            "Start from a = {}: with {} = a and {} = 1 the left side is a multiple of {}.",
            &a,
            x,
            y,
            n
        ),
    };
    HeaderLine::of([
        reason,
        formula!("Euclid starts from {}.", at),
        formula!("Euclid starts from {}.", a),
    ])
}
