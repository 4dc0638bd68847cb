//! Answers that are factorizations, among the integers or the Gaussian integers.

use super::phrases::{self, gaussian_product, prime_powers};
use super::{CsvTable, Format, Formula, Printer, formula};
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

impl Printer<'_> {
    /// In plain text, the format of GNU `factor`.
    pub fn factors(&mut self, n: &BigInt, found: &Factorization) {
        if self.format != Format::Plain {
            return self.factor_product(n, found);
        }
        self.math(&formula!("{}:{}", n, if n.is_negative() { " -1" } else { "" }));
        for factor in found.factors() {
            let text = formula!(" {}", phrases::factor(factor)).text(super::Style::Plain);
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
                self.open()
                    .string("n", n)
                    .flag("complete", found.is_complete())
                    .factors_json(found);
                if n.is_negative() {
                    self.string("unit", "-1");
                }
                self.close_line();
            }
            Format::Csv => {
                let (n, sign) = (
                    formula!("{}", n.to_string()),
                    n.is_negative().then(|| [formula!("-1"), formula!("1"), formula!("unit")]),
                );
                let rows = found.factors().iter().map(|f| {
                    [formula!("{}", &f.value), formula!("{}", f.exponent), formula!(status(f))]
                });
                if sign.is_none() && found.factors().is_empty() {
                    self.row(
                        CsvTable::Factors,
                        std::slice::from_ref(&n),
                        "none: it has no prime factors",
                    );
                }
                self.each(sign.into_iter().chain(rows), false, |printer, _, [p, e, status]| {
                    printer.row(CsvTable::Factors, &[n.clone(), p, e, status], "")
                });
            }
            _ => self.equations(
                [(
                    formula!("{}", n),
                    formula!("{}{}", if n.is_negative() { "−" } else { "" }, prime_powers(found)),
                )],
                false,
            ),
        }
        self.say_if_incomplete(CsvTable::Factors, formula!("{}", n));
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
        let unfinished = || found.factors().iter().filter(|factor| !factor.primality.passed());
        if !found.is_complete() {
            self.mark_incomplete();
        }
        let unit = phrases::unit(split.unit);
        match self.format {
            Format::Json => {
                self.open()
                    .string("n", n)
                    .flag("complete", found.is_complete())
                    .string("unit", unit);
                self.list("factors", &split.factors, false, |printer, (z, e)| {
                    printer.open().string("re", &z.re).string("im", &z.im).flag("e", e).close()
                });
                if !found.is_complete() {
                    self.list("unfactored", unfinished(), false, Self::factor_json);
                }
                self.flag_if(found.has_probable_prime(), "probable", true).close_line();
            }
            Format::Csv => {
                let start = [formula!("{}", n.to_string()), formula!(unit)];
                if split.factors.is_empty() {
                    self.row(CsvTable::Gaussian, &start, "");
                }
                self.each(&split.factors, false, |printer, _, (z, e)| {
                    printer.row(
                        CsvTable::Gaussian,
                        &[
                            &start[..],
                            &[formula!("{}", &z.re), formula!("{}", &z.im), formula!("{}", *e)],
                        ]
                        .concat(),
                        "",
                    );
                });
            }
            format => {
                let rest = unfinished()
                    .map(|factor| phrases::power(phrases::factor(factor), factor.exponent));
                let product = Formula::join(
                    std::iter::once(gaussian_product(split, format == Format::Plain)).chain(rest),
                    "·",
                );
                self.equations([(formula!("{}", n), product)], false);
            }
        }
        self.say_if_incomplete(CsvTable::Gaussian, formula!("{}", n));
    }
}
