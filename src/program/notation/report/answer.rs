//! The answer alone, without its working. In JSON it is the object that the matching command prints.

use super::{equation, number, questions};
use crate::program::notation::section::SectionLine;
use crate::program::notation::{
    Format, Listing, Printer, Section, Solutions, Wish, formula, phrases,
};
use crate::program::question::{Equation, Question, Subject, Sums};
use num_traits::Signed;

impl Printer<'_> {
    /// Prints nothing if none of the answer is known.
    pub fn answer(&mut self, subject: &Subject) {
        let (n, is_json) = (&subject.n, self.format == Format::Json);
        match &subject.question {
            Question::Number => self.ways(subject),
            Question::Pair => self.pair(subject),
            Question::Range { last, sums: Some(Sums::Listed(sums)) } if is_json => {
                self.open().string("first", n).string("last", last).string("count", sums.len());
                self.list("sums", sums.iter().copied(), false, Self::quoted).close_line();
            }
            Question::Range { last, sums } => {
                self.lines(&questions::range(n, last, sums.as_ref(), usize::MAX))
            }
            Question::Gaussian { z, primes } => {
                match subject.factors.as_ref().filter(|_| is_json) {
                    Some(norm) => self.factors_of_gaussian(z, norm, primes.as_ref()),
                    None => self.lines(&questions::gaussian(
                        z,
                        primes.as_ref(),
                        self.format == Format::Plain,
                    )),
                }
            }
            Question::Equation(equation) => self.equation(equation),
            Question::SquareRoot(Some(Ok(Some(pell)))) => self.pell(pell),
            Question::SquareRoot(_) => {}
        }
    }

    /// The ways to write n as two squares, whatever was asked about n.
    pub fn ways(&mut self, subject: &Subject) {
        let (n, known) = (&subject.n, subject.representations());
        let reason = match &subject.obstruction {
            _ if n.is_negative() => Some(formula!(phrases::NEGATIVE)),
            obstruction => obstruction.as_ref().map(|found| phrases::obstruction(found, false)),
        };
        let listing = match (reason, subject.survey.as_ref().filter(|survey| survey.all_listed())) {
            (Some(reason), _) if self.format != Format::Json => {
                let none = formula!("{} is not a sum of two squares: {}.", n, reason);
                let section = Section::new("").sentence(none);
                return self.lines(&number::with_fewest(section, n, subject.fewest()));
            }
            (Some(reason), _) => Listing::none(n, reason),
            (None, Some(survey)) => {
                Listing::whole(n, known.iter().cloned(), survey.squares.count())
            }
            (None, None) => {
                let Some(shown) = subject.representation() else { return };
                Listing::sample(n, vec![shown.clone()])
            }
        };
        let is_sample = listing.truncated && self.format != Format::Json;
        self.representations(Listing { factors: subject.factors.as_ref(), ..listing }, None);
        if is_sample {
            self.sentence(&formula!("There may be more ways."));
        }
    }

    fn pair(&mut self, subject: &Subject) {
        let Some(run) = subject.explored.as_ref().map(|explored| &explored.run) else { return };
        if self.format == Format::Json {
            return self.euclid(run);
        }
        self.sentence(&formula!(
            "Euclid's algorithm on {} and {} ends on {}.",
            run.n(),
            run.a(),
            run.gcd()
        ));
        self.sequence(Some("quotients"), run.quotients().iter().cloned());
        if let Some(way) = subject.representation() {
            let sides = (formula!("{}", &subject.n), phrases::representation(way, None));
            self.equations([sides], false);
        }
    }

    fn equation(&mut self, equation: &Equation) {
        let Some(solved) = equation.solved_in_full().filter(|_| self.format == Format::Json) else {
            return self.lines(&equation::section(equation, usize::MAX));
        };
        let (typed, wish) = (equation.typed(), Wish::default());
        match Solutions::new(typed, solved, &wish, self.control) {
            Ok(found) => self.solutions(found),
            Err(_) => self.unsolved(typed, &wish),
        }
    }

    fn lines(&mut self, section: &Section) {
        self.each(&section.lines, true, |printer, _, line| match line {
            SectionLine::Words(sentence) => printer.sentence(sentence),
            SectionLine::Math(formula) => printer.chain(None, [formula.clone()], |_| ""),
        });
    }
}
