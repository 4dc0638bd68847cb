//! All that the panes show, as one document.

use super::phrases::{self, counted, fraction, prime_powers, sum_of_squares};
use super::{CsvTable, Format, Formula, Printer, formula};
use crate::arith::digit_count;
use crate::euclid::{Palindrome, Run};
use crate::primes::Factorization;
use crate::squares::{Fewest, Survey};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

/// What is known about n. Whatever is missing is left out.
pub struct Report<'a> {
    pub n: &'a BigInt,
    pub factors: Option<&'a Factorization>,
    pub survey: Option<&'a Survey>,
    pub fewest: Option<&'a Fewest>,
    pub run: Option<&'a Run>,
    pub stopped: bool,
}

pub(super) enum Line {
    Words(Formula),
    Math(Formula),
}

pub(super) struct Section {
    pub title: &'static str,
    pub lines: Vec<Line>,
}

impl Section {
    fn new(title: &'static str, opening: Formula) -> Self {
        Self { title, lines: vec![Line::Words(opening)] }
    }

    /// Adds up to `most` lines, and says so if there were more.
    fn list(
        mut self,
        lines: impl Iterator<Item = Formula>,
        total: impl Into<BigUint>,
        most: usize,
    ) -> Self {
        let (before, total) = (self.lines.len(), total.into());
        self.lines.extend(lines.take(most).map(Line::Math));
        let shown = self.lines.len() - before;
        self.lines.extend(
            (total > shown.into())
                .then(|| Line::Words(formula!("(cut: {} of {} are shown)", shown, total))),
        );
        self
    }
}

impl Report<'_> {
    fn sections(&self, most: usize) -> Vec<Section> {
        let mut sections = vec![self.number()];
        if let Some(survey) = self.survey {
            sections.extend(self.representations(survey, most));
        }
        if let Some(run) = self.run {
            let palindrome = run.palindrome();
            let opening = match palindrome {
                Ok(_) => formula!(
                    "{}: an even palindrome, s = {}",
                    fraction(run),
                    run.quotients().len() / 2
                ),
                Err(asymmetry) => formula!(
                    "{} has no identities: {}",
                    fraction(run),
                    phrases::asymmetry(run, asymmetry)
                ),
            };
            let (count, shown) = (run.quotients().len(), run.quotients().len().min(4 * most));
            let mut quotients = Section::new("Quotients", opening);
            quotients.lines.push(Line::Math(formula!(
                "[{}{}]",
                Formula::join(&run.quotients()[..shown], ", "),
                if shown < count { ", …" } else { "" }
            )));
            quotients.lines.extend(
                (shown < count)
                    .then(|| Line::Words(formula!("(cut: {} of {} are shown)", shown, count))),
            );
            let remainders = run
                .remainders()
                .enumerate()
                .map(|(index, r)| formula!("{} = {}", phrases::remainder_name(index + 1), r));
            sections.extend([
                quotients,
                Section::new("Remainders", counted(count + 2, "remainder")).list(
                    remainders,
                    count + 2,
                    most,
                ),
            ]);
            sections
                .extend(palindrome.into_iter().flat_map(|palindrome| theorems(&palindrome, most)));
        }
        sections
    }

    fn number(&self) -> Section {
        let kind = self.factors.map(|factors| phrases::verdict(self.n, factors));
        let kind = kind.unwrap_or(if self.n.is_negative() { "negative" } else { "not factored" });
        let mut section = Section::new(
            "Number",
            formula!(
                "n = {}: {}, {}",
                self.n,
                kind,
                counted(digit_count(self.n.magnitude()), "digit")
            ),
        );
        if let Some(factors) = self.factors.filter(|_| kind == "composite") {
            section.lines.push(Line::Math(formula!("{} = {}", self.n, prime_powers(factors))));
            section.lines.extend(
                factors
                    .has_probable_prime()
                    .then(|| Line::Words(formula!("Factors above 2⁶⁴ are probable primes."))),
            );
        }
        section.lines.extend(self.n.is_negative().then(|| {
            Line::Words(formula!("It is not a sum of two squares: {}.", phrases::NEGATIVE))
        }));
        section.lines.extend(self.stopped.then(|| {
            Line::Words(formula!("This report is incomplete: the work was stopped early."))
        }));
        section
    }

    fn representations(&self, survey: &Survey, most: usize) -> Vec<Section> {
        if let Some(obstruction) = survey.squares.obstruction() {
            let mut section = Section::new(
                "Representations",
                formula!("none ({})", phrases::obstruction(obstruction, false)),
            );
            section.lines.extend(self.fewest.map(|fewest| {
                Line::Math(formula!("{} = {}", self.n, sum_of_squares(&fewest.squares)))
            }));
            return vec![section];
        }
        let order = |sorted| if sorted { "" } else { ", too many to sort" };
        let (count, roots) = (survey.squares.count(), survey.roots.count());
        let opening = formula!(
            "{}, {} primitive{}",
            counted(count.clone(), "representation"),
            survey.squares.primitive_count(),
            order(survey.all_listed())
        );
        let lines = survey
            .representations
            .iter()
            .map(|found| formula!("{} = {}", self.n, phrases::representation(found, None)));
        let opening_roots = match survey.scale == BigUint::ONE {
            true => formula!(
                "{} of a² ≡ −1 mod n{}",
                counted(roots.clone(), "root"),
                order(survey.sorted_roots.is_some())
            ),
            false if self.n.bits() == 0 => formula!("none (0 is no modulus)"),
            false => formula!(
                "n has none. It is {}²·{}, and {} has {}",
                &survey.scale,
                &survey.base,
                &survey.base,
                counted(roots.clone(), "root")
            ),
        };
        let root_lines = (0..most as i64)
            .map_while(|index| survey.root(index).filter(|_| roots > (index as u64).into()))
            .map(|root| formula!("a = {}", root));
        vec![
            Section::new("Representations", opening).list(lines, count, most),
            Section::new("Roots", opening_roots).list(root_lines, roots.clone(), most),
        ]
    }
}

