//! The command `report` prints the explorer's answer to a question, with its working.

use super::common::inputs::Inputs;
use super::common::messages::{Failure, Unanswered};
use super::common::settings::{OutputFlag, Settings};
use super::common::task::{Batch, BatchCommand, Cost, Help, Task};
use super::common::work::Work;
use crate::library::ranges::WordFactors;
use crate::program::input::{Reading, Takes};
use crate::program::notation::latex::worksheet;
use crate::program::notation::report::sections;
use crate::program::notation::{
    Columns, Fields, Format, Printer, Section, SectionLine, formula, record, say_if_incomplete,
};
use crate::program::question::{Question, Subject};
use clap::Args;
use num_bigint::BigInt;

pub const COLUMNS: Columns = "n,section,line,note";
/// A list in a worksheet has at most this many lines.
const WORKSHEET_LINES: usize = 100;
/// A list in any other report has at most this many.
const REPORT_LINES: usize = 20;
/// A list has at most this many lines if n has more than `LONG_BITS`.
const LONG_LINES: usize = 8;
const LONG_BITS: u64 = 1000;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    _output: OutputFlag,
}

impl BatchCommand for Arguments {
    const HELP: Help = Help {
        name: "report",
        summary: "The explorer's answer, with its working",
        about: "The explorer's answer and its working, as text; in LaTeX, a worksheet",
        examples: Some(
            "Examples:
  brillhart report 1105
  brillhart report 829/246 --format latex",
        ),
    };

    fn batch(self, _: &Settings) -> Result<Batch, Failure> {
        Ok(Batch::new(Report, self.inputs))
    }
}

pub struct Report;

impl Task for Report {
    fn columns(&self) -> Columns {
        COLUMNS
    }

    fn takes(&self) -> Takes {
        Takes::NumbersAndPairs
    }

    fn cost(&self) -> Cost {
        Cost::Medium
    }

    fn writes_documents(&self) -> bool {
        true
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        // A number has one report however it was spelled, so squares that were typed pick no run.
        let mut subject = Subject::of(reading.query.into(), work.control)?;
        if subject.question.rests_on_factors() {
            subject.hints = work.with_known_factors(subject.n.clone(), subject.hints).hints;
            subject.factors = work.sieved.map(WordFactors::to_factorization);
        }
        subject.answer(work.control);
        // A pair needs no factors, but those of a machine word cost nothing.
        if subject.is_pair() && subject.n.bits() <= 64 {
            subject.factors = Some(subject.find_factors(work.control, &|_| {}));
        }
        if let Some(refusal) = subject.refusal() {
            return Err(refusal.clone().into());
        }
        print(&mut work.printer, &subject);
        Ok(())
    }
}

/// Whatever is not known about the subject is left out. In LaTeX it is a complete worksheet.
pub fn print(printer: &mut Printer, subject: &Subject) {
    if !subject.is_settled() {
        printer.mark_incomplete();
    }
    let most = match printer.format() {
        _ if subject.n.bits() > LONG_BITS => LONG_LINES,
        Format::Latex => WORKSHEET_LINES,
        _ => REPORT_LINES,
    };
    print_sections(printer, subject, &sections(subject, most));
}

pub(super) fn print_sections(printer: &mut Printer, subject: &Subject, sections: &[Section]) {
    match printer.format() {
        Format::Latex => latex(printer, subject, sections),
        Format::Json | Format::Csv => {
            record(printer, COLUMNS, |fields| describe(fields, subject, sections));
            say_if_incomplete(printer, COLUMNS, asked_n(subject));
        }
        Format::Plain | Format::Unicode => text(printer, sections),
    }
}

/// Returns the n that labels a report. For an equation it is the right side.
fn asked_n(subject: &Subject) -> &BigInt {
    subject.equation().map_or(&subject.n, |equation| &equation.typed().right[0])
}

fn describe(fields: &mut Fields, subject: &Subject, sections: &[Section]) {
    fields.field("n", asked_n(subject)).field("complete", subject.is_settled());
    fields.rows("sections", sections, false, |fields, section| {
        let (title, lines) =
            (section.title.clone(), section.lines.iter().map(SectionLine::formula));
        if fields.is_csv() {
            fields.field("section", title).rows("lines", lines, false, |row, line| {
                row.field("line", line);
            });
        } else {
            fields.field("title", title).list("lines", lines, false);
        }
    });
}

fn latex(printer: &mut Printer, subject: &Subject, sections: &[Section]) {
    let shows_palindrome = match subject.question {
        Question::Number | Question::Pair | Question::Gaussian { .. } => {
            subject.representation().is_some()
        }
        Question::Range { .. } | Question::Equation(_) | Question::SquareRoot(_) => false,
    };
    let palindrome = subject.explored.as_ref().filter(|_| shows_palindrome).map(|found| &found.run);
    printer.raw(&worksheet(subject.question.title(), sections, palindrome));
}

fn text(printer: &mut Printer, sections: &[Section]) {
    printer.each(sections, false, |printer, index, section| {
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
