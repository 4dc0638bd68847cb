//! Answers that are factorizations, among the integers or the Gaussian integers.

use super::phrases::{self, gaussian_product, prime_powers};
use super::{CsvTable, Format, Formula, Printer, Style, formula};
use crate::primes::{Factor, Factorization, Primality};
use crate::squares::GaussianFactorization;
use num_bigint::BigInt;
use num_traits::Signed;

fn status(factor: &Factor) -> &'static str {
    match factor.primality {
        Primality::Prime => "prime",
        Primality::Probable => "probable",
        Primality::Composite => "composite",
        Primality::Unknown => "unknown",
    }
}

fn unfinished(found: &Factorization) -> impl Iterator<Item = &Factor> {
    found.factors().iter().filter(|factor| !factor.primality.passed())
}

impl Printer<'_> {
    /// In plain text, the format of GNU `factor`.
    pub fn factors(&mut self, n: &BigInt, found: &Factorization) {
        if self.format != Format::Plain {
            return self.factor_product(n, found);
        }
        self.math(&formula!("{}:{}", n, if n.is_negative() { " -1" } else { "" }));
        for factor in found.factors() {
            let text = formula!(" {}", phrases::factor(factor)).text(Style::Plain);
            self.each(0..factor.exponent, false, |printer, _, _| printer.raw(&text));
        }
        if !found.is_complete() {
            self.mark_incomplete();
            self.raw(" (incomplete)");
        }
        self.raw("\n");
    }

    /// In text, n as a product of powers.
    pub fn factor_product(&mut self, n: &BigInt, found: &Factorization) {
        if !found.is_complete() {
            self.mark_incomplete();
        }
        match self.format {
            Format::Json => {
                self.open().string("n", n).flag("complete", found.is_complete());
                self.factors_json(found);
                if n.is_negative() {
                    self.string("unit", "-1");
                }
                self.close_line();
            }
            Format::Csv => self.factors_csv(n, found),
            _ => {
                let sign = if n.is_negative() { "−" } else { "" };
                let product = formula!("{}{}", sign, prime_powers(found));
                self.equations([(formula!("{}", n), product)], false);
            }
        }
        self.say_if_incomplete(CsvTable::Factors, formula!("{}", n));
    }

    fn factors_csv(&mut self, n: &BigInt, found: &Factorization) {
        let digits = Formula::spelled_out(n);
        if n.is_negative() {
            let cells = [digits.clone(), formula!("-1"), formula!("1"), formula!("unit")];
            self.row(CsvTable::Factors, &cells, "");
        } else if found.factors().is_empty() {
            return self.row(CsvTable::Factors, &[digits], "none: it has no prime factors");
        }
        self.each(found.factors(), false, |printer, _, factor| {
            let p = formula!("{}", &factor.value);
            let e = formula!("{}", factor.exponent);
            printer.row(CsvTable::Factors, &[digits.clone(), p, e, formula!(status(factor))], "");
        });
    }

    pub(super) fn factors_json(&mut self, found: &Factorization) {
        self.list("factors", found.factors(), false, Self::factor_json);
    }

    fn factor_json(&mut self, factor: &Factor) {
        self.open()
            .string("p", &factor.value)
            .flag("e", factor.exponent)
            .string("status", status(factor))
            .close();
    }

    /// `split` holds the primes of `found`; any unfinished factors are shown beside them.
    pub fn gaussian_factors(
        &mut self,
        n: &BigInt,
        found: &Factorization,
        split: &GaussianFactorization,
    ) {
        if !found.is_complete() {
            self.mark_incomplete();
        }
        match self.format {
            Format::Json => self.gaussian_json(n, found, split),
            Format::Csv => self.gaussian_csv(n, split),
            format => {
                let mut product = gaussian_product(split, format == Format::Plain);
                for factor in unfinished(found) {
                    product.push("·");
                    product.push(phrases::power(phrases::factor(factor), factor.exponent));
                }
                self.equations([(formula!("{}", n), product)], false);
            }
        }
        self.say_if_incomplete(CsvTable::Gaussian, formula!("{}", n));
    }

    fn gaussian_json(&mut self, n: &BigInt, found: &Factorization, split: &GaussianFactorization) {
        self.open().string("n", n).flag("complete", found.is_complete());
        self.string("unit", phrases::unit(split.unit));
        self.list("factors", &split.factors, false, |printer, (z, e)| {
            printer.open().string("re", &z.re).string("im", &z.im).flag("e", e).close()
        });
        if !found.is_complete() {
            self.list("unfactored", unfinished(found), false, Self::factor_json);
        }
        self.flag_if(found.has_probable_prime(), "probable", true).close_line();
    }

    fn gaussian_csv(&mut self, n: &BigInt, split: &GaussianFactorization) {
        let n = Formula::spelled_out(n);
        let unit = formula!(phrases::unit(split.unit));
        if split.factors.is_empty() {
            return self.row(CsvTable::Gaussian, &[n, unit], "");
        }
        self.each(&split.factors, false, |printer, _, (z, e)| {
            let re = formula!("{}", &z.re);
            let im = formula!("{}", &z.im);
            let cells = [n.clone(), unit.clone(), re, im, formula!("{}", *e)];
            printer.row(CsvTable::Gaussian, &cells, "");
        });
    }
}