fn theorems(palindrome: &Palindrome, most: usize) -> [Section; 3] {
    let (s, (x, y)) = (palindrome.s(), palindrome.middle_remainders());
    let middle = formula!("{} = {}", palindrome.run().n(), sum_of_squares([&x, &y]));
    let identities = palindrome.identities().map(|identity| phrases::identity(&identity));
    let levels = palindrome.descent().map(|level| formula!("{}/{}", level.n, level.a));
    [
        Section::new("Middle", formula!("The middle remainders give the two squares.")).list(
            [middle].into_iter(),
            1u8,
            1,
        ),
        Section::new(
            "Identities",
            formula!(
                "Products of remainders that are multiples of {}, without the trivial ones.",
                palindrome.run().n()
            ),
        )
        .list(identities, BigUint::from(s).pow(2), most),
        Section::new(
            "Descent",
            formula!("Each fraction has the quotients of the last, without its two ends."),
        )
        .list(levels, s, most),
    ]
}

impl Printer<'_> {
    /// In LaTeX, a complete worksheet.
    pub fn report(&mut self, report: &Report) {
        if report.stopped {
            self.mark_incomplete();
        }
        let long = report.n.bits() > 1000;
        let sections = report.sections(if long {
            8
        } else if self.format == Format::Latex {
            100
        } else {
            20
        });
        let text = |line: &Line| match line {
            Line::Words(formula) | Line::Math(formula) => formula.clone(),
        };
        match self.format {
            Format::Latex => {
                self.worksheet(&sections, report.run.is_some_and(|run| run.palindrome().is_ok()))
            }
            Format::Json => {
                self.open().string("n", report.n).flag("complete", !report.stopped);
                self.list("sections", &sections, false, |printer, section| {
                    printer
                        .open()
                        .string("title", section.title)
                        .list("lines", section.lines.iter().map(text), false, Printer::quoted)
                        .close();
                });
                self.close_line();
            }
            Format::Csv => {
                let (n, lines) = (
                    formula!("{}", report.n.to_string()),
                    sections.iter().flat_map(|section| {
                        section.lines.iter().map(|line| (section.title, text(line)))
                    }),
                );
                self.each(lines, false, |printer, _, (title, line)| {
                    printer.row(CsvTable::Report, &[n.clone(), formula!(title), line], "")
                });
                self.say_if_incomplete(CsvTable::Report, n);
            }
            _ => self.each(&sections, false, |printer, index, section| {
                printer.sentence(&formula!(
                    "{}{}",
                    if index == 0 { "" } else { "\n" },
                    section.title
                ));
                section
                    .lines
                    .iter()
                    .for_each(|line| printer.sentence(&formula!("  {}", text(line))));
            }),
        }
    }
}
