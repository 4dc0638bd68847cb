//! The answer to a question and its working, as one document.

mod answer;
mod equation;
mod number;
mod questions;
mod run;

use super::section::{Section, SectionLine};
use super::{CsvTable, Format, Formula, Printer, formula};
use crate::program::question::{Question, Subject};
use num_bigint::BigInt;

/// The most lines of one list: in a worksheet, in any other report, and when n is long.
const WORKSHEET_LINES: usize = 100;
const REPORT_LINES: usize = 20;
const LONG_LINES: usize = 8;
const LONG_BITS: u64 = 1000;
/// A list on one line may have this many entries for each line that another list may have.
const ENTRIES_PER_LINE: usize = 4;

/// The n that labels a report. For an equation it is the right side.
fn asked_n(subject: &Subject) -> &BigInt {
    subject.equation().map_or(&subject.n, |equation| &equation.typed().right[0])
}

fn sections(subject: &Subject, most: usize) -> Vec<Section> {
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

impl Printer<'_> {
    /// Whatever is not known about the subject is left out. In LaTeX it is a complete worksheet.
    pub fn report(&mut self, subject: &Subject) {
        if !subject.is_settled() {
            self.mark_incomplete();
        }
        let most = match self.format {
            _ if subject.n.bits() > LONG_BITS => LONG_LINES,
            Format::Latex => WORKSHEET_LINES,
            _ => REPORT_LINES,
        };
        self.report_sections(subject, &sections(subject, most));
    }

    pub(super) fn report_sections(&mut self, subject: &Subject, sections: &[Section]) {
        match self.format {
            Format::Latex => {
                let shows_palindrome = match subject.question {
                    Question::Number | Question::Pair | Question::Gaussian { .. } => {
                        subject.representation().is_some()
                    }
                    Question::Range { .. } | Question::Equation(_) | Question::SquareRoot(_) => {
                        false
                    }
                };
                let explored = subject.explored.as_ref().filter(|_| shows_palindrome);
                self.worksheet(
                    subject.question.title(),
                    sections,
                    explored.map(|found| &found.run),
                );
            }
            Format::Json => self.report_json(subject, sections),
            Format::Csv => self.report_csv(subject, sections),
            Format::Plain | Format::Unicode => self.report_text(sections),
        }
    }

    fn report_json(&mut self, subject: &Subject, sections: &[Section]) {
        self.open().string("n", asked_n(subject)).flag("complete", subject.is_settled());
        self.list("sections", sections, false, |printer, section| {
            let lines = section.lines.iter().map(SectionLine::formula);
            printer.open().string("title", section.title.clone());
            printer.list("lines", lines, false, Printer::quoted).close();
        });
        self.close_line();
    }

    fn report_csv(&mut self, subject: &Subject, sections: &[Section]) {
        let n = Formula::spelled_out(asked_n(subject));
        for section in sections {
            let title = formula!("{}", section.title.clone());
            self.each(&section.lines, false, |printer, _, line| {
                let cells = [n.clone(), title.clone(), line.formula().clone()];
                printer.row(CsvTable::Report, &cells, "");
            });
        }
        self.say_if_incomplete(CsvTable::Report, n);
    }

    fn report_text(&mut self, sections: &[Section]) {
        self.each(sections, false, |printer, index, section| {
            if index > 0 {
                printer.raw("\n");
            }
            printer.sentence(&formula!("{}", section.title.clone()));
            for line in &section.lines {
                printer.raw("  ");
                printer.sentence(line.formula());
            }
        });
    }
}
