//! Answers about any binary form, and about Pell's equation.

use super::lists::{ListKind, point_cells, point_json};
use crate::library::forms::{BinaryForm, Pell, Point, Substitution};
use crate::program::notation::phrases::{NEGATIVE, counted, csv_none, form_at, representation};
use crate::program::notation::{CsvTable, Format, Formula, Listing, Printer, Style, formula};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};

/// As PARI/GP writes one.
fn matrix(Substitution { rows: [[a, b], [c, d]], .. }: &Substitution) -> Formula {
    formula!("[{}, {}; {}, {}]", a, b, c, d)
}

impl Printer<'_> {
    /// An indefinite form has an `automorph`, which gives the rest of each class.
    pub fn form_points(
        &mut self,
        listing: Listing<Point>,
        form: &BinaryForm,
        automorph: Option<&Substitution>,
    ) {
        let n = listing.n;
        let has_more = listing.entries.is_some() && listing.reason.is_none() && !n.is_zero();
        let question = |printer: &mut Printer| {
            printer.list("form", form.coefficients(), false, Printer::quoted);
            match automorph {
                None => printer.flag("automorph", "null"),
                Some(automorph) => {
                    printer.list("automorph", &automorph.rows, false, |printer, [a, b]| {
                        printer.math(&formula!("[\"{}\",\"{}\"]", a, b))
                    })
                }
            };
        };
        let kind = ListKind::<Point> {
            table: CsvTable::Representations,
            json: |printer, point| point_json(printer, &point.x, &point.y, point.is_primitive()),
            cells: |point| point_cells(&point.x, &point.y, point.is_primitive()),
            formula: &|point| form_at(form, &point),
            question: &question,
            of: None,
        };
        self.listing(listing, &kind);
        let Some(automorph) = automorph.filter(|_| has_more) else { return };
        match self.format {
            Format::Json => {}
            Format::Csv => {
                let note = format!("automorph: {}", matrix(automorph).text(Style::Plain));
                self.row(kind.table, &[formula!("{}", n)], &note);
            }
            _ => self.sentence(&formula!(
                "{}: for the rest, change both signs, or multiply the column (x, y) by a power of {}",
                n,
                matrix(automorph)
            )),
        }
    }

    pub fn pell(&mut self, found: &Pell) {
        match self.format {
            Format::Json => self.pell_json(found),
            Format::Csv => self.pell_csv(found),
            _ => self.pell_text(found),
        }
        self.say_if_incomplete(CsvTable::Pell, formula!("{}", &found.n));
    }

    fn pell_json(&mut self, found: &Pell) {
        self.open().string("n", &found.n).string("first", &found.first);
        self.list("period", &found.period, false, Self::quoted);
        self.string("x", &found.solution.0).string("y", &found.solution.1);
        for (key, pair) in [("negative", negative(found)), ("squares", squares(found))] {
            match pair {
                Some([x, y]) => self.flag(key, "").open().string("x", x).string("y", y).close(),
                None => {
                    self.flag(key, "null");
                }
            }
        }
        self.close_line();
    }

    fn pell_csv(&mut self, found: &Pell) {
        let period = Vec::from_iter(found.period.iter().map(BigUint::to_string)).join(" ");
        let (x, y) = &found.solution;
        let mut cells =
            vec![formula!("{}", &found.n), formula!("{}", &found.first), formula!("{}", period)];
        let pairs = [Some([x, y]), negative(found), squares(found)];
        cells.extend(pairs.into_iter().flatten().flatten().map(|number| formula!("{}", number)));
        self.row(CsvTable::Pell, &cells, "");
    }

    fn pell_text(&mut self, found: &Pell) {
        let n = &found.n;
        self.sentence(&formula!(
            "{}: the quotients of its square root are {}, then a period of {}",
            n,
            &found.first,
            counted(found.period.len(), "term")
        ));
        self.sequence(Some("period"), found.period.iter().cloned());
        let left = |x, y| formula!("{}² − {}·{}²", x, n, y);
        let mut sides = vec![(left(&found.solution.0, &found.solution.1), formula!("1"))];
        sides.extend(negative(found).map(|[x, y]| (left(x, y), formula!("−1"))));
        sides
            .extend(found.squares.iter().map(|way| (formula!("{}", n), representation(way, None))));
        self.equations(sides, false);
        if found.negative.is_none() {
            self.sentence(&formula!("x² − {}·y² is never −1, since the period is even", n));
        }
    }

    /// For a square, or a negative n.
    pub fn no_pell(&mut self, n: &BigInt) {
        let first = (!n.is_negative()).then(|| n.magnitude().sqrt());
        let reason = match first {
            Some(_) => formula!("it is a square, so its square root has no period"),
            None => formula!(NEGATIVE),
        };
        match self.format {
            Format::Json => {
                self.open().string("n", n).optional("first", first).flag("period", "[]");
                for key in ["x", "y", "negative", "squares"] {
                    self.flag(key, "null");
                }
                self.reason(Some(&reason)).close_line();
            }
            Format::Csv => self.row(CsvTable::Pell, &[formula!("{}", n)], &csv_none(&reason)),
            _ => self.sentence(&formula!("{}: none ({})", n, reason)),
        }
    }
}

fn negative(found: &Pell) -> Option<[&BigUint; 2]> {
    found.negative.as_ref().map(|(x, y)| [x, y])
}

fn squares(found: &Pell) -> Option<[&BigUint; 2]> {
    found.squares.as_ref().map(|way| [&way.x, &way.y])
}
