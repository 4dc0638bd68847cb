//! Prints the answer without its working, for the copy menu. In JSON it is the object that the
//! matching command prints.

use crate::program::commands::common::listing::Listing;
use crate::program::commands::common::solutions::{Solutions, Wish};
use crate::program::commands::{euclid, factor, pell, solve, squares};
use crate::program::notation::report::{equation, number, questions};
use crate::program::notation::{
    Format, Printer, Section, SectionLine, formula, json_record, phrases,
};
use crate::program::question::{Equation, Question, Subject, Sums};
use num_traits::Signed;

/// Prints nothing if none of the answer is known.
pub fn answer(printer: &mut Printer, subject: &Subject) {
    let (n, is_json) = (&subject.n, printer.format() == Format::Json);
    match &subject.question {
        Question::Number => ways(printer, subject),
        Question::Pair => pair(printer, subject),
        Question::Range { last, sums: Some(Sums::Listed(sums)) } if is_json => {
            json_record(printer, |fields| {
                fields.field("first", n).field("last", last).field("count", sums.len());
                fields.list("sums", sums.iter().copied(), false);
            });
        }
        Question::Range { last, sums } => {
            lines(printer, &questions::range(n, last, sums.as_ref(), usize::MAX))
        }
        Question::Gaussian { z, primes } => match subject.factors.as_ref().filter(|_| is_json) {
            Some(norm) => factor::print_not_real(printer, z, norm, primes.as_ref()),
            None => {
                let for_gp = printer.format() == Format::Plain;
                lines(printer, &questions::gaussian(z, primes.as_ref(), for_gp))
            }
        },
        Question::Equation(equation) => solutions(printer, equation),
        Question::SquareRoot(Some(Ok(Some(pell)))) => pell::print(printer, pell),
        Question::SquareRoot(_) => {}
    }
}

/// Prints the ways to write n as two squares, whatever was asked about n.
pub fn ways(printer: &mut Printer, subject: &Subject) {
    let (n, known) = (&subject.n, subject.representations());
    let reason = match &subject.obstruction {
        _ if n.is_negative() => Some(formula!(phrases::NEGATIVE)),
        obstruction => obstruction.as_ref().map(|found| phrases::obstruction(found, false)),
    };
    let listing = match (reason, subject.survey.as_ref().filter(|survey| survey.all_listed())) {
        (Some(reason), _) if printer.format() != Format::Json => {
            let none = formula!("{} is not a sum of two squares: {}.", n, reason);
            let section = Section::new("").sentence(none);
            return lines(printer, &number::with_fewest(section, n, subject.fewest()));
        }
        (Some(reason), _) => Listing::none(n, reason),
        (None, Some(survey)) => Listing::whole(n, known.iter().cloned(), survey.squares.count()),
        (None, None) => {
            let Some(shown) = subject.representation() else { return };
            Listing::sample(n, vec![shown.clone()])
        }
    };
    let is_sample = listing.truncated && printer.format() != Format::Json;
    squares::print(printer, Listing { factors: subject.factors.as_ref(), ..listing }, None);
    if is_sample {
        printer.sentence(&formula!("There may be more ways."));
    }
}

fn pair(printer: &mut Printer, subject: &Subject) {
    let Some(run) = subject.explored.as_ref().map(|explored| &explored.run) else { return };
    if printer.format() == Format::Json {
        return euclid::print(printer, run);
    }
    printer.sentence(&formula!(
        "Euclid's algorithm on {} and {} ends on {}.",
        run.n(),
        run.a(),
        run.gcd()
    ));
    printer.sequence(Some("quotients"), run.quotients().iter().cloned());
    if let Some(way) = subject.representation() {
        let sides = (formula!("{}", &subject.n), phrases::representation(way, None));
        printer.equations([sides], false);
    }
}

fn solutions(printer: &mut Printer, equation: &Equation) {
    let Some(solved) = equation.solved_in_full().filter(|_| printer.format() == Format::Json)
    else {
        return lines(printer, &equation::section(equation, usize::MAX));
    };
    // Of a long list, only the start has been found.
    let limit = solved.solutions.tally.as_ref().map(|_| equation.points().len());
    let (typed, wish) = (equation.typed(), Wish { limit, ..Wish::default() });
    match Solutions::new(typed, solved, &wish, printer.control()) {
        Ok(found) => solve::print(printer, found),
        Err(_) => solve::print_stopped(printer, typed, &wish),
    }
}

fn lines(printer: &mut Printer, section: &Section) {
    printer.each(&section.lines, true, |printer, _, line| match line {
        SectionLine::Words(sentence) => printer.sentence(sentence),
        SectionLine::Math(formula) => printer.chain(None, [formula.clone()], |_| ""),
    });
}
