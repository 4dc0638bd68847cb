//! Finds what is probably a slip in a teacher's lesson, although the lesson can be played.

use super::script::Output;
use super::step::Quiz;
use crate::library::control::Control;
use crate::program::input::{Query, read};
use crate::program::notation::Style;
use num_bigint::BigInt;
use std::time::Duration;

/// A side that takes longer to work out is not checked.
const ALLOWANCE: Duration = Duration::from_millis(50);
const OPERATORS: &str = "+-−·*×/^";
const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone, Debug)]
pub struct Warning {
    pub line: usize,
    pub text: String,
}

/// Names the first equation between numbers in this line that is false.
pub fn false_equation(output: &Output) -> Option<String> {
    let texts = match output {
        Output::Words(text) | Output::Equation(text) => std::slice::from_ref(text),
        Output::Directive(directive) if directive.word != "open" => &directive.cells,
        Output::Directive(_) | Output::Step(_) | Output::Term(_) => &[],
    };
    texts
        .iter()
        .flat_map(|text| chains(&text.text(Style::Unicode)))
        .find_map(|chain| unequal_sides(&chain))
}

pub fn mistake_that_is_right(quiz: &Quiz) -> Option<String> {
    let (numbers, _) = quiz.mistakes.iter().find(|(numbers, _)| quiz.answers.contains(numbers))?;
    let numbers = Vec::from_iter(numbers.iter().map(BigInt::to_string)).join(", ");
    Some(format!("the `@mistake` {numbers} is a right answer, so its text is never shown"))
}

/// The stretches of a text that hold only numbers and signs. A congruence or a question claims nothing,
/// and is left out.
fn chains(text: &str) -> Vec<String> {
    // "Modulo 5, 2² = −1" is right.
    if text.to_lowercase().contains("modulo") {
        return Vec::new();
    }
    let is_arithmetic = |character: char| {
        character.is_ascii_digit() || ["=()", OPERATORS, RAISED_DIGITS].concat().contains(character)
    };
    let (mut chains, mut words) = (Vec::new(), Vec::new());
    let mut follows_mod = false;
    for whole in text.split_whitespace().chain([""]) {
        let word = whole.trim_end_matches(['.', ',', ';', ':', '?']);
        let belongs = !word.is_empty() && word.chars().all(is_arithmetic);
        words.extend(belongs.then_some(word));
        if belongs && word == whole {
            continue;
        }
        let is_mod = word.trim_start_matches('(') == "mod";
        let is_question = belongs && whole.ends_with('?');
        if !(is_mod || follows_mod || is_question) {
            chains.push(words.join(" "));
        }
        words.clear();
        follows_mod = is_mod;
    }
    chains
}

fn unequal_sides(chain: &str) -> Option<String> {
    let value = |side: &str| {
        // In "x + 3 = 5" the stretch begins in the middle of a side.
        if side.chars().next().is_some_and(|sign| OPERATORS.contains(sign))
            && side.chars().nth(1) == Some(' ')
        {
            return None;
        }
        match read(side, &Control::new().with_timeout(ALLOWANCE)).ok()?.query {
            Query::Number { n, .. } => Some(n),
            _ => None,
        }
    };
    let sides = Vec::from_iter(chain.split('=').map(str::trim));
    sides.windows(2).find_map(|pair| {
        // Two bare numbers, as in "row 3 = 91", are seldom meant as an equation.
        let has_arithmetic = !pair.concat().bytes().all(|byte| byte.is_ascii_digit());
        let (left, right) = (value(pair[0])?, value(pair[1])?);
        (has_arithmetic && left != right).then(|| {
            format!("`{} = {}` is false: its sides are {left} and {right}", pair[0], pair[1])
        })
    })
}
