//! Puts the answer to a question and its working into sections, which the command `report` prints.

pub mod equation;
pub mod number;
pub mod questions;
mod run;

use super::formula;
use super::section::{ENTRIES_PER_LINE, Section, SectionLine};
use crate::program::question::{Question, Subject};

/// Returns the sections of the report. No list in them has more than `most` lines.
pub fn sections(subject: &Subject, most: usize) -> Vec<Section> {
    let two_squares = || {
        let run = subject.explored.iter().flat_map(|explored| run::of_pair(explored, most));
        number::sections(subject, most).into_iter().chain(run)
    };
    let mut sections: Vec<_> = match &subject.question {
        Question::Number | Question::Pair => two_squares().collect(),
        Question::Range { last, sums } => {
            vec![questions::range(&subject.n, last, sums.as_ref(), ENTRIES_PER_LINE * most)]
        }
        Question::Gaussian { z, primes } => {
            let own = questions::gaussian(z, primes.as_ref(), false);
            std::iter::once(own).chain(two_squares()).collect()
        }
        Question::Equation(equation) => {
            let mut sections = vec![equation::section(equation, most)];
            if let Some(explored) = &subject.explored {
                sections.push(number::number(subject));
                sections.extend(run::of_form(explored, equation.form(), most));
            }
            sections
        }
        Question::SquareRoot(expansion) => {
            questions::square_root(&subject.n, expansion.as_ref(), most)
        }
    };
    if !subject.is_settled() {
        let sentence = formula!("This report is incomplete: the work was stopped early.");
        sections[0].lines.push(SectionLine::Words(sentence));
    }
    sections
}
