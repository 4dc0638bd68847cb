//! Answers of one line: the fewest squares, a prime's verdict, and the least n with K ways.

use crate::library::primes::Primality;
use crate::library::squares::Fewest;
use crate::program::notation::phrases::{NEGATIVE, csv_none, primality_status, sum_of_squares};
use crate::program::notation::{CsvTable, Format, Printer, formula};
use num_bigint::{BigInt, BigUint};

impl Printer<'_> {
    /// `verdict` is missing below 2.
    pub fn prime(&mut self, n: &BigInt, verdict: Option<Primality>) {
        let status = verdict.map_or("neither", primality_status);
        match self.format {
            Format::Json => self.open().string("n", n).string("status", status).close_line(),
            Format::Csv => self.row(CsvTable::Prime, &[formula!("{}", n), formula!(status)], ""),
            _ if verdict == Some(Primality::Probable) => {
                self.sentence(&formula!("{}: probable prime", n))
            }
            _ => self.sentence(&formula!("{}: {}", n, status)),
        }
    }

    pub fn least(&mut self, ways: &BigUint, n: &BigUint) {
        match self.format {
            Format::Json => self.open().string("ways", ways).string("n", n).close_line(),
            Format::Csv => {
                self.row(CsvTable::Least, &[formula!("{}", ways), formula!("{}", n)], "")
            }
            _ => self.sentence(&formula!("{}: {}", ways, n)),
        }
    }

    /// `fewest` is missing for a negative n.
    pub fn fewest(&mut self, n: &BigInt, fewest: Option<&Fewest>) {
        let Some(Fewest { squares, minimal, .. }) = fewest else { return self.no_fewest(n) };
        let doubt = (!minimal).then_some("two squares were not ruled out in the time allowed");
        if doubt.is_some() {
            self.mark_incomplete();
        }
        match self.format {
            Format::Json => {
                self.open().string("n", n).list("squares", squares, false, Self::quoted);
                self.reason(doubt.map(|doubt| formula!(doubt)).as_ref()).close_answer();
            }
            Format::Csv => {
                let mut cells = vec![formula!("{}", n), formula!("{}", squares.len())];
                cells.extend(squares.iter().map(|root| formula!("{}", root)));
                let note = doubt.map(|doubt| format!("incomplete: {doubt}"));
                self.row(CsvTable::Fewest, &cells, &note.unwrap_or_default());
            }
            _ => {
                let sum = if squares.is_empty() { formula!("0") } else { sum_of_squares(squares) };
                self.equations([(formula!("{}", n), sum)], false);
                if let Some(doubt) = doubt {
                    self.sentence(&formula!("{}: incomplete ({})", n, doubt));
                }
            }
        }
    }

    fn no_fewest(&mut self, n: &BigInt) {
        let reason = formula!(NEGATIVE);
        match self.format {
            Format::Json => {
                self.open().string("n", n).flag("squares", "[]").reason(Some(&reason)).close_line();
            }
            Format::Csv => self.row(CsvTable::Fewest, &[formula!("{}", n)], &csv_none(&reason)),
            _ => self.sentence(&formula!("{}: none ({})", n, reason)),
        }
    }
}
