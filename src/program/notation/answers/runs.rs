//! Answers about one run: its quotients and remainders, identities, descent and inverse.

use crate::library::paper::{Identity, Palindrome, Run, Sign};
use crate::program::notation::phrases::{self, fraction, identity_sides};
use crate::program::notation::{CsvTable, Format, Formula, Printer, formula};
use num_bigint::{BigInt, BigUint};

/// Entries of a list on one line of LaTeX source.
const SOURCE_ENTRIES: usize = 16;

fn ascii_sign(identity: &Identity) -> &'static str {
    if identity.sign == Sign::Plus { "+" } else { "-" }
}

fn identity_cells(n: &Formula, identity: Identity) -> Vec<Formula> {
    let sign = formula!(ascii_sign(&identity));
    let mut cells = vec![n.clone(), formula!("{}", identity.i), formula!("{}", identity.j), sign];
    cells.extend(identity.indices.map(|k| formula!("{}", k)));
    cells.extend(identity.terms.map(|term| formula!("{}", term)));
    cells.push(formula!("{}", identity.multiplier));
    cells
}

impl Printer<'_> {
    pub fn euclid(&mut self, run: &Run) {
        match self.format {
            Format::Json => self.euclid_json(run),
            Format::Csv => self.euclid_csv(run),
            _ => self.euclid_text(run),
        }
        self.say_if_incomplete(CsvTable::Euclid, formula!("{}", run.n()));
    }

    fn euclid_json(&mut self, run: &Run) {
        let reason = run.palindrome().err().map(|asymmetry| phrases::asymmetry(run, asymmetry));
        self.open().string("n", run.n()).string("a", run.a()).flag("symmetric", reason.is_none());
        self.list("quotients", run.quotients(), false, Self::quoted);
        self.list("remainders", run.remainders(), true, Self::quoted);
        self.reason(reason.as_ref()).close_answer();
    }

    fn euclid_csv(&mut self, run: &Run) {
        let n = Formula::spelled_out(run.n());
        let a = Formula::spelled_out(run.a());
        self.each(run.remainders(), true, |printer, index, remainder| {
            let k = formula!("{}", index + 1);
            let quotient = match run.quotients().get(index) {
                Some(quotient) => formula!("{}", quotient),
                None => Formula::default(),
            };
            let cells = [n.clone(), a.clone(), k, quotient, formula!("{}", remainder)];
            printer.row(CsvTable::Euclid, &cells, "");
        });
    }

    fn euclid_text(&mut self, run: &Run) {
        let opening = match run.palindrome() {
            Ok(palindrome) => phrases::even_palindrome(&palindrome),
            Err(asymmetry) => {
                formula!(
                    "{}: no identities ({})",
                    fraction(run),
                    phrases::asymmetry(run, asymmetry)
                )
            }
        };
        self.sentence(&opening);
        self.sequence(Some("quotients"), run.quotients().iter().cloned());
        self.sequence(Some("remainders"), run.remainders());
    }

    /// A list in brackets, with its name if it has one. A list that was cut short stays unclosed.
    pub fn sequence(&mut self, name: Option<&'static str>, values: impl Iterator<Item = BigUint>) {
        let is_latex = self.format == Format::Latex;
        let mut values = values.peekable();
        let closing = if values.peek().is_some() { "]" } else { "[]" };
        let links = values.enumerate().map(|(index, value)| match index {
            0 => formula!("[{}", value),
            _ if is_latex && index % SOURCE_ENTRIES == 0 => formula!(",\n{}", value),
            _ => formula!(", {}", value),
        });
        self.chain(name, links, |printer| if printer.is_complete() { closing } else { ", ..." });
    }

    /// One of a run's lists by itself.
    pub fn named_list(
        &mut self,
        run: &Run,
        name: &'static str,
        values: impl Iterator<Item = BigUint>,
    ) {
        if self.format == Format::Json {
            self.open()
                .string("n", run.n())
                .string("a", run.a())
                .list(name, values, true, Self::quoted)
                .close_answer();
        } else {
            self.sequence(None, values);
        }
    }

    pub fn identities(&mut self, n: &BigUint, identities: impl Iterator<Item = Identity>) {
        self.identities_beside(n, None, identities);
    }

    /// `mirror` is the a′ of the run that the first term of each product is from.
    pub fn identities_beside(
        &mut self,
        n: &BigUint,
        mirror: Option<&BigUint>,
        identities: impl Iterator<Item = Identity>,
    ) {
        let n = Formula::spelled_out(n);
        let mirror = mirror.map(Formula::spelled_out);
        let table =
            if mirror.is_some() { CsvTable::MirrorIdentities } else { CsvTable::Identities };
        match self.format {
            Format::Json => {
                self.each(identities, true, |printer, _, identity| {
                    printer.identity_json(&n, mirror.as_ref(), identity)
                });
                if !self.is_complete() {
                    self.stopped(table, Some(n.clone()));
                }
            }
            Format::Csv => {
                self.each(identities, true, |printer, _, identity| {
                    let mut cells = identity_cells(&n, identity);
                    cells.extend(mirror.clone());
                    printer.row(table, &cells, "");
                });
            }
            _ => self.equations(identities.map(|identity| identity_sides(&identity)), true),
        }
        self.say_if_incomplete(table, n);
    }

    fn identity_json(&mut self, n: &Formula, mirror: Option<&Formula>, identity: Identity) {
        self.open().string("n", n).flag("i", identity.i).flag("j", identity.j);
        self.string("sign", ascii_sign(&identity));
        self.list("indices", identity.indices, false, |printer, k| printer.raw(&k.to_string()));
        self.list("terms", identity.terms, false, Self::quoted);
        self.string("multiplier", identity.multiplier);
        if let Some(mirror) = mirror {
            self.string("mirror", mirror);
        }
        self.close_line();
    }

    pub fn descent(&mut self, palindrome: &Palindrome) {
        let run = palindrome.run();
        match self.format {
            Format::Json => {
                self.open().string("n", run.n()).string("a", run.a());
                self.list("steps", palindrome.descent(), true, |printer, level| {
                    printer.open().string("n", level.n).string("a", level.a).close()
                });
                self.close_answer();
            }
            Format::Csv => self.descent_csv(palindrome),
            _ => self.descent_text(palindrome),
        }
        self.say_if_incomplete(CsvTable::Descent, formula!("{}", run.n()));
    }

    fn descent_csv(&mut self, palindrome: &Palindrome) {
        let n = Formula::spelled_out(palindrome.run().n());
        let a = Formula::spelled_out(palindrome.run().a());
        self.each(palindrome.levels_from(0), true, |printer, step, level| {
            let step = formula!("{}", step);
            let cells =
                [n.clone(), a.clone(), step, formula!("{}", level.n), formula!("{}", level.a)];
            printer.row(CsvTable::Descent, &cells, "");
        });
    }

    fn descent_text(&mut self, palindrome: &Palindrome) {
        let arrow = if self.format == Format::Latex { "\n → " } else { " → " };
        let links = palindrome.levels_from(0).enumerate().map(|(step, level)| {
            formula!("{}{}/{}", if step == 0 { "" } else { arrow }, level.n, level.a)
        });
        self.chain(None, links, |_| "");
    }

    /// The answer of a command about a run when there is no run, or none of its kind, to show.
    /// Each JSON object of `identities` is an identity, so there the reason is the caller's to tell.
    pub fn no_run(&mut self, table: CsvTable, n: &BigInt, a: Option<&BigUint>, reason: &Formula) {
        match self.format {
            Format::Json if matches!(table, CsvTable::Identities | CsvTable::MirrorIdentities) => {}
            Format::Json => {
                self.open().string("n", n).optional("a", a);
                match table {
                    CsvTable::Euclid => self
                        .flag("symmetric", false)
                        .flag("quotients", "[]")
                        .flag("remainders", "[]"),
                    CsvTable::Pattern => {
                        self.flag("mirror", "null").flag("k", "null").flag("quotients", "[]");
                        self.flag("agreeing_ends", "null").flag("form", "null");
                        self.flag("rows", "[]").flag("case", "null")
                    }
                    _ => self.flag("steps", "[]"),
                };
                self.reason(Some(reason)).close_line();
            }
            Format::Csv => {
                let mut cells = vec![formula!("{}", n)];
                cells.extend(a.filter(|_| table == CsvTable::Pattern).map(|a| formula!("{}", a)));
                self.row(table, &cells, &phrases::csv_none(reason));
            }
            _ => match a {
                Some(a) => self.sentence(&formula!("{}/{}: none ({})", n, a, reason)),
                None => self.sentence(&formula!("{}: none ({})", n, reason)),
            },
        }
    }

    pub fn inverse(&mut self, a: &BigInt, n: &BigUint, inverse: &BigUint) {
        match self.format {
            Format::Json => {
                self.open().string("a", a).string("n", n).string("inverse", inverse).close_line()
            }
            Format::Csv => self.row(
                CsvTable::Inverse,
                &[formula!("{}", a), formula!("{}", n), formula!("{}", inverse)],
                "",
            ),
            Format::Latex => {
                let product = formula!("{}·{}", a, inverse);
                self.latex_congruence(&product, &formula!("1"), &formula!("{}", n));
            }
            _ => self.sentence(&formula!("{}", inverse)),
        }
    }

    /// Equations that have no JSON object of their own.
    pub fn statements(&mut self, n: &BigInt, sides: Vec<(Formula, Formula)>) {
        if self.format == Format::Json {
            self.open()
                .string("n", n)
                .list("equations", sides, false, |printer, (left, right)| {
                    printer.quoted(formula!("{} = {}", left, right))
                })
                .close_line();
        } else {
            self.equations(sides, false);
        }
    }
}
