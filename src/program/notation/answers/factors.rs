//! Answers that are factorizations, among the integers or the Gaussian integers.

use crate::library::primes::{Factor, Factorization};
use crate::library::squares::{Gaussian, GaussianFactorization};
use crate::program::notation::phrases::{
    self, gaussian_product, gaussian_sum, primality_status, prime_powers,
};
use crate::program::notation::{CsvTable, Format, Formula, Printer, Style, formula};
use num_bigint::BigInt;
use num_traits::Signed;

fn unfinished(found: &Factorization) -> impl Iterator<Item = &Factor> {
    found.factors().iter().filter(|factor| !factor.primality.passed())
}

impl Printer<'_> {
    /// In plain text, the format of GNU `factor`.
    pub fn factors(&mut self, n: &BigInt, found: &Factorization, exponents: bool) {
        if self.format != Format::Plain {
            return self.factor_product(n, found);
        }
        self.math(&formula!("{}:{}", n, if n.is_negative() { " -1" } else { "" }));
        for factor in found.factors() {
            let (power, copies) =
                if exponents { (factor.exponent, 1) } else { (1, factor.exponent) };
            let text =
                formula!(" {}", phrases::power(phrases::factor(factor), power)).text(Style::Plain);
            self.each(0..copies, false, |printer, _, _| printer.raw(&text));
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
            printer.row(
                CsvTable::Factors,
                &[digits.clone(), p, e, formula!(primality_status(factor.primality))],
                "",
            );
        });
    }

    pub(super) fn factors_json(&mut self, found: &Factorization) {
        self.list("factors", found.factors(), false, Self::factor_json);
    }

    fn factor_json(&mut self, factor: &Factor) {
        self.open()
            .string("p", &factor.value)
            .flag("e", factor.exponent)
            .string("status", primality_status(factor.primality))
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
            Format::Json => {
                self.open().string("n", n);
                self.gaussian_json(found, split);
            }
            Format::Csv => self.gaussian_csv(Formula::spelled_out(n), split),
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

    /// For a z that is not real. `split` is missing if its norm was not factored in time.
    pub fn factors_of_gaussian(
        &mut self,
        z: &Gaussian,
        norm: &Factorization,
        split: Option<&GaussianFactorization>,
    ) {
        let for_gp = matches!(self.format, Format::Plain | Format::Csv);
        let name = gaussian_sum(z, for_gp);
        if split.is_none() {
            self.mark_incomplete();
        }
        if self.format == Format::Json {
            self.open().string("re", &z.re).string("im", &z.im);
        }
        match (self.format, split) {
            (Format::Json, Some(split)) => self.gaussian_json(norm, split),
            (Format::Json, None) => {
                self.flag("complete", false).flag("unit", "null").flag("factors", "[]");
                self.list("norm_factors", norm.factors(), false, Self::factor_json).close_line();
            }
            (Format::Csv, Some(split)) => {
                self.gaussian_csv(formula!("{}", name.text(Style::Plain)), split)
            }
            (Format::Csv, None) => self.say_if_incomplete(CsvTable::Gaussian, name),
            (_, Some(split)) => self.equations([(name, gaussian_product(split, for_gp))], false),
            (_, None) => self.sentence(&formula!(
                "{}: incomplete (stopped early; factors of its norm so far: {})",
                name,
                prime_powers(norm)
            )),
        }
    }

    fn gaussian_json(&mut self, found: &Factorization, split: &GaussianFactorization) {
        self.flag("complete", found.is_complete());
        self.string("unit", phrases::unit(split.unit));
        self.list("factors", &split.factors, false, |printer, (z, e)| {
            printer.open().string("re", &z.re).string("im", &z.im).flag("e", e).close()
        });
        if !found.is_complete() {
            self.list("unfactored", unfinished(found), false, Self::factor_json);
        }
        self.flag_if(found.has_probable_prime(), "probable", true).close_line();
    }

    fn gaussian_csv(&mut self, n: Formula, split: &GaussianFactorization) {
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
